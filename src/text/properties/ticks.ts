import type { AnyKind, Dimension } from '../../../types/dimensions/dimension.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { Comparable, DimensionOfEither } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { Converted, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { bitLength } from '../../core/number/bigint.js';
import { nonFinitePart } from '../../core/number/order.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import { checkNames } from '../../core/options.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import { checkOptionsObject } from '../arguments.js';

/** The options of `ticks`. V is the type of `unit`, for ends of dimension D whose first is in `From`. */
export interface TicksOptions<
  V extends UnitLike = string,
  D extends Dimension = Dimension,
  From extends string = string,
> {
  /** The unit in which the ticks are round. The default is that of `low`. */
  readonly unit?: CheckedUnit<V, D, From>;
  /** About how many steps to take, from 1 to 1,000. The default is 5. */
  readonly count?: number;
}

const MAX_COUNT = 1000;

/** The steps of units that are not counted in tens. Below and above them, the steps are 1, 2 and 5 again. */
const STEPS: Readonly<Record<string, readonly number[]>> = {
  s: [1, 2, 5, 10, 15, 30, 60, 120, 300, 600],
  min: [0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440],
  h: [0.25, 0.5, 1, 2, 3, 6, 12, 24, 48],
  d: [0.25, 0.5, 1],
  mo: [1, 2, 3, 6, 12, 24, 60, 120],
  deg: [1, 2, 5, 10, 15, 30, 45, 90, 180, 360, 720],
  arcmin: [1, 2, 5, 10, 15, 30, 60],
  arcsec: [1, 2, 5, 10, 15, 30, 60],
};

/** A power of two within a factor of two of `x`, by its exponent. It serves beyond the range of doubles too. */
function bitsOf(x: RationalNumber): number {
  return bitLength(x.numerator) - bitLength(x.denominator);
}

/** The round steps around `wanted`. */
function listSteps({ spec, symbol }: UnitValue, wanted: RationalNumber): RationalNumber[] {
  const [atom, exponent] = spec.terms[0] ?? [];
  const known = atom && exponent === 1 && isCatalogued(atom);
  const around = (radix: number, middle: number): RationalNumber[] =>
    [-1, 0, 1].map((offset) => toRational(radix).pow(middle + offset));
  if (known && /^.i(B|bit)$/.test(atom.symbol)) return around(2, bitsOf(wanted));
  const tens = around(10, Math.floor(bitsOf(wanted) * Math.log10(2)));
  const decimal = tens.flatMap((power) => [1, 2, 5].map((times) => power.multiplyBy(times)));
  if (!known || !Object.hasOwn(STEPS, symbol)) return decimal;
  const own = STEPS[symbol];
  // A decimal step close beside the table's would win where the table's should: 0.2 h over a quarter.
  const beyond = decimal.filter((step) => step.lowerThan(own[0] / 1.5) || step.greaterThan(own[own.length - 1] * 1.5));
  return [...own.map(toRational), ...beyond];
}

/** The step that is nearest to `wanted` by ratio. */
function chooseStep(unit: UnitValue, wanted: RationalNumber): RationalNumber {
  const miss = (step: RationalNumber): number => Math.abs(Math.log(step.divideBy(wanted).toNumber()));
  return listSteps(unit, wanted).reduce((best, step) => (miss(step) < miss(best) ? step : best));
}

/**
 * Round quantities from `low` to `high` and within the two, for an axis or a slider. The step is 1, 2 or 5 times a power
 * of ten, or what suits the unit: 15 min, 6 h, 45°, 256 MiB. They descend if the ends do. A label needs all of a tick's
 * digits, and `Intl` keeps three places unless it is given `{ maximumSignificantDigits: 15 }`.
 *
 * @example
 * ticks(quantity(0, 'm'), quantity(10, 'km'), { unit: 'mi', count: 3 }); // 0 mi, 2 mi, 4 mi, 6 mi
 */
export function ticks<Q extends Quantity | Point, V extends UnitLike = never, E extends Dimension = never>(
  low: Q,
  high: Comparable<DimensionOfEither<Q>, E>,
  options?: TicksOptions<V, DimensionOfEither<Q>, Q['unit']['symbol']>,
): ([V] extends [never] ? Q : Converted<V, DimensionOfEither<Q>, Extract<DimensionOfEither<Q>, AnyKind>>)[];
export function ticks(low: unknown, high: unknown, options: { unit?: unknown; count?: number } = {}): unknown[] {
  const { unit: target, count = 5 } = checkNames(checkOptionsObject(options), ['unit', 'count']);
  if (typeof count !== 'number' || !(count >= 1 && count <= MAX_COUNT))
    throw new InvalidArgumentError('count', count, `a number from 1 to ${MAX_COUNT}`);
  const ends = [toQuantity(low), toQuantity(high)];
  const unit = ends[0].unit.toward(target ?? ends[0].unit);
  const direction = ends[0].comparedTo(ends[1]);
  const [least, most] = (direction > 0 ? ends.reverse() : ends).map((end) => {
    const { amount } = end.to(unit);
    if (nonFinitePart(amount) !== 0) throw new InvalidArgumentError('end', end, 'a finite quantity');
    return amount.toRationalNumber();
  });
  if (!least.lowerThan(most)) return [unit.amount(least)];
  const span = most.minus(least);
  let step = chooseStep(unit, span.divideBy(count));
  // A step longer than the span may miss it altogether.
  if (least.divideBy(step).ceil().multiplyBy(step).greaterThan(most)) step = chooseStep(unit, span.divideBy(2));
  const first = least.divideBy(step).ceil();
  const length = most.divideBy(step).floor().minus(first).toNumber() + 1;
  const marks = Array.from({ length }, (_, index) => unit.amount(first.plus(index).multiplyBy(step)));
  return direction > 0 ? marks.reverse() : marks;
}
