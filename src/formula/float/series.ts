// A formula over series: one pass, in blocks that stay in the processor's cache, and no array but the result.
import type { SeriesValue } from '../../bulk/series/series.js';
import { InvalidArgumentError } from '../../core/errors.js';
import type { UnitValue } from '../../core/quantity/unit.js';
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
 * A series of the same class as `model`. A bundle then holds that class only if it makes series, and one from another copy
 * of the package gets a unit of that copy.
 */
function seriesLike(model: SeriesValue, amounts: Float64Array, unit: UnitValue): SeriesValue {
  return new (model.constructor as typeof SeriesValue)(amounts, model.unit.pow(0).toward(unit));
}

/** The results for each row. `columns` has the series among the values, and `known` what does not depend on them. */
export function runSeries(plan: Plan, columns: readonly (SeriesValue | undefined)[], known: Results): SeriesValue {
  const first = columns.find(Boolean) as SeriesValue;
  const { length } = first.amounts;
  const other = columns.find((column) => column && column.amounts.length !== length);
  if (other) throw new InvalidArgumentError('series length', other.amounts.length, `${length}`);
  const { instructions, slots, result } = compile(plan, known);
  const width = Math.min(BLOCK, length, Math.ceil(MAX_MEMORY / slots.length));
  const blocks: Float64Array[] = slots.map((start) => new Float64Array(width).fill(start));
  const amounts = new Float64Array(length);
  for (let start = 0; start < length; start += width) {
    const end = Math.min(start + width, length);
    columns.forEach((column, slot) => column && (blocks[slot] = column.amounts.subarray(start, end)));
    for (const instruction of instructions) execute(instruction, blocks, end - start);
    amounts.set(blocks[result].subarray(0, end - start), start);
  }
  return seriesLike(first, amounts, plan.result.unit);
}
