// How a unit is shown without its names: by `Intl`, or as a display symbol.
import { INTL_UNITS } from '../../catalogue/intl.js';
import { SHOWN } from '../../catalogue/lines.js';
import type { Atom } from './atom.js';
import { isCatalogued } from './lookup.js';
import { print } from './powers.js';
import type { UnitSpec } from './spec.js';

/** The single symbols that `Intl` knows as quotients. */
const QUOTIENTS = { 'kilometer-per-hour': 'kph', 'mile-per-hour': 'mph', 'mile-per-gallon': 'mpg' };

let identifiers: Map<string, string> | undefined;

/** The identifier of a unit, if `Intl` has one. A caller's own unit has none, whatever its symbol. */
export function intlUnitOf({ terms }: UnitSpec): string | undefined {
  const known = (identifiers ??= new Map(
    Object.entries({ ...INTL_UNITS, ...QUOTIENTS }).map(([id, symbol]) => [symbol, id]),
  ));
  const ids = terms.map(([atom]) => isCatalogued(atom) && known.get(atom.symbol));
  if (!ids.every(Boolean)) return undefined;
  const shape = terms.map(([, exponent]) => exponent).join();
  const id = ids.join('-per-');
  return shape === '1' || (shape === '1,-1' && id.split('-per-').length === 2) ? id : undefined;
}

function shownOf(atom: Atom): string {
  // The ohm is the one unit with a display symbol that takes prefixes.
  return isCatalogued(atom) ? (SHOWN[atom.symbol] ?? atom.symbol.replace(/^u/, 'µ').replace('ohm', 'Ω')) : atom.symbol;
}

/** A unit string with raised dots and digits, as in `N·m²`. */
export function typeset(text: string): string {
  return text
    .replaceAll('*', '·')
    .replace(/\^(\d+)/g, (_, digits: string) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));
}

/** The display symbol of a unit: `µA`, `kWh/m²`, `imp gal`. */
export function displaySymbol({ terms }: UnitSpec): string {
  return typeset(print(terms, shownOf));
}
