import type { Angle } from '../../../types/dimensions/aliases.js';
import type { AnyKind, Dimension } from '../../../types/dimensions/dimension.js';
import type { Matching } from '../../../types/values/operands.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError } from '../errors.js';
import { FastFloat } from '../number/float.js';
import { checkList } from './aggregates.js';
import { cos, sin } from './angles.js';
import { bareQuantity } from './kinds.js';
import { toQuantity } from './operands.js';
import type { QuantityValue } from './quantity.js';
import { toUnit } from './resolve.js';

/** A sum, or zero if it is no more than the rounding of its terms. So directions that mirror each other cancel. */
function sumOf(terms: readonly number[]): number {
  const total = terms.reduce((a, b) => a + b);
  const size = terms.reduce((a, b) => a + Math.abs(b), 0);
  return Math.abs(total) <= 4 * size * Number.EPSILON ? 0 : total;
}

/** The direction of the sum of unit vectors, in turns from -1/2 to 1/2. */
function directionOf(angles: readonly QuantityValue[]): number {
  const [y, x] = [sin, cos].map((part) => sumOf(angles.map((angle) => part(angle as never))));
  if (y === 0 && x === 0)
    throw new InvalidArgumentError('list', angles, 'directions that do not cancel, as 0° and 180° do');
  return Math.atan2(y, x) / (2 * Math.PI);
}

/**
 * The mean of directions, such as bearings or phases, as a float in the unit of the first. It lies from zero to below a
 * turn, or within half a turn of zero if an item is negative. An empty list is refused, and so are directions that cancel.
 *
 * @example
 * meanAngle([quantity(350, 'deg'), quantity(20, 'deg')]); // 5 deg, where mean gives 185 deg
 */
export function meanAngle<U extends string, E extends Dimension = never>(
  list: Iterable<Quantity<Matching<Angle, E>, U>>,
): Quantity<Angle, U>;
/** The same for angles of one kind, which the result keeps. */
export function meanAngle<K extends AnyKind & Dimension<`${string} (angle)`>, U extends string>(
  list: Iterable<Quantity<K, U>>,
): Quantity<K, U>;
export function meanAngle(list: Iterable<unknown>): unknown {
  const items = Array.from(checkList(list), (item) => toQuantity(item));
  if (items.length === 0) throw new InvalidArgumentError('list length', 0, 'at least one angle');
  const { unit } = items[0];
  for (const item of items) unit.conversionFrom(item.unit);
  const angles = items.map(bareQuantity);
  const direction = directionOf(angles);
  if (Number.isNaN(direction)) return unit.amount(new FastFloat(NaN));
  const bare = angles[0].unit;
  const turn = toUnit('rev').amount(1).toNumber(bare);
  const signed = items.some((item) => item.sign() < 0);
  const estimate = (direction < 0 && !signed ? direction + 1 : direction) * turn;
  // Measured again from a round number beside it, the mean of 10° and 30° is 20°, and not 19.999999999999996°.
  const pivot = bare.amount(estimate.toPrecision(12));
  const mean = pivot.toNumber() + directionOf(angles.map((angle) => angle.exact().minus(pivot))) * turn;
  return unit.amount(new FastFloat(mean >= turn ? 0 : mean));
}
