import type {
  Amount,
  ComparisonOperator,
  FixedPointNumber,
  FixedPointOptions,
  FloatNumber,
  RationalNumber,
  RoundingMode,
} from '../../src/core/number/index.js';
import type { Dimension } from '../dimensions/dimension.js';
import type { CheckedUnit } from './checked-unit.js';
import type { QuantityJSON } from './json.js';
import type { Comparable, InOneUnit, InUnit, UnitKnown } from './operands.js';
import type { Point } from './point.js';
import type { Quantity } from './quantity.js';
import type { UnitLike } from './unit-like.js';

/** What a `Quantity` and a `Point` share: an amount to compare, round and read out. `Self` is the one or the other. */
export interface Measurement<D extends Dimension, Self> {
  /** How many of `unit`. A `RationalNumber`, unless a float or fixed-point number went in, or π did not cancel. */
  readonly amount: Amount;

  /**
   * Compares by operator. `~=` and `~==` allow a thousandth of the larger magnitude. `~=` alone takes a quantity of
   * another dimension, and gives `false`.
   *
   * @example
   * Kg.amount(1).is('>', Lbs.amount(2)); // true
   */
  is<O extends ComparisonOperator, E extends Dimension = never>(
    operator: O,
    other: [O] extends ['~='] ? Quantity | Point : Comparable<D, E>,
  ): boolean;

  /** Whether the two are exactly equal, whatever their units. `false` for another dimension. */
  equals(other: Quantity | Point): boolean;

  /** -1, 0 or 1 as this is below, equal to or above `other`. NaN if either is a float that is NaN. */
  comparedTo<E extends Dimension = never>(other: Comparable<D, E>): number;

  /** `this > other`. */
  greaterThan<E extends Dimension = never>(other: Comparable<D, E>): boolean;

  /** `this >= other`. */
  greaterOrEqualThan<E extends Dimension = never>(other: Comparable<D, E>): boolean;

  /** `this < other`. */
  lowerThan<E extends Dimension = never>(other: Comparable<D, E>): boolean;

  /** `this <= other`. */
  lowerOrEqualThan<E extends Dimension = never>(other: Comparable<D, E>): boolean;

  /** -1, 0 or 1: the sign of the amount, which for a point is the reading on its scale. */
  sign(): number;

  /** Whether the amount is zero. */
  isZero(): boolean;

  /** Whether the amount is above zero. */
  isPositive(): boolean;

  /** Whether the amount is below zero. */
  isNegative(): boolean;

  /** Rounds the amount, in its own unit, to `decimals` places: by default none. The default mode is `halfExpand`. */
  round<S extends string>(this: InOneUnit<S>, decimals?: number, mode?: RoundingMode): Self;
  /** @deprecated The unit is not in the type, so the step is unknown. Use `roundTo(value, step)`, or `to(unit)` first. */
  round(decimals?: number, mode?: RoundingMode): Self;

  /** Rounds the amount towards -∞. */
  floor<S extends string>(this: InOneUnit<S>, decimals?: number): Self;
  /** @deprecated The unit is not in the type, so the step is unknown. Use `roundTo(value, step, 'floor')`, or `to(unit)` first. */
  floor(decimals?: number): Self;

  /** Rounds the amount towards +∞. */
  ceil<S extends string>(this: InOneUnit<S>, decimals?: number): Self;
  /** @deprecated The unit is not in the type, so the step is unknown. Use `roundTo(value, step, 'ceil')`, or `to(unit)` first. */
  ceil(decimals?: number): Self;

  /** Rounds the amount towards zero. */
  trunc<S extends string>(this: InOneUnit<S>, decimals?: number): Self;
  /** @deprecated The unit is not in the type, so the step is unknown. Use `roundTo(value, step, 'trunc')`, or `to(unit)` first. */
  trunc(decimals?: number): Self;

  /** The amount as the nearest double. Compiles only where the type names one unit. */
  toNumber<S extends string>(this: InOneUnit<S>): number;
  /**
   * The amount in `unit`, as the nearest double.
   *
   * @example
   * quantity(5.5, 'mm').toNumber('cm'); // 0.55
   */
  toNumber<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): number;

  /** The exact amount. Compiles only where the type names one unit. */
  toRationalNumber<S extends string>(this: InOneUnit<S>): RationalNumber;
  /** The exact amount in `unit`. */
  toRationalNumber<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): RationalNumber;

  /** The amount as a float. Compiles only where the type names one unit. */
  toFloatNumber<S extends string>(this: InOneUnit<S>): FloatNumber;
  /** The amount in `unit`, as a float. */
  toFloatNumber<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): FloatNumber;

  /** The amount, rounded to fixed places: by default 2. Compiles only where the type names one unit. */
  toFixedPointNumber<S extends string>(this: InOneUnit<S>, options?: FixedPointOptions): FixedPointNumber;

  /** The amount as plain decimal text with exactly `decimals` places. Compiles only where the type names one unit. */
  toFixed<S extends string>(this: InOneUnit<S>, decimals: number): string;
  /**
   * The amount in `unit` as plain decimal text, as a database takes it, rounded once. The default mode is that of a
   * fixed-point amount, or else `halfExpand`.
   *
   * @example
   * quantity(1, 'kg').toFixed(3, { unit: 'lb' }); // '2.205'
   */
  toFixed<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    decimals: number,
    options:
      | { readonly unit: CheckedUnit<V, E, S>; readonly rounding?: RoundingMode }
      | ({ readonly unit?: undefined; readonly rounding?: RoundingMode } & UnitKnown<S>),
  ): string;

  /** The same value with a rational amount, so that later arithmetic rounds nothing. NaN and infinities are refused. */
  exact(): Self;

  /** The amount and the symbol: `1.25 kg`, or `1/3 ft` where no finite decimal exists. */
  toString(): string;

  /**
   * The amount as `Intl.NumberFormat` writes it, with its name for the unit, or else with the display symbol. This is the
   * light way to show a quantity. Unlike the text of `formatQuantity`, it need not read back. `style: 'decimal'` gives the
   * number alone.
   *
   * @example
   * quantity(1234.5, 'kg').toLocaleString('de'); // '1.234,5 kg'
   * quantity(2, 'km').toLocaleString('fr', { unitDisplay: 'long' }); // '2 kilomètres'
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;

  /** The value as data, with no digit lost. */
  toJSON(): QuantityJSON;
}
