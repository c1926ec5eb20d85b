// Making the inputs of a calculation with uncertainty.
import type { Dimensionless } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { ScaleSymbol } from '../../../types/dimensions/lookup.js';
import type { Given, Matching } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import type { NumberLike } from '../../core/number/protocol.js';
import { checkNames } from '../../core/options.js';
import { ofKindOf } from '../../core/quantity/kinds.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { inputNode } from './sources.js';
import type { Uncertain, UncertainOptions } from './types.js';
import { UncertainValue } from './uncertain.js';

function quantityOrNumber(given: unknown): QuantityValue {
  return isQuantity(given) ? toQuantity(given) : toUnit('1').amount(given as NumberLike);
}

function isRatio({ dimension, symbol }: UnitValue): boolean {
  return dimension === '1' && symbol !== '1';
}

/** Whether an uncertainty is a share of the value. As `parseMeasure` has it, 50 % ± 2 % is from 48 % to 52 %. */
function isShare(value: UnitValue, spread: UnitValue): boolean {
  return isRatio(spread) && (!isRatio(value) || (spread.symbol === '%' && value.symbol !== '%'));
}

/** A new independent input. `spread` is a difference of the dimension of `value`, with its kind or with none. */
export function makeInput(value: QuantityValue, spread: QuantityValue, name?: string): UncertainValue {
  if (nonFinitePart(value.amount) !== 0) throw new InvalidArgumentError('value', value, 'a finite one');
  spread.unit.linear('use a point as an uncertainty');
  const step = stepOf(value.unit);
  const kinded = ofKindOf(step, spread);
  step.linkFrom(kinded.unit);
  const given = kinded.to(step);
  const uncertainty = given.toNumber();
  if (given.isNegative()) throw new InvalidArgumentError('uncertainty', spread, 'zero or more');
  if (!Number.isFinite(uncertainty) || (uncertainty === 0 && !given.isZero()))
    throw new InvalidArgumentError('uncertainty', spread, 'one within the range of a float');
  return new UncertainValue(value, inputNode({ name, uncertainty }), given);
}

/**
 * An independent input with a standard uncertainty. A percentage is a share of the value, unless that is in `%` too.
 *
 * @example
 * uncertain(quantity(5, 'm'), quantity(20, 'cm')); // 5.00 ± 0.20 m
 * uncertain(quantity(10, 'kohm'), quantity(5, '%')); // 10.00 ± 0.50 kohm
 */
export function uncertain<D extends Dimension, U extends string, E extends Dimension = never>(
  value: Quantity<D, U>,
  standardUncertainty: Quantity<Dimensionless> | Quantity<Matching<Given<D>, E>>,
  options?: UncertainOptions,
): Uncertain<D, U>;
/** The same for a temperature point, whose uncertainty is a difference. */
export function uncertain<U extends ScaleSymbol>(
  value: Point<U>,
  standardUncertainty: Quantity<DimensionOf<'K'>>,
  options?: UncertainOptions,
): Uncertain<DimensionOf<'K'>, U>;
/** The same for a pure number. */
export function uncertain(
  value: NumberLike,
  standardUncertainty: NumberLike | Quantity<Dimensionless>,
  options?: UncertainOptions,
): Uncertain<Dimensionless, '1'>;
export function uncertain(given: unknown, standardUncertainty: unknown, options: UncertainOptions = {}): unknown {
  const { name } = checkNames(options, ['name']);
  if (name !== undefined && typeof name !== 'string') throw new InvalidArgumentError('name', name, 'a string');
  const [value, spread] = [given, standardUncertainty].map(quantityOrNumber);
  if (!isShare(value.unit, spread.unit)) return makeInput(value, spread, name);
  value.unit.linear('take a share');
  if (spread.isNegative()) throw new InvalidArgumentError('uncertainty', spread, 'zero or more');
  return makeInput(value, value.exact().abs().multiplyBy(spread.toRationalNumber('1')), name);
}
