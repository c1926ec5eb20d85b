import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import { copyOf } from '../read/characters.js';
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
 * A text is read in copied pieces, so that few tokens exist at a time and nothing refers to the text itself. A slice
 * would keep all of it alive, as the last input of a regular expression or the key of a cache.
 */
function findAll(text: string, settings: Settings): Found[] {
  const found: Found[] = [];
  for (let at = 0; at < text.length;) {
    const offset = Math.max(at - MARGIN, 0);
    const [from, end] = [at - offset, at + PIECE + MARGIN];
    const piece = { text: copyOf(text.slice(offset, end)), offset, from, to: from + PIECE, cut: end < text.length };
    at = offset + scanPiece(piece, settings, found);
  }
  return found;
}

/**
 * The measures in running text of up to a million characters, in order, each with the positions of its start and end.
 * It gives a measure whole or not at all. It leaves out what is ambiguous, what does not fit `as`, words, labels and
 * dates, and a doubtful letter such as the `F` of `101 F`, unless `jargon`, `as` or a word nearby bears it out.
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
