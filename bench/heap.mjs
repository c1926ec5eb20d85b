// Shows that outside text cannot make the readers grow or crawl. Run `npm run build`, then `node bench/heap.mjs [count]`.
// It fails if the heap grows with the count of distinct unit strings, or if time grows faster than the length of a text.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { UnitsError, listUnits, parseQuantity, quantityFromJSON, unit } from 'exact-units';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const COUNT = Number(process.argv[2] ?? 1e6);
const SAMPLES = 10;
/** The caches fill and empty, so the heap swings. Keeping 20 bytes a string would add 10 MB in the second half. */
const MOST_GROWTH_MB = 10;
/** A text 8 times as long takes 8 times as long if time is linear, and 64 times if it is quadratic. */
const MOST_SLOWDOWN = 24;

const symbols = listUnits().filter((symbol) => symbol !== 'pt');

/** A distinct unit string for each index. One in 50 is unknown. */
function unitText(index) {
  return index % 50 === 0 ? `blorp${index}` : `${symbols[index % symbols.length]}/(${index + 1}*h)`;
}

const READERS = {
  parseQuantity: (text) => parseQuantity(`1.5 ${text}`),
  unit,
  quantityFromJSON: (text) => quantityFromJSON({ amount: '1.5', unit: text }),
};

function attempt(read, text) {
  try {
    return read(text) !== undefined;
  } catch (error) {
    if (error instanceof UnitsError) return false;
    throw error;
  }
}

function heapMegabytes() {
  collect();
  return process.memoryUsage().heapUsed / 1e6;
}

function measureHeap(name, read) {
  const heap = [];
  let values = 0;
  for (let index = 1; index <= COUNT; index += 1) {
    values += attempt(read, unitText(index));
    // An odd stride keeps the samples out of step with the caches.
    if (index % (Math.floor(COUNT / SAMPLES) - 7) === 0) heap.push(heapMegabytes());
  }
  const growth = Math.max(...heap.slice(SAMPLES / 2)) - Math.max(...heap.slice(0, SAMPLES / 2));
  console.log(`${name.padEnd(17)}${heap.map((size) => size.toFixed(1).padStart(6)).join('')}   ${values} read`);
  return growth < MOST_GROWTH_MB && values > COUNT * 0.9;
}

/** Texts made of one piece repeated, which is what makes a backtracking reader crawl. */
const PIECES = [
  '1',
  '1,',
  '1 ',
  ' ',
  '1x',
  'a',
  'a ',
  'm*',
  'm/s*s/',
  'm ',
  '1m ',
  '(',
  '.',
  '-',
  '½',
  '\u200e',
  'us ',
];

function microseconds(read, piece, length) {
  let best = Infinity;
  for (let round = 0; round < 30; round += 1) {
    // A new ending each round keeps the caches out of it.
    const text = `${piece.repeat(length / piece.length)}q${String.fromCharCode(0x4e00 + round)}`;
    const start = performance.now();
    attempt(read, text);
    best = Math.min(best, (performance.now() - start) * 1000);
  }
  return best;
}

function measureTime(name, read) {
  const rows = PIECES.map((piece) => {
    const long = microseconds(read, piece, 960);
    return { long, slowdown: long / microseconds(read, piece, 120) };
  });
  const [long, slowdown] = ['long', 'slowdown'].map((key) => Math.max(...rows.map((row) => row[key])));
  console.log(
    `${name.padEnd(17)}${slowdown.toFixed(1).padStart(6)} times as long, and ${long.toFixed(0)} µs, at worst`,
  );
  return slowdown < MOST_SLOWDOWN;
}

console.log('Time for a text of 960 characters, over that for one of 120');
const timed = {
  ...READERS,
  'its number': (text) => parseQuantity(text, { locale: 'de' }),
  'a JSON amount': (amount) => quantityFromJSON({ amount, unit: 'm' }),
};
const linear = Object.entries(timed).map(([name, read]) => measureTime(name, read));

console.log(`\nHeap in MB after each tenth of ${COUNT} distinct unit strings`);
const flat = Object.entries(READERS).map(([name, read]) => measureHeap(name, read));

if (![...linear, ...flat].every(Boolean)) {
  console.error('Failed: time is not linear, or the heap is not flat.');
  process.exitCode = 1;
}
