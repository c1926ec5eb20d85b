// How far a locale's name may reach. Trying every run of tokens would make running text a hundred times slower.
import type { Locale } from '../../locale.js';
import { lettersOf, startsPiece } from '../../words/local.js';
import { readWord } from '../../words/vocabulary.js';
import type { Token } from '../tokens.js';
import type { Cursor } from './cursor.js';

/** The most tokens in a locale's name for a quotient. */
const MAX_TOKENS = 28;

/** The most pieces in a name: a dividend and its divisor, or with `names`, also prefixes, powers and products. */
const MAX_PIECES = 3;
const MAX_NAMED_PIECES = 12;

/** The most pieces in one word of running text. */
const MAX_GLUED = 4;

/** A way to cut the tokens so far into pieces: the letters of the last, and how many there are. */
type Cut = readonly [letters: string, count: number];

/** Whether some letters are at most `count` pieces run together, or the starts of such. */
function isGlued(letters: string, locale: Locale, count: number): boolean {
  if (startsPiece(letters, locale)) return true;
  for (let length = 1; count > 1 && startsPiece(letters.slice(0, length), locale); length += 1) {
    if (length > 1 && isGlued(letters.slice(length), locale, count - 1)) return true;
  }
  return false;
}

/** Whether a token may start a piece. It may also be a symbol, or be put together from parts, as "Kilojoule" is. */
function mayStartPiece(c: Cursor, { kind, text }: Token, letters: string, first: boolean): boolean {
  const { vocabulary } = c.settings;
  const locale = vocabulary.locale as Locale;
  // Hindi has a name that starts with a number. Any other number but those of `/100 km` and `m2` starts the next amount.
  if (kind === 'digits') return first ? startsPiece(text, locale) : /^(100|[23])$/.test(text);
  if (kind !== 'word') return kind === 'raised' || startsPiece(letters, locale);
  // Most words of running text start as some name does, so there the whole of one is looked at.
  if (c.running) return isGlued(letters, locale, MAX_GLUED) || readWord(text, vocabulary).length > 0;
  // Zulu glues its "per" to a name, and the scripts of India and Thailand glue names to each other.
  return (
    startsPiece(letters.slice(0, 2), locale) || /[\u0900-\u0eff]/.test(text) || readWord(text, vocabulary).length > 0
  );
}

/** The index after the last token from `first` on that may belong to one name of the locale. */
export function localReach(c: Cursor, first: number): number {
  const { tokens, limit } = c;
  const { locale } = c.settings.vocabulary;
  if (!locale) return first;
  const most = locale.lexicon ? MAX_NAMED_PIECES : MAX_PIECES;
  let cuts: Cut[] = [['', 0]];
  let [at, marks] = [first, 0];
  for (; at < Math.min(limit, first + MAX_TOKENS); at += 1) {
    const token = tokens[at];
    const letters = lettersOf(token.text);
    marks = token.kind === 'mark' ? marks + 1 : 0;
    // The x of `33clx6` makes no centilux.
    if (marks > 3 || (token.key === 'x' && at > first)) break;
    if (!letters) continue;
    // No name has a word twice in a row.
    if (c.running && at > first && token.spaced && token.text === tokens[at - 1].text && token.key !== 'c') break;
    let fewest = most;
    const longer: Cut[] = [];
    for (const [piece, count] of cuts) {
      fewest = Math.min(fewest, count);
      if (piece && startsPiece(piece + letters, locale)) longer.push([piece + letters, count]);
    }
    cuts = longer;
    if (fewest < most && mayStartPiece(c, token, letters, at === first)) cuts.push([letters, fewest + 1]);
    if (cuts.length === 0) break;
  }
  return at;
}
