// A type parameter that only defaults to D or U, as on `sqrt`, keeps a check out of the comparison of two quantity types.
import type { ArithmeticOperator, NumberLike, Remainder } from '../../src/core/number/index.js';
import type { AnyKind, Dimension, Pow, Root } from '../dimensions/dimension.js';
import type { FractionalExponent } from '../dimensions/exponent.js';
import type { Labelled } from '../dimensions/property.js';
import type { CheckedUnit } from './checked-unit.js';
import type { QuantityConstructor } from './constructor.js';
import type { Measurement } from './measurement.js';
import type { NamedConversions } from './named-conversions.js';
import type {
  CheckedExponent,
  Comparable,
  DimensionOfEither,
  Divided,
  Factor,
  Guarded,
  IfPure,
  Matching,
  Multiplied,
  Operand,
  RootReceiver,
  Summand,
  UnitOrValue,
} from './operands.js';
import type { Point } from './point.js';
import type { Converted, Kinded, QuantityOf, UnitLike } from './unit-like.js';
import type { Unit } from './unit.js';

/**
 * An exact amount of a unit. Immutable. D is the dimension, and U the unit where the compiler knows it.
 *
 * Mixing two known dimensions is a compile error. Plain `Quantity` is one whose dimension only the run time knows:
 * it mixes with any other, and a mistake throws `NonEquivalentUnitsComparisonError`. Every quantity is assignable to
 * it, and `to` or `isEquivalentTo` leads back.
 *
 * @example
 * const flour: Quantity<Mass, 'kg'> = quantity(1, 'kg'); // kilograms
 * const load: Quantity<Mass> = flour.plus(quantity(250, 'g')); // any mass
 * load.toNumber('g'); // 1250
 */
export interface Quantity<D extends Dimension = Dimension, U extends string = string>
  extends Measurement<D, Quantity<D, U>>, NamedConversions {
  /** What it measures. It has no value, and stands first so that an error on two dimensions names their properties. */
  readonly '~measures': Labelled<D['formula']>;

  /** The unit that `amount` counts. */
  readonly unit: Unit<D, U>;

  /** Carries D and U for the compiler. It has no value. */
  // `unit` alone would not do: it refers back to `Quantity`, and the compiler may then take U for unused, and grams for
  // kilograms. The template is there for the same reason as that of `Unit.dimension`.
  readonly '~types'?: readonly [D, U, `${D['formula']}`];

  /**
   * `plus`, `minus`, `multiplyBy` or `divideBy`, by operator.
   *
   * @example
   * Kg.amount(1).op('+', Gr.amount(250)); // 1.25 kg
   */
  op<O extends ArithmeticOperator, X extends Factor, E extends Dimension = never>(
    operator: O,
    other: [O] extends ['*' | '/'] ? X : Quantity<Matching<D, E>>,
    remainder?: Remainder,
  ): O extends '*' ? Multiplied<D, U, X> : O extends '/' ? Divided<D, U, X> : Quantity<D, U>;

  /**
   * The sum, in this quantity's unit. With a fixed-point amount, `remainder` receives what rounding did.
   *
   * @example
   * quantity(1, 'ft').plus(quantity(6, 'in')); // 1.5 ft
   */
  plus<E extends Operand<D> = never>(other: Quantity<Summand<D, E>>, remainder?: Remainder): Quantity<D, U>;

  /** The difference, in this quantity's unit. With a fixed-point amount, `remainder` receives what rounding did. */
  minus<E extends Operand<D> = never>(other: Quantity<Summand<D, E>>, remainder?: Remainder): Quantity<D, U>;

  /**
   * The product. A number keeps the unit. A quantity gives a new dimension, whose unit is `string` until `to` names one.
   *
   * @example
   * quantity(60, 'km/h').multiplyBy(quantity(30, 'min')); // 30 km
   */
  multiplyBy<X extends Factor>(factor: X, remainder?: Remainder): Multiplied<D, U, X>;

  /**
   * The quotient. A number keeps the unit. A quantity gives a new dimension, whose unit is `string` until `to` names one.
   *
   * @example
   * quantity(100, 'km').divideBy(quantity(2, 'h')); // 50 km/h
   */
  divideBy<X extends Factor>(divisor: X, remainder?: Remainder): Divided<D, U, X>;

  /** What is left after taking whole multiples of `divisor`, in this quantity's unit and with its sign. */
  mod<E extends Dimension = never>(divisor: Quantity<Matching<D, E>>): Quantity<D, U>;

  /** The quantity with its sign turned. */
  negate(): Quantity<D, U>;

  /** The quantity without its sign. */
  abs(): Quantity<D, U>;

  /**
   * The quantity to a whole power from -99 to 99, or to a fraction such as `'1/2'`. That is exact where the root is rational.
   * A pure number takes any exponent.
   *
   * @example
   * quantity(3, 'm').pow(2); // 9 m^2
   */
  pow<N extends number | FractionalExponent>(exponent: CheckedExponent<N> | IfPure<D, N>): Quantity<Pow<D, N>>;

  /** One divided by the quantity. */
  reciprocal(): Quantity<Pow<D, -1>>;

  /** The square root: exact where it can be, otherwise a float. Every exponent of the dimension must be even. */
  sqrt<E extends Dimension = D>(this: RootReceiver<E, 2>): Quantity<Root<D, 2>>;

  /** The cube root: exact where it can be, otherwise a float. Three must divide every exponent of the dimension. */
  cbrt<E extends Dimension = D>(this: RootReceiver<E, 3>): Quantity<Root<D, 3>>;

  /**
   * Whether the two differ by at most `precision`: a number in this quantity's unit, or a quantity. The default is a
   * thousandth of the larger magnitude. `false` for another dimension.
   */
  equalsWithPrecision<P extends Dimension = never>(
    other: Quantity | Point,
    precision?: NumberLike | Quantity<Matching<D, P>>,
  ): boolean;

  /** As `comparedTo`, but 0 within `precision`: a number in this quantity's unit, or a quantity. */
  comparedToWithPrecision<E extends Dimension = never, P extends Dimension = never>(
    other: Comparable<D, E>,
    precision?: NumberLike | Quantity<Matching<D, P>>,
  ): number;

  /**
   * The same quantity in another unit. Never rounds: a fixed-point amount becomes a rational.
   *
   * @example
   * quantity(4, 'in').to('ft'); // 1/3 ft
   */
  to<V extends UnitLike, K extends AnyKind = AnyKind>(this: Kinded<K>, unit: CheckedUnit<V, D, U>): Converted<V, D, K>;

  /**
   * Converts as the SI does, counting `rad`, decay and weighting as 1. The run time checks the other dimensions.
   *
   * @example
   * quantity(2, 'rad/s').multiplyBy(quantity(3, 'm')).reinterpret('m/s'); // 6 m/s
   */
  reinterpret<V extends UnitLike>(unit: CheckedUnit<V>): QuantityOf<V>;

  /**
   * Whether a unit or quantity has this dimension. Where it does, a plain `Quantity` is narrowed to it.
   *
   * @example
   * if (reading.isEquivalentTo('kg')) total = total.plus(reading);
   */
  isEquivalentTo<X extends UnitLike | Quantity | Point>(
    other: UnitOrValue<X>,
  ): this is Quantity<DimensionOfEither<X>, U> & Guarded<DimensionOfEither<X>>;
}

/**
 * Makes a quantity of any unit. Unlike `quantity()`, it takes a string that is not a valid unit as a base unit of that
 * name, and any object as a unit by identity.
 *
 * @example
 * new Quantity(1, 'points').plus(new Quantity(2, 'points')); // 3 points
 */
export declare const Quantity: QuantityConstructor;
