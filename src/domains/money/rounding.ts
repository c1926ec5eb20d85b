import {
  FixedPointNumber,
  InvalidArgumentError,
  Quantity,
  RationalNumber,
  type AnyKind,
  type Dimension,
  type Kinded,
  type NumberLike,
  type RoundingMode,
} from '../../index.js';
import { checkOptions } from '../arguments.js';
import { currencyDecimals, splitMoney, toCurrency } from './currency.js';
import type { Currency, CurrencyOf, MoneyIn, OnlyMoney, Rounded } from './types.js';

/** How `roundMoney` rounds. */
export interface RoundMoneyOptions {
  /** The default is `halfExpand`. */
  readonly rounding?: RoundingMode;
  /** The amount to round to a multiple of, such as `'0.05'` for cash. The default is one minor unit. */
  readonly step?: NumberLike;
}

/** The amounts that a result may take: multiples of `step`, written with `decimals` places. */
export interface Grid {
  readonly step: RationalNumber;
  readonly decimals: number;
}

const MAX_STEP_DECIMALS = 100;

/** The places that write `x` in full, if `most` are enough. */
export function placesOf(x: RationalNumber, most: number): number | undefined {
  const { denominator } = x;
  for (let places = 0, power = 1n; places <= most; places += 1, power *= 10n) {
    if (power % denominator === 0n) return places;
  }
  return undefined;
}

function minorGrid(unit: Currency, advice: string): Grid {
  const decimals = currencyDecimals(unit);
  if (decimals === undefined) throw new InvalidArgumentError('currency', unit, `one that has minor units${advice}`);
  return { step: new RationalNumber(1, 10 ** decimals), decimals };
}

/** The multiples of `step`, or else of the currency's minor unit. */
export function gridOf(unit: Currency, step: NumberLike | undefined): Grid {
  if (step === undefined) return minorGrid(unit, ", or a step such as { step: '0.001' }");
  const exact = new RationalNumber(step);
  const places = placesOf(exact, MAX_STEP_DECIMALS);
  if (!exact.isPositive() || places === undefined) {
    throw new InvalidArgumentError('step', step, `a decimal above zero, of up to ${MAX_STEP_DECIMALS} places`);
  }
  return { step: exact, decimals: Math.max(places, currencyDecimals(unit) ?? 0) };
}

/** So many steps of a grid, as money that prints all its places. */
export function onGrid(unit: Currency, { step, decimals }: Grid, count: RationalNumber | bigint): Quantity {
  return unit.amount(new FixedPointNumber(step.multiplyBy(count), { decimals }));
}

/** The steps in `amount`, which must be whole: rounding here would lose money without a word. */
export function wholeSteps(unit: Currency, { step }: Grid, amount: RationalNumber, advice: string): bigint {
  const { numerator, denominator } = amount.divideBy(step);
  if (denominator === 1n) return numerator;
  throw new InvalidArgumentError('money', unit.amount(amount), `a multiple of ${unit.amount(step)} (${advice})`);
}

/**
 * Rounds to the currency's minor unit, or to a `step`. The amount becomes a `FixedPointNumber`, so it prints all its
 * places, and later products round to them. The default mode is `halfExpand`.
 *
 * @example
 * roundMoney(money('1.095', 'EUR')); // 1.10 EUR
 * roundMoney(money('7.43', 'CHF'), { step: '0.05', rounding: 'floor' }); // 7.40 CHF
 */
export function roundMoney<D extends Dimension, K extends AnyKind = AnyKind>(
  value: Kinded<K, Quantity<D>> & OnlyMoney<D>,
  mode?: RoundingMode | RoundMoneyOptions,
): Rounded<D, K>;
export function roundMoney(value: Quantity, mode: RoundingMode | RoundMoneyOptions = {}): Quantity {
  const [unit, amount] = splitMoney(value);
  const options: RoundMoneyOptions = typeof mode === 'string' ? { rounding: mode } : mode;
  const { rounding, step } = checkOptions(options, ['rounding', 'step']);
  const grid = gridOf(unit, step);
  return onGrid(unit, grid, amount.divideBy(grid.step).round(0, rounding));
}

/**
 * The count of minor units, as a payment API or a database column takes it. An amount that lies between two is refused,
 * unless `mode` says how to round it.
 *
 * @example
 * toMinorUnits(money('19.99', 'USD')); // 1999n
 */
export function toMinorUnits<D extends Dimension>(value: Quantity<D> & OnlyMoney<D>, mode?: RoundingMode): bigint;
export function toMinorUnits(value: Quantity, mode?: RoundingMode): bigint {
  const [unit, amount] = splitMoney(value);
  const grid = minorGrid(unit, '');
  const rounded = mode === undefined ? amount : amount.round(grid.decimals, mode);
  return wholeSteps(unit, grid, rounded, 'to round it, pass a rounding mode');
}

/**
 * The exact money for a whole count of minor units.
 *
 * @example
 * fromMinorUnits(1999n, 'USD'); // 19.99 USD
 */
export function fromMinorUnits<C extends string, K extends AnyKind = AnyKind>(
  count: NumberLike,
  code: CurrencyOf<C, K>,
): MoneyIn<C, K>;
export function fromMinorUnits(count: NumberLike, code: unknown): Quantity {
  const [unit, exact] = [toCurrency(code), new RationalNumber(count)];
  // A double this large has lost its last digits already.
  if (exact.denominator !== 1n || (typeof count === 'number' && !Number.isSafeInteger(count))) {
    throw new InvalidArgumentError('count of minor units', count, 'a whole number (beyond 2^53, a bigint or a string)');
  }
  return unit.amount(minorGrid(unit, '').step.multiplyBy(exact));
}
