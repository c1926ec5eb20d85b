import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { ScaleSymbol, StepSymbol } from '../../../types/dimensions/lookup.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { QuantityJSON } from '../../../types/values/json.js';
import type { InUnit } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import type { Unit } from '../../../types/values/unit.js';

/** The unit of a difference between two amounts in U. */
type Step<U extends string> = U extends ScaleSymbol ? StepSymbol<U> : U;

/**
 * The options of `uncertain`.
 *
 * @example
 * uncertain(quantity(5, 'm'), quantity(2, 'cm'), { name: 'tape' });
 */
export interface UncertainOptions {
  /** What `budget` calls this input. */
  readonly name?: string;
}

/**
 * An uncertain value as `JSON.stringify` writes it, with no digit lost. Its sources are not stored.
 *
 * @example
 * const stored: UncertainJSON = { value: { amount: '5', unit: 'm' }, uncertainty: { amount: '0.25', unit: 'm' } };
 */
export interface UncertainJSON {
  /** The best estimate. */
  value: QuantityJSON;
  /** The standard uncertainty. */
  uncertainty: QuantityJSON;
}

/**
 * A value of dimension D in the unit U with a standard uncertainty. It remembers the inputs that it came from, so a formula
 * counts each once however often it is used. Immutable.
 *
 * @example
 * const side = uncertain(quantity(5, 'm'), quantity(2, 'cm'));
 * const area: Uncertain<Area> = calc('side^2', { side }); // 25.00 ± 0.20 m^2
 */
export interface Uncertain<D extends Dimension = Dimension, U extends string = string> {
  /** Tells an uncertain value apart, across the ESM and CommonJS builds too. */
  readonly '~kind': 'uncertain';
  /** The unit of the value. */
  readonly unit: Unit<D, U>;
  /** The best estimate: a point for `degC` and `degF`, and otherwise a quantity. */
  readonly value: [U] extends [ScaleSymbol] ? Point<U & ScaleSymbol> : Quantity<D, U>;
  /** The standard uncertainty, in the unit of the value. That of a point is a difference, and that of a result a float. */
  readonly uncertainty: Quantity<D, Step<U>>;
  /** The same value in another unit, with the same sources. */
  to<V extends UnitLike, E extends Dimension, S extends string>(
    this: InUnit<E, S>,
    unit: CheckedUnit<V, E, S>,
  ): Uncertain<Dimension extends E ? DimensionOf<V> : E, SymbolOf<V>>;
  /**
   * What each input contributes, from the largest: its uncertainty times the size of the sensitivity to it. One that
   * contributes nothing is left out. An input with no `name` goes by the one that it had in a formula.
   */
  budget(): { readonly name: string | undefined; readonly contribution: Quantity<D, Step<U>> }[];
  /** The uncertainty to two digits and the value to the same place, as `parseMeasure` reads it: `127.732 ± 0.070 ohm`. */
  toString(): string;
  /** The same digits as a locale writes them. The options are those of a quantity's `toLocaleString`. */
  toLocaleString(locales?: string | readonly string[], options?: Intl.NumberFormatOptions): string;
  /** The value and the uncertainty as data, which `uncertainFromJSON` opens. */
  toJSON(): UncertainJSON;
}
