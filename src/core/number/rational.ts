import { asInstance, brand, tagOf } from '../class-tags.js';
import { checkDecimals } from './arguments.js';
import { termsOf, type Terms } from './canonical.js';
import { decimalText } from './decimal-text.js';
import { add, compare, divide, fractionText, multiply, nearestOf, negate, power, remainder, round } from './exact.js';
import { FastRational } from './fields.js';
import { FixedPointNumber, type FixedPointOptions } from './fixed-point.js';
import { FastFloat, type FloatNumber } from './float.js';
import { compareNumbers, compareWithPrecision } from './order.js';
import { Arithmetic, methodOf, type ArithmeticOperator, type NumberLike } from './protocol.js';
import { toRational } from './read.js';
import { recover } from './recover.js';
import { checkRounding, type RoundingMode } from './rounding.js';

/** What arithmetic on a `RationalNumber` gives for an operand of type `X`: a float if `X` is one. */
export type RationalResult<X> = X extends { readonly '~kind': infer Kind }
  ? Kind extends 'float'
    ? FloatNumber
    : RationalNumber
  : RationalNumber;

/**
 * An exact fraction of up to 100,000 digits above and below the line. Immutable.
 *
 * @example
 * new RationalNumber(0.1).plus(0.2).toString(); // '3/10'
 * new RationalNumber('1 1/2').divideBy(3).toNumber(); // 0.5
 */
export class RationalNumber extends Arithmetic<NumberLike, RationalNumber> {
  /** Tells the number types apart. */
  declare readonly '~kind': 'rational';
  /** @internal The fields are described in fields.ts. */
  declare readonly head: number;
  /** @internal */
  declare readonly tail: number;
  /** @internal */
  declare readonly terms?: Terms;

  /** Reads `value`, and divides it by `denominator` if there is one. NaN and infinities are refused. */
  constructor(
    value: NumberLike | { readonly numerator: NumberLike; readonly denominator: NumberLike },
    denominator?: NumberLike,
  ) {
    super();
    const isPair = typeof value === 'object' && value && !tagOf(value) && 'numerator' in value;
    const top = isPair ? divide(toRational(value.numerator), toRational(value.denominator)) : toRational(value);
    return asInstance(this, denominator === undefined ? top : divide(top, toRational(denominator)));
  }

  /**
   * @internal With `d`, the short form as a quotient of whole doubles, perhaps unreduced. Past 2^53, `n` is rounded
   * (see `lowOf`). In the big form `d` is NaN, and `n` is the nearest double if that is known, or else 0.
   */
  get n(): number {
    return recover(this).n;
  }

  /** @internal */
  get d(): number {
    return recover(this).d;
  }

  /** The numerator in lowest terms. It carries the sign. */
  get numerator(): bigint {
    return termsOf(this)[0];
  }

  /** The denominator in lowest terms. It is positive. */
  get denominator(): bigint {
    return termsOf(this)[1];
  }

  /** Arithmetic by operator: `a.op('+', b)`. */
  op<X extends NumberLike>(operator: ArithmeticOperator, x: X): RationalResult<X> {
    return this[methodOf(operator)](x);
  }

  /** `this + x`. */
  plus<X extends NumberLike>(x: X): RationalResult<X>;
  plus(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().plus(x) : add(this, operand(x), 1);
  }

  /** `this - x`. */
  minus<X extends NumberLike>(x: X): RationalResult<X>;
  minus(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().minus(x) : add(this, operand(x), -1);
  }

  /** `this * x`. */
  multiplyBy<X extends NumberLike>(x: X): RationalResult<X>;
  multiplyBy(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().multiplyBy(x) : multiply(this, operand(x));
  }

  /** `this / x`. An exact zero throws `DivisionByZeroError`. */
  divideBy<X extends NumberLike>(x: X): RationalResult<X>;
  divideBy(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().divideBy(x) : divide(this, operand(x));
  }

  /** The remainder of `this / x`. As with `%`, it has the sign of `this`. */
  mod<X extends NumberLike>(x: X): RationalResult<X>;
  mod(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().mod(x) : remainder(this, toRational(x));
  }

  /** `this` to a whole power, or to any power that is a `FloatNumber`. */
  pow<X extends NumberLike>(exponent: X): RationalResult<X>;
  pow(x: NumberLike): RationalNumber | FloatNumber {
    return tagOf(x) === 'float' ? this.toFloatNumber().pow(x) : power(this, toRational(x));
  }

  /** `-this`. */
  negate(): RationalNumber {
    return negate(this);
  }

  /** The magnitude. */
  abs(): RationalNumber {
    return this.head < 0 ? negate(this) : this;
  }

  /** `1 / this`. */
  reciprocal(): RationalNumber {
    return divide(toRational(1), this);
  }

  sign(): number {
    return Math.sign(this.head);
  }

  comparedTo(other: NumberLike): number {
    return tagOf(other) === 'rational' ? compare(this, toRational(other)) : compareNumbers(this, other);
  }

  comparedToWithPrecision(other: NumberLike, precision?: NumberLike): number {
    return compareWithPrecision(this, other, precision);
  }

  round(decimals = 0, mode: RoundingMode = 'halfExpand'): RationalNumber {
    return round(this, checkDecimals(decimals, true), checkRounding(mode));
  }

  /** The nearest double, however long the numerator and the denominator are. */
  toNumber(): number {
    return nearestOf(this);
  }

  /** The nearest float. */
  toFloatNumber(): FloatNumber {
    return new FastFloat(this.toNumber());
  }

  /** This very value. */
  toRationalNumber(): RationalNumber {
    return this;
  }

  /** The value rounded to fixed places, by default 2. */
  toFixedPointNumber(options?: FixedPointOptions): FixedPointNumber {
    return new FixedPointNumber(this, options);
  }

  /** Plain decimal text with exactly `decimals` places, as a database takes it. The default mode is `halfExpand`. */
  toFixed(decimals = 0, mode?: RoundingMode): string {
    return decimalText(this.round(checkDecimals(decimals, false), mode), decimals) as string;
  }

  /** `1/3`, or `2` for a whole number. */
  toString(): string {
    return fractionText(this);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

brand(RationalNumber, 'rational');
Object.setPrototypeOf(FastRational.prototype, RationalNumber.prototype).constructor = RationalNumber;

/** `toRational`, with a test of its own: V8 otherwise inlines the reading of doubles in place of the arithmetic, 15% slower. */
function operand(x: NumberLike): RationalNumber {
  return x?.constructor === RationalNumber ? (x as RationalNumber) : toRational(x);
}
