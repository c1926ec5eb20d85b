// Runs the built package beside its peers and prints the tables of docs/performance.md.
//   npm run bench                 everything
//   npm run bench -- Decimal      only the timed rows whose name holds that text
//   npm run bench -- --write      everything, and rewrite the tables and the chart in docs/
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { accuracy } from './accuracy.mjs';
import { bundle } from './bundle.mjs';
import { chart } from './chart.mjs';
import { instantiations } from './instantiations.mjs';
import { WORK } from './work.mjs';

const write = process.argv[2] === '--write';
const filter = write ? undefined : process.argv[2];

const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
const figure = (x, digits = 3) => x.toLocaleString('en', { maximumSignificantDigits: digits });
const time = (ns) => (ns < 1e3 ? `${figure(ns)} ns` : ns < 1e6 ? `${figure(ns / 1e3)} µs` : `${figure(ns / 1e6)} ms`);
const version = (name) => `${name} ${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const timed = WORK.flatMap((row, index) => {
  if (filter && !row.name.includes(filter)) return [];
  console.error(`timing ${row.name}`);
  // What V8 inlines differs from one process to the next, so each row is the middle one of three, by ratio.
  const runs = [0, 1, 2].map(() => node('bench/time-row.mjs', index));
  const [[, ours, note], [peer, theirs], [, mathjs] = []] = runs.sort(
    (a, b) => a[0][1] / a[1][1] - b[0][1] / b[1][1],
  )[1];
  return { ...row, name: note ? `${row.name} (${note})` : row.name, ours, peer, theirs, mathjs, ratio: ours / theirs };
});
const cells = (row) => [row.name, time(row.ours), row.peer, time(row.theirs), figure(row.ratio, 2)];
const HEAD = ['Work', 'Ours', 'Peer', 'Theirs', 'Ratio'];
const targets = timed.filter((row) => row.target);
for (const { name, ratio, target } of targets) {
  if (ratio > target) console.error(`over its target of ${target}: ${name}`);
}

function importTime(name) {
  const code = `const t = performance.now(); await import('${name}'); console.log(performance.now() - t)`;
  return Array.from({ length: 9 }, () => node('--input-type=module', '-e', code)).sort((a, b) => a - b)[4];
}

const SPEED = {
  speed: () => table(HEAD, targets.map(cells)),
  others: () => table(HEAD, timed.filter((row) => !row.target).map(cells)),
  mathjs: () =>
    table(
      ['Work', 'mathjs', 'Ratio'],
      timed.filter((row) => row.mathjs).map((row) => [row.name, time(row.mathjs), figure(row.ours / row.mathjs, 2)]),
    ),
};

const REST = {
  machine: () =>
    `Measured on ${cpus().length} virtual cores of an ${cpus()[0].model.trim()}, ${process.platform}, Node ${process.versions.node}, with ` +
    `${'convert safe-units js-quantities fraction.js big.js decimal.js mathjs typescript'.split(' ').map(version).join(', ')}.`,
  accuracy() {
    const { total, right } = accuracy();
    const rows = Object.entries(right).map(([name, count]) => [name, `${((100 * count) / total).toFixed(1)}%`]);
    return table(['Library', `Correctly rounded, of ${figure(total, 9)}`], rows);
  },
  types: () =>
    table(
      ['1,000 formulas', 'Ours', 'safe-units', 'Ratio'],
      [true, false].map((used) => {
        const [ours, theirs] = instantiations(used);
        const name = used ? 'each checked against another' : 'results never used';
        const ratio = ours / theirs;
        return [name, figure(ours, 9), figure(theirs, 9), figure(ratio, 2)];
      }),
    ),
  size: () =>
    table(
      ['Imports', 'Bytes'],
      [
        ['convert'],
        ['quantity'],
        ['quantity, formatQuantity'],
        ['quantity, parseQuantity, formatQuantity'],
        ['calc', 'exact-units/formula'],
        ['Decimal', 'exact-units/decimal'],
        ['money', 'exact-units/money'],
        ['fromUcum', 'exact-units/ucum'],
        ['series', 'exact-units/series'],
        ['plain, add, mul, toSI, km', 'exact-units/plain'],
      ].map(([names, entry]) => [`\`${names}\``, figure(bundle(names, entry).bytes, 9)]),
    ),
  imports: () =>
    table(
      ['Package', 'Import time'],
      ['exact-units', 'convert', 'safe-units', 'js-quantities', 'mathjs'].map((name) => [
        name,
        time(importTime(name) * 1e6),
      ]),
    ),
  scaling: () =>
    table(
      ['Work', 'Quantities', 'Time', 'Bytes a quantity'],
      ['sum', 'parse'].flatMap((work) =>
        [1e5, 1e6].map((count) => {
          const { milliseconds, bytes } = node('--expose-gc', 'bench/scaling.mjs', work, count);
          return [work, figure(count), time(milliseconds * 1e6), figure(bytes)];
        }),
      ),
    ),
  heap: () =>
    `\`\`\`text\n${execFileSync(process.execPath, ['--expose-gc', 'bench/heap.mjs'], { encoding: 'utf8' })}\`\`\``,
};

const PAGE = 'docs/performance.md';
let page = write ? readFileSync(PAGE, 'utf8') : '';
for (const [name, make] of Object.entries(filter ? SPEED : { ...SPEED, ...REST })) {
  const text = await format(make(), { parser: 'markdown' });
  console.log(text);
  page = page.replace(new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`), () => `\n\n${text}\n`);
}
if (write) {
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  writeFileSync('docs/performance.svg', chart(targets));
}
