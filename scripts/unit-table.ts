// Writes docs/reference/unit-table.md from the catalogue. Run `npm run docs` after changing a unit.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { FloatNumber, quantity, unit } from '../src/index.js';
import { BINARY_FAMILIES, PLAIN_FAMILIES, PREFIXED_FAMILIES, SCALES } from '../src/catalogue/index.js';
import type { Entry } from '../src/catalogue/entry.js';
import { SCALE_NAMES } from '../src/catalogue/temperature.js';
import { nameOfDimension } from '../src/core/quantity/properties.js';
import { BASE_UNITS } from '../src/core/unit/dimension.js';

export const PAGE = fileURLToPath(new URL('../docs/reference/unit-table.md', import.meta.url));

const INTRODUCTION = `# Unit table

Every unit of the catalogue, by dimension. \`npm run docs\` generates this page. Definitions are exact, and \`≈\` marks a
size that is rounded here to 10 digits. See [Units](../guide/units.md) for prefixes and unit strings.`;

/** The size in base units: exact if that is a short decimal. */
function sizeOf(symbol: string): string {
  const base = unit(symbol).dimension.replace(/[a-z]\w*/gi, (name) => `(${BASE_UNITS.get(name) ?? name})`);
  const size = quantity(1, symbol).to(base);
  const rounded = Number(size.toNumber(base).toPrecision(10));
  const exact = !(size.amount instanceof FloatNumber) && size.amount.equals(rounded);
  return `${exact ? '' : '≈ '}${rounded < 1e13 ? rounded : rounded.toExponential()}${size.unit.symbol === '1' ? '' : ` \`${size.unit.symbol}\``}`;
}

export async function unitTable(): Promise<string> {
  const sections = new Map<string, string[][]>();
  const add = (formula: string, row: string[]) => sections.set(formula, [...(sections.get(formula) ?? []), row]);
  const isIn = (families: readonly object[], family: object) => families.includes(family);
  for (const family of [...PREFIXED_FAMILIES, ...PLAIN_FAMILIES]) {
    const prefixes = isIn(PREFIXED_FAMILIES, family) ? 'SI' : isIn(BINARY_FAMILIES, family) ? 'binary' : '';
    for (const [formula, units] of Object.entries(family)) {
      for (const [symbol, { is, name, shown = '' }] of Object.entries<Entry>(units)) {
        add(formula, [
          `\`${symbol}\``,
          name,
          shown,
          is[0] === '#' ? 'a base unit' : `\`${is}\``,
          sizeOf(symbol),
          prefixes,
        ]);
      }
    }
  }
  for (const [symbol, [step, below]] of Object.entries(SCALES)) {
    add('temperature', [
      `\`${symbol}\``,
      SCALE_NAMES[symbol].name,
      SCALE_NAMES[symbol].shown,
      `a scale in steps of \`${step}\``,
      `0 K is -${below}`,
      '',
    ]);
  }
  const head = ['Symbol', 'Name', 'Shown as', 'Definition', 'Size', 'Prefixes'];
  const section = (title: string, columns: string[], rows: string[][]): string => {
    const lines = [columns, columns.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
    return `## ${title[0].toUpperCase()}${title.slice(1)}\n\n${lines.join('\n')}`;
  };
  const named = [...sections].map(([formula, rows]) => [nameOfDimension(formula), rows] as const);
  // A dimension of a few units needs no table of its own.
  const few = named.filter(([, rows]) => rows.length < 5);
  const tables = [
    ...named.filter((each) => !few.includes(each)).map(([name, rows]) => section(name, head, rows)),
    section(
      'others',
      ['Dimension', ...head],
      few.flatMap(([name, rows]) => rows.map((row, index) => [index === 0 ? name : '', ...row])),
    ),
  ];
  return format([INTRODUCTION, ...tables].join('\n\n'), { parser: 'markdown', printWidth: 120 });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await unitTable());
