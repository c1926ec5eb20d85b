// What a rational holds. Deep equality must find 1/3 and 2/6 alike, and no two different values alike. There are two forms:
//   short  In lowest terms, the numerator is below 10^17, and the denominator is at most 2^49 or divides 10^22. That takes in
//          the spelling of any double from 10^-6 to 10^17. The terms are private, so they need not be lowest, and arithmetic
//          needs no gcd. What shows is the value: `head`, its nearest double, and `tail`, the double nearest to what that
//          lacks. These give it to one part in 2^106, and two short values differ by more: by at least 1/(10^17 * 2^49).
//   big    All others. `head` is the sign, and `terms` are the lowest terms.
import type { RationalNumber } from './rational.js';

/** The greatest denominator of the short form, but for the divisors of 10^22. */
export const MAX_DENOMINATOR = 2 ** 49;

/**
 * Every rational but those of a user's subclass. `RationalNumber` makes itself the parent when it loads: V8 does not inline
 * the constructor of a class that says `extends`, and that made arithmetic twice as slow.
 */
class Fields {
  readonly #n: number;
  readonly #d: number;
  declare readonly head: number;
  declare readonly tail: number;

  constructor(head: number, tail: number, n: number, d: number) {
    this.head = head;
    this.tail = tail;
    this.#n = n;
    this.#d = d;
  }

  // V8 always inlines getters this short. Where it called them, arithmetic took 1.5 times as long.
  get n(): number {
    // @ts-expect-error The parent is set at run time.
    return #n in this ? this.#n : super.n;
  }

  get d(): number {
    // @ts-expect-error The parent is set at run time.
    return #d in this ? this.#d : super.d;
  }
}

/** Takes fields that are already right. See `RationalNumber` for `n` and `d`. */
export const FastRational = Fields as unknown as new (
  ...fields: ConstructorParameters<typeof Fields>
) => RationalNumber;
