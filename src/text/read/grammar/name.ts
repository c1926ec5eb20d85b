//   name = word {word} ['.'] ['(' qualifier ')'] ['(s)']        the longest run of tokens that the vocabulary knows
import { UnknownUnitError, type UnitsError } from '../../../core/errors.js';
import { entryFor } from '../../../core/unit/repairs.js';
import type { Reading } from '../../words/reading.js';
import { suggestWords } from '../../words/suggest.js';
import { mayContinue, mayOpen, readWord } from '../../words/vocabulary.js';
import { positionOf } from '../characters.js';
import type { Settings } from '../settings.js';
import type { Token } from '../tokens.js';
import { acceptAll, complain, peek, type Cursor } from './cursor.js';
import { startsLink } from './links.js';
import { localReach } from './reach.js';

/** The most tokens in a name, as in `fl. oz. (U.S.)`. Where each character is a token, names have more. */
const MAX_TOKENS = 20;

/** The most words in a name. Only `c c` has a word twice in a row. */
const MAX_WORDS = 8;

/** Marks that are units. */
const SIGNS = `'"%#‰‱٪`;

/** A name as it was written, and what it may mean. */
export interface Name {
  readonly word: string;
  readonly readings: readonly Reading[];
}

/** Whether a token may start a name. */
export function startsName({ kind, text }: Token): boolean {
  return kind === 'word' || (kind === 'mark' && SIGNS.includes(text));
}

/** The index after each token at which a name from here may end, the furthest first. */
function listEnds(c: Cursor): number[] {
  const { vocabulary } = c.settings;
  const ends = [c.at + 1];
  let reach: number | undefined;
  let opens: boolean | undefined;
  for (let ahead = 1, words = 1; ahead < MAX_TOKENS; ahead += 1) {
    const token = peek(c, ahead);
    const { kind, key, spaced } = token;
    // The x of `33clx6` makes no centilux.
    if (key === 'x' && !spaced) break;
    if (spaced && ((words += 1) > MAX_WORDS || (token.text === peek(c, ahead - 1).text && key !== 'c'))) break;
    const dot = key === '.' && !spaced && peek(c, ahead + 1).key !== '.';
    if (
      kind === 'word'
        ? ((opens ??= !c.running || mayOpen(peek(c).text, vocabulary)) && mayContinue(token.text, vocabulary)) ||
          c.at + ahead < (reach ??= localReach(c, c.at))
        : dot || key === ')' || (kind === 'mark' && startsName(token))
    )
      ends.unshift(c.at + ahead + 1);
    else if (!(key === '(' || (key === '-' && !spaced) || (key === '/' && /^(%|r|wt|vol)$/.test(peek(c).text)))) break;
  }
  return ends;
}

function unknown({ source, settings }: Cursor, word: string, at: number): UnitsError {
  const advice = entryFor(word);
  const suggestions = advice ? [] : suggestWords(word, settings.vocabulary);
  return new UnknownUnitError(source.input, word, positionOf(source, at), suggestions, advice);
}

/** Whether the `-1` of `s-1` stands so many tokens ahead, or that of `s −1` where superscripts have dropped. */
export function startsDashed(c: Cursor, ahead: number): boolean {
  const [dash, digit] = [peek(c, ahead), peek(c, ahead + 1)];
  const attached = !dash.spaced || !!c.settings.vocabulary.jargon?.flat;
  return dash.key === '-' && attached && !digit.spaced && /^[1-4]$/.test(digit.text);
}

/** Whether an exponent in signs, not in a bare digit, starts so many tokens ahead. */
export function startsExponent(c: Cursor, ahead: number): boolean {
  const { kind, key, spaced } = peek(c, ahead);
  return key === '-' ? startsDashed(c, ahead) : !spaced && (kind === 'raised' || key === '^');
}

/** Whether a name is two units, of which the first is one that rates are of: `lb mol`, but not `fl oz` or `deg C`. */
function isTwoUnits({ word, readings }: Name, { vocabulary }: Settings): boolean {
  const [head, tail] = (/^(.+) (\S+)$/.exec(word) ?? []).slice(1).map((each) => readWord(each, vocabulary)[0]?.unit);
  if (!head || !tail) return false;
  // `us` is the microsecond, unless it sizes a volume.
  return head.dimension === 'time'
    ? readings[0].unit.dimension !== 'length^3'
    : /mass|current|^length\^2$/.test(head.dimension);
}

/** An exponent belongs to the last of several units, even if they spell a name: `lb ft⁻³` is a density, and `lb mol⁻¹` a molar mass. */
function takesExponent(c: Cursor, end: number, found: Name, leading: boolean): boolean {
  if (!/[ -]/.test(found.word)) return true;
  const after = peek(c, end - c.at);
  const raised = startsExponent(c, end - c.at);
  const exponent = raised || (after.kind === 'digits' && !after.spaced) || /^(squared|cubed)$/.test(after.key);
  if (!exponent) return true;
  return found.readings[0].unit.spec.terms.length === 1 && !(leading && raised && isTwoUnits(found, c.settings));
}

/** Whether a name of several words stands here. */
export function startsLongName(c: Cursor): boolean {
  return listEnds(c).some((end) => end > c.at + 1 && readWord(textUpTo(c, end), c.settings.vocabulary).length > 0);
}

function textUpTo(c: Cursor, end: number): string {
  return end === c.at + 1
    ? peek(c).text
    : c.source.text.slice(peek(c).start, c.tokens[end - 1].end).replace(/\s+/g, ' ');
}

/** The longest name that stands here. It is `leading` if it starts its unit. */
export function name(c: Cursor, leading: boolean): Name | undefined {
  const first = peek(c);
  if (!startsName(first) || startsLink(c)) return undefined;
  for (const end of listEnds(c)) {
    const word = textUpTo(c, end);
    const found = { word, readings: readWord(word, c.settings.vocabulary) };
    if (found.readings.length === 0 || !takesExponent(c, end, found, leading)) continue;
    c.at = end;
    if (peek(c).key !== '(') return found;
    const gauge = word + c.source.text.slice(peek(c).start, peek(c).start + 3);
    if (entryFor(gauge)) throw unknown(c, gauge, first.start);
    if (!peek(c).spaced && peek(c, 1).text === 's' && /\p{L}{2}$/u.test(word)) acceptAll(c, ['(', 's', ')']);
    return found;
  }
  return complain(c, first.start, () => unknown(c, first.text, first.start));
}
