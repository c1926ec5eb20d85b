// The import directions of docs/architecture.md, as lint rules.
import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('.', import.meta.url));
const BASE = ['src/core/errors', 'src/core/class-tags', 'src/core/spelling', 'src/core/options', 'src/core/intl'];
const DOMAIN = ['src/index', 'src/domains/arguments', 'src/domains/ordered'];
const CORE = ['src/catalogue', 'src/core', 'types'];
const TEXT_BASE = ['arguments', 'intl-units', 'locale', 'names', 'read/characters'].map((file) => `src/text/${file}`);

/**
 * What each part may import besides its own files. A file belongs to the first part that holds it, and `*` makes each
 * folder of a group a part of its own, so a new entry needs no line here.
 */
const LAYERS = [
  ['src/catalogue', []],
  ['src/core/class-tags', []],
  ['src/core/spelling', []],
  ['src/core/errors', BASE],
  ['src/core/options', BASE],
  ['src/core/intl', BASE],
  ['src/core/number', BASE],
  ['src/core/unit', [...BASE, 'src/catalogue', 'src/core/number']],
  ['types/dimensions', ['src/catalogue']],
  ['types', ['src/core/number/index']],
  ['src/core/quantity', CORE],
  ['src/text/schema', [...BASE, 'types']],
  // The writer may ask the vocabulary about a word. Neither may use the grammar, or a page that only shows would load it.
  ['src/text/words', [...CORE, ...TEXT_BASE]],
  ['src/text/write', [...CORE, ...TEXT_BASE, 'src/text/words']],
  ['src/text', CORE],
  ['src/numbers/*', [...CORE, 'src/numbers/integer']],
  ['src/standards/*', [...CORE, 'src/text', 'src/standards/codes']],
  // The root exports MusicalScale, so music takes the public names from the files that define them.
  ['src/domains/music', CORE],
  // A series runs a formula on its own blocks, so that a bundle of `calc` alone does not hold that code.
  ['src/bulk/series', [...CORE, 'src/text', 'src/formula/float/series']],
  ['src/bulk/*', [...CORE, 'src/text']],
  ['src/formula', [...CORE, 'src/text', 'src/bulk/series']],
  // A kind is part of a unit's dimension, which only the core can make.
  ['src/domains/kinds', [...CORE, 'src/text']],
  ['src/domains/levels', [...DOMAIN, 'src/text/schema', 'src/numbers/decimal/index']],
  ['src/domains/positions', [...DOMAIN, 'src/text/schema']],
  ['src/domains/money', [...DOMAIN, 'src/text/schema', 'src/text/locale']],
  ['src/domains/*', DOMAIN],
  ['src/index', [...CORE, 'src/text', 'src/domains/music']],
];

const pathOf = (file) =>
  relative(ROOT, file)
    .replaceAll(sep, '/')
    .replace(/\.[jt]s$/, '');
const holds = (part, path) => path === part || path.startsWith(`${part}/`);

/** Resolves each relative import, so that the rule holds at any depth of folders. */
const direction = {
  create(context) {
    const from = pathOf(context.filename);
    const parts = LAYERS.map(([part, allowed]) => [part.replace('*', from.split('/')[2]), allowed]);
    const [own, allowed] = parts.find(([part]) => holds(part, from)) ?? [from, []];
    const check = ({ source, importKind }) => {
      if (!source?.value?.startsWith('.')) return;
      const to = pathOf(resolve(context.filename, '..', source.value));
      // A type loads nothing, so these two may name any of src/text.
      if (importKind === 'type' && holds('src/text', to) && /^src\/text\/(words|write)$/.test(own)) return;
      if ([own, ...allowed].some((part) => holds(part, to))) return;
      context.report({ node: source, message: `${own} must not import ${to}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export const layers = [
  {
    files: ['src/**', 'types/**'],
    plugins: { layers: { rules: { direction } } },
    rules: { 'layers/direction': 'error' },
  },
  {
    files: ['src/**'],
    ignores: ['src/domains/check/bin.ts', 'src/domains/check/command/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The run time has no dependency.' }] },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'global', 'setImmediate', '__dirname'],
    },
  },
  {
    files: ['types/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '.', allowTypeImports: true, message: 'types/ holds no run-time code.' }] },
      ],
    },
  },
];
