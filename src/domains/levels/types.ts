import type { Amount, CheckedUnit, Dimension, DimensionOf, Quantity, QuantityOf, UnitLike } from '../../index.js';
import type { Gain } from './gain.js';

/** The unit that each scale measures in. */
type Measures = {
  dBm: 'mW';
  dBW: 'W';
  'dBm/Hz': 'mW/Hz';
  dBV: 'V';
  dBuV: 'uV';
  dBu: 'V';
  dBSPL: 'uPa';
};

/** The scales of levels. */
export type LevelSymbol = keyof Measures;

/** The dimension that a scale measures. */
export type Measured<S extends LevelSymbol> = DimensionOf<Measures[S]>;

/** S where it measures D, and otherwise the reason. The first branch is where S is inferred. */
export type CheckedScale<S, D extends Dimension> = [S] extends [never]
  ? S
  : S extends LevelSymbol
    ? Measured<S> extends D
      ? S
      : `Cannot convert ${D['formula']} to ${S}`
    : LevelSymbol;

/** What can be added to a level. */
type Addend<X> = [X] extends [never]
  ? X
  : [X] extends [{ readonly '~level': true }]
    ? 'Cannot add two levels: add a gain in dB, or use powerSum'
    : Quantity<Gain>;

/** What can be taken from one. M is inferred from a level's mark, which is known even in generic code. */
type Subtrahend<D extends Dimension, M> = [M] extends [never]
  ? Quantity<Gain>
  : [M] extends [true]
    ? Level<D>
    : { readonly '~level': M };

/** A level as `JSON.stringify` writes it. */
export interface LevelJSON {
  /** The decibels, as the `amount` of a quantity is written. */
  level: string;
  /** The symbol of the scale. */
  scale: string;
}

/**
 * A value of dimension D in decibels from a reference, on the scale S. Immutable, and finite. Results are exact within a
 * scale and at whole decades, and otherwise the nearest float.
 *
 * @example
 * const transmitted: Level<Power, 'dBm'> = level(20, 'dBm');
 */
export interface Level<D extends Dimension = Dimension, S extends string = string> {
  /** Tells a level from a quantity. */
  readonly '~level': true;
  /** The decibels above the reference. */
  readonly amount: Amount;
  /** The symbol of the scale. */
  readonly scale: S;
  /** The formula of what it measures. */
  // First, so that the compiler explains a mismatch through it, which is shorter than through D.
  readonly dimension: `${D['formula']}`;
  /** Carries D for the compiler. It has no value. */
  readonly '~dimension': D;
  /** The level after a gain. */
  plus<X>(gain: Addend<X>): Level<D, S>;
  /** Minus a level, the gain between them. Minus a gain, the level after that loss. */
  minus<M = never>(other: Subtrahend<D, M>): [M] extends [never] ? Level<D, S> : Quantity<Gain, 'dB'>;
  /** The same level on another scale, or the quantity that it is in a unit. */
  to<V extends UnitLike, E extends Dimension>(
    this: { '~dimension': E },
    unit: [V] extends [never] ? V : [V] extends [LevelSymbol] ? CheckedScale<V, E> : CheckedUnit<V, E>,
  ): V extends LevelSymbol ? Level<Measured<V>, V> : QuantityOf<V, E>;
  /** -1, 0 or 1 as this is below, equal to or above `other`. */
  comparedTo(other: Level<D>): number;
  /** Whether the two are one level, on whatever scales. `false` for one that measures something else. */
  equals(other: Level): boolean;
  /** `this > other`. */
  greaterThan(other: Level<D>): boolean;
  /** `this >= other`. */
  greaterOrEqualThan(other: Level<D>): boolean;
  /** `this < other`. */
  lowerThan(other: Level<D>): boolean;
  /** `this <= other`. */
  lowerOrEqualThan(other: Level<D>): boolean;
  /** The decibels on a scale, as the nearest double. */
  toNumber<V extends LevelSymbol, E extends Dimension>(this: { '~dimension': E }, scale: CheckedScale<V, E>): number;
  /** The decibels and the scale: `-67 dBm`. */
  toString(): string;
  /** The decibels as `Intl` writes them, and the scale: `-67,5 dBm`. */
  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
  /** The level as data, with no digit lost. */
  toJSON(): LevelJSON;
}
