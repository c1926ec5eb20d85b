// The catalogue as the run time reads it: definitions and symbols in turn, apart by spaces. The build replaces this
// module with its values, so that a bundle of `quantity` holds neither formulas nor names.
import type { Entry, Family } from './entry.js';
import { FIRST_RELEASE } from './first-release.js';
import { BINARY_FAMILIES, PLAIN_FAMILIES, PREFIXED_FAMILIES } from './index.js';
import { BINARY_PREFIXES, SI_PREFIXES } from './prefixes.js';
import { SCALE_NAMES } from './temperature.js';

function isLater(symbol: string): boolean {
  return !(FIRST_RELEASE as readonly string[]).includes(symbol);
}

function entriesOf(families: readonly Family[]): [symbol: string, entry: Entry][] {
  return families.flatMap((family) => Object.values(family)).flatMap((units) => Object.entries(units));
}

/**
 * The units of 0.1.0 come first. `12*in` is written `in*12`, before its symbol, and as `*12` right after the line of `in`.
 * Together that packs 100 bytes tighter.
 */
function linesOf(families: readonly Family[]): string {
  return entriesOf(families)
    .sort(([a], [b]) => Number(isLater(a)) - Number(isLater(b)))
    .map(([symbol, { is }], index, entries) => {
      const definition = is.replace(/^([\d.e-]+)\*(\w+)$/, '$2*$1');
      const last = entries[index - 1]?.[0];
      return `${definition.replace(/^\w+(?=[*/])/, (first) => (first === last ? '' : first))} ${symbol}`;
    })
    .join(' ');
}

/** The symbols that 0.1.0 lacked. */
export const LATER = entriesOf([...PREFIXED_FAMILIES, ...PLAIN_FAMILIES])
  .map(([symbol]) => symbol)
  .filter(isLater);

/** The display symbols, where they are not the symbols. */
export const SHOWN: Readonly<Record<string, string | undefined>> = Object.fromEntries(
  [...entriesOf(PLAIN_FAMILIES), ...Object.entries(SCALE_NAMES)].flatMap(([symbol, { shown }]) =>
    shown ? [[symbol, shown]] : [],
  ),
);

export const PREFIXED_LINES = linesOf(PREFIXED_FAMILIES);
export const PLAIN_LINES = linesOf(PLAIN_FAMILIES);
export const BINARY_LINES = linesOf(BINARY_FAMILIES);

/** The prefixes of each power of ten from -30, and then of each power of 1,024, each ended by a space. */
export const PREFIX_LINES = [SI_PREFIXES, BINARY_PREFIXES].map((prefixes, binary) => {
  const entries = Object.entries(prefixes).filter(([prefix]) => /^[a-z]/i.test(prefix));
  const at = (index: number): string => entries.find(([, n]) => n === (binary ? 10 * index : index - 30))?.[0] ?? '';
  return Array.from({ length: binary ? 9 : 61 }, (_, index) => at(index)).join(' ');
});
