// Arithmetic on rationals. Each operation tries doubles, and moves to bigint if a term would pass 2^53.
// These functions call no method, so they work in a bundle that lacks the class `RationalNumber`.
import { DivisionByZeroError, InvalidArgumentError } from '../errors.js';
import { MAX_DIGITS, tooManyDigits } from './arguments.js';
import { abs, bitLength, gcd, gcdSmall, integerRoot } from './bigint.js';
import { fromCoprimeTerms, fromFraction, fromScaled, fromTerms, termsOf, type Terms } from './canonical.js';
import { nearestDouble, TEN } from './double.js';
import { MAX_DENOMINATOR } from './fields.js';
import type { RationalNumber } from './rational.js';
import { divideRounded, divideRoundedSmall, type RoundingMode } from './rounding.js';

/** `a + sign * b`, where `sign` is 1 or -1. */
export function add(a: RationalNumber, b: RationalNumber, sign: number): RationalNumber {
  const ad = a.d;
  const bd = b.d;
  // Small terms are left to grow. A test for a shared factor is mispredicted there, and makes a sum take 40% longer.
  const shared = ad * bd < 1e4 ? 1 : sharedBy(ad, bd);
  const x = a.n * (bd / shared);
  const y = b.n * sign * (ad / shared);
  const d = ad * (bd / shared);
  return d <= MAX_DENOMINATOR && Math.abs(x) + Math.abs(y) < 2 ** 53
    ? fromFraction(x + y, d)
    : addTerms(a, sign < 0 ? negate(b) : b);
}

/** A factor of two denominators. Decimals keep the longer of theirs, and others take a gcd only once room is short. */
function sharedBy(ad: number, bd: number): number {
  if (Number.isInteger(ad / bd)) return bd;
  return Number.isInteger(bd / ad) ? ad : ad * bd > 1e11 && ad + bd < 2 ** 53 ? gcdSmall(ad, bd) : 1;
}

function addTerms(a: RationalNumber, b: RationalNumber): RationalNumber {
  // Knuth's order of steps (TAOCP 4.5.1) keeps a sum with one short operand linear in the length of the other.
  const [an, ad] = termsOf(a);
  const [bn, bd] = termsOf(b);
  const shared = gcd(ad, bd);
  const n = an * (bd / shared) + bn * (ad / shared);
  const divisor = gcd(n, shared);
  return fromCoprimeTerms(n / divisor, (ad / shared) * (bd / divisor));
}

/** `a * b`. */
export function multiply(a: RationalNumber, b: RationalNumber): RationalNumber {
  const n = a.n * b.n;
  const d = a.d * b.d;
  return d <= MAX_DENOMINATOR && Math.abs(n) < 2 ** 53
    ? fromFraction(n, d)
    : multiplyTerms(termsOf(a), termsOf(b), a === b);
}

/** The product of two pairs of lowest terms. A square has nothing to cancel, and its gcds would be the costly ones. */
export function multiplyTerms([an, ad]: Terms, [bn, bd]: Terms, square?: boolean): RationalNumber {
  const left = square ? 1n : gcd(an, bd);
  const right = square ? 1n : gcd(bn, ad);
  return fromCoprimeTerms((an / left) * (bn / right), (ad / right) * (bd / left));
}

/** `a / b`. */
export function divide(a: RationalNumber, b: RationalNumber): RationalNumber {
  if (b.head === 0) throw new DivisionByZeroError(a);
  const n = a.n * b.d;
  const d = Math.abs(b.n * a.d);
  const fits = d <= MAX_DENOMINATOR && Math.abs(n) < 2 ** 53;
  return fits ? fromFraction(b.head < 0 ? -n : n, d) : divideTerms(a, b);
}

function divideTerms(a: RationalNumber, b: RationalNumber): RationalNumber {
  const [bn, bd] = termsOf(b);
  return multiplyTerms(termsOf(a), [bn < 0n ? -bd : bd, abs(bn)]);
}

/** `-x`. */
export function negate(x: RationalNumber): RationalNumber {
  return multiply(x, fromFraction(-1, 1));
}

/** What is left of `a` after taking out `b` a whole number of times. It has the sign of `a`. */
export function remainder(a: RationalNumber, b: RationalNumber): RationalNumber {
  if (b.head === 0) throw new DivisionByZeroError(a);
  const [an, ad] = termsOf(a);
  const [bn, bd] = termsOf(b);
  return fromTerms((an * bd) % (bn * ad), ad * bd);
}

/** `x` to a whole power. A result past the limit is refused before it is computed. */
export function power(x: RationalNumber, exponent: RationalNumber): RationalNumber {
  const [count, root] = termsOf(exponent);
  if (root !== 1n) throw new InvalidArgumentError('exponent', exponent, 'a whole number, as the result must be exact');
  const [n, d] = termsOf(count < 0n ? divide(fromFraction(1, 1), x) : x);
  let times = abs(count);
  const bits = bitLength(abs(n) | d) - 1;
  // The powers of 0, 1 and -1 depend only on whether the exponent is zero, odd or even.
  if (bits === 0 && times > 2n) times = 2n - (times & 1n);
  if (bits * Number(times) > MAX_DIGITS * Math.log2(10)) throw tooManyDigits();
  return fromCoprimeTerms(n ** times, d ** times);
}

/** `x` to a whole power that is a JS number. */
export function toPower(x: RationalNumber, times: number): RationalNumber {
  return power(x, fromFraction(times, 1));
}

/** A root of `x`, if it is rational. For an even `degree`, `x` is not negative. */
export function exactRoot(x: RationalNumber, degree: number): RationalNumber | undefined {
  const [n, d] = termsOf(x);
  const [top, bottom] = [integerRoot(abs(n), degree), integerRoot(d, degree)];
  const exact = top ** BigInt(degree) === abs(n) && bottom ** BigInt(degree) === d;
  return exact ? fromCoprimeTerms(n < 0n ? -top : top, bottom) : undefined;
}

/** The double nearest to `x`. */
export function nearestOf(x: RationalNumber): number {
  return x.terms ? x.n || nearestDouble(...x.terms) : x.head;
}

/** `1/3`, or `2` for a whole number. */
export function fractionText(x: RationalNumber): string {
  const [n, d] = termsOf(x);
  return d === 1n ? `${n}` : `${n}/${d}`;
}

/** -1, 0 or 1 as `a` is below, equal to or above `b`. */
export function compare(a: RationalNumber, b: RationalNumber): number {
  if (!a.terms && !b.terms) return Math.sign(a.head - b.head || a.tail - b.tail);
  const [an, ad] = termsOf(a);
  const [bn, bd] = termsOf(b);
  return Math.sign(Number(an * bd - bn * ad));
}

/** `x` rounded to `decimals` places. The arguments have been checked. */
export function round(x: RationalNumber, decimals: number, mode: RoundingMode): RationalNumber {
  if (decimals < 15 && Number.isInteger(TEN[decimals] / x.d)) return x;
  return roundFraction(x.n, x.d, decimals, mode) ?? roundTerms(x, decimals, mode);
}

/** `n / d` rounded to `decimals` places, or `undefined` if the work does not fit doubles. */
export function roundFraction(n: number, d: number, decimals: number, mode: RoundingMode): RationalNumber | undefined {
  const step = TEN[decimals];
  const dropped = d / step;
  const decimal = Number.isInteger(dropped);
  const top = decimal ? n : n * step;
  return step + d < 2 ** 53 && Math.abs(top) < 2 ** 53
    ? fromFraction(divideRoundedSmall(top, decimal ? dropped : d, mode), step)
    : undefined;
}

function roundTerms(x: RationalNumber, decimals: number, mode: RoundingMode): RationalNumber {
  const [n, d] = termsOf(x);
  const shift = 10n ** BigInt(Math.abs(decimals));
  return fromScaled(decimals < 0 ? divideRounded(n, d * shift, mode) : divideRounded(n * shift, d, mode), -decimals);
}
