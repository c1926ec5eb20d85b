// The manual's examples as React Native builds them, and on engines that have no `Intl` or only a part of it.
import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { transformFileAsync } from '@babel/core';
import { build } from 'esbuild';
import { getQuickJS } from 'quickjs-emscripten';
import { beforeAll, describe, expect, test } from 'vitest';
import { squeeze } from '../docs/blocks.js';
import { cutIntlToHermes } from './support/hermes-intl.js';
import { BLOCKS, asScript, expectedOf, fileOf } from './support/manual.js';
import { ENTRIES, install, pack, write } from './support/project.js';
import { run } from './support/toolchains.js';

const MODULES = join(import.meta.dirname, 'node_modules');

/** Reading and plain writing with no locale, which must work on any engine. */
const PLAIN = {
  "parseQuantity('1.5 kg')": '1.5 kg',
  "parseQuantity('5 ft 3 in', { as: 'in' })": '63 in',
  "parseQuantity('one and a half KILOMETRES')": '1.5 km',
  "parseQuantity('١٢ kg')": '12 kg',
  "tryParseQuantity('5 kilgrams').error.name": 'UnknownUnitError',
  "formatQuantity(quantity('1234.5678', 'km/h'))": '1234.568 km/h',
  "formatQuantity(quantity('10000000000000000.5', 'kg'))": '10000000000000000.5 kg',
  "formatQuantity(quantity(1500, 'g'), { best: true, maximumFractionDigits: 0, roundingMode: 'floor' })": '1 kg',
  "formatQuantity(quantity(63, 'in'), { parts: ['ft', 'in'] })": '5 ft 3 in',
  "quantitySchema('kg', { max: quantity(1, 'kg') })['~standard'].validate('2 kg').issues[0].code": 'max',
  "formatMeasure(parseMeasure('5-10 kg'))": '5–10 kg',
  "findMeasures('Add 250 g of flour.')[0].value": '250 g',
  "formatDuration(quantity(90, 'min'))": 'PT1H30M',
  "parseMoney('12.50 EUR')": '12.5 EUR',
  "evaluate('10 mm + 1 cm')": '20 mm',
  "parseGauge('32 psig').offset": '32 psi',
  "parseLevel('20 dBm')": '20 dBm',
};

/** Loads every entry, runs every block, and leaves the outcomes as JSON in the global `outcomes`. */
const MAIN = `
  const found = {};
  const failure = (error) => 'throws ' + error.name + ': ' + error.message;
  globalThis.console = { log() {} };
  globalThis.claim = (name, compute) => {
    try { found[name] = '=> ' + String(compute()); } catch (error) { found[name] = failure(error); }
  };
  function attempt(name, load) {
    try { load(); } catch (error) { found[name] = failure(error); }
  }
  const all = Object.assign({}, ${ENTRIES.map((entry) => `require('${entry}')`)});
  ${Object.keys(PLAIN)
    .map((call) => `claim(${JSON.stringify(call)}, () => ${call.replace(/(?<![.\w'])(?=[a-z]\w+\()/g, 'all.')});`)
    .join('\n')}
  ${BLOCKS.map((block) => `attempt('${block.name}', () => require('./${fileOf(block)}.mjs'));`).join('\n')}
  globalThis.outcomes = JSON.stringify(found);`;

let project: string, dist: string;
beforeAll(async () => {
  project = await install(await pack());
  dist = join(project, 'node_modules/exact-units/dist');
  write(project, Object.fromEntries(BLOCKS.map((block) => [`${fileOf(block)}.mjs`, asScript(block, 'import')])));
});

/** A copy of the package's files of one format, after React Native's preset has made CommonJS of them. */
async function transformed(format: string, preset: object): Promise<string> {
  const folder = mkdtempSync(join(project, 'native-'));
  write(folder, { 'package.json': '{ "type": "commonjs" }' });
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith(`.${format}`) || /\.d\.|checklist/.test(file)) continue;
    const presets = [['module:@react-native/babel-preset', preset]];
    const options = { presets, cwd: import.meta.dirname, babelrc: false, configFile: false };
    write(folder, { [file]: (await transformFileAsync(join(dist, file), options)).code });
  }
  return folder;
}

/** One script, in which the package is the files of this folder. */
async function bundle(folder = dist, format = 'js'): Promise<string> {
  const fileOfEntry = (entry: string) => join(folder, `${entry.split('/')[1] ?? 'index'}.${format}`);
  const { outputFiles } = await build({
    stdin: { contents: MAIN, resolveDir: project },
    alias: Object.fromEntries(ENTRIES.map((entry) => [entry, fileOfEntry(entry)])),
    nodePaths: [MODULES],
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

const parsed = (json: string) =>
  Object.fromEntries(Object.entries<string>(JSON.parse(json)).map(([name, text]) => [name, squeeze(text)]));

const inNode = (script: string) => parsed(runInNewContext(`${script}; outcomes`));

const expected = () => ({
  ...expectedOf(BLOCKS),
  ...Object.fromEntries(Object.entries(PLAIN).map(([call, text]) => [call, `=> ${text}`])),
});

/** Each result is the manual's, or an error that names the missing part. Such an error may end its block. */
function expectRightOrLoud(outcomes: Record<string, string>) {
  const loud = Object.keys(outcomes).filter((name) => /^throws UnitsError: .*\bIntl\b/.test(outcomes[name]));
  const excused = (name: string) => loud.includes(name) || (!(name in outcomes) && loud.includes(name.split(' #')[0]));
  const rest = (all: object) => Object.fromEntries(Object.entries(all).filter(([name]) => !excused(name)));
  expect.soft(loud.filter((name) => name in PLAIN).map((name) => `${name} ${outcomes[name]}`)).toEqual([]);
  expect(rest(outcomes)).toEqual(rest(expected()));
}

// Metro takes the build that suits the importer, and tells the preset which engine it builds for.
describe.each([
  ['js', { unstable_transformProfile: 'hermes-stable', dev: false }],
  ['cjs', { unstable_transformProfile: 'hermes-stable', dev: true }],
  ['js', { unstable_transformProfile: 'default', dev: false }],
] as const)("the .%s files through React Native's preset, with %o", (format, preset) => {
  let script: string;
  beforeAll(async () => void (script = await bundle(await transformed(format, preset), format)));

  test('give the results of the manual', () => expect(inNode(script)).toEqual(expected()));

  const folder = { 'linux-x64': 'linux64-bin', 'darwin-arm64': 'osx-bin' }[`${process.platform}-${process.arch}`];
  test.runIf(folder)("pass Hermes's compiler", async () => {
    write(project, { 'bundle.js': script });
    const hermesc = join(MODULES, 'hermes-compiler/hermesc', folder, 'hermesc');
    expect(await run(project, [hermesc, '-w', '-O0', '-emit-binary', '-out', 'bundle.hbc', 'bundle.js'])).toBe('');
  });
});

test('QuickJS, which has no Intl, is right or says what it lacks', async () => {
  const quickJS = await getQuickJS();
  expect(quickJS.evalCode('typeof Intl')).toBe('undefined');
  expectRightOrLoud(parsed(quickJS.evalCode(`${await bundle()}; outcomes`)));
});

test.each(['Android', 'iOS'])("Hermes's Intl on %s is right or says what it lacks", async (platform) => {
  expectRightOrLoud(inNode(`(${cutIntlToHermes})('${platform}');\n${await bundle()}`));
});
