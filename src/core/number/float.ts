import { asInstance, brand, fastConstructor, tagOf } from '../class-tags.js';
import { FixedPointNumber, type FixedPointOptions } from './fixed-point.js';
import { compareDoubles, compareNumbers, compareWithPrecision } from './order.js';
import { Arithmetic, methodOf, type ArithmeticOperator, type NumberLike } from './protocol.js';
import type { RationalNumber } from './rational.js';
import { isNumberObject, toRational } from './read.js';
import type { RoundingMode } from './rounding.js';

/** The double nearest to any operand. */
export function toDouble(x: NumberLike): number {
  if (typeof x === 'number') return x;
  if (x?.constructor === FloatNumber) return (x as FloatNumber).value;
  if (isNumberObject(x)) return x.toNumber();
  return isNonFiniteText(x) ? Number(x) : toRational(x).toNumber();
}

/** Whether `x` is the text that a float writes for NaN or an infinity. */
export function isNonFiniteText(x: unknown): boolean {
  return x === 'NaN' || x === 'Infinity' || x === '-Infinity';
}

/** An operand as the exact comparison takes it: NaN and infinities pass only as floats. */
function comparable(x: NumberLike): NumberLike {
  return typeof x === 'number' || isNonFiniteText(x) ? new FloatNumber(x) : x;
}

/**
 * An IEEE 754 double with the shared protocol, for simulations, where exact denominators would grow without end.
 * Immutable. It may be NaN or infinite, and dividing by zero gives an infinity.
 *
 * @example
 * new FloatNumber(0.1).plus(0.2).toNumber(); // 0.30000000000000004
 */
export class FloatNumber extends Arithmetic<NumberLike, FloatNumber> {
  /** Tells the number types apart. */
  declare readonly '~kind': 'float';
  /** @internal */
  declare readonly value: number;

  /** Takes the double nearest to `value`. */
  constructor(value: NumberLike) {
    super();
    return asInstance(this, new FastFloat(toDouble(value)));
  }

  /** Arithmetic by operator: `a.op('+', b)`. */
  op(operator: ArithmeticOperator, x: NumberLike): FloatNumber {
    return this[methodOf(operator)](x);
  }

  /** `this + x`. */
  plus(x: NumberLike): FloatNumber {
    return new FastFloat(this.value + toDouble(x));
  }

  /** `this - x`. */
  minus(x: NumberLike): FloatNumber {
    return new FastFloat(this.value - toDouble(x));
  }

  /** `this * x`. */
  multiplyBy(x: NumberLike): FloatNumber {
    return new FastFloat(this.value * toDouble(x));
  }

  /** `this / x`. */
  divideBy(x: NumberLike): FloatNumber {
    return new FastFloat(this.value / toDouble(x));
  }

  /** `this % x`. */
  mod(x: NumberLike): FloatNumber {
    return new FastFloat(this.value % toDouble(x));
  }

  /** `this ** exponent`. */
  pow(exponent: NumberLike): FloatNumber {
    return new FastFloat(this.value ** toDouble(exponent));
  }

  /** `-this`. */
  negate(): FloatNumber {
    return new FastFloat(-this.value);
  }

  /** The magnitude. */
  abs(): FloatNumber {
    return new FastFloat(Math.abs(this.value));
  }

  /** `1 / this`. */
  reciprocal(): FloatNumber {
    return new FastFloat(1 / this.value);
  }

  sign(): number {
    return compareDoubles(this.value, 0);
  }

  comparedTo(other: NumberLike): number {
    return typeof other === 'number' || tagOf(other) === 'float'
      ? compareDoubles(this.value, toDouble(other))
      : compareNumbers(this, comparable(other));
  }

  comparedToWithPrecision(other: NumberLike, precision?: NumberLike): number {
    return compareWithPrecision(this, comparable(other), precision);
  }

  /** Rounds the shortest decimal spelling, so 1.005 to two places is 1.01. NaN and infinities stay as they are. */
  round(decimals?: number, mode?: RoundingMode): FloatNumber {
    const finite = Number.isFinite(this.value);
    const rounded = toRational(finite ? this.value : 0).round(decimals, mode);
    return finite ? rounded.toFloatNumber() : this;
  }

  /** The double itself. */
  toNumber(): number {
    return this.value;
  }

  /** This very value. */
  toFloatNumber(): FloatNumber {
    return this;
  }

  /** The value of the shortest decimal spelling: 0.1 gives 1/10. NaN and infinities are refused. */
  toRationalNumber(): RationalNumber {
    return toRational(this.value);
  }

  /** The value rounded to fixed places, by default 2. */
  toFixedPointNumber(options?: FixedPointOptions): FixedPointNumber {
    return new FixedPointNumber(this.value, options);
  }

  /** Plain decimal text with exactly `decimals` places, as a database takes it. NaN and infinities are refused. */
  toFixed(decimals?: number, mode?: RoundingMode): string {
    return this.toRationalNumber().toFixed(decimals, mode);
  }

  /** The text that JavaScript gives the double. */
  toString(): string {
    return String(this.value);
  }

  /** The same text as `toString`, since JSON numbers have no NaN or infinities. */
  toJSON(): string {
    return this.toString();
  }
}

brand(FloatNumber, 'float');

/** @internal Takes a double as it is. */
export const FastFloat = fastConstructor(FloatNumber, function (value: number) {
  this.value = value;
});
