import { brand } from '../../core/class-tags.js';
import { InvalidArgumentError, UnitsError } from '../../core/errors.js';
import { checkDecimals } from '../../core/number/arguments.js';
import { methodOf, type ArithmeticOperator, type NumberLike } from '../../core/number/protocol.js';
import { checkObject } from '../../core/options.js';
import {
  checkCount,
  NO_CONTEXT,
  readContext,
  readRounding,
  withDecimals,
  withPrecision,
  type Context,
  type DecimalContext,
  type DecimalRounding,
} from './context.js';
import { DecimalConversions } from './conversions.js';
import { add, compareWithin, divide, divideToInteger, multiply, remainder } from './exact/arithmetic.js';
import { round, roundIfNeeded } from './exact/round.js';
import {
  absolute,
  compare,
  isFinite,
  isInteger,
  isNaN,
  isOdd,
  magnitude,
  negated,
  ONE,
  signOf,
  simplified,
  type Exact,
} from './exact/value.js';
import { randomFraction, randomInRange, type DecimalRandomOptions } from './random.js';
import { checked, exactOf, read } from './read.js';
import { exp } from './real/exponential.js';
import { quarterPi } from './real/trigonometry.js';
import { readBase, type DecimalBaseOptions } from './text/bases.js';

/**
 * A decimal of up to a million digits and any practical exponent, with NaN and infinities. Immutable.
 *
 * Operands are read exactly, and each result is rounded once, correctly. Without a context, `plus`, `minus`,
 * `multiplyBy`, `mod` and `divideToInteger` are exact, and the rest give 34 digits, ties to even.
 *
 * @example
 * new Decimal(0.1).plus(0.2).toString(); // '0.3'
 * new Decimal(2).sqrt({ precision: 10 }).toString(); // '1.414213562'
 */
export class Decimal extends DecimalConversions<Decimal> {
  /** Tells the number types apart. */
  declare readonly '~kind': 'decimal';

  /**
   * Reads any number, `'NaN'`, `'Infinity'`, or `0x`, `0o` and `0b` text with places and a `p` exponent.
   * It rounds only if given a `context`, or a fraction such as 1/3 whose decimal does not end.
   */
  constructor(value: NumberLike, context?: DecimalContext) {
    super();
    store(this, settle(read(value), context, this.context));
  }

  /**
   * A constructor whose values use `context` in every operation, and pass it on to their results.
   *
   * @example
   * const Cents = Decimal.with({ decimals: 2, rounding: 'halfExpand' });
   * new Cents(10).divideBy(3).toString(); // '3.33'
   */
  static with(context: DecimalContext): typeof Decimal {
    const value = readContext(checkObject('context', context), prototypeOf(this).context);
    const type = class extends (prototypeOf(this).constructor as typeof Decimal) {};
    Object.defineProperty(type.prototype, 'context', { value });
    return Object.defineProperty(type, 'name', { value: 'Decimal' });
  }

  /** Whether the constructor accepts `value`. */
  static isValid(value: unknown): boolean {
    try {
      read(value);
      return true;
    } catch (error) {
      if (error instanceof UnitsError) return false;
      throw error;
    }
  }

  /**
   * Reads digits in a base from 2 to 36, or up to the length of `options.alphabet`. It rounds as the constructor does.
   *
   * @example
   * Decimal.fromBase('zz.9', 36); // 1295.25
   */
  static fromBase(text: string, base: number, options?: DecimalBaseOptions): Decimal {
    const model = prototypeOf(this);
    const context = readContext(options, model.context, 'alphabet');
    const exact = simplified(readBase(text, base, options?.alphabet));
    const rounds = (options?.precision ?? options?.decimals ?? options?.rounding) !== undefined;
    return model.derive(rounds || exact.d !== 1n ? roundIfNeeded(exact, context) : exact);
  }

  /** π. */
  static pi(context?: DecimalContext): Decimal {
    const model = prototypeOf(this);
    return model.derive(quarterPi(4, readContext(context, model.context)));
  }

  /** Euler's number. */
  static e(context?: DecimalContext): Decimal {
    const model = prototypeOf(this);
    return model.derive(exp(ONE, readContext(context, model.context)));
  }

  /** A value from 0 up to but not including 1, with as many places as the context has digits. All are equally likely. */
  static random(options?: DecimalRandomOptions): Decimal {
    const model = prototypeOf(this);
    return model.derive(randomFraction(readContext(options, model.context, 'source'), options?.source));
  }

  /**
   * A value between two bounds, both included, in steps of the last place of the context. All are equally likely.
   *
   * @example
   * Decimal.randomBetween(0, 9, { decimals: 2 }); // such as 3.14
   */
  static randomBetween(low: NumberLike, high: NumberLike, options?: DecimalRandomOptions): Decimal {
    const model = prototypeOf(this);
    return model.derive(randomInRange(low, high, readContext(options, model.context, 'source'), options?.source));
  }

  /** The least of one or more numbers. NaN if any is NaN. */
  static min(...values: NumberLike[]): Decimal {
    return extreme(prototypeOf(this), values, -1);
  }

  /** The greatest of one or more numbers. NaN if any is NaN. */
  static max(...values: NumberLike[]): Decimal {
    return extreme(prototypeOf(this), values, 1);
  }

  /** @internal */
  derive(x: Exact): Decimal {
    // A static method calls this on the prototype itself.
    return store(Object.create(this.constructor.prototype), x);
  }

  /** Arithmetic by operator: `a.op('/', 3, context)`. */
  op(operator: ArithmeticOperator, x: NumberLike, context?: DecimalContext): Decimal {
    return this[methodOf(operator)](x, context);
  }

  /** `this + x`. */
  plus(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(add, x, context);
  }

  /** `this - x`. */
  minus(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(subtract, x, context);
  }

  /** `this * x`. */
  multiplyBy(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(multiply, x, context);
  }

  /** `this / x`. Dividing by zero gives an infinity, or NaN for `0 / 0`. */
  divideBy(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(divide, x, context);
  }

  /** The whole part of `this / x`. */
  divideToInteger(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(divideToInteger, x, context);
  }

  /** The remainder of `this / x`. As with `%`, it has the sign of `this`. */
  mod(x: NumberLike, context?: DecimalContext): Decimal {
    return this.binary(remainder, x, context);
  }

  /** `1 / this`. */
  reciprocal(context?: DecimalContext): Decimal {
    return this.unary((x, rounding) => divide(ONE, x, rounding), context);
  }

  /** `-this`, rounded only if given a context. There is no negative zero. */
  negate(context?: DecimalContext): Decimal {
    return this.derive(settle(negated(exactOf(this)), context, this.context));
  }

  /** The magnitude, rounded only if given a context. */
  abs(context?: DecimalContext): Decimal {
    return this.derive(settle(absolute(exactOf(this)), context, this.context));
  }

  /** Rounds to `decimals` places, by default none and ties to even. Negative places round to tens, hundreds and so on. */
  round(decimals = 0, mode?: DecimalRounding): Decimal {
    const context = withDecimals(checkDecimals(decimals, true), readRounding(mode, this.context));
    return this.derive(round(exactOf(this), context));
  }

  /** Rounds to `precision` significant digits. */
  roundToPrecision(precision: number, mode?: DecimalRounding): Decimal {
    const context = withPrecision(checkCount('precision', precision, 1), readRounding(mode, this.context));
    return this.derive(round(exactOf(this), context));
  }

  sign(): number {
    return signOf(exactOf(this));
  }

  comparedTo(other: NumberLike): number {
    return compare(exactOf(this), read(other));
  }

  comparedToWithPrecision(other: NumberLike, precision?: NumberLike): number {
    return compareWithin(exactOf(this), read(other), precision === undefined ? undefined : read(precision), precision);
  }

  /** Whether the value is NaN. */
  isNaN(): boolean {
    return isNaN(exactOf(this));
  }

  /** Whether the value is neither NaN nor infinite. */
  isFinite(): boolean {
    return isFinite(exactOf(this));
  }

  /** Whether the value is a whole number. */
  isInteger(): boolean {
    return isInteger(exactOf(this));
  }

  /** Whether the value is an even whole number. */
  isEven(): boolean {
    return this.isInteger() && !this.isOdd();
  }

  /** Whether the value is an odd whole number. */
  isOdd(): boolean {
    return isOdd(exactOf(this));
  }

  /** The count of digits after the point, not counting zeros at the end. NaN if the value is not finite. */
  decimalPlaces(): number {
    return this.isFinite() ? Math.max(-this.exponent, 0) : NaN;
  }

  /** The count of digits from the first to the last that is not zero; 1 for zero. NaN if the value is not finite. */
  significantDigits(): number {
    return this.isZero() ? 1 : magnitude(exactOf(this)) - this.exponent + 1;
  }
}

brand(Decimal, 'decimal');
Object.defineProperty(Decimal.prototype, 'context', { value: NO_CONTEXT });

function store(target: Decimal, x: Exact): Decimal {
  const { n, e } = checked(x);
  const fields = target as { coefficient: bigint; exponent: number };
  fields.coefficient = n;
  // Adding zero turns -0 into 0.
  fields.exponent = e + 0;
  return target;
}

/** The prototype that a static method makes values of. One passed as a callback has no class, and means `Decimal`. */
function prototypeOf(type: typeof Decimal | undefined): Decimal {
  return type?.prototype?.['~kind'] === 'decimal' ? type.prototype : Decimal.prototype;
}

/** `x` as it is, unless a context is given or its decimal does not end. */
function settle(x: Exact, given: DecimalContext | undefined, inherited: Context): Exact {
  return given === undefined && x.d === 1n ? x : roundIfNeeded(x, readContext(given, inherited));
}

function subtract(a: Exact, b: Exact, context: Context): Exact {
  return add(a, negated(b), context);
}

function extreme(model: Decimal, values: NumberLike[], side: number): Decimal {
  if (values.length === 0) throw new InvalidArgumentError('count of numbers', 0, 'at least one');
  const best = values.map(read).reduce((kept, x) => (isNaN(x) || compare(x, kept) === side ? x : kept));
  return model.derive(settle(best, undefined, model.context));
}
