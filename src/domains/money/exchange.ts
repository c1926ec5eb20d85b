import {
  InvalidArgumentError,
  NonEquivalentUnitsComparisonError,
  Quantity,
  RationalNumber,
  type Dimension,
  type NumberLike,
  type Product,
} from '../../index.js';
import { bareDimension, splitMoney, toCurrency } from './currency.js';
import type { CheckedCurrency, ExchangeRate, InCurrency, OnlyMoney } from './types.js';

/**
 * The rate at which one `from` buys `rate` of `to`. Multiply by it, and divide to go back. It is above zero, and is 1
 * between a currency and itself.
 *
 * @example
 * money(50, 'USD').multiplyBy(exchangeRate('0.92', 'USD', 'EUR')); // 46 EUR
 */
export function exchangeRate<From extends string, To extends string>(
  rate: NumberLike,
  from: CheckedCurrency<From>,
  to: CheckedCurrency<To>,
): ExchangeRate<From, To>;
export function exchangeRate(rate: NumberLike, from: unknown, to: unknown): Quantity {
  const [source, target, exact] = [toCurrency(from), toCurrency(to), new RationalNumber(rate)];
  if (!exact.isPositive()) throw new InvalidArgumentError('rate', rate, 'a number above zero');
  if (source.symbol === target.symbol && !exact.equals(1)) {
    throw new InvalidArgumentError('rate', rate, `1 from ${source} to ${target}`);
  }
  return target.divideBy(source).amount(exact);
}

/**
 * Money in another currency, exactly. Unlike `multiplyBy`, it refuses a rate that is not from the money's currency.
 * As any product does, it drops a kind.
 *
 * @example
 * exchange(roundMoney(money(1000, 'JPY')), exchangeRate('0.0066', 'JPY', 'USD')); // 6.6 USD
 */
export function exchange<D extends Dimension, R extends Dimension>(
  value: Quantity<D> & OnlyMoney<D>,
  rate: Quantity<R> & OnlyMoney<Product<D, R>>,
): InCurrency<Product<D, R>>;
export function exchange(value: Quantity, rate: Quantity): Quantity {
  const [source, amount] = splitMoney(value);
  const [dimension, to, from] =
    (rate instanceof Quantity && /^(?:1|([^*/^]+)\/([^*/^]+))$/.exec(bareDimension(rate.unit.dimension))) || [];
  if (!dimension || !rate.isPositive()) {
    throw new InvalidArgumentError('rate', rate, "an exchange rate, such as exchangeRate('0.92', 'USD', 'EUR')");
  }
  if (from && from !== source.symbol) {
    const advice = to === source.symbol ? ' The rate is the wrong way round: use its reciprocal().' : '';
    throw new NonEquivalentUnitsComparisonError(source, { symbol: from, dimension: from }, advice);
  }
  const [target, result] = splitMoney(source.amount(amount).multiplyBy(rate));
  return target.amount(result);
}
