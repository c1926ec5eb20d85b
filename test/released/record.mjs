// The cases of an area, each with the outcome that a release gives. They are kept beside that release's build.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from './builds.mjs';
import { sourcesOf } from './cases/sources.mjs';
import { runnerOf } from './outcomes.mjs';

/**
 * A family gives calls as text. In place of one it may give `{ call, text }`, where the call finds measures in `text`,
 * or `{ call, expected }`, where the call must give what `expected` gives in the release.
 */
function recordFamily(family, cases, release, run) {
  const records = new Map();
  for (const item of cases(sourcesOf(release, run, family))) {
    const { call, text, expected } = typeof item === 'string' ? { call: item } : item;
    const { result, error, ours } = run(expected ?? call);
    records.set(call, { family, call, text, was: { result, error, ours } });
  }
  return [...records.values()];
}

/** The latest release has every name, so a case that it cannot run, or a family that it refuses, checks nothing. */
function checkFamily(family, records) {
  const slip = records.find(({ was }) => /^(Reference|Syntax)Error/.test(was.error));
  if (slip) throw new Error(`Cannot run ${slip.call}: ${slip.was.error}`);
  if (records.every(({ was }) => was.error)) throw new Error(`The latest release refuses all of "${family}".`);
}

/** Outcomes depend on these files, and on the runtime and its locale. */
function fingerprint(area) {
  const files = ['record.mjs', 'outcomes.mjs', 'cases/sources.mjs', 'cases/shapes.mjs', `cases/${area}.mjs`];
  const hash = createHash('sha256').update(JSON.stringify([process.versions, Intl.NumberFormat().resolvedOptions()]));
  for (const file of files) hash.update(readFileSync(new URL(file, import.meta.url)));
  return hash.digest('hex').slice(0, 16);
}

export async function recorded(area, release, isLatest) {
  const file = join(release.folder, `${area}-${fingerprint(area)}.json`);
  if (!existsSync(file)) {
    const run = runnerOf(load(release.folder));
    const { default: families } = await import(`./cases/${area}.mjs`);
    const records = Object.entries(families).flatMap(([family, cases]) => {
      const own = recordFamily(family, cases, release, run);
      if (isLatest) checkFamily(family, own);
      return own;
    });
    const draft = `${file}-${randomUUID()}`;
    writeFileSync(draft, JSON.stringify(records));
    renameSync(draft, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}
