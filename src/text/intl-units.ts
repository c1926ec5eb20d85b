// The units that `Intl.NumberFormat` has names for (ECMA-402, "Single units sanctioned for use in ECMAScript").
import type { UnitValue } from '../core/quantity/unit.js';
import { isCatalogued } from '../core/unit/lookup.js';

/** Each identifier, with the unit that it stands for. */
// prettier-ignore
export const INTL_UNITS: Readonly<Record<string, string>> = {
  acre: 'acre', bit: 'bit', byte: 'B', celsius: 'degC', centimeter: 'cm', day: 'd', degree: 'deg', fahrenheit: 'degF',
  'fluid-ounce': 'floz', foot: 'ft', gallon: 'gal', gigabit: 'Gbit', gigabyte: 'GB', gram: 'g', hectare: 'ha',
  hour: 'h', inch: 'in', kilobit: 'kbit', kilobyte: 'kB', kilogram: 'kg', kilometer: 'km', liter: 'L',
  megabit: 'Mbit', megabyte: 'MB', meter: 'm', microsecond: 'us', mile: 'mi', 'mile-scandinavian': 'mi_scand',
  milliliter: 'mL', millimeter: 'mm', millisecond: 'ms', minute: 'min', month: 'mo', nanosecond: 'ns', ounce: 'oz',
  percent: '%', petabyte: 'PB', pound: 'lb', second: 's', stone: 'st', terabit: 'Tbit', terabyte: 'TB', week: 'wk',
  yard: 'yd', year: 'yr',
};

/** Quotients whose names are not put together from those of their two units. */
export const INTL_QUOTIENTS: Readonly<Record<string, string>> = {
  'kilometer-per-hour': 'km/h',
  'meter-per-second': 'm/s',
  'mile-per-hour': 'mph',
  'mile-per-gallon': 'mpg',
  'liter-per-kilometer': 'L/km',
};

/** The three lengths of a unit's name. */
export type UnitDisplay = 'short' | 'narrow' | 'long';

let identifiers: Map<string, string> | undefined;

/** The identifier of a unit, if `Intl` has one. A caller's own unit has none, whatever its symbol. */
export function intlUnitOf(unit: UnitValue): string | undefined {
  const known = (identifiers ??= new Map(
    Object.entries({ ...INTL_UNITS, ...INTL_QUOTIENTS })
      .map(([id, symbol]): [string, string] => [symbol, id])
      .concat([['kph', 'kilometer-per-hour']]),
  ));
  const { terms } = unit.spec;
  const ids = terms.map(([atom]) => isCatalogued(atom) && known.get(atom.symbol));
  if (!ids.every(Boolean)) return undefined;
  const shape = terms.map(([, exponent]) => exponent).join();
  const id = ids.join('-per-');
  return shape === '1' || (shape === '1,-1' && id.split('-per-').length === 2) ? id : undefined;
}

/** What stands before and after the number in formatted parts. `undefined` for a form with no digits, such as a dual. */
export function affixesOf(parts: readonly Intl.NumberFormatPart[]): [before: string, after: string] | undefined {
  const inNumber = parts.map(({ type }) => type !== 'unit' && type !== 'literal');
  if (!inNumber.includes(true)) return undefined;
  return [joinParts(parts.slice(0, inNumber.indexOf(true))), joinParts(parts.slice(inNumber.lastIndexOf(true) + 1))];
}

/** Formatted parts as text. */
export function joinParts(parts: readonly { readonly value: string }[]): string {
  return parts.map(({ value }) => value).join('');
}
