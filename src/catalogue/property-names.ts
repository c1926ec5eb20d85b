// The names alone of the table of properties. The build replaces this module with its value, so that a bundle that only
// names properties in its errors holds none of their units.
import { PROPERTIES, type Property } from './properties.js';

const rows: readonly Property[] = PROPERTIES;

function firstName(dimension: string): string | undefined {
  return rows.find((row) => row.dimension === dimension)?.name;
}

/** For each dimension that is not its own name, and each kind that has a row, the name of its first property. */
export const PROPERTY_NAMES: Readonly<Record<string, string | undefined>> = Object.fromEntries(
  rows
    .map(({ name, dimension, kind }) => (kind ? [`${kind} (${dimension})`, name] : [dimension, firstName(dimension)]))
    .filter(([dimension, name]) => dimension !== name)
    .sort(),
);
