//   amount = sum {'/' sum} {'(' sum {('/' | ',' | ';' | 'or') sum} ')'}        every sum here has its unit
//          | number '(' sum ')' unit
//          | sum {condition sum}                                                where the jargon has conditions
import { isPortion } from '../../words/reading.js';
import { fits } from '../meaning/choose.js';
import { accept, backTo, isNumeral, next, peek, type Cursor } from './cursor.js';
import { hedge } from './hedges.js';
import { sum } from './sum.js';
import { once, withLabel, type Stated, type Sum } from './syntax.js';
import { unit } from './unit.js';

/** The most measures that give one amount. */
const MAX_MEASURES = 5;

/** A sum that starts with digits and has a unit. */
function measured(c: Cursor): Sum | undefined {
  const at = c.at;
  const found = isNumeral(peek(c, +(peek(c).key === '-'))) ? sum(c) : undefined;
  return found?.parts[0].label ? found : backTo(c, at);
}

/** Takes a mark and what `rule` reads after it, or neither. */
export function after<T>(c: Cursor, mark: (c: Cursor) => unknown, rule: (c: Cursor) => T | undefined): T | undefined {
  const at = c.at;
  return (mark(c) ? rule(c) : undefined) ?? backTo(c, at);
}

/** The measures in one pair of parentheses. */
function aside(c: Cursor): Sum[] | undefined {
  const at = c.at;
  if (!accept(c, '(')) return undefined;
  hedge(c);
  const sums: Sum[] = [];
  for (
    let found = measured(c);
    found && sums.length < MAX_MEASURES;
    found = after(c, () => /^([/,;]|or)$/.test(peek(c).key) && next(c), measured)
  ) {
    sums.push(found);
  }
  return sums.length > 0 && accept(c, ')') ? sums : backTo(c, at);
}

/** The first sum again, with the slashes that follow it read as divisors. */
function asRate(c: Cursor, first: Sum, end: number): Sum | undefined {
  const [{ figure, label }] = first.parts;
  if (first.parts.length > 1 || label?.first === undefined) return undefined;
  c.at = label.first;
  const whole = unit(c, figure, true);
  return whole && whole.end > label.end && c.at >= end
    ? { ...first, parts: [{ figure, label: { ...whole, plain: false } }] }
    : undefined;
}

/** The measures after a value that say when it holds, or what it is rated for: `2.5mΩ@10V,20A`, `10uF/16V`. */
function conditionsOf(c: Cursor, first: Sum): Sum[] | undefined {
  const [at, { as, vocabulary }] = [c.at, c.settings];
  const marks = as && vocabulary.jargon?.conditions;
  if (!marks?.includes(peek(c).key)) return undefined;
  const slashed = peek(c).key === '/';
  const sums: Sum[] = [];
  const mark = (): unknown => [...marks, ','].includes(peek(c).key) && next(c);
  for (let found; sums.length < MAX_MEASURES && (found = after(c, mark, measured));) sums.push(found);
  // A slash keeps its other meanings, as in `110V/220V` and `10 mV/1 A`, unless `as` fits just one of the measures.
  const fitting = [first, ...sums].filter((each) => fits(c, each));
  return sums.length > 0 && (!slashed || fitting.length === 1) ? sums : backTo(c, at);
}

/** `2 (500 mL) cups`, where the parentheses give the amount again. In `2 (8 oz) pieces` they give the size of each. */
function aroundAside(c: Cursor, bare: Sum): Stated | undefined {
  const at = c.at;
  const asides = aside(c);
  const portions = asides?.every(({ parts }) => parts[0].label?.readings.some(isPortion));
  const label = portions && peek(c).kind === 'word' ? unit(c, bare.parts[0].figure) : undefined;
  const [{ unit: usual }] = label?.readings ?? [{}];
  const measures = usual?.dimension === 'mass' || usual?.dimension === 'length^3';
  // The T of `2 (1 lb) t-bone steaks` is no unit.
  const joined = peek(c).key === '-' && !peek(c).spaced;
  return asides && label && measures && !joined ? { sums: [withLabel(bare, label)], asides } : backTo(c, at);
}

/** A sum, and whatever gives it again or divides it. */
export function amount(c: Cursor): Stated | undefined {
  const first = sum(c);
  if (!first || peek(c).kind === 'end') return first && once(first);
  if (!first.parts[0].label) return aroundAside(c, first) ?? once(first);
  const conditions = conditionsOf(c, first);
  if (conditions) return { ...once(first), conditions };
  let sums = [first];
  let rate: Sum | undefined;
  if (peek(c).key === '/') {
    for (let found; sums.length < MAX_MEASURES && (found = after(c, () => accept(c, '/'), measured));) sums.push(found);
    const end = c.at;
    rate = asRate(c, first, end);
    // A rate that reaches further is the only reading. One that ends in a bare number leaves the slash to a later rule.
    if (rate && c.at > end && (sums.length > 1 || !/^[-x×]$|^to$/.test(peek(c).key)))
      [sums, rate] = [[rate], undefined];
    else if (!rate || sums.length === 1) [c.at, rate] = [end, undefined];
  }
  const asides: Sum[] = [];
  for (let found; asides.length < MAX_MEASURES && (found = aside(c));) asides.push(...found);
  return { sums, rate, asides };
}
