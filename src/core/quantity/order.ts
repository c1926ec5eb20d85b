import { InvalidArgumentError } from '../errors.js';
import { settle } from '../number/irrational.js';
import { compareDoubles, nonFinitePart } from '../number/order.js';
import type { NumberLike } from '../number/protocol.js';
import { convertForRounding } from '../unit/conversion.js';
import { isQuantity, toQuantity } from './operands.js';
import type { QuantityValue } from './quantity.js';
import { addendsOf, stepOf } from './sums.js';

/** -1, 0 or 1: the sign of the exact sum of some finite quantities. */
function signOfSum(...items: QuantityValue[]): number {
  const addends = addendsOf(...items);
  return addends[1] ? settle(addends, (n) => Math.sign(Number(n))) : addends[0][0].sign();
}

function areFinite(...values: QuantityValue[]): boolean {
  return values.every(({ amount }) => nonFinitePart(amount) === 0);
}

/** -1, 0 or 1 as `a` is below, equal to or above `b`, exactly. NaN if either is NaN. */
export function compareQuantities(a: QuantityValue, b: QuantityValue): number {
  const conversion = a.unit.conversionFrom(b.unit, a.unit);
  if (conversion.identity) return a.amount.comparedTo(b.amount);
  // Doubles settle it unless the two are close, or near the ends of their range.
  const x = a.amount.toNumber();
  const y = b.amount.toNumber();
  const ratio = conversion.offset ? NaN : (y * conversion.high) / x;
  if (Math.abs(ratio - 1) > 1e-14 && Math.abs(x) > 1e-99 && Math.abs(y) > 1e-99 && Math.abs(x * y) < 1e99)
    return ratio < 1 ? Math.sign(x) : -Math.sign(x);
  if (!areFinite(a, b)) return compareDoubles(nonFinitePart(a.amount), nonFinitePart(b.amount));
  // A float is converted as the decimal that it spells, so that both directions of a comparison see one value.
  return conversion.irrational
    ? signOfSum(a, b.negate())
    : a.amount.comparedTo(convertForRounding(b.amount, conversion, 0));
}

/** As `compareQuantities`, but 0 within `precision`: a quantity, or a number in the unit of `a`. */
export function compareQuantitiesWithPrecision(a: QuantityValue, b: QuantityValue, precision?: unknown): number {
  a.unit.conversionFrom(b.unit, a.unit);
  const given = isQuantity(precision)
    ? toQuantity(precision)
    : stepOf(a.unit).amount((precision === undefined ? 0 : precision) as NumberLike);
  stepOf(a.unit).linkFrom(given.unit);
  given.unit.linear('use a point as a precision');
  // A thousandth of a reading would depend on where its scale has zero, so points are measured from absolute zero.
  let bound = given.exact();
  if (bound.isNegative()) throw new InvalidArgumentError('precision', precision, 'zero or more');
  if (!areFinite(a, b)) return compareQuantities(a, b);
  const [x, y] = [a, b].map((side) => (side.unit.spec.scale ? side.exact().to('K') : side.exact()));
  if (precision === undefined) bound = (x.abs().greaterThan(y.abs()) ? x : y).abs().divideBy(1000);
  return signOfSum(x, y.negate(), bound.negate()) > 0 ? 1 : signOfSum(x, y.negate(), bound) < 0 ? -1 : 0;
}
