// The sort that each function gives, or a `Refusal`. The twin of src/formula/plan/functions.ts.
import type { Refusal } from '../dimensions/expression.js';
import type { Raise } from '../dimensions/formula.js';
import type { Agree, AngleCure, Either, Like, NoPoint } from './operators.js';
import type { Called, FormulaOf, PointSort } from './sorts.js';

type OfPure = 'exp' | 'ln' | 'log10' | 'sinh' | 'cosh' | 'tanh';

type ToAngle = 'asin' | 'acos' | 'atan';

type OfAngle = 'sin' | 'cos' | 'tan';

type Rounding = 'round' | 'floor' | 'ceil';

type Unary = OfPure | ToAngle | OfAngle | 'sqrt' | 'cbrt' | 'abs';

/** A function of arguments of these sorts. */
export type Call<Name extends string, Sorts> = Name extends Unary
  ? Sorts extends [infer A]
    ? CallUnary<Name, A>
    : Refusal<`${Name} takes 1 argument`>
  : Name extends Rounding
    ? Round<Name, Sorts>
    : Name extends 'min' | 'max' | 'hypot'
      ? Sorts extends [infer First, ...unknown[]]
        ? Fold<Name, Like<First, First>, Sorts>
        : never
      : Name extends 'atan2' | 'if'
        ? Sorts extends [infer A, infer B]
          ? Name extends 'if'
            ? Either<'choose between', A, B>
            : Angle<Sides<Name, A, B>>
          : Refusal<`${Name} takes ${Name extends 'if' ? 3 : 2} arguments`>
        : Refusal<`Unknown function${Name extends 'log' ? ': use ln or log10' : ''}`>;

type CallUnary<Name extends string, A> = Name extends OfPure | ToAngle
  ? Agree<A, '1'> extends true
    ? Name extends ToAngle
      ? 'angle'
      : '1'
    : Refusal<`${Name} needs a pure number, not ${Called<A>}${AngleCure<FormulaOf<A>, '1'>}`>
  : Name extends OfAngle
    ? Agree<A, '1' | 'angle'> extends true
      ? '1'
      : Refusal<`${Name} needs an angle or a pure number, not ${Called<A>}`>
    : A extends PointSort
      ? NoPoint<`take ${Name} of`>
      : Name extends 'abs'
        ? Like<A, A>
        : Raise<FormulaOf<A>, Name extends 'sqrt' ? '1/2' : '1/3'>;

/** The result is like its step. */
type Round<Name extends string, Sorts> = Sorts extends [infer A]
  ? Agree<A, '1'> extends true
    ? '1'
    : Refusal<`With no step, ${Name} needs a pure number, not ${Called<A>}`>
  : Sorts extends [infer A, infer Step]
    ? Either<'', Step, A> extends string
      ? Like<Step, A>
      : Refusal<`Cannot round ${Called<A>} to a step of ${Called<Step>}`>
    : Refusal<`${Name} takes 1 or 2 arguments`>;

type Fold<Name extends string, SoFar, Sorts> = SoFar extends string
  ? Sorts extends [infer Next, ...infer Rest]
    ? Fold<Name, Name extends 'hypot' ? Sides<Name, SoFar, Next> : Either<'compare', SoFar, Next>, Rest>
    : SoFar
  : SoFar;

/** Two sides of a right triangle. */
type Sides<Name extends string, A, B> =
  Agree<A, B> extends false
    ? Refusal<`${Name} needs one dimension, not ${Called<A>} and ${Called<B>}`>
    : [Extract<A, PointSort> | Extract<B, PointSort>] extends [never]
      ? Like<A, B>
      : NoPoint<`take ${Name} of`>;

type Angle<Sort> = Sort extends string ? 'angle' : Sort;
