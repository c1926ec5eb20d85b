import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import type { AsIn, IfConverted, ParseOptions } from '../read/options.js';
import type { Settings } from '../read/settings.js';
import { checkText } from '../read/whole.js';
import { toMeasureSettings, type Measure } from './measure.js';
import { scanPiece, type Found } from './running/scan.js';

/** The most characters in running text. */
const MAX_RUNNING_TEXT = 1_000_000;

/** How many characters are searched at a time, and how many before and after them are read as their surroundings. */
const PIECE = 8000;
const MARGIN = 400;

/**
 * A part of a text that shares no memory with it. In V8 a slice keeps its whole text alive, and slices outlive a call:
 * as the keys of caches, and as the last input of a regular expression. Joining and slicing again makes a copy.
 */
function copyOf(text: string, start: number, end: number): string {
  return ` ${text.slice(start, end)}`.slice(1);
}

/** A text is read piece by piece, so that only a few tokens exist at a time, and nothing refers to the text itself. */
function findAll(text: string, settings: Settings): Found[] {
  const found: Found[] = [];
  for (let at = 0; at < text.length;) {
    const offset = Math.max(at - MARGIN, 0);
    const [from, end] = [at - offset, at + PIECE + MARGIN];
    const piece = { text: copyOf(text, offset, end), offset, from, to: from + PIECE, cut: end < text.length };
    at = offset + scanPiece(piece, settings, found);
  }
  return found;
}

/**
 * The measures in running text of up to a million characters, in order, each with the positions of its start and end.
 * It leaves out what is ambiguous, what does not fit `as`, and ordinary words, dates and versions.
 *
 * @example
 * const line = '2 cups chicken broth';
 * const [{ end }] = findMeasures(line); // { form: 'amount', value: 2 cup, start: 0, end: 6, ... }
 * line.slice(end); // ' chicken broth'
 */
export function findMeasures<V extends UnitLike = string, A extends UnitLike = string, O = unknown>(
  text: string,
  options?: ParseOptions<V, A> & AsIn<O>,
): (Measure<IfConverted<O, QuantityOf<V>>> & { readonly start: number; readonly end: number })[];
export function findMeasures(text: string, options?: unknown, list?: unknown): unknown {
  const { length } = checkText(text);
  if (length > MAX_RUNNING_TEXT) throw new LimitExceededError(`Text of ${length} characters`, MAX_RUNNING_TEXT);
  // `map` passes an index and its list.
  const settings = toMeasureSettings(list ? undefined : options);
  if (settings.stored) throw new InvalidArgumentError('stored', true, 'none, as running text is not that of toString');
  return findAll(text, settings);
}
