// Where a measure starts and ends. The grammar takes all that it can, which in a sentence may be too much.
import { isNumeral, peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Label, Part, Phrase, Sum } from '../../read/grammar/syntax.js';
import { readWord } from '../../words/vocabulary.js';
import { before, dimensionOf, indexAt, isEnglish, isName, lastLabelled, leadOf, mayBeYear, wordOf } from './context.js';
import { hasCue } from './cues.js';
import { countsInWords } from './lookalikes.js';
import {
  ADDING,
  BEFORE_AND,
  BEFORE_COMMA,
  BEFORE_OVER,
  CLAUSES,
  CONJUNCTIONS,
  DOTTED,
  LEADING,
  LINKS,
  NEGATIONS,
  POURING,
} from './words.js';

/** How many words before a bound may deny it, and how many tokens after a list may say "respectively". */
const REACH = 6;

/** Whether the words at `first` only look like a bound: "infuse over 20 minutes", "do not heat above 80 °C". */
function isFalseBound(c: Cursor, { comparator }: Phrase, first: number, label: Label | undefined): boolean {
  if (comparator !== '<' && comparator !== '>') return false;
  const verb = before(c, first).key;
  if (c.tokens[first].key === 'over' && (dimensionOf(label) === 'time' ? !BEFORE_OVER.has(verb) : POURING.has(verb)))
    return true;
  for (let index = first; index > first - REACH; index -= 1) {
    const { kind, key, spaced } = before(c, index);
    if (kind !== 'word' || CLAUSES.has(key)) return false;
    if (NEGATIONS.has(key) && (key !== 't' || !spaced)) return true;
  }
  return false;
}

/** Whether a phrase starts with what is not its own, so that its measure is to be sought further on. */
export function startsEarly(c: Cursor, phrase: Phrase, first: number): boolean {
  const { form, items } = phrase;
  const { figure, label } = leadOf(items[0]);
  if (form === 'bound') return isFalseBound(c, phrase, first, label);
  // "twice a day 30 minutes before meals"
  if (label)
    return figure.style === 'article' && items[0].sums[0].parts.length > 1 && !countsInWords(c, { figure, label }, '');
  if (form === 'amount' || !lastLabelled(phrase)) return false;
  // "in 1903 to 41.7 km/h", "Step 1 - 200 g", and the "4 or" of "2, 4 or 8 mg", which is no range.
  const listed =
    before(c, first).key === ',' && before(c, first - 1).kind === 'digits' && c.tokens[first + 1].key === 'or';
  const dated =
    form === 'range' && mayBeYear(c.tokens[first].text) && figure.value.greaterThan(leadOf(items[1]).figure.value);
  return listed || dated || (isName(c, first) && c.tokens[first + 1].spaced);
}

/** Whether the dot at `index` is a full stop, and not that of an abbreviation within a measure. */
function isFullStop(c: Cursor, index: number): boolean {
  const { tokens, settings } = c;
  const [word, next] = [tokens[index - 1], tokens[index + 1]];
  if (!next.spaced || next.kind === 'mark' || LEADING.has(word.key) || tokens[index - 2]?.key === '.') return false;
  // A name may hold one, as Polish `st. C` does. So does the bound `min. 5 kg`.
  const english = isEnglish(c);
  if (!english && readWord(`${word.text}. ${next.text}`, settings.vocabulary).length > 0) return false;
  if (tokens[index - 2]?.kind !== 'digits' && word.key === 'min' && isNumeral(next)) return false;
  // Labels write `2 LB. X 6` and `Ft. Lbs.`.
  if (/^\p{Lu}/u.test(next.text)) return !(DOTTED.has(word.key) && word.text !== word.key) && next.text !== 'X';
  return !DOTTED.has(word.key) && !LINKS.has(next.key) && english;
}

/** Whether the last word of a phrase is an ordinary one: "3 cups cubed melon", "1/2 lb in shell". */
function endsInWord(c: Cursor): boolean {
  const [unit, { key, spaced }] = [peek(c, -2), peek(c, -1)];
  if (!spaced || !/^(cubed|squared|in)$/.test(key)) return false;
  const [reading] = unit.kind === 'word' ? readWord(unit.text, c.settings.vocabulary) : [];
  if (key !== 'in') return unit.key === '.' || (!!reading && /^(mass|length\^3)$/.test(reading.unit.dimension));
  return (!!reading || (unit.key === '.' && !LEADING.has(peek(c, -3).key))) && /^(word|digits)$/.test(peek(c).kind);
}

/** "2 inches of water" is a depth, unless `as` or a word nearby speaks of pressure. */
function isDepthOfWater(c: Cursor, phrase: Phrase, first: number): boolean {
  const label = peek(c, -1).key === 'water' && peek(c, -2).key === 'of' ? lastLabelled(phrase)?.label : undefined;
  return (
    !!label &&
    dimensionOf(label) !== c.settings.as?.dimension &&
    !label.readings[0].jargon &&
    !hasCue(c, label, first) &&
    !/^(column|gauge)$/.test(peek(c).key)
  );
}

/**
 * Whether two parts are a list. Across "and" or a comma, one amount is a whole number of a unit that people count in,
 * and less than one more of it: "1 hour and 30 minutes", but not "5 mg and 50 µg" or "1 day and 48 hours".
 */
function isListed(c: Cursor, earlier: Part, { figure, label, joint = '' }: Part): boolean {
  if (!label || !earlier.label) return false;
  const [[{ unit }], [{ unit: smaller }]] = [earlier.label.readings, label.readings];
  // Nobody counts years and minutes together.
  if (unit.symbol === 'yr' && /^(h|min|s)$/.test(smaller.symbol)) return true;
  // Nor weeks and hours, so the capital of `60W 8h` is for watts.
  if (wordOf(c, earlier.label) === 'W' && /^[hms]/.test(wordOf(c, label))) return true;
  if (joint !== ',' && !CONJUNCTIONS.has(joint)) return false;
  const stem = unit.symbol.split('_')[0];
  if (!BEFORE_COMMA.has(stem) && (joint === ',' || !BEFORE_AND.has(stem))) return true;
  if (earlier.figure.last !== 1 && stem !== 'cup') return true;
  if (unit.dimension === smaller.dimension && unit.amount(1).lowerOrEqualThan(smaller.amount(figure.value)))
    return true;
  return c.tokens.slice(c.at, c.at + REACH).some(({ key }) => key === 'respectively');
}

/** The index of the token before which the phrase from `first` to the cursor ends in truth, if that is earlier. */
export function earlierEnd(c: Cursor, phrase: Phrase, first: number): number | undefined {
  const { form, items, at } = phrase;
  for (let index = first + 1; index < c.at - 1; index += 1)
    if (c.tokens[index].key === '.' && isFullStop(c, index)) return index + 1;
  for (const { sums } of items) {
    const { parts } = sums[0];
    const later =
      parts.length > 1 ? parts.findIndex((part, index) => index > 0 && isListed(c, parts[index - 1], part)) : -1;
    if (later > 0) return indexAt(c, first, parts[later].figure.start);
  }
  if (form === 'range' && ADDING.has(before(c, first).key) && leadOf(items[0]).label) {
    const mark = indexAt(c, first, at);
    if (c.tokens[mark].key === 'to') return mark;
  }
  if (isDepthOfWater(c, phrase, first)) return c.at - 2;
  return endsInWord(c) ? c.at - 1 : undefined;
}

/** Whether a part is in one of the units that a slash parts on a rating plate: `9V/2A`, `10uF/16V`. */
function isRating({ parts: [{ label }] }: Sum): boolean {
  return ['V', 'A', 'F', 'W', 'Hz'].some((unit) => label?.readings[0].unit.isEquivalentTo(unit));
}

/** Where a phrase that has no meaning falls into measures of different things: `4 years (13 au)`, `500 mg x 5 days`. */
export function seamOf(c: Cursor, { form, items }: Phrase, first: number): number | undefined {
  const [{ sums, asides }] = items;
  // Any other slash may be that of a rate which could not be read.
  const rated = sums.length === 2 && sums.every(isRating);
  const other = rated ? sums[1] : (asides[0] ?? (form === 'product' ? items[1].sums[0] : undefined));
  const [one, another] = [dimensionOf(leadOf(items[0]).label), dimensionOf(other?.parts[0].label)];
  return other && one && another && one !== another ? indexAt(c, first, other.start) : undefined;
}
