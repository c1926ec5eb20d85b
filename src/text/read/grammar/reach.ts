// How far a locale's name may reach. Trying every run of tokens would make running text a hundred times slower.
import type { Locale } from '../../locale.js';
import { lettersOf, startsPiece } from '../../words/local.js';
import { readWord, type Vocabulary } from '../../words/vocabulary.js';
import type { Token } from '../tokens.js';
import type { Cursor } from './cursor.js';

/** The most tokens in a locale's name for a quotient. */
const MAX_TOKENS = 28;

/** The most pieces in a name: a dividend and its divisor, or with `names`, also prefixes, powers and products. */
const MAX_PIECES = 3;
const MAX_NAMED_PIECES = 12;

/** A way to cut the tokens so far into pieces: the letters of the last, and how many there are. */
type Cut = readonly [letters: string, count: number];

/** Whether a token may start a piece. It may also be a symbol, or be put together from parts, as "Kilojoule" is. */
function mayStartPiece({ kind, text }: Token, letters: string, first: boolean, vocabulary: Vocabulary): boolean {
  const locale = vocabulary.locale as Locale;
  // Hindi has a name that starts with a number. Any other number but those of `/100 km` and `m2` starts the next amount.
  if (kind === 'digits') return first ? startsPiece(text, locale) : /^(100|[23])$/.test(text);
  if (kind !== 'word') return kind === 'raised' || startsPiece(letters, locale);
  // Zulu glues its "per" to a name, and the scripts of India and Thailand glue names to each other.
  return (
    startsPiece(letters.slice(0, 2), locale) || /[\u0900-\u0eff]/.test(text) || readWord(text, vocabulary).length > 0
  );
}

/** The index after the last token from `first` on that may belong to one name of the locale. */
export function localReach({ tokens, limit, settings: { vocabulary } }: Cursor, first: number): number {
  const { locale } = vocabulary;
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
    const fewest = Math.min(...cuts.map(([, count]) => count));
    cuts = cuts
      .filter(([piece]) => piece && startsPiece(piece + letters, locale))
      .map(([piece, count]) => [piece + letters, count]);
    if (fewest < most && mayStartPiece(token, letters, at === first, vocabulary)) cuts.push([letters, fewest + 1]);
    if (cuts.length === 0) break;
  }
  return at;
}
