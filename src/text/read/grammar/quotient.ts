//   quotient = [product] {('/' | 'per' | 'a') product}        each slash divides, as in mg/kg/day
//   product  = power {('*' | '·' | '×' | '-' | '.') power | power}
import { UnknownUnitError } from '../../../core/errors.js';
import { listSymbols } from '../../../core/unit/listing.js';
import { isLater } from '../../../core/unit/lookup.js';
import { isSymbol } from '../../words/english.js';
import { isAmong, standSideBySide } from '../../words/neighbours.js';
import { demote, FALLBACK, USUAL } from '../../words/reading.js';
import { readWord } from '../../words/vocabulary.js';
import { ambiguous, positionOf } from '../characters.js';
import {
  accept,
  acceptAll,
  acceptTouching,
  backTo,
  complain,
  endOfLast,
  isNumeral,
  isWhole,
  next,
  peek,
  type Cursor,
} from './cursor.js';
import { startsExponent, startsLongName, startsName } from './name.js';
import { power, raiseFactors, startsRoot, type Factor, type Place } from './power.js';

/** Words that follow a unit as plain English more often than as a factor: `10 mm min`, `100 g bar`. */
const NOUNS =
  /^(min|bars?|cups?|c|points?|pcs?|rods?|chains?|links?|cords?|hands?|grains?|stones?|are|a|ac|as|at|am|pm|each|ea|gross|pairs?|pieces?)\.?$/i;

/** In running text the next word is seldom a unit, so only these count. */
const RUNNING_PAIRS = 'N*m,m*N,W*h,A*h,Pa*s,ohm*m';

/** Whether a factor has an exponent of its own. */
function isRaised({ exponent, readings }: Factor): boolean {
  return exponent !== 1 || readings[0].unit.spec.terms.some(([, n]) => n < 0);
}

/** How readily two factors side by side multiply: as usual, only where `as` confirms it, or never. */
function rankOfProduct(c: Cursor, a: Factor, b: Factor, { divisor, depth }: Place): number | undefined {
  const [left, right] = [a.readings[0].unit, b.readings[0].unit];
  if (!a.word || !b.word) return undefined;
  // `5 kg lb` gives one thing twice, and after a sign such as ° a letter is a compass point.
  const repeats = a.exponent > 0 && b.exponent > 0 && left.dimension === right.dimension;
  if (repeats || (depth === 0 && b.exponent > 0 && (/[°'"%]$/.test(a.word) || /^['"%#]/.test(b.word))))
    return undefined;
  if (b.exponent < 0) return USUAL;
  if (NOUNS.test(b.word) && b.word !== 'A' && depth === 0) return undefined;
  // The N of `10 kg N/ha` is nitrogen.
  if (left.dimension === 'mass' && /^[A-Z]$/.test(b.word) && b.exponent === 1 && !divisor && depth === 0)
    return c.running ? undefined : c.settings.as && FALLBACK;
  // An exponent on the next name shows that all are factors, as in `m kg s-2`.
  if (isSymbol(b.word) && b.word !== 'in' && startsName(peek(c)) && startsExponent(c, 1)) return USUAL;
  if (c.running)
    return depth > 0 || (isAmong(RUNNING_PAIRS, left, right) && !/^(in|N)$/.test(b.word)) ? USUAL : undefined;
  const written =
    divisor ||
    depth > 0 ||
    isRaised(a) ||
    isRaised(b) ||
    standSideBySide(left, 1, right, 1) ||
    isAmong('L*atm', left, right);
  return written || peek(c).key === '/' ? USUAL : c.settings.as && FALLBACK;
}

/** Whether two factors side by side are a product as the SI writes one: with an exponent, or as in "newton metres". */
function isProper(c: Cursor, { word: first = '' }: Factor, { word = '', exponent }: Factor): boolean {
  if (exponent < 0 || (startsName(peek(c)) && startsExponent(c, 1))) return true;
  const plural = first.endsWith('s') && readWord(first.slice(0, -1), c.settings.vocabulary).length > 0;
  return !plural && [first, word].every((name) => /\p{L}\p{Ll}{2}/u.test(name) && !name.includes('.'));
}

function forgive(factors: readonly Factor[]): Factor[] {
  return factors.map((factor) => ({ ...factor, forgiven: true }));
}

/** Takes a mark that multiplies. A dash does so only between words, and `×` not before a count. */
function times(c: Cursor): boolean {
  const [{ kind, key, spaced }, after] = [peek(c), peek(c, 1)];
  if (kind !== 'mark') return false;
  if (key === '-') return !spaced && !after.spaced && after.kind === 'word' && after.key !== 'per' && accept(c, key);
  // A name takes its own dot, so this one follows an exponent: `kg-1.min-1`.
  if (key === '.') return !after.spaced && startsExponent(c, 2) && accept(c, key);
  return /^[*·⋅∙•×]$/.test(key) && accept(c, key);
}

/** Refuses a prefix that a space parts from its unit: `5 c m` is no product of cups and metres. */
function checkPrefix({ source }: Cursor, at: number, a: Factor, b: Factor): void {
  if (!/^[TGMKkcmun]$/.test(a.word ?? '') || a.exponent !== 1 || b.exponent !== 1) return;
  const joined = `${a.word}${b.word}`.replace(/^K/, 'k').replace(/l$/, 'L');
  if (!listSymbols().includes(joined) || isLater(joined)) return;
  if (isSymbol(a.word as string)) throw ambiguous(source, at, [joined, `${a.word}*${b.word}`], 'Write one of these.');
  throw new UnknownUnitError(source.input, `${a.word} ${b.word}`, positionOf(source, at), [joined]);
}

/** The power that follows `last` with no mark between, if the two multiply. */
function neighbour(c: Cursor, last: Factor, place: Place, second: boolean): Factor[] | undefined {
  const at = c.at;
  const { key, spaced } = peek(c);
  if (startsRoot(c)) return power(c, place);
  if (!(startsName(peek(c)) || (key === '(' && place.divisor && !isNumeral(peek(c, 1)))) || startsPer(c))
    return undefined;
  const factors = power(c, place);
  if (!factors?.length) return backTo(c, at);
  if (second && !c.running && peek(c).kind === 'end') checkPrefix(c, c.tokens[place.first].start, last, factors[0]);
  // `N.m` and `m²K` are written as products.
  const rank =
    !spaced && peek(c, at - c.at - 1).kind !== 'word' && !/['"%#]/.test(`${last.word}${factors[0].word}`)
      ? USUAL
      : rankOfProduct(c, last, factors[0], place);
  if (rank === undefined) return backTo(c, at);
  if (rank !== USUAL) return factors.map((factor) => ({ ...factor, readings: demote(factor.readings, rank) }));
  return isProper(c, last, factors[0]) ? factors : forgive(factors);
}

/** The unit that a divisor's number counts: the km of `L/100 km`. */
function counted(c: Cursor, place: Place): Factor[] | undefined {
  const at = c.at;
  acceptTouching(c, '-');
  return (startsName(peek(c)) && !startsPer(c) && power(c, place)) || backTo(c, at);
}

function product(c: Cursor, place: Place): Factor[] | undefined {
  const numbered = place.divisor && isNumeral(peek(c));
  const factors = power(c, place);
  if (!factors) return undefined;
  if (numbered) factors.push(...(counted(c, place) ?? []));
  for (;;) {
    const at = c.at;
    const last = factors.at(-1);
    const second = factors.length === 1 && !place.divisor;
    const found = times(c) ? power(c, place) : last && neighbour(c, last, place, second);
    if (!found) return backTo(c, at) ?? factors;
    if (place.divisor && c.at === at + 2 && isNumeral(peek(c, -1)) && !found[0]?.word)
      found.push(...(counted(c, place) ?? []));
    const more = c.tokens[at].key === '-' && last && found[0] && !isProper(c, last, found[0]) ? forgive(found) : found;
    factors.push(...(place.open ? more.map((factor) => ({ ...factor, unbracketed: true })) : more));
  }
}

/** Whether what divides stands here: a slash, "per", or the "a" of "a day". */
export function startsPer(c: Cursor): boolean {
  const [{ key, text }, after] = [peek(c), peek(c, 1)];
  // The A of `100 A hour` is the ampere. Only a title, such as `2 Litres A Day`, has the article in capitals.
  const article = text === 'A' ? peek(c, -1).kind === 'word' && /^[A-Z]/.test(after.text) : key === 'a' || key === 'an';
  if (article) return /^(second|minute|hour|day|week|month|year)$/.test(after.key);
  return key === '/' || key === '⁄' || key === 'per';
}

/** Whether a slash leads to a second measure, which the amount's rule weighs against a rate. */
function startsMeasure(c: Cursor): boolean {
  if (peek(c).key !== '/' || !(isNumeral(peek(c, 1)) || peek(c, 1).key === '-')) return false;
  const after = peek(c, 2);
  const inUnitString =
    isWhole(peek(c, 1)) && (after.kind === 'raised' || /^[\^)]$/.test(after.key) || after.kind === 'end');
  return !inUnitString || (c.running && after.kind === 'end');
}

/** Takes what divides. */
function per(c: Cursor, { rate, depth }: Place): boolean {
  if (acceptAll(c, ['-', 'per', '-'])) return true;
  if (!startsPer(c) || (!rate && depth === 0 && startsMeasure(c))) return false;
  if (next(c).key === 'per') acceptTouching(c, '-');
  return true;
}

/** Takes a word for the things that a rate counts, as the jargon has them: `cells/µL`, `beats·min⁻¹`. */
export function countedThings(c: Cursor): void {
  const at = c.at;
  if (!c.settings.vocabulary.jargon?.counted?.includes(peek(c).key)) return;
  c.at += 1;
  if (startsPer(c)) return;
  times(c);
  if (!startsName(peek(c)) || !startsExponent(c, 1)) c.at = at;
}

/** A whole unit, or one in parentheses, as factors. */
export function quotient(c: Cursor, place: Place): Factor[] | undefined {
  const start = c.at;
  // With nothing before it to divide, "per cent" is one name.
  const bare = startsPer(c) && (peek(c).key === 'per' ? !startsLongName(c) : !isNumeral(peek(c, 1)));
  const factors = bare ? [] : product(c, place);
  if (!factors) return undefined;
  for (let at = c.at; per(c, place); at = c.at) {
    const divisor = product(c, { ...place, divisor: true, open: true });
    if (!divisor) {
      if (peek(c).kind === 'end') complain(c, endOfLast(c), 'expected a unit');
      c.at = at;
      break;
    }
    factors.push(...raiseFactors(divisor, -1));
  }
  return c.at > start ? factors : undefined;
}
