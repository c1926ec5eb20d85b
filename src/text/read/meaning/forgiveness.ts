// Forgiveness does not add up. Each slip that the reader forgives is harmless alone, but together they would reach any
// product of any units. So what only forgiveness reaches must be something that people measure, or else fit `as`.
import { isProperty } from '../../../core/quantity/properties.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import { basesOf } from '../../../core/unit/atom.js';
import { formulaOf, type Base } from '../../../core/unit/dimension.js';
import { isCatalogued } from '../../../core/unit/lookup.js';
import type { Powers } from '../../../core/unit/powers.js';

/** Whether people measure anything of these bases. Pieces count as a number. */
function hasRow(bases: Powers<Base>): boolean {
  return isProperty(formulaOf(bases)) || isProperty(formulaOf(bases.filter(([{ origin }]) => origin !== 'each')));
}

/** Whether people measure anything in a unit. The table has no row for each rate, and cannot know the caller's units. */
export function isMeasured({ spec: { bases, terms } }: UnitValue): boolean {
  const perTime = terms.find(([atom, exponent]) => exponent === -1 && formulaOf(atom.bases) === 'time');
  return (
    hasRow(bases) ||
    (!!perTime && hasRow(basesOf(terms.filter((term) => term !== perTime)))) ||
    terms.some(([atom]) => atom.bases.length > 0 && !isCatalogued(atom))
  );
}
