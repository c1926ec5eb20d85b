import type { UnitOrValue } from '../../../types/values/operands.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { UnitLike } from '../../../types/values/unit-like.js';
import { unitOf } from '../../core/quantity/create.js';
import { bareUnit } from '../../core/quantity/kinds.js';
import { propertyOf } from '../../core/quantity/properties.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import { including, NO_UNITS } from '../words/own.js';
import { vocabularyOf } from '../words/vocabulary.js';
import { nameOf } from '../write/name.js';
import { systemOfUnit } from './system.js';

/** What `describeUnit` knows of a unit. A field that has no answer is `undefined`. */
export interface UnitDescription {
  /** The strict unit string. `formatUnit` gives the label to show. */
  readonly symbol: string;
  /** The English name, as `formatQuantity` writes it with no locale. */
  readonly name: string | undefined;
  /** The plural of `name`. */
  readonly plural: string | undefined;
  /** The English name of what it measures, such as `'thermal conductivity'`. */
  readonly measures: string | undefined;
  /** Its system. Hours, degrees and other units that everyone uses have none. */
  readonly system: 'metric' | 'us' | 'imperial' | 'binary' | undefined;
}

/**
 * The names of a unit, or of a quantity's unit, and what it measures. Where properties share a dimension, the kind
 * decides, and then the way the unit is written: `N*m` is a torque, and `kWh` an energy.
 *
 * @example
 * describeUnit('kohm'); // { symbol: 'kohm', name: 'kiloohm', plural: 'kiloohms', measures: 'resistance', system: 'metric' }
 */
export function describeUnit<X extends UnitLike | Quantity | Point>(unit: UnitOrValue<X>): UnitDescription;
export function describeUnit(given: unknown): UnitDescription {
  const unit = unitOf(given);
  const bare = bareUnit(unit);
  // A unit of the caller's has a name only if it was given one.
  const named = bare.spec.terms.every(([atom]) => {
    const { words, symbol } = atom.words?.stem ?? atom;
    return isCatalogued(atom) || words?.name || /^\d/.test(symbol);
  });
  const vocabulary = vocabularyOf(including(NO_UNITS, bare), undefined);
  const [name, plural] = [false, true].map((many) => (named && nameOf(bare, vocabulary, many)) || undefined);
  return { symbol: unit.symbol, name, plural, measures: propertyOf(unit)?.name, system: systemOfUnit(unit) };
}
