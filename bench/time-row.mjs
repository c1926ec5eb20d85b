// Times one row of work.mjs, and prints nanoseconds an operation for each library as JSON.
// Usage: node bench/time-row.mjs INDEX
import { Bench } from 'tinybench';
import { WORK } from './work.mjs';

const [LEAST_ROUNDS, MOST_ROUNDS, MILLISECONDS] = [3, 31, 1000];

const row = WORK[process.argv[2]];
const { expected: given, note, ...runs } = await row.setup();
const tasks = Object.entries(runs).filter(([name]) => name !== 'mathjs' || row.withMathjs);

// Where a row says what to expect, its peer does other work of the same kind.
const expected = given ?? tasks[0][1]();
for (const [name, run] of given === undefined ? tasks : tasks.slice(0, 1)) {
  const result = run();
  if (!(Math.abs(result - expected) <= Math.abs(expected) * 1e-9))
    throw new Error(`${name}: ${result}, not ${expected}`);
}

function round(time) {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  for (const [name, run] of tasks) bench.add(name, run, { async: false });
  return bench.runSync().map((task) => (task.result.latency.p50 * 1e6) / row.count);
}

// A shared machine's speed doubles and halves within a second. So the libraries take short turns, after one to warm up,
// and the times are those of the round with the middle ratio.
round(150);
const [rounds, end] = [[], performance.now() + MILLISECONDS];
while (rounds.length < LEAST_ROUNDS || (rounds.length < MOST_ROUNDS && performance.now() < end)) rounds.push(round(15));
const middle = rounds.sort((a, b) => a[0] / a[1] - b[0] / b[1])[rounds.length >> 1];

console.log(JSON.stringify(tasks.map(([name], index) => [name, middle[index], note])));
