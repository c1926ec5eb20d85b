// `convertDouble` for many values: the same results with no object, string or search, whatever the digits and the offset.
// What it cannot settle goes to `convertDouble`.
import { fromScaled } from '../number/canonical.js';
import { nearestInteger, productError, TEN } from '../number/double.js';
import { convertDouble, twoDoubles, type Conversion } from './conversion.js';

/** A row for each binary exponent: see `fillScale`. */
const SCALES = /* @__PURE__ */ new Float64Array(8 * 2048);
/** The doubles of the conversion in hand. Reading its fields makes V8 drop the loop's best code, and is 1.6 times slower. */
const TERMS = /* @__PURE__ */ new Float64Array(4);
const ONE = /* @__PURE__ */ new Float64Array(1);
const DOUBLE = /* @__PURE__ */ new Float64Array(1);
const WORDS = /* @__PURE__ */ (() => new Int32Array(DOUBLE.buffer))();

/** Which word of a double holds its exponent, by the machine's byte order. */
const TOP = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0])();

/** After a value of more than two places, so many take the longer way before two places are tried again. */
const RUN = 256;

/** The upper 26 bits of a double. The product of two such is exact. */
function upperHalf(x: number): number {
  const split = x * 134217729;
  return split - (split - x);
}

/**
 * Finds the power of ten that sets the doubles of an exponent between 0.1 and 1 apart. Scaled by it, a double is spelled by
 * the nearest whole number if that rounds back to it, and otherwise by the nearest tenth. Rows beyond 10^±180 may
 * stay empty. The two margins make a candidate at the very edge be taken and then refused, so that `convertDouble` decides.
 */
function fillScale(exponent: number): void {
  const spacing = 2 ** (exponent - 1075);
  const places = Math.ceil(-Math.log10(spacing)) - 1;
  if (Math.abs(places) >= 200) return;
  const [power, lack] = twoDoubles([fromScaled(1n, places)]);
  const upper = upperHalf(power);
  const [step, reach] = [(1 + 1e-9) / power, (1 - 1e-6) / (16 * spacing * power)];
  SCALES.set([power, TEN[places - 1], upper, power - upper, lack, step, reach], 8 * exponent);
}

/** Converts amounts of two places by one exact division, from `start` until another comes. Gives the index of that. */
function convertHundredths(input: Float64Array, output: Float64Array, { p, q, r }: Conversion, start: number): number {
  const most = 100 * q < 1e15 ? (1e15 - 100 * Math.abs(r)) / p : 0;
  let index = start;
  for (; index < input.length; index += 1) {
    const hundredths = nearestInteger(input[index] * 100);
    if (hundredths / 100 !== input[index] || !(Math.abs(hundredths) < most)) break;
    output[index] = (hundredths * p + 100 * r) / (100 * q);
  }
  return index;
}

function setTerms({ high, low, shift, shiftLow }: Conversion): void {
  TERMS[0] = high;
  TERMS[1] = low;
  TERMS[2] = shift;
  TERMS[3] = shiftLow;
}

/** Converts any amounts, after `setTerms`. It is one function, as V8 boxes each double that goes through a call. */
function convertRun(
  input: Float64Array,
  output: Float64Array,
  conversion: Conversion,
  start: number,
  end: number,
): void {
  const high = TERMS[0];
  const low = TERMS[1];
  const shift = TERMS[2];
  const shiftLow = TERMS[3];
  const plain = shift === 0 && high > 0;
  const upper = upperHalf(high);
  const lower = high - upper + low;
  // The last term keeps out products so small that their errors underflow.
  const leastDoubt = Math.abs(shift) * 1e-22 + 1e-290;
  for (let index = start; index < end; index += 1) {
    const x = input[index];
    DOUBLE[0] = x;
    const row = (WORDS[TOP] >> 17) & (8 * 2047);
    const scaled = x * SCALES[row];
    // Without an offset, `convertDouble` takes an amount of more than 15 digits as the double that it is, from 10^-7 to 10^15.
    if (plain && Math.abs(x) > 1e-7 && Math.abs(x) < 1e15) {
      const power = SCALES[row + +(Math.abs(scaled) >= 1e15)];
      if (Math.abs(nearestInteger(x * power) / power - x) > 0) {
        output[index] = x * high + (productError(x, high, x * high) + x * low);
        continue;
      }
    }
    // First the shortest spelling of x, less x. `fraction` is what the scaled x has beyond a whole number.
    const a = upperHalf(x);
    const b = x - a;
    const middle = a * SCALES[row + 3] + b * SCALES[row + 2];
    const fraction = a * SCALES[row + 2] - Math.floor(scaled) + middle + (b * SCALES[row + 3] + x * SCALES[row + 4]);
    const gap = nearestInteger(fraction) - fraction;
    // This is 1 if the gap is over half the spacing, and otherwise 0. A branch would be mispredicted half the time.
    const misses = Math.floor(Math.abs(gap) * SCALES[row + 6] + 31 / 32);
    const spelling = (gap - misses * (nearestInteger(gap * 10) * 0.1)) * SCALES[row + 5];
    // Then the result to 75 bits, which settles all but one in a million.
    const product = a * upper;
    const sum = product + shift;
    const part = sum - product;
    const rest = product - (sum - part) + (shift - part) + (b * upper + x * lower + shiftLow) + spelling * high;
    const doubt = Math.abs(product) * 1e-22 + leastDoubt;
    const nearest = sum + (rest + doubt);
    // Each branch stores for itself, or V8 would box every result to match that of the call.
    if (nearest === sum + (rest - doubt) && x + spelling === x && scaled !== 0) output[index] = nearest;
    else if (x === 0 && leastDoubt > 0) output[index] = shift;
    else output[index] = convertMissed(x, conversion, row);
  }
}

/** Converts a value that the loop could not, which may be the first of its exponent. */
function convertMissed(x: number, conversion: Conversion, row: number): number {
  if (row && !SCALES[row]) fillScale(row / 8);
  return convertDouble(x, conversion);
}

/** Writes what `convertDouble` gives for each value. */
export function convertMeasured(input: Float64Array, output: Float64Array, conversion: Conversion): void {
  setTerms(conversion);
  for (let index = 0; index < input.length; index += RUN) {
    index = convertHundredths(input, output, conversion, index);
    convertRun(input, output, conversion, index, Math.min(index + RUN, input.length));
  }
}

/** `convertDouble`, in half the time where that takes more than one division. */
export function convertOne(x: number, conversion: Conversion): number {
  // The step of `convertHundredths`. As one function for both, it made each take a third longer.
  const { p, q, r } = conversion;
  const hundredths = nearestInteger(x * 100);
  if (hundredths / 100 === x && Math.abs(hundredths * p) + 100 * (Math.abs(r) + q) < 1e15)
    return (hundredths * p + 100 * r) / (100 * q);
  setTerms(conversion);
  ONE[0] = x;
  convertRun(ONE, ONE, conversion, 0, 1);
  return ONE[0];
}
