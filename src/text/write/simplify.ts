// Plainer units for a product.
import type { Temperature } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { SI } from '../../catalogue/si.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import type { Base } from '../../core/unit/dimension.js';
import { listSymbols } from '../../core/unit/listing.js';
import { isCatalogued, isLater } from '../../core/unit/lookup.js';
import { baseTerms, specOfTerms } from '../../core/unit/spec.js';
import { sameSize } from '../words/reading.js';
import { toBestUnit, type BestUnitOptions } from './best-unit.js';
import { systemOf } from './ladders.js';
import { mayBeTorque } from './shown-unit.js';

/** Symbols that would say more than the product does, or say it less clearly: J/kg is no dose, and km/h needs no name. */
const NEVER =
  /^(.?Gy|.?Sv|.?rem|rad_dose|roentgen|.?kat|.?tex|denier|kph|nit|galileo|mGal|gn|dpi|.?Jy|karat|basis_point)$/;

/** The symbols that a unit of some dimension may be named by, the SI's first. */
function listNames({ dimension }: UnitValue): string[] {
  const stems = [...Object.keys(SI), 'Wh', 'Ah'].flatMap((key) =>
    Object.keys(SI[key as keyof typeof SI] ?? { [key]: 0 }),
  );
  const prefixed = stems
    .filter((stem) => toUnit(stem).dimension === dimension)
    .flatMap((stem) => ['', ...'kMGTmunp'].map((prefix) => prefix + stem));
  return [...prefixed, ...listSymbols()].filter((symbol) => !NEVER.test(symbol) && !isLater(symbol));
}

const names = new Map<UnitValue, UnitValue | null>();

/** The one symbol of exactly a unit's size. */
function nameFor(unit: UnitValue): UnitValue | null {
  const known = names.get(unit);
  return known !== undefined
    ? known
    : remember(
        names,
        unit,
        listNames(unit)
          .map(toUnit)
          .find((each) => sameSize(each, unit)) ?? null,
      );
}

/**
 * A product in the one symbol of exactly its size, or else in the best unit of its own system. Nothing is rounded.
 * A force times a length stays, since it may be a torque, and so do a kind and a unit that has no plainer name.
 *
 * @example
 * simplify(quantity(10, 'A').multiplyBy(quantity(11, 'V'))); // 110 W
 * simplify(quantity(60, 'mph').multiplyBy(quantity(30, 'min'))); // 30 mi
 */
export function simplify<D extends Dimension>(value: Quantity<D>): Quantity<D>;
export function simplify(given: unknown): unknown {
  const value = toQuantity(given);
  const { unit } = value;
  const { terms } = unit.spec;
  if (
    terms.length < 2 ||
    unit.spec.kind ||
    mayBeTorque(unit) ||
    !terms.every(([atom]) => isCatalogued(atom) || atom.bases.length === 0)
  )
    return value;
  const name = nameFor(unit);
  if (name) return value.to(name);
  const system = (terms.map(([{ symbol }]) => systemOf(symbol)).find(Boolean) ?? 'metric') as BestUnitOptions['system'];
  const best = toBestUnit(value, { system });
  // A speed or a data rate is as plain as it gets, and so is a volume per distance.
  const plainer =
    best.unit.spec.terms.length === 1 &&
    !NEVER.test(best.unit.symbol) &&
    !/^(mph|.?Hz)$/.test(best.unit.symbol) &&
    unit.dimension !== 'length^2';
  return plainer ? best : value;
}

/** The order in which the SI writes its base units. */
const ORDER = ['mass', 'length', 'time', 'current', 'temperature', 'amount', 'luminosity'];

/**
 * The same value in SI base units. An angle is in `rad`, data in `bit`, and a base unit of your own stays.
 *
 * @example
 * toBaseUnits(quantity(1, 'lbf')); // 4.4482216152605 kg*m/s^2
 */
export function toBaseUnits<D extends Dimension>(value: Quantity<D>): Quantity<D>;
/** A point is in kelvins. */
export function toBaseUnits(value: Point): Quantity<Temperature, 'K'>;
/** For a value that may be either. */
export function toBaseUnits(value: Quantity | Point): Quantity;
export function toBaseUnits(given: unknown): unknown {
  const value = toQuantity(given);
  const rank = ([{ key }]: readonly [Base, number]): number => ORDER.indexOf(key) >>> 0;
  return value.to(internUnit(specOfTerms(baseTerms([...value.unit.spec.bases].sort((a, b) => rank(a) - rank(b))))));
}
