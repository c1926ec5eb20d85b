import type { UnitText } from '../../../types/dimensions/expression.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { DimensionOfEither, UnitOrValue } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { QuantityOf, UnitLike, UnitOf } from '../../../types/values/unit-like.js';
import { UnitsError } from '../errors.js';
import type { NumberLike } from '../number/protocol.js';
import { isQuantity, toQuantity } from './operands.js';
import { toUnit } from './resolve.js';
import type { UnitValue } from './unit.js';

/**
 * An amount of a unit: a `Point` for `degC` and `degF`, otherwise a `Quantity`.
 *
 * The unit is a `Unit` or a strict, case-sensitive string of symbols, `*`, `/`, `^n`, parentheses and whole factors.
 * The compiler checks a literal string. The run time checks any other, and the result is then a plain `Quantity`.
 *
 * @example
 * quantity(100, 'km/h'); // 100 km/h
 * quantity('1/3', 'cup'); // 1/3 cup
 */
export function quantity<V extends UnitLike>(amount: NumberLike, unit: CheckedUnit<V>): QuantityOf<V>;
export function quantity(amount: NumberLike, unit: unknown): unknown {
  return toUnit(unit).amount(amount);
}

/**
 * The `Unit` for a strict unit string.
 *
 * @example
 * unit('km/h').dimension; // 'length/time'
 */
export function unit<V extends UnitLike>(text: CheckedUnit<V>): UnitOf<V>;
export function unit(text: unknown): unknown {
  return toUnit(text);
}

/** A unit, or that of a quantity. */
export function unitOf(like: unknown): UnitValue {
  return isQuantity(like) ? toQuantity(like).unit : toUnit(like);
}

/**
 * Whether `text` is a unit string that `like` (a unit or a quantity) converts to. If so, it makes quantities of that dimension.
 *
 * @example
 * if (isUnit(text, 'kg')) quantity(1, text); // a Quantity<Mass>
 */
export function isUnit<T, X extends UnitLike | Quantity | Point>(
  text: T & (string extends T ? unknown : never),
  like: UnitOrValue<X>,
): text is typeof text & string & UnitText<DimensionOfEither<X>['formula']>;
/**
 * Whether `text` is a valid unit string, and, given `like` (a unit or a quantity), one that `like` converts to.
 *
 * @example
 * isUnit('lb', 'kg'); // true
 * isUnit('L', 'kg'); // false
 */
export function isUnit<X extends UnitLike | Quantity | Point>(text: unknown, like?: UnitOrValue<X>): boolean;
export function isUnit(text: unknown, like?: unknown): boolean {
  const model = like === undefined ? undefined : unitOf(like);
  try {
    return typeof text === 'string' && (model ?? toUnit(text)).isEquivalentTo(text);
  } catch (error) {
    if (error instanceof UnitsError) return false;
    throw error;
  }
}
