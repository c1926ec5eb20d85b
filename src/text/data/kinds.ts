// A value from outside takes the kind that is asked for, unless it names another: by its field `kind`, or by its unit.
import { describe, NonEquivalentUnitsComparisonError } from '../../core/errors.js';
import { bareUnit, ofKindOf } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { isCatalogued } from '../../core/unit/lookup.js';

/** The units that tell the three powers of a circuit apart (IEC 80000-6), with any prefix and as energies. */
const KINDS_OF_UNITS: readonly (readonly [symbol: RegExp, kind: string])[] = [
  [/VAh?$/, 'apparent'],
  [/varh?$/, 'reactive'],
  [/Wh?$/, 'active'],
];

function kindNamedBy({ spec }: UnitValue): string | undefined {
  const symbols = spec.terms.filter(([atom, exponent]) => exponent > 0 && isCatalogued(atom));
  return KINDS_OF_UNITS.find(([pattern]) => symbols.some(([{ symbol }]) => pattern.test(symbol)))?.[1];
}

/** The kind that a unit names, where that is not what `target` asks for by its kind or by its own unit. */
function rivalKind(unit: UnitValue, target: UnitValue, wanted: string): string | undefined {
  const [named, own] = [kindNamedBy(unit), kindNamedBy(target)];
  if (named === wanted || named === own) return undefined;
  // The watt is also the unit of every power that is no circuit's, such as heat.
  return named === 'active' && !own && !KINDS_OF_UNITS.some(([, kind]) => kind === wanted) ? undefined : named;
}

/**
 * A value from text or data, with the kind of `target` and still in its own unit. `stored` is the field `kind` of its
 * data, which wins over what its unit names. Throws if it does not fit `target`.
 */
export function openAs(target: UnitValue, value: QuantityValue, stored?: unknown): QuantityValue {
  const wanted = target.spec.kind?.name;
  if (wanted === undefined || value.unit.spec.kind) {
    target.conversionFrom(value.unit);
    return value;
  }
  bareUnit(target).conversionFrom(value.unit);
  const named = stored ?? rivalKind(value.unit, target, wanted) ?? wanted;
  if (named === wanted) return ofKindOf(target, value);
  const { symbol, dimension } = value.unit;
  const name = typeof named === 'string' ? describe(named).slice(1, -1) : describe(named);
  throw new NonEquivalentUnitsComparisonError({ symbol, dimension: `${name} (${dimension})` }, target);
}
