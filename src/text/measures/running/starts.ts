// Where a measure may start. The grammar has the last word: these quick tests only spare it most of a text.
import { isNumeral, peek, type Cursor } from '../../read/grammar/cursor.js';
import { startsHedge } from '../../read/grammar/hedges.js';
import { linkKey } from '../../read/grammar/links.js';
import { startsWords } from '../../read/grammar/number-words.js';
import { lettersOf, NUMBER, startsPiece } from '../../words/local.js';
import { mayPrecedeNumber, readPattern, type Vocabulary } from '../../words/vocabulary.js';
import { COUNTED } from './doubtful.js';
import { isMinus } from './neighbours.js';
import { SCALES } from './words.js';

/** Whether "a" may be one of a unit or start a number, by the three words after it: "a mile", "a fluid ounce", "a third". */
function mayCount(c: Cursor): boolean {
  const next = peek(c, 1);
  if (next.kind !== 'word' || /^an?$/.test(next.key)) return false;
  if (startsWords(next) || SCALES.has(next.key) || next.key.endsWith('th') || next.key === 'third') return true;
  return [1, 2, 3].some((ahead) => COUNTED.test(peek(c, ahead).key) || /^(of|and)$/.test(peek(c, ahead + 1).key));
}

/** The most tokens before a number in a locale's name. */
const MAX_LEAD = 28;

/** In the scripts of Asia a divisor may stand first, as "per second" does in Korean `초당 5미터`. */
function mayDivide(text: string, { locale }: Vocabulary): boolean {
  return !!locale && text > '\u0900' && /^\p{L}/u.test(text) && startsPiece(lettersOf(text), locale);
}

/** Whether all from here to the next number is a name that the locale puts first. */
function isLead(c: Cursor, ahead: number): boolean {
  let number = ahead;
  while (number < MAX_LEAD && peek(c, number).kind !== 'end' && !isNumeral(peek(c, number))) number += 1;
  if (!isNumeral(peek(c, number))) return false;
  const last = peek(c, number - (/^[-+]$/.test(peek(c, number - 1).key) ? 2 : 1));
  return readPattern(c.source.text.slice(peek(c).start, last.end) + NUMBER, c.settings.vocabulary).length > 0;
}

/**
 * Whether the tokens from here may be a name that the locale puts before its number, or one that needs no number. They
 * are followed while they spell the start of one. Past that, only a name that is put together can lead to a number.
 */
function mayLead(c: Cursor): boolean {
  const { vocabulary } = c.settings;
  for (let ahead = 0; ahead < MAX_LEAD && peek(c, ahead).kind !== 'end'; ahead += 1) {
    if (isNumeral(peek(c, ahead))) return true;
    const text = c.source.text.slice(peek(c).start, peek(c, ahead).end);
    if (!mayPrecedeNumber(text, vocabulary) && !mayDivide(text, vocabulary)) return ahead > 0 && isLead(c, ahead);
    if (readPattern(text, vocabulary).length > 0) return true;
  }
  return false;
}

/** Whether a measure may start at the cursor. */
export function mayStart(c: Cursor): boolean {
  const [token, next] = [peek(c), peek(c, 1)];
  if (isNumeral(token)) return true;
  switch (token.key) {
    case '-':
      // A dash that does not touch its number parts words, or starts an item of a list.
      return next.kind !== 'mark' && (!next.spaced || isMinus(c, token));
    case '+':
      return next.kind !== 'mark';
    case '(':
      // (5 ± 0.1) kg
      return [2, 3, 4, 5, 6].some((ahead) => peek(c, ahead).key === '±' || peek(c, ahead).key === '+');
    case 'p':
    case 'pt':
    case 'r':
      // PT1H30M and R47
      if (next.kind === 'digits' && !next.spaced) return true;
      break;
    case 'a':
    case 'an':
      if (mayCount(c)) return true;
      break;
    default:
      if (/^(between|from)$/.test(linkKey(c)) || startsWords(token) || startsHedge(token)) return true;
  }
  return !!c.settings.vocabulary.locale && mayLead(c);
}
