// A formula over series: one pass, in blocks that stay in the processor's cache, and no array but the result.
import { InvalidArgumentError } from '../../core/errors.js';
import type { Results } from '../exact/run.js';
import type { Plan } from '../plan/steps.js';
import { compile } from './compile.js';
import { sineOfDegrees, type OnDoubles } from './functions.js';
import { isBelow, type Instruction } from './program.js';

/** The most values in a block, and the most doubles in all the slots of a long formula. */
const BLOCK = 1024;
const MAX_MEMORY = 2 ** 18;

/** Runs an instruction on a block. Each kind has a loop of its own, so that no value pays for the choice among them. */
function execute(instruction: Instruction, blocks: readonly Float64Array[], width: number): void {
  const { kind, p, q, r } = instruction;
  const out = blocks[instruction.out];
  const a = blocks[instruction.a];
  const b = blocks[instruction.b];
  const c = blocks[instruction.c];
  const d = blocks[instruction.d];
  const e = blocks[instruction.e];
  const apply = instruction.apply as OnDoubles;
  if (kind === 'term') for (let i = 0; i < width; i += 1) out[i] = (a[i] * b[i] * c[i] * p + r) / (d[i] * e[i] * q);
  else if (kind === 'product') for (let i = 0; i < width; i += 1) out[i] = a[i] * b[i] * c[i];
  else if (kind === 'sum') for (let i = 0; i < width; i += 1) out[i] = a[i] * p + b[i] * q;
  else if (kind === 'sine') for (let i = 0; i < width; i += 1) out[i] = sineOfDegrees(a[i], p);
  else if (kind === 'sqrt') for (let i = 0; i < width; i += 1) out[i] = Math.sqrt(a[i]);
  else if (kind === 'abs') for (let i = 0; i < width; i += 1) out[i] = Math.abs(a[i]);
  else if (kind === 'min') for (let i = 0; i < width; i += 1) out[i] = Math.min(a[i], b[i]);
  else if (kind === 'max') for (let i = 0; i < width; i += 1) out[i] = Math.max(a[i], b[i]);
  else if (kind === 'if') for (let i = 0; i < width; i += 1) out[i] = a[i] ? b[i] : c[i];
  else if (kind === 'call') for (let i = 0; i < width; i += 1) out[i] = apply(a[i], b[i]);
  else for (let i = 0; i < width; i += 1) out[i] = isBelow(a[i], b[i], kind === '<=', p);
}

/**
 * The amounts of the result. `columns` has those of each value that is a series, and `known` the results that do not
 * depend on them. A series calls this itself, so that a bundle of `calc` holds it only along with `series`.
 */
export function runSeries(plan: Plan, columns: readonly (Float64Array | undefined)[], known: Results): Float64Array {
  const { length } = columns.find(Boolean) as Float64Array;
  const other = columns.find((column) => column && column.length !== length);
  if (other) throw new InvalidArgumentError('series length', other.length, `${length}`);
  const { instructions, slots, result } = compile(plan, known);
  const width = Math.min(BLOCK, length, Math.ceil(MAX_MEMORY / slots.length));
  const blocks: Float64Array[] = slots.map((start) => new Float64Array(width).fill(start));
  const amounts = new Float64Array(length);
  for (let start = 0; start < length; start += width) {
    const end = Math.min(start + width, length);
    columns.forEach((column, slot) => column && (blocks[slot] = column.subarray(start, end)));
    for (const instruction of instructions) execute(instruction, blocks, end - start);
    amounts.set(blocks[result].subarray(0, end - start), start);
  }
  return amounts;
}
