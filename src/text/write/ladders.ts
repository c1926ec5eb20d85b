// The units that `bestUnit` chooses among: a ladder of the table of properties, or else a symbol's prefixes.
import { LADDERS, SI_UNITS } from '../../catalogue/extracts.js';
import { PREFIXED_LINES } from '../../catalogue/lines.js';
import type { Column, System } from '../../catalogue/properties.js';
import { bareUnit } from '../../core/quantity/kinds.js';
import { everydayUnits, propertyOfKind, unitsIn } from '../../core/quantity/properties.js';
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { readLines } from '../../core/unit/listing.js';
import { findSymbol, isCatalogued } from '../../core/unit/lookup.js';
import { withPrefix } from '../../core/unit/prefixed.js';
import { specOfAtom } from '../../core/unit/spec.js';
import { isInFamily, isUsSymbol } from '../words/entries.js';

const PREFIXES = ['p', 'n', 'u', 'm', '', 'k', 'M', 'G', 'T', 'P'];

let stems: string[] | undefined;

/** The symbol without its prefix, if it is one that takes prefixes. */
function stemOf(symbol: string): string | undefined {
  stems ??= [...readLines(PREFIXED_LINES).keys()];
  // A prefixed atom shares its stem's bases, which tells `km` from `atm` and `ft` from a femtotonne.
  const plain = (stem: string): boolean => findSymbol(symbol)?.bases === findSymbol(stem)?.bases;
  return stems.find((stem) => stem === symbol) ?? stems.find((stem) => symbol.endsWith(stem) && plain(stem));
}

/** The system that a unit's first symbol belongs to, if any. */
export function systemOf(symbol: string): System | undefined {
  if (isInFamily(symbol, 'imperial')) return 'imperial';
  if (isUsSymbol(symbol)) return 'us';
  if (/^[A-Z]i(B|bit)$/.test(symbol)) return 'binary';
  return /^(.?(B|bit|bps)|ha|are|cc|micron|[MG]?t)$/.test(symbol) || /^(m|g|L)$/.test(stemOf(symbol) ?? '')
    ? 'metric'
    : undefined;
}

/** Of several ladders, the one that counts as the unit does: bits stay bits. */
function findLadder(column: Column, unit: UnitValue): string[] | undefined {
  const ladders = LADDERS.filter(({ dimension }) => dimension === unit.dimension)
    .flatMap(({ ladders }) => ladders?.[column] ?? (column === 'imperial' ? ladders?.us : undefined) ?? [])
    .map((ladder) => ladder.split(' '))
    .filter(([first]) => {
      const { spec } = toUnit(first);
      return !spec.scale === !unit.spec.scale && !spec.difference === !unit.spec.difference;
    });
  return ladders.find(([first]) => unit.symbol.includes(first)) ?? ladders[0];
}

function listSymbols(unit: UnitValue, system: System | undefined): string[] {
  const { terms } = unit.spec;
  const catalogued = terms.every(([atom]) => isCatalogued(atom));
  if (terms.length === 0 || (!catalogued && !system)) return [];
  const shared = findLadder('any', unit);
  if (shared) return shared;
  const [[{ symbol }]] = terms;
  const own = catalogued ? systemOf(symbol) : undefined;
  const asked = system && findLadder(system, unit);
  if (asked) return asked;
  const ladder = own && findLadder(own, unit);
  // A ladder of one step serves only a change of system: m/s is as everyday as km/h.
  if (ladder) return ladder.length > 1 ? ladder : [];
  const stem = catalogued && unit.symbol === symbol && stemOf(symbol);
  const named = system === 'metric' ? SI_UNITS.find((each) => toUnit(each).dimension === unit.dimension) : undefined;
  const base = stem || named;
  // Nobody speaks of kilokelvins or kiloradians.
  if (!base || /^(K|rad|sr)$/.test(base)) return [];
  const prefixes = base === 'bar' ? ['m', ''] : base === 'cal' ? ['', 'k'] : PREFIXES;
  return prefixes.map((prefix) => prefix + base);
}

/** The multiples of a unit of the caller's that takes prefixes, but for those whose symbol is the catalogue's. */
function listMultiples({ spec, symbol }: UnitValue): UnitValue[] | undefined {
  const [atom] = spec.terms[0] ?? [];
  const stem = atom?.words?.stem ?? atom;
  if (!stem?.words?.prefixes || atom?.symbol !== symbol) return undefined;
  return PREFIXES.map((prefix) => withPrefix(stem, prefix) ?? stem)
    .filter((each) => each === stem || !findSymbol(each.symbol))
    .map((each) => internUnit(specOfAtom(each)));
}

/** The units to choose among, from small to large and without a kind. None where `unit` should stay. */
export function ladderFor(unit: UnitValue, system: System | undefined): UnitValue[] {
  const symbols = listSymbols(bareUnit(unit), system);
  if (symbols.length === 0) return listMultiples(unit) ?? [];
  const ladder = symbols.map(toUnit);
  const row = propertyOfKind(unit);
  if (!row) return ladder;
  // A kind keeps to its own units: a torque is never in kilojoules, nor a reactive power in watts.
  return unitsIn(row, 'metric', 'us').some((own) => ladder.includes(own))
    ? ladder
    : everydayUnits(row, system ?? 'metric');
}
