// Forgiveness does not add up. Each slip that the reader forgives is harmless alone, but together they would reach any
// product of any units. So what only forgiveness reaches must be something that people measure, or else fit `as`.
import { isProperty } from '../../../core/quantity/properties.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import { formulaOf } from '../../../core/unit/dimension.js';
import { isCatalogued } from '../../../core/unit/lookup.js';

/** Whether people measure anything in a unit. Pieces count as a number, and the table cannot know the caller's own units. */
export function isMeasured({ spec }: UnitValue): boolean {
  return (
    isProperty(spec.dimension) ||
    isProperty(formulaOf(spec.bases.filter(([{ origin }]) => origin !== 'each'))) ||
    spec.terms.some(([atom]) => atom.bases.length > 0 && !isCatalogued(atom))
  );
}
