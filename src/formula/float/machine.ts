// Runs a formula on doubles. Memory is a list of slots of equal width, and an instruction fills one slot from others. One
// value at a time has a width of 1. A series goes through in blocks that stay in the processor's cache.
import type { OnDoubles } from './functions.js';

/** Fills the slot `out` from the slots `a`, `b` and `c` and the factors `p`, `q` and `r`, as `execute` shows. */
export interface Instruction {
  readonly kind: 'scale' | 'sum' | '*' | '/' | 'sqrt' | 'abs' | 'min' | 'max' | '<' | '<=' | 'if' | 'call';
  readonly out: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly p: number;
  readonly q: number;
  readonly r: number;
  readonly apply: OnDoubles | undefined;
}

/** A formula for doubles. */
export interface Program {
  readonly instructions: readonly Instruction[];
  /** What each slot starts with: a constant, or 0. The first slots are for the values, in the order of their names. */
  readonly slots: readonly number[];
  /** The slot that ends with the result. */
  readonly result: number;
}

/** Memory for a program, with slots of so many doubles. */
export function memoryFor({ slots }: Program, width: number): Float64Array {
  const memory = new Float64Array(slots.length * width);
  slots.forEach((start, slot) => memory.fill(start, slot * width, (slot + 1) * width));
  return memory;
}

/** Runs every instruction over the whole width of the slots. Each has its own loop, which has no call and no branch on the kind. */
export function execute({ instructions }: Program, memory: Float64Array, width: number): void {
  for (const instruction of instructions) {
    const { kind, p, q, r } = instruction;
    const out = instruction.out * width;
    const a = instruction.a * width;
    const b = instruction.b * width;
    switch (kind) {
      case '*':
        for (let i = 0; i < width; i += 1) memory[out + i] = memory[a + i] * memory[b + i];
        break;
      case '/':
        for (let i = 0; i < width; i += 1) memory[out + i] = memory[a + i] / memory[b + i];
        break;
      case 'sum':
        for (let i = 0; i < width; i += 1) memory[out + i] = memory[a + i] * p + memory[b + i] * q;
        break;
      case 'scale':
        for (let i = 0; i < width; i += 1) memory[out + i] = (memory[a + i] * p + r) / q;
        break;
      case 'sqrt':
        for (let i = 0; i < width; i += 1) memory[out + i] = Math.sqrt(memory[a + i]);
        break;
      case 'abs':
        for (let i = 0; i < width; i += 1) memory[out + i] = Math.abs(memory[a + i]);
        break;
      case 'min':
        for (let i = 0; i < width; i += 1) memory[out + i] = Math.min(memory[a + i], memory[b + i]);
        break;
      case 'max':
        for (let i = 0; i < width; i += 1) memory[out + i] = Math.max(memory[a + i], memory[b + i]);
        break;
      case '<':
      case '<=':
        // Sides that differ by less than the share `p` count as equal.
        for (let i = 0; i < width; i += 1) {
          const x = memory[a + i];
          const y = memory[b + i];
          memory[out + i] = Number(x === y || Math.abs(x - y) < p * Math.abs(y) ? kind === '<=' : x < y);
        }
        break;
      case 'if': {
        const c = instruction.c * width;
        for (let i = 0; i < width; i += 1) memory[out + i] = memory[(memory[a + i] ? b : c) + i];
        break;
      }
      default: {
        const apply = instruction.apply as OnDoubles;
        for (let i = 0; i < width; i += 1) memory[out + i] = apply(memory[a + i], memory[b + i]);
      }
    }
  }
}
