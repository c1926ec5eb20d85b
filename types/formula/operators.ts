// The twin of src/formula/plan/operators.ts: the sort that each operator gives, or a `Refusal`.
// Where a sort is `string`, the check is left to the run time.
import type { Exponent } from '../dimensions/exponent.js';
import type { Refusal } from '../dimensions/expression.js';
import type { Divide, Multiply, Raise } from '../dimensions/formula.js';
import type { LiteralOf } from './literal.js';
import type { Called, DifferenceSort, FormulaOf, PointSort, PureSort } from './sorts.js';

/** Whether two sorts may have one dimension. */
export type Agree<A, B> = [FormulaOf<A> & FormulaOf<B>] extends [never] ? false : true;

/** The sort of a result that is like A, which B agrees with. */
export type Like<A, B> = A extends PureSort ? '1' : string extends A ? FormulaOf<B> : A;

/** The refusal of what a point does not have. */
export type NoPoint<Action extends string> = Refusal<`Cannot ${Action} a temperature point: convert it to K`>;

/** What follows the refusal of two formulas, where angles are all that parts them. */
export type AngleCure<A extends string, B extends string> = `${A} ${B}` extends `${string}angle${string}`
  ? string extends A | B
    ? ''
    : Divide<A, B> extends 'angle' | 'angle^2'
      ? Cure<'divide', A, Divide<A, B>>
      : Divide<B, A> extends 'angle' | 'angle^2'
        ? Cure<'multiply', A, Divide<B, A>>
        : ''
  : '';

type Cure<Verb extends string, A, Gap> = `. An angle is a dimension: ${Verb} the first by 1[rad]${Cases<A, Gap>}`;

/** The laws of rotation count radians. Anything else may count turns, and the wrong choice is off by 2π. */
type Cases<A, Gap> = Gap extends 'angle^2'
  ? ' twice'
  : A extends `${string}mass${string}` & `${string}length${string}`
    ? ''
    : ' to count radians, or by 1[rev] to count turns';

type Mismatch<
  Verb extends string,
  A,
  B,
> = Refusal<`Cannot ${Verb} ${Called<A>} and ${Called<B>}${AngleCure<FormulaOf<A>, FormulaOf<B>>}`>;

export type Plus<A, B> =
  Agree<A, B> extends false
    ? Mismatch<'add', A, B>
    : B extends PointSort
      ? A extends PointSort
        ? Refusal<'Cannot add two temperature points: add a difference in deltaC, deltaF or K'>
        : B
      : Like<A, B>;

export type Minus<A, B> =
  Agree<A, B> extends false
    ? Mismatch<'subtract', A, B>
    : [A, B] extends [PointSort, PointSort]
      ? DifferenceSort
      : Like<A, B>;

/** A and B as alternatives, which a point and a difference are not. */
export type Either<Verb extends string, A, B> =
  Agree<A, B> extends false
    ? Mismatch<Verb, A, B>
    : [A, B] extends [PointSort, DifferenceSort] | [DifferenceSort, PointSort]
      ? Mismatch<Verb, A, B>
      : Like<A, B>;

export type Negated<A> = A extends PointSort
  ? NoPoint<'negate'>
  : A extends `#${infer Literal}`
    ? Literal extends `-${infer Size}`
      ? `#${Size}`
      : `#-${Literal}`
    : A;

/** A pure number keeps the other side's kind. */
export type Times<A, B> = [Extract<A, PointSort> | Extract<B, PointSort>] extends [never]
  ? B extends PureSort
    ? Like<A, A>
    : A extends PureSort
      ? B
      : Multiply<FormulaOf<A>, FormulaOf<B>>
  : NoPoint<'multiply'>;

export type Over<A, B> = [Extract<A, PointSort> | Extract<B, PointSort>] extends [never]
  ? B extends PureSort
    ? [A, B] extends [`#${infer Top}`, `#${infer Bottom}`]
      ? `${Top}${Bottom}` extends `${string}/${string}`
        ? '1'
        : Bottom extends `-${infer Size}`
          ? Negated<`#${Top}/${Size}`>
          : `#${Top}/${Bottom}`
      : Like<A, A>
    : Divide<FormulaOf<A>, FormulaOf<B>>
  : NoPoint<'divide'>;

/** A base of unknown dimension must be a pure number, unless units take the exponent. */
export type Power<A, B> = A extends PointSort
  ? NoPoint<'take a power of'>
  : Agree<B, '1'> extends false
    ? Refusal<`An exponent must be a pure number, not ${Called<B>}`>
    : A extends PureSort
      ? '1'
      : B extends `#${infer Literal}`
        ? Raised<A, LiteralOf<Literal>>
        : string extends A
          ? '1'
          : Refusal<`A power of ${Called<A>} needs an exponent written out, such as 2 or (2/3)`>;

type Raised<A, N> = [N] extends [never]
  ? string extends A
    ? '1'
    : Refusal<`A power of ${Called<A>} is whole and up to 99, or below 8 and over 2, 3, 4, 6 or 12`>
  : number extends N
    ? string
    : Raise<FormulaOf<A>, N & Exponent>;
