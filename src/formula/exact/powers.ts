// Powers, roots and logarithms of amounts. Each is exact where it is rational, and holds beyond the range of doubles.
import { abs, bitLength, log2 } from '../../core/number/bigint.js';
import { fromFraction, termsOf } from '../../core/number/canonical.js';
import { productError } from '../../core/number/double.js';
import { exactRoot } from '../../core/number/exact.js';
import { FastFloat } from '../../core/number/float.js';
import { root } from '../../core/number/irrational.js';
import type { Amount } from '../../core/number/protocol.js';
import type { RationalNumber } from '../../core/number/rational.js';

/** Whether an amount is a fraction. In a formula any other is a float, since fixed-point values enter as fractions. */
export function isExact(amount: Amount): amount is RationalNumber {
  return amount['~kind'] === 'rational';
}

/** Whether a double is far enough from the ends of the range to hold all its digits. */
function isInRange(x: number): boolean {
  return Math.abs(x) > 1e-300 && Math.abs(x) < 1e300;
}

/** The natural logarithm. Near 1 it is taken of the exact difference, which the nearest double would lose. */
export function logarithm(x: Amount): number {
  const near = x.toNumber();
  if (!isExact(x)) return Math.log(near);
  if (Math.abs(near - 1) < 0.01) return Math.log1p(x.minus(1).toNumber());
  if (!x.isPositive()) return x.isZero() ? -Infinity : NaN;
  return isInRange(near) ? Math.log(near) : (log2(x.numerator) - log2(x.denominator)) * Math.LN2;
}

/** The square root, as `root` gives it. That of a short fraction is found in doubles, in a tenth of the time. */
export function squareRoot(x: RationalNumber): Amount {
  // The root of n / d is that of n * d, over d.
  const square = x.n * x.d;
  if (!(square >= 0 && square < 2 ** 52)) return root(x, 2);
  if (Number.isInteger(Math.sqrt(square))) return fromFraction(Math.sqrt(square), x.d);
  // One step of Newton's method, from the 106 bits that a short fraction shows.
  const near = Math.sqrt(x.head);
  return new FastFloat(near + (x.tail - productError(near, near, x.head)) / (2 * near));
}

/** The root of a fraction that is not negative, if that root is rational. */
function rationalRoot(x: RationalNumber, degree: bigint): RationalNumber | undefined {
  const length = bitLength(x.numerator | x.denominator);
  // 0 and 1 are their own roots. No other term has one of a higher degree than its length.
  return length === 1 ? x : degree < length ? exactRoot(x, Number(degree)) : undefined;
}

/** A fraction above zero to a power that is irrational. The double of `x` would put its error in once for each factor. */
function floatPower(x: RationalNumber, exponent: number): Amount {
  const near = x.toNumber();
  return new FastFloat(
    isInRange(near) && Math.abs(exponent) < 700 ? near ** exponent : Math.exp(exponent * logarithm(x)),
  );
}

/** `x` to any power. As with `cbrt`, a negative fraction has its real root of an odd degree. */
export function power(x: Amount, exponent: Amount): Amount {
  if (!isExact(x)) return x.pow(exponent);
  if (!isExact(exponent)) return x.isPositive() ? floatPower(x, exponent.toNumber()) : x.pow(exponent);
  // The commonest powers are products, which for a short fraction need no bigint.
  const count = exponent.tail || exponent.terms ? NaN : exponent.head;
  if (count === 2) return x.multiplyBy(x);
  if (count === 3 && !x.terms) return x.multiplyBy(x).multiplyBy(x);
  const [times, degree] = termsOf(exponent);
  if (degree === 1n) return x.pow(exponent);
  if (x.isNegative())
    return degree % 2n ? power(x.abs(), exponent).multiplyBy(times % 2n ? -1 : 1) : new FastFloat(NaN);
  const exact = rationalRoot(x, degree);
  if (exact) return exact.pow(times);
  // The powers that units take are correctly rounded, as those of `pow` are.
  const isOfUnits = 12n % degree === 0n && abs(times) < 100n && !x.terms;
  return isOfUnits ? root(x.pow(times), Number(degree)) : floatPower(x, exponent.toNumber());
}
