// What the reader, the writer and error messages need of the table of properties. The build replaces this module with
// its values, so that their bundles lack the rest.
import { PROPERTIES, type Property } from './properties.js';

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
