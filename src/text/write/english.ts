// How `Intl` names its units in English (CLDR 48), so that text with no locale needs no `Intl` and is the same everywhere.
import { INTL_UNITS } from '../../catalogue/intl.js';
import type { UnitDisplay } from '../intl-units.js';

type Table = Readonly<Record<string, string>>;

/** The long names that are not the identifier, and the plurals that are not the name with an s. */
// prettier-ignore
const LONG: Table = {
  celsius: 'degree Celsius,degrees Celsius', fahrenheit: 'degree Fahrenheit,degrees Fahrenheit', foot: 'foot,feet',
  'fluid-ounce': 'fluid ounce,fluid ounces', inch: 'inch,inches', percent: 'percent',
  'mile-scandinavian': 'mile-scandinavian,miles-scandinavian',
};

/** The short names that are not our symbol. */
// prettier-ignore
const SHORT: Table = {
  acre: 'ac', byte: 'byte', celsius: '°C', day: 'day,days', fahrenheit: '°F', 'fluid-ounce': 'fl oz', gigabit: 'Gb',
  hour: 'hr', kilobit: 'kb', megabit: 'Mb', microsecond: 'μs', 'mile-scandinavian': 'smi', month: 'mth,mths',
  second: 'sec', terabit: 'Tb', week: 'wk,wks', year: 'yr,yrs', 'mile-per-hour': 'mph', 'mile-per-gallon': 'mpg',
};

/** The narrow names that are not the short one. */
// prettier-ignore
const NARROW: Table = {
  byte: 'B', day: 'd', degree: '°', fahrenheit: '°', foot: '′', hour: 'h', inch: '″', minute: 'm', month: 'm',
  pound: '#', second: 's', week: 'w', year: 'y',
};

/** The names that differ after a slash. */
// prettier-ignore
const DIVISORS: Table = {
  day: 'd', foot: 'ft', hour: 'h', inch: 'in', minute: 'min', month: 'm', pound: 'lb', second: 's', week: 'w', year: 'y',
};

function nameOf(id: string, display: UnitDisplay, plural: boolean): string {
  const names =
    display === 'long'
      ? (LONG[id] ?? `${id},${id}s`)
      : ((display === 'narrow' ? NARROW[id] : undefined) ?? SHORT[id] ?? INTL_UNITS[id]);
  return names.split(',').at(plural ? -1 : 0) as string;
}

function divisorOf(id: string, display: UnitDisplay): string {
  if (display === 'long') return ` per ${nameOf(id, display, false)}`;
  return `/${id === 'gallon' && display === 'short' ? 'gal US' : (DIVISORS[id] ?? nameOf(id, display, false))}`;
}

/** What follows the number for one of `Intl`'s identifiers, with the space before it. */
export function englishSuffix(id: string, display: UnitDisplay, plural: boolean): string {
  const [dividend, divisor] = display !== 'long' && id in SHORT ? [id] : id.split('-per-');
  // ICU drops the divisor of a short percentage, so a longer name is written instead.
  if (dividend === 'percent' && display !== 'long') return '%';
  const name = nameOf(dividend, display, plural) + (divisor ? divisorOf(divisor, display) : '');
  return display === 'narrow' || name[0] === '°' ? name : ` ${name}`;
}
