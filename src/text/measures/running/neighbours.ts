// Whether a phrase is the whole of its measure. Where a neighbour would change its number or its unit, it is left out.
import { toUnit } from '../../../core/quantity/resolve.js';
import { originalAt } from '../../read/characters.js';
import { isWhole, peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Figure, Label, Phrase } from '../../read/grammar/syntax.js';
import { impliedAfter } from '../../read/meaning/parts.js';
import type { Token } from '../../read/tokens.js';
import { readWord } from '../../words/vocabulary.js';
import { before, dimensionOf, holds, lastLabelled, leadOf, UNSPACED } from './context.js';
import { trustIn } from './spelling.js';
import { AFTER_SLASH, FACTORS, LINKS, QUALIFIERS, SCALES, SHARES, SIGNS, UNSPACED_BEFORE } from './words.js';

/** How many tokens may stand between a unit and more of it, as what is measured does in `5 kg dry N ha−1`. */
const GAP = 3;

/** Whether a token is the minus sign proper, which is never a hyphen or a bullet. */
export function isMinus({ source }: Cursor, token: Token): boolean {
  return token.key === '-' && originalAt(source, token.start) === '−';
}

/** Whether the token at `index` starts something, and is not the tail of a code, a date, a price or a refused number. */
export function standsApart(c: Cursor, index: number): boolean {
  const [earlier, token] = [before(c, index), c.tokens[index]];
  if (earlier.kind === 'end') return true;
  if (token.spaced)
    return earlier.kind !== 'mark' || !/[\p{Sc}#§]/u.test(earlier.key) || before(c, index - 1).kind === 'digits';
  if (token.kind === 'mark' && token.key !== '-' && token.key !== '+') return true;
  if (earlier.kind === 'word') return UNSPACED.test(earlier.text.slice(-1));
  if (earlier.kind !== 'mark' || /[\p{Sc}#^/\\@&]/u.test(earlier.key)) return false;
  // The dash of `Glucose (fasting)-95` may be a sign, or only part the name from its value.
  if (token.key === '-' && /[)\]%]/.test(earlier.key) && !isMinus(c, token)) return false;
  const joined = earlier.spaced ? 'end' : before(c, index - 1).kind;
  if (earlier.key === '.' && token.kind === 'word') return true;
  if (earlier.key === '.' || earlier.key === '-') return joined === 'end' || joined === 'mark';
  // The digit of `SpO2:98%` ends a name.
  if (earlier.key === ':' && joined === 'digits')
    return (
      !before(c, index - 1).spaced && before(c, index - 2).kind === 'word' && before(c, index - 1).text.length === 1
    );
  return !/[,+]/.test(earlier.key) || joined !== 'digits';
}

/** Whether the number at `first` is the exponent of a ten, in text that has lost its superscripts: `3 × 10 4 km`, `5 × 109/L`. */
function isExponent(c: Cursor, first: number, label: Label | undefined): boolean {
  if (/^[x×]$/.test(before(c, first).key) && /^10\d\d?$/.test(c.tokens[first].text) && c.tokens[first + 1]?.key === '/')
    return true;
  const ten = before(c, first).key === '-' ? first - 1 : first;
  if (before(c, ten).text !== '10' || !/^(-|\d\d?)$/.test(c.tokens[first].text)) return false;
  // Cooks count so: "10 6-ounce fillets".
  const counted =
    c.source.text[(label?.start ?? 0) - 1] === '-' || /^(oz|lb|in)$/.test(label?.readings[0].unit.symbol ?? '');
  return !counted || /^[x×*·]$/.test(before(c, ten - 1).key);
}

/** Whether it is the exponent of a unit before it: the `−2 K` of `W m −2 K`, the `2 days` of `mg/m 2 days`. */
function endsUnit(c: Cursor, first: number, label: Label | undefined): boolean {
  const ahead = first - c.at;
  if (isInverse(c, ahead))
    return isUnitWord(c, ahead - 1) && !label?.readings[0].unit.spec.scale && !c.tokens[first].newLine;
  return (
    /^[23]$/.test(c.tokens[first].text) && /^[cm]?m$/.test(before(c, first).key) && before(c, first - 1).key === '/'
  );
}

/** "2 400g tins" is not 2,400 g, unless the locale groups with spaces. A space that does not break leaves no doubt. */
function isOneNumber({ source, settings }: Cursor, { start, end }: Figure): boolean {
  if (source.text[end - 4] !== ' ' || !/^\d{1,2} \d{3}$/.test(source.text.slice(start, end))) return true;
  const groups = settings.vocabulary.locale?.group === ' ' || originalAt(source, end - 4) !== ' ';
  return groups || source.text.endsWith('000', end);
}

/** Whether the word before the token `first` signs, scales or divides its number: "minus 5 °C", "half a million km". */
function followsNumberWord(c: Cursor, first: number, follows: boolean): boolean {
  const [earlier, { start, kind, key }] = [before(c, first), c.tokens[first]];
  if (earlier.kind !== 'word') return false;
  // There is no sign in "1 cup minus 2 tbsp", nor in "plus or minus 3%".
  if (SIGNS.has(earlier.key)) return !follows && before(c, first - 1).key !== 'or';
  if (SCALES.has(earlier.key)) return kind === 'digits';
  if (key === 'a' || key === 'an') return holds(SHARES, (earlier.key === 'of' ? before(c, first - 1) : earlier).key);
  return UNSPACED.test(earlier.text) && UNSPACED_BEFORE.test(c.source.text.slice(Math.max(start - 5, 0), start));
}

/** Whether nothing before the token `first` belongs to the number. It `follows` another measure, or does not. */
export function startsWhole(c: Cursor, phrase: Phrase, first: number, follows: boolean): boolean {
  const [earlier, label] = [before(c, first), lastLabelled(phrase)?.label];
  // A dash and a space mostly part words, but a temperature may well be below zero.
  if (earlier.key === '-' && before(c, first - 1).kind !== 'end' && dimensionOf(label) === 'temperature') return false;
  return (
    !followsNumberWord(c, first, follows) &&
    !isExponent(c, first, label) &&
    !endsUnit(c, first, label) &&
    phrase.items.every((item) => isOneNumber(c, leadOf(item).figure))
  );
}

/** Whether the token so far ahead is a word that may well be a unit. */
function isUnitWord(c: Cursor, ahead: number): boolean {
  const { kind, text } = peek(c, ahead);
  const { vocabulary } = c.settings;
  if (kind !== 'word' || readWord(text, vocabulary).length === 0) return false;
  const trust = trustIn(text, vocabulary);
  // With no number before them, these letters are initials: `N/A`, `s/c`.
  return trust === 'sure' || (trust.length > 0 && !/^[ABGHSTc]$/.test(text));
}

/** Whether `−1` or its like stands so far ahead. */
function isInverse(c: Cursor, ahead: number): boolean {
  const [sign, digit] = [peek(c, ahead), peek(c, ahead + 1)];
  if (sign.kind === 'raised') return sign.text[0] === '⁻';
  if (sign.key === '^') return digit.key === '-';
  return sign.key === '-' && /^[1-4]$/.test(digit.text) && (!digit.spaced || isMinus(c, sign));
}

/** Whether what touches the end of a phrase goes on with it: `5 mg/tablet`, `5 kg2`, `120 mg%`, `90's`, `2 U.S.`. */
function isTouched(c: Cursor): boolean {
  const [last, next, after] = [peek(c, -1), peek(c), peek(c, 1)];
  if (next.spaced || last.key === ')') return false;
  // These are initials, but for the years of `67 y.o.`.
  if (last.key === '.') return next.text.length === 1 && after.key === '.' && next.key !== 'o';
  // Sides are marked so: 12"W x 8"D.
  if (last.key === '"' && /^[WDHL]$/.test(next.text)) return false;
  // French elides its words to one letter: "3 d'entre eux".
  if (next.key === "'") return last.kind === 'word' && last.text.length === 1 && after.kind === 'word' && !after.spaced;
  if (next.kind === 'word') return last.key !== '%' && !UNSPACED.test(next.text[0]);
  if (next.kind !== 'mark') return !(next.kind === 'raised' && last.kind === 'raised');
  if (/[%\p{Sc}]/u.test(next.key)) return last.kind === 'word';
  if (next.key === '/' && AFTER_SLASH.has(after.key)) return false;
  return /^[/^*·]$/.test(next.key) && !after.spaced && !(next.key === '*' && after.kind === 'mark');
}

/** Whether a bare number follows that may be a lost superscript or a last part: `150 mg/m 2`, `1 h 30`. */
function hasLooseNumber(c: Cursor, label: Label): boolean {
  const [last, next, after] = [peek(c, -1), peek(c), peek(c, 1)];
  if (next.kind === 'raised') return next.spaced;
  if (isInverse(c, 0)) return last.kind === 'word' && !(isUnitWord(c, 2) && !isInverse(c, 3));
  if (!isWhole(next) || last.kind !== 'word' || last.end !== label.end) return false;
  const divides = peek(c, -2).key === '/';
  const length = readWord(last.text, c.settings.vocabulary).at(0)?.unit.dimension === 'length';
  if (/^[23]$/.test(next.text) && divides && length) return true;
  // The number has a use of its own if it starts a measure, or counts a plural: "5 ft 3 people".
  if (
    isUnitWord(c, 1) ||
    (!after.spaced && /^[-/:%x]$/.test(after.key)) ||
    /^(x|×|to|\p{L}{3,}s|people)$/u.test(after.key)
  )
    return false;
  return (
    (/^[23]$/.test(next.text) && (length || (divides && /^[sdh]$/.test(last.text)))) ||
    impliedAfter(label.readings[0].unit, next.text).length > 0
  );
}

/** Whether an exponent that has dropped to the line stands so far ahead: 2, 3, 1/2 or 0.5, with no unit of its own. */
function isFlatExponent(c: Cursor, ahead: number): boolean {
  const { start, spaced } = peek(c, ahead);
  const [exponent] = /^([23]|1\/2|0\.5)(?![.,]?\d)/.exec(c.source.text.slice(start, start + 5)) ?? [];
  return !!exponent && !(spaced && isUnitWord(c, ahead + (exponent === '1/2' ? 3 : 1)));
}

/** Whether more of the unit follows, with or without what is measured between: `km s −1`, `kg m`, `mg N/L`. */
function hasMoreUnit(c: Cursor): boolean {
  const [next, after] = [peek(c), peek(c, 1)];
  if (peek(c, -1).key === '.' || (next.kind === 'digits' && next.spaced)) return false;
  if (/^[·⋅∙*]$/.test(next.key) && isUnitWord(c, 1)) return true;
  // In `5 cm h 10 cm` and `5 mg h.s.` the letter starts something else.
  if (
    FACTORS.has(next.text) &&
    (after.kind !== 'digits' || isFlatExponent(c, 1)) &&
    !/^[:=']$/.test(after.key) &&
    !(after.key === '.' && !peek(c, 2).spaced)
  )
    return true;
  for (let ahead = 0; ahead <= GAP; ahead += 1) {
    const { kind, key, spaced } = peek(c, ahead);
    if (key === '/')
      return ahead > 0 && !spaced && peek(c, -1).key !== '%' && !peek(c, ahead + 1).spaced && isUnitWord(c, ahead + 1);
    if (kind === 'word' ? LINKS.has(key) : !(kind === 'digits' && !spaced) && key !== '·') return false;
    if (kind !== 'word' || !isInverse(c, ahead + 1)) continue;
    // The hyphen of `IL-1` is part of a name, and that of "flour -2 eggs" a bullet.
    const sign = peek(c, ahead + 1);
    if (isMinus(c, sign) || isUnitWord(c, ahead) || (sign.spaced && peek(c, ahead + 3).kind !== 'word')) return true;
  }
  return false;
}

/** A capital between a mass and its divisor is an element, and no newton or coulomb: `10 kg N ha−1`. */
function namesElement({ source }: Cursor, { start, end }: Label): boolean {
  return end - start > 5 && /^(.?g|t|.?mol) [CFHKNSV] /.test(source.text.slice(start, end));
}

let qualifiers: Map<string, [dimension: string, keys: string[]][]> | undefined;

function listQualifiers(): NonNullable<typeof qualifiers> {
  const index: typeof qualifiers = new Map();
  for (const [unit, list] of Object.entries(QUALIFIERS)) {
    for (const keys of list.split(',').map((phrase) => phrase.split(' ')))
      index.set(keys[0], [...(index.get(keys[0]) ?? []), [toUnit(unit).dimension, keys]]);
  }
  return index;
}

/** Whether words follow that make it another amount: "200 kPa gauge", "5 °C below zero". */
function isQualified(c: Cursor, label: Label): boolean {
  const phrases = peek(c, -1).key === '.' ? undefined : (qualifiers ??= listQualifiers()).get(peek(c).key);
  return !!phrases?.some(
    ([dimension, keys]) =>
      (dimension === '1' || dimension === dimensionOf(label)) && keys.every((key, ahead) => peek(c, ahead).key === key),
  );
}

/** Whether nothing after the cursor belongs to the phrase before it. */
export function endsWhole(c: Cursor, phrase: Phrase): boolean {
  const label = lastLabelled(phrase)?.label;
  if (label && namesElement(c, label)) return false;
  if (peek(c).kind === 'end') return true;
  if (isTouched(c) || (!label && holds(SCALES, peek(c).key))) return false;
  return !label || peek(c, -1).key === ')' || !(hasLooseNumber(c, label) || hasMoreUnit(c) || isQualified(c, label));
}
