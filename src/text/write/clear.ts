// Whether a name is clear: whether the vocabulary gives it just the meaning that it is written for.
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { clean, isUnspaced } from '../read/characters.js';
import { compactWordsAt } from '../words/compact.js';
import { isSymbol } from '../words/english.js';
import { NUMBER, patternOf } from '../words/local.js';
import { suitsNeighbours } from '../words/neighbours.js';
import { lowest, sameSize, USUAL, type Reading } from '../words/reading.js';
import { readPattern, readWord, type Vocabulary } from '../words/vocabulary.js';

/** What stands around a number. One object serves all texts that differ only in their number. */
export interface Form {
  readonly before: string;
  readonly after: string;
  /** True for a form with no digits, such as a dual. It is all `before`. */
  readonly wordOnly?: boolean;
  /** True where it was put together from words that are each clear. */
  readonly composed?: boolean;
}

/** What `unitNames` adds to a lexicon. CLDR's own names are too irregular to judge by their words, so it judges them. */
export interface FormJudge {
  /** Whether a text of this form reads as this unit, in this locale and with these names. */
  isClear(form: Form, unit: UnitValue, tag: string): boolean;
}

/** Whether a unit is the one usual meaning among some readings. */
function meanOnly(readings: readonly Reading[], meant: UnitValue): boolean {
  const usual = readings.filter(({ rank }) => rank === USUAL);
  return usual.length > 0 && usual.every(({ unit }) => sameSize(unit, meant));
}

/** The meanings of one name. A mark or a symbol's exponent ends a name, but for a few such as the `G/L` of a blood count. */
function readName(name: string, vocabulary: Vocabulary): readonly Reading[] {
  const raised = /[²³]$/.test(name) && isSymbol(name.slice(0, -1));
  return !raised && /^([^/·]+|\p{L}\/\p{L}+)$/u.test(name) ? readWord(name, vocabulary) : [];
}

/** The readings of two words in one unit. */
function join(a: readonly Reading[], b: readonly Reading[], exponent: number): Reading[] {
  const [left, right] = [a, b].map((side) => side.filter(({ rank }) => rank === USUAL));
  return left.flatMap((x) => right.map((y) => ({ unit: x.unit.multiplyBy(y.unit.pow(exponent)), rank: USUAL })));
}

/** What a name may mean. One that the vocabulary lacks may be a quotient, a product or a power of those that it has. */
function readWords(name: string, vocabulary: Vocabulary): readonly Reading[] {
  const readings = readName(name, vocabulary);
  if (readings.length > 0) return readings;
  const read = (part: string): readonly Reading[] => readWords(part.trim(), vocabulary);
  const [, left, mark, right] = /^(.+)( per |\/)(.+)$/.exec(name) ?? /^(.+)(·)(.+)$/.exec(name) ?? [];
  if (mark) return join(read(left), read(right), mark === '·' ? 1 : -1);
  if (name.startsWith('million ')) return join(read(name.slice(8)), [{ unit: toUnit('1000000'), rank: USUAL }], 1);
  const base = name.replace(/^(square|cubic) |[²³]$/, '');
  const exponent = /^square|²$/.test(name) ? 2 : 3;
  return base === name ? [] : read(base).map(({ unit, rank }) => ({ unit: unit.pow(exponent), rank }));
}

/** Whether a name after a number means this unit and no other. */
export function isClear(name: string, unit: UnitValue, vocabulary: Vocabulary): boolean {
  return meanOnly(readWords(clean(name), vocabulary), unit);
}

/** Whether the start of a name would be taken as part of the number, as "mille" is in the French "mille scandinave". */
function continuesNumber(name: string, vocabulary: Vocabulary): boolean {
  const isUnit = (word: string): boolean => readWord(word.trim(), vocabulary).length > 0;
  return (
    /^ ?[\d/]/.test(name) ||
    compactWordsAt(name, 0, vocabulary.locale).some(([word]) => {
      const next = /^[ .](\S+)/.exec(name.slice(word.length))?.[1];
      return next && (!isUnit(word) || isUnit(next));
    })
  );
}

/** All that a form, written for `unit`, may be taken to mean. */
function readingsOf(form: Form, unit: UnitValue, vocabulary: Vocabulary): readonly Reading[] {
  const [before, after] = [form.before, form.after].map((side) => clean(side, vocabulary.locale?.digits).trim());
  if (before) return readPattern(form.wordOnly ? before : patternOf(before, after), vocabulary);
  if (!form.composed && continuesNumber(clean(form.after), vocabulary)) return [];
  const whole = readName(after, vocabulary);
  if (whole.length > 0) return whole;
  // A quotient that the locale lists as a whole is no other: the Danish km/t is a speed, and not km per tonne.
  const listed = after.includes('/') ? readWord(after, vocabulary) : [];
  if (listed[0]?.local && !sameSize(listed[0].unit, unit)) return listed;
  if (form.composed) return [{ unit, rank: USUAL }];
  const worded = readWords(after, vocabulary);
  // Symbols are international, so the German g/J is no gram a year. Other words may be the locale's own quotient: in
  // Greek λ. is a minute, but a litre after a slash.
  const symbolic = after.split(/[/·²³]/).every((word) => !word || isSymbol(word));
  if (symbolic || (worded[0] && vocabulary.locale?.language === 'en')) return worded;
  const own = readPattern(NUMBER + after, vocabulary);
  return own.length === 0 || own.some(({ unit }) => worded[0] && sameSize(unit, worded[0].unit)) ? worded : own;
}

function falls(unit: UnitValue, next: UnitValue): boolean {
  return unit.dimension === next.dimension && unit.amount(1).greaterThan(next.amount(1));
}

/** Whether forms in a row mean these units. A part may be clear by its neighbours alone, as the `m` of `1h 30m` is. */
export function areClear(forms: readonly Form[], units: readonly UnitValue[], vocabulary: Vocabulary): boolean {
  const { locale } = vocabulary;
  const judge = locale?.lexicon as Partial<FormJudge> | undefined;
  if (locale && judge?.isClear && forms.length === 1) return judge.isClear(forms[0], units[0], locale.tag);
  const lists = forms.map((form, index) => readingsOf(form, units[index], vocabulary));
  if (lists.length === 1) return meanOnly(lists[0], units[0]);
  // Where some names lead their numbers and others follow, it is not clear which number has which.
  if (new Set(forms.map(({ before }) => !clean(before).trim())).size > 1) return false;
  // The year of the Spanish "2 a 6 m" is also the word for "to".
  if (/^(es|it|pt)$/.test(locale?.language ?? '') && clean(forms[0].after) === ' a') return false;
  let rows: Reading[][] = [[]];
  for (const readings of lists) {
    const readiest = readings.filter(
      ({ unit, rank }) => !readings.some((other) => other.rank < rank && other.unit.dimension === unit.dimension),
    );
    rows = rows.flatMap((row) =>
      readiest.filter(({ unit }) => !row[0] || falls(row[row.length - 1].unit, unit)).map((next) => [...row, next]),
    );
  }
  const best = lowest(rows.filter(suitsNeighbours), (row) => row.reduce((total, { rank }) => total + rank, 0));
  return best.length === 1 && best[0].every(({ unit }, index) => sameSize(unit, units[index]));
}

/** Whether an exponent or a compact word is clear. `1.2K` is a temperature, and `1.2Kkg` is nothing, but `1.2MB` is right. */
export function isClearNotation(
  text: string,
  { before, after, wordOnly }: Form,
  unit: UnitValue,
  vocabulary: Vocabulary,
): boolean {
  if (wordOnly) return true;
  const { locale } = vocabulary;
  const number = clean(text.slice(before.length, text.length - after.length), locale?.digits);
  // Swahili puts the word first, and French has "mille" with no digits. Digits that touch a name take no exponent.
  if (!/^[-+]?\d/.test(number) || (/[\p{L}\p{M}]$/u.test(before) && /\p{L}/u.test(number))) return false;
  const word = /\D*$/.exec(number)?.[0];
  if (!word) return true;
  const [, exponent] = compactWordsAt(word, 0, locale).find(([known]) => known === word) ?? [];
  if (!exponent || clean(before)) return false;
  const rest = clean(after);
  // Scripts that put no space between words are the only ones in which a name may follow at once.
  if (/^ (?!per )/.test(rest) || (rest && isUnspaced(word))) return true;
  if (/^[\p{L}°]/u.test(rest)) return isClear((word + rest).trim(), unit.multiplyBy(`10^${exponent}`), vocabulary);
  return readWord(word.trim(), vocabulary).length === 0;
}
