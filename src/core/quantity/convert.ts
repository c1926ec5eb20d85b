import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../errors.js';
import type { Conversion } from '../unit/conversion.js';
import { convertMeasured, convertOne } from '../unit/measured.js';
import { conversionBetween } from '../unit/pairs.js';

/** An array that can hold converted values. Integer arrays would cut them, so they serve only as input. */
type FloatArray = Float64Array | Float32Array;

/** A conversion between two units, as a function on numbers. */
export interface Converter {
  (x: number): number;
  /** Converts every value into a new array. */
  array(input: ArrayLike<number>): Float64Array;
  /** Converts every value into `output`, which has the same length and may be `input` itself. */
  array<Output extends FloatArray | number[]>(input: ArrayLike<number>, output: Output): Output;
}

function checkDouble(x: number): number {
  if (typeof x !== 'number') throw new InvalidArgumentError('amount', x, 'a JavaScript number');
  return x;
}

/** The numbers of a list as doubles: the list itself, if it is a `Float64Array`. */
export function toDoubles(input: ArrayLike<number>): Float64Array {
  if (input instanceof Float64Array) return input;
  // The last item shows a length that is made up, before memory is set aside for it.
  if (input.length !== 0) checkDouble(input[input.length - 1]);
  const doubles = new Float64Array(input.length);
  for (let index = 0; index < doubles.length; index += 1) doubles[index] = checkDouble(input[index]);
  return doubles;
}

/**
 * Converts a number. The result is correctly rounded for inputs of up to 15 significant digits, and within one ulp
 * beyond. NaN and infinities pass through.
 *
 * @example
 * convert(1.1, 'in', 'cm'); // 2.794
 */
export function convert<From extends UnitLike, To extends UnitLike>(
  x: number,
  from: CheckedUnit<From>,
  to: CheckedUnit<To, DimensionOf<From>, SymbolOf<From>>,
): number;
export function convert(x: number, from: unknown, to: unknown): number {
  return convertOne(checkDouble(x), conversionBetween(from, to));
}

/**
 * `convert` with the units checked once, and with `array` for many values.
 *
 * @example
 * const toKg = converter('g', 'kg');
 * toKg(350); // 0.35
 * toKg.array(Float64Array.of(77600, 350)); // 77.6, 0.35
 */
export function converter<From extends UnitLike, To extends UnitLike>(
  from: CheckedUnit<From>,
  to: CheckedUnit<To, DimensionOf<From>, SymbolOf<From>>,
): Converter;
export function converter(from: unknown, to: unknown): Converter {
  const conversion = conversionBetween(from, to);
  const array = (input: ArrayLike<number>, output?: FloatArray | number[]): FloatArray | number[] =>
    convertArray(input, output, conversion);
  return Object.assign((x: number) => convertOne(checkDouble(x), conversion), { array }) as Converter;
}

function convertArray(
  input: ArrayLike<number>,
  output: FloatArray | number[] | undefined,
  conversion: Conversion,
): FloatArray | number[] {
  const length = typeof input === 'object' ? input?.length : NaN;
  if (!Number.isInteger(length) || length < 0) throw new InvalidArgumentError('input', input, 'an array of numbers');
  output ??= new Float64Array(length);
  const holdsFractions = Array.isArray(output) || /Float(32|64)Array/.test({}.toString.call(output));
  if (!holdsFractions || output.length !== length) {
    throw new InvalidArgumentError('output', output, `a Float64Array, Float32Array or array of length ${length}`);
  }
  // Two views of one buffer may overlap, and writing one would spoil values not yet read from the other.
  const shared = input !== output && ArrayBuffer.isView(input) && input.buffer === (output as FloatArray).buffer;
  const values = shared ? toDoubles(input).slice() : toDoubles(input);
  const doubles = output instanceof Float64Array ? output : new Float64Array(length);
  convertMeasured(values, doubles, conversion);
  if (doubles !== output) for (let index = 0; index < length; index += 1) output[index] = doubles[index];
  return output;
}
