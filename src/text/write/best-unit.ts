import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { UnitSymbol } from '../../../types/dimensions/suggestions.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { Unit } from '../../../types/values/unit.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import { checkSlips, isOneOf } from '../../core/options.js';
import { bareQuantity, bareUnit } from '../../core/quantity/kinds.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import { checkSystem, SYSTEMS } from '../../core/quantity/properties.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { checkOptionsObject } from '../arguments.js';
import { ladderFor } from './ladders.js';

/** The options of `bestUnit`. An editor completes `units` with those of D. */
export interface BestUnitOptions<D extends Dimension = Dimension> {
  /** The default is the quantity's own. `binary` gives KiB and its kin, and `metric` gives kB. */
  readonly system?: 'metric' | 'us' | 'imperial' | 'binary';
  /**
   * Your own units to choose among, in any order, in place of a system's. A quantity stands for its unit from that
   * amount up: with `['tbsp', quantity('1/4', 'cup')]`, cups begin at a quarter.
   */
  readonly units?: readonly (UnitSymbol<D> | (string & Record<never, never>) | Unit | Quantity)[];
}

/**
 * The same quantity in the largest everyday unit of which there is at least one. Nothing is rounded.
 * A unit with no everyday neighbours stays as it is.
 *
 * @example
 * bestUnit(quantity(6596848, 'W')); // 6.596848 MW
 * bestUnit(quantity(1609.344, 'm'), { system: 'us' }); // 1 mi
 */
export function bestUnit<D extends Dimension>(value: Quantity<D>, options?: BestUnitOptions<D>): Quantity<D>;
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
          system: [isOneOf(...SYSTEMS), /^(kind|unitsystem)$/],
        });
  return toBestUnit(toQuantity(given), checked);
}

/** A unit to choose, as the least amount of it that a quantity must reach. */
type Step = QuantityValue;

const ladders = new Map<UnitValue, Map<unknown, readonly Step[]>>();

function toStep(item: unknown): Step {
  if (!isQuantity(item)) return bareUnit(toUnit(item)).amount(1);
  const step = bareQuantity(toQuantity(item));
  if (step.isPositive() && nonFinitePart(step.amount) === 0) return step;
  throw new InvalidArgumentError('units', item, 'units, or quantities above zero from which their units are used');
}

function toOwnSteps(unit: UnitValue, { system, units }: BestUnitOptions): Step[] {
  if (!Array.isArray(units) || units.length === 0 || system !== undefined) {
    throw new InvalidArgumentError('units', units, "at least one unit in an array, such as ['m', 'km'], and no system");
  }
  const steps = Array.from(units, toStep);
  for (const step of steps) step.unit.conversionFrom(unit);
  if (steps.length > 1)
    for (const each of [unit, ...steps.map((step) => step.unit)]) each.linear('choose among several units');
  return steps.sort((a, b) => a.comparedTo(b));
}

function listSteps(unit: UnitValue, options: BestUnitOptions): readonly Step[] {
  if (options.units !== undefined) return toOwnSteps(bareUnit(unit), options);
  const system = checkSystem(options.system);
  const bySystem = ladders.get(unit) ?? remember(ladders, unit, new Map(), 500);
  return bySystem.get(system) ?? remember(bySystem, system, ladderFor(unit, system).map(toStep));
}

/** What `bestUnit` gives. */
export function toBestUnit(value: QuantityValue, options: BestUnitOptions): QuantityValue {
  const steps = listSteps(value.unit, options);
  const bare = bareQuantity(value);
  // Zero and the infinities have no size to go by, so they take the unit nearest to their own.
  const sized = !value.isZero() && nonFinitePart(value.amount) === 0;
  if (steps.length === 0 || (!sized && !options.system && !options.units)) return value;
  let index = steps.length - 1;
  const size = index === 0 ? bare : sized ? bare.abs() : bare.unit.amount(1);
  while (index > 0 && size.lowerThan(steps[index])) index -= 1;
  const { unit } = steps[index];
  return unit.key === bare.unit.key ? value : value.to(unit);
}
