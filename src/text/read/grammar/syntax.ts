// What the grammar makes of tokens. Units are not chosen yet: each label holds all that it may mean.
import type { RationalNumber } from '../../../core/number/rational.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import { USUAL, type Reading } from '../../words/reading.js';

/** A number without a sign, and where it lies in the text. */
export interface Figure {
  readonly value: RationalNumber;
  readonly start: number;
  readonly end: number;
  /** The size of the last place that is written: 0.1 for `5.6`, and 0.25 for `1¾`. */
  readonly last: number;
  /** The power of ten that a word or `× 10ⁿ` gave it, which the other end of a range may share. */
  readonly scale?: number;
  /** The two sides of a plain slash, which may be two values. */
  readonly terms?: readonly [bigint, bigint];
  /** How it is written, where that is not in plain digits. */
  readonly style?: 'words' | 'article' | 'clock' | 'iso';
}

/** The text of a unit. */
export interface Label {
  readonly start: number;
  readonly end: number;
  /** There is at least one. */
  readonly readings: readonly Reading[];
  /** Whether no space parts it from its number: `5m` is how durations are written, whereas `5 m` is a length. */
  readonly touching: boolean;
  /** The index of its first token, if it is all that the rule for a unit read. */
  readonly first?: number;
  /** Whether it would read the same after any other plain number. */
  readonly plain?: boolean;
}

/** A number and its unit, if it has one. */
export interface Part {
  readonly figure: Figure;
  readonly label?: Label;
  /** The word or mark that joins it to the part before. */
  readonly joint?: string;
}

/** A signed amount in one part or several: `-5 kg`, `8 lb 6 oz`. */
export interface Sum {
  readonly start: number;
  readonly negative: boolean;
  /** True for a dash that may be the bullet of a list. */
  readonly dash?: boolean;
  readonly parts: readonly Part[];
  /** For several parts, every way to read them as falling units of one dimension. */
  readonly choices?: readonly (readonly Reading[])[];
}

/** A sum and whatever gives it again: `100 g/3½ oz`, `1 cup (120 g)`. */
export interface Stated {
  /** The first, and those that follow a slash. */
  readonly sums: readonly Sum[];
  /** The same text as one rate, if it reads so. */
  readonly rate?: Sum;
  /** Those in parentheses. */
  readonly asides: readonly Sum[];
  /** Those that the jargon takes for its conditions or ratings: the 20 V of `3uA@20V`. */
  readonly conditions?: readonly Sum[];
}

/** How a true value stands to a bound. */
export type Comparator = '<' | '<=' | '>' | '>=';

/** A whole measure. A `product` is a pack or a size, by its units. */
export interface Phrase {
  readonly form: 'amount' | 'range' | 'bound' | 'tolerance' | 'product' | 'pair';
  readonly items: readonly Stated[];
  /** Where the word or mark stands that gives it its form. */
  readonly at: number;
  readonly approximate?: boolean;
  readonly comparator?: Comparator;
  /** True for a range in words, whose ends may come in either order. */
  readonly worded?: boolean;
  /** The same range or product in other units. */
  readonly again?: Phrase;
}

/** A sum that is given once. */
export function once(sum: Sum): Stated {
  return { sums: [sum], asides: [] };
}

/** The sum that a phrase is, if it is one amount that is given once. */
export function loneSum({ form, items: [{ sums, asides, conditions }] }: Phrase): Sum | undefined {
  return form === 'amount' && sums.length + asides.length === 1 && !conditions ? sums[0] : undefined;
}

/** A label that a rule supplies. */
export function labelFor(unit: UnitValue, { start, end }: { start: number; end: number }): Label {
  return { start, end, readings: [{ unit, rank: USUAL }], touching: true };
}

/** A bare number, with the label that stands further on. */
export function withLabel(sum: Sum, label: Label): Sum {
  return { ...sum, parts: [{ ...sum.parts[0], label: { ...label, first: undefined, plain: false } }] };
}
