// The compiler's view of the table of properties.
import type { PROPERTIES } from '../../src/catalogue/properties.js';

type Rows = typeof PROPERTIES;
type Row = Rows[number];

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** Every `[symbols, formula]` of the table. */
export type PropertyEntry<Each = Row> = Each extends { dimension: infer Formula extends string }
  ? [Words<Each[keyof Each & ('metric' | 'us' | 'imperial' | 'binary' | 'any' | 'rare')]>, Formula]
  : never;

type Indices<List> = { [Index in keyof List]: Index };

/** The index after each. Taking rows off the table one by one would cost fifty times the instantiations. */
type Next = Indices<[0, ...Rows]> extends [unknown, ...infer Later] ? Later : never;

// The compiler instantiates every item of a tuple at each look-up, and none of an interface.
interface RowAt extends Pick<Rows, keyof Rows & `${number}`> {}
interface IndexAfter extends Pick<Next, keyof Next & `${number}`> {}

/** The name of the first row of a dimension. */
type FirstName<Formula, Index extends keyof RowAt = '0'> = Formula extends RowAt[Index]['dimension']
  ? RowAt[Index]['name']
  : FirstName<Formula, IndexAfter[Index] & keyof RowAt>;

type Operator = '*' | '/';

/** The formulas of the table that have three bases or more, and so are hard to read. */
type Long = Row['dimension'] & `${string}${Operator}${string}${Operator}${string}`;

interface Names extends NameOfEach {}
interface Labels extends LabelOfEach {}

type NameOfEach = { [Formula in Long]: FirstName<Formula> };
type LabelOfEach = { [Formula in Long]: `${Names[Formula]}: ` };

/** A formula as a compile error shows it: `resistance`, but `length/time`. */
export type Named<Formula extends string> = Formula extends `${infer Kind} (${infer Bare})`
  ? `${Kind} (${Named<Bare>})`
  : Formula extends keyof Names
    ? Names[Formula]
    : Formula;

/**
 * A formula after the name that `Named` has for it, if any. It is a look-up and no conditional type, so the compiler
 * can compare two of them in generic code.
 */
export type Labelled<Formula extends string> = `${(Labels & Record<string, ''>)[Formula]}${Formula}`;
