import {
  InvalidArgumentError,
  mean,
  quantity,
  type CheckedUnit,
  type Dimension,
  type DimensionOf,
  type FromJSONOptions,
  type NumberLike,
  type Quantity,
  type UnitLike,
} from '../../index.js';
import { checkOptions } from '../arguments.js';
import { isPosition, offsetFrom, PositionValue, toOffset } from './position.js';
import { openPosition } from './read.js';
import { positionSchema } from './schema.js';
import type { Origin, PositionSchemaOptions } from './types.js';

/** An argument that must be a quantity of just the dimension of `model`. */
function like(model: Quantity, name: string, value: unknown): Quantity {
  const offset = toOffset(name, value);
  // This throws for another dimension.
  model.comparedTo(offset);
  return offset;
}

function anchor(origin: string, model: Quantity, zero: unknown): object {
  const base = like(model, 'zero', isPosition(zero) ? zero.offset : zero);
  const outer = isPosition(zero) ? zero.origin : undefined;
  return Object.freeze({
    resolve(position: unknown): PositionValue | Quantity {
      const offset = (base.amount['~kind'] === 'fixed' ? base.exact() : base).plus(offsetFrom(origin, model, position));
      return outer === undefined ? offset : new PositionValue(outer, offset);
    },
    locate(value: unknown): PositionValue {
      const offset = outer === undefined ? like(model, 'absolute value', value) : offsetFrom(outer, model, value);
      return new PositionValue(origin, offset.minus(base));
    },
  });
}

/** The positions of a list, after checking that there are some, and that each is from `origin`. */
function toItems(origin: string, model: Quantity, list: Iterable<PositionValue>): PositionValue[] {
  if (typeof list?.[Symbol.iterator] !== 'function') throw new InvalidArgumentError('list', list, 'an iterable');
  const items = Array.from(list);
  if (items.length === 0) throw new InvalidArgumentError('list length', 0, 'at least one position');
  for (const item of items) offsetFrom(origin, model, item);
  return items;
}

/** The item furthest in `direction`, the earliest among equals. NaN wins, as in `Math.min`. */
function extreme(items: readonly PositionValue[], direction: number): PositionValue {
  return items.reduce((best, item) =>
    Number.isNaN(item.offset.sign()) || item.comparedTo(best) === direction ? item : best,
  );
}

/**
 * A zero to measure from, on a scale of the dimension of `unit`. Nothing is registered.
 *
 * @example
 * const MSL = defineOrigin('MSL', 'm');
 * MSL.at(3500, 'ft').minus(MSL.at(500, 'ft')); // 3000 ft
 */
export function defineOrigin<O extends string, V extends UnitLike>(
  name: O,
  unit: CheckedUnit<V, Dimension, 'deltaC'>,
): Origin<DimensionOf<V>, O>;
export function defineOrigin(name: string, unit: unknown): unknown {
  if (typeof name !== 'string' || !name.trim())
    throw new InvalidArgumentError('name', name, 'a text that is not empty');
  const model = toOffset('unit', quantity(0, unit as string));
  return Object.freeze({
    name,
    // `map` passes an index and its list.
    at: (value: unknown, target?: string, list?: unknown) =>
      new PositionValue(
        name,
        like(model, 'offset', target === undefined || list ? value : model.to(target).unit.amount(value as NumberLike)),
      ),
    anchor: (zero: unknown) => anchor(name, model, zero),
    min: (list: Iterable<PositionValue>) => extreme(toItems(name, model, list), -1),
    max: (list: Iterable<PositionValue>) => extreme(toItems(name, model, list), 1),
    mean: (list: Iterable<PositionValue>) =>
      new PositionValue(name, mean(toItems(name, model, list).map(({ offset }) => offset))),
    fromJSON: (data: unknown, options: Pick<FromJSONOptions, 'units'> = {}, list?: unknown) =>
      openPosition(data, name, model, list ? undefined : checkOptions(options, ['units']).units),
    schema: (options: PositionSchemaOptions = {}) => positionSchema(name, model, options),
  });
}
