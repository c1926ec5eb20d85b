// Decimal expansions. The digits come from one long division, never from a division for each digit.
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import { MAX_DIGITS } from '../../core/number/arguments.js';
import { abs, splitTwosAndFives } from '../../core/number/bigint.js';
import type { NumberLike } from '../../core/number/protocol.js';
import { checkSlips, isOneOf, PLACES } from '../../core/options.js';
import { readInteger } from '../integer/read.js';
import type { FractionLike } from './parse.js';
import { readTerms } from './parts.js';

/** How `toRepeatingDecimal` writes. */
export interface RepeatingDecimalOptions {
  /** What encloses the digits that repeat. The default is `'()'`. */
  readonly brackets?: '()' | '[]';
  /** The most decimal places to write. A longer expansion is cut there, and ends in `...`. */
  readonly maxDigits?: NumberLike;
}

function readPlaces(name: string, value: NumberLike): number {
  const places = Number(readInteger(name, value));
  if (places < 0) throw new InvalidArgumentError(name, value, 'zero or more');
  if (places > MAX_DIGITS) throw new LimitExceededError('The number of decimal places', MAX_DIGITS);
  return places;
}

/** The first `count` decimal places of `n / d`. */
function placesOf(n: bigint, d: bigint, count: number): string {
  return count > 0 ? String(((abs(n) % d) * 10n ** BigInt(count)) / d).padStart(count, '0') : '';
}

function join(n: bigint, d: bigint, places: string): string {
  return `${n < 0n ? '-' : ''}${abs(n) / d}${places && '.'}${places}`;
}

/** How many places come before the cycle, and the part of the denominator that causes the cycle: 1 if there is none. */
function structureOf(d: bigint): [lead: number, cyclic: bigint] {
  const [twos, fives, cyclic] = splitTwosAndFives(d);
  return [Math.max(twos, fives), cyclic];
}

/**
 * Where the first `width` characters of `text` next occur, or 0. This is Knuth-Morris-Pratt, since `indexOf` can take
 * quadratic time on long runs of one digit.
 */
function recurrence(text: string, width: number): number {
  const border = new Int32Array(text.length);
  for (let at = 1, length = 0; at < text.length; at += 1) {
    while (length > 0 && text[at] !== text[length]) length = border[length - 1];
    if (text[at] === text[length]) length += 1;
    if (length === width) return at + 1 - width;
    border[at] = length;
  }
  return 0;
}

/** The length of the cycle of a fraction over `d`, which is above 1 and prime to 10, or `Infinity` if above `most`. */
function periodOf(d: bigint, most: number): number {
  // As many digits as `d` has determine the remainder that made them, so the cycle ends where they come again.
  const width = String(d).length;
  for (let reach = 32; ; reach *= 16) {
    const period = recurrence(placesOf(1n, d, Math.min(reach, most) + width), width);
    if (period > 0 || reach >= most) return period || Infinity;
  }
}

/** Whether the decimal expansion of `x` never ends. */
export function isRepeating(x: FractionLike): boolean {
  return structureOf(readTerms(x)[1])[1] > 1n;
}

/**
 * `x` as a decimal, cut after `places` places, with no trailing zeros. To round or to pad, use `toFixedPointNumber`.
 *
 * @example
 * toDecimal('2/3', 4); // '0.6666'
 * toDecimal('1/2', 4); // '0.5'
 */
export function toDecimal(x: FractionLike, places: NumberLike = 10): string {
  const [n, d] = readTerms(x);
  const digits = placesOf(n, d, readPlaces('count of places', places));
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  const text = join(n, d, digits.slice(0, end));
  return text === '-0' ? '0' : text;
}

/**
 * `x` as an exact decimal, with the digits that repeat in brackets. `parseFraction` reads it back.
 * A cycle can be nearly as long as the denominator is large. With no `maxDigits`, over 100,000 places are refused.
 *
 * @example
 * toRepeatingDecimal('611/4950'); // '0.12(34)'
 * toRepeatingDecimal('1/97', { maxDigits: 5 }); // '0.01030...'
 */
export function toRepeatingDecimal(x: FractionLike, options: RepeatingDecimalOptions = {}): string {
  const { brackets = '()', maxDigits } = checkSlips(options, { brackets: [isOneOf('()', '[]')], maxDigits: PLACES });
  if (brackets !== '()' && brackets !== '[]') throw new InvalidArgumentError('brackets', brackets, "'()' or '[]'");
  const most = maxDigits === undefined ? MAX_DIGITS : readPlaces('maxDigits', maxDigits);
  const [n, d] = readTerms(x);
  const [lead, cyclic] = structureOf(d);
  const period = cyclic > 1n && lead <= most ? periodOf(cyclic, most - lead) : 0;
  if (lead + period > most) {
    if (maxDigits !== undefined) return `${join(n, d, placesOf(n, d, most))}...`;
    throw new LimitExceededError('The number of decimal places', MAX_DIGITS, ' Pass maxDigits to cut them short.');
  }
  const digits = placesOf(n, d, lead + period);
  return join(n, d, period > 0 ? digits.slice(0, lead) + brackets[0] + digits.slice(lead) + brackets[1] : digits);
}
