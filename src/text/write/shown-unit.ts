// The option `best`. It chooses as `bestUnit` does, but where the dimension alone would lead to the units of another thing.
import { KIND_ROWS } from '../../catalogue/extracts.js';
import { everydayUnits, type Property } from '../../core/quantity/properties.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { formulaOf } from '../../core/unit/dimension.js';
import { toBestUnit, type BestUnitOptions } from './best-unit.js';

/** The dimension of each factor of a unit with its exponent, but for numbers. */
function factorsOf({ spec }: UnitValue): string {
  const units = spec.terms.filter(([{ bases }]) => bases.length > 0);
  return `${units.map(([atom, exponent]) => `${formulaOf(atom.bases)} ${exponent}`).sort()}`;
}

/** A force times a length may be a torque, which is no energy. */
export function mayBeTorque(unit: UnitValue): boolean {
  return factorsOf(unit) === 'length 1,length*mass/time^2 1';
}

/** The best unit to show a value in. A torque is never in joules, and litres for a distance or an area stay litres. */
export function toShownUnit(value: QuantityValue, options: BestUnitOptions): QuantityValue {
  const fitted = toBestUnit(value, options);
  if (options.units || fitted === value || value.unit.spec.terms.length < 2) return fitted;
  if (/^length(\^2)? -[12],length\^3 1$/.test(factorsOf(value.unit))) return value;
  if (!mayBeTorque(value.unit)) return fitted;
  const torque = KIND_ROWS.find(({ kind }) => kind === 'torque') as Property;
  return toBestUnit(value, { units: everydayUnits(torque, options.system ?? 'metric') as never });
}
