import type { Dimension, Product, Quotient } from '../../../types/dimensions/dimension.js';
import type { ScaleSymbol, StepSymbol } from '../../../types/dimensions/lookup.js';
import type { IsLiteral } from '../../../types/dimensions/strings.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { QuantityJSON } from '../../../types/values/json.js';
import type { InOneUnit, InUnit, Matching } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import type { Unit } from '../../../types/values/unit.js';

/** What a series of D in U holds: points for `degC` and `degF`, and otherwise quantities. */
type Item<D extends Dimension, U extends string> = [U] extends [ScaleSymbol] ? Point<U & ScaleSymbol> : Quantity<D, U>;

/** The unit of a difference between two amounts in U. */
type Step<U extends string> = U extends ScaleSymbol ? StepSymbol<U> : U;

/** The receiver of what points do not have. A look-up is resolved through the constraint, so generic code compiles. */
type Linear<U extends string> = {
  yes: unknown;
  no: 'A series of Points has no sum, product or quotient: convert it to K';
}[IsLinear<U>];

type IsLinear<U extends string> = U extends unknown
  ? IsLiteral<U> extends true
    ? [U] extends [ScaleSymbol]
      ? 'no'
      : 'yes'
    : 'yes'
  : never;

/** A series, quantity or point of dimension D in the unit S. */
type Operand<D extends Dimension, S extends string = string> = { readonly unit: Unit<D, S> };

/** What can be added to a series in U. */
type Addend<D extends Dimension, U extends string, S extends string> = Operand<D, S> &
  {
    yes: unknown;
    no: { yes: unknown; no: 'Cannot add two Points: add a difference in deltaC, deltaF or K' }[IsLinear<U>];
  }[IsLinear<S>];

/** How a statistic treats missing readings. */
export interface StatisticOptions {
  /** Leaves out each NaN. Otherwise one makes the result NaN. */
  readonly skipNaN?: boolean;
}

/** How `integrate` fills the time between two readings. */
export interface IntegrateOptions extends StatisticOptions {
  /** `trapezoid`, the default, joins them by a line. `left` holds the earlier one, as for a sensor that reports changes. */
  readonly rule?: 'trapezoid' | 'left';
}

/** A series as `JSON.stringify` writes it. */
export interface SeriesJSON extends Pick<QuantityJSON, 'unit' | 'kind' | 'unitSizes'> {
  /** The amounts. JSON has no NaN or infinities, so those are text. */
  values: (number | 'NaN' | 'Infinity' | '-Infinity')[];
}

/**
 * Many doubles of dimension D in one unit U, at 8 bytes each. No method changes it. Each statistic is a quantity with a
 * float amount, and refuses a series with no values, except that their sum is zero.
 *
 * @example
 * const power: Series<Power, 'kW'> = series([1, 2], 'kW');
 * power.multiplyBy(quantity(30, 'min')).sum().to('kWh'); // 1.5 kWh
 */
export interface Series<D extends Dimension = Dimension, U extends string = string> extends Iterable<Item<D, U>> {
  /** The unit of every amount. */
  readonly unit: Unit<D, U>;
  /** The number of values. */
  readonly length: number;
  /** The value at an index, which counts from the end if it is negative. `undefined` outside the series. */
  at(index: number): Item<D, U> | undefined;
  /** The array that the series holds. Compiles only where the type names one unit. */
  values<S extends string>(this: InOneUnit<S>): Float64Array;
  /** The amounts in `unit` as a new array, converted as by `converter`. */
  values<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): Float64Array;
  /** The same values in another unit. */
  to<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): Series<Dimension extends E ? DimensionOf<V> : E, SymbolOf<V>>;
  /** A copy of the values from `start` to before `end`, as in `Array.prototype.slice`. */
  slice(start?: number, end?: number): Series<D, U>;
  /** Each value plus a quantity, or plus its partner in a series of the same length. */
  plus<S extends string, E extends Dimension = never>(
    other: Addend<Matching<D, E>, U, S>,
  ): Series<D, [S] extends [ScaleSymbol] ? S : U>;
  /** Each value minus a quantity, or minus its partner. Points minus points are differences. */
  minus<S extends string, E extends Dimension = never>(
    other: Operand<Matching<D, E>, S>,
  ): Series<D, [S] extends [ScaleSymbol] ? Step<U> : U>;
  /** Each value times a number, a quantity or its partner. A number keeps the unit. */
  multiplyBy<X extends number | Quantity | Series, S extends string = U>(
    this: Linear<S>,
    factor: X & Linear<UnitIn<X>>,
  ): X extends Operand<infer E> ? Series<Product<D, E>> : Series<D, U>;
  /** Each value divided by a number, a quantity or its partner. As with floats, dividing by zero gives an infinity. */
  divideBy<X extends number | Quantity | Series, S extends string = U>(
    this: Linear<S>,
    divisor: X & Linear<UnitIn<X>>,
  ): X extends Operand<infer E> ? Series<Quotient<D, E>> : Series<D, U>;
  /** The total, with the error of each addition made up for. Points have none. */
  sum<S extends string = U>(this: Linear<S>, options?: StatisticOptions): Quantity<D, U>;
  /** The average. */
  mean(options?: StatisticOptions): Item<D, U>;
  /** The least value. */
  min(options?: StatisticOptions): Item<D, U>;
  /** The greatest value. */
  max(options?: StatisticOptions): Item<D, U>;
  /** The value below which `p` percent lie, interpolated linearly. It takes linear time, and a copy of the values. */
  percentile(p: number, options?: StatisticOptions): Item<D, U>;
  /** The standard deviation of a sample of two or more. That of points is a difference. */
  standardDeviation(options?: StatisticOptions): Quantity<D, Step<U>>;
  /**
   * The area under the readings, which were taken at `times`: a series of the same length, in rising order. With fewer
   * than two readings it is zero. `skipNaN` bridges a missing reading by the rule. Points have no area.
   *
   * @example
   * series([0, 2, 2], 'kW').integrate(series([0, 1, 3], 'h')).to('kWh'); // 5 kWh
   */
  integrate<E extends Dimension, T extends string, S extends string = U>(
    this: Linear<S>,
    times: Series<E, T>,
    options?: IntegrateOptions,
  ): Quantity<Product<D, E>>;
  /** The length and the unit: `3 values in kg`. */
  toString(): string;
  /** The series as data, with no digit lost. */
  toJSON(): SeriesJSON;
}

type UnitIn<X> = X extends { readonly unit: { readonly symbol: infer S extends string } } ? S : string;
