// Times `findMeasures` on a million characters of hostile shapes, and shows that it keeps none of them.
// Run `npm run build` and, for CLDR's names, `npm ci --prefix test/consumers`.
// Then run `node bench/find.mjs [count of seeded shapes] [characters] [seed]`.
// Times are those of the processor, and are scaled to a million characters.
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const require = createRequire(import.meta.url);
const { defineUnit, quantity } = require('exact-units');
const { unitNames } = require('exact-units/cldr');
const { clinical, cooking, findMeasures, science } = require('exact-units/text');

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const [SHAPES = 100, LENGTH = 1e6, SEED = 1] = process.argv.slice(2).map(Number);
/**
 * The aim is about a second. Most shapes meet it, but the densest take several with a locale or `names`, and twice
 * that on a busy machine. So the limit is for a stall, which takes minutes.
 */
const MOST_SECONDS = 10;
const MOST_KEPT_MB = 10;

const fromConsumers = createRequire(new URL('../test/consumers/package.json', import.meta.url));
const namesOf = (locale) => unitNames(fromConsumers(`cldr-units-full/main/${locale}/units.json`));

const OPTIONS = {
  none: undefined,
  as: { as: 'kg' },
  assume: { assume: 'each' },
  units: { units: [defineUnit('pallet', quantity(500, 'kg'))] },
  en: { locale: 'en' },
  de: { locale: 'de' },
  ja: { locale: 'ja' },
  sw: { locale: 'sw' },
  ar: { locale: 'ar' },
  'ru names': { names: namesOf('ru') },
  'zh names': { names: namesOf('zh') },
  science: { jargon: science },
  clinical: { jargon: clinical },
  cooking: { jargon: cooking },
};

/** In a piece, `N` is a seeded number and `W` a seeded word, so that no cache can serve it. */
const PIECES = [
  ...['N', 'N', 'N', 'N ', 'N.N', '1', '10', '½', '²', '⁻¹', 'W', 'W ', ' ', ' ', ' ', '\n', '\u200e', '٣', '𝒜'],
  ...'. , - − / ( ) x × * ^ ± < ~ % : " \' ° · e'.split(' '),
  ...'m g s h a A in kg ft lb min gr ton cup Meter км 米 時速 メートル futi متر PT'.split(' '),
  ...'a and to or per of one half hundred million square between from about over not'
    .split(' ')
    .map((word) => ` ${word} `),
];

/** Shapes that are dense in measures, in refusals, or in what may start a name. */
const CHOSEN = [
  'Stir N g of the W into the W, and bake it for N minutes. ',
  ...[
    'Ng ',
    'N kg, ',
    'N, N and N g ',
    'N gr ',
    '9-1m ',
    'N kg (N lb) ',
    'N W ',
    'N m/W ',
    'N-',
    'N x ',
    'N ',
    '(',
    'N m (',
  ],
  ...['a.', 'a ', 'm ', 'm/', 'N m·s·g·h ', 'N a.a.a.a.a.a.a.a.a.a.a.a.', 'N米米米米米米', '時', 'futi ', '1', 'W'],
];

let state = SEED;
const below = (count) => (state = (state * 48271) % 0x7fffffff) % count;
const pick = (list) => list[below(list.length)];
const word = () => Array.from({ length: 2 + below(6) }, () => String.fromCharCode(97 + below(26))).join('');

function textOf(shape, length) {
  const text = `5 ${shape.repeat(length / shape.length)}`;
  return text.replace(/[NW]/g, (mark) => (mark === 'N' ? 1 + below(99) : word())).slice(0, length);
}

function secondsFor(text, options) {
  const start = process.cpuUsage();
  findMeasures(text, options);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / text.length;
}

function measureTime() {
  const seeded = Array.from({ length: SHAPES }, () =>
    Array.from({ length: 2 + below(7) }, () => pick(PIECES)).join(''),
  );
  for (const options of Object.values(OPTIONS)) findMeasures(textOf(CHOSEN.join(' '), 20_000), options);
  // A short text under every set of options finds the slowest of them, which then reads the long one.
  const rows = [...CHOSEN, ...seeded].map((shape) => {
    const trials = Object.keys(OPTIONS).map((name) => [secondsFor(textOf(shape, LENGTH / 50), OPTIONS[name]), name]);
    const [, name] = trials.sort(([a], [b]) => b - a)[0];
    // Other work on the machine can only add time, so the lesser of two runs counts.
    const runs = [1, 2].map(() => secondsFor(textOf(shape, LENGTH), OPTIONS[name]));
    return { shape, name, seconds: Math.min(...runs) };
  });
  const [prose] = rows;
  rows.sort((a, b) => b.seconds - a.seconds);
  console.log(`Seconds for a million characters, in the slowest of ${rows.length} shapes`);
  for (const { shape, name, seconds } of rows.slice(0, 10))
    console.log(`${seconds.toFixed(2).padStart(6)}  ${name.padEnd(9)} ${JSON.stringify(shape)}`);
  const slow = rows.filter(({ seconds }) => seconds > 2).length;
  const median = rows[rows.length >> 1].seconds.toFixed(2);
  console.log(`Median ${median}, a recipe's prose ${prose.seconds.toFixed(2)}, and ${slow} shapes above 2`);
  return rows[0].seconds < MOST_SECONDS;
}

/** Each text has a new long word after a number, and a long name of a unit. The measures are kept, and the texts are not. */
function measureHeap() {
  const heap = () => (collect(), process.memoryUsage().heapUsed / 1e6);
  const [start, measures] = [heap(), []];
  for (let index = 0; index < 400; index += 1) {
    const text = `5 ${word().repeat(9)}, ${index} kilometres per hour, 7 ${word().repeat(index * 100)}`.padEnd(
      LENGTH,
      ' ',
    );
    const options = Object.values(OPTIONS)[index % Object.keys(OPTIONS).length];
    // A line that was split off a document is a slice of it.
    measures.push(findMeasures(text, options), findMeasures(text.slice(0, 99), options));
  }
  const kept = heap() - start;
  console.log(
    `\n400 texts of ${LENGTH} characters and ${measures.flat().length} measures left ${kept.toFixed(1)} MB on the heap`,
  );
  return kept < MOST_KEPT_MB;
}

if (![measureTime(), measureHeap()].every(Boolean)) {
  console.error(`Failed: a shape took over ${MOST_SECONDS} s, or over ${MOST_KEPT_MB} MB stayed on the heap.`);
  process.exitCode = 1;
}
