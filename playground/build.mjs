// Bundles the pages, the built package and Monaco into a folder of static files.
import { execSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, stop } from 'esbuild';
import { builtEntries, readDeclarations, root } from './package-files.mjs';

const here = join(root, 'playground');

/** The modules that src/generated.d.ts declares. */
const generators = {
  declarations: () => JSON.stringify(readDeclarations()),
  entries: () => {
    const loaders = builtEntries().map(({ specifier, file }) => `['${specifier}', () => require('./dist/${file}')]`);
    return `new Map([${loaders}])`;
  },
  samples: () => {
    const files = readdirSync(join(here, 'samples')).sort();
    const samples = files.map((file) => ({
      name: file.replace(/^\d+-|\.ts$/g, ''),
      code: readFileSync(join(here, 'samples', file), 'utf8'),
    }));
    return JSON.stringify(samples);
  },
};

const generated = {
  name: 'generated',
  setup(bundler) {
    bundler.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'generated' }));
    bundler.onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => ({
      contents: `export default ${generators[path]()};`,
      resolveDir: root,
    }));
  },
};

/** Builds the pages, and returns their folder. `manual` is the address of the manual, if they are to link to one. */
export async function buildPage({ outdir = join(here, 'dist'), manual } = {}) {
  if (builtEntries().length === 0) execSync('npm run build', { cwd: root, stdio: 'inherit' });
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: here,
    // The two panes are separate scripts, so that the first works while Monaco loads.
    entryPoints: {
      icon: './icon.svg',
      style: './style.css',
      text: './src/text/main.ts',
      code: './src/code/main.ts',
      settings: './src/settings/main.ts',
      'run.worker': './src/code/run.worker.ts',
      'editor.worker': 'monaco-editor/editor/editor.worker.js',
      'typescript.worker': 'monaco-editor/languages/features/typescript/ts.worker.js',
    },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.svg': 'copy', '.ttf': 'file' },
    plugins: [generated],
    logLevel: 'error',
  });
  await stop();
  const link = manual === undefined ? '' : `<a href="${manual}">Manual</a>`;
  for (const page of ['index.html', 'settings.html']) {
    writeFileSync(join(outdir, page), readFileSync(join(here, page), 'utf8').replace('<!-- manual -->', link));
  }
  return outdir;
}
