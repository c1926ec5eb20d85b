import {
  defineBaseUnit,
  InvalidArgumentError,
  Quantity,
  UnknownUnitError,
  type AnyKind,
  type NumberLike,
  type RationalNumber,
} from '../../index.js';
import { CODES_BY_DECIMALS } from './iso4217.js';
import type { CheckedCurrency, Currency, CurrencyCode, CurrencyOf, MoneyIn } from './types.js';

interface Entry {
  readonly decimals: number | undefined;
  unit?: Currency;
}

let table: Map<string, Entry> | undefined;

function entries(): Map<string, Entry> {
  return (table ??= new Map(
    Object.entries(CODES_BY_DECIMALS).flatMap(([places, codes]) =>
      codes.map((code): [string, Entry] => [code, { decimals: places === 'none' ? undefined : Number(places) }]),
    ),
  ));
}

/** Every code, in alphabetical order. */
export function allCodes(): CurrencyCode[] {
  return [...entries().keys()].sort() as CurrencyCode[];
}

/**
 * Whether `text` is a code of ISO 4217, in capitals.
 *
 * @example
 * isCurrency('CHF'); // true
 */
export function isCurrency(text: unknown): text is CurrencyCode {
  return entries().has(text as string);
}

/** A dimension without its kind: `EUR` for `net (EUR)`. */
export function bareDimension(dimension: string): string {
  return /^[^(]+ \((.*)\)$/.exec(dimension)?.[1] ?? dimension;
}

/** The currency that a dimension is, if it is one: a code, or any other base that a user has named. */
function currencyOfDimension(given: unknown): Currency | undefined {
  if (typeof given !== 'string') return undefined;
  const dimension = bareDimension(given);
  if (isCurrency(dimension)) return toCurrency(dimension);
  if (!/^[^\d*/^()"#][^*/^()"#]*$/.test(dimension)) return undefined;
  const base: Currency = defineBaseUnit(dimension);
  // A built-in base, such as mass, gives a unit of another dimension.
  return base.dimension === dimension ? base : undefined;
}

/** The unit for a code, or for a base unit that stands for a currency. A unit keeps its kind. */
export function toCurrency(value: unknown): Currency {
  if (typeof value === 'string') {
    const entry = entries().get(value);
    if (entry) return (entry.unit ??= defineBaseUnit(value));
    const tidy = value.trim().toUpperCase();
    throw new UnknownUnitError(value, value, 0, isCurrency(tidy) ? [tidy] : []);
  }
  const base = currencyOfDimension((value as Currency | undefined)?.dimension);
  if (base?.equals(value as Currency)) return base;
  const kinded = base && (value as Currency).amount?.(1).to(base).unit;
  if (kinded?.equals(value as Currency)) return kinded;
  throw new InvalidArgumentError('currency', value, "a code of ISO 4217 such as 'USD', or a base unit");
}

/** The currency of a quantity that must be money, with its kind, and the exact amount in it. */
export function splitMoney(value: unknown): [currency: Currency, amount: RationalNumber] {
  const base = value instanceof Quantity && currencyOfDimension(value.unit.dimension);
  if (!base) throw new InvalidArgumentError('money', value, "an amount of one currency, such as money(5, 'USD')");
  const { unit, amount } = value.to(base);
  return [unit, amount.toRationalNumber()];
}

/**
 * The base unit of a currency. It is the same unit as `defineBaseUnit(code)`.
 *
 * @example
 * currency('EUR').divideBy('kWh').amount('0.31'); // 0.31 EUR/kWh
 */
export function currency<C extends string>(code: CheckedCurrency<C>): Currency<C>;
export function currency(code: unknown): Currency {
  return currencyOfDimension(toCurrency(code).dimension) as Currency;
}

/**
 * An exact amount of a currency. It is not rounded to minor units until `roundMoney`.
 *
 * @example
 * money('19.99', 'USD').multiplyBy(3); // 59.97 USD
 */
export function money<C extends string, K extends AnyKind = AnyKind>(
  amount: NumberLike,
  code: CurrencyOf<C, K>,
): MoneyIn<C, K>;
export function money(amount: NumberLike, code: unknown): Quantity {
  return toCurrency(code).amount(amount);
}

/**
 * The decimal places of a currency's minor unit in ISO 4217, or `undefined` where it has none, as for gold.
 *
 * @example
 * currencyDecimals('KWD'); // 3
 */
export function currencyDecimals<C extends string>(code: CheckedCurrency<C>): number | undefined;
export function currencyDecimals(code: unknown): number | undefined {
  return entries().get(toCurrency(code).symbol)?.decimals;
}

/**
 * The unit of every currency, in alphabetical order: the `units` for reading money from JSON or text.
 *
 * @example
 * quantityFromJSON({ amount: '4.4', unit: 'EUR/kg' }, { units: currencies }); // 4.4 EUR/kg
 */
export const currencies: readonly Currency[] = /* @__PURE__ */ (() => Object.freeze(allCodes().map(toCurrency)))();
