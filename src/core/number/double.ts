import { abs, bitLength } from './bigint.js';
import { divideRounded } from './rounding.js';

/** The powers of ten that a double holds exactly. */
export const TEN: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** The nearest whole number, ties to even, below 2^51. `Math.round` has a branch that random amounts mispredict. */
export function nearestInteger(x: number): number {
  return x + 6755399441055744 - 6755399441055744;
}

/**
 * A scale `k` such that the shortest decimal spelling of `x` is `nearestInteger(x * 10^k) / 10^k`, found with no string.
 * At most one decimal of 15 digits rounds to any double, so one that does is its spelling. If that takes more digits, or
 * more than 22 places, the result is negative: its `~` is then the first scale that was not tried.
 */
export function decimalScale(x: number): number {
  const size = Math.abs(x);
  if (size < 1e9 && nearestInteger(x * 1e6) / 1e6 === x) return 6;
  let scale = size < 1 ? 22 : 14;
  while (scale >= 0 && !(size * TEN[scale] < 1e15)) scale -= 1;
  return nearestInteger(x * TEN[scale]) / TEN[scale] === x ? scale : ~(scale + 1);
}

/** The double nearest to `n / d`, ties to even, subnormals included. `d` is positive. */
export function nearestDouble(n: bigint, d: bigint): number {
  if (!n) return 0;
  const size = abs(n);
  const exponent = bitLength(size) - bitLength(d);
  // The bits that this shift drops cannot change the comparison.
  const lastBit = Math.max(exponent - (size >> BigInt(exponent) < d ? 53 : 52), -1074);
  const digits = divideRounded(size << BigInt(Math.max(-lastBit, 0)), d << BigInt(Math.max(lastBit, 0)), 'halfEven');
  return (n < 0n ? -1 : 1) * Number(digits) * 2 ** lastBit;
}

/**
 * `a * b - product`, for the double `a * b`, or for the dividend of which `a` is the quotient by `b` (Dekker). Exact unless
 * a term overflows or underflows.
 */
export function productError(a: number, b: number, product: number): number {
  const aSplit = a * 134217729;
  const bSplit = b * 134217729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
