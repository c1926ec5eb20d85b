import { readFileSync, rmSync } from 'node:fs';
import { relative, sep } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { buildSync } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { SOURCES as entries } from './scripts/entries.mjs';

const external = [/^node:/, /^ts-toolbelt/];

/** A small shared chunk is named after its last module, as in `unit-cache`, and a large one after its folders. */
function chunkName({ moduleIds, name }) {
  if (name in CLASSES) return name;
  const paths = moduleIds.map((id) =>
    relative('.', id)
      .replace(/^src.(core.|numbers.|standards.|domains.)?|(\.d)?\.ts$/g, '')
      .split(sep),
  );
  return (paths.length < 4 ? paths.at(-1) : [...new Set(paths.map(([folder]) => folder))].sort()).join('-');
}

/**
 * A user's bundler keeps every class of a chunk that it uses. So the classes of numbers and of quantities have their own,
 * which `convert` does without.
 */
const CLASSES = {
  'number-classes': /core[\\/]number[\\/](rational|fixed-point|float|protocol|order|read|recover|decimal-text)\.ts$/,
  'quantity-classes': /core[\\/]quantity[\\/](quantity|unit|resolve|operands|order|sums|roots|show|named)\.ts$/,
};

const byClasses = {
  manualChunks: (id) => Object.keys(CLASSES).find((name) => CLASSES[name].test(id)),
  onlyExplicitManualChunks: true,
};

function output(format, extension, plugins = []) {
  const chunkFileNames = (chunk) => `chunks/${chunkName(chunk)}.${extension}`;
  const entryFileNames = `[name].${extension}`;
  // A hoisted import binds no name, and a user's bundler warns of it under `sideEffects: false`.
  return { dir: 'dist', format, entryFileNames, chunkFileNames, hoistTransitiveImports: false, plugins };
}

/** A warning, such as an unresolved import, fails the build. The number types refer to each other by design. */
function onwarn(warning) {
  if (warning.code === 'CIRCULAR_DEPENDENCY') return;
  // The helper types stay private. test/consumers checks that no result of a call has to name one.
  if (warning.plugin === 'dts' && warning.message.includes('private shared type')) return;
  throw new Error(warning.message);
}

/** The command is built beside the entries to share their chunks, and only its ES module is ever run. */
const dropCommand = {
  name: 'drop-command',
  generateBundle(_, bundle) {
    delete bundle['checklist.cjs'];
  },
};

/** The ESM declarations re-export the CommonJS ones, so that the compiler sees one `Quantity` from both builds. */
const esmDeclarations = {
  name: 'esm-declarations',
  generateBundle() {
    for (const name of Object.keys(entries)) {
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: `export * from './${name}.cjs';\n` });
    }
  },
};

/**
 * Bundling `export * as MusicalScale` drops its TSDoc, and hides that of its members behind copies such as `scale_Do`.
 * This puts both back.
 */
const namespaceDocs = {
  name: 'namespace-docs',
  renderChunk(code) {
    const [comment] = /\/\*\*[^]*?\*\/(?=\sexport \* as)/.exec(readFileSync('src/domains/music/index.ts', 'utf8'));
    return code
      .replace(/^(declare const|type) scale_.*\n/gm, '')
      .replace(/\bscale_(\w+) as \1\b/g, '$1')
      .replace('declare namespace scale ', `${comment}\n$&`);
  },
};

/** Replaces three modules with their values, which spares a bundle the tables that they are worked out from. */
const constants = {
  name: 'constants',
  async load(id) {
    if (!/(catalogue[\\/](lines|extracts)|plain[\\/]sizes)\.ts$/.test(id)) return null;
    const [{ text }] = buildSync({ entryPoints: [id], bundle: true, format: 'esm', write: false }).outputFiles;
    const values = Object.entries(await import(`data:text/javascript,${encodeURIComponent(text)}`));
    return values.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join('\n');
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...entries, checklist: 'src/domains/check/bin.ts' },
    external,
    onwarn,
    // No module is imported for its effects alone, so no chunk is either.
    treeshake: { moduleSideEffects: false },
    output: [output('es', 'js'), output('cjs', 'cjs', [dropCommand])].map((each) => ({ ...each, ...byClasses })),
    // Types are checked by `npm run typecheck`. Comments ship in the declarations.
    plugins: [constants, typescript({ noCheck: true, outDir: 'dist' })],
  },
  { input: entries, external, onwarn, output: output('es', 'd.cts'), plugins: [dts(), namespaceDocs, esmDeclarations] },
];
