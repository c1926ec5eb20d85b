//   power    = ['inverse'] ['square' | 'cubic' | '√'] primary [exponent]
//   primary  = '(' quotient ')' | name | number, where it is a divisor or a factor of a unit string
//   exponent = '^' whole | '^' fraction | '²' | '-1' | '2' | 'squared' | 'cubed' | 'to the fourth'
import { LimitExceededError } from '../../../core/errors.js';
import { termsOf } from '../../../core/number/canonical.js';
import type { RationalNumber } from '../../../core/number/rational.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import type { Atom } from '../../../core/unit/atom.js';
import { formulaOf } from '../../../core/unit/dimension.js';
import { MAX_DEPTH } from '../../../core/unit/expression.js';
import { checkExponent } from '../../../core/unit/powers.js';
import { isSymbol, readJoined } from '../../words/english.js';
import { ASKED, FALLBACK, USUAL, type Reading } from '../../words/reading.js';
import { readWord } from '../../words/vocabulary.js';
import { ambiguous, isUnspaced } from '../characters.js';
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
import { name, startsDashed, startsExponent, startsName } from './name.js';
import { decimal, exponentOf, number, signedWhole, startsFraction } from './number.js';
import { quotient } from './quotient.js';
import type { Figure } from './syntax.js';

/** A name or a number in a unit. */
export interface Factor {
  readonly readings: readonly Reading[];
  readonly exponent: number;
  /** The name as it was written. A number has none. */
  readonly word?: string;
  /** The two symbols of a word that is a unit only before an exponent, as `kgm` is. */
  readonly joined?: [UnitValue, UnitValue];
  /** True for the `K` of `J/kg K`, which is taken as a divisor and may not be one. */
  readonly unbracketed?: boolean;
  /** True where only forgiveness makes it a factor, or gives it its exponent. */
  readonly forgiven?: boolean;
}

/** Where in a unit a rule stands. */
export interface Place {
  /** The number that the unit follows. */
  readonly figure: Figure;
  /** The index of the unit's first token. */
  readonly first: number;
  /** Whether a slash and a second measure may be read as a divisor. */
  readonly rate: boolean;
  readonly depth: number;
  /** Whether it is anywhere in a divisor. */
  readonly divisor: boolean;
  /** Whether it is in a divisor that has no parentheses of its own. */
  readonly open: boolean;
}

const BEFORE: Readonly<Record<string, number>> = { square: 2, sq: 2, cubic: 3, cu: 3, inverse: -1, reciprocal: -1 };
const FEET = /^(ft|foot|feet|')$/i;
const ROOTS: Readonly<Record<string, number>> = { '√': 1 / 2, sqrt: 1 / 2, '∛': 1 / 3, '∜': 1 / 4 };
const ORDINALS = 'second third fourth fifth sixth seventh eighth ninth';

/** The factors, each to a power. */
export function raiseFactors(factors: readonly Factor[], times: number): Factor[] {
  return factors.map((factor) => ({ ...factor, exponent: checkExponent(factor.exponent * times) }));
}

/** Whether two sets of readings share a dimension. Those that must be asked for do not count. */
export function measureAlike(a: readonly Reading[], b: readonly Reading[]): boolean {
  return a.some((x) => x.rank < ASKED && b.some((y) => y.rank < ASKED && x.unit.dimension === y.unit.dimension));
}

/** What the token so far ahead means as a name by itself. */
function readingsAhead(c: Cursor, ahead: number): readonly Reading[] {
  return startsName(peek(c, ahead)) ? readWord(peek(c, ahead).text, c.settings.vocabulary) : [];
}

/** A unit has only whole factors, so the 1.73 of `mL/min/1.73 m²` is 173/100. */
function numberFactors(value: RationalNumber): Factor[] {
  return termsOf(value).flatMap((term, index) =>
    term === 1n ? [] : [{ readings: [{ unit: toUnit(String(term)), rank: USUAL }], exponent: index ? -1 : 1 }],
  );
}

/** A number with a fraction, where the unit that it counts follows. */
function measuredNumber(c: Cursor): Figure | undefined {
  const at = c.at;
  const figure = startsFraction(c) || startsFraction(c, 1) ? number(c) : undefined;
  return figure && (peek(c, -1).kind === 'fraction' || startsName(peek(c))) ? figure : backTo(c, at);
}

/** A number is part of a unit only as a divisor, or bound by the operators of a unit string: `(100*km)`, `1/s`. */
function factorNumber(c: Cursor, { depth, divisor, first }: Place): Factor[] | undefined {
  const at = c.at;
  const [before, after] = [peek(c, -1), peek(c, 1)];
  const counts = divisor && (/^(\/|⁄|per|\(|-)$/.test(before.key) || (/^[*·⋅]$/.test(before.key) && startsName(after)));
  const multiplied = at > first && /^[*·]$/.test(before.key) && !before.spaced && !peek(c).spaced;
  // The 1/2 of `5.5 1/2 cups` is a misplaced fraction, and starts no unit.
  const reciprocal = peek(c).text === '1' && after.key === '/' && !isNumeral(peek(c, 2));
  // The parentheses of `2 (1/2 pound)` hold an amount.
  const amount = startsFraction(c) && (startsName(peek(c, 3)) || peek(c, 3).key === '-');
  const leads = depth > 0 ? !amount && (after.kind === 'raised' || /^[*·/^]$/.test(after.key)) : reciprocal;
  // `toString` writes 70 of the unit 12 as `70 (12)`. With anything after it, the 12 is more likely a deviation.
  const alone = at === first + 1 && before.spaced && after.key === ')' && peek(c, 2).kind === 'end' && !c.running;
  if (!counts && !(isWhole(peek(c)) && (multiplied || leads || alone))) return undefined;
  // `per 1/2 cup` has a fraction, but each slash of `kg/2/3` divides.
  const figure = (counts && measuredNumber(c)) || decimal(c);
  return figure && !figure.value.isZero() ? numberFactors(figure.value) : backTo(c, at);
}

function group(c: Cursor, place: Place): Factor[] | undefined {
  const at = c.at;
  if (!accept(c, '(')) return undefined;
  if (place.depth === MAX_DEPTH) throw new LimitExceededError('The depth of parentheses in a unit', MAX_DEPTH);
  const factors = quotient(c, { ...place, depth: place.depth + 1, open: false });
  if (factors && accept(c, ')')) return factors;
  if (factors) complain(c, endOfLast(c), 'expected ")"');
  return backTo(c, at);
}

/** `½`, `0.5` and, within parentheses, `1/2`. Without them `m^1/2` is half a metre. */
function fractionalExponent(c: Cursor, open: boolean): number | undefined {
  const at = c.at;
  const sign = accept(c, '-') ? -1 : 1;
  const written = peek(c).kind === 'fraction' || (open && startsFraction(c)) || /^\d\.(5|[27]5)$/.test(peek(c).text);
  const figure = written ? number(c) : undefined;
  return figure ? checkExponent(sign * figure.value.toNumber()) : backTo(c, at);
}

/** `^2`, `**-1`, `^(-1)`, `^½` and `²`. */
function writtenExponent(c: Cursor): number | undefined {
  const at = c.at;
  if (peek(c).kind === 'raised' && !peek(c).spaced) return exponentOf(next(c).text);
  if (!accept(c, '^') && !acceptAll(c, ['*', '*'])) return undefined;
  const open = accept(c, '(');
  const exponent = fractionalExponent(c, open) ?? signedWhole(c);
  if (exponent !== undefined && (!open || accept(c, ')'))) return exponent;
  complain(c, c.tokens[at].end, 'expected a whole exponent, or one such as (1/2)');
  return backTo(c, at);
}

/** `s-1`. In `1 kg-2 kg` the dash is that of a range. */
function dashedExponent(c: Cursor, [{ readings, word }]: Factor[], leading: boolean): number | undefined {
  const digit = peek(c, 1);
  if (!startsDashed(c, 0)) return undefined;
  // `5 ft-3` is a height.
  if (leading && FEET.test(word ?? '') && readingsAhead(c, 2).length === 0) return undefined;
  const mixed = [1, 2, /^(and|&|-)$/.test(peek(c, 2).key) ? 3 : 2].some((ahead) => startsFraction(c, ahead));
  if (leading && (mixed || measureAlike(readings, readingsAhead(c, 2)))) return undefined;
  c.at += 2;
  return -Number(digit.text);
}

/** Whether the digit after a first name starts a next part, as in `5ft2in` and `1m2s`. */
function startsPart(c: Cursor, { readings, word }: Factor, { figure, first }: Place): boolean {
  const following = readingsAhead(c, 1);
  if (startsExponent(c, 2)) return false;
  // Where no space parts words, the next name is a run of tokens: 6フィート2インチ.
  if (isUnspaced(word ?? '') && isUnspaced(peek(c, 1).text)) return true;
  if (startsFraction(c, 1) || measureAlike(readings, following)) return true;
  const packed = !c.tokens[first].spaced && !peek(c, 1).spaced;
  if (word?.toLowerCase() === 'm' && packed && (following[0]?.unit.dimension === 'time' || peek(c, 1).key === 's'))
    return true;
  if (!FEET.test(word ?? '') || following.length > 0) return false;
  // 5 ft3/4 in has a fraction, and 3 ft3/2 min a divisor.
  if (peek(c, 1).key === '/')
    return startsFraction(c) && (readingsAhead(c, 3).length === 0 || measureAlike(readings, readingsAhead(c, 3)));
  if (peek(c).text === '4' || word === "'") return true;
  // 100 ft2 is an area, but 5ft2 may be a height.
  if (c.tokens[first].spaced || figure.end - figure.start > 1) return false;
  if (c.settings.as) return c.settings.as.dimension === 'length';
  const feet = `${c.source.text[figure.start - 1] === '-' ? '-' : ''}${figure.value} ft`;
  const candidates = [`${feet} ${peek(c).text} in`, `${feet}^${peek(c).text}`];
  throw ambiguous(c.source, c.tokens[first].start, candidates, 'Settle it with the option as.');
}

/** Whether a digit after a space is an exponent that has dropped to the line, and does not count what follows it. */
function hasDropped(c: Cursor, { symbol }: Atom, length: boolean): boolean {
  const after = peek(c, 1);
  // `344.5 km 2 (133 sq mi)`, where the second measure confirms it.
  if (length && after.key === '(' && symbol !== 'ft') return true;
  if (!c.settings.vocabulary.jargon?.flat || startsFraction(c) || symbol === 'ft') return false;
  const unitFollows = readingsAhead(c, 1).some(({ rank }) => rank === USUAL) && !/^(in|at|a|as|are)$/.test(after.key);
  const counts = (unitFollows && !startsExponent(c, 2)) || /^(times|x)$/.test(after.key);
  // Besides lengths only times are raised, in an acceleration: `5 mg/d 2 of which` has no square.
  return !counts && (length || (peek(c).text === '2' && (symbol === 's' || after.kind !== 'word')));
}

/** A bare digit is a power only where powers are common: `m2` and `m/s2`, but not `5 lb2`. */
function digitExponent(c: Cursor, [factor]: Factor[], place: Place, leading: boolean): number | undefined {
  const { text, spaced } = peek(c);
  if (!/^[234]$/.test(text) || !factor?.word) return undefined;
  const last = factor.readings[0].unit.spec.terms.at(-1)?.[0];
  const length = formulaOf(last?.bases ?? []) === 'length';
  if (spaced && !(last && hasDropped(c, last, length))) return undefined;
  return (length || place.divisor) && !(leading && startsPart(c, factor, place)) ? Number(next(c).text) : undefined;
}

function namedExponent(c: Cursor): number | undefined {
  if (accept(c, 'squared')) return 2;
  if (accept(c, 'cubed')) return 3;
  if (peek(c).key !== 'to' || peek(c, 1).key !== 'the') return undefined;
  const index = ORDINALS.split(' ').indexOf(peek(c, 2).key);
  if (index < 0) return undefined;
  c.at += 3;
  accept(c, 'power');
  return index + 2;
}

/** Symbols that are run together, as in `Nm²` and `kgm⁻³`, give their exponent to the last alone. */
function raiseLast(factor: Factor, exponent: number, caret: boolean): Factor[] {
  const { word = '', readings } = factor;
  const joined = /^\p{L}+$/u.test(word) ? (factor.joined ?? readJoined(word, exponent, readings)) : undefined;
  if (!joined) return raiseFactors([factor], exponent);
  const [a, b] = joined;
  const split = { unit: a.multiplyBy(b.pow(exponent)), rank: USUAL };
  if (!isSymbol(word)) return [{ ...factor, readings: [split] }];
  // `ms⁻¹` is more often a speed than a rate per millisecond. With a caret it is a unit string, and means what it says.
  const whole = { unit: toUnit(word).pow(exponent), rank: USUAL };
  return [{ ...factor, readings: [whole, { ...split, rank: caret ? FALLBACK : USUAL }] }];
}

/** A name. One that is unknown may be symbols that are run together before an exponent. */
function nameFactor(c: Cursor, { first }: Place): Factor[] | undefined {
  const found = name(c, c.at === first);
  if (found) return [{ word: found.word, readings: found.readings, exponent: 1 }];
  const [{ kind, text }, after] = [peek(c), peek(c, 1)];
  const raised = kind === 'word' && (startsExponent(c, 1) || (!after.spaced && /^[23]$/.test(after.text)));
  const joined = raised && readJoined(text, -1, []);
  return joined
    ? [{ word: next(c).text, joined, readings: [{ unit: joined[0].multiplyBy(joined[1]), rank: USUAL }], exponent: 1 }]
    : undefined;
}

/** Whether `√` or `sqrt(` stands here. */
export function startsRoot(c: Cursor): boolean {
  return Object.hasOwn(ROOTS, peek(c).key) && (peek(c).kind === 'mark' || peek(c, 1).key === '(');
}

/** A primary with its exponent, as factors. */
export function power(c: Cursor, place: Place): Factor[] | undefined {
  const at = c.at;
  const { key } = peek(c);
  // "cubic foot" is a power, but "cu" may also start a name of the locale's or the caller's.
  if (Object.hasOwn(BEFORE, key) && at - place.first < 40) {
    c.at += 1;
    if (!acceptTouching(c, '.')) acceptTouching(c, '-');
    const factors = peek(c).kind === 'word' ? power(c, place) : undefined;
    // In another case, or with a dash, the word may be part of a code: `SQ-T` is no square tesla.
    const forgiven = c.tokens[at].text !== key || c.tokens[at + 1]?.key === '-';
    if (factors && mayTake(factors, BEFORE[key]))
      return raiseFactors(factors, BEFORE[key]).map((factor) => (forgiven ? { ...factor, forgiven } : factor));
    c.at = at;
  }
  if (startsRoot(c)) {
    c.at += 1;
    const radicand = group(c, place) ?? nameFactor(c, place);
    // It is not clear whether the exponent of `√m²` is under the sign.
    return radicand && !startsExponent(c, 0) ? raiseFactors(radicand, ROOTS[key]) : backTo(c, at);
  }
  const factors = isNumeral(peek(c)) ? factorNumber(c, place) : (group(c, place) ?? nameFactor(c, place));
  // No exponent starts with digits, but for a bare 2, 3 or 4.
  if (!factors || (isNumeral(peek(c)) && !/^[234]$/.test(peek(c).text))) return factors;
  const single = factors.length === 1 && c.tokens[at].kind === 'word';
  const leading = at === place.first;
  const caret = peek(c).key === '^';
  const exponent =
    writtenExponent(c) ??
    (factors[0]?.word
      ? (dashedExponent(c, factors, leading) ?? digitExponent(c, factors, place, leading) ?? namedExponent(c))
      : undefined);
  if (exponent === undefined) return factors;
  // Food is cubed too.
  if (peek(c, -1).key === 'cubed' && !place.divisor) factors[0] = { ...factors[0], forgiven: true };
  if (!mayTake(factors, exponent))
    return complain(c, endOfLast(c), 'the prefix may belong to the unit or to its power') ?? backTo(c, at);
  return single && exponent % 1 === 0
    ? raiseLast(factors[0], checkExponent(exponent), caret)
    : raiseFactors(factors, checkExponent(exponent));
}

/** `kft³` is a thousand cubic feet to some, and a cubic kilofoot to others. */
function mayTake(factors: readonly Factor[], exponent: number): boolean {
  return Math.abs(exponent) === 1 || !factors.some(({ readings }) => readings[0].multiple);
}
