import {
  InvalidArgumentError,
  Quantity,
  RationalNumber,
  type AnyKind,
  type Dimension,
  type Kinded,
  type NumberLike,
} from '../../index.js';
import { checkOptions } from '../arguments.js';
import { apportion } from './apportion.js';
import { splitMoney } from './currency.js';
import { gridOf, onGrid, wholeSteps } from './rounding.js';
import type { OnlyMoney, Rounded } from './types.js';

/** How `allocate` divides. */
export interface AllocateOptions {
  /** Every share is a multiple of this amount. The default is one minor unit. */
  readonly step?: NumberLike;
}

function readRatios(ratios: readonly (NumberLike | Quantity)[]): RationalNumber[] {
  if (!Array.isArray(ratios)) throw new InvalidArgumentError('ratios', ratios, 'an array, such as [1, 1, 1]');
  const [first] = ratios;
  return Array.from(ratios, (ratio) => {
    if (ratio instanceof Quantity !== first instanceof Quantity) {
      throw new InvalidArgumentError('ratio', ratio, 'all numbers or all quantities');
    }
    // Scaling by one refuses a temperature point, which has no ratio to another.
    const weight: RationalNumber =
      ratio instanceof Quantity ? ratio.multiplyBy(1).toRationalNumber(first.unit) : new RationalNumber(ratio);
    if (weight.isNegative()) throw new InvalidArgumentError('ratio', ratio, 'zero or more');
    return weight;
  });
}

/**
 * Splits money into shares that add up to it exactly. Each share is rounded towards zero, and the minor units left over
 * go to the largest remainders, the earlier share first among equals. A ratio of zero gets nothing, and a negative
 * total splits as its magnitude does. The total is a whole count of minor units: round it first.
 *
 * The ratios are numbers, or quantities of one dimension, such as the masses of parcels.
 *
 * @example
 * allocate(money(10, 'USD'), [1, 1, 1]); // 3.34 USD, 3.33 USD, 3.33 USD
 */
export function allocate<D extends Dimension, W extends Dimension = Dimension, K extends AnyKind = AnyKind>(
  total: Kinded<K, Quantity<D>> & OnlyMoney<D>,
  ratios: readonly NumberLike[] | readonly Quantity<W>[],
  options?: AllocateOptions,
): Rounded<D, K>[];
export function allocate(
  total: Quantity,
  ratios: readonly (NumberLike | Quantity)[],
  options: AllocateOptions = {},
): Quantity[] {
  const [unit, amount] = splitMoney(total);
  const grid = gridOf(unit, checkOptions(options, ['step']).step);
  const steps = wholeSteps(unit, grid, amount, 'round it first, with roundMoney');
  const weights = readRatios(ratios);
  if (weights.every((weight) => weight.isZero())) {
    throw new InvalidArgumentError('sum of ratios', 0, 'at least one ratio above zero');
  }
  const sign = steps < 0n ? -1n : 1n;
  return apportion(sign * steps, weights).map((count) => onGrid(unit, grid, sign * count));
}
