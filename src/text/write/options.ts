// The options of `formatQuantity`, checked and resolved.
import { InvalidArgumentError } from '../../core/errors.js';
import { ROUNDING } from '../../core/number/rounding.js';
import { checkNames, checkSlips, isCount, isFlag, isOneOf, type Slip } from '../../core/options.js';
import { isUnitList, LOCALE } from '../arguments.js';
import type { UnitDisplay } from '../intl-units.js';
import type { Locale } from '../locale.js';
import { toNamedLocale } from '../names.js';
import type { BestUnitOptions } from './best-unit.js';
import type { IntlOptions } from './digits.js';

/** The name of every option of `formatQuantity`. */
// prettier-ignore
export const FORMAT_OPTIONS = [
  'locale', 'unitDisplay', 'parts', 'fraction', 'best', 'omitZeroParts', 'names', 'minimumIntegerDigits',
  'minimumFractionDigits', 'maximumFractionDigits', 'minimumSignificantDigits', 'maximumSignificantDigits',
  'roundingMode', 'roundingIncrement', 'roundingPriority', 'trailingZeroDisplay', 'notation', 'compactDisplay',
  'signDisplay', 'useGrouping', 'numberingSystem',
];

/** The options that say how many digits to show. */
const DIGIT_OPTIONS = /(Fraction|Significant)Digits|notation|Increment/;

/** The most places that `Intl` takes in every engine. Those since 2023 take 100. */
const MAX_PLACES = 20;

/** Names that would be ignored, and leave other digits than the caller asked for. */
const SLIPS: Readonly<Record<string, Slip>> = {
  locale: LOCALE,
  unitDisplay: [/* @__PURE__ */ isOneOf('short', 'narrow', 'long'), /^(display|width)$/],
  parts: [isUnitList],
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
  readonly parts: unknown;
  readonly denominators: readonly number[] | undefined;
  readonly best: BestUnitOptions | undefined;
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

function toBest(best: unknown, parts: unknown): BestUnitOptions | undefined {
  if (best === undefined || best === false) return undefined;
  if (parts !== undefined) throw new InvalidArgumentError('best', best, 'none beside parts, which names the units');
  if (best !== true && (typeof best !== 'object' || Array.isArray(best)))
    throw new InvalidArgumentError('best', best, 'true, or { system } or { units }');
  return best === true ? {} : checkNames(best as BestUnitOptions, ['system', 'units']);
}

function checkIntlOptions(options: IntlOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (name === 'unit' || name === 'currency' || (name === 'style' && value !== 'unit')) {
      throw new InvalidArgumentError(name, value, 'none: the quantity has its unit, and parts names another');
    }
    if (Object(value) === value) throw new InvalidArgumentError(name, value, 'a string, number or boolean');
  }
}

/** Our options, and those for `Intl` with the defaults that differ from its own. `places` are a fixed-point amount's. */
export function resolveOptions(given: IntlOptions, places: number | undefined): [OwnOptions, IntlOptions] {
  const {
    locale: tags,
    names,
    unitDisplay = 'short',
    parts,
    fraction,
    best,
    omitZeroParts = false,
    ...rest
  } = checkSlips(given, SLIPS);
  if (unitDisplay !== 'short' && unitDisplay !== 'narrow' && unitDisplay !== 'long') {
    throw new InvalidArgumentError('unitDisplay', unitDisplay, 'short, narrow or long');
  }
  if (typeof omitZeroParts !== 'boolean')
    throw new InvalidArgumentError('omitZeroParts', omitZeroParts, 'true or false');
  checkIntlOptions(rest);
  const locale = toNamedLocale(tags, names);
  const setsDigits = Object.keys(rest).some(
    (name) => DIGIT_OPTIONS.test(name) && rest[name] !== undefined && rest[name] !== 'standard',
  );
  const options: Record<string, unknown> = { ...rest, style: undefined };
  if (places !== undefined && !setsDigits && !rest.notation) {
    options.minimumFractionDigits = options.maximumFractionDigits = Math.min(places, MAX_PLACES);
  }
  // With no locale 1,500 is ambiguous, and in any locale 0,005 is a decimal.
  if (!locale) options.useGrouping ??= false;
  if (Number(rest.minimumIntegerDigits) > 3) options.useGrouping = false;
  const own = {
    locale,
    display: unitDisplay,
    parts,
    denominators: toDenominators(fraction),
    best: toBest(best, parts),
    omitZeroParts,
    setsDigits,
  } as const;
  return [own, options];
}
