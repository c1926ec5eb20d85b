import type { Bare, Dimension } from '../dimensions/dimension.js';
import type { ParseUnit, Refusal } from '../dimensions/expression.js';
import type { Divide } from '../dimensions/formula.js';
import type { ScaleSymbol, StepSymbol } from '../dimensions/lookup.js';
import type { Named } from '../dimensions/property.js';
import type { IsLiteral } from '../dimensions/strings.js';
import type { Suggestions } from '../dimensions/suggestions.js';
import type { UnitLike } from './unit-like.js';
import type { Unit } from './unit.js';

/**
 * The type for a parameter that takes a unit string or `Unit`. It is V where V is a valid unit of dimension D, and
 * otherwise a sentence that says what is wrong, which the compile error then shows. Editors complete it with the
 * units of D. A plain `string` or `Unit` passes, and is left to the run time.
 *
 * `From` is the unit being converted, where there is one: it keeps `degC` and `degF` from `deltaC` and `deltaF`.
 *
 * @example
 * function weigh<V extends UnitLike>(unit: CheckedUnit<V, Mass>): QuantityOf<V, Mass> {
 *   return readScale().to(unit);
 * }
 * weigh('lb'); // Quantity<Mass, 'lb'>
 * weigh('L'); // error: Cannot convert mass to L (length^3)
 */
export type CheckedUnit<V extends UnitLike, D extends Dimension = Dimension, From extends string = string> =
  // The first branch lets the compiler infer a union of units whole. From the second it would pick one member.
  [V] extends [never] ? V : Checked<V, D, Degree<From>>;

/** Only a degree matters as `From`. Forgetting any other unit lets the compiler reuse its answers. */
type Degree<From> = From extends ScaleSymbol | StepSymbol ? From : '';

type Checked<V, D extends Dimension, From extends string> = Check<V, D, From> | (V & keyof Gate<V, D, From>);

/** While an editor completes a string, V is its constraint or the empty string. Both give the suggestions. */
type Check<V, D extends Dimension, From extends string> = string extends V
  ? Suggestions<Bare<D['formula']>> | (string & Record<never, never>) | Unit
  : '' extends V
    ? Suggestions<Bare<D['formula']>>
    : [Fault<V, D, From>] extends [never]
      ? NoStep<V, From>
      : Fault<V, D, From>;

/**
 * V, unless it is the `Unit` of a temperature difference and `From` is a scale. This is no part of `Fault`, which would
 * then wait for a generic symbol. A look-up is resolved through the constraint.
 */
type NoStep<V, From extends string> = V extends { symbol: infer Symbol extends string }
  ? { no: V; yes: ScaleFault<Symbol, From> }[IsScaleToStep<`${From} ${Symbol}`>]
  : V;

type IsScaleToStep<Pair extends string> = Pair extends unknown
  ? IsLiteral<Pair> extends true
    ? Pair extends `${ScaleSymbol} ${StepSymbol}`
      ? 'yes'
      : 'no'
    : 'no'
  : never;

/**
 * Lets a type parameter through when all of its constraint is valid. `Check` alone cannot: a conditional type waits for
 * its argument, whereas `keyof` is resolved through the constraint, and keeps only the keys common to all members.
 */
type Gate<V, D extends Dimension, From extends string> = V extends string
  ? [Fault<V, D, From>] extends [never]
    ? Record<string, never>
    : unknown
  : unknown;

/** What is wrong with a unit, or `never`. */
type Fault<V, D extends Dimension, From extends string> = V extends string
  ? StringFault<V, D['formula'], From>
  : UnitFault<V, D, From>;

type StringFault<V extends string, Wanted extends string, From extends string> =
  ParseUnit<V> extends infer Found ? TextFault<V, Found, Wanted, From> : never;

/** Matching `Unit` itself would make the compiler measure its variance. */
type UnitFault<V, D extends Dimension, From extends string> = V extends {
  '~scale': undefined;
  symbol: infer Scale extends ScaleSymbol;
}
  ? TextFault<Scale, 'temperature', D['formula'], From>
  : V extends { '~dimension': infer Found extends Dimension; symbol: infer Symbol extends string }
    ? // Wrapped in an object type, a type parameter is seen to match itself.
      { dimension: Found } extends { dimension: D }
      ? never
      : Dimension extends D
        ? never
        : TextFault<string extends Symbol ? 'this unit' : Symbol, Found['formula'], D['formula'], From>
    : never;

type TextFault<Symbol extends string, Found, Wanted extends string, From extends string> = Found extends string
  ? string extends Found
    ? never
    : [Found & Wanted] extends [never]
      ? // A kind converts to any unit of its dimension, but is never a point.
        [Wanted, Symbol & ScaleSymbol] extends [`${string} (${Found})`, never]
        ? never
        : `Cannot convert ${Named<Wanted>} to ${Symbol} (${Named<Found>})${Cure<Wanted, Found>}`
      : ScaleFault<Symbol, From>
  : [Symbol, Symbol] extends [Wanted, Uppercase<Symbol>]
    ? string extends Wanted
      ? (Found & Refusal)['sentence']
      : `Unknown unit '${Symbol}': for money, pass currency('${Symbol}')`
    : (Found & Refusal)['sentence'];

/** The step that leads from one formula to the other, where a user may have meant one. */
type Cure<From extends string, To extends string> = [From, To] extends ['angle/time', '1/time']
  ? ': to count turns, divide by 1 rev'
  : [From, To] extends ['1/time', 'angle/time']
    ? ': for radians, as in sqrt(k/m), use reinterpret(); for cycles, as in Hz, multiply by 1 rev'
    : Divide<'1', From> extends To
      ? ': take the reciprocal()'
      : [From, To] extends [`angle*${To}`, `length${string}*mass/${string}`]
        ? ': with a torque or a radius, use reinterpret()'
        : '';

type ScaleFault<Symbol extends string, From extends string> = Symbol extends ScaleSymbol
  ? From extends StepSymbol
    ? `Cannot convert a temperature difference (${From}) to a Point (${Symbol})`
    : never
  : Symbol extends StepSymbol
    ? From extends ScaleSymbol
      ? `Cannot convert a Point to a temperature difference (${Symbol})`
      : never
    : never;
