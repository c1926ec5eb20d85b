// What shares its dimension with another thing, whose units CLDR would give it.
import {
  propertiesOf,
  propertyOf,
  propertyOfKind,
  SYSTEMS,
  unitsIn,
  type Property,
} from '../../core/quantity/properties.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { basesOf } from '../../core/unit/atom.js';
import { formulaOf } from '../../core/unit/dimension.js';

/** Whether two units tell one thing at two scales: they are the same, or quotients of like things, as mm/h and km/h are. */
function areAlike(a: UnitValue, b: UnitValue): boolean {
  const [x, y] = [a, b].map(({ spec }) => formulaOf(basesOf(spec.terms.filter(([, exponent]) => exponent < 0))));
  return a === b || (x === y && x !== '1');
}

/**
 * What a unit measures, if that is a kind, or has no unit like those that its dimension usually has. So a torque and a
 * fuel consumption stand apart, and a stress, which is in pascals as a pressure is, does not.
 */
export function propertyApart(unit: UnitValue): Property | undefined {
  const row = propertyOf(unit);
  if (!row || propertyOfKind(unit)) return row;
  // Volts times amperes are watts, unless they are called VA.
  if (row.kind === 'apparent' && unit.spec.terms.length > 1) return undefined;
  const [own, usual] = [row, propertiesOf(row.dimension)[0]].map((each) => unitsIn(each, ...SYSTEMS, 'any'));
  return own.some((each) => usual.some((other) => areAlike(each, other))) ? undefined : row;
}
