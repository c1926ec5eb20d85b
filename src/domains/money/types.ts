import type { AnyKind, BaseDimension, Dimension, Quantity, Quotient, Unit } from '../../index.js';
import type { CODES_BY_DECIMALS } from './iso4217.js';

/**
 * A code of ISO 4217. The list only grows: a code stays after its currency is withdrawn.
 *
 * @example
 * const accepted: CurrencyCode[] = ['EUR', 'CHF'];
 */
export type CurrencyCode = (typeof CODES_BY_DECIMALS)[keyof typeof CODES_BY_DECIMALS][number];

/**
 * C, or `string` if C is every code, which says no more. Dividing one amount of any code by another would otherwise
 * make the compiler work out 30,000 formulas.
 */
type Code<C extends string> = CurrencyCode extends C ? string : C;

/**
 * The base unit of a currency. Plain `Currency` is one that only the run time knows.
 *
 * @example
 * const euro: Currency<'EUR'> = currency('EUR');
 */
export type Currency<C extends string = string> = Unit<Dimension<Code<C>>, Code<C>>;

/**
 * An amount of money. `Money` and `Money<CurrencyCode>` are plain `Quantity`, which only the run time checks.
 *
 * @example
 * const total: Money<'USD'> = money('19.99', 'USD').multiplyBy(3);
 */
export type Money<C extends string = string> = Quantity<Dimension<Code<C>>>;

/**
 * Money for each unit of dimension D.
 *
 * @example
 * const flour: Price<'EUR', Mass> = money('1.20', 'EUR').divideBy(Kg.amount(1));
 */
export type Price<C extends string, D extends Dimension> = Quantity<Quotient<Dimension<Code<C>>, D>>;

/**
 * So much of `To` for one `From`. With a union of codes on either side it is plain `Quantity`.
 *
 * @example
 * const toEuros: ExchangeRate<'USD', 'EUR'> = exchangeRate('0.92', 'USD', 'EUR');
 */
export type ExchangeRate<From extends string = string, To extends string = string> = Quantity<
  Quotient<Dimension<OneCode<To>>, Dimension<OneCode<From>>>
>;

/** `string` for a union. A rate from one list of codes to another would be a union of every pair. */
type OneCode<C extends string, All = C> = C extends unknown ? ([All] extends [C] ? C : string) : never;

/**
 * The type for a parameter that takes a code or a currency's unit. A literal that is no code gives a sentence, which
 * the compile error then shows. A plain `string` is left to the run time.
 */
export type CheckedCurrency<C extends string> =
  // The first branch lets the compiler infer a union of codes whole, and the intersection lets a type parameter through.
  (
    | ([C] extends [never] ? C : string extends C ? CurrencyCode | (string & Record<never, never>) : Known<C>)
    | (C & CurrencyCode)
    | (Unit<Dimension, C> & { readonly dimension: C })
  ) &
    // This keeps the alias's name out of errors, where it would hide the sentence.
    unknown;

type Known<C extends string> = '' extends C
  ? CurrencyCode
  : [C] extends [CurrencyCode]
    ? C
    : `Unknown currency ${Exclude<C, CurrencyCode>}`;

/**
 * Anything where D may be a currency, and otherwise the reason. A look-up is resolved through the constraint of a type
 * parameter, so generic code compiles.
 */
export type OnlyMoney<D extends Dimension> = {
  yes: unknown;
  no: `Expected money in one currency, not ${D['formula']}`;
}[IsCurrency<D['formula']>];

/** As `OnlyMoney`, but a price passes too. */
export type MoneyOrPrice<D extends Dimension> = {
  yes: unknown;
  no: `Expected money in one currency or a price, not ${D['formula']}`;
}[MayBePrice<D['formula']>];

/** A formula without its kind. */
type Bare<F extends string> = F extends `${string} (${infer Inner})` ? Inner : F;

type MayBePrice<F extends string> = F extends unknown ? (string extends F ? 'yes' : IsPrice<Bare<F>>) : never;

type IsPrice<F extends string> = F extends `${infer Above}/${infer Below}`
  ? Below extends CurrencyCode
    ? 'no'
    : `*${Above}*` extends `${string}*${CurrencyCode}*${string}`
      ? 'yes'
      : 'no'
  : IsCurrency<F>;

type IsCurrency<F extends string> = F extends unknown
  ? BaseDimension<Bare<F>> extends Dimension<Bare<F>>
    ? 'yes'
    : 'no'
  : never;

/** Money whose unit is the currency of dimension D itself. */
export type InCurrency<D extends Dimension> = Quantity<D, D['formula']>;

/**
 * Money whose unit is the currency C itself, and no coin or multiple of it. `toFixed` and `toNumber` need no unit for it.
 *
 * @example
 * const price: MoneyOf<'EUR'> = money(5, 'EUR');
 */
export type MoneyOf<C extends string> = InCurrency<Dimension<Code<C>>>;

/** A code or a currency's unit, where K is inferred if the unit has a kind. */
export type CurrencyOf<C extends string, K extends AnyKind> = [K] extends [unknown]
  ? AnyKind extends K
    ? CheckedCurrency<C>
    : Unit<K, Bare<K['formula']>>
  : { '~dimension': K };

/** Money of the kind K in its currency, or `Otherwise` if no kind was inferred. */
type OfKind<K extends AnyKind, Otherwise> = AnyKind extends K
  ? Otherwise
  : [K] extends [never]
    ? Otherwise
    : Quantity<K, Bare<K['formula']>>;

/** Money in what was given as `CurrencyOf<C, K>`. */
export type MoneyIn<C extends string, K extends AnyKind> = OfKind<K, MoneyOf<C>>;

/** Money of dimension D in its currency, where K is D if that is a kind. */
export type Rounded<D extends Dimension, K extends AnyKind> = OfKind<K, InCurrency<D>>;
