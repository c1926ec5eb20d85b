// A bound on the work of one call. The limit on digits alone would let a short formula buy minutes: the gcd of two
// fractions at that limit takes a second, and a formula has room for thousands.
import { LimitExceededError } from '../core/errors.js';
import { abs, bitLength } from '../core/number/bigint.js';
import type { Amount } from '../core/number/protocol.js';
import type { RationalNumber } from '../core/number/rational.js';

/** In products of the lengths of two operands, in bits: what a gcd costs. It is spent in under a second. */
const MAX_WORK = 1e11;

/** The bits of a long fraction, above and below the line. A short fraction and a float count as none. */
export function sizeOf(amount: Amount): number {
  const { terms } = amount as RationalNumber;
  if (!terms) return 0;
  // A double tells the length of most, and far sooner.
  const bits = Math.log2(Math.abs(Number(terms[0]) * Number(terms[1])));
  return bits < Infinity ? bits : bitLength(abs(terms[0])) + bitLength(terms[1]);
}

/** Returns the work that a call has come to, after checking it against the limit. */
export function checkWork(work: number): number {
  if (work <= MAX_WORK) return work;
  throw new LimitExceededError(
    'The work on long fractions',
    MAX_WORK,
    ' Round between steps, or give a value as a FloatNumber.',
  );
}
