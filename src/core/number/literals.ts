// The exact value of a double or of numeric text.
import { InvalidArgumentError, ParseError } from '../errors.js';
import { MAX_DIGITS, tooManyDigits } from './arguments.js';
import { fromDecimal, fromFraction, fromScaled, fromTerms, nearestMultiple } from './canonical.js';
import { decimalScale, nearestInteger, TEN } from './double.js';
import type { RationalNumber } from './rational.js';

const NUMBER = /^\s*([+-]?)(?:(?:(\d+) +)?(\d+)\/(\d+)|(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?)\s*/i;

/** The longest finite decimal that a rational within the limit prints: 1/2^n has n places, and 2^n is 0.3n digits. */
const MAX_TEXT = 4.5 * MAX_DIGITS;

/** The decimal that a double spells. */
export function readDouble(x: number): RationalNumber {
  const hundredths = nearestInteger(x * 100);
  if (hundredths / 100 !== x || !(Math.abs(x) < 1e13)) return readLongDouble(x);
  return Number.isInteger(x) ? fromFraction(x, 1) : fromFraction(hundredths, 100);
}

/** The digits are those that `String` finds: at most 15, or else the nearest of 16 or 17 that rounds to `x`. */
function readLongDouble(x: number): RationalNumber {
  if (!Number.isFinite(x)) throw new InvalidArgumentError('number', x, 'a finite one');
  const places = decimalScale(x);
  if (places >= 0) return fromDecimal(nearestInteger(x * TEN[places]), places);
  for (let scale = ~places; scale > 0 && scale < 23; scale += 1) {
    const nearest = nearestMultiple(x, 0, TEN[scale]);
    // A double that is its own spelling, as a 32-bit float often is, has far shorter terms over a power of two.
    if (x + nearest.tail === x) return nearest.tail ? nearest : fromFraction(x * 2 ** scale, 2 ** scale);
  }
  return readText(String(x));
}

/** A decimal, a fraction or a mixed number. */
export function readText(text: string): RationalNumber {
  if (text.length > MAX_TEXT) throw tooManyDigits();
  const match = NUMBER.exec(text);
  if (match?.[0] !== text) {
    throw new ParseError(text, match?.[0].length ?? 0, 'expected a number such as 2.5, 1e-3, 1/3 or 1 1/2');
  }
  const [, sign, whole = '0', numerator, denominator, integer, places, exponent = '0'] = match;
  if (denominator) {
    if (Math.max(whole.length, numerator.length, denominator.length - 1) > MAX_DIGITS) throw tooManyDigits();
    const d = BigInt(denominator);
    return fromTerms(BigInt(sign + whole) * d + BigInt(sign + numerator), d);
  }
  const digits = sign + integer + places;
  const scale = places.length - Number(exponent);
  return digits.length <= 15 && scale >= 0 && scale <= 22
    ? fromDecimal(Number(digits), scale)
    : fromScaled(BigInt(digits), -scale);
}
