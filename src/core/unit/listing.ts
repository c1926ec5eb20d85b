import { PLAIN_LINES, PREFIXED_LINES } from '../../catalogue/lines.js';
import { SCALES } from '../../catalogue/temperature.js';

/** The prefixed units that people meet. Every prefix is valid, but a list of thousands serves nobody. */
const EVERYDAY =
  'km dm cm mm um nm kg mg ug ms us ns hL dL cL mL uL kA mA uA mmol umol kHz MHz GHz kN hPa kPa MPa GPa mbar kJ MJ ' +
  'GJ kcal kWh MWh GWh keV MeV GeV mW kW MW GW mAh mV kV uF nF pF kohm Mohm mH mT uT kBq MBq mGy mSv uSv mrad ' +
  'KiB MiB GiB TiB';

/** Without these, a form for speeds would offer knots but not km/h. */
export const EVERYDAY_COMPOUNDS =
  'm^2 km^2 cm^2 mm^2 mi^2 ft^2 in^2 m^3 cm^3 ft^3 in^3 m/s km/h ft/s m/s^2 rad/s deg/s kg/m^3 g/cm^3 kg/L g/L mg/dL L/min m^3/h m^3/s mol/L mmol/L Mbit/s Gbit/s MB/s N*m';

/** From symbol to definition, for some lines of the catalogue. One that starts with `*` or `/` goes on from the last symbol. */
export function readLines(lines: string): Map<string, string> {
  const matches = lines.matchAll(/(?<=(\S+) |^)(\S+) (\S+)/g);
  return new Map(Array.from(matches, ([, last, text, symbol]) => [symbol, /^[*/]/.test(text) ? last + text : text]));
}

let symbols: readonly string[] | undefined;

/** Every unprefixed symbol of the catalogue, and the everyday prefixed ones. */
export function listSymbols(): readonly string[] {
  return (symbols ??= [
    ...readLines(PREFIXED_LINES).keys(),
    ...EVERYDAY.split(' '),
    ...readLines(PLAIN_LINES).keys(),
    ...Object.keys(SCALES),
  ]);
}
