// A formula for doubles: a list of instructions, each of which fills a slot from others. numbers.ts runs one on single
// values, and series.ts on blocks of them.
import type { OnDoubles } from './functions.js';

/**
 * Fills the slot `out` from the slots `a` to `e` and the numbers `p`, `q` and `r`. A `term` is
 * `(a * b * c * p + r) / (d * e * q)`, which is all of many a formula. A `product` is `a * b * c`, which spares a
 * division, and a `sum` is `a * p + b * q`. A `sine` is of `a` degrees plus `p` quarter turns.
 */
export interface Instruction {
  readonly kind: 'term' | 'product' | 'sum' | 'sine' | 'sqrt' | 'abs' | 'min' | 'max' | '<' | '<=' | 'if' | 'call';
  readonly out: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly p: number;
  readonly q: number;
  readonly r: number;
  readonly apply: OnDoubles | undefined;
}

/** A formula for doubles. */
export interface Program {
  readonly instructions: Instruction[];
  /** What each slot starts with. The first are for the values, in the order of their names. */
  readonly slots: number[];
  /** The slot that holds 1, which an instruction reads in place of an operand that it lacks. */
  readonly one: number;
  /** The slot that ends with the result. */
  result: number;
}

/** Adds an instruction, and gives the slot that it fills. */
export function emit(
  { instructions, slots, one }: Program,
  kind: Instruction['kind'],
  [a = one, b = one, c = one]: readonly number[],
  { d = one, e = one, p = 0, q = 1, r = 0, apply }: Partial<Instruction> = {},
): number {
  const out = slots.push(0) - 1;
  instructions.push({ kind, out, a, b, c, d, e, p, q, r, apply });
  return out;
}

/** Whether `x < y`, or with `orEqual`, `x <= y`, as 1 or 0. Sides that differ by less than the share `slack` are equal. */
export function isBelow(x: number, y: number, orEqual: boolean, slack: number): number {
  return Number(x === y || Math.abs(x - y) < slack * Math.abs(y) ? orEqual : x < y);
}
