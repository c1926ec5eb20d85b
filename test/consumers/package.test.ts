// What `npm pack` and a git URL deliver, each built from a checkout that has no dist/.
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { linksOf } from '../../scripts/links.mjs';
import { BLOCKS, expectToRun } from './support/manual.js';
import { ENTRIES, ROOT, copyCheckout, install, manifest, pack, write } from './support/project.js';
import { attempt, run } from './support/toolchains.js';

const README = BLOCKS.filter(({ name }) => name.startsWith('README.md:'));

let tarball: string;
beforeAll(async () => {
  tarball = await pack({ build: true });
});

async function gitUrl(): Promise<string> {
  const copy = await copyCheckout();
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const command of ['init', 'add .', 'commit --no-verify --message=Snapshot']) {
    await run(copy, ['git', ...settings.flatMap((setting) => ['-c', setting]), ...command.split(' ')]);
  }
  return `git+${pathToFileURL(copy)}`;
}

const story = (expected: string): string => `
  const { Kg, Gr } = require('exact-units');
  const { story } = require('exact-units/check');
  story('Scales', (story) => story.useCase('Adds up', (exec) => exec.step('the total is right', (assure) => {
    assure.that(Kg.amount(1).plus(Gr.amount(250))).equals(Kg.amount('${expected}'));
  })));`;

describe.each([
  ['the tarball', async () => tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let project: string;
  beforeAll(async () => {
    project = await install(await source());
  });

  test.each(['import', 'require'] as const)("the README's example runs, by %s", (by) =>
    expectToRun(project, [process.execPath], README, by),
  );

  test('it holds the build, the manual and its examples, with code and declarations for every entry', () => {
    const folder = join(project, 'node_modules', manifest.name);
    expect(readdirSync(folder).sort()).toEqual([
      'LICENSE',
      'NOTICE.md',
      'README.md',
      'dist',
      'docs',
      'examples',
      'package.json',
    ]);
    const names = ENTRIES.map((entry) => entry.split('/')[1] ?? 'index');
    const files = names.flatMap((name) => ['js', 'cjs', 'd.ts', 'd.cts'].map((extension) => `${name}.${extension}`));
    expect(readdirSync(join(folder, 'dist')).sort()).toEqual([...files, 'checklist.js', 'chunks'].sort());
  });

  test('every relative link of the README and the manual leads to a file of the package', () => {
    const folder = join(project, 'node_modules', manifest.name);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const links = files
      .filter((name) => name.endsWith('.md'))
      .flatMap((page) => linksOf(readFileSync(join(folder, page), 'utf8')).map((link) => ({ page, link })));
    expect(links).toContainEqual({ page: 'README.md', link: 'docs/guide/parsing.md' });
    expect(links.filter(({ page, link }) => !files.includes(join(dirname(page), link)))).toEqual([]);
  });

  test('it brings one dependency', () => {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/exact-units', 'node_modules/ts-toolbelt']);
  });

  test('every entry bundles for a browser without a warning', async () => {
    // esbuild holds back most warnings about node_modules, but shows them for a linked package.
    const folder = join(project, 'linked');
    cpSync(join(project, 'node_modules', manifest.name), folder, { recursive: true });
    const contents = ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
    const stdin = { contents, resolveDir: folder };
    const { warnings } = await build({ stdin, bundle: true, format: 'esm', write: false, logLevel: 'silent' });
    expect(warnings).toEqual([]);
  });

  test.each([
    ['1.25', 0, '1 passed, 0 failed'],
    ['2', 1, '0 passed, 1 failed'],
  ])('the checklist command judges a story that expects %s kg', async (expected, status, summary) => {
    write(project, { 'tests/scales.cjs': story(expected) });
    const outcome = await attempt(project, [join(project, 'node_modules/.bin/checklist')]);
    expect(outcome).toMatchObject({ status, stdout: expect.stringContaining(summary) });
  });
});

const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

test('publint has no complaint', async () => {
  expect(await run(ROOT, [tool('publint'), 'run', tarball, '--strict'])).toContain('All good!');
});

test('@arethetypeswrong/cli has no complaint about any entry', async () => {
  const table = await run(ROOT, [tool('attw'), tarball, '--no-definitely-typed', '--format', 'ascii']);
  for (const text of ['No problems found', ...ENTRIES.map((entry) => `"${entry}"`)]) expect(table).toContain(text);
});
