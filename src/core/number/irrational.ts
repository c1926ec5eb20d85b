// Results that may be irrational: roots, and multiples of π. Each is exact where it can be, or else correctly rounded.
import { InvalidArgumentError, LimitExceededError } from '../errors.js';
import { abs, bitLength, integerRoot } from './bigint.js';
import { fromScaled, termsOf, type Terms } from './canonical.js';
import { nearestDouble } from './double.js';
import { exactRoot } from './exact.js';
import { FastFloat, type FloatNumber } from './float.js';
import type { RationalNumber } from './rational.js';
import { divideRounded } from './rounding.js';

const MAX_PI_BITS = 32768;

/** A root of `x`: a rational if there is one, or else the nearest float. */
export function root(x: RationalNumber, degree: number): RationalNumber | FloatNumber {
  if (x.isNegative() && degree % 2 === 0) throw new InvalidArgumentError('square root', x, 'zero or more');
  const exact = exactRoot(x, degree);
  if (exact) return exact;
  const [n, d] = termsOf(x);
  const [sign, size, k] = [n < 0n ? -1n : 1n, abs(n), BigInt(degree)];
  // The root lies strictly between two integers of 64 bits or more, so the point halfway rounds as it does.
  const shift = BigInt(64 + Math.max(Math.ceil((bitLength(d) - bitLength(size)) / degree), 0));
  const below = integerRoot((size << (shift * k)) / d, degree);
  return new FastFloat(nearestDouble(sign * (2n * below + 1n), 2n << shift));
}

/** `atan(1/x) * 2^bits`, out by at most two for each term of the series. */
function inverseArctangent(x: bigint, bits: bigint): bigint {
  let total = 0n;
  for (let term = (1n << bits) / x, k = 1n; term; term /= -x * x, k += 2n) total += term / k;
  return total;
}

let piBits = 0n;
let piDigits = 0n;

/** `π * 2^bits` to within 2, by Machin's formula with 32 guard bits. */
function scaledPi(bits: bigint): bigint {
  if (bits > piBits) {
    piBits = bits;
    piDigits = (16n * inverseArctangent(5n, bits + 32n) - 4n * inverseArctangent(239n, bits + 32n)) >> 32n;
  }
  return piDigits >> (piBits - bits);
}

/** A bound on `π^k * 2^bits`: above it where `outwards` is 1. Each product is cut, as the whole power has k times the bits. */
function scaledPiPower(k: number, bits: bigint, outwards: bigint): bigint {
  const base = scaledPi(bits) + 4n * outwards;
  let power = 1n << bits;
  for (const digit of k.toString(2)) {
    power = ((power * power) >> bits) + outwards;
    if (digit === '1') power = ((power * base) >> bits) + outwards;
  }
  return power;
}

/** The `root`th root of `factor * π^pi`. */
export interface Ratio {
  readonly factor: RationalNumber;
  readonly pi: number;
  readonly root: number;
}

/** A rational, times a ratio if there is one. */
export type Addend = readonly [x: RationalNumber, ratio?: Ratio];

/** A bound on an addend, from π and its root to so many bits: below it for `side` -1, and above it for 1. */
function boundOf([x, ratio]: Addend, bits: bigint, side: number): Terms {
  if (!ratio) return termsOf(x);
  const { factor, pi, root } = ratio;
  const [top, bottom] = termsOf(x);
  const outwards = BigInt(side * Math.sign(x.head));
  let [n, d] = termsOf(factor);
  if (pi) {
    const power = scaledPiPower(Math.abs(pi), bits, pi < 0 ? -outwards : outwards);
    [n, d] = pi < 0 ? [n << bits, d * power] : [n * power, d << bits];
  }
  if (root > 1) {
    // The root is taken to `bits` bits, however long the terms are.
    const shift = bits + BigInt(Math.max(Math.ceil((bitLength(d) - bitLength(n)) / root), 0));
    [n, d] = [integerRoot((n << (shift * BigInt(root))) / d, root) + outwards, 1n << shift];
  }
  return [top * n, bottom * d];
}

/**
 * `project` of a sum, for a monotonic `project` of a numerator and a positive denominator. It narrows π until both
 * bounds give one answer. They must, as long as no two irrational addends are rational multiples of each other.
 */
export function settle<T extends number | bigint>(addends: readonly Addend[], project: (n: bigint, d: bigint) => T): T {
  for (let bits = 128n; bits <= MAX_PI_BITS; bits *= 2n) {
    const [low, high] = [-1, 1].map((side) => {
      const bounds = addends.map((addend) => boundOf(addend, bits, side));
      return project(...bounds.reduce(([an, ad], [bn, bd]) => [an * bd + bn * ad, ad * bd]));
    });
    if (low === high) return low;
  }
  throw new LimitExceededError('The number of bits needed to round this result', MAX_PI_BITS);
}

/** A decimal that rounds as the sum does, in every mode, to fewer than `places` places. */
export function approximate(addends: readonly Addend[], places: number): RationalNumber {
  const shift = 10n ** BigInt(places);
  // The midpoint of the step that holds the sum is never a tie.
  const twice = settle(addends, (n, d) => divideRounded(n * shift, d, 'floor') + divideRounded(n * shift, d, 'ceil'));
  return fromScaled(5n * twice, -places - 1);
}
