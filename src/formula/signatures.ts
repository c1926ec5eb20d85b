// The types of the parameters and results of `calc` and `formula`. The checker itself is in types/formula.
import type { Dimension } from '../../types/dimensions/dimension.js';
import type { Refusal } from '../../types/dimensions/expression.js';
import type { Check, NamesIn } from '../../types/formula/check.js';
import type { FormOf } from '../../types/formula/forms.js';
import type { Agree } from '../../types/formula/operators.js';
import type { CheckedTarget, CheckedText, ValueIn, ValueOf } from '../../types/formula/result.js';
import type { Called, DifferenceSort, PointSort, UnitScope, ValueScope } from '../../types/formula/sorts.js';
import type { CheckedUnit } from '../../types/values/checked-unit.js';
import type { Quantity } from '../../types/values/quantity.js';
import type { UnitLike } from '../../types/values/unit-like.js';
import type { Unit } from '../../types/values/unit.js';
import type { Series } from '../bulk/series/types.js';
import type { NumberLike } from '../core/number/index.js';
import type { Uncertain } from './uncertain/types.js';

// To complete a string, an editor measures the variance of its parameter's type. Led into the checker, that takes seconds
// and then crashes. So these three hand on their arguments through `infer`, which it does not see through.
type OfValues<Text, V> = [V, { text: Text }] extends [infer W, { text: infer T }] ? Check<T, ValueScope<W>> : never;
type OfUnits<Text, V> = [V, { text: Text }] extends [infer W, { text: infer T }] ? Check<T, UnitScope<W>> : never;
type Names<Text, V> = [V, { text: Text }] extends [infer W, { text: infer T }] ? NamesIn<T, W> : never;

/** The values where nothing is inferred, as for `any`. */
export type AnyValues = Record<string, Quantity>;

/**
 * The values V, of which only those with these names matter. V is inferred key by key, so that a type parameter gives the
 * keys of its constraint.
 */
type Values<V, Named> = { readonly [Name in keyof V]: Name extends Named ? V[Name] : unknown };

/** The values of `calc`. */
export type CalcValues<Text, V> = Values<V, Names<Text, V>>;

/** The text of `calc`. */
export type CalcText<Text, V> = CheckedText<Text, OfValues<Text, V>>;

/** The unit of the result of `calc`. */
export type CalcUnit<Text, V, U extends UnitLike> = CheckedTarget<U, OfValues<Text, V>>;

/** The result of `calc`. */
export type Calculated<Text, V> = InForm<ValueOf<OfValues<Text, V>>, FormOf<V, Names<Text, V>>>;

/** The result of `calc` in a unit. */
export type CalculatedIn<Text, V, U extends UnitLike> = InForm<
  ValueIn<OfValues<Text, V>, U>,
  FormOf<V, Names<Text, V>>
>;

type InForm<One, F> = F extends 'one'
  ? One
  : One extends { unit: { '~dimension': infer D extends Dimension; symbol: infer U extends string } }
    ? F extends 'series'
      ? Series<D, U>
      : Uncertain<D, U>
    : never;

/** The declared units of `formula`, each checked. */
export type DeclaredUnits<Units extends Record<keyof Units, UnitLike>> = {
  readonly [Name in keyof Units]: CheckedUnit<Units[Name]>;
};

/** The text of `formula`. */
export type FormulaText<Text, Units> = CheckedText<Text, OfUnits<Text, Units>>;

/** The unit of the result of `formula`. */
export type FormulaUnit<Text, Units, U extends UnitLike> = CheckedTarget<U, OfUnits<Text, Units>>;

/** What one call of a `Formula` gives. */
export type Output<Text, Units> = ValueOf<OfUnits<Text, Units>>;

/** What one call of a `Formula` gives in a unit. */
export type OutputIn<Text, Units, U extends UnitLike> = ValueIn<OfUnits<Text, Units>, U>;

/** The values V for names of these sorts, or what is wrong with them. An editor offers the names of the first branch. */
type Arguments<Wanted, V> = string extends keyof V | keyof Wanted
  ? { readonly [Name in keyof Wanted]?: NumberLike | { readonly unit: Unit } }
  : [Misfit<Wanted, ValueScope<V>>] extends [never]
    ? Values<V, keyof Wanted>
    : Misfit<Wanted, ValueScope<V>>;

type Misfit<Wanted, Found, Name = keyof Wanted> = Name extends keyof Wanted & keyof Found & string
  ? Found[Name] extends Refusal<infer Sentence>
    ? Sentence
    : Fits<Wanted[Name], Found[Name]> extends true
      ? never
      : `The value '${Name}' must be ${Called<Wanted[Name]>}, not ${Called<Found[Name]>}`
  : `The value '${Name & string}' is missing`;

type Fits<Wanted, Found> = [Wanted, Found] extends [PointSort, DifferenceSort] | [DifferenceSort, PointSort]
  ? false
  : Agree<Wanted, Found>;

/**
 * A formula whose units are worked out, as `formula` makes it. `Units` are the declared units of its names, and `Result`
 * is what it gives for quantities.
 *
 * @example
 * const speed: Formula<{ d: 'km'; t: 'min' }, Quantity<Speed, 'km/h'>> = formula('d / t', { d: 'km', t: 'min' }, 'km/h');
 */
export interface Formula<Units = Record<string, UnitLike>, Result extends { unit: unknown } = Quantity> {
  /** The result for values in any units of the declared dimensions. A series or an uncertain value gives its like. */
  <V = AnyValues>(values: Arguments<UnitScope<Units>, V>): InForm<Result, FormOf<V, keyof Units>>;

  /** The unit of every result. */
  readonly unit: Result['unit'];

  /**
   * The result as a double, for doubles in the declared units. It makes no quantity, so it suits a hot loop.
   *
   * @example
   * formula('d / t', { d: 'km', t: 'min' }, 'km/h').numbers({ d: 10, t: 40 }); // 15
   */
  readonly numbers: (values: Record<keyof Units, number>) => number;
}
