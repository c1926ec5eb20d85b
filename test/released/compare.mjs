// Compares the build in dist/ with each released one. README.md tells how to read and to list a difference.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { RELEASES, ROOT, buildRelease, entriesOf, load } from './builds.mjs';
import { judge } from './excuses.mjs';
import { difference, differenceInFinds, runnerOf } from './outcomes.mjs';
import { recorded } from './record.mjs';

const AREAS = ['reading', 'finding', 'writing', 'edges', 'core', 'types'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, excused: { type: 'boolean' } },
});
const unknown = positionals.find((area) => !AREAS.includes(area));
if (unknown) throw new Error(`There is no area "${unknown}". The areas are ${AREAS.join(', ')}.`);

const releases = Object.keys(RELEASES).map((version) => ({ version, folder: buildRelease(version) }));
const present = runnerOf(load(ROOT, entriesOf(releases.at(-1).folder)));

async function compareCalls(area, release) {
  const cases = await recorded(area, release, release === releases.at(-1));
  const differences = cases.flatMap(({ family, call, text, was }) => {
    const found = (text === undefined ? difference : differenceInFinds)(was, present(call), text);
    return found ? [{ family, release: release.version, call, ...found }] : [];
  });
  return { differences, compared: cases.filter(({ was }) => !was.error).length };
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
    runs.push(
      area === 'types' ? (await import('./types.mjs')).compareTypes(release) : await compareCalls(area, release),
    );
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
