import {
  FixedPointNumber,
  InvalidArgumentError,
  UnitsError,
  type Dimension,
  type ParseOptions,
  type Quantity,
  type RationalNumber,
  type RoundingMode,
} from '../../index.js';
import { toLocale } from '../../text/locale.js';
import { checkOptions } from '../arguments.js';
import { currencyDecimals, splitMoney } from './currency.js';
import { lacksMinorUnit, looksGrouped } from './grouped.js';
import { currencyFormat, DEFAULT_LOCALE, lacking, memoize } from './intl.js';
import { parseMoney } from './parse.js';
import { splitPrice, writePer } from './prices.js';
import { placesOf } from './rounding.js';
import type { Currency, MoneyOrPrice } from './types.js';

/** How `formatMoney` writes. All but `locale` are the options of `Intl.NumberFormat` with these names. */
export interface FormatMoneyOptions {
  /** A language tag such as `'de-CH'`. The default is `'en'`, on every host. */
  readonly locale?: ParseOptions['locale'];
  /** The default is `symbol`. */
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
  /** `accounting` puts a negative amount in parentheses, where the locale does so. */
  readonly currencySign?: 'standard' | 'accounting';
  /** When to write a sign. Zero never has a minus. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never';
  /** Whether to group digits. */
  readonly useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** From 0 to 20. The default is the places of the minor unit. */
  readonly minimumFractionDigits?: number;
  /** From 0 to 20. The default is the places of the minor unit. */
  readonly maximumFractionDigits?: number;
  /** The default is `halfExpand`. */
  readonly roundingMode?: RoundingMode;
  /** `stripIfInteger` leaves the places off a whole amount. */
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger';
  /** `compact` writes `$1.2M`, to two significant digits unless places are asked for. */
  readonly notation?: 'standard' | 'compact';
}

// prettier-ignore
const OPTION_NAMES = [
  'locale', 'currencyDisplay', 'currencySign', 'signDisplay', 'useGrouping',
  'minimumFractionDigits', 'maximumFractionDigits', 'roundingMode', 'trailingZeroDisplay', 'notation',
] as const;

/** The most places that every engine's `Intl` takes. */
const MAX_PLACES = 20;

const formatFor = /* @__PURE__ */ memoize(200, (key) =>
  currencyFormat(...(JSON.parse(key) as Parameters<typeof currencyFormat>)),
);

function checkPlaces(name: string, places: number | undefined, most: number): number | undefined {
  if (places === undefined || (Number.isInteger(places) && places >= 0 && places <= most)) return places;
  throw new InvalidArgumentError(name, places, `a whole number from 0 to ${most}`);
}

/** The fewest and the most places to write. Without a minor unit, an amount shows the places that it has. */
function placesFor(amount: RationalNumber, minor: number | undefined, options: FormatMoneyOptions): [number, number] {
  const most = checkPlaces('maximumFractionDigits', options.maximumFractionDigits, MAX_PLACES);
  const fewest =
    checkPlaces('minimumFractionDigits', options.minimumFractionDigits, most ?? MAX_PLACES) ??
    Math.min(minor ?? 0, most ?? MAX_PLACES);
  return [fewest, most ?? Math.max(fewest, minor ?? placesOf(amount, MAX_PLACES) ?? 8)];
}

/**
 * Money as a locale writes it, rounded to the minor unit of ISO 4217. It never goes through a double, and `parseMoney`
 * reads it back. A price keeps up to four more places, and is followed by its unit.
 *
 * @example
 * formatMoney(money('1234.5', 'EUR'), { locale: 'de-DE' }); // '1.234,50 €'
 * formatMoney(money(-5, 'USD'), { currencySign: 'accounting' }); // '($5.00)'
 */
export function formatMoney<D extends Dimension>(
  value: Quantity<D> & MoneyOrPrice<D>,
  options?: FormatMoneyOptions,
): string;
export function formatMoney(value: Quantity, options: FormatMoneyOptions = {}): string {
  const price = splitPrice(value);
  const [unit, amount] = splitMoney(price ? price[0].amount(value.amount) : value);
  if (!/^[A-Z]{3}$/.test(unit.symbol)) throw new InvalidArgumentError('currency', unit, 'a code of three capitals');
  checkOptions(options, OPTION_NAMES);
  // By name, so that inherited options count too.
  const chosen: FormatMoneyOptions = Object.fromEntries(OPTION_NAMES.map((name) => [name, options[name]]));
  const { locale, notation = 'standard', ...style } = chosen;
  for (const [name, choice] of Object.entries(style)) {
    if (!/^(string|number|boolean|undefined)$/.test(typeof choice)) {
      throw new InvalidArgumentError(name, choice, 'a value that Intl.NumberFormat takes');
    }
  }
  if (notation !== 'standard' && notation !== 'compact')
    throw new InvalidArgumentError('notation', notation, 'standard or compact');
  const tag = toLocale(locale)?.tag ?? DEFAULT_LOCALE;
  const per = price ? `/${writePer(price[1], tag)}` : '';
  const compact = notation === 'compact' && writeCompact(amount, unit, tag, style);
  if (compact) return compact + per;
  const { roundingMode: rounding, ...rest } = style;
  const [fewest, most] = placesFor(amount, currencyDecimals(unit), options);
  const free = price && options.maximumFractionDigits === undefined;
  const rounded = new FixedPointNumber(amount, { decimals: free ? placesOfPrice(amount, most) : most, rounding });
  // ¥1.234/kWh could be a thousand times as much, and ¥1.2340/kWh cannot.
  const padded = free && lacksMinorUnit(unit.symbol, true) && looksGrouped(shownDigits(rounded, fewest));
  const minimumFractionDigits = padded ? 4 : fewest;
  const maximumFractionDigits = Math.max(rounded.decimals, minimumFractionDigits);
  const key = [tag, unit.symbol, { ...rest, minimumFractionDigits, maximumFractionDigits }];
  return writeDigits(formatFor(JSON.stringify(key)), rounded) + per;
}

/** The digits of an amount without its sign, and without the zeros that end it beyond the `fewest` places. */
function shownDigits(amount: FixedPointNumber, fewest: number): string {
  return amount.abs().toFixed(Math.max(placesOf(amount.toRationalNumber(), MAX_PLACES) ?? 0, fewest));
}

/** A price has no minor unit. It shows its places if they are few, and otherwise at least three significant digits. */
function placesOfPrice(amount: RationalNumber, least: number): number {
  const significant = 2 - Math.floor(Math.log10(Math.abs(amount.toNumber())));
  return Math.min(Math.max(least, placesOf(amount, least + 4) ?? significant), MAX_PLACES);
}

/** Compact text, unless the amount is below 1,000 or the locale's word does not read back. */
function writeCompact(amount: RationalNumber, unit: Currency, tag: string, style: object): string | undefined {
  const size = Math.abs(amount.toNumber());
  if (size < 1000 || size > 1e30) return undefined;
  // A last digit stands for all that was cut, so that this rounds as the amount does.
  const cut = amount.trunc(MAX_PLACES + 1);
  const digits = `${cut.toFixed(MAX_PLACES + 1)}${cut.equals(amount) ? 0 : 1}` as `${number}`;
  const text = formatFor(JSON.stringify([tag, unit.symbol, { ...style, notation: 'compact' }])).format(digits);
  try {
    const ratio = parseMoney(text, { as: unit, locale: tag }).abs().toNumber(unit) / size;
    return ratio > 0.4 && ratio < 2.5 ? text : undefined;
  } catch (error) {
    if (error instanceof UnitsError) return undefined;
    throw error;
  }
}

/** `Intl` writes ∞ for text beyond the range of doubles, but any bigint in full. So the places are put in afterwards. */
function writeDigits(format: Intl.NumberFormat, amount: FixedPointNumber): string {
  const double = amount.toNumber();
  // An older engine reads text as a double, and so cannot tell 2^53 from the number after it.
  const long = !Number.isFinite(double) || !amount.equals(double);
  if (long && format.format('9007199254740993') === format.format('9007199254740992'))
    throw lacking('the exact decimal text');
  if (Number.isFinite(double)) return format.format(String(amount) as `${number}`);
  const isPlaces = ({ type }: Intl.NumberFormatPart): boolean => type === 'decimal' || type === 'fraction';
  const parts = format.formatToParts(amount.trunc().toRationalNumber().numerator).filter((part) => !isPlaces(part));
  const places = format.formatToParts(String(amount.abs().mod(1)) as `${number}`).filter(isPlaces);
  parts.splice(parts.map(({ type }) => type).lastIndexOf('integer') + 1, 0, ...places);
  return parts.map(({ value }) => value).join('');
}
