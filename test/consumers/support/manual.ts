// The manual's code blocks as programs of a project that has installed the package and nothing else.
import ts from 'typescript';
import { expect } from 'vitest';
import { blocks, squeeze } from '../../docs/blocks.js';
import { ENTRIES, write } from './project.js';
import { run, type Command } from './toolchains.js';

export type Block = (typeof blocks)[number];

export const importsOf = ({ code }: Block): string[] =>
  ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

/** The blocks that need no other package, and no global of Node's. */
export const BLOCKS = blocks.filter(
  (block) => importsOf(block).every((name) => ENTRIES.includes(name)) && !/\b(process|Buffer)\./.test(block.code),
);

/** `docs/guide/units.md:18` becomes `docs-units-md-18`. */
export const fileOf = ({ name }: Block): string => name.replace(/\W/g, '-');

/** The block's code, with each statement that makes a claim replaced. */
function rewrite({ code, claims }: Block, replace: (statement: string, kind: string, index: number) => string): string {
  let [text, done] = ['', 0];
  for (const [index, { kind, start, end }] of claims.entries()) {
    text += code.slice(done, start) + replace(code.slice(start, end), kind, index);
    done = end;
  }
  return text + code.slice(done);
}

/** The block as a library would hold it: its mistakes are expected, and its values and functions are exported. */
export function asLibrary(block: Block): string {
  const code = rewrite(block, (statement, kind) =>
    kind === 'error:' ? `// @ts-expect-error\n${statement.replace(/\n\s*/g, ' ')}` : statement,
  );
  return code.replace(/(?<!@ts-expect-error\n)^(?=(const|function|class) )/gm, 'export ');
}

/** How a script loads the package. With `both`, each use of an imported name takes it from the other build. */
export type Loading = 'import' | 'require' | 'both';

/** The block as JavaScript, in which each claim calls the global `claim` with its name and a function. */
export function asScript(block: Block, by: Loading): string {
  const code = rewrite(block, (statement, kind, index) =>
    kind === 'error:' ? '' : `claim('${block.name} #${index}', () => (${statement.replace(/;$/, '')}));`,
  );
  const module = by === 'import' ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS;
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } });
  if (by === 'import') return outputText;
  const load = by === 'both' ? `await alternating(${JSON.stringify(importsOf(block))})` : 'require';
  return `exports.done = (async () => (async (require) => {${outputText}\n})(${load}))();`;
}

/** Runs blocks in `project`, and checks the results that they show. */
export async function expectToRun(project: string, runtime: Command, chosen: Block[], by: Loading): Promise<void> {
  const scripts = chosen.map((block) => [`${fileOf(block)}.${by === 'import' ? 'mjs' : 'cjs'}`, asScript(block, by)]);
  write(project, Object.fromEntries(scripts));
  const output = await run(project, [...runtime, 'app/run-blocks.mjs', ...scripts.map(([name]) => name)]);
  const outcomes = Object.entries<string>(JSON.parse(output)).map(([name, text]) => [name, squeeze(text)]);

  expect(Object.fromEntries(outcomes)).toEqual(expectedOf(chosen));
}

/** What the claims of some blocks must give, by their names. */
export function expectedOf(chosen: Block[]): Record<string, unknown> {
  const expected = chosen.flatMap(({ name, claims }) =>
    claims.flatMap(({ kind, text }, index) => (kind === 'error:' ? [] : [[`${name} #${index}`, matcher(kind, text)]])),
  );
  expect(expected).not.toEqual([]);
  return Object.fromEntries(expected);
}

/** A value is shown whole. An error is shown by its name and a part of its message. */
function matcher(kind: string, text: string): unknown {
  if (kind === '=>') return `=> ${text}`;
  const [, name, part] = /^(\w+):? ?(.*)$/.exec(text)!;
  return expect.stringMatching(`^throws ${name}:.*${part.replace(/[^\w\s]/g, '\\$&')}`);
}
