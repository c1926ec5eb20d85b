import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError, UnitsError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import { checkNames, checkObject } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { checkOptionsObject } from '../arguments.js';
import { readText } from '../read/quick-path.js';
import { toSettings, type Settings } from '../read/settings.js';
import type { IntlOptions } from '../write/number.js';
import type { FormatOptions } from '../write/format.js';
import { FORMAT_OPTIONS, toPlainOptions } from '../write/options.js';
import { roundAsShown, writeText } from '../write/quantity.js';
import { symbolOf } from '../write/symbol.js';
import type { Measure } from './measure.js';
import { readMeasure } from './parse.js';

/** The options of `formatMeasure`: those of `formatQuantity`. */
export type FormatMeasureOptions = FormatOptions;

const SIGNS = { '<': '<', '<=': '≤', '>': '>', '>=': '≥' };

/** What stands between the values of each form that has several. */
const MARKS = { range: '–', tolerance: ' ± ', size: ' × ', pair: '/' };

function invalid(measure: unknown): InvalidArgumentError {
  return new InvalidArgumentError('measure', measure, 'one such as parseMeasure gives');
}

function valuesOf(measure: Measure<unknown>): QuantityValue[] {
  const fields = checkObject('measure', measure) as Record<string, unknown>;
  const { value, low, high, tolerance, sides, values } = fields;
  const lists: Record<string, unknown> = {
    amount: [value],
    bound: [value],
    range: [low, high],
    tolerance: [value, tolerance],
    size: sides,
    pair: values,
  };
  const list = typeof fields.form === 'string' && Object.hasOwn(lists, fields.form) && lists[fields.form];
  if (
    !Array.isArray(list) ||
    (list.length < 2 && fields.form === 'size') ||
    (list.length !== 2 && fields.form === 'pair')
  )
    throw invalid(measure);
  const quantities = Array.from(list, toQuantity);
  for (const { unit } of quantities) quantities[0].unit.linkFrom(unit);
  return quantities.map(bareQuantity);
}

/** The values of a measure that has several, and how to write them. */
interface Several {
  readonly form: keyof typeof MARKS;
  readonly values: readonly QuantityValue[];
  readonly options: IntlOptions;
}

function writeEach({ values, options }: Several): string[] {
  return values.map((value) => writeText(value, options));
}

/** Whether `text` reads as a measure of this form, with the values that each would read as by itself. */
function readsBack(text: string, several: Several, settings: Settings): boolean {
  try {
    const measure = readMeasure(text, settings);
    const values = valuesOf(measure);
    return (
      measure.form === several.form &&
      writeEach(several).every((each, index) => readText(each, settings).equals(values[index]))
    );
  } catch (error) {
    if (error instanceof UnitsError) return false;
    throw error;
  }
}

/** Each value with its own unit: `500 g – 1.5 kg`. */
function writeApart(several: Several, mark = ` ${MARKS[several.form].trim()} `): string {
  return writeEach(several).join(mark);
}

function shareUnit({ values, options }: Several): boolean {
  return !options.parts && !options.best && values.every(({ unit }) => stepOf(unit).equals(stepOf(values[0].unit)));
}

/** The values with their unit once: `1.5–2 kg`. A tolerance takes that of its value: `20 ± 2°C`. */
function writeShared(
  several: Several,
  unit = several.values[several.form === 'tolerance' ? 0 : several.values.length - 1].unit,
): string {
  const { form, values } = several;
  const bare = values.map(({ amount }, index) => (index < values.length - 1 ? toUnit('1') : unit).amount(amount));
  const mark = form === 'range' && values[1].isNegative() ? ' – ' : MARKS[form];
  return writeApart({ ...several, values: bare }, mark);
}

/** The measure as it is, and then in each of its units. The smallest comes first, since it loses no digits. */
function* listVariants(several: Several): Generator<Several> {
  yield several;
  const { form, values, options } = several;
  const size = (unit: UnitValue): QuantityValue => stepOf(unit).amount(1);
  const units = [...new Set(values.map(({ unit }) => unit))].sort((a, b) => size(a).comparedTo(size(b)));
  // The tolerance of 5 ± 2% would be a share of the value, and a scale of temperature has no tolerance.
  for (const unit of form === 'tolerance' ? [values[0].unit] : units) {
    const converted = values.map((value, index) => value.to(form === 'tolerance' && index > 0 ? stepOf(unit) : unit));
    yield { form, values: converted, options: { ...options, parts: undefined, best: undefined } };
  }
}

/** A pair with a decimal place: `1/2 V` would be a fraction, which `1.0/2.0 V` is not. */
function withPlace(several: Several): Several {
  const { locale, names, unitDisplay, numberingSystem, useGrouping } = several.options;
  const values = several.values.map((value) => roundAsShown(value, several.options));
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 20 };
  return { ...several, values, options: { locale, names, unitDisplay, numberingSystem, useGrouping, ...digits } };
}

/** The ways to write some values, the most usual first. */
function* listTexts(several: Several, { vocabulary }: Settings): Generator<string> {
  const shared = shareUnit(several);
  if (shared) yield writeShared(several);
  yield writeApart(several);
  // The dash of -1 ft – 6 in would join feet and inches.
  if (several.form === 'range')
    yield writeApart(several, (vocabulary.locale?.language ?? 'en') === 'en' ? ' to ' : ' … ');
  if (several.form !== 'pair' || !shared) return;
  const placed = withPlace(several);
  yield writeShared(placed);
  yield writeApart(placed);
  // A name that stands before its number cannot serve two, and a symbol can.
  yield `${writeShared(placed, toUnit('1'))} ${symbolOf(several.values[1].unit, vocabulary, true, false)}`;
}

/** The first text that reads back. Where none does, each value keeps its unit, which a person can read. */
function writeSeveral(given: Several): string {
  const { values, options } = given;
  const settings = toSettings({ locale: options.locale, names: options.names, units: values.map(({ unit }) => unit) });
  if (values.every(({ amount }) => nonFinitePart(amount) === 0)) {
    for (const several of listVariants(given)) {
      for (const text of listTexts(several, settings)) if (readsBack(text, several, settings)) return text;
    }
  }
  return writeApart(given);
}

/**
 * Writes a measure for people, through `Intl`. `parseMeasure` reads the text back, given the same locale. A bound is
 * rounded outwards, so that it stays true.
 *
 * @example
 * formatMeasure(parseMeasure('1.5-2 kg'), { locale: 'de' }); // '1,5–2 kg'
 */
export function formatMeasure(measure: Measure<Quantity | Point>, options?: FormatMeasureOptions): string;
export function formatMeasure(measure: Measure<unknown>, given: object = {}, list?: unknown): string {
  // `map` passes an index and its list.
  const options: IntlOptions = list ? {} : toPlainOptions(checkNames(checkOptionsObject(given), FORMAT_OPTIONS));
  const values = valuesOf(measure);
  if (measure.form === 'amount') return (measure.approximate ? '~' : '') + writeText(values[0], options);
  if (measure.form !== 'bound') return writeSeveral({ form: measure.form, values, options });
  const { comparator } = measure;
  if (typeof comparator !== 'string' || !Object.hasOwn(SIGNS, comparator)) throw invalid(measure);
  return `${SIGNS[comparator]} ${writeText(values[0], { ...options, roundingMode: comparator[0] === '<' ? 'ceil' : 'floor' })}`;
}
