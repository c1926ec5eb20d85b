// Where a measure may start. The grammar has the last word: these quick tests only spare it most of a text.
import { isNumeral, peek, type Cursor } from '../../read/grammar/cursor.js';
import { startsHedge } from '../../read/grammar/hedges.js';
import { linkKey } from '../../read/grammar/links.js';
import { startsWords } from '../../read/grammar/number-words.js';
import { mayPrecedeNumber } from '../../words/vocabulary.js';
import { isMinus } from './neighbours.js';
import { COUNTED } from './doubtful.js';
import { SCALES } from './words.js';

/** Whether "a" may be one of a unit or start a number, by the three words after it: "a mile", "a fluid ounce", "a third". */
function mayCount(c: Cursor): boolean {
  const next = peek(c, 1);
  if (next.kind !== 'word') return false;
  if (startsWords(next) || SCALES.has(next.key) || next.key.endsWith('th') || next.key === 'third') return true;
  return [1, 2, 3].some((ahead) => COUNTED.test(peek(c, ahead).key) || /^(of|and)$/.test(peek(c, ahead + 1).key));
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
      return isNumeral(next) || next.key === '-';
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
  return mayPrecedeNumber(token.text, c.settings.vocabulary);
}
