// The units that `Intl.NumberFormat` has names for (ECMA-402, "Single units sanctioned for use in ECMAScript").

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
