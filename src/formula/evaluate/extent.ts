// Where an amount ends. Its unit may hold the marks of operators, as in 9.81 m/s², and so may its number, as in 1 1/2.
// What lies between its ends is for the reader to accept or refuse.
import { UnitsError } from '../../core/errors.js';
import { isProperty } from '../../core/quantity/properties.js';
import { ambiguous, malformed, matchAt } from '../../text/read/characters.js';
import { nameAt, original, skipSpaces, textAt, tryReading, WORD, type Scanner } from './scanner.js';
import { isEveryday } from './units.js';

const NUMBER = /[.,]?\d(?:[\d.,]*\d)?(?:\.?e[+-]?\d+)?|[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+/iy;
const POWER = /\s*(?:\^|\*\*|[⁺⁻⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]*[/⁄][₀-₉]))/y;
const EXPONENT = /(?:\^|\*\*)(?:[+-]?[\d.]+|\([+-]?\d+(?:\/\d+)?\))|[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const UNIT_START = /\s*[\p{L}\p{Sc}°%‰'"]/uy;
/** Parentheses in a unit. The bounds keep a text that never closes them from being searched again and again. */
const GROUP = /\((?:[^()]|\([^()]{0,60}\)){0,60}\)/y;
const FRACTION = /(\d+)\/(\d+)(?![.,]?\d|e[+-]?\d)/iy;

/** After a mark for feet, a number of inches: `3"`, `3 1/2"` or just `3`. */
const INCHES = /-[\d.½¼¾⅛⅜⅝⅞]+(?:[ -]\d+\/\d+)?\s*(?:"|''|in\b|$|(?=[-+*×÷/);]))/y;

/** The pairs of units whose parts people join with a hyphen. */
const HYPHENATED = /(?<=(?:ft|feet|foot)\.?)-[\d./ ]+in|(?<=lbs?|pounds?)-[\d./ ]+o[zu]|(?<=°)-\d+'/iy;

/** The most names of values that one unit is tried with. */
const MAX_DOUBTS = 4;

/** What stands before an amount. A slash or a power there would take a part of it in plain arithmetic. */
export type Context = 'power' | 'slash' | 'spaced slash' | 'other';

/** An amount as far as it has been taken. */
interface Amount {
  readonly start: number;
  readonly context: Context;
  end: number;
  /** What its last piece is. The exponent of a unit counts as a word. */
  last: 'none' | 'number' | 'word' | 'sign';
  /** Where its last piece starts. */
  lastAt: number;
  hasUnit: boolean;
  /** The positions of the operators that are followed by the name of a value, which may be a unit too. */
  readonly doubts: number[];
}

function take(amount: Amount, at: number, length: number, piece: Amount['last']): true {
  amount.hasUnit ||= piece === 'word' || piece === 'sign';
  Object.assign(amount, { end: at + length, last: piece, lastAt: at });
  return true;
}

function hasUnitAt(scanner: Scanner, at: number): boolean {
  return textAt(scanner, UNIT_START, at) !== '';
}

/** A power belongs to the unit that it touches, and to the ten of `10^3 m`. */
function takePower(scanner: Scanner, amount: Amount, at: number): boolean {
  const { start, end, last, context } = amount;
  const exponent = at === end ? textAt(scanner, EXPONENT, at) : '';
  if (last === 'word') {
    if (exponent) return take(amount, at, exponent.length, 'word');
    const advice = 'Write 3 m^2 for the one, and (3 m)^2 for the other.';
    throw ambiguous(scanner.source, at, ['a power of the unit', 'a power of the amount'], advice);
  }
  const isTen = context !== 'power' && scanner.source.text.slice(start, end) === '10';
  return isTen && !!exponent && hasUnitAt(scanner, at + exponent.length) && take(amount, at, exponent.length, 'number');
}

/** A slash between whole numbers is a fraction before a unit, or in a mixed number. Any other divides. */
function takeFraction(scanner: Scanner, amount: Amount, at: number): boolean {
  const { source } = scanner;
  const { start, lastAt, context } = amount;
  const [whole, top = ''] = (amount.last === 'number' && matchAt(FRACTION, source.text, lastAt)) || [];
  if (!whole || lastAt + top.length !== at || context === 'power') return false;
  const withUnit = hasUnitAt(scanner, lastAt + whole.length);
  if (lastAt === start && context === (withUnit ? 'slash' : 'spaced slash'))
    throw ambiguous(source, at, ['a fraction', 'a second division'], 'Add parentheses.');
  const mixed = top.length < 3 && lastAt > start && /\d /.test(source.text.slice(lastAt - 2, lastAt));
  return (withUnit || mixed) && take(amount, at, lastAt + whole.length - at, 'number');
}

/** A product or a quotient goes on with the unit, unless a number or a name follows it. */
function takeFactor(scanner: Scanner, amount: Amount, at: number): boolean {
  const { text } = scanner.source;
  const next = skipSpaces(scanner, at + 1);
  const group = textAt(scanner, GROUP, next);
  const first = group ? skipSpaces(scanner, next + 1) : next;
  const isRate = text[at] === '/' && amount.context === 'other';
  if (!(amount.hasUnit || isRate) || !hasUnitAt(scanner, first)) return false;
  const name = nameAt(scanner, first);
  if (name !== undefined) {
    const touching = at === amount.end && first === at + (group ? 2 : 1);
    const isValue = Object.hasOwn(scanner.values, name) && text[first + name.length] !== '(';
    if (!touching || !isValue || !amount.hasUnit || amount.doubts.length === MAX_DOUBTS) return false;
    amount.doubts.push(at);
  }
  return take(amount, next, (group || textAt(scanner, WORD, next)).length || 1, 'word');
}

/** A dash subtracts, but for the hyphens of `2'-3"`, `1-1/2 in` and `12-ounce`. */
function takeDash(scanner: Scanner, amount: Amount, at: number): boolean {
  const { source, assuming } = scanner;
  if (at > amount.end || /\s/.test(source.text[at + 1] ?? ' ') || original(scanner, at, at + 1) === '−') return false;
  if (textAt(scanner, WORD, at + 1)) return nameAt(scanner, at + 1) === undefined && take(amount, at, 1, 'none');
  if (source.text[at - 1] === "'" && textAt(scanner, INCHES, at)) return take(amount, at, 1, 'none');
  const [fraction, top, bottom] = (amount.last === 'number' && matchAt(FRACTION, source.text, at + 1)) || [];
  if (fraction && hasUnitAt(scanner, at + 1 + fraction.length)) return take(amount, at, 1 + fraction.length, 'number');
  if ((assuming && Number(top) < Number(bottom)) || textAt(scanner, HYPHENATED, at))
    throw ambiguous(
      source,
      at,
      ['one amount', 'a difference'],
      'Write a space for the hyphen, or spaces around the minus.',
    );
  if (original(scanner, at, at + 1) === '–') throw malformed(source, at, 'expected one amount, not a range');
  return false;
}

function takeWord(scanner: Scanner, amount: Amount, at: number, word: string): boolean {
  // The reader would take `2 kg x 3` for a pack, which would bind tighter than a division before it.
  if (at > amount.start && /^x\d*$/i.test(word))
    throw malformed(scanner.source, at, 'expected an operator, such as * or ×');
  const name = nameAt(scanner, at);
  if (amount.last === 'number') {
    if (name !== undefined && !Object.hasOwn(scanner.values, name)) return false;
    if (name !== undefined && at === amount.end) {
      const number = original(scanner, amount.lastAt, at);
      throw ambiguous(scanner.source, at, [`${number} * ${name}`, `${number} ${name}`], 'Write one of these.');
    }
  }
  return take(amount, at, word.length, 'word');
}

function takeNext(scanner: Scanner, amount: Amount): boolean {
  const at = skipSpaces(scanner, amount.end);
  const mark = scanner.source.text[at];
  if (mark === undefined || '+÷<>≤≥=);'.includes(mark)) return false;
  const number = textAt(scanner, NUMBER, at);
  if (number) return take(amount, at, number.length, 'number');
  const word = textAt(scanner, WORD, at);
  if (word) return takeWord(scanner, amount, at, word);
  if (textAt(scanner, POWER, at)) return takePower(scanner, amount, at);
  if (mark === '-') return takeDash(scanner, amount, at);
  if ('*×/'.includes(mark)) return takeFraction(scanner, amount, at) || takeFactor(scanner, amount, at);
  if (mark !== '(') return take(amount, at, 1, hasUnitAt(scanner, at) ? 'sign' : 'none');
  // A qualifier, as in `gal (UK)`.
  const group = amount.last === 'word' && textAt(scanner, WORD, at + 1) ? textAt(scanner, GROUP, at) : '';
  return !!group && take(amount, at, group.length, 'word');
}

/**
 * Where the names of values could be units too, the amount is the longest with an everyday unit: `60 km/h*t` holds the
 * hour, though a value be called `h`. If no such unit is in sight they are the values, as in `10 kg*g`.
 */
function settle(scanner: Scanner, { start, end, doubts }: Amount): number {
  const [first, ...later] = doubts;
  const readings = [...later, end].reverse().flatMap((until) => {
    const read = tryReading(original(scanner, start, until), scanner.settings);
    return read instanceof UnitsError ? [] : [{ until, unit: read.unit }];
  });
  const everyday = readings.find(({ unit }) => isEveryday(unit));
  if (everyday) return everyday.until;
  const plausible = readings.find(({ unit }) => isProperty(unit.dimension));
  if (!plausible) return first;
  const advice = 'For the value, put spaces around the operator.';
  throw ambiguous(scanner.source, first, [`the unit ${plausible.unit}`, 'an operation on a value'], advice);
}

/** The end of the amount that starts at a position. */
export function endOfAmount(scanner: Scanner, start: number, context: Context): number {
  const amount: Amount = { start, context, end: start, last: 'none', lastAt: start, hasUnit: false, doubts: [] };
  while (takeNext(scanner, amount));
  return amount.doubts.length > 0 ? settle(scanner, amount) : amount.end;
}
