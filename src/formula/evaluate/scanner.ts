// What the steps of `evaluate` share: the text, the names that it may use, and the way to the reader.
import { describe, ParseError, UnitsError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { matchAt, positionOf, type Source } from '../../text/read/characters.js';
import { readText } from '../../text/read/quick-path.js';
import type { Settings } from '../../text/read/settings.js';
import { locate, reword } from '../errors.js';
import { ARITIES } from '../syntax/functions.js';

/** A text that is being split. Its arguments are parted by semicolons, and positions count in `source.text`. */
export interface Scanner {
  readonly source: Source;
  readonly values: object;
  /** For reading one amount. `as` is only a hint here, and no unit is assumed. */
  readonly settings: Settings;
  /** Whether the caller gives a unit to a bare number. */
  readonly assuming: boolean;
}

/** Unlike a name of `calc`, this ends before a raised digit. */
export const WORD = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy;

const SPACES = /\s*/y;

/** The text that a sticky pattern matches at a position, or `''`. */
export function textAt({ source }: Scanner, pattern: RegExp, at: number): string {
  return matchAt(pattern, source.text, at)?.[0] ?? '';
}

/** The position of the first character from `at` that is no white space. */
export function skipSpaces(scanner: Scanner, at: number): number {
  return at + textAt(scanner, SPACES, at).length;
}

/** The text between two positions, as it was given. */
export function original({ source }: Scanner, start: number, end: number): string {
  return source.input.slice(positionOf(source, start), positionOf(source, end));
}

/** The name of a value or a function at a position, as it was given, or `undefined`. */
export function nameAt(scanner: Scanner, at: number): string | undefined {
  const end = at + textAt(scanner, WORD, at).length;
  const word = original(scanner, at, end);
  const called =
    (word === 'if' || Object.hasOwn(ARITIES, word)) && scanner.source.text[skipSpaces(scanner, end)] === '(';
  return word && (called || word === 'pi' || Object.hasOwn(scanner.values, word)) ? word : undefined;
}

/** What the reader makes of a text, or its error. */
export function tryReading(text: string, settings: Settings): QuantityValue | UnitsError {
  try {
    return readText(text, settings);
  } catch (error) {
    if (error instanceof UnitsError) return error;
    throw error;
  }
}

/** The reader's error for a part of the text, as an error of the whole. `shift` characters were put before the part. */
export function inWhole(error: UnitsError, input: string, part: { text: string; at: number }, shift = 0): unknown {
  if (!('position' in error && 'input' in error)) return locate(error, input, part);
  const position = part.at + Math.max(0, Number(error.position) - shift);
  if (error instanceof ParseError) return new ParseError(input, position, error.reason);
  const message = error.message.replace(` in ${describe(error.input)}`, () => ` in ${describe(input)}`);
  return Object.assign(reword(error, message), { input, position });
}
