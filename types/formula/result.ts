// From the sort of a formula to the types of a call's parameters and its result.
import type { Dimension, DimensionType } from '../dimensions/dimension.js';
import type { Refusal } from '../dimensions/expression.js';
import type { CheckedUnit } from '../values/checked-unit.js';
import type { Point } from '../values/point.js';
import type { Quantity } from '../values/quantity.js';
import type { QuantityOf, QuantityType, SymbolOf, UnitLike } from '../values/unit-like.js';
import type { Agree, AngleCure } from './operators.js';
import type { Called, DifferenceSort, FormulaOf, PointSort, PureSort, SortOfUnit } from './sorts.js';

/**
 * The type for a formula's text: itself, or why it is wrong. That is an object and no bare sentence, since the compiler
 * would otherwise quote the whole text in its error.
 */
export type CheckedText<Text, Sort> = [Extract<Sort, Refusal>] extends [never] ? Text : Extract<Sort, Refusal>;

type DimensionOfSort<Sort> = Sort extends string ? DimensionType<FormulaOf<Sort>> : never;

/** The type for the unit of a result of this sort. The cure that a method's error names is no part of a formula. */
export type CheckedTarget<V extends UnitLike, Sort> = [Sort] extends [string]
  ? Target<V, Sort, SortOfUnit<V, Sort>>
  : CheckedUnit<V>;

type Target<V extends UnitLike, Sort, Found> =
  AngleCure<FormulaOf<Sort>, FormulaOf<Found>> extends ''
    ? [Sort, Agree<Sort, Found>] extends [PureSort, false]
      ? Unconvertible<V, Sort, Found>
      : CheckedUnit<V, DimensionOfSort<Sort>, DegreeOf<Sort>>
    : Unconvertible<V, Sort, Found>;

type Unconvertible<
  V extends UnitLike,
  Sort,
  Found,
> = `Cannot convert ${Called<Sort>} to ${SymbolOf<V>} (${Called<Found>})${AngleCure<FormulaOf<Sort>, FormulaOf<Found>>}`;

type DegreeOf<Sort> = Sort extends PointSort ? 'degC' : Sort extends DifferenceSort ? 'deltaC' : '';

/** One value of a sort, where no unit is asked for. After an error, `never` keeps a second one from following. */
export type ValueOf<Sort> = Sort extends string
  ? Sort extends PointSort
    ? Point
    : QuantityType<DimensionOfSort<Sort>, Sort extends PureSort ? '1' : string>
  : Quantity<never>;

/** One value of a sort in the unit V. A kind is kept. */
export type ValueIn<Sort, V extends UnitLike> = [Sort] extends [`${string} (${string}`]
  ? QuantityType<DimensionOfSort<Sort>, SymbolOf<V>>
  : QuantityOf<V, [Sort] extends [string] ? DimensionOfSort<Sort> : Dimension>;
