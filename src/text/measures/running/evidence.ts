// Whether a phrase is meant as a measure. Many words, labels and codes spell a unit, so a doubtful one needs evidence.
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import { measureAlike } from '../../read/grammar/power.js';
import type { Label, Phrase, Sum } from '../../read/grammar/syntax.js';
import { readWord } from '../../words/vocabulary.js';
import {
  before,
  dimensionOf,
  indexAt,
  isEnglish,
  isName,
  lastLabelled,
  leadOf,
  wordOf,
  type Labelled,
} from './context.js';
import { hasCue } from './cues.js';
import { NEVER, type Sign } from './doubtful.js';
import { countsInWords, isBareAmount, isDate, isDuration, isInches, isMark, isShape } from './lookalikes.js';
import { trustIn, type Trust } from './spelling.js';
import { DETERMINERS, LINKS } from './words.js';

/** A phrase from the token `first` to the cursor, and its last number and unit. */
interface Candidate extends Labelled {
  readonly phrase: Phrase;
  readonly first: number;
  /** Whether it stands straight after another measure, as in a list of ratings. */
  readonly follows: boolean;
}

/** The signs that the table of doubtful spellings names. */
const SIGNS: Readonly<Record<Exclude<Sign, number>, (c: Cursor, candidate: Candidate) => boolean>> = {
  apart: (_, { label }) => !label.touching,
  touching: (_, { label }) => label.touching,
  /** No noun follows, whose kind the number and the letter might tell. */
  closed: (c) => (peek(c).kind !== 'word' && peek(c).kind !== 'digits') || LINKS.has(peek(c).key),
  decimal: (_, { figure }) => figure.last < 1 && Number.isInteger(Math.log10(figure.last)),
  /** Labels have no decimals, signs, hedges, ranges or bounds, and do not stand among measures. */
  shaped: (c, { phrase, figure, first, follows }) =>
    follows || figure.last !== 1 || phrase.form !== 'amount' || c.tokens[first].kind !== 'digits',
  article: (c, { first }) => DETERMINERS.has(before(c, first).key),
  preposition: (c, { first }) => /^(at|to|of)$/.test(before(c, first).key),
  /** A cook's amount, before a food or at the end of its line. */
  portion: (c, { figure: { value } }) =>
    isEnglish(c) && value.lowerThan(10) && value.denominator <= 4n && /^(word|end)$/.test(peek(c).kind),
  foreign: (c) => !isEnglish(c),
};

/** A unit of several words is trusted as its best is, and an exponent makes it sure. */
function trustInLabel(c: Cursor, { first, label }: Candidate, word: string): Trust {
  const { vocabulary } = c.settings;
  const from = indexAt(c, first, label.start);
  if (c.tokens[from].end >= label.start + word.length) return word ? trustIn(word, vocabulary) : [];
  if (!label.readings[0].words && readWord(word, vocabulary).length > 0) return 'sure';
  // The degree of "degree-days" is no angle.
  if (/^degree-/i.test(word)) return [];
  // Initials are no product: `2 U.S. farms`.
  if (/^(\p{Lu}(\.\p{Lu})+|\p{Ll}(\.\p{Ll})+)$/u.test(word)) return [];
  const ways = [];
  for (let index = from; index < c.at && c.tokens[index].start < label.end; index += 1) {
    const { kind, text } = c.tokens[index];
    const raised = kind === 'raised' || (kind === 'digits' && before(c, index).key !== '-');
    const divides = text === 'in' && before(c, index).key === '/';
    const trust = raised || divides ? 'sure' : kind === 'word' || text === '%' ? trustIn(text, vocabulary) : [];
    if (trust === 'sure') return trust;
    ways.push(...trust);
  }
  // `f 2 (t)` is a function of time.
  return word[0] === '(' ? [] : ways;
}

/** Whether another unit of the same amount fits it: `5 ft 3 in`, `2 t (4,400 lb)`, `1 c (120 g)`, but not `3 in (5%)`. */
function hasTwin(c: Cursor, { phrase, label }: Candidate): boolean {
  const fits = ({ parts: [{ label: other }] }: Sum): boolean =>
    !!other &&
    wordOf(c, other) !== wordOf(c, label) &&
    (measureAlike(other.readings, label.readings) ||
      (dimensionOf(other) === 'mass' && dimensionOf(label) === 'length^3'));
  return (
    !!phrase.again ||
    phrase.items.some(
      ({ sums, asides }) => sums[0].parts.length > 1 || asides.some(fits) || (sums.length > 1 && sums.some(fits)),
    )
  );
}

/** Whether `as` or `prefer` asks for it. What does not fit `as` is left out later. */
function isAsked({ settings: { as, prefer } }: Cursor, { readings }: Label): boolean {
  return !!as || prefer.some(({ key }) => readings.some(({ unit }) => unit.key === key));
}

/** Whether the number is the index of a variable or in a catalogue: `G 1 /S`, `σ 2 w`, `HD 188753 A`. */
function isIndex(c: Cursor, { phrase, first, figure, follows }: Candidate, word: string): boolean {
  // Sides are marked so: `L 5 m`.
  if (follows || figure.last !== 1 || phrase.form !== 'amount' || /^[mgshlLVW]$/.test(word)) return false;
  return (figure.end - figure.start > 4 ? /^[A-Z]{2,}$/ : /^[b-wzB-Zα-ω]$/).test(before(c, first).text);
}

/** Whether a doubtful spelling has evidence. None counts where its number is a name. */
function hasEvidence(c: Cursor, candidate: Candidate, word: string, ways: Exclude<Trust, 'sure'>): boolean {
  const { first, figure, label } = candidate;
  if (isName(c, first) || (word !== 'A' && NEVER.has(word.toLowerCase()))) return false;
  if (/^in\b(?!\/)/i.test(word) && isEnglish(c))
    return candidate.phrase.form === 'product' || isInches(c, candidate, first);
  const holds = (sign: Sign): boolean =>
    typeof sign === 'number' ? !figure.value.lowerThan(sign) : SIGNS[sign](c, candidate);
  if (ways.some((way) => way.every(holds)) && !isIndex(c, candidate, word)) return true;
  return isAsked(c, label) || hasCue(c, label, first);
}

/** Whether the last unit of a phrase is one, and not a word that looks like it. */
function isUnit(c: Cursor, candidate: Candidate): boolean {
  const { phrase, first, figure, label } = candidate;
  const word = wordOf(c, label);
  if (figure.style === 'iso' || c.settings.vocabulary.own.has(word) || hasTwin(c, candidate)) return true;
  if (isShape(c, candidate)) return hasCue(c, label, first);
  if (figure.style === 'clock') return isDuration(c, candidate, first);
  if (word === '"' || word === "'") return !figure.style && (phrase.form === 'product' || isMark(c, candidate));
  const trust = label.start < figure.start ? 'sure' : trustInLabel(c, candidate, word);
  if (figure.style) return trust === 'sure' && countsInWords(c, candidate, peek(c).key);
  return trust === 'sure' || hasEvidence(c, candidate, word, trust);
}

/** Whether the phrase from the token `first` to the cursor is a measure. It `follows` another with at most a mark between. */
export function isMeant(c: Cursor, phrase: Phrase, first: number, follows: boolean): boolean {
  const last = lastLabelled(phrase);
  if (!last) return isBareAmount(c, phrase, first);
  const { figure, label = last.label } = phrase.form === 'amount' ? leadOf(phrase.items[0]) : last;
  if (isDate(c, { figure, label }, first)) return false;
  return isUnit(c, { figure: last.figure, label: last.label, phrase, first, follows });
}
