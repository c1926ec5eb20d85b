//   clock = whole ':' sixty [':' sixty] [unit]        three fields are h:mm:ss; of two, the unit names the first
//   iso   = 'P' {['-'] digits ('W' | 'D')} ['T' {['-'] digits ('H' | 'M' | 'S')}]
import { fromDecimal } from '../../../core/number/canonical.js';
import { toRational } from '../../../core/number/read.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import { MAX_TEXT_LENGTH } from '../../../core/unit/expression.js';
import { ASKED, USUAL, type Reading } from '../../words/reading.js';
import { malformed } from '../characters.js';
import { accept, backTo, complain, endOfLast, next, peek, type Cursor } from './cursor.js';
import { labelFor, type Figure, type Label, type Part } from './syntax.js';
import { unit } from './unit.js';

/** The designators of ISO 8601 in their order, before and after the T. Years and months have no fixed length. */
const DATE = { y: 'years', m: 'months', w: 'wk', d: 'd' };
const TIME = { h: 'h', m: 'min', s: 's' };

/** Whether digits, a colon and more digits stand here, with no space between. */
export function startsClock(c: Cursor): boolean {
  const [colon, field] = [peek(c, 1), peek(c, 2)];
  return colon.key === ':' && !colon.spaced && !field.spaced && field.kind === 'digits' && peek(c).kind === 'digits';
}

/** The readings whose first unit is one of `symbols`: `min` and `min/km`, or `m` as minutes. */
function namingFirst(label: Label, symbols: readonly string[]): Reading[] {
  const fitting = label.readings.filter(
    ({ unit }) => symbols.includes(unit.spec.terms[0]?.[0].symbol) && unit.spec.terms[0][1] === 1,
  );
  return fitting.map((reading) => ({
    ...reading,
    rank: reading.rank === ASKED && fitting.length === 1 ? USUAL : reading.rank,
  }));
}

/** A time as a clock shows it. Its label is left out where neither the text nor the options name its first field. */
export function clock(c: Cursor): Part | undefined {
  const at = c.at;
  const { start } = peek(c);
  const fields = [peek(c).text];
  for (; startsClock(c); c.at += 2) fields.push(peek(c, 2).text);
  const { end } = next(c);
  if (!/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(fields.join(':')) || end - start > MAX_TEXT_LENGTH) {
    complain(c, end, () =>
      malformed(c.source, start, 'a time with a colon is h:mm:ss, h:mm or m:ss, with fields below 60'),
    );
    return backTo(c, at);
  }
  const value = fields.reduceRight((rest, field) => rest.divideBy(60).plus(field.replace(',', '.')), fromDecimal(0, 0));
  const figure: Figure = { value, start, end, last: 60 ** (1 - fields.length), style: 'clock' };
  const firsts = fields.length === 3 ? ['h'] : ['h', 'min'];
  const known = fields.length === 3 ? 'h' : c.settings.clock && { 'h:mm': 'h', 'm:ss': 'min' }[c.settings.clock];
  const after = c.at;
  const label = unit(c, figure);
  const named = label ? namingFirst(label, firsts) : [];
  if (label && named.length > 0)
    return { figure, label: { ...label, readings: named, first: undefined, plain: false } };
  // `5:30 /km`
  if (label && known && label.readings[0].unit.spec.terms.every(([, exponent]) => exponent < 0)) {
    const readings = label.readings.map((reading) => ({ ...reading, unit: toUnit(known).multiplyBy(reading.unit) }));
    return { figure, label: { ...label, readings, first: undefined, plain: false } };
  }
  if (label)
    complain(c, label.end, () =>
      malformed(c.source, label.start, `expected ${firsts.join(' or ')}, for the first field of the time`),
    );
  c.at = after;
  return { figure, label: known ? labelFor(toUnit(known), figure) : undefined };
}

/** Whether the number of a field touches what is before it. PostgreSQL gives each its own sign, as in `PT-1H-30M`. */
function startsField(c: Cursor): boolean {
  const digits = peek(c, +(peek(c).key === '-'));
  return digits.kind === 'digits' && !digits.spaced && !peek(c).spaced;
}

/** The fields of an ISO duration, and its T. A designator and the T that follows it are one word, as in `1DT`. */
function isoFields(c: Cursor, timed: boolean): Part[] | undefined {
  const parts: Part[] = [];
  let left = Object.entries(timed ? TIME : DATE);
  while (startsField(c)) {
    const sign = accept(c, '-') ? '-' : '';
    const [{ text, start, end }, { key, spaced }] = [peek(c), peek(c, 1)];
    const index = left.findIndex(([letter]) => key === letter || (!timed && key === `${letter}t`));
    if (index < 0 || spaced || !/^\d{1,99}([.,]\d{1,99})?$/.test(text) || (parts.at(-1)?.figure.last ?? 1) < 1)
      return undefined;
    const [, symbol] = left[index];
    const value = toRational(sign + text.replace(',', '.'));
    const figure: Figure = { value, start, end, last: /\D/.test(text) ? 0.1 : 1, style: 'iso' };
    if (symbol.length < 4) parts.push({ figure, label: labelFor(toUnit(symbol), peek(c, 1)) });
    else if (!value.isZero()) throw malformed(c.source, start, `${symbol} have no fixed length`);
    c.at += 2;
    timed ||= key.length > 1;
    left = key.length > 1 ? Object.entries(TIME) : left.slice(index + 1);
  }
  if (peek(c, -1).key.endsWith('t')) return undefined;
  // `P0Y` is how some write no time at all.
  const span = { start: peek(c, -2).start, end: endOfLast(c) };
  const none: Figure = { ...span, value: fromDecimal(0, 0), last: 1, style: 'iso' };
  return parts.length > 0 ? parts : [{ figure: none, label: labelFor(toUnit('d'), span) }];
}

/** The parts of a duration such as `PT1H30M`. */
export function iso(c: Cursor): Part[] | undefined {
  const at = c.at;
  const { key, start } = peek(c);
  if (key !== 'p' && key !== 'pt') return undefined;
  c.at += 1;
  if (!startsField(c)) return backTo(c, at);
  const parts = isoFields(c, key === 'pt');
  if (parts) return parts;
  complain(c, start + 1, 'expected an ISO 8601 duration in weeks, days, hours, minutes and seconds, such as PT1H30M');
  return backTo(c, at);
}
