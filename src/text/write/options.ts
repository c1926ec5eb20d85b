// The options of `formatQuantity`, checked and resolved.
import { InvalidArgumentError } from '../../core/errors.js';
import { ROUNDING } from '../../core/number/rounding.js';
import { checkNames, checkSlips, isCount, isFlag, isOneOf, type Slip } from '../../core/options.js';
import { checkOptionsObject, isUnitList, LOCALE } from '../arguments.js';
import type { UnitDisplay } from '../intl-units.js';
import type { Locale } from '../locale.js';
import { toNamedLocale } from '../names.js';
import type { BestUnitOptions } from './best-unit.js';
import type { IntlOptions } from './number.js';

/** The options that are those of `Intl.NumberFormat`. */
// prettier-ignore
const INTL_OPTIONS = [
  'minimumIntegerDigits', 'minimumFractionDigits', 'maximumFractionDigits', 'minimumSignificantDigits',
  'maximumSignificantDigits', 'roundingMode', 'roundingIncrement', 'roundingPriority', 'trailingZeroDisplay',
  'notation', 'compactDisplay', 'signDisplay', 'useGrouping', 'numberingSystem',
];

/** The name of every option of `formatQuantity`. */
// prettier-ignore
export const FORMAT_OPTIONS = /* @__PURE__ */ [
  'locale', 'unitDisplay', 'parts', 'maxParts', 'fraction', 'best', 'omitZeroParts', 'names',
].concat(INTL_OPTIONS);

/** The options that say how many digits to show. */
const DIGIT_OPTIONS = /(Fraction|Significant)Digits|notation|Increment/;

/** The most places that `Intl` takes in every engine. Those since 2023 take 100. */
const MAX_PLACES = 20;

/** Names that would be ignored, and leave other digits than the caller asked for. */
const SLIPS: Readonly<Record<string, Slip>> = {
  locale: LOCALE,
  unitDisplay: [/* @__PURE__ */ isOneOf('short', 'narrow', 'long'), /^(display|width)$/],
  parts: [isUnitList],
  maxParts: [isCount],
  fraction: [toDenominators, /^denominator$/],
  minimumFractionDigits: [isCount, /^minfractiondigits$/],
  maximumFractionDigits: [isCount, /^(dp|decimals|precision|(decimal)?places|(max)?fractiondigits)$/],
  minimumSignificantDigits: [isCount],
  maximumSignificantDigits: [isCount, /^((max)?significant(digits|figures)|sigfigs)$/],
  minimumIntegerDigits: [isCount],
  roundingMode: ROUNDING,
  roundingIncrement: [isCount],
  notation: [/* @__PURE__ */ isOneOf('standard', 'scientific', 'engineering', 'compact')],
  signDisplay: [/* @__PURE__ */ isOneOf('auto', 'never', 'always', 'exceptZero', 'negative')],
  useGrouping: [/* @__PURE__ */ isOneOf(true, false, 'always', 'auto', 'min2'), /^grouping$/],
  omitZeroParts: [isFlag],
};

/** What `Intl` is not given. */
export interface OwnOptions {
  readonly locale: Locale | undefined;
  readonly display: UnitDisplay;
  readonly maxParts: number | undefined;
  readonly denominators: readonly number[] | undefined;
  readonly omitZeroParts: boolean;
  /** Whether any option says how many digits to show. */
  readonly setsDigits: boolean;
}

function toDenominators(fraction: unknown): number[] | undefined {
  if (fraction === undefined) return undefined;
  const list: unknown[] = Array.isArray(fraction) ? [...fraction] : [fraction];
  if (
    list.length > 0 &&
    list.length <= 1000 &&
    list.every((each) => Number.isSafeInteger(each) && (each as number) > 0)
  ) {
    return (list as number[]).sort((a, b) => a - b);
  }
  throw new InvalidArgumentError('fraction', fraction, 'a whole denominator from 1, such as 16, or a list of them');
}

/** The option `best`, checked. */
export function toBest({ best, parts }: IntlOptions): BestUnitOptions | undefined {
  if (best === undefined || best === false) return undefined;
  if (parts !== undefined) throw new InvalidArgumentError('best', best, 'none beside parts, which names the units');
  if (best !== true && (typeof best !== 'object' || Array.isArray(best)))
    throw new InvalidArgumentError('best', best, 'true, or { system } or { units }');
  return best === true ? {} : checkNames(best as BestUnitOptions, ['system', 'units']);
}

/** The options in a plain object, with those that the caller's object inherits or has getters for. */
export function toPlainOptions(given: object): IntlOptions {
  if (Object.getPrototypeOf(given) === Object.prototype) return given as IntlOptions;
  const names = [...FORMAT_OPTIONS];
  for (const name in checkOptionsObject(given)) names.push(name);
  return Object.fromEntries(names.filter((name) => name in given).map((name) => [name, given[name as never]]));
}

/** The options for `Intl`. It is shown no foreign key, and none that would name another unit. */
function toIntlOptions(given: IntlOptions): Record<string, unknown> {
  for (const name of ['unit', 'currency', 'style']) {
    const value = given[name];
    if (typeof value === 'string' && (name !== 'style' || /^(decimal|percent|currency)$/.test(value)))
      throw new InvalidArgumentError(name, value, 'none: the quantity has its unit, and parts names another');
  }
  const entries = INTL_OPTIONS.map((name) => [name, given[name]] as const).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (Object(value) === value) throw new InvalidArgumentError(name, value, 'a string, number or boolean');
  }
  return Object.fromEntries(entries);
}

/** Our options, and those for `Intl` with the defaults that differ from its own. `places` are a fixed-point amount's. */
export function resolveOptions(given: IntlOptions, places: number | undefined): [OwnOptions, IntlOptions] {
  const { unitDisplay = 'short', maxParts, omitZeroParts = false } = checkSlips(given, SLIPS);
  if (unitDisplay !== 'short' && unitDisplay !== 'narrow' && unitDisplay !== 'long') {
    throw new InvalidArgumentError('unitDisplay', unitDisplay, 'short, narrow or long');
  }
  if (typeof omitZeroParts !== 'boolean')
    throw new InvalidArgumentError('omitZeroParts', omitZeroParts, 'true or false');
  if (maxParts !== undefined && !(isCount(maxParts) && maxParts))
    throw new InvalidArgumentError('maxParts', maxParts, 'a whole number from 1');
  const options = toIntlOptions(given);
  const locale = toNamedLocale(given.locale, given.names);
  const setsDigits = Object.keys(options).some((name) => DIGIT_OPTIONS.test(name) && options[name] !== 'standard');
  const limited = given.parts !== undefined && maxParts !== undefined;
  const shownPlaces = limited ? 0 : options.notation ? undefined : places;
  if (shownPlaces !== undefined && !setsDigits) {
    options.minimumFractionDigits = options.maximumFractionDigits = Math.min(shownPlaces, MAX_PLACES);
  }
  // With no locale 1,500 is ambiguous, and in any locale 0,005 is a decimal.
  if (!locale) options.useGrouping ??= false;
  if (Number(options.minimumIntegerDigits) > 3) options.useGrouping = false;
  const own = {
    locale,
    display: unitDisplay,
    maxParts: maxParts as number | undefined,
    denominators: toDenominators(given.fraction),
    omitZeroParts,
    setsDigits,
  } as const;
  return [own, options];
}
