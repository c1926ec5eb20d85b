// The compiler's view of the table of properties.
import type { PROPERTIES } from '../../src/catalogue/properties.js';

type Row = (typeof PROPERTIES)[number];

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** Every `[symbols, formula]` of the table. */
export type PropertyEntry<Each = Row> = Each extends { dimension: infer Formula extends string }
  ? [Words<Each[keyof Each & ('metric' | 'us' | 'imperial' | 'binary' | 'any' | 'rare')]>, Formula]
  : never;

/** The name of the first row that matches, or `Otherwise`. */
type FirstName<Wanted, Otherwise, Rows = typeof PROPERTIES> = Rows extends readonly [infer First, ...infer Rest]
  ? First extends Wanted & { name: infer Name extends string }
    ? Name
    : FirstName<Wanted, Otherwise, Rest>
  : Otherwise;

type Operator = '*' | '/';

/**
 * A formula as a compile error shows it. One of three bases or more is hard to read, so it goes by the name of its
 * property where it has one: `resistance`, but `length/time`.
 */
export type Named<Formula extends string> = Formula extends `${infer Kind} (${infer Bare})`
  ? `${Kind} (${Named<Bare>})`
  : Formula extends `${string}${Operator}${string}${Operator}${string}`
    ? FirstName<{ dimension: Formula }, Formula> & string
    : Formula;
