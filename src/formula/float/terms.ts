// Products and sums for doubles. A product is not worked out where it stands. Its constants and the factors of its units
// are multiplied together exactly, and it becomes one instruction where a sum, a function or the result needs it.
import { termsOf } from '../../core/number/canonical.js';
import { FastFloat } from '../../core/number/float.js';
import type { Amount } from '../../core/number/protocol.js';
import { toRational } from '../../core/number/read.js';
import { isExact } from '../exact/powers.js';
import { emit, type Program } from './program.js';

/** A factor times some slots and over some others. With no slots, it is a constant. */
export interface Term {
  readonly factor: Amount;
  readonly above: readonly number[];
  readonly below: readonly number[];
}

/** The term for what a slot holds. */
export function inSlot(slot: number, factor: Amount = toRational(1)): Term {
  return { factor, above: [slot], below: [] };
}

/** The term for a constant. A long fraction becomes a float, so that none can grow. */
export function constant(amount: Amount): Term {
  return { factor: isExact(amount) && amount.terms ? amount.toFloatNumber() : amount, above: [], below: [] };
}

/** Whether a term is the same for every row. */
export function isConstant({ above, below }: Term): boolean {
  return above.length + below.length === 0;
}

/** A factor as `p / q`, in whole numbers if they are small. 49 times the double of 1/49 is not 1. */
function asQuotient(factor: Amount): { p: number; q: number } {
  const [p, q] = isExact(factor) ? termsOf(factor).map(Number) : [NaN, NaN];
  return Math.abs(p) + q < 1e9 ? { p, q } : { p: factor.toNumber(), q: 1 };
}

/** The slot that holds the value of a term. */
export function slotOf(program: Program, term: Term): number {
  const { factor, above, below } = term;
  if (isConstant(term)) return program.slots.push(factor.toNumber()) - 1;
  if (below.length === 0 && factor.equals(1)) return above.length === 1 ? above[0] : emit(program, 'product', above);
  return emit(program, 'term', above, { ...asQuotient(factor), d: below[0], e: below[1] });
}

/** The same term with one slot, which is above the line. */
function gathered(program: Program, term: Term): Term {
  return inSlot(slotOf(program, { ...term, factor: toRational(1) }), term.factor);
}

/** `a * b`. */
export function multiply(program: Program, a: Term, b: Term): Term {
  const [above, below] = [a.above.concat(b.above), a.below.concat(b.below)];
  if (above.length > 3 || below.length > 2) {
    const isLonger = a.above.length + 2 * a.below.length > 1;
    return isLonger ? multiply(program, gathered(program, a), b) : multiply(program, a, gathered(program, b));
  }
  const term = { ...constant(a.factor.multiplyBy(b.factor)), above, below };
  // A factor far from 1 is applied now. Else a slot could leave the range of doubles where the value is well within it.
  const size = Math.abs(term.factor.toNumber());
  return isConstant(term) || (size > 1e-20 && size < 1e20) ? term : inSlot(slotOf(program, term));
}

/** `a / b`. As with any float, dividing by zero gives an infinity. */
export function divide(program: Program, a: Term, b: Term): Term {
  const { factor, above, below } = b.above.length > 2 ? gathered(program, b) : b;
  const quotient = a.factor.divideBy(factor.isZero() ? new FastFloat(0) : factor);
  return multiply(program, { ...a, factor: quotient }, { factor: toRational(1), above: below, below: above });
}

/** `-term`. */
export function negate(term: Term): Term {
  return { ...term, factor: term.factor.negate() };
}

/** `a + b`. */
export function add(program: Program, a: Term, b: Term): Term {
  if (isConstant(a)) return isConstant(b) ? constant(a.factor.plus(b.factor)) : add(program, b, a);
  if (isConstant(b)) {
    const { p, q } = asQuotient(a.factor);
    const { above } = a.below.length > 0 ? gathered(program, a) : a;
    return inSlot(emit(program, 'term', above, { p, q, r: b.factor.multiplyBy(q).toNumber() }));
  }
  // With b's factor at p / q of a's, the sum is (a * q + b * p) / q of a's.
  const { p, q } = asQuotient(b.factor.divideBy(a.factor));
  const slots = [a, b].map((term) => gathered(program, term).above[0]);
  return multiply(program, inSlot(emit(program, 'sum', slots, { p: q, q: p })), constant(a.factor.divideBy(q)));
}
