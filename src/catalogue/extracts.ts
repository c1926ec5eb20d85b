// What the reader, the writer and error messages need of the catalogue. The build replaces this module with its values,
// so that their bundles hold no definition twice, and lack the rest of the table of properties.
import { CUSTOMARY } from './customary.js';
import type { Entry, Family } from './entry.js';
import { IMPERIAL } from './imperial.js';
import { PLAIN_FAMILIES, PREFIXED_FAMILIES } from './index.js';
import { KITCHEN } from './kitchen.js';
import { SHOWN } from './lines.js';
import { PROPERTIES, type Property } from './properties.js';
import { SI } from './si.js';
import { SCALE_NAMES } from './temperature.js';
import { TROY } from './troy.js';
import { TYPOGRAPHIC } from './typographic.js';

const FAMILIES = {
  si: SI,
  customary: CUSTOMARY,
  imperial: IMPERIAL,
  kitchen: KITCHEN,
  troy: TROY,
  typographic: TYPOGRAPHIC,
};

/** The families that text treats in their own way. */
export type FamilyName = keyof typeof FAMILIES;

/** What is known of a unit besides its size. */
export type Names = Omit<Entry, 'is'> & { readonly family?: FamilyName };

function namesIn(units: Family): [symbol: string, names: Names][] {
  const family = (Object.keys(FAMILIES) as FamilyName[]).find((name) => FAMILIES[name] === units);
  return Object.values(units)
    .flatMap((entries) => Object.entries(entries))
    .map(([symbol, entry]) => [
      symbol,
      { ...entry, is: undefined, shown: symbol in SHOWN ? undefined : entry.shown, family },
    ]);
}

/** Every unit before prefixes, less the display symbols that `SHOWN` has. */
export const NAMES: Readonly<Record<string, Names>> = {
  ...Object.fromEntries([...PREFIXED_FAMILIES, ...PLAIN_FAMILIES].flatMap(namesIn)),
  ...SCALE_NAMES,
};

/** The first unit of each dimension that the SI names. */
export const SI_UNITS = Object.values(SI).map((units) => Object.keys(units)[0]);

const ROWS: readonly Property[] = PROPERTIES;

/** From each dimension to the name of its first row. */
export const PROPERTY_NAMES: Readonly<Record<string, string>> = Object.fromEntries(
  [...ROWS].reverse().map(({ dimension, name }) => [dimension, name]),
);

/** Every dimension that has a row. */
export const MEASURED: readonly string[] = Object.keys(PROPERTY_NAMES).sort();

/** The rows that have a kind. */
export const KIND_ROWS: readonly Property[] = ROWS.filter(({ kind }) => kind);

/** The ladders of the rows that have any. */
export const LADDERS: readonly Pick<Property, 'dimension' | 'ladders'>[] = ROWS.flatMap(({ dimension, ladders }) =>
  ladders ? [{ dimension, ladders }] : [],
);
