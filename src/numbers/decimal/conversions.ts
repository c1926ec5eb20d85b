import { InvalidArgumentError } from '../../core/errors.js';
import { MAX_DIGITS as MAX_RATIONAL_DIGITS, tooManyDigits } from '../../core/number/arguments.js';
import { fromScaled } from '../../core/number/canonical.js';
import { FixedPointNumber, type FixedPointOptions } from '../../core/number/fixed-point.js';
import { FloatNumber } from '../../core/number/float.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { ROUNDING } from '../../core/number/rounding.js';
import { checkSlips, isCount } from '../../core/options.js';
import { checkCount, NO_CONTEXT, readContext, readRounding, withDecimals, type DecimalRounding } from './context.js';
import { round } from './exact/round.js';
import { isFinite, magnitude, type Exact } from './exact/value.js';
import { DecimalFunctions } from './functions.js';
import { exactOf } from './read.js';
import { baseText, literalText, type DecimalBaseOptions } from './text/bases.js';
import {
  exponentialText,
  fixedText,
  localeText,
  plainText,
  shortText,
  significantText,
  toDouble,
} from './text/notation.js';

function rationalOf(x: Exact): RationalNumber {
  if (!isFinite(x)) throw new InvalidArgumentError('number', toDouble(x), 'a finite one');
  // Only twos or only fives cancel, so a denominator keeps at least 0.3 digits for each place.
  if (x.n && Math.max(Math.abs(magnitude(x)) - 1, -0.3 * x.e) > MAX_RATIONAL_DIGITS) throw tooManyDigits();
  return fromScaled(x.n, x.e);
}

/** The ways out of `Decimal`: to the other number types, and to text. */
export abstract class DecimalConversions<Self> extends DecimalFunctions<Self> {
  /** The nearest double. Beyond the range of doubles that is an infinity or zero. */
  toNumber(): number {
    return toDouble(exactOf(this));
  }

  /** The nearest float. */
  toFloatNumber(): FloatNumber {
    return new FloatNumber(this.toNumber());
  }

  /** The exact value. NaN, infinities and terms of over 100,000 digits are refused. */
  toRationalNumber(): RationalNumber {
    return rationalOf(exactOf(this));
  }

  /** The value rounded to fixed places, by default 2 and `halfExpand`. */
  toFixedPointNumber(options?: FixedPointOptions): FixedPointNumber {
    const { decimals, rounding } = new FixedPointNumber(0, options);
    return new FixedPointNumber(rationalOf(round(exactOf(this), withDecimals(decimals, rounding))), options);
  }

  /**
   * Every digit, with an exponent below 1e-6 and from 1e21, as JavaScript prints a number.
   *
   * In another `base` there is no exponent, and the size in `options` counts digits of that base. With no size, digits
   * that never end are rounded finely enough to tell this value from its neighbours at 34 digits.
   *
   * @example
   * new Decimal(255.5).toString(16); // 'ff.8'
   * new Decimal(0.1).toString(2, { decimals: 8 }); // '0.0001101'
   */
  toString(base = 10, options?: DecimalBaseOptions): string {
    if (base === 10 && options === undefined) return shortText(exactOf(this));
    return baseText(exactOf(this), base, readContext(options, this.context, 'alphabet'), options?.alphabet);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Text with no exponent, and with `decimals` places, by default as many as the value has. Never `-0`. */
  toFixed(decimals?: number, mode?: DecimalRounding): string {
    const rounding = readRounding(mode, this.context);
    if (decimals === undefined) return plainText(exactOf(this));
    return fixedText(exactOf(this), checkCount('decimals', decimals, 0), rounding);
  }

  /** Text with an exponent, and with `decimals` places, by default as many as the value needs. */
  toExponential(decimals?: number, mode?: DecimalRounding): string {
    const rounding = readRounding(mode, this.context);
    if (decimals === undefined) return exponentialText(exactOf(this));
    return significantText(exactOf(this), checkCount('decimals', decimals, 0) + 1, rounding, true);
  }

  /** Text of `precision` significant digits, with an exponent where `Number`'s `toPrecision` has one. */
  toPrecision(precision?: number, mode?: DecimalRounding): string {
    const rounding = readRounding(mode, this.context);
    if (precision === undefined) return this.toString();
    return significantText(exactOf(this), checkCount('precision', precision, 1), rounding, false);
  }

  /**
   * `0b`, `0o` or `0x` text, which the constructor reads. Given significant `digits`, it has a binary exponent.
   *
   * @example
   * new Decimal(255.5).toLiteral(16); // '0xff.8'
   * new Decimal(255.5).toLiteral(16, 3); // '0x1.ffp+7'
   */
  toLiteral(base: 2 | 8 | 16, digits?: number, mode?: DecimalRounding): string {
    const context = { ...this.context, rounding: readRounding(mode, this.context) };
    return literalText(exactOf(this), base, digits === undefined ? digits : checkCount('digits', digits, 1), context);
  }

  /** Text by `Intl.NumberFormat`, never through a double. `roundingMode` defaults to the mode of this `Decimal`. */
  override toLocaleString(locales?: string | readonly string[], options: Intl.NumberFormatOptions = {}): string {
    const { rounding } = this.context.rounding === 'unnecessary' ? NO_CONTEXT : this.context;
    const { roundingMode = rounding as 'halfEven', signDisplay = 'negative' } = checkSlips(options, {
      roundingMode: ROUNDING,
      maximumFractionDigits: [isCount, /^(decimals|dp|places)$/],
    });
    return localeText(exactOf(this), locales, { ...options, roundingMode, signDisplay });
  }
}
