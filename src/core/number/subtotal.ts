import { fromFraction, fromTerms, lowOf } from './canonical.js';
import { add } from './exact.js';
import type { RationalNumber } from './rational.js';

/** So many denominators keep a sum of their own. Measured doubles have a few dozen between them. */
const MOST_DENOMINATORS = 500;

/**
 * An exact sum of rationals. Numerators over one denominator are added in two doubles, and the sums are joined once:
 * adding each in lowest terms takes two gcds, and 40 times as long.
 */
export class Subtotal {
  readonly #byDenominator = new Map<number, Float64Array>();
  #others = fromFraction(0, 1);

  add(x: RationalNumber): void {
    const { n, d } = x;
    let sum = this.#byDenominator.get(d);
    if (!sum && d > 0 && this.#byDenominator.size < MOST_DENOMINATORS)
      this.#byDenominator.set(d, (sum = new Float64Array(2)));
    if (!sum) return void (this.#others = add(this.#others, x, 1));
    const high = sum[0] + n;
    const part = high - sum[0];
    // Knuth's two-sum. With terms below 2^57, the low part stays exact for 2^40 of them.
    const low = sum[1] + (sum[0] - (high - part) + (n - part)) + lowOf(x);
    sum[0] = high + low;
    sum[1] = high - sum[0] + low;
  }

  get value(): RationalNumber {
    let total = this.#others;
    for (const [d, [high, low]] of this.#byDenominator) {
      total = add(total, fromTerms(BigInt(high) + BigInt(low), BigInt(d)), 1);
    }
    return total;
  }
}
