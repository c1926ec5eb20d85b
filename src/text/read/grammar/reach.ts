// How far a locale's name may reach. Trying every run of tokens would make running text a hundred times slower.
import { lettersOf, startsPiece } from '../../words/local.js';
import { readWord } from '../../words/vocabulary.js';
import { isUnspaced } from '../characters.js';
import type { Cursor } from './cursor.js';

/** The most tokens in a locale's name for a quotient. */
const MAX_TOKENS = 28;

/** The most pieces in a name: a dividend and its divisor, or with `names`, also prefixes, powers and products. */
const MAX_PIECES = 3;
const MAX_NAMED_PIECES = 7;

/** The index after the last token from `first` on that may belong to one name of the locale. */
export function localReach({ tokens, limit, settings: { vocabulary } }: Cursor, first: number): number {
  const { locale } = vocabulary;
  if (!locale) return first;
  let left = locale.lexicon ? MAX_NAMED_PIECES : MAX_PIECES;
  let [piece, at, marks] = ['', first, 0];
  for (; at < Math.min(limit, first + MAX_TOKENS); at += 1) {
    const { text, key, kind } = tokens[at];
    const letters = kind === 'digits' ? text : lettersOf(text);
    marks = kind === 'mark' ? marks + 1 : 0;
    // The x of `33clx6` makes no centilux.
    if (marks > 3 || (key === 'x' && at > first)) break;
    if (!letters || (piece && startsPiece(piece + letters, locale))) {
      piece += letters;
      continue;
    }
    // A word may also be a symbol, or be put together from parts. A character may have been taken for the piece before.
    const known =
      startsPiece(letters, locale) || (kind === 'word' && (isUnspaced(text) || readWord(text, vocabulary).length > 0));
    // Hindi has a name that starts with a number. Any other number starts the next amount.
    if (
      !(known || kind === 'raised') ||
      (kind === 'digits' && at > first && !/^(100|[23])$/.test(text)) ||
      (left -= 1) < 0
    )
      break;
    piece = letters;
  }
  return at;
}
