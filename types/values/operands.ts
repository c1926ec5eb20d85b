// What the methods of a quantity accept and give. None of these types is public.
import type { NumberLike } from '../../src/core/number/index.js';
import type { Dimension, Product, Quotient } from '../dimensions/dimension.js';
import type { FractionalExponent } from '../dimensions/exponent.js';
import type { TakeRoot } from '../dimensions/formula.js';
import type { ExponentText } from '../dimensions/whole-exponent.js';
import type { CheckedUnit } from './checked-unit.js';
import type { Point } from './point.js';
import type { Quantity } from './quantity.js';
import type { DimensionOf, QuantityType, UnitLike } from './unit-like.js';

/**
 * The dimension that an operand must have: D. Its own dimension E passes too where E is unknown, which leaves the
 * check to the run time, and where D is `never`, which follows an error that has been reported already.
 */
export type Matching<D extends Dimension, E extends Dimension> =
  D | (Dimension extends E ? E : [D] extends [never] ? E : never);

/** Any dimension. Of the powers that generic code leaves unworked, only one of D itself is inferred as such. */
export type Operand<D> = Dimension & { readonly '~base'?: D };

/** As `Matching`, but a power of D other than the first does not pass for an unknown dimension. */
export type Summand<D extends Dimension, E extends Dimension> =
  | D
  | (Dimension extends E
      ? [{ formula: string; '~power': 1 }] extends [E]
        ? E
        : never
      : [D] extends [never]
        ? E
        : never);

/** D as an earlier argument gave it. Unlike `NoInfer`, this leaves no trace in an error message. */
export type Given<D extends Dimension> = [D][D extends unknown ? 0 : never];

/**
 * What a quantity of dimension D can be ordered against: its like, and points if it may be a temperature. Points are
 * left out where the operand is a quantity of another dimension E, since they would only lengthen the error.
 */
export type Comparable<D extends Dimension, E extends Dimension> =
  | Quantity<Matching<D, E>>
  | ([D['formula'] & 'temperature' & ([E] extends [never] ? string : E['formula'])] extends [never] ? never : Point);

/** A quantity times X. A number keeps the unit. */
export type Multiplied<D extends Dimension, U extends string, X> =
  X extends Quantity<infer E> ? QuantityType<Product<D, E>, string> : Quantity<D, U>;

/** A quantity divided by X. A number keeps the unit. */
export type Divided<D extends Dimension, U extends string, X> =
  X extends Quantity<infer E> ? QuantityType<Quotient<D, E>, string> : Quantity<D, U>;

/** What scales a quantity. */
export type Factor = Quantity | NumberLike;

/** N where it is a valid exponent, and otherwise the reason. */
export type CheckedExponent<N extends number | FractionalExponent> = number extends N
  ? N
  : N extends unknown
    ? `${N}` extends ExponentText | FractionalExponent
      ? N
      : `A unit exponent is a whole number from -99 to 99, or a fraction as text, not ${N}`
    : never;

/** N for a pure number, and otherwise `never`. A look-up, unlike a conditional type, leaves quantities comparable. */
export type IfPure<D extends Dimension, N> = ({ '1': N } & Record<string, never>)[D['formula']];

/**
 * The receiver of `sqrt` or `cbrt`: anything where the root of D may exist, and otherwise the reason.
 * A look-up is resolved through the constraint of a type parameter, so generic code compiles.
 */
export type RootReceiver<D extends Dimension, N extends 2 | 3> = {
  yes: unknown;
  no: `${D['formula']} has no ${N extends 2 ? 'square' : 'cube'} root`;
}[HasRoot<D, N>];

type HasRoot<D extends Dimension, N extends number> = D extends unknown
  ? string extends D['formula']
    ? 'yes'
    : string extends TakeRoot<D['formula'], N>
      ? 'no'
      : 'yes'
  : never;

/** The receiver of a method that gives a bare number: anything where U is one unit, and otherwise the reason. */
export type InOneUnit<U extends string> = UnitKnown<U> &
  // U is inferred here, which gives every quantity one signature: a union of two then gets the reason too.
  ([U] extends [unknown] ? unknown : { unit: { symbol: U } });

export type UnitKnown<U extends string> = { true: unknown; false: NameTheUnit }[`${IsOneUnit<U>}`];

type IsOneUnit<U, All = U> = string extends U ? false : U extends unknown ? ([All] extends [U] ? true : false) : never;

type NameTheUnit = 'The unit is not in the type: name it, as in toNumber(unit) or to(unit)';

/**
 * The receiver of a method that reads a number in a given unit. Inferring D and U from it gives `Quantity` and `Point`
 * the same signature, without which the compiler refuses to call an overloaded method on their union.
 */
export type InUnit<D extends Dimension, U extends string> = { unit: { '~dimension': D; symbol: U } };

/** A checked unit, or any quantity or point. */
export type UnitOrValue<X> = [X] extends [{ unit: unknown }] ? X : CheckedUnit<Extract<X, UnitLike>>;

/** The dimension of a unit, quantity or point. */
export type DimensionOfEither<X> = X extends { unit: { '~dimension': infer D extends Dimension } }
  ? D
  : DimensionOf<Extract<X, UnitLike>>;

/**
 * Added to the type that `isEquivalentTo` narrows to. Where the other side's dimension E is unknown, the answer says
 * nothing about the receiver's type, and without a mark the compiler would narrow it to `never` after `false`.
 */
export type Guarded<E extends Dimension> = Dimension extends E ? { readonly '~equivalent': undefined } : unknown;
