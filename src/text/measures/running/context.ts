// What the rules of running text ask about the tokens around a phrase.
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Figure, Label, Part, Phrase, Stated } from '../../read/grammar/syntax.js';
import type { Token } from '../../read/tokens.js';
import { BEFORE_YEARS, DETERMINERS, LABELS } from './words.js';

/** Scripts that put no space between words, nor before a number. */
export const UNSPACED = /[\u0e00-\u0eff\u2e80-\ud7af]/;

/** A number that has a unit. */
export interface Labelled {
  readonly figure: Figure;
  readonly label: Label;
}

/** The token before the one at `index`. At the start of a line it is of the kind `end`. */
export function before(c: Cursor, index: number): Token {
  return peek(c, (c.tokens[index]?.newLine ? -1 : index - 1) - c.at);
}

/** Whether the text is in English, as it is taken to be where there is no locale. */
export function isEnglish({ settings }: Cursor): boolean {
  return (settings.vocabulary.locale?.language ?? 'en') === 'en';
}

/** Whether a list holds a word, or the same without its last `s`. */
export function holds(list: ReadonlySet<string>, word: string): boolean {
  return list.has(word) || (word.endsWith('s') && list.has(word.slice(0, -1)));
}

/** The first number of an item, with its unit. */
export function leadOf({ sums }: Stated): Part {
  return sums[0].parts[0];
}

/** The last number of a phrase that has a unit, other than in an aside. */
export function lastLabelled({ items }: Phrase): Labelled | undefined {
  for (let index = items.length - 1; index >= 0; index -= 1) {
    const { parts } = items[index].sums[items[index].sums.length - 1];
    const { figure, label } = parts[parts.length - 1].label ? parts[parts.length - 1] : parts[0];
    if (label) return { figure, label };
  }
  return undefined;
}

/** A unit as it is written, without a last dot. */
export function wordOf({ source: { text } }: Cursor, { start, end }: Label): string {
  return text.slice(start, text[end - 1] === '.' ? end - 1 : end);
}

/** The dimension of a label's first reading. */
export function dimensionOf(label: Label | undefined): string | undefined {
  return label?.readings[0].unit.dimension;
}

/** The index of the token that holds a position, which is at the token `from` or later. */
export function indexAt({ tokens }: Cursor, from: number, position: number): number {
  let index = from;
  while (index < tokens.length - 1 && tokens[index].end <= position) index += 1;
  return index;
}

/** Whether digits could be a year of our time. */
export function mayBeYear(digits: string): boolean {
  return digits.length === 4 && /^(1[6-9]|20)\d\d$/.test(digits);
}

/** The index of the first number of a list such as `2c, 3 and 4d`, of which the token at `index` is one. */
function startOfList(c: Cursor, index: number): number {
  let first = index;
  for (let count = 0; count < 4 && /^(,|and|&)$/.test(before(c, first).key); count += 1) {
    const letter = before(c, first - 1);
    // A bare number before a comma more often ends its clause: "in Table 2, 5 g were used".
    if (letter.text.length !== 1 || letter.spaced || before(c, first - 2).kind !== 'digits') break;
    first -= 3;
  }
  return first;
}

/** Whether the number at `index` names something and counts nothing: `Fig. 2`, `day 3`, `pH 7`, `in 1990`. */
export function isName(c: Cursor, index: number): boolean {
  if (c.tokens[index].kind !== 'digits') return false;
  let at = startOfList(c, index);
  if (before(c, at).key === '.' && before(c, at - 1).text.length <= 4) at -= 1;
  const { key } = before(c, at);
  if (BEFORE_YEARS.has(key)) return mayBeYear(c.tokens[index].text);
  if (key === 'no') return at < index;
  return holds(LABELS, key) && !DETERMINERS.has(before(c, at - 1).key) && !DETERMINERS.has(before(c, at - 2).key);
}
