// What a unit measures, from the catalogue's table. No method of a quantity leads here, so its bundle lacks the table.
import { KIND_ROWS, MEASURED, PROPERTY_NAMES } from '../../catalogue/extracts.js';
import { PROPERTIES, type Column, type Property, type System } from '../../catalogue/properties.js';
import { InvalidArgumentError } from '../errors.js';
import { formulaOf } from '../unit/dimension.js';
import type { UnitSpec } from '../unit/spec.js';
import { bareUnit } from './kinds.js';
import { toUnit } from './resolve.js';
import type { UnitValue } from './unit.js';

export type { Property, System };

/** The name of every system. */
export const SYSTEMS: readonly System[] = ['metric', 'us', 'imperial', 'binary'];

/** Returns the option `system` after checking it. */
export function checkSystem(system: System | undefined): System | undefined {
  if (system === undefined || SYSTEMS.includes(system)) return system;
  throw new InvalidArgumentError('system', system, 'metric, us, imperial or binary');
}

const found = new WeakMap<UnitValue, Property | undefined>();

/** The rows of a dimension, in the table's order. */
export function propertiesOf(dimension: string): readonly Property[] {
  return PROPERTIES.filter((row) => row.dimension === dimension);
}

/** Whether people measure anything of this dimension. */
export function isProperty(dimension: string): boolean {
  return MEASURED.includes(dimension);
}

function rowOfKind(kind: string, dimension: string): Property | undefined {
  return KIND_ROWS.find((row) => row.kind === kind && row.dimension === dimension);
}

/** The name of the first property of a dimension, or else its formula. A kind that has a row has that row's name. */
export function nameOfDimension(dimension: string): string {
  const [, kind, formula = dimension] = /^(.*?) \((.*)\)$/.exec(dimension) ?? [];
  const name = Object.hasOwn(PROPERTY_NAMES, formula) ? PROPERTY_NAMES[formula] : formula;
  return kind === undefined ? name : (rowOfKind(kind, formula)?.name ?? `${kind} (${name})`);
}

/** The units in some columns of a row. */
export function unitsIn(row: Property, ...columns: readonly (Column | 'rare')[]): UnitValue[] {
  return [...new Set(columns.flatMap((column) => row[column]?.split(' ') ?? []))].map(toUnit);
}

/** What a unit is put together from: `kN*mm` and `lbf*ft` are both a force times a length. */
function shapeOf({ terms }: UnitSpec): string {
  const parts = terms.filter(([{ symbol }]) => !/^\d/.test(symbol));
  return `${parts.map(([atom, exponent]) => `${formulaOf(atom.bases)} ${exponent}`).sort()}`;
}

/** The row of a unit's kind, if the table has one. */
export function propertyOfKind({ spec }: UnitValue): Property | undefined {
  return spec.kind && rowOfKind(spec.kind.name, formulaOf(spec.bases));
}

function findProperty(unit: UnitValue): Property | undefined {
  const rows = propertiesOf(unit.dimension);
  const shape = shapeOf(unit.spec);
  const listing = (matches: (listed: UnitValue) => boolean): Property | undefined =>
    rows.find((row) => unitsIn(row, ...SYSTEMS, 'any', 'rare').some(matches));
  return (
    listing(({ key }) => key === unit.key) ??
    listing(({ spec }) => shapeOf(spec) === shape && !spec.difference === !unit.spec.difference) ??
    rows[0]
  );
}

/**
 * What a unit measures: the row of its kind, else the first that lists it, else the first that lists a unit put
 * together like it, else the first of its dimension. So `gal/km` is a fuel consumption, and no area.
 */
export function propertyOf(unit: UnitValue): Property | undefined {
  if (!found.has(unit)) found.set(unit, propertyOfKind(unit) ?? findProperty(bareUnit(unit)));
  return found.get(unit);
}

/** The column that serves a system, where a row has none for it. */
function columnFor(row: Property, system: System): System {
  const choices: System[] = [system, system === 'imperial' ? 'us' : 'metric', ...SYSTEMS];
  return choices.find((column) => row[column]) ?? system;
}

/** The everyday units of a row, in one system or in all, from small to large. A scale counts by its degree. */
export function everydayUnits(row: Property, system?: System): UnitValue[] {
  const units = unitsIn(row, ...(system ? [columnFor(row, system)] : SYSTEMS), 'any');
  const sizeOf = ({ spec }: UnitValue): number => (spec.factor.toNumber() * Math.PI ** spec.pi) ** (1 / spec.root);
  return units.sort((a, b) => sizeOf(a) - sizeOf(b));
}
