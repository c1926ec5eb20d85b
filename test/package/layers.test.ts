import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/catalogue/a.ts', '../core/errors.js', false],
  ['src/core/number/a.ts', '../errors.js', true],
  ['src/core/number/a.ts', '../unit/spec.js', false],
  ['src/core/unit/a.ts', '../quantity/unit.js', false],
  ['src/core/quantity/a.ts', '../../text/read/parse.js', false],
  ['src/text/read/a.ts', '../../core/quantity/unit.js', true],
  ['src/text/write/a.ts', '../words/vocabulary.js', true],
  ['src/text/write/a.ts', '../read/quick-path.js', false],
  ['src/text/write/a.ts', '../read/grammar/unit.js', false],
  ['src/text/write/a.ts', '../measures/parse.js', false],
  ['src/text/words/a.ts', '../read/meaning/choose.js', false],
  ['src/text/a.ts', '../numbers/decimal/index.js', false],
  ['src/numbers/bits/a.ts', '../decimal/index.js', false],
  ['src/index.ts', './domains/money/index.js', false],
  ['src/domains/money/a.ts', '../../index.js', true],
  ['src/domains/money/a.ts', '../../core/class-tags.js', false],
  ['src/domains/money/a.ts', '../check/index.js', false],
  ['src/domains/check/a.ts', 'node:fs', false],
  ['src/domains/check/command/a.ts', 'node:fs', true],
  ['src/other/a.ts', '../core/errors.js', false],
  ['types/values/a.ts', '../dimensions/formula.js', false],
])('%s importing %s is allowed: %s', async (filePath, source, allowed) => {
  const [{ errorCount }] = await eslint.lintText(`export { a } from '${source}';\n`, { filePath });
  expect(errorCount).toBe(allowed ? 0 : 1);
});

test.each([
  ['types/dimensions/a.ts', '../../src/catalogue/index.js', true],
  ['types/dimensions/a.ts', '../values/unit.js', false],
  ['types/values/a.ts', '../dimensions/formula.js', true],
  ['types/values/a.ts', '../../src/core/number/index.js', true],
  ['types/values/a.ts', '../../src/core/quantity/quantity.js', false],
  ['src/core/unit/a.ts', '../../../types/index.js', false],
])('%s importing a type of %s is allowed: %s', async (filePath, source, allowed) => {
  const [{ errorCount }] = await eslint.lintText(`export type { A } from '${source}';\n`, { filePath });
  expect(errorCount).toBe(allowed ? 0 : 1);
});
