// Makes each rational in its one form (see fields.ts), and gives its terms back.
import { DivisionByZeroError } from '../errors.js';
import { MAX_DIGITS, tooManyDigits } from './arguments.js';
import { abs, gcd, gcdSmall, removeFactor } from './bigint.js';
import { nearestInteger, productError, TEN } from './double.js';
import { FastRational, MAX_DENOMINATOR } from './fields.js';
import type { RationalNumber } from './rational.js';

/** A numerator and a positive denominator. */
export type Terms = readonly [numerator: bigint, denominator: bigint];

/** `(high + low) / d - x`, correctly rounded, for a short numerator and an `x` within two ulps of the quotient. */
function tailOf(x: number, high: number, low: number, d: number): number {
  return (high - x * d + low - productError(x, d, x * d)) / d;
}

/** `n / d`, for a safe `n` and a denominator of the short form. */
export function fromFraction(n: number, d: number): RationalNumber {
  // Adding zero turns -0 into 0.
  const head = n / d + 0;
  return new FastRational(head, 0 - productError(head, d, n) / d, n, d);
}

/** `n / 10^scale`, for a safe `n` and a scale from 0 to 22. Shorter terms leave more room for arithmetic. */
export function fromDecimal(n: number, scale: number): RationalNumber {
  while (scale > 0 && Math.trunc(n / 10) * 10 === n) {
    n /= 10;
    scale -= 1;
  }
  return fromFraction(n, TEN[scale]);
}

/** The whole number nearest to `(head + rest) * d - high`. Ties go to even. */
function lackOf(head: number, rest: number, high: number, d: number): number {
  return nearestInteger(head * d - high + productError(head, d, head * d) + rest * d);
}

/** What `x.n` lacks of the numerator over `x.d`, for a short `x`: 0, unless that is past 2^53. */
export function lowOf(x: RationalNumber): number {
  return lackOf(x.head, x.tail, x.n, x.d);
}

/** The multiple of `1 / d` nearest to `head + rest`. It is for the caller to see that it is short and rounds to `head`. */
export function nearestMultiple(head: number, rest: number, d: number): RationalNumber {
  const high = 2 * Math.trunc((head * d) / 2);
  const low = lackOf(head, rest, high, d);
  return new FastRational(head, tailOf(head, high, low, d), high + low, d);
}

/** A value of the big form. `nearest` is its nearest double, or 0 if that is not known. */
export function fromBigTerms(terms: Terms, sign: number, nearest: number): RationalNumber {
  const x = new FastRational(sign, 0, nearest, NaN);
  // A short value has no such field, which makes its conversions 5% quicker.
  (x as { terms?: Terms }).terms = terms;
  return x;
}

/** `d` as a double if it is a denominator of the short form, and otherwise NaN. */
export function shortDenominator(d: bigint): number {
  return d <= MAX_DENOMINATOR || !(10n ** 22n % d) ? Number(d) : NaN;
}

let tooLarge: bigint | undefined;

/** Refuses a term of more than `MAX_DIGITS`. The bound takes milliseconds to build, so it waits for a long term. */
function checkDigits(n: bigint): void {
  if (Number(n) === Infinity && n >= (tooLarge ??= 10n ** BigInt(MAX_DIGITS))) throw tooManyDigits();
}

/** `n / d`, for terms that have no common factor and a positive `d`. */
export function fromCoprimeTerms(n: bigint, d: bigint): RationalNumber {
  const high = Number(n);
  const bottom = Math.abs(high) < 1e17 && shortDenominator(d);
  if (bottom) {
    const low = Math.abs(high) >= 2 ** 53 ? Number(n - BigInt(high)) : 0;
    const head = high / bottom + (low && tailOf(high / bottom, high, low, bottom));
    return new FastRational(head, tailOf(head, high, low, bottom), high, bottom);
  }
  checkDigits(abs(n));
  // A decimal of `MAX_DIGITS` places has the first denominator that is longer.
  checkDigits(d - 1n);
  return fromBigTerms([n, d], Math.sign(high), 0);
}

/** `n / d`, for any terms. */
export function fromTerms(n: bigint, d: bigint): RationalNumber {
  if (!d) throw new DivisionByZeroError(n);
  const divisor = d < 0n ? -gcd(n, d) : gcd(n, d);
  return fromCoprimeTerms(n / divisor, d / divisor);
}

/** `coefficient * 10^exponent`. Only twos and fives can cancel, so no gcd is needed. */
export function fromScaled(coefficient: bigint, exponent: number): RationalNumber {
  if (!coefficient) return fromFraction(0, 1);
  if (exponent > MAX_DIGITS) throw tooManyDigits();
  if (exponent >= 0) return fromCoprimeTerms(coefficient * 10n ** BigInt(exponent), 1n);
  let denominator = 1n;
  for (const prime of [2n, 5n]) {
    const [rest, count] = removeFactor(coefficient, prime);
    const surplus = count + exponent;
    if (surplus < -4 * MAX_DIGITS) throw tooManyDigits();
    coefficient = surplus > 0 ? rest * prime ** BigInt(surplus) : rest;
    if (surplus < 0) denominator *= prime ** BigInt(-surplus);
  }
  return fromCoprimeTerms(coefficient, denominator);
}

/** The numerator and denominator in lowest terms. */
export function termsOf(x: RationalNumber): Terms {
  if (x.terms) return x.terms;
  const { n, d } = x;
  if (Math.abs(n) + d >= 2 ** 53) {
    const [top, bottom] = [BigInt(n) + BigInt(lowOf(x)), BigInt(d)];
    const divisor = gcd(top, bottom);
    return [top / divisor, bottom / divisor];
  }
  const divisor = gcdSmall(Math.abs(n), d);
  return [BigInt(n / divisor), BigInt(d / divisor)];
}
