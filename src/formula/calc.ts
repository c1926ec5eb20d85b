import { entryFor } from './cache.js';
import { runEntry } from './run.js';

/**
 * Works out a formula of `values`, exactly where they and the operations are exact. The compiler checks the dimensions of
 * a literal text, and the run time those of any other. The result is in `unit`, or else in the unit of the first value that
 * has its dimension, or else in the SI's.
 *
 * @example
 * calc('m * v^2 / 2', { m: quantity(2, 'kg'), v: quantity(36, 'km/h') }); // 100 J
 * calc('m * 9.80665[m/s^2] * h', { m: quantity(1, 'lb'), h: quantity(1, 'ft') }, 'ft*lbf'); // 1 ft*lbf
 */
export function calc(text: string, values: object, unit?: unknown): unknown {
  return runEntry(entryFor(text), values, unit);
}
