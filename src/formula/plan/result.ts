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

/** The bases that people write beside a named unit, as in `EUR/J`, `J/K` and `C/mol`. */
function standsApart({ key, origin }: Base): boolean {
  return !!origin || key === 'temperature' || key === 'amount';
}

/** The SI's coherent unit for the dimension of `unit`. */
function coherentUnit({ dimension, spec: { bases, terms } }: UnitValue): UnitValue {
  if (dimension === '1/time') return toUnit('Hz');
  const apart = bases.filter(([base]) => standsApart(base));
  const rest = bases.filter(([base]) => !standsApart(base));
  const massFirst = [...rest].sort(([a], [b]) => Number(b.key === 'mass') - Number(a.key === 'mass'));
  const named = namedTerms(rest, 1) ?? (apart.length > 0 ? namedTerms(rest, -1) : undefined);
  // The atom of an own unit that the formula has come by may have names.
  const others = baseTerms(apart).map(
    ([atom, exponent]) => [terms.find(([{ key }]) => key === atom.key)?.[0] ?? atom, exponent] as const,
  );
  return internUnit(specOfTerms(namedTerms(bases, 1) ?? [...others, ...(named ?? baseTerms(massFirst))]));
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
