// The area under readings that were taken at uneven times.
import { InvalidArgumentError } from '../../core/errors.js';
import { sumOf } from './statistics.js';

/** Times that are missing or go back would give a number that is no area. */
function checkTimes(times: Float64Array): void {
  for (let index = 0; index < times.length; index += 1) {
    if (!Number.isFinite(times[index]) || times[index] < times[index - 1]) {
      const expected = 'finite times in rising order';
      throw new InvalidArgumentError(`time at index ${index}`, times[index], expected);
    }
  }
}

/** The area by trapezoids, or if `hold`, with each reading held until the next. `skipNaN` joins the neighbours of a NaN. */
export function areaOf(values: Float64Array, times: Float64Array, hold: boolean, skipNaN: boolean): number {
  checkTimes(times);
  const strips = new Float64Array(values.length);
  let last = -1;
  for (let index = 0; index < values.length; index += 1) {
    // The last time ends a held reading, whatever was read then.
    if (skipNaN && Number.isNaN(values[index]) && !(hold && index === values.length - 1)) continue;
    if (last >= 0) {
      const height = hold ? values[last] : values[last] / 2 + values[index] / 2;
      strips[index] = height * (times[index] - times[last]);
    }
    last = index;
  }
  return sumOf(strips);
}
