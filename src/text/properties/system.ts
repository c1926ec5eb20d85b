// The system that a unit belongs to.
import { PLAIN_LINES, PREFIXED_LINES } from '../../catalogue/lines.js';
import { propertyOf, SYSTEMS, unitsIn, type System } from '../../core/quantity/properties.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { readLines } from '../../core/unit/listing.js';
import { findSymbol, isCatalogued } from '../../core/unit/lookup.js';
import { isInFamily, splitSymbol } from '../words/entries.js';

/** In a product, the first of these that any symbol has: `ft/s` is a US unit, though the second is metric. */
const PRECEDENCE: readonly System[] = ['imperial', 'us', 'binary', 'metric'];

let definitions: ReadonlyMap<string, string> | undefined;

function combine(symbols: readonly string[]): System | undefined {
  const systems = symbols.map(systemOfSymbol);
  return PRECEDENCE.find((system) => systems.includes(system));
}

function systemOfSymbol(symbol: string): System | undefined {
  const [prefix, stem, names] = splitSymbol(symbol);
  if (prefix.endsWith('i')) return 'binary';
  if (isInFamily(stem, 'si')) return 'metric';
  if (isInFamily(stem, 'imperial')) return 'imperial';
  // The last two are defined in metric units.
  if (isInFamily(stem, 'customary', 'troy') || names.name.startsWith('US ') || stem === 'degR') return 'us';
  const unit = toUnit(symbol);
  const row = propertyOf(unit);
  const column = row && (['any', ...SYSTEMS] as const).find((each) => unitsIn(row, each).includes(unit));
  if (column) return column === 'any' ? undefined : column;
  // Everyone uses the same times, angles and type sizes, whatever they are defined by.
  if (/^(time|angle)$/.test(unit.dimension) || isInFamily(stem, 'typographic')) return undefined;
  definitions ??= new Map([...readLines(PREFIXED_LINES), ...readLines(PLAIN_LINES)]);
  return combine((definitions.get(stem)?.match(/(?<![\w#])[a-z]\w*/gi) ?? []).filter((word) => findSymbol(word)));
}

/** The system of a unit: that of its family, of its column in the table, or else of the units that define it. */
export function systemOfUnit({ spec }: UnitValue): System | undefined {
  return combine(spec.terms.flatMap(([atom]) => (isCatalogued(atom) ? [atom.symbol] : [])));
}
