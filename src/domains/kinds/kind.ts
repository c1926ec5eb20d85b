import type { Bare, Dimension, DimensionType } from '../../../types/dimensions/dimension.js';
import type { Digit, IsLiteral } from '../../../types/dimensions/strings.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { Matching } from '../../../types/values/operands.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import type { Unit } from '../../../types/values/unit.js';
import type { NumberLike } from '../../core/number/protocol.js';
import { checkNames } from '../../core/options.js';
import { checkSymbol } from '../../core/quantity/define.js';
import { bareQuantity, bareUnit, kindTag } from '../../core/quantity/kinds.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { notEquivalent, type UnitValue } from '../../core/quantity/unit.js';
import { openData } from '../../text/data/read.js';
import type { FromJSONOptions } from '../../text/read/options.js';
import { including, toOwnUnits } from '../../text/words/own.js';

/**
 * The dimension of a kind, without its name.
 *
 * @example
 * type Plain = WithoutKind<Torque>; // Energy
 */
export type WithoutKind<K extends Dimension> = K extends unknown ? DimensionType<Bare<K['formula']>> : never;

/** Makes and recognises the quantities of kind K. */
export interface QuantityKind<in out K extends Dimension> {
  /** The formula of its quantities, such as `'fuel (mass)'`. */
  readonly dimension: K['formula'];
  /** A quantity that has no kind, as one of this kind. */
  of<U extends string, E extends Dimension = never>(value: Quantity<Matching<WithoutKind<K>, E>, U>): Quantity<K, U>;
  /** An amount of a unit, as a quantity of this kind. */
  of<V extends UnitLike>(amount: NumberLike, unit: CheckedUnit<V, WithoutKind<K>, 'deltaC'>): Quantity<K, SymbolOf<V>>;
  /** A unit whose amounts are of this kind: for `as`, a schema, a series, or the sum of a list that may be empty. */
  unit<V extends UnitLike>(unit: CheckedUnit<V, WithoutKind<K>, 'deltaC'>): Unit<K, SymbolOf<V>>;
  /** Whether a value is a quantity of this kind. */
  has(value: unknown): value is Quantity<K>;
  /** As `quantityFromJSON`, but it gives this kind, and refuses data that names another. Data that names none passes. */
  fromJSON(data: unknown, options?: Pick<FromJSONOptions, 'units'>): Quantity<K>;
}

/** The kind's dimension, or plain `Dimension` where only the run time knows its name or what it is a kind of. */
type KindOf<Name extends string, Formula extends string> = IsLiteral<Name> | IsLiteral<Formula> extends true
  ? DimensionType<`${Name} (${Bare<Formula>})`>
  : Dimension;

type CheckedName<Name extends string> = Name extends
  '' | `${Digit}${string}` | `${string}${'*' | '/' | '^' | '(' | ')'}${string}`
  ? 'A name has no leading digit and none of * / ^ ( )'
  : Name;

/**
 * A kind of the dimension of `like`. Its quantities mix only with each other. Kinds are equal by name and dimension,
 * and nothing is registered.
 *
 * @example
 * const Fuel = defineKind('fuel', 'kg');
 * Fuel.of(800, 'kg').to('lb'); // a Quantity<Kind<'fuel', Mass>, 'lb'>
 */
export function defineKind<Name extends string, V extends UnitLike>(
  name: Name & CheckedName<Name>,
  like: CheckedUnit<V, Dimension, 'deltaC'>,
): QuantityKind<KindOf<Name, DimensionOf<V>['formula']>>;
export function defineKind(name: string, like: unknown): unknown {
  const tag = kindTag(checkSymbol(name, 'name'));
  const model = toUnit(tag.keep(bareUnit(toUnit(like))));
  const unit = (given: unknown): UnitValue => {
    const kinded = model.toward(given);
    if (kinded.dimension !== model.dimension) throw notEquivalent(toUnit(given), model);
    return kinded;
  };
  const of = (value: unknown, target?: unknown, list?: unknown): QuantityValue => {
    // `map` passes an index and its list.
    if (target !== undefined && !list) return unit(target).amount(value as NumberLike);
    const given = toQuantity(value);
    return unit(given.unit).amount(given.amount);
  };
  const fromJSON = (data: unknown, options: { units?: unknown } = {}, list?: unknown): QuantityValue => {
    const own = including(toOwnUnits(list ? undefined : checkNames(options, ['units']).units), model);
    return openData(data, own, model);
  };
  const has = (value: unknown): boolean => isQuantity(value) && toQuantity(value).unit.dimension === model.dimension;
  return Object.freeze({ dimension: model.dimension, of, unit, has, fromJSON });
}

/**
 * The same quantity with no kind, to mix with others of its dimension.
 *
 * @example
 * withoutKind(fuel).plus(withoutKind(payload)); // a Quantity<Mass>
 */
export function withoutKind<D extends Dimension, U extends string>(value: Quantity<D, U>): Quantity<WithoutKind<D>, U>;
export function withoutKind(value: unknown): unknown {
  return bareQuantity(toQuantity(value));
}
