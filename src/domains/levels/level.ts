import {
  InvalidArgumentError,
  NonEquivalentUnitsComparisonError,
  quantity,
  RationalNumber,
  unit as toUnit,
  type Amount,
  type Dimension,
  type NumberLike,
  type Quantity,
  type Unit,
} from '../../index.js';
import { Ordered } from '../ordered.js';
import { amountIn, dB } from './gain.js';
import { add, CONTEXT, exp10, log10, times, toAmount, type Real } from './logarithm.js';
import { displayOf, isScale, referenceOf, SCALES, toScale, unitOf } from './scales.js';
import type { CheckedScale, Level, LevelJSON, LevelSymbol, Measured } from './types.js';

/** Whether a value is a level, made by any copy of the package. */
export function isLevel(value: unknown): value is LevelValue {
  // Data from outside may hold the mark, but no method.
  const level = value as Partial<LevelValue> | undefined;
  return level?.['~level'] === true && typeof level.to === 'function';
}

function checkLevel(value: unknown): LevelValue {
  if (!isLevel(value)) throw new InvalidArgumentError('level', value, "a level, such as level(20, 'dBm')");
  return value;
}

/** The decibels of a level on a scale. */
function decibelsOn(scale: LevelSymbol, { amount, scale: own, dimension }: LevelValue): Real {
  const unit = unitOf(scale);
  if (unit.dimension !== dimension) {
    throw new NonEquivalentUnitsComparisonError(
      { symbol: own, dimension },
      { symbol: scale, dimension: unit.dimension },
    );
  }
  if (own === scale) return amount.toRationalNumber();
  return add(amount.toRationalNumber(), times(log10(referenceOf(own, unit).divideBy(SCALES[scale][2])), 10));
}

function toQuantity({ amount, scale }: LevelValue, unit: Unit): Quantity {
  const raised = times(exp10(amount.toRationalNumber().divideBy(10)), referenceOf(scale, unit));
  if (SCALES[scale][1] === 1) return unit.amount(toAmount(raised, amount));
  if (!(raised instanceof RationalNumber)) return unit.amount(toAmount(raised.sqrt(CONTEXT)));
  const root = quantity(raised, '1').sqrt().amount;
  return unit.amount(root instanceof RationalNumber ? toAmount(root, amount) : root);
}

/** The class behind `Level`, which holds the types and the documentation. */
class LevelValue extends Ordered {
  constructor(
    readonly amount: Amount,
    readonly scale: LevelSymbol,
  ) {
    super();
    // This refuses NaN and the infinities.
    amount.toRationalNumber();
  }

  get '~level'(): true {
    return true;
  }

  /** With a tag, an error shows the value as text. */
  get '~kind'(): string {
    return 'level';
  }

  get dimension(): string {
    return unitOf(this.scale).dimension;
  }

  plus(gain: unknown): LevelValue {
    if (isLevel(gain)) throw new InvalidArgumentError('gain', String(gain), 'one in dB: to add levels, use powerSum');
    return new LevelValue(this.amount.plus(amountIn('gain', gain, dB)), this.scale);
  }

  minus(other: unknown): LevelValue | Quantity {
    if (!isLevel(other)) return new LevelValue(this.amount.minus(amountIn('gain', other, dB)), this.scale);
    const difference = add(this.amount.toRationalNumber(), decibelsOn(this.scale, other).negate());
    return dB.amount(toAmount(difference, this.amount, other.amount));
  }

  to(target: string): LevelValue | Quantity {
    if (!isScale(target)) return toQuantity(this, toUnit(target));
    return new LevelValue(toAmount(decibelsOn(target, this), this.amount), target);
  }

  comparedTo(other: unknown): number {
    return this.amount.toRationalNumber().comparedTo(decibelsOn(this.scale, checkLevel(other)));
  }

  equals(other: unknown): boolean {
    return isLevel(other) && other.dimension === this.dimension && this.comparedTo(other) === 0;
  }

  toNumber(scale: unknown): number {
    return decibelsOn(toScale(scale), this).toNumber();
  }

  override toString(): string {
    return `${this.toJSON().level} ${this.scale}`;
  }

  override toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return `${quantity(this.amount, '1').toLocaleString(locale, options)}\u00a0${displayOf(this.scale)}`;
  }

  toJSON(): LevelJSON {
    return { level: dB.amount(this.amount).toJSON().amount, scale: this.scale };
  }
}

/**
 * So many decibels on a scale.
 *
 * @example
 * level(20, 'dBm').to('mW'); // 100 mW
 */
export function level<S extends LevelSymbol>(amount: NumberLike, scale: S): Level<Measured<S>, S>;
export function level(amount: NumberLike, scale: unknown): unknown {
  return new LevelValue(dB.amount(amount).amount, toScale(scale));
}

/**
 * The level of a quantity, which must be above zero.
 *
 * @example
 * toLevel(quantity(10, 'V'), 'dBV'); // 20 dBV
 */
export function toLevel<D extends Dimension, S extends LevelSymbol>(
  value: Quantity<D>,
  scale: CheckedScale<S, D>,
): Level<Measured<S>, S>;
export function toLevel(value: Quantity, given: unknown): unknown {
  const scale = toScale(given);
  const [, power, reference] = SCALES[scale];
  const source = amountIn('value', value, unitOf(scale));
  const amount = value.exact().toRationalNumber(unitOf(scale));
  const ratio = amount.isPositive() ? amount.pow(power).divideBy(reference) : amount;
  return new LevelValue(toAmount(times(log10(ratio, 'value', value), 10), source), scale);
}

/**
 * The level of several unrelated sources together, on the scale of the first. An empty list is refused.
 *
 * @example
 * powerSum([level(60, 'dBSPL'), level(60, 'dBSPL')]); // 63.01029995663981 dBSPL
 */
export function powerSum<D extends Dimension, S extends string>(
  levels: readonly Level<D, S>[] | Iterable<Level<D, S>>,
): Level<D, S>;
export function powerSum(levels: Iterable<unknown>): unknown {
  if (typeof levels?.[Symbol.iterator] !== 'function') throw new InvalidArgumentError('list', levels, 'an iterable');
  const items = Array.from(levels, checkLevel);
  if (items.length === 0) throw new InvalidArgumentError('list length', 0, 'at least one level');
  const { scale } = items[0];
  const decibels = items.map((item) => decibelsOn(scale, item));
  // Measured from the highest, ten equal levels are exactly a decade.
  const highest = decibels.reduce((a, b) => (b.greaterThan(a) ? b : a));
  const ratios = decibels.map((each) => exp10(add(each, highest.negate()).toRationalNumber().divideBy(10)));
  const total = add(highest, times(log10(ratios.reduce(add)), 10));
  const exact = decibels.every((each) => each instanceof RationalNumber);
  return new LevelValue(exact ? toAmount(total, ...items.map(({ amount }) => amount)) : total.toFloatNumber(), scale);
}
