// Writing that has the shape of a measure and a rule of its own: dates, quotation marks, "in", "a", T-shirts,
// clocks and bare numbers.
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Phrase } from '../../read/grammar/syntax.js';
import { before, dimensionOf, holds, isEnglish, isName, leadOf, mayBeYear, wordOf, type Labelled } from './context.js';
import { cuesFor } from './cues.js';
import { AFTER_DIGITS, COUNTED } from './doubtful.js';
import { DETERMINERS, LINKS } from './words.js';

/** Whether a number and what follows it are a date or an ordinal: `1990s`, "her 30s", `2009d`, `1999 г.`, `2020年`, `21st`. */
export function isDate(c: Cursor, { figure, label }: Labelled, first: number): boolean {
  const [digits, word] = [c.source.text.slice(figure.start, figure.end), wordOf(c, label)];
  if (word === 'st') return label.touching && /(^|[^1])1$/.test(digits);
  if (word === 's' && label.touching && /^[2-9]0$/.test(digits))
    return DETERMINERS.has(before(c, first).key) || /^(['-]|early|mid|late)$/.test(before(c, first).key);
  if (!mayBeYear(digits)) return false;
  // A name that the locale puts before its number is a word like any other there.
  if (label.start < figure.start) return true;
  if (word > '\u0370') return label.readings[0].unit.symbol === 'yr' || c.source.text.startsWith('г.', label.start);
  if (word === 's') return digits.endsWith('0') && (label.touching || !digits.endsWith('00'));
  return label.touching && /^[a-f']$/.test(word);
}

/** A mark for feet, inches or arc touches its number, and closes no quotation. */
export function isMark(c: Cursor, { figure, label }: Labelled): boolean {
  const { text } = c.source;
  // The ends of a strand of DNA: `3′ end`, `5'-ATG`.
  if (
    /^[35]'(-(?!long|wide|tall|high|deep)[a-z]| (ends?|UTR|untranslated|to [35]')(?!\w))/i.test(
      text.slice(figure.start, figure.start + 16),
    )
  )
    return false;
  if (!label.touching) return dimensionOf(label) === 'angle';
  if (text[label.start] === "'") return text[figure.start - 1] !== "'";
  const opening = text.lastIndexOf('"', figure.start);
  return opening < 0 || /[^\s(]/.test(text[opening - 1] ?? '') || text.slice(opening, figure.start).includes('\n');
}

/** Whether `in` is inches. It is far more often a preposition, which a noun or a number follows. */
export function isInches(c: Cursor, { figure, label }: Labelled, first: number): boolean {
  const next = peek(c);
  // "a 6-in pan", but not "2-in-1".
  if (label.touching || c.source.text[label.start - 1] === '-') return !wordOf(c, label).includes('-');
  if (peek(c, -1).key === '.' || (next.kind !== 'word' && next.kind !== 'digits')) return true;
  if (LINKS.has(next.key) || cuesFor(label)?.has(next.key)) return true;
  if (DETERMINERS.has(next.key) || /^([\p{Lu}\d]|total$|all$|both$)/u.test(next.text)) return false;
  // "1/2 in plywood" and "a 6 in pipe".
  return (figure.last < 1 && Number.isInteger(Math.log2(figure.last))) || /^an?$/.test(before(c, first).key);
}

/** Whether a letter is the shape of a thing that the number counts: `3 t-shirts`, `2 V-belts`, `5 L-shaped desks`. */
export function isShape(c: Cursor, { figure, label }: Labelled): boolean {
  const [hyphen, noun] = [peek(c), peek(c, 1)];
  if (hyphen.key !== '-' || hyphen.spaced || noun.spaced || label.touching || figure.last !== 1) return false;
  const apart = c.source.text[label.start - 1] === ' ';
  return apart && isEnglish(c) && /^[A-Zt]$/.test(wordOf(c, label)) && /^(shaped|\p{L}{2,}s)$/u.test(noun.key);
}

/** Whether a number in words counts its unit, before the word `next`: "a cup of tea", but not "a second chance". */
export function countsInWords(c: Cursor, { figure, label }: Labelled, next: string): boolean {
  const word = wordOf(c, label).toLowerCase();
  if (figure.style !== 'article')
    return !holds(AFTER_DIGITS, word) && (word !== 'second' || figure.value.lowerOrEqualThan(1));
  return (
    COUNTED.test(word) ||
    (next === 'of' && word !== 'stone' && /^(mass|length(\^[23])?)$/.test(dimensionOf(label) ?? ''))
  );
}

/** Whether a clock time is how long something took, and not when. */
export function isDuration(c: Cursor, { figure, label }: Labelled, first: number): boolean {
  const [earlier, next] = [before(c, first).key, peek(c).key];
  if (/^(at|until|till|by|since|t)$/.test(earlier) || /^([ap]m?|utc|gmt|z)$/.test(next)) return false;
  const named = label.start !== figure.start;
  return named || !!c.settings.as || !!c.settings.clock || /^(in|for|of|took|after|lasted|time)$/.test(earlier);
}

/** A bare number counts only with `assume`, and then not as a name, a year, a word, or part of a date or a version. */
export function isBareAmount(c: Cursor, { form, items }: Phrase, first: number): boolean {
  const [next, after] = [peek(c), peek(c, 1)];
  if (!c.settings.assume || form === 'pair' || isName(c, first) || /^[ap]m$/.test(next.key)) return false;
  if (!next.spaced && /^[-./:]$/.test(next.key) && after.kind === 'digits' && !after.spaced) return false;
  return items.map(leadOf).every(({ figure: { style, start, end } }) => {
    return style !== 'clock' && style !== 'article' && !/^(19|20)\d\d$/.test(c.source.text.slice(start, end));
  });
}
