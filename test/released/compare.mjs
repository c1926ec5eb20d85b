// Compares the build in dist/ with each released one. README.md tells how to read and to list a difference.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { RELEASES, ROOT, buildRelease, entriesOf, load } from './builds.mjs';
import { sourcesOf } from './cases/sources.mjs';
import { judge } from './excuses.mjs';
import { difference, differenceInFinds, runnerOf } from './outcomes.mjs';

const AREAS = ['reading', 'finding', 'writing', 'edges', 'core', 'types'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, excused: { type: 'boolean' } },
});
const unknown = positionals.find((area) => !AREAS.includes(area));
if (unknown) throw new Error(`There is no area "${unknown}". The areas are ${AREAS.join(', ')}.`);

const releases = Object.keys(RELEASES).map((version) => {
  const folder = buildRelease(version);
  return { version, folder, run: runnerOf(load(folder)) };
});
const latest = releases.at(-1);
const present = runnerOf(load(ROOT, entriesOf(latest.folder)));

/** Runs an area's cases. A family is a generator of calls, or of `{ call, text }` to find in, or `{ call, expected }`. */
async function compareCalls(area, { version: release, folder, run }) {
  const families = await import(`./cases/${area}.mjs`);
  const differences = [];
  let compared = 0;
  for (const [family, cases] of Object.entries(families.default)) {
    const seen = new Set();
    const before = compared;
    for (const item of cases(sourcesOf(folder, run, family))) {
      const { call, text, expected } = typeof item === 'string' ? { call: item } : item;
      if (seen.has(call)) continue;
      seen.add(call);
      const was = run(expected ?? call);
      // An earlier release lacks some names. In the latest, such an error is a slip in the case.
      if (was.error instanceof ReferenceError || was.error instanceof SyntaxError) {
        if (release === latest.version) throw new Error(`Cannot run ${call}`, { cause: was.error });
        continue;
      }
      if (expected && was.error) continue;
      if (!was.error) compared++;
      const found = (text === undefined ? difference : differenceInFinds)(was, present(call), text);
      if (found) differences.push({ family, release, call, ...found });
    }
    if (release === latest.version && compared === before) throw new Error(`${release} refuses all of "${family}".`);
  }
  return { differences, compared };
}

/** Prints a few of each family, spread over it. A difference that two releases share is shown once. */
function list(differences) {
  const families = new Map();
  for (const { family, release, call, was, now } of differences) {
    if (!families.has(family)) families.set(family, new Map());
    const entries = families.get(family);
    const key = `    ${call}\n      was ${was}\n      now ${now}`;
    entries.set(key, [...(entries.get(key) ?? []), release]);
  }
  for (const [family, entries] of families) {
    console.log(`  ${family}: ${entries.size}`);
    const step = flags.all ? 1 : Math.ceil(entries.size / 5);
    [...entries].forEach(([key, versions], index) => {
      if (index % step === 0) console.log(key.replace('\n      was ', `$&(${versions.join(', ')}) `));
    });
  }
}

const upgrading = readFileSync(join(ROOT, 'docs/upgrading.md'), 'utf8');

for (const area of positionals.length ? positionals : AREAS) {
  const runs = [];
  for (const release of releases) {
    runs.push(area === 'types' ? (await import('./types.mjs')).compareTypes(release) : await compareCalls(area, release));
  }
  const differences = runs.flatMap((run) => run.differences);
  const compared = runs.reduce((total, run) => total + run.compared, 0);
  const { default: corrections } = await import(`./corrections/${area}.mjs`);
  const { breaks, faults, excused } = judge(differences, corrections, upgrading);

  const corrected = differences.length - breaks.length;
  console.log(`${area}: ${compared} released results, ${corrected} corrected, ${breaks.length} broken`);
  list(breaks);
  faults.forEach((fault) => console.log(`  ${fault}`));
  for (const [{ row }, found] of flags.excused ? excused : []) {
    console.log(`Excused by "${row}":`);
    list(found);
  }
  if (breaks.length || faults.length) process.exitCode = 1;
}
