import type {
  CheckedUnit,
  Dimension,
  FromJSONOptions,
  NumberLike,
  ParseOptions,
  Quantity,
  QuantityJSON,
  QuantitySchema,
  SchemaMessages,
  UnitLike,
} from '../../index.js';

type SymbolOf<V extends UnitLike> = V extends { symbol: infer U extends string } ? U : Extract<V, string>;

/** The dimension that an operand must have: D, or its own E where only the run time knows that. */
type Matching<D extends Dimension, E extends Dimension> = D | (Dimension extends E ? E : never);

/** What can be added to a position. X is the operand, and E its dimension. */
type Shift<D extends Dimension, X, E extends Dimension> = [X] extends [never]
  ? X
  : [X] extends [{ readonly '~position': true }]
    ? 'Cannot add two positions: add a difference'
    : Quantity<Matching<D, E>>;

/** What can be taken from one. M is inferred from a position's mark, which is known even in generic code. */
type Subtrahend<D extends Dimension, O extends string, M, E extends Dimension> = [M] extends [never]
  ? Quantity<Matching<D, E>>
  : [M] extends [true]
    ? Position<D, O>
    : { readonly '~position': M };

/** Where an origin may lie. The name keeps an error short. */
type Zero<D extends Dimension> = Position<D> | Quantity<D>;

/** A position as `JSON.stringify` writes it. The offset is nested, so that `quantityFromJSON` refuses it. */
export interface PositionJSON<O extends string = string> {
  /** The name of the origin. */
  origin: O;
  /** How far from the origin. */
  offset: QuantityJSON;
}

/**
 * A place on a scale of dimension D whose zero is the origin O, with an offset in the unit U. Immutable.
 * It cannot be scaled, and two cannot be added. It meets only positions from the same origin.
 *
 * @example
 * const cruise: Position<Length, 'MSL', 'ft'> = defineOrigin('MSL', 'm').at(3500, 'ft');
 */
export interface Position<
  out D extends Dimension = Dimension,
  out O extends string = string,
  out U extends string = string,
> {
  /** Tells a position from a quantity. */
  readonly '~position': true;
  /** The name of the origin. */
  readonly origin: O;
  /** How far from the origin. */
  readonly offset: Quantity<D, U>;
  /** The position that is further by a difference. */
  plus<X, E extends Dimension = never>(difference: Shift<D, X, E>): Position<D, O, U>;
  /** Minus a position, the difference. Minus a difference, the position that is nearer. */
  minus<M = never, E extends Dimension = never>(
    other: Subtrahend<D, O, M, E>,
  ): [M] extends [never] ? Position<D, O, U> : Quantity<D, U>;
  /** The same position with its offset in another unit. */
  to<V extends UnitLike>(unit: CheckedUnit<V, D, 'deltaC'>): Position<D, O, SymbolOf<V>>;
  /** -1, 0 or 1 as this is below, at or above `other`. */
  comparedTo(other: Position<D, O>): number;
  /** Whether the two are one place. `false` for another origin. */
  equals(other: Position): boolean;
  /** `this > other`. */
  greaterThan(other: Position<D, O>): boolean;
  /** `this >= other`. */
  greaterOrEqualThan(other: Position<D, O>): boolean;
  /** `this < other`. */
  lowerThan(other: Position<D, O>): boolean;
  /** `this <= other`. */
  lowerOrEqualThan(other: Position<D, O>): boolean;
  /** The offset and the origin: `550 m from MSL`. */
  toString(): string;
  /** The offset as a quantity's `toLocaleString` writes it, and the origin: `3,500 ft MSL`, `2,5 bar (g)`. */
  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
  /** The position as data, with no digit lost. */
  toJSON(): PositionJSON<O>;
}

/** The options of an origin's `schema`: those of `parseQuantity`, and limits. A is the type of `assume`. */
export interface PositionSchemaOptions<
  D extends Dimension = Dimension,
  O extends string = string,
  A extends UnitLike = string,
> extends Omit<ParseOptions, 'as' | 'assume' | 'stored'> {
  /** The unit of a bare number. With it, a gauge pressure needs no mark, since the field says what it is. */
  readonly assume?: CheckedUnit<A, D, 'deltaC'>;
  /** The lowest position allowed. */
  readonly min?: Position<D, O>;
  /** The highest position allowed. */
  readonly max?: Position<D, O>;
  /** Messages to give in place of the English ones. */
  readonly messages?: SchemaMessages<Position<D, O>>;
}

/** A zero named O, on a scale of dimension D. */
export interface Origin<D extends Dimension, O extends string> {
  /** Origins are equal by name and dimension. */
  readonly name: O;
  /** The position at an offset from here. */
  at<U extends string, E extends Dimension = never>(offset: Quantity<Matching<D, E>, U>): Position<D, O, U>;
  /** The position at an amount of a unit from here. */
  at<V extends UnitLike>(amount: NumberLike, unit: CheckedUnit<V, D, 'deltaC'>): Position<D, O, SymbolOf<V>>;
  /** Says where this origin lies: at a position from another origin, or at an absolute quantity. */
  anchor<Z extends Zero<D>>(zero: Z): Anchor<D, O, Z>;
  /** The lowest of some positions from here. An empty list is refused. */
  min<U extends string>(list: Iterable<Position<D, O, U>>): Position<D, O, U>;
  /** The highest of some positions from here. An empty list is refused. */
  max<U extends string>(list: Iterable<Position<D, O, U>>): Position<D, O, U>;
  /** The average of some positions from here, in the unit of the first. An empty list is refused. */
  mean<U extends string>(list: Iterable<Position<D, O, U>>): Position<D, O, U>;
  /**
   * A Standard Schema validator from text, JSON or a position to a position from here, in the unit that it came in.
   *
   * @example
   * defineOrigin('MSL', 'm').schema().parse('3500 ft MSL'); // 3500 ft from MSL
   */
  schema<A extends UnitLike = string>(
    options?: PositionSchemaOptions<D, O, A>,
  ): QuantitySchema<Position<D, O>, Position<D, O>, PositionJSON<O>>;
  /** Restores a position from here, as an object or as JSON text. One from another origin is refused. */
  fromJSON(data: unknown, options?: Pick<FromJSONOptions, 'units'>): Position<D, O>;
}

/** The link between the origin O and the zero that Z is measured from. */
export interface Anchor<D extends Dimension, O extends string, Z> {
  /** A position from O, measured as Z is and in its unit. */
  resolve(position: Position<D, O>): Z;
  /** The way back: a value measured as Z is, as a position from O. */
  locate<U extends string>(
    value: Z extends { origin: infer P extends string } ? Position<D, P, U> : Quantity<D, U>,
  ): Position<D, O, U>;
}
