// What the checker knows of a value is its sort, a string:
//   'length/time'   the formula of its dimension, or `string` where only the run time knows it
//   '#-2', '#2/3'   a pure number that is written out, and so may be an exponent
//   '(point)'       a reading in degC or degF
//   '(difference)'  a temperature in deltaC or deltaF
// No base unit's name holds these marks.
import type { NumberLike } from '../../src/core/number/index.js';
import type { ParseUnit, Refusal } from '../dimensions/expression.js';
import type { ScaleSymbol, StepSymbol } from '../dimensions/lookup.js';
import type { Named } from '../dimensions/property.js';
import type { Is, Known } from './generic.js';

export type PointSort = '(point)';

export type DifferenceSort = '(difference)';

export type PureSort = '1' | `#${string}`;

/** The formula of a sort's dimension. */
export type FormulaOf<Sort> = Sort extends PureSort
  ? '1'
  : Sort extends PointSort | DifferenceSort
    ? 'temperature'
    : Sort & string;

/** A sort as an error names it. */
export type Called<Sort> = Sort extends PureSort
  ? 'a pure number'
  : Sort extends PointSort
    ? 'a temperature point'
    : Sort extends DifferenceSort
      ? 'a temperature difference'
      : Named<Sort & string>;

/** The sort of amounts in a unit string, or its `Refusal`. */
export type SortOfText<Text extends string> = Text extends ScaleSymbol
  ? PointSort
  : Text extends StepSymbol
    ? DifferenceSort
    : ParseUnit<Text>;

/** The sort of each value, or a `Refusal`. `any` is assignable even to `null`. */
export type ValueScope<Values> = {
  -readonly [Name in keyof Values]-?: Is<Values[Name], NumberLike, Name> extends true
    ? Is<Values[Name], null, Name> extends true
      ? string
      : '1'
    : Is<Values[Name], NumberLike | { unit: { '~dimension': unknown } }, Name> extends true
      ? SortOfUnit<UnitOfValue<Values[Name]>, Name>
      : Refusal<`The value '${Name & string}' ${Is<undefined, Values[Name], Name> extends true ? 'may be undefined' : 'is no quantity or number'}`>;
};

type UnitOfValue<Value> = Value extends { unit: infer Unit } ? Unit : '1';

/** The sort of amounts in each declared unit. */
export type UnitScope<Units> = { -readonly [Name in keyof Units]-?: SortOfUnit<Units[Name], Name> };

/** The sort of amounts in a unit string or `Unit`. For `Call`, see `Is`. */
export type SortOfUnit<Unit, Call> =
  Is<Unit, { symbol: ScaleSymbol }, Call> extends true
    ? PointSort
    : Is<Unit, { symbol: StepSymbol }, Call> extends true
      ? DifferenceSort
      : Known<One<SortOfEach<Unit>>, string, Call>;

type SortOfEach<Unit> = Unit extends string
  ? SortOfText<Unit>
  : Unit extends { '~dimension': { formula: infer Formula } }
    ? Formula
    : string;

/** A union of sorts is left to the run time, and so is what follows an error. */
type One<Sort, All = Sort> = [Sort] extends [never]
  ? string
  : Sort extends string
    ? [All] extends [Sort]
      ? Sort
      : string
    : string;
