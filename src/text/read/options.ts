// The public options of the readers.
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf, UnitLike } from '../../../types/values/unit-like.js';
import type { Unit } from '../../../types/values/unit.js';
import type { UnitNames } from '../names.js';
import type { Jargon } from '../words/jargon.js';

/** A BCP 47 tag, an `Intl.Locale`, or a list of them in order of preference. An empty list is the system's locale. */
export type LocaleLike = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** The options of `quantityFromJSON`. V is the type of `as`. */
export interface FromJSONOptions<V extends UnitLike = string> {
  /** The unit to convert to. It types the result, and settles which unit was meant. */
  readonly as?: CheckedUnit<V>;
  /** Your own units, which win over the catalogue's. A frozen array or record is read only once. */
  readonly units?: Iterable<Unit> | ReadonlyMap<unknown, Unit> | Readonly<Record<string, Unit>>;
}

/** The options of `parseQuantity`. V is the type of `as`, and A that of `assume`. */
export interface ParseOptions<V extends UnitLike = string, A extends UnitLike = string> extends FromJSONOptions<V> {
  /** The unit of a bare number. */
  readonly assume?: CheckedUnit<A, DimensionOf<V>>;
  /** Settles `1,500`, adds the names that `Intl` has for units, and gives gallons, cups and spoons the country's sizes. */
  readonly locale?: LocaleLike;
  /** Units that win a tie, such as `['g']` for `500 gr`. */
  readonly prefer?: readonly UnitLike[];
  /** A locale's names for the units that `Intl` lacks. */
  readonly names?: UnitNames;
  /** How a trade writes: `cooking`, `clinical`, `science` or `electronics` of `exact-units/text`. */
  readonly jargon?: Jargon;
  /** What the two fields of a time such as `46:15` are, where no unit names the first. */
  readonly clock?: 'h:mm' | 'm:ss';
  /** Reads any text of `toString`, and no other. */
  readonly stored?: boolean;
}

/** Where the compiler infers O: the part of the options that holds `as`, optional or not. It checks nothing. */
export type AsIn<O> = [O] extends [unknown] ? unknown : { [Key in keyof O & 'as']: CheckedUnit<O[Key] & UnitLike> };

/** What a reader gives: Q, or a plain `Quantity` too if `as` was given a value that may be `undefined`. */
export type IfConverted<O, Q> = { given: Q; missing: Quantity }[O extends { as: infer As } ? Presence<As> : 'given'];

type Presence<As> = As extends undefined ? (unknown extends As ? 'given' : 'missing') : 'given';
