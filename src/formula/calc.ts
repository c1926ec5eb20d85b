import type { UnitLike } from '../../types/values/unit-like.js';
import { entryFor } from './cache.js';
import { runEntry } from './run.js';
import type { AnyValues, CalcText, Calculated, CalculatedIn, CalcUnit, CalcValues } from './signatures.js';

/**
 * Works out a formula of `values`, exactly where they and the operations are exact. The compiler checks the dimensions of
 * a literal text, and the run time those of any other. The result is in `unit`, or else in the unit of the first value that
 * has its dimension, or else in the SI's.
 *
 * @example
 * calc('m * v^2 / 2', { m: quantity(2, 'kg'), v: quantity(36, 'km/h') }); // 100 J
 * calc('m * 9.80665[m/s^2] * h', { m: quantity(1, 'lb'), h: quantity(1, 'ft') }, 'ft*lbf'); // 1 ft*lbf
 */
export function calc<T extends string, V = AnyValues>(text: CalcText<T, V>, values: CalcValues<T, V>): Calculated<T, V>;
/** The result in `unit`, which types it. In a generic function, the unit of a value gives the result its dimension. */
export function calc<T extends string, V = AnyValues, U extends UnitLike = string>(
  text: CalcText<T, V>,
  values: CalcValues<T, V>,
  unit: CalcUnit<T, V, U>,
): CalculatedIn<T, V, U>;
export function calc(text: string, values: object, unit?: unknown): unknown {
  return runEntry(entryFor(text), values, unit);
}
