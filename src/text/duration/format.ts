import type { Time } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Matching } from '../../../types/values/operands.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { checkNames, isCount } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { formulaOf } from '../../core/unit/dimension.js';
import { raise } from '../../core/unit/powers.js';
import { specOfTerms } from '../../core/unit/spec.js';
import { toDuration } from './fields.js';

/** The options of `formatDuration`. */
export interface FormatDurationOptions {
  /** `iso` writes `PT1H30M`, and `clock` writes `1:30:00`. The default is `iso`, and for a pace `clock`. */
  readonly style?: 'iso' | 'clock';
  /** The most places of a second to show, from 0 to the default of 9. The time is rounded to the nearest. */
  readonly maximumFractionDigits?: number;
}

/** Hours, minutes and seconds, with the places of those and the sign of them all. */
function fieldsOf(
  seconds: QuantityValue,
  digits: number,
): [sign: string, h: number, m: number, s: number, places: string] {
  const rounded = toUnit('s').amount(seconds.exact().toRationalNumber('s').round(digits));
  const [hours, minutes, whole, ...small] = Object.values(toDuration(rounded as never)).map(Math.abs);
  const places = `.${small.map((field) => pad(field, 3)).join('')}`.replace(/\.?0*$/, '');
  return [rounded.isNegative() ? '-' : '', hours, minutes, whole, places];
}

function pad(field: number, width = 2): string {
  return String(field).padStart(width, '0');
}

/** The distance that a pace is the time for: the km of `min/km`, and the 100 m of `s/(100*m)`. */
function distanceOf({ spec }: UnitValue): UnitValue {
  const distance = internUnit(
    specOfTerms(
      raise(
        spec.terms.filter(([, exponent]) => exponent < 0),
        -1,
      ),
    ),
  );
  if (distance.dimension === 'length' && /^(\d+\*)?[^*^]+$/.test(distance.symbol)) return distance;
  // The reciprocal of a named speed, as of mph, has no length among its symbols.
  return toUnit(spec.symbol.includes('mph') ? 'mi' : 'km');
}

function writePace(pace: QuantityValue, digits: number): string {
  const distance = distanceOf(pace.unit);
  const time = toUnit('s').amount(pace.exact().toRationalNumber(toUnit('s').divideBy(distance)));
  const [sign, hours, minutes, seconds, places] = fieldsOf(time, digits);
  const [lead, unit] = hours ? [`${hours}:${pad(minutes)}`, 'h'] : [minutes, 'min'];
  return `${sign}${lead}:${pad(seconds)}${places} ${unit}/${distance.symbol.replace(/(.+)\*(.+)/, '($1 $2)')}`;
}

/**
 * A time in ISO 8601 or as a clock shows it, or a pace as runners write it. `parseQuantity` reads them all back.
 *
 * @example
 * formatDuration(quantity(90, 'min')); // 'PT1H30M'
 * formatDuration(quantity(90, 'min'), { style: 'clock' }); // '1:30:00'
 * formatDuration(quantity(299.7, 's/km'), { maximumFractionDigits: 0 }); // '5:00 min/km'
 */
export function formatDuration<E extends Dimension = never>(
  time: Quantity<Matching<Time, E>> | Quantity<Dimension<'time/length'>>,
  options?: FormatDurationOptions,
): string;
export function formatDuration(time: unknown, options: FormatDurationOptions = {}, list?: unknown): string {
  // `map` passes an index and its list.
  const { style, maximumFractionDigits: digits = 9 } = list
    ? {}
    : checkNames(options, ['style', 'maximumFractionDigits']);
  if (style !== undefined && style !== 'iso' && style !== 'clock')
    throw new InvalidArgumentError('style', style, 'iso or clock');
  if (!isCount(digits) || digits > 9)
    throw new InvalidArgumentError('maximumFractionDigits', digits, 'a whole number from 0 to 9');
  const value = toQuantity(time);
  if (formulaOf(value.unit.spec.bases) === 'time/length') {
    if (style === 'iso') throw new InvalidArgumentError('style', style, 'clock, since ISO 8601 has no form for a pace');
    return writePace(bareQuantity(value), digits);
  }
  const [sign, hours, minutes, seconds, places] = fieldsOf(value, digits);
  if (style === 'clock') return `${sign}${hours}:${pad(minutes)}:${pad(seconds)}${places}`;
  const text =
    (hours ? `${hours}H` : '') + (minutes ? `${minutes}M` : '') + (seconds || places ? `${seconds}${places}S` : '');
  return `${sign}PT${text || '0S'}`;
}
