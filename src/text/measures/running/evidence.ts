// Whether a phrase is meant as a measure. Many words, labels and codes spell a unit, so a doubtful one needs evidence.
import { toUnit } from '../../../core/quantity/resolve.js';
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import { measureAlike } from '../../read/grammar/power.js';
import type { Figure, Label, Part, Phrase } from '../../read/grammar/syntax.js';
import {
  before,
  dimensionOf,
  holds,
  indexAt,
  isName,
  lastLabelled,
  leadOf,
  mayBeYear,
  UNSPACED,
  wordOf,
} from './context.js';
import { CERTAIN, FOREIGN_WORD, LIKELY, POSSIBLE, trustIn, UNLIKELY } from './spelling.js';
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

function cuesFor({ readings }: Label): ReadonlySet<string> | undefined {
  cues ??= new Map(Object.entries(CUES).map(([unit, words]) => [toUnit(unit).dimension, new Set(words.split(/\s+/))]));
  return cues.get(readings[0].unit.dimension);
}

/** Whether a word in the same sentence, and near, tells of what the unit measures: "a 16A fuse". */
export function hasCue(c: Cursor, first: number, label: Label): boolean {
  const words = cuesFor(label);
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
  if (trust < 0) return word ? CERTAIN : UNLIKELY;
  // Initials are no product: `2 U.S. farms`.
  if (label.readings[0].words && /^(\p{Lu}(\.\p{Lu})+|\p{Ll}(\.\p{Ll})+)$/u.test(word)) return UNLIKELY;
  if (trust === CERTAIN || !/^[(/]/.test(word)) return trust;
  return word[0] === '(' ? UNLIKELY : Math.min(trust, POSSIBLE);
}

/** Languages in other scripts write their word for a year after a date: `1999 г.`, `2020年`. */
function isYear({ source: { text } }: Cursor, figure: Figure, { start, end, readings }: Label): boolean {
  if (text[start] < '\u0370' || !mayBeYear(text.slice(figure.start, figure.end))) return false;
  return readings[0].unit.symbol === 'yr' || text.slice(start, end) === 'г.';
}

/** Whether the number and what follows it are a date or an ordinal: `1990s`, `her 30s`, `2009c`, `1999 г.`, `21st`. */
function isDate(c: Cursor, { first, figure, label, word }: Candidate, trust: number): boolean {
  const digits = c.source.text.slice(figure.start, figure.end);
  if (word === 'st') return label.touching && /(^|[^1])1$/.test(digits);
  if (word === 's' && label.touching && /^[2-9]0$/.test(digits))
    return /^(the|'|her|his|their|my|your|early|mid|late|-)$/.test(before(c, first).key);
  if (!mayBeYear(digits)) return false;
  if (word === 's') return digits.endsWith('0') && (label.touching || !digits.endsWith('00'));
  return isYear(c, figure, label) || (trust < LIKELY && label.touching && !digits.endsWith('00'));
}

/** A foot or inch mark touches its number, and closes no quotation. */
function isMark(c: Cursor, { figure, label, word }: Candidate): boolean {
  const { text } = c.source;
  // The ends of a strand of DNA: `3′ end`, `5'-ATG`.
  if (/^[35]'(-[A-Z]| (ends?|UTR|to [35]')(?!\w))/.test(text.slice(figure.start, figure.start + 10))) return false;
  if (!label.touching) return dimensionOf(label) === 'angle';
  if (word === "'") return text[figure.start - 1] !== word && !mayBeYear(text.slice(figure.start, figure.end));
  const opening = text.lastIndexOf('"', figure.start);
  return opening < 0 || /[^\s(]/.test(text[opening - 1] ?? '') || text.slice(opening, figure.start).includes('\n');
}

/** Whether a number in words counts the unit after it: "a cup of tea" and "half a cup", but not "a second chance". */
export function countsInWords(c: Cursor, { style, value }: Figure, label: Label, next: string): boolean {
  const word = wordOf(c, label);
  if (style !== 'article') return !holds(AFTER_DIGITS, word) && (word !== 'second' || value.lowerOrEqualThan(1));
  return (
    COUNTED.test(word.toLowerCase()) ||
    (next === 'of' && /^(mass|length(\^[23])?)$/.test(dimensionOf(label) ?? '') && word !== 'stone')
  );
}

/** `in` is far more often a preposition, which a noun or a number follows. */
function isInches(c: Cursor, { phrase, first, figure, label }: Candidate): boolean {
  const next = peek(c);
  if (label.touching || phrase.form === 'product' || peek(c, -1).key === '.') return true;
  if ((next.kind !== 'word' && next.kind !== 'digits') || LINKS.has(next.key) || cuesFor(label)?.has(next.key))
    return true;
  if (next.kind === 'digits' || DETERMINERS.has(next.key) || /^(\p{Lu}|total$|all$|both$)/u.test(next.text))
    return false;
  // "a 6 in pipe" and "1/2 in plywood".
  const halved = figure.last < 1 && Number.isInteger(Math.log2(figure.last));
  return halved || /^an?$/.test(before(c, first).key);
}

/** Whether the number or the sentence has the shape of a measure, for a letter that is a unit as often as not. */
function looksMeasured(c: Cursor, { phrase, first, figure, label, word, follows }: Candidate): boolean {
  const [earlier, next] = [before(c, first), peek(c)];
  // A variable or a catalogue's initials, and then its index: `G 2 t`, `HD 188753 A`.
  const leader = figure.end - figure.start > 3 ? /^[A-Z]{2,}$/ : /^[b-wyzB-Zα-ω]$/;
  if (leader.test(earlier.text) && !follows && c.tokens[first].kind === 'digits' && figure.last === 1) return false;
  // Capitals that touch their number are as often a code: `4K`, `2U`, `seat 12A`.
  if (label.touching && /^[BGKNTU]$/.test(word)) return false;
  const noun = next.kind === 'word' && !LINKS.has(next.key);
  // A small number before a noun tells its kind: `1 N HCl`, `18 G needle`, `2 B cells`.
  if (/^[BGN]$/.test(word) && noun && figure.value.lowerThan(40)) return false;
  // Before a food, a cook's number is in cups or spoons: `2 c flour` is right, but `1 t salt` is no tonne.
  if (/^[cTt]$/.test(word)) {
    const cooked = figure.value.lowerThan(10) && figure.value.denominator <= 4n && !DETERMINERS.has(earlier.key);
    const english = (c.settings.vocabulary.locale?.language ?? 'en') === 'en';
    if (word === 'c') return english && cooked && (noun || next.key === 'of' || next.kind === 'end');
    if (english && cooked && (noun || (word === 'T' && figure.last !== 0.1))) return false;
  }
  if (follows || figure.last !== 1 || phrase.form !== 'amount' || phrase.approximate) return true;
  if (label.touching) return word !== 'A' && !(word === 'd' && noun && figure.value.lowerThan(5));
  return !/^[AT]$/.test(word) || !noun || DETERMINERS.has(earlier.key);
}

/** Below the heat of a body or an oven, a jargon's `F` is as often a catheter's size or a patient's sex: `16 F`. */
function isLowF(c: Cursor, { phrase, first, figure, word }: Candidate): boolean {
  if (word !== 'F' || phrase.form !== 'amount' || figure.last !== 1 || figure.value.greaterThan(89)) return false;
  return c.tokens[first].kind === 'digits' && !/^(at|to|of)$/.test(before(c, first).key);
}

/** Whether another unit of the same amount fits it: `5 ft 3 in`, `2 t (4,400 lb)`, `1 c (120 g)`, but not `3 in (5%)`. */
function isBorneOut(c: Cursor, { phrase, label, word }: Candidate): boolean {
  const fits = ({ label: other }: Part): boolean =>
    !!other &&
    wordOf(c, other) !== word &&
    (measureAlike(other.readings, label.readings) ||
      (dimensionOf(other) === 'mass' && dimensionOf(label) === 'length^3'));
  return phrase.items.some(
    ({ sums, asides }) =>
      sums[0].parts.length > 1 ||
      (sums.length + asides.length > 1 && [...sums, ...asides].some(({ parts }) => fits(parts[0]))),
  );
}

/** Whether the last unit of a phrase is one, and not a word that looks like it. */
function isUnit(c: Cursor, candidate: Candidate): boolean {
  const { phrase, first, figure, label, word } = candidate;
  const trust = trustInLabel(c, candidate);
  if (c.settings.vocabulary.own.has(word)) return true;
  if (isDate(c, candidate, trust)) return false;
  // A name before its number is a word like any other where spaces part the words: Dutch "mei 1999".
  if (label.start < figure.start)
    return UNSPACED.test(word) || !mayBeYear(c.source.text.slice(figure.start, figure.end));
  if (phrase.again || isBorneOut(c, candidate)) return true;
  if (word === '"' || word === "'") return !figure.style && (phrase.form === 'product' || isMark(c, candidate));
  if (figure.style && !(trust === CERTAIN && countsInWords(c, figure, label, peek(c).key))) return false;
  if (trust === CERTAIN) return true;
  if (isName(c, first) || (word !== 'A' && NEVER.has(word.toLowerCase()))) return false;
  if (trust === LIKELY) return !isLowF(c, candidate) || hasCue(c, first, label);
  if (trust === FOREIGN_WORD) return label.touching || !/^(word|digits)$/.test(peek(c).kind);
  // "a 6-in pan", but not "2-in-1".
  const hyphenated = c.source.text[label.start - 1] === '-';
  if (/^in\b/i.test(word) && trust === POSSIBLE) return hyphenated ? !word.includes('-') : isInches(c, candidate);
  if (c.settings.as || c.settings.prefer.some(({ key }) => label.readings.some(({ unit }) => unit.key === key)))
    return true;
  return hasCue(c, first, label) || (trust === POSSIBLE && looksMeasured(c, candidate));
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
  // `2020年5月3日` is no 2,020 years and some days.
  const lead = leadOf(phrase.items[0]);
  if (lead.label && lead.label !== label && isYear(c, lead.figure, lead.label)) return false;
  const candidate = { phrase, first, figure, label, word: wordOf(c, label), follows };
  return figure.style === 'clock' ? isDuration(c, candidate) : isUnit(c, candidate);
}
