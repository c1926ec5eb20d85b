// Mistakes in options that would otherwise be ignored, and leave a result in another unit than the caller expects.
import { tagOf } from '../core/class-tags.js';
import { InvalidArgumentError } from '../core/errors.js';
import { isIntlLocale } from '../core/intl.js';
import { checkObject, checkSlips, type Slip } from '../core/options.js';
import { toUnit } from '../core/quantity/resolve.js';
import { toLocale } from './locale.js';

/** The locale as an option. */
export const LOCALE: Slip = [toLocale, /^(lang|language|culture)$/];

/** The test of an option that is a list of units. */
export function isUnitList(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((each) => toUnit(each));
}

/** The test of an option that holds the caller's own units, in a list, a set, a map or a record. */
function holdsUnits(value: object): boolean {
  const items = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return items.length > 0 && items.every((item) => tagOf(item) === 'unit');
}

/** Returns the options after checking that they are no unit, quantity, locale or list passed in their place. */
export function checkOptionsObject<T>(options: T): T {
  if (Array.isArray(checkObject('options', options)) || tagOf(options) || isIntlLocale(options)) {
    throw new InvalidArgumentError('options', options, 'an object of named options');
  }
  return options;
}

const READER_OPTIONS: Readonly<Record<string, Slip>> = {
  as: [toUnit, /^(convertto|tounit|targetunit)$/],
  assume: [toUnit, /^(default|fallback)unit$/],
  locale: LOCALE,
  prefer: [isUnitList, /^preferred/],
  units: [holdsUnits, /^customunits$/],
};

/** The options of a reader, which calls its target unit `as`. */
export function checkReaderOptions(options: unknown): Readonly<Record<string, unknown>> {
  const given = checkOptionsObject(options) as Record<string, unknown>;
  const name = given.to !== undefined ? 'to' : given.unit !== undefined ? 'unit' : undefined;
  if (!name) return checkSlips(given, READER_OPTIONS);
  throw new InvalidArgumentError(name, given[name], 'none: as converts, and assume is the unit of a bare number');
}
