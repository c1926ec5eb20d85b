// Builds a released commit from git history, with that commit's own build script, and loads a build.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The commit of each release. Add a line after each release, and never remove one. */
export const RELEASES = {
  '0.1.0': '6502b7ba7ca5926898a4d34dc2e6076f6251debe',
  '0.2.0': '5ae2f86f876d0d6da573dc67b9a68af1c7d6cb2e',
};

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A commit never changes, so its build is kept. It may be deleted at any time. */
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'exact-units');

function archive(version) {
  try {
    return execFileSync('git', ['archive', RELEASES[version]], { cwd: ROOT, maxBuffer: 2 ** 28, stdio: 'pipe' });
  } catch (error) {
    throw new Error(
      `Cannot take release ${version} (commit ${RELEASES[version]}) from git history. ` +
        'This check needs git and a full clone: in a shallow one, run `git fetch --unshallow`.\n' +
        String(error.stderr ?? error.message),
      { cause: error },
    );
  }
}

/** The folder that holds a release's source and its dist/. */
export function buildRelease(version) {
  const folder = join(CACHE, RELEASES[version]);
  if (existsSync(folder)) return folder;

  const input = archive(version);
  console.log(`Building ${version} into ${folder}`);
  mkdirSync(CACHE, { recursive: true });
  // The folder gets its name once it is whole, so an interrupted build is never taken for a finished one.
  const cwd = mkdtempSync(`${folder}-`);
  try {
    execFileSync('tar', ['-x'], { cwd, input });
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
    execFileSync('npm', ['run', '--silent', 'build'], { cwd, stdio: 'inherit' });
    rmSync(join(cwd, 'node_modules'));
    if (!existsSync(folder)) renameSync(cwd, folder);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return folder;
}

/** The names of a build's entries, with `index` for the root. */
export function entriesOf(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => path.slice(2) || 'index');
}

/** The exports of each entry, by the entry's name. */
export function load(folder, entries = entriesOf(folder)) {
  const require = createRequire(join(folder, 'package.json'));
  return Object.fromEntries(entries.map((name) => [name, require(`./dist/${name}.cjs`)]));
}
