// The unit of a result for which none was asked.
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { formulaOf, type Base } from '../../core/unit/dimension.js';
import { raise, type Powers } from '../../core/unit/powers.js';
import { baseTerms, specOfTerms } from '../../core/unit/spec.js';

/** The SI's units with special names. The gray is left out, since the square of a speed is seldom a dose. */
const NAMED = ['N', 'Pa', 'J', 'W', 'C', 'V', 'F', 'ohm', 'S', 'Wb', 'T', 'H', 'sr', 'lm', 'lx', 'Bq', 'Sv', 'kat'];

function namedTerms(bases: Powers<Base>, sign: number): Powers<Atom> | undefined {
  const dimension = formulaOf(raise(bases, sign));
  const named = NAMED.map(toUnit).find((unit) => unit.dimension === dimension);
  return named && raise(named.spec.terms, sign);
}

/** The SI's coherent unit for the dimension of `unit`. Own base units stand before it, as in `EUR/J`. */
function coherentUnit({ dimension, spec }: UnitValue): UnitValue {
  if (dimension === '1/time') return toUnit('Hz');
  // The atom that the formula has come by may have names.
  const own = baseTerms(spec.bases.filter(([{ origin }]) => origin)).map(
    ([atom, exponent]) => [spec.terms.find(([{ key }]) => key === atom.key)?.[0] ?? atom, exponent] as const,
  );
  const bases = spec.bases.filter(([{ origin }]) => !origin);
  const massFirst = [...bases].sort(([a], [b]) => Number(b.key === 'mass') - Number(a.key === 'mass'));
  const named = namedTerms(bases, 1) ?? (own.length > 0 ? namedTerms(bases, -1) : undefined);
  return internUnit(specOfTerms([...own, ...(named ?? baseTerms(massFirst))]));
}

/**
 * The unit for a result that has come out in `natural`: the first of `candidates` that suits it, or else the SI's. A point
 * stays a point and a difference a difference, so that neither is taken for the other later.
 */
export function resultUnit(natural: UnitValue, candidates: readonly UnitValue[]): UnitValue {
  const { scale, difference, dimension } = natural.spec;
  if (dimension === '1') return natural;
  const suits = ({ spec }: UnitValue): boolean =>
    spec.dimension === dimension && !spec.scale === !scale && !spec.difference === !difference;
  const first = (scale ? candidates : candidates.map(stepOf)).find(suits);
  return first ?? (difference ? toUnit('deltaC') : coherentUnit(natural));
}
