// The installed declarations on each compiler, without skipLibCheck, in a consumer that emits declarations of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BLOCKS, asLibrary, fileOf } from './support/manual.js';
import { ENTRIES, install, pack, write } from './support/project.js';
import { COMPILERS, attempt, run } from './support/toolchains.js';

/** Exports each value of an entry, and what calling it gives, so that the compiler has to name their types. */
function reexport(entry: string, names: string[]): string {
  return [
    `import * as entry from '${entry}';`,
    'declare function resultOf<F>(value: F):',
    '  F extends (...args: never) => infer Result ? Result : F extends new (...args: never) => infer Made ? Made : F;',
    ...names.map((name) => `export const ${name}Value = entry.${name}, ${name}Result = resultOf(entry.${name});`),
  ].join('\n');
}

/** A quantity typed by the CommonJS declarations keeps its dimension and unit in an ES module. */
const MIXED = {
  'stock.cts': `import { quantity } from 'exact-units'; export const stock = quantity(1, 'kg');`,
  'order.mts': `
    import { quantity, type Mass, type Quantity } from 'exact-units';
    import { stock } from './stock.cjs';
    export const total: Quantity<Mass, 'kg'> = stock.plus(quantity(1, 'g'));
    // @ts-expect-error
    stock.plus(quantity(1, 'L'));`,
};

/** Neither the DOM's types nor Node's are loaded, so the declarations cannot lean on them. */
const GLOBALS = `
  declare const console: { log(...values: unknown[]): void };
  declare function setTimeout(run: (...values: never[]) => void, milliseconds?: number): unknown;`;

const RESOLUTIONS = {
  nodenext: { options: { module: 'nodenext' }, include: ['app', 'src', 'commonjs'] },
  bundler: { options: { module: 'esnext', moduleResolution: 'bundler' }, include: ['app', 'src'] },
};

const OPTIONS = {
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  strict: true,
  skipLibCheck: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  pretty: false,
};

let project: string;
beforeAll(async () => {
  project = await install(await pack());
  const found = JSON.parse(await run(project, [process.execPath, 'app/list-exports.mjs', ...ENTRIES]));
  for (const entry of ENTRIES) {
    const [name, text] = [entry.replace('/', '-'), reexport(entry, Object.keys(found[entry].imported))];
    write(project, { [`src/${name}.ts`]: text, [`commonjs/${name}.cts`]: text });
  }
  write(join(project, 'commonjs'), MIXED);
  write(project, { 'src/globals.d.ts': GLOBALS });
  write(project, Object.fromEntries(BLOCKS.map((block) => [`src/${fileOf(block)}.ts`, asLibrary(block)])));
});

describe.each(Object.entries(COMPILERS))('TypeScript %s', (version, tsc) => {
  async function expectToCompile(name: string, compilerOptions: object, include: string[]): Promise<void> {
    write(project, { [name]: JSON.stringify({ compilerOptions: { ...OPTIONS, ...compilerOptions }, include }) });
    expect(await attempt(project, [...tsc, '--project', name])).toEqual({ status: 0, stdout: '', stderr: '' });
  }

  test('is that version', async () => {
    expect(await run(project, [...tsc, '--version'])).toContain(`Version ${version}.`);
  });

  test.each(Object.entries(RESOLUTIONS))(
    'every entry and the manual compile under %s, and so do the declarations emitted for them',
    async (resolution, { options, include }) => {
      const outDir = `out/${version}-${resolution}`;
      await expectToCompile('tsconfig.json', { ...options, outDir }, include);
      await expectToCompile('tsconfig.out.json', { ...options, emitDeclarationOnly: false, noEmit: true }, [
        `${outDir}/**/*`,
      ]);
      const emitted = readFileSync(join(project, outDir, 'app/library.d.ts'), 'utf8');
      expect(emitted).toContain('const energy: Quantity<Dimension<"length^2*mass/time^2">, string>;');
    },
  );
});

test('the declarations are cheap to check, as a consumer without skipLibCheck does on every build', async () => {
  const compilerOptions = { ...OPTIONS, module: 'nodenext', outDir: 'out/entries', extendedDiagnostics: true };
  write(project, {
    'entries.ts': ENTRIES.map((entry) => `import '${entry}';`).join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['entries.ts'] }),
  });
  const report = await run(project, COMPILERS['6']);
  expect(Number(/Instantiations: +(\d+)/.exec(report)?.[1])).toBeLessThan(160_000);
});
