// The twin of src/formula/plan/plan.ts. Works out the sort of a formula from the sorts of its names, one node at a time.
import type { Refusal } from '../dimensions/expression.js';
import type { IsLiteral } from '../dimensions/strings.js';
import type { Call } from './functions.js';
import type { Known } from './generic.js';
import type { Either, Minus, Negated, Over, Plus, Power, Times } from './operators.js';
import type { AnyNode, Fault, Parse } from './parser.js';
import type { SortOfText } from './sorts.js';
import type { IsLong, LengthOf, UpTo } from './tokens.js';

/** The nodes of a text, its `Fault`, or `undefined` where only the run time can read it. */
type Parsed<Text> =
  IsLiteral<Text & string> extends false ? undefined : IsLong<Text> extends true ? undefined : Parse<Text>;

/** The names in a text. They may be any, where only the run time can read it. */
export type NamesIn<Text, Scope> = NamesOfEach<Known<Text, string, keyof Scope>>;

type NamesOfEach<Text> = Text extends unknown ? NamesOf<Parsed<Text>> : never;

type NamesOf<Nodes> = Nodes extends AnyNode[] ? NameOf<Nodes[number]> : Nodes extends undefined ? string : never;

type NameOf<N> = N extends { type: 'name'; text: infer Name } ? Name : never;

/** The sort of a text, or a `Refusal` that names the position. `Scope` gives the sort of each name. */
export type Check<Text, Scope> = CheckEach<Known<Text, string, keyof Scope>, Scope>;

type CheckEach<Text, Scope> = Text extends unknown
  ? Located<Text, Parsed<Text> extends AnyNode[] ? Walk<Parsed<Text>, [], Scope> : Parsed<Text>>
  : never;

type Located<Text, Outcome> = Outcome extends { sentence: infer Sentence extends string; place: infer Place }
  ? Refusal<`${Sentence} at position ${LengthOf<UpTo<Text, Place>>}`>
  : Outcome extends string
    ? Outcome
    : string;

/** `Stack` is a linked list of the sorts that no operation has used yet. Only a `Fault` is no such list. */
type Walk<Nodes, Stack, Scope> = Stack extends unknown[]
  ? Nodes extends [infer First extends AnyNode, ...infer Rest]
    ? Walk<Rest, Visit<First, Stack, Scope>, Scope>
    : Stack[0]
  : Stack;

type Visit<N extends AnyNode, Stack extends unknown[], Scope> = N['type'] extends 'name'
  ? Push<Lookup<N['text'] & string, Scope>, Stack, N>
  : N['type'] extends 'number'
    ? [`#${N['text'] & string}`, Stack]
    : N['type'] extends 'unit'
      ? Push<SortOfText<N['text'] & string>, Stack, N>
      : N['type'] extends 'arguments'
        ? [undefined, Stack]
        : N['type'] extends 'call'
          ? VisitCall<N, Stack, []>
          : N['type'] extends 'negate'
            ? Push<Negated<Stack[0]>, Stack[1], N>
            : Stack[1] extends [infer Left, infer Below]
              ? VisitOperator<N, Left, Stack[0], Below>
              : never;

type VisitOperator<N extends AnyNode, A, B, Below> = N['type'] extends '*'
  ? Push<Times<A, B>, Below, N>
  : N['type'] extends '/'
    ? Push<Over<A, B>, Below, N>
    : N['type'] extends '^'
      ? Push<Power<A, B>, Below, N>
      : N['type'] extends '+'
        ? Push<Plus<A, B>, Below, N>
        : N['type'] extends '-'
          ? Push<Minus<A, B>, Below, N>
          : Either<'compare', A, B> extends string
            ? Below
            : Push<Either<'compare', A, B>, Below, N>;

type VisitCall<N extends AnyNode, Stack, Sorts extends unknown[]> = Stack extends [infer Top, infer Below]
  ? Top extends string
    ? VisitCall<N, Below, [Top, ...Sorts]>
    : Push<Call<N['text'] & string, Sorts>, Below, N>
  : never;

/** A record of any names may hold a `pi` or not. */
type Lookup<Name extends string, Scope> = Name extends keyof Scope
  ? [Name, string] extends ['pi', keyof Scope]
    ? string
    : Scope[Name] extends Refusal<infer Sentence>
      ? Refusal<`${Sentence}. See it`>
      : Scope[Name]
  : Name extends 'pi'
    ? '1'
    : Refusal<`Unknown name '${Name}'`>;

type Push<Sort, Stack, N extends AnyNode> = Sort extends Refusal
  ? Fault<`${Sort['sentence']}${N['type'] extends 'name' | 'unit' ? '' : `. See '${N['text'] & string}'`}`, N['place']>
  : [Sort, Stack];
