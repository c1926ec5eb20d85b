// Whether a phrase is meant as a measure. Many words, labels and codes spell a unit, so a doubtful one needs evidence.
import { toUnit } from '../../../core/quantity/resolve.js';
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Figure, Label, Phrase } from '../../read/grammar/syntax.js';
import { before, dimensionOf, holds, indexAt, isName, lastLabelled, leadOf, mayBeYear, UNSPACED } from './context.js';
import { CERTAIN, LIKELY, POSSIBLE, trustIn, UNLIKELY } from './spelling.js';
import { AFTER_DIGITS, COUNTED, CUES, DETERMINERS, LINKS, NEVER } from './words.js';

/** How many tokens to either side a cue may stand. */
const CUE_REACH = 4;

/** A phrase from the token `first` to the cursor, and its last unit. */
interface Candidate {
  readonly phrase: Phrase;
  readonly first: number;
  readonly figure: Figure;
  readonly label: Label;
  /** The unit as it is written, without a last dot. */
  readonly word: string;
  /** Whether it stands straight after another measure, as in a list of ratings. */
  readonly follows: boolean;
}

let cues: Map<string, ReadonlySet<string>> | undefined;

/** Whether a word in the same sentence, and near, tells of what the unit measures: "a 16A fuse". */
function hasCue(c: Cursor, { first, label }: Candidate): boolean {
  cues ??= new Map(Object.entries(CUES).map(([unit, words]) => [toUnit(unit).dimension, new Set(words.split(/\s+/))]));
  const words = cues.get(dimensionOf(label) as string);
  for (let step = 0; words && step < CUE_REACH && before(c, first - step).kind !== 'end'; step += 1) {
    if (words.has(before(c, first - step).key)) return true;
    if (/^[.;]$/.test(before(c, first - step).key)) break;
  }
  for (let step = 0; words && step < CUE_REACH && !/^[.;]$/.test(peek(c, step - 1).key); step += 1)
    if (words.has(peek(c, step).key)) return true;
  return false;
}

/** A unit of several words is trusted as its best is, and an exponent makes it sure. `2 (t)` is a function's argument. */
function trustInLabel(c: Cursor, { first, label, word }: Candidate): number {
  let trust = -1;
  for (let index = indexAt(c, first, label.start); index < c.at && c.tokens[index].start < label.end; index += 1) {
    const { kind, text, key } = c.tokens[index];
    if (kind === 'raised' || key === '^' || key === '%' || (kind === 'digits' && before(c, index).kind === 'word'))
      return CERTAIN;
    if (kind === 'word') trust = Math.max(trust, trustIn(text, c.settings.vocabulary));
  }
  if (trust < 0) return CERTAIN;
  return word[0] === '(' && trust < CERTAIN ? UNLIKELY : trust;
}

/** Whether the number and what follows it are a date or an ordinal: `1990s`, `her 30s`, `2009c`, `1999 г.`, `21st`. */
function isDate(c: Cursor, { first, figure, label, word }: Candidate, trust: number): boolean {
  const digits = c.source.text.slice(figure.start, figure.end);
  if (word === 'st') return label.touching && /(^|[^1])1$/.test(digits);
  if (word === 's' && label.touching && /^[2-9]0$/.test(digits))
    return /^(the|'|her|his|their|my|your|early|mid|late|-)$/.test(before(c, first).key);
  if (!mayBeYear(digits)) return false;
  if (word === 's') return digits.endsWith('0') && (label.touching || !digits.endsWith('00'));
  if (/^[a-z]/i.test(word)) return trust < LIKELY && label.touching && !digits.endsWith('00');
  return label.readings[0].unit.symbol === 'yr' || (word === 'г' && label.end > label.start + 1);
}

/** A foot or inch mark touches its number, and closes no quotation. */
function isMark({ source: { text } }: Cursor, { figure, label, word }: Candidate): boolean {
  if (!label.touching) return dimensionOf(label) === 'angle';
  if (word === "'") return text[figure.start - 1] !== word && !mayBeYear(text.slice(figure.start, figure.end));
  const opening = text.lastIndexOf('"', figure.start);
  return opening < 0 || /[^\s(]/.test(text[opening - 1] ?? '') || text.slice(opening, figure.start).includes('\n');
}

/** Whether a number in words counts the unit after it: "a cup of tea" and "half a cup", but not "a second chance". */
export function countsInWords(c: Cursor, { style, value }: Figure, label: Label, next: string): boolean {
  const word = c.source.text.slice(label.start, label.end);
  if (style !== 'article') return !holds(AFTER_DIGITS, word) && (word !== 'second' || value.lowerOrEqualThan(1));
  return COUNTED.test(word.toLowerCase()) || (next === 'of' && /^(mass|length(\^[23])?)$/.test(dimensionOf(label) ?? '') && word !== 'stone');
}

/** `in` is far more often a preposition, which a noun or a number follows. */
function isInches(c: Cursor, { phrase, first, figure, label }: Candidate): boolean {
  const next = peek(c);
  if (label.touching || phrase.form === 'product' || peek(c, -1).key === '.') return true;
  if ((next.kind !== 'word' && next.kind !== 'digits') || LINKS.has(next.key)) return true;
  if (next.kind === 'digits' || DETERMINERS.has(next.key) || /^(\p{Lu}|total$|all$|both$)/u.test(next.text)) return false;
  // "a 6 in pipe", "1/2 in slices" and "a board 6 in wide".
  const halved = figure.last < 1 && Number.isInteger(Math.log2(figure.last));
  return halved || /^an?$/.test(before(c, first).key);
}

/** Whether the number or the sentence has the shape of a measure, for a letter that is a unit as often as not. */
function looksMeasured(c: Cursor, { phrase, first, figure, label, word, follows }: Candidate): boolean {
  const [earlier, next] = [before(c, first), peek(c)];
  // A variable or a catalogue's initials, and then its index: `G 2 t`, `HD 188753 A`.
  if (/^[^\P{L}aAxи-я]$/u.test(earlier.text) && c.tokens[first].kind === 'digits' && figure.last === 1) return false;
  if (/^[A-Z]{2,}$/.test(earlier.text) && figure.end - figure.start > 3 && figure.last === 1) return false;
  // Capitals that touch their number are as often a code: `4K`, `2U`, `seat 12A`.
  if (label.touching && /^[KNU]$/.test(word)) return false;
  // `1 N HCl` and `6 N hydrochloric acid` tell a concentration.
  if (word === 'N' && next.kind === 'word' && !LINKS.has(next.key)) return false;
  if (follows || figure.last !== 1 || phrase.form !== 'amount' || phrase.approximate) return true;
  if (label.touching) return word !== 'A' && !(word === 'd' && /^[1-4]$/.test(c.tokens[first].text));
  return word !== 'A' || next.kind !== 'word' || LINKS.has(next.key) || DETERMINERS.has(earlier.key);
}

/** Whether the last unit of a phrase is one, and not a word that looks like it. */
function isUnit(c: Cursor, candidate: Candidate): boolean {
  const { phrase, first, figure, label, word } = candidate;
  const trust = trustInLabel(c, candidate);
  if (c.settings.vocabulary.own.has(word)) return true;
  if (isDate(c, candidate, trust)) return false;
  // A name before its number is a word like any other where spaces part the words: Dutch "mei 1999".
  if (label.start < figure.start) return UNSPACED.test(word) || !mayBeYear(c.source.text.slice(figure.start, figure.end));
  // Two units that fit together bear each other out: `5 ft 3 in`, `2 t (4,400 lb)`.
  if (phrase.again || phrase.items.some(({ sums, asides }) => sums.length + asides.length + sums[0].parts.length > 2))
    return true;
  if (word === '"' || word === "'") return !figure.style && (phrase.form === 'product' || isMark(c, candidate));
  if (figure.style && !(trust === CERTAIN && countsInWords(c, figure, label, peek(c).key))) return false;
  if (trust === CERTAIN) return true;
  if (isName(c, first) || (word !== 'A' && NEVER.has(word.toLowerCase()))) return false;
  if (trust === LIKELY) return true;
  // "a 6-in pan", but not "2-in-1".
  const hyphenated = c.source.text[label.start - 1] === '-';
  if (/^in\b/i.test(word) && trust === POSSIBLE)
    return hyphenated ? !word.includes('-') : isInches(c, candidate) || (peek(c).kind === 'word' && hasCueNext(c));
  if (c.settings.as || c.settings.prefer.some(({ key }) => label.readings.some(({ unit }) => unit.key === key))) return true;
  return hasCue(c, candidate) || (trust === POSSIBLE && looksMeasured(c, candidate));
}

function hasCueNext(c: Cursor): boolean {
  return CUES.m.split(/\s+/).includes(peek(c).key);
}

/** Whether a clock time is how long something took, and not when. */
function isDuration(c: Cursor, { first, figure, label }: Candidate): boolean {
  const [earlier, next] = [before(c, first).key, peek(c).key];
  if (/^(at|until|till|by|since|t)$/.test(earlier) || /^([ap]m?|utc|gmt|z)$/.test(next)) return false;
  const named = label.start !== figure.start;
  return named || !!c.settings.as || !!c.settings.clock || /^(in|for|of|took|after|lasted|time)$/.test(earlier);
}

/** A bare number counts only with `assume`, and then not as a name, a year, a word, or part of a date or a version. */
function isBareAmount(c: Cursor, { form, items }: Phrase, first: number): boolean {
  const [next, after] = [peek(c), peek(c, 1)];
  if (!c.settings.assume || form === 'pair' || isName(c, first) || /^[ap]m$/.test(next.key)) return false;
  if (!next.spaced && /^[-./:]$/.test(next.key) && after.kind === 'digits' && !after.spaced) return false;
  return items.map(leadOf).every(({ figure: { style, start, end } }) => {
    return style !== 'clock' && style !== 'article' && !/^(19|20)\d\d$/.test(c.source.text.slice(start, end));
  });
}

/** Whether the phrase from the token `first` to the cursor is a measure. It `follows` another with at most a mark between. */
export function isMeant(c: Cursor, phrase: Phrase, first: number, follows: boolean): boolean {
  const last = lastLabelled(phrase);
  if (!last) return isBareAmount(c, phrase, first);
  const { figure, label } = last;
  if (figure.style === 'iso') return true;
  const written = c.source.text.slice(label.start, label.end);
  const candidate = { phrase, first, figure, label, word: written.endsWith('.') ? written.slice(0, -1) : written, follows };
  return figure.style === 'clock' ? isDuration(c, candidate) : isUnit(c, candidate);
}
