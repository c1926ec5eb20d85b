import { asInstance, brand, fastConstructor, tagOf } from '../class-tags.js';
import { checkObject, checkSlips, PLACES } from '../options.js';
import { checkDecimals } from './arguments.js';
import { decimalText } from './decimal-text.js';
import { add, compare, divide, multiply, power, remainder as exactRemainder, round, roundFraction } from './exact.js';
import type { FloatNumber } from './float.js';
import { compareNumbers, compareWithPrecision } from './order.js';
import { Arithmetic, methodOf, type ArithmeticOperator, type NumberLike } from './protocol.js';
import type { RationalNumber } from './rational.js';
import { toRational } from './read.js';
import { checkRounding, ROUNDING, type RoundingMode } from './rounding.js';

/** How a `FixedPointNumber` rounds. */
export interface FixedPointOptions {
  /** The number of decimal places, from 0. The default is 2. */
  readonly decimals?: number;
  /** The default is `halfExpand`. */
  readonly rounding?: RoundingMode;
}

const OPTIONS = { decimals: PLACES, rounding: ROUNDING };

/**
 * Pass an empty object to fixed-point arithmetic, and it receives what rounding did.
 *
 * @example
 * const rest: Remainder = {};
 * new FixedPointNumber(20, { decimals: 2 }).divideBy(3, rest); // 6.67
 * // rest is { tail: 0.00666, rounded: 1, exact: -1/300 }
 */
export interface Remainder {
  /** What lies beyond the last place of the true value, cut three places further. */
  tail?: number;
  /** The last-place steps that rounding added to the truncated result. */
  rounded?: -1 | 0 | 1;
  /** The true value minus the result. */
  exact?: RationalNumber;
}

/**
 * A number with a set count of decimal places, which rounds after every operation. Immutable.
 *
 * @example
 * new FixedPointNumber(10, { decimals: 2 }).divideBy(3).toString(); // '3.33'
 */
export class FixedPointNumber extends Arithmetic<NumberLike, FixedPointNumber> {
  /** Tells the number types apart. */
  declare readonly '~kind': 'fixed';
  /** @internal */
  declare readonly value: RationalNumber;
  /** The number of decimal places. */
  declare readonly decimals: number;
  /** The mode that every operation rounds with. */
  declare readonly rounding: RoundingMode;

  /** Rounds `value` to the given places. NaN and infinities are refused. */
  constructor(value: NumberLike, options: FixedPointOptions = {}) {
    super();
    const { decimals = 2, rounding = 'halfExpand' } = checkSlips(options, OPTIONS);
    const rounded = round(toRational(value), checkDecimals(decimals, false), checkRounding(rounding));
    return asInstance(this, new Rounded(rounded, decimals, rounding));
  }

  /** @internal `exact` in the format of this number. */
  fit(exact: RationalNumber, remainder?: Remainder): FixedPointNumber {
    const result = round(exact, this.decimals, this.rounding);
    if (remainder !== undefined) report(remainder, exact, result, this.decimals);
    return new Rounded(result, this.decimals, this.rounding);
  }

  /** Arithmetic by operator: `a.op('/', 3, remainder)`. */
  op(operator: ArithmeticOperator, x: NumberLike, remainder?: Remainder): FixedPointNumber {
    return this[methodOf(operator)](x, remainder);
  }

  /** `this + x`, rounded. */
  plus(x: NumberLike, remainder?: Remainder): FixedPointNumber {
    return this.fit(add(this.value, operand(x), 1), remainder);
  }

  /** `this - x`, rounded. */
  minus(x: NumberLike, remainder?: Remainder): FixedPointNumber {
    return this.fit(add(this.value, operand(x), -1), remainder);
  }

  /** `this * x`, rounded. */
  multiplyBy(x: NumberLike, remainder?: Remainder): FixedPointNumber {
    const { value, decimals, rounding } = this;
    const by = operand(x);
    // Rounding the terms spares building the exact product, and a third of the time.
    const rounded = remainder === undefined && roundFraction(value.n * by.n, value.d * by.d, decimals, rounding);
    return rounded ? new Rounded(rounded, decimals, rounding) : this.fit(multiply(value, by), remainder);
  }

  /** `this / x`, rounded. Zero throws `DivisionByZeroError`. */
  divideBy(x: NumberLike, remainder?: Remainder): FixedPointNumber {
    return this.fit(divide(this.value, operand(x)), remainder);
  }

  /** The remainder of `this / x`, rounded. As with `%`, it has the sign of `this`. */
  mod(x: NumberLike): FixedPointNumber {
    return this.fit(exactRemainder(this.value, operand(x)));
  }

  /** `this` to a whole power, rounded once. */
  pow(exponent: NumberLike): FixedPointNumber {
    return this.fit(power(this.value, operand(exponent)));
  }

  /** `-this`. */
  negate(): FixedPointNumber {
    return this.fit(this.value.negate());
  }

  /** The magnitude. */
  abs(): FixedPointNumber {
    return this.fit(this.value.abs());
  }

  /** `1 / this`, rounded. */
  reciprocal(): FixedPointNumber {
    return this.fit(this.value.reciprocal());
  }

  sign(): number {
    return this.value.sign();
  }

  comparedTo(other: NumberLike): number {
    return compareNumbers(this.value, other);
  }

  comparedToWithPrecision(other: NumberLike, precision?: NumberLike): number {
    return compareWithPrecision(this.value, other, precision);
  }

  /** Rounds to `decimals` places, by default with this number's own mode. The result keeps this number's format. */
  round(decimals = 0, mode: RoundingMode = this.rounding): FixedPointNumber {
    return this.fit(this.value.round(decimals, mode));
  }

  /** The nearest double. */
  toNumber(): number {
    return this.value.toNumber();
  }

  /** The nearest float. */
  toFloatNumber(): FloatNumber {
    return this.value.toFloatNumber();
  }

  /** The exact value. */
  toRationalNumber(): RationalNumber {
    return this.value;
  }

  /** The value in another format, by default 2 places and `halfExpand`. */
  toFixedPointNumber(options?: FixedPointOptions): FixedPointNumber {
    return new FixedPointNumber(this.value, options);
  }

  /** Plain decimal text with exactly `decimals` places, as a database takes it. The default mode is this number's own. */
  toFixed(decimals = 0, mode: RoundingMode = this.rounding): string {
    return this.value.toFixed(decimals, mode);
  }

  /** The value with all its places: `1.50`. */
  toString(): string {
    return decimalText(this.value, this.decimals) as string;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

brand(FixedPointNumber, 'fixed');

const Rounded = fastConstructor(
  FixedPointNumber,
  function (value: RationalNumber, decimals: number, rounding: RoundingMode) {
    this.value = value;
    this.decimals = decimals;
    this.rounding = rounding;
  },
);

/** `toRational`, with a short cut for the commonest operand. */
function operand(x: NumberLike): RationalNumber {
  return x?.constructor === FixedPointNumber ? (x as FixedPointNumber).value : toRational(x);
}

function report(remainder: Remainder, exact: RationalNumber, result: RationalNumber, decimals: number): void {
  // `map` passes an index here, and a stray value of ours must not be written to.
  if (typeof remainder === 'number' || tagOf(remainder)) return;
  const truncated = round(exact, decimals, 'trunc');
  checkObject('remainder', remainder).tail = round(add(exact, truncated, -1), decimals + 3, 'trunc').toNumber();
  remainder.rounded = compare(result, truncated) as -1 | 0 | 1;
  remainder.exact = add(exact, result, -1);
}
