// Base-ten text, in the forms that `Number` has. Every value here has a `d` of 1.
import { InvalidArgumentError, LimitExceededError } from '../../../core/errors.js';
import { isIntlLocale, needIntl } from '../../../core/intl.js';
import { abs } from '../../../core/number/bigint.js';
import { decimalText } from '../../../core/number/decimal-text.js';
import { nearestDouble, TEN } from '../../../core/number/double.js';
import { toRational } from '../../../core/number/read.js';
import { withDecimals, withPrecision, type DecimalRounding } from '../context.js';
import { tenTo } from '../exact/digits.js';
import { round } from '../exact/round.js';
import { isFinite, isInteger, magnitude, signOf, trimmed, type Exact } from '../exact/value.js';
import { MAX_DIGITS, tooLong } from '../limits.js';
import { read } from '../read.js';

/** The nearest double. */
export function toDouble(x: Exact): number {
  const n = Number(x.n);
  if (Number.isSafeInteger(n) && Math.abs(x.e) < TEN.length) return x.e < 0 ? n / TEN[-x.e] : n * TEN[x.e];
  const first = magnitude(x);
  if (!(Math.abs(first) < 400)) return signOf(x) * (first < 0 ? 0 : Infinity);
  return nearestDouble(x.n * tenTo(Math.max(x.e, 0)), tenTo(Math.max(-x.e, 0)));
}

/** `x` without an exponent, and with at least `places` places. */
export function plainText(x: Exact, places = 0): string {
  if (!isFinite(x)) return String(toDouble(x));
  if (x.n && Math.abs(magnitude(x)) >= MAX_DIGITS) throw tooLong(' Use toString() or toExponential().');
  const scale = Math.max(-x.e, 0);
  const digits = `${abs(x.n)}${'0'.repeat(Math.max(x.e, 0))}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).padEnd(places, '0');
  return (x.n < 0n ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** `x` with one digit before the point, and at least `places` after it. */
export function exponentialText(x: Exact, places = 0): string {
  if (!isFinite(x)) return plainText(x);
  const first = x.n ? magnitude(x) : 0;
  return `${plainText({ ...x, e: x.e - first }, places)}e${first < 0 ? '' : '+'}${first}`;
}

/** As JavaScript prints a number: with an exponent below 1e-6 and from 1e21. */
export function shortText(x: Exact): string {
  const first = x.n ? magnitude(x) : 0;
  return first < -6 || first > 20 ? exponentialText(x) : plainText(x);
}

export function fixedText(x: Exact, places: number, rounding: DecimalRounding): string {
  return plainText(trimmed(round(x, withDecimals(places, rounding))), places);
}

/** `x` rounded to `digits` significant digits, all of them shown. */
export function significantText(x: Exact, digits: number, rounding: DecimalRounding, exponential: boolean): string {
  const rounded = trimmed(round(x, withPrecision(digits, rounding)));
  const first = rounded.n ? magnitude(rounded) : 0;
  if (exponential || first < -6 || first >= digits) return exponentialText(rounded, digits - 1);
  return plainText(rounded, digits - 1 - first);
}

/** `x` through `Intl.NumberFormat`, which reads a numeric string exactly within the range of doubles. */
export function localeText(
  x: Exact,
  locales: string | readonly string[] | undefined,
  options: Intl.NumberFormatOptions,
): string {
  const NumberFormat = needIntl('NumberFormat');
  // Intl would walk anything that has a length.
  if (typeof locales === 'object' && !Array.isArray(locales) && !isIntlLocale(locales)) {
    throw new InvalidArgumentError('locale', locales, "a language tag such as 'en-US', or a list of them");
  }
  let format: Intl.NumberFormat;
  try {
    format = new NumberFormat(locales as string[], options);
  } catch (error) {
    throw new InvalidArgumentError('locale or options', locales, `what Intl takes (${(error as Error).message})`);
  }
  const { roundingIncrement, maximumFractionDigits = 0, roundingMode, style } = format.resolvedOptions();
  if (roundingIncrement > 1 && isFinite(x)) {
    // ICU rounds to an increment within 34 digits, and fails beyond.
    const step = toRational(`${roundingIncrement}e-${maximumFractionDigits + (style === 'percent' ? 2 : 0)}`);
    const rounded = toRational(shortText(x)).divideBy(step).round(0, roundingMode).multiplyBy(step);
    const places = { minimumFractionDigits: maximumFractionDigits, maximumFractionDigits };
    return localeText(read(decimalText(rounded) as string), locales, {
      ...options,
      ...places,
      roundingIncrement: 1,
    });
  }
  const rough = Math.abs(toDouble(x));
  if (!x.n || !isFinite(x) || (rough > 0 && rough < Infinity)) return format.format(shortText(x) as `${number}`);
  // Beyond that range it would print ∞ or 0. It takes a bigint of any size, and places round all tiny values alike.
  if (isInteger(x)) return format.format(BigInt(plainText(x)));
  const { notation, maximumSignificantDigits } = format.resolvedOptions();
  if (rough === 0 && notation === 'standard' && !maximumSignificantDigits) return format.format(signOf(x) * 1e-300);
  throw new LimitExceededError('The size of the exponent of a fraction for Intl', 308, ' Use toString() or toFixed().');
}
