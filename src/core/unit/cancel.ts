// Converts a short rational whose result outgrows a double. Only primes of the denominator can cancel, and those are known
// beforehand, so a remainder for each takes the place of Euclid's loop. That takes a tenth of the time of `multiply`.
import { gcdSmall, removeFactor } from '../number/bigint.js';
import { fromBigTerms, fromFraction, lowOf, nearestMultiple, shortDenominator, termsOf } from '../number/canonical.js';
import type { RationalNumber } from '../number/rational.js';
import type { Conversion } from './conversion.js';

/** The converted `x`, given its nearest double and roughly what that lacks. It is 0 where too much cancels. */
export type Canceller = (x: RationalNumber, nearest: number, rest: number) => RationalNumber | 0;

/** The power of one prime that cancels for the numerator `upper * 2^29 + lower`, or infinity if it is too high to tell. */
type Share = (upper: number, lower: number) => number;

/** Below this modulus, the sum in a `Share` is a safe integer. */
const MAX_MODULUS = 2 ** 23;

/** The greatest power of `prime` below `limit`, or else `prime`. */
function powerBelow(prime: number, limit: number): number {
  let power = prime;
  while (power * prime < limit) power *= prime;
  return power;
}

/** The `Share` of `prime` in `(numerator * times + plus) / over`. */
function shareOf(prime: number, times: bigint, plus: bigint, over: bigint): Share {
  const modulus = powerBelow(prime, MAX_MODULUS);
  const probe = powerBelow(prime, 256);
  const [a, b, c, d] = [times << 29n, times, plus, over].map((n) => Number(n % BigInt(modulus)));
  const most = gcdSmall(d, modulus);
  const known = new Uint8Array(256);
  return (upper, lower) => {
    const total = upper * a + lower * b + c;
    const residue = total - Math.floor(total / probe) * probe;
    // The low powers are looked up, as a loop over them is mispredicted. A prime above 256 finds 1 in every slot.
    if (residue) return (known[residue & 255] ||= gcdSmall(residue, most));
    return total % modulus ? gcdSmall(Math.abs(total), most) : Infinity;
  };
}

/**
 * The `Canceller` for amounts over `d`. It is NaN if the result's denominator is too hard to factor: the limits take in
 * the primes of the pound, of standard gravity and of the density of mercury.
 */
export function makeCanceller({ factor, offset }: Conversion, d: number): Canceller | number {
  const [[p, q], [r, s]] = [factor.divideBy(BigInt(d)), offset ?? fromFraction(0, 1)].map(termsOf);
  const [times, plus, over] = [p * s, r * q, q * s];
  const shares: Share[] = [];
  for (let prime = 2, rest = over, size = Number(rest); size > 1; prime += 1) {
    if (prime > (size < 2 ** 53 ? 3e4 : 200)) return NaN;
    if (prime * prime > size && size < MAX_MODULUS) prime = size;
    if (size < 2 ** 53 ? !Number.isInteger(size / prime) : rest % BigInt(prime)) continue;
    shares.push(shareOf(prime, times, plus, over));
    [rest] = removeFactor(rest, BigInt(prime));
    size = Number(rest);
  }
  /** By what has cancelled, the denominator that is left, and its `shortDenominator`. */
  const denominators: (readonly [bigint, number])[] = [];
  return (x, nearest, rest) => {
    const upper = Math.floor(x.n / 2 ** 29) | 0;
    const lower = (x.n - upper * 2 ** 29 + lowOf(x)) | 0;
    let shared = 1;
    for (const share of shares) shared *= share(upper, lower);
    if (shared > 2 ** 30) return 0;
    const divisor = BigInt(shared | 0);
    const bottom = (denominators[shared | 0] ??= [over / divisor, shortDenominator(over / divisor)]);
    // A result that may be short needs no bigint, as 106 bits hold all of its numerator.
    if (Math.abs(nearest * bottom[1]) < 2e17) {
      const short = nearestMultiple(nearest, rest, bottom[1]);
      if (Math.abs(short.n) < 1e17) return short;
    }
    // V8 builds and divides a bigint of 64 bits in a register, so it is best to cancel before the product.
    const digits = BigInt(upper) * 536870912n + BigInt(lower);
    const top = offset ? (digits * times + plus) / divisor : (digits / divisor) * times;
    return fromBigTerms([top, bottom[0]], Math.sign(nearest), nearest);
  };
}
