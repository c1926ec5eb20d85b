// The value of a sum, in the unit that it names.
import type { QuantityValue } from '../../../core/quantity/quantity.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import { ambiguous, malformed } from '../characters.js';
import type { Figure, Sum } from '../grammar/syntax.js';
import { choose, type Reader } from './choose.js';
import { addParts } from './parts.js';
import { areTwoValues } from './slash.js';

/** Unlike the method, this serves a temperature point too. */
export function negate({ unit, amount }: QuantityValue): QuantityValue {
  return unit.amount(amount.negate());
}

function bareTime({ source, settings }: Reader, { value, start, end }: Figure): QuantityValue {
  const { assume } = settings;
  if (assume && /^(h|min)\b/.test(assume.symbol)) return assume.amount(value);
  const text = source.text.slice(start, end);
  const advice = "Name the first field, or pass clock: 'h:mm' or 'm:ss'.";
  throw ambiguous(source, start + text.indexOf(':'), [`${text} h`, `${text} min`], advice);
}

function bare(reader: Reader, figure: Figure, negative: boolean): QuantityValue {
  const { value, start, end, style } = figure;
  const { as, assume } = reader.settings;
  if (style === 'clock') return bareTime(reader, figure);
  if (assume || !as || as.symbol === '1') return (assume ?? toUnit('1')).amount(value);
  const advice = `pass assume: '${as}'`;
  if (as.dimension !== '1') throw malformed(reader.source, end, `expected a unit (for a bare number, ${advice})`);
  const candidates = [as.amount(value), toUnit('1').amount(value).to(as)].map(
    (each) => (negative ? '-' : '') + String(each),
  );
  throw ambiguous(reader.source, start, candidates, `Write the unit, or ${advice}.`);
}

/** A sign or a count covers all parts, but in `-1 kg + 500 g` and `2 x 1 kg + 500 g` arithmetic gives it only one. */
export function checkNoPlus({ source }: Reader, { parts }: Sum, what: 'sign' | 'count'): void {
  // Python and PostgreSQL sign only the days of `-1 day, 23:00:00`.
  const later = parts.find(
    ({ joint, figure }) =>
      joint === '+' || joint === 'plus' || (what === 'sign' && joint !== undefined && figure.style === 'clock'),
  );
  if (later) throw malformed(source, later.figure.start, `the ${what} may cover one part of this sum or all of it`);
}

/** The value of a sum, with any slash between two numbers taken as a fraction. */
export function valueAsFraction(reader: Reader, sum: Sum): QuantityValue {
  const [{ figure, label }] = sum.parts;
  const size = sum.choices
    ? addParts(reader, sum)
    : label
      ? choose(reader, label).amount(figure.value)
      : bare(reader, figure, sum.negative);
  if (!sum.negative) return size;
  checkNoPlus(reader, sum, 'sign');
  if (!sum.dash) return negate(size);
  const advice = 'Write a minus sign right before the number, or leave the dash out.';
  throw ambiguous(reader.source, sum.start, [String(negate(size)), String(size)], advice);
}

/** The two values that a sum is, if its slash is no fraction. */
export function twoValues(
  { source }: Reader,
  sum: Sum,
  value: QuantityValue,
): [QuantityValue, QuantityValue] | undefined {
  const { terms } = sum.parts[0].figure;
  if (!terms || sum.choices || !areTwoValues(terms, value, source)) return undefined;
  return [value.unit.amount(sum.negative ? -terms[0] : terms[0]), value.unit.amount(terms[1])];
}

/** The value of a sum that must be one. */
export function valueOf(reader: Reader, sum: Sum): QuantityValue {
  const value = valueAsFraction(reader, sum);
  if (twoValues(reader, sum, value))
    throw malformed(reader.source, sum.start, 'this looks like two values, not a fraction');
  return value;
}
