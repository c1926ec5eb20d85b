import {
  NonEquivalentUnitsComparisonError,
  ParseError,
  unit as unitOf,
  UnitsError,
  type AnyKind,
  type CheckedUnit,
  type DimensionOf,
  type ParseOptions,
  type Quantity,
  type Unit,
  type UnitLike,
} from '../../index.js';
import { toLocale } from '../../text/locale.js';
import { checkOptions, checkText } from '../arguments.js';
import { readMoney, type Setting } from './amount.js';
import { toCurrency } from './currency.js';
import { cutPer, readPer } from './prices.js';
import type { CurrencyOf, MoneyIn, Price } from './types.js';

/** How `parseMoney` reads. */
export interface ParseMoneyOptions<C extends string = string, K extends AnyKind = AnyKind> {
  /** The currency that the text must be in. It types the result, settles a shared symbol, and serves a bare number. */
  readonly as?: CurrencyOf<C, K>;
  /** A language tag such as `'de-CH'`. It settles separators and symbols, and adds the locale's names for currencies. */
  readonly locale?: ParseOptions['locale'];
}

/** How `parseMoney` reads a price. */
interface PriceOption<V extends UnitLike> {
  /** The unit that the price is for. It converts and types the result, and serves a text that names none. */
  readonly per: CheckedUnit<V>;
}

/**
 * Reads a price, in a currency for each of the unit `per`.
 *
 * @example
 * parseMoney('$3.50/lb', { as: 'USD', per: 'oz' }); // 0.21875 USD/oz
 */
export function parseMoney<V extends UnitLike, C extends string = string>(
  text: string,
  options: ParseMoneyOptions<C> & PriceOption<V>,
): Price<C, DimensionOf<V>>;
/**
 * Reads an amount with a currency code, symbol or name on either side. A negative one has a sign or parentheses.
 * It may be compact, as `$100K` is. Without `as`, it may be a price, as `3.50 USD/lb` is.
 * The amount is exact, and keeps every place. A symbol that currencies share, such as `$`, needs `as` or a locale.
 *
 * @example
 * parseMoney('1.234,56 €', { locale: 'de-DE' }); // 1234.56 EUR
 * parseMoney('($5.00)', { as: 'CAD' }); // -5 CAD
 */
// `Parameters` and `ReturnType` see only the last signature, so it takes every call.
export function parseMoney<C extends string = string, V extends UnitLike = never, K extends AnyKind = AnyKind>(
  text: string,
  options?: ParseMoneyOptions<C, K> & Partial<PriceOption<V>>,
): [V] extends [never] ? MoneyIn<C, K> : Quantity;
export function parseMoney(text: string, options: ParseMoneyOptions & { per?: unknown } = {}): Quantity {
  checkText(text, 'a string');
  const locale = toLocale(checkOptions(options, ['as', 'locale', 'per']).locale)?.tag;
  const wanted = options.as === undefined ? undefined : toCurrency(options.as);
  const per = options.per === undefined ? undefined : (unitOf(options.per as string) as Unit);
  // Shops point to a note on tax or delivery with stars.
  const bare = text.replace(/\s*\*{1,3}\s*$/, '');
  const [amount, label] = cutPrice(bare, { locale, wanted, noted: bare !== text });
  if (label === undefined) return per ? amount.unit.divideBy(per).amount(amount.amount) : amount;
  const divisor = readPer(label, { locale, units: per && [per] });
  // `€5/3` could be many things, and `€5/(3)` is what `formatMoney` writes.
  if (divisor.unit.symbol === '1' || !/[\p{L}\p{S}(%‰‱]/u.test(label))
    throw new ParseError(text, bare.length - label.length, 'expected the unit of a price');
  const price = amount.unit.multiplyBy(divisor.unit).amount(amount.amount);
  if (per) return price.to(amount.unit.divideBy(per));
  if (wanted) throw new NonEquivalentUnitsComparisonError(price.unit, wanted, ' For a price, pass its unit as per.');
  return price;
}

/** The money of a text, and what follows the slash of a price. A text that reads as money is no price: `5 S/`. */
function cutPrice(text: string, setting: Setting): [amount: Quantity, per?: string] {
  try {
    return [readMoney(text, setting)];
  } catch (error) {
    const [money, per] = (error instanceof UnitsError && cutPer(text)) || [];
    if (!money) throw error;
    return [readMoney(money, { ...setting, perUnit: true }), per];
  }
}
