import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import { checkSlips, isOneOf } from '../../core/options.js';
import { bareQuantity, bareUnit } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { checkOptionsObject } from '../arguments.js';
import { ladderFor } from './ladders.js';

/** The options of `bestUnit`. */
export interface BestUnitOptions {
  /** The default is the quantity's own. `binary` gives KiB and its kin, and `metric` gives kB. */
  readonly system?: 'metric' | 'us' | 'imperial' | 'binary';
  /** Your own units to choose among, in any order, in place of a system's. */
  readonly units?: readonly UnitLike[];
}

/**
 * The same quantity in the largest everyday unit of which there is at least one. Nothing is rounded.
 * A unit with no everyday neighbours stays as it is.
 *
 * @example
 * bestUnit(quantity(6596848, 'W')); // 6.596848 MW
 * bestUnit(quantity(1609.344, 'm'), { system: 'us' }); // 1 mi
 */
export function bestUnit<D extends Dimension>(value: Quantity<D>, options?: BestUnitOptions): Quantity<D>;
/** A point stays on its scale, unless `system` names the other. */
export function bestUnit(value: Point, options?: BestUnitOptions): Point;
/** For a value that may be either. */
export function bestUnit(value: Quantity | Point, options?: BestUnitOptions): Quantity | Point;
export function bestUnit(given: unknown, options?: BestUnitOptions, list?: unknown): unknown {
  // `map` passes an index and its list.
  const checked =
    options === undefined || list
      ? {}
      : checkSlips(checkOptionsObject(options), {
          system: [isOneOf('metric', 'us', 'imperial', 'binary'), /^(kind|unitsystem)$/],
        });
  return toBestUnit(toQuantity(given), checked);
}

/** A unit to choose, and one of it, which an amount must reach. */
type Step = readonly [unit: UnitValue, one: QuantityValue];

const ladders = new Map<UnitValue, Map<unknown, readonly Step[]>>();

function stepsOf(units: readonly UnitValue[]): Step[] {
  return units.map((unit) => [unit, unit.amount(1)]);
}

function listSteps({ unit }: QuantityValue, { system, units }: BestUnitOptions): readonly Step[] {
  if (units !== undefined) {
    if (!Array.isArray(units) || units.length === 0 || system !== undefined) {
      throw new InvalidArgumentError(
        'units',
        units,
        "at least one unit in an array, such as ['m', 'km'], and no system",
      );
    }
    const own = Array.from(units, (each) => bareUnit(toUnit(each)));
    for (const each of own) each.conversionFrom(unit);
    if (own.length > 1) for (const each of [unit, ...own]) each.linear('choose among several units');
    return stepsOf(own).sort(([, a], [, b]) => a.comparedTo(b));
  }
  if (system !== undefined && !['metric', 'us', 'imperial', 'binary'].includes(system)) {
    throw new InvalidArgumentError('system', system, 'metric, us, imperial or binary');
  }
  const bySystem = ladders.get(unit) ?? remember(ladders, unit, new Map(), 500);
  return bySystem.get(system) ?? remember(bySystem, system, stepsOf(ladderFor(unit, system).map(toUnit)));
}

/** What `bestUnit` gives. */
export function toBestUnit(value: QuantityValue, options: BestUnitOptions): QuantityValue {
  if (value.unit.spec.kind) return value.to(toBestUnit(bareQuantity(value), options).unit);
  const steps = listSteps(value, options);
  // Zero and the infinities have no size to go by, so they take the unit nearest to their own.
  const sized = !value.isZero() && nonFinitePart(value.amount) === 0;
  if (steps.length === 0 || (!sized && !options.system && !options.units)) return value;
  let index = steps.length - 1;
  const size = index === 0 ? value : sized ? value.abs() : value.unit.amount(1);
  while (index > 0 && size.lowerThan(steps[index][1])) index -= 1;
  const [unit] = steps[index];
  return unit.key === value.unit.key ? value : value.to(unit);
}
