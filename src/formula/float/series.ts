// A formula over series: one pass in blocks, and no array but the result.
import type { SeriesValue } from '../../bulk/series/series.js';
import { InvalidArgumentError } from '../../core/errors.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Results } from '../exact/run.js';
import type { Plan } from '../plan/steps.js';
import { compile } from './compile.js';
import { execute, memoryFor } from './machine.js';

/** The most values in a block, and the most doubles in all the slots of a long formula. */
const BLOCK = 512;
const MAX_MEMORY = 2 ** 18;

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
  const program = compile(plan, known);
  const width = Math.min(BLOCK, length, Math.ceil(MAX_MEMORY / program.slots.length));
  const memory = memoryFor(program, width);
  const amounts = new Float64Array(length);
  const out = program.result * width;
  for (let start = 0; start < length; start += width) {
    columns.forEach(
      (column, slot) => column && memory.set(column.amounts.subarray(start, start + width), slot * width),
    );
    execute(program, memory, width);
    amounts.set(memory.subarray(out, out + Math.min(width, length - start)), start);
  }
  return seriesLike(first, amounts, plan.result.unit);
}
