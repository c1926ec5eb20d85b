import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError, UnitsError } from '../../core/errors.js';
import { checkNames, checkObject } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import { checkOptionsObject } from '../arguments.js';
import { readText } from '../read/quick-path.js';
import { toSettings, type Settings } from '../read/settings.js';
import type { IntlOptions } from '../write/number.js';
import type { FormatOptions } from '../write/format.js';
import { FORMAT_OPTIONS, toPlainOptions } from '../write/options.js';
import { writeText } from '../write/quantity.js';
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

/** Whether `text` reads as a measure of this form, with the values that each of `alone` reads as. */
function readsBack(text: string, form: string, alone: readonly string[], settings: Settings): boolean {
  try {
    const measure = readMeasure(text, settings);
    const values = valuesOf(measure);
    return measure.form === form && alone.every((each, index) => readText(each, settings).equals(values[index]));
  } catch (error) {
    if (error instanceof UnitsError) return false;
    throw error;
  }
}

/** Several values, with their unit once if they share it and that reads back: `1.5–2 kg`, or else `500 g – 1.5 kg`. */
function writeSeveral(form: keyof typeof MARKS, values: readonly QuantityValue[], options: IntlOptions): string {
  const units = values.map(({ unit }) => unit);
  const settings = toSettings({ locale: options.locale, names: options.names, units });
  const spaced = form === 'range' ? ' – ' : form === 'pair' ? ' / ' : MARKS[form];
  const write = (each: IntlOptions): [shared: string, apart: string] => {
    const alone = values.map((value) => writeText(value, each));
    if (options.parts || options.best) return [alone.join(spaced), alone.join(spaced)];
    const numbers = values.map(({ amount }) => writeText(toUnit('1').amount(amount), each));
    // A tolerance is written in the unit of its value: 20 ± 2 °C.
    const last =
      form === 'tolerance' && stepOf(units[0]).equals(units[1])
        ? units[0].amount(values[1].amount)
        : values[values.length - 1];
    const mark = form === 'range' && values[1].isNegative() ? spaced : MARKS[form];
    return [[...numbers.slice(0, -1), writeText(last, each)].join(mark), alone.join(spaced)];
  };
  const alone = values.map((value) => writeText(value, options));
  // A pair such as 1/2 V would be a fraction, which 1.0/2.0 V is not.
  const texts = [...write(options), ...(form === 'pair' ? write({ ...options, minimumFractionDigits: 1 }) : [])];
  const shared = units.every((unit) => stepOf(unit).equals(stepOf(units[0])));
  return texts.find((text, index) => (shared || index % 2) && readsBack(text, form, alone, settings)) ?? texts[1];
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
  if (measure.form !== 'bound') return writeSeveral(measure.form, values, options);
  const { comparator } = measure;
  if (typeof comparator !== 'string' || !Object.hasOwn(SIGNS, comparator)) throw invalid(measure);
  return `${SIGNS[comparator]} ${writeText(values[0], { ...options, roundingMode: comparator[0] === '<' ? 'ceil' : 'floor' })}`;
}
