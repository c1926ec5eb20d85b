import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { UnitSymbol } from '../../../types/dimensions/suggestions.js';
import type { DimensionOfEither, UnitOrValue } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../errors.js';
import { checkSlips, isFlag, isOneOf } from '../options.js';
import { EVERYDAY_COMPOUNDS, listSymbols } from '../unit/listing.js';
import { unitOf } from './create.js';
import { bareUnit } from './kinds.js';
import { checkSystem, everydayUnits, propertyOf, SYSTEMS, type System } from './properties.js';

/** The options of `listUnits`. */
export interface ListUnitsOptions {
  /** Gives only the units that people use for what `like` measures, from small to large. */
  readonly everyday?: boolean;
  /** Keeps the everyday units to one system. Where it has none of its own, as for volts, it uses the metric ones. */
  readonly system?: 'metric' | 'us' | 'imperial' | 'binary';
}

/** The everyday units of D, which are any strings where only the run time knows D. */
type Listed<D extends Dimension> = Dimension extends D
  ? string
  : [UnitSymbol<D>] extends [never]
    ? string
    : UnitSymbol<D>;

/**
 * The units for a menu: those that people use for what `like` (a unit or a quantity) measures, from small to large, and
 * no two of one size. There are none for what has no property, such as a price.
 *
 * @example
 * listUnits('kg', { everyday: true, system: 'us' }); // ['oz', 'lb', 'ton_short']
 */
export function listUnits<X extends UnitLike | Quantity | Point>(
  like: UnitOrValue<X>,
  options: ListUnitsOptions & { readonly everyday: true },
): Listed<DimensionOfEither<X>>[];
/** The units for a menu where `everyday` is set, and otherwise all that `like` converts to. */
export function listUnits<X extends UnitLike | Quantity | Point>(
  like: UnitOrValue<X>,
  options: ListUnitsOptions | undefined,
): string[];
/**
 * The symbols of the catalogue, with the everyday prefixed ones such as `km`.
 * Given `like` (a unit or a quantity), those that it converts to, and everyday compounds such as `km/h`.
 *
 * @example
 * listUnits('kg').includes('lb'); // true
 */
export function listUnits<X extends UnitLike | Quantity | Point>(like?: UnitOrValue<X>): string[];
export function listUnits(like?: unknown, options?: ListUnitsOptions): string[] {
  // `map` passes an index in place of the options.
  const given = typeof options === 'object' && options ? options : {};
  const { everyday = false, system } = checkSlips(given, {
    everyday: [isFlag, /^common$/],
    system: [isOneOf(...SYSTEMS), /^unitsystem$/],
  });
  if (!isFlag(everyday)) throw new InvalidArgumentError('everyday', everyday, 'true or false');
  if (everyday) return listEveryday(like, checkSystem(system));
  if (SYSTEMS.includes(system as System)) throw new InvalidArgumentError('system', system, 'everyday: true beside it');
  if (like === undefined) return [...listSymbols()];
  const model = bareUnit(unitOf(like));
  return [...EVERYDAY_COMPOUNDS.split(' '), ...listSymbols()].filter((text) => model.isEquivalentTo(text));
}

function listEveryday(like: unknown, system: System | undefined): string[] {
  const model = unitOf(like);
  const row = propertyOf(model);
  // A kind is never a point.
  const units = row ? everydayUnits(row, system).filter(({ spec }) => !(spec.scale && model.spec.kind)) : [];
  return units.map(({ symbol }) => symbol);
}
