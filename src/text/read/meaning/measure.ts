// From a phrase to its values, each in the unit that it names.
import { QuantityValue } from '../../../core/quantity/quantity.js';
import { stepOf } from '../../../core/quantity/sums.js';
import { isPortion, USUAL } from '../../words/reading.js';
import { malformed } from '../characters.js';
import { scaled } from '../grammar/number.js';
import { once, type Figure, type Part, type Phrase, type Stated } from '../grammar/syntax.js';
import { fittingReadings, preferred, type Reader } from './choose.js';
import { checkNoPlus, twoValues, valueAsFraction, valueOf } from './sum.js';
import { meant, oneValue } from './twice.js';

/** A measure with its values in order: the ends of a range, a value and its tolerance, or the sides of a size. */
export interface Meaning {
  readonly form: Exclude<Phrase['form'], 'product'> | 'size';
  readonly values: readonly QuantityValue[];
}

function firstPart({ sums }: Stated): Part {
  return sums[0].parts[0];
}

function withFirstPart(item: Stated, part: Part): Stated {
  const [sum, ...others] = item.sums;
  return { ...item, sums: [{ ...sum, parts: [part, ...sum.parts.slice(1)] }, ...others] };
}

/** The items, each bare one with the unit of the next that has one, or else of the last: `5-10 kg`, `5 kg ± 0.1`. */
function shareUnits({ items, again }: Phrase): Stated[] {
  const others = again && shareUnits(again);
  return items.map((item, index) => {
    const part = firstPart(item);
    const donor = [...items.slice(index), ...items.slice(0, index).reverse()].find((each) => firstPart(each).label);
    const label = donor && firstPart(donor.rate ? once(donor.rate) : donor).label;
    const shared = withFirstPart(item, { ...part, label: part.label ?? label });
    return others ? { ...shared, asides: [...shared.asides, ...others[index].sums] } : shared;
  });
}

/** In `1-2 million tonnes` the first number has the second's scale. In `500-2 million tonnes` it has not. */
function shareScale(phrase: Phrase): Phrase {
  const [low, high] = phrase.items.map(firstPart);
  const { scale } = high.figure;
  if (low.label || scale === undefined || low.figure.scale !== undefined) return phrase;
  const figure = scaled(low.figure, scale);
  const shares =
    phrase.form === 'range'
      ? figure.value.lowerOrEqualThan(high.figure.value)
      : low.figure.value.lowerThan(high.figure.value) || scale < 0;
  return shares ? { ...phrase, items: [withFirstPart(phrase.items[0], { figure }), phrase.items[1]] } : phrase;
}

/** The values of the items, which must measure one thing. */
function valuesOf(reader: Reader, phrase: Phrase): QuantityValue[] {
  const values = shareUnits(phrase).map((item) => oneValue(reader, item));
  for (const { unit } of values) values[0].unit.conversionFrom(unit, values[0].unit);
  return values;
}

function rangeOf(reader: Reader, phrase: Phrase): Meaning {
  const values = valuesOf(reader, shareScale(phrase));
  if (values[0].lowerOrEqualThan(values[1])) return { form: 'range', values };
  if (phrase.worded) return { form: 'range', values: values.reverse() };
  throw malformed(reader.source, phrase.at, 'a range with a dash must rise');
}

/** A tolerance is a difference. A percentage is a share of the value, unless that is a percentage itself. */
function toleranceOf(reader: Reader, given: Phrase): Meaning {
  const phrase = shareScale(given);
  const isPercent = (item: Stated): boolean => /^(%|ppm)$/.test(firstPart(item).label?.readings[0].unit.symbol ?? '');
  const [first, second] = shareUnits(phrase);
  const { assume, as } = reader.settings;
  const bareValue = !firstPart(phrase.items[0]).label && assume && as?.dimension !== '1' && assume.dimension !== '1';
  const relative = isPercent(second) && (bareValue || !isPercent(first));
  const value = oneValue(reader, relative ? phrase.items[0] : first);
  const error = oneValue(relative ? { ...reader, settings: { ...reader.settings, as: undefined } } : reader, second);
  if (second.sums[0].negative) throw malformed(reader.source, second.sums[0].start, 'a tolerance has no sign');
  const size = relative ? value.abs().multiplyBy(error) : stepOf(error.unit).amount(error.amount);
  stepOf(value.unit).conversionFrom(size.unit, value.unit);
  return { form: 'tolerance', values: [value, relative ? size.to(value.unit) : size] };
}

/** `250 × 109/L` has lost its superscript. `6 x 105 g` is a pack all the same, and `6 x 105 mm` a size. */
function checkNoPower({ source }: Reader, { start, end }: Figure, { unit }: QuantityValue): void {
  const power = /^10([1-9]|[12]\d)$/.exec(source.text.slice(start, end))?.[1];
  if (power && unit.dimension !== 'length' && !isPortion({ unit, rank: USUAL }))
    throw malformed(source, start, `this seems to be a power of ten without its superscript: write it as 10^${power}`);
}

/** The total of a pack, such as `6 x 33 cl`. */
export function packOf(reader: Reader, { items, at }: Phrase): QuantityValue {
  const labelled = items.filter((item) => firstPart(item).label);
  if (labelled.length > 1) throw malformed(reader.source, at, 'only one number of a pack has a unit');
  const each = labelled[0] ?? items[items.length - 1];
  checkNoPlus(reader, each.sums[0], 'count');
  let total = oneValue(reader, each);
  if (each === items[1]) checkNoPower(reader, firstPart(each).figure, total);
  for (const {
    sums: [count],
  } of items.filter((item) => item !== each)) {
    const { value, start } = count.parts[0].figure;
    // Recipes ask for "1/2 (8-ounce) package". A longer decimal before parentheses is a mean.
    const part = reader.source.text[at] === '(' && value.denominator <= 4n && value.lowerThan(10);
    if (value.isZero() || (value.denominator !== 1n && !part) || count.dash)
      throw malformed(reader.source, start, 'the count of a pack is a whole number from 1');
    total = total.multiplyBy(count.negative ? value.negate() : value);
  }
  return total;
}

/** Whether a product is of lengths or angles, which makes it more likely a size than a pack. */
export function hasSides({ source, settings }: Reader, { items, at }: Phrase): boolean {
  if (source.text[at] === '(') return false;
  const label = items.map((item) => firstPart(item).label).find(Boolean);
  const readings = label && fittingReadings(label.readings, settings);
  const unit = readings ? (preferred(readings, settings.prefer)[0] ?? readings[0])?.unit : settings.assume;
  return unit?.dimension === 'length' || unit?.dimension === 'angle';
}

function productOf(reader: Reader, phrase: Phrase): Meaning {
  const bare = !reader.settings.assume && phrase.items.every((item) => !firstPart(item).label);
  if (bare || hasSides(reader, phrase)) return { form: 'size', values: valuesOf(reader, phrase) };
  if (phrase.again) throw malformed(reader.source, phrase.again.at, 'a pack is given once');
  return { form: 'amount', values: [packOf(reader, phrase)] };
}

/** One amount, or the pair that a slash turns out to make of it. */
export function amountOf(reader: Reader, item: Stated): Meaning {
  const sums = meant(reader, item);
  if (sums.length > 1) return { form: 'pair', values: sums.map((sum) => valueOf(reader, sum)) };
  const value = valueAsFraction(reader, sums[0]);
  const two = twoValues(reader, sums[0], value);
  return two ? { form: 'pair', values: two } : { form: 'amount', values: [value] };
}

/** What a phrase says. */
export function meaningOf(reader: Reader, phrase: Phrase): Meaning {
  switch (phrase.form) {
    case 'amount':
      return amountOf(reader, phrase.items[0]);
    case 'range':
      return rangeOf(reader, phrase);
    case 'tolerance':
      return toleranceOf(reader, phrase);
    case 'product':
      return productOf(reader, phrase);
    default:
      return { form: phrase.form, values: valuesOf(reader, phrase) };
  }
}
