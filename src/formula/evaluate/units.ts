// Units in a typed formula: how likely one is, and the one after a closing `to` or `in`.
import { ParseError, UnitsError } from '../../core/errors.js';
import { everydayUnits, propertyOf } from '../../core/quantity/properties.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Settings } from '../../text/read/settings.js';
import { sameSize } from '../../text/words/reading.js';
import { tryReading, type Scanner } from './scanner.js';

/** An `in` that follows an operator or a word such as "square" is the inch. */
const CONVERSION =
  /(?<=\S)(?<!\b(?:sq|square|cu|cubic|per)\.?|[-+*×÷/·^(;])(?:\s+|(?<=\)))(to|in)\s+(?=[\p{L}\p{Sc}°%‰'"(]|1\/)/giu;

/** A closing `to UNIT` or `in UNIT`. */
export interface Conversion {
  /** Where the formula before it ends. */
  readonly end: number;
  /** Where its unit starts. */
  readonly start: number;
  /** Whether it is an `in` after a number, which could be the inch. */
  readonly inch: boolean;
}

/** Whether the table of properties lists a unit of this size among those that people use. */
export function isEveryday(unit: UnitValue): boolean {
  const property = propertyOf(unit);
  return !!property && everydayUnits(property).some((listed) => sameSize(listed, unit));
}

/** The last `to` of a text, or else its last `in`, that a unit may follow. */
export function findConversion({ source }: Scanner): Conversion | undefined {
  const found = [];
  for (let match, from = 0; (CONVERSION.lastIndex = from), (match = CONVERSION.exec(source.text));) {
    // In `5 in in cm` one space serves both.
    from = match.index + match[0].trimEnd().length;
    found.push({ end: match.index, start: CONVERSION.lastIndex, word: match[1].toLowerCase() });
  }
  const last = found.filter(({ word }) => word === 'to').pop() ?? found.pop();
  return (
    last && { end: last.end, start: last.start, inch: last.word === 'in' && /\p{N}/u.test(source.text[last.end - 1]) }
  );
}

/** What is put before a unit, so that the reader takes it for an amount. */
export const ONE = '1 ';

/** The unit that a text names, or the error for that text after `ONE`. */
export function readUnit(text: string, settings: Settings): UnitValue | UnitsError {
  const amount = ONE + text.replace(/^1\//, '/');
  const read = tryReading(amount, settings);
  if (read instanceof UnitsError) return read;
  return read.amount.equals(1) ? read.unit : new ParseError(amount, ONE.length, 'expected one unit');
}
