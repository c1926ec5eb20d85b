// Statistics of doubles. Each is one or two plain loops, and gives NaN if a value is NaN.
import { productError } from '../../core/number/double.js';

/** The values that are not NaN: the array itself, if that is all of them. */
export function withoutNaN(values: Float64Array): Float64Array {
  let first = 0;
  while (first < values.length && !Number.isNaN(values[first])) first += 1;
  if (first === values.length) return values;
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let index = 0; index < values.length; index += 1) {
    kept[count] = values[index];
    count += +!Number.isNaN(values[index]);
  }
  return kept.subarray(0, count);
}

/**
 * The sum of each value times `scale`, a power of two, divided by `count`. What each addition drops is added up too
 * (Knuth's two-sum). Rounding the sum before dividing would put the mean of 6.4, 6.4 and 6.4 above 6.4.
 */
function scaledSum(values: Float64Array, scale: number, count: number): number {
  let total = 0;
  let dropped = 0;
  for (let index = 0; index < values.length; index += 1) {
    const x = values[index] * scale;
    const next = total + x;
    const part = next - total;
    dropped += total - (next - part) + (x - part);
    total = next;
  }
  if (!Number.isFinite(total)) return total;
  if (count === 1) return total + dropped;
  const quotient = total / count;
  const product = quotient * count;
  return quotient + (total - product - productError(quotient, count, product) + dropped) / count;
}

/** The sum divided by `count`. One that overflows on the way is taken again at a smaller scale. */
export function sumOf(values: Float64Array, count = 1): number {
  const result = scaledSum(values, 1, count);
  return Number.isFinite(result) ? result : scaledSum(values, 2 ** -64, count) * 2 ** 64;
}

/** The greatest of each value times `sign`, times `sign`. */
export function extremeOf(values: Float64Array, sign: number): number {
  let best = -Infinity;
  for (let index = 0; index < values.length; index += 1) {
    const x = values[index] * sign;
    if (!(x <= best)) {
      if (Number.isNaN(x)) return NaN;
      best = x;
    }
  }
  return best * sign;
}

function scaledDeviation(values: Float64Array, mean: number, scale: number): number {
  let total = 0;
  let squares = 0;
  for (let index = 0; index < values.length; index += 1) {
    const x = values[index] * scale - mean * scale;
    total += x;
    squares += x * x;
  }
  // The total makes up for the rounding of the mean.
  return Math.sqrt(Math.max(squares - (total * total) / values.length, 0) / (values.length - 1)) / scale;
}

/** The standard deviation of a sample. Where the squares leave the range of doubles, it is taken again at another scale. */
export function deviationOf(values: Float64Array): number {
  const mean = sumOf(values, values.length);
  const deviation = scaledDeviation(values, mean, 1);
  if (deviation > 1e-140 && deviation < Infinity) return deviation;
  if (deviation <= 1e-140 && Math.abs(mean) > 1e-100) return deviation;
  return scaledDeviation(values, mean, deviation <= 1e-140 ? 2 ** 600 : 2 ** -600);
}

/** Moves the value of a rank to its place, with none greater before it and none less after (Hoare's selection). */
function select(values: Float64Array, rank: number): void {
  // Pivots from a generator keep sorted and periodic data linear.
  for (let low = 0, high = values.length - 1, seed = 1; low < high; seed = (seed * 48271) % 2147483647) {
    const pivot = values[low + Math.floor((seed / 2147483647) * (high - low + 1))];
    // The first pass gathers what is less and the second what is equal. Neither has a branch to mispredict.
    let less = low;
    for (let index = low; index <= high; index += 1) {
      const x = values[index];
      values[index] = values[less];
      values[less] = x;
      less += +(x < pivot);
    }
    if (rank < less) {
      high = less - 1;
      continue;
    }
    const few = less - low < (high - low) / 8;
    for (let index = (low = less); few && index <= high; index += 1) {
      const x = values[index];
      values[index] = values[low];
      values[low] = x;
      low += +(x === pivot);
    }
    if (rank < low) return;
  }
}

/** The value at a whole rank, and `part` of the way from it to the next. */
export function rankOf(values: Float64Array, rank: number, part: number): number {
  if (Number.isNaN(extremeOf(values, 1))) return NaN;
  const copy = values.slice();
  select(copy, rank);
  const low = copy[rank];
  const high = part > 0 ? extremeOf(copy.subarray(rank + 1), -1) : low;
  if (low === high) return low;
  // Rounding `high - low` up could carry the result past `high`.
  return Math.min(Number.isFinite(high - low) ? low + (high - low) * part : low * (1 - part) + high * part, high);
}
