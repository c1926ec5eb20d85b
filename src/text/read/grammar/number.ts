//   number   = '10' exponent | fraction | digits [['and' | '&' | '-'] fraction] | digits [power]
//   fraction = '½' | whole '/' whole
import { LimitExceededError } from '../../../core/errors.js';
import { gcd } from '../../../core/number/bigint.js';
import { fromFraction, fromScaled, fromTerms } from '../../../core/number/canonical.js';
import { remember } from '../../../core/unit/cache.js';
import { MAX_TEXT_LENGTH } from '../../../core/unit/expression.js';
import { ambiguous, copyOf, malformed, originalAt } from '../characters.js';
import type { Token } from '../tokens.js';
import { accept, acceptTouching, backTo, complain, endOfLast, isWhole, next, peek, type Cursor } from './cursor.js';
import { decimalOf, splitDigits } from './digits.js';
import type { Figure } from './syntax.js';

/** The largest power of ten in a number. */
const MAX_DECIMAL_EXPONENT = 1000;

/** The value of an exponent in plain or raised digits. */
export function exponentOf(text: string): number {
  return Number(text.normalize('NFKC').replace('−', '-'));
}

/** Returns a power of ten after checking it against the limit. */
export function checkPower(exponent: number): number {
  if (Math.abs(exponent) <= MAX_DECIMAL_EXPONENT) return exponent;
  throw new LimitExceededError(`The decimal exponent ${exponent}`, MAX_DECIMAL_EXPONENT);
}

/** A figure times a power of ten that ends at `end`. */
export function scaled(figure: Figure, exponent: number, end = figure.end): Figure {
  const value = figure.value.multiplyBy(fromScaled(1n, checkPower(exponent)));
  return { value, start: figure.start, end, last: figure.last * 10 ** exponent, scale: exponent };
}

/** A whole number that touches the token before it, with any sign. */
export function signedWhole(c: Cursor): number | undefined {
  const at = c.at;
  const sign = accept(c, '-') ? -1 : (accept(c, '+'), 1);
  return isWhole(peek(c)) && (c.at === at || !peek(c).spaced) ? sign * Number(next(c).text) : backTo(c, at);
}

/** The exponent of `10 −7`, `10−7` and `10 7`, where superscripts have dropped. `10-12` and `10 1/2` have none. */
function flatExponent(c: Cursor): number | undefined {
  const [{ key, start, spaced }, after] = [peek(c), peek(c, 1)];
  const minus = key === '-' && originalAt(c.source, start) === '−' && (spaced || Number(after.text) < 10);
  const positive =
    /^[2-9]$/.test(peek(c).text) && after.kind === 'word' && after.spaced && peek(c, -2).kind !== 'digits';
  return c.settings.vocabulary.jargon?.flat && (minus || positive) ? signedWhole(c) : undefined;
}

/** `10³` and `10^3`. */
function powerOfTen(c: Cursor): Figure | undefined {
  const at = c.at;
  const { text, start } = peek(c);
  if (text !== '10') return undefined;
  c.at += 1;
  const raised = peek(c).kind === 'raised' && !peek(c).spaced;
  const exponent = raised ? exponentOf(next(c).text) : acceptTouching(c, '^') ? signedWhole(c) : flatExponent(c);
  if (exponent === undefined) return backTo(c, at);
  return { value: fromScaled(1n, checkPower(exponent)), start, end: endOfLast(c), last: 10 ** exponent };
}

function isSlash({ key }: Token): boolean {
  return key === '/' || key === '⁄';
}

/** Whether a fraction starts so many tokens ahead. */
export function startsFraction(c: Cursor, ahead = 0): boolean {
  if (peek(c, ahead).kind === 'fraction') return true;
  return isSlash(peek(c, ahead + 1)) && isWhole(peek(c, ahead)) && isWhole(peek(c, ahead + 2));
}

const fractions = new Map<string, readonly string[]>();

/** The digits above and below the bar of a token such as `½`. Normalising is slow, and such tokens are few. */
function termsIn(text: string): readonly string[] {
  return fractions.get(text) ?? remember(fractions, copyOf(text), text.normalize('NFKC').split(/[/⁄]/), 100);
}

function fraction(c: Cursor, negative: boolean): Figure | undefined {
  if (!startsFraction(c)) return undefined;
  const at = c.at;
  const { kind, text, start } = next(c);
  const slash = kind === 'fraction' ? '' : next(c).key;
  const [top, bottom] = slash ? [text, next(c).text] : termsIn(text);
  const end = endOfLast(c);
  if (end - start > MAX_TEXT_LENGTH) return backTo(c, at);
  const [n, d] = [BigInt(top), BigInt(bottom)];
  if (!d) return complain(c, end - bottom.length, 'a fraction cannot have a denominator of 0') ?? backTo(c, at);
  // Normalising 1½ gives 11⁄2.
  if (slash === '⁄' && n > d && top.length > bottom.length) {
    const sign = negative ? '-' : '';
    const mixed = `${sign}${top.slice(0, -bottom.length)} ${top.slice(-bottom.length)}/${bottom}`;
    throw ambiguous(c.source, start, [mixed, `${sign}${top}/${bottom}`], 'Write one of these.');
  }
  const value = top.length + bottom.length < 15 ? fromFraction(Number(top), Number(bottom)) : fromTerms(n, d);
  return { value, start, end, last: 1 / Number(d), terms: slash === '/' ? [n, d] : undefined };
}

/** The fraction of a mixed number. */
function properFraction(c: Cursor): Figure | undefined {
  const at = c.at;
  const { key, spaced } = peek(c);
  const joined = spaced ? key === '&' || (key === 'and' && !c.between) : key === '-' && !peek(c, 1).spaced;
  c.at += +joined;
  const part = fraction(c, false);
  if (!part) return backTo(c, at);
  const [n, d] = part.terms ?? [1n, 2n];
  if (part.value.lowerThan(1) && (d <= 16n || isRound(d) || gcd(n, d) === 1n)) return part;
  // `1-3/2 cups` may still be a range.
  complain(c, part.end, () =>
    malformed(c.source, part.start, 'the fraction of a mixed number must be below 1, in lowest terms'),
  );
  return backTo(c, at);
}

/** Whether a denominator is a power of two or of ten. */
export function isRound(d: bigint): boolean {
  return !(d & (d - 1n)) || /^10*$/.test(`${d}`);
}

/** Digits with their marks, and nothing more. */
export function decimal(c: Cursor, negative = false): Figure | undefined {
  const token = peek(c);
  const [whole, places] = (token.kind === 'digits' && splitDigits(c, token, negative)) || [];
  if (whole === undefined || places === undefined) return undefined;
  c.at += 1;
  return {
    value: decimalOf(whole + places, places.length),
    start: token.start,
    end: token.end,
    last: places ? 10 ** -places.length : 1,
  };
}

/** A figure with the power of ten that follows it, if one does. An `e` binds to its own number alone. */
export function withPower(c: Cursor, figure: Figure): Figure {
  if (peek(c).kind !== 'power') return figure;
  const { text, start, end } = next(c);
  const result = scaled(figure, exponentOf(text), end);
  return /^\.?e/i.test(c.source.text.slice(start, start + 2)) ? { ...result, scale: undefined } : result;
}

/** A number in digits. `negative` is for the candidates of an error. */
export function number(c: Cursor, negative = false): Figure | undefined {
  if (startsFraction(c)) return fraction(c, negative);
  const first = powerOfTen(c);
  const figure = first ? undefined : decimal(c, negative);
  if (!figure) return first;
  if (peek(c).kind === 'power' || figure.last < 1) return withPower(c, figure);
  const part = properFraction(c);
  if (part) return { value: part.value.plus(figure.value), start: figure.start, end: part.end, last: part.last };
  // `5. kg`. In running text such a dot ends a sentence.
  const dot = !c.running && peek(c, 1).key !== '.' && acceptTouching(c, '.');
  return dot ? { ...figure, end: endOfLast(c) } : figure;
}
