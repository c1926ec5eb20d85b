import { quantity, type ParseOptions, type Pressure } from '../../index.js';
import { checkOptions } from '../arguments.js';
import { defineOrigin } from './origin.js';
import { GAUGE } from './position.js';
import { readPosition } from './read.js';
import type { Origin, Position } from './types.js';

/**
 * The origin of gauge pressures: that of the air around, whatever it is.
 *
 * @example
 * Gauge.anchor(quantity(1, 'atm')).resolve(Gauge.at(4, 'bar')).to('bar'); // 5.01325 bar
 */
export const Gauge: Origin<Pressure, 'gauge'> = /* @__PURE__ */ defineOrigin(GAUGE, 'kPa');

/**
 * Reads a pressure that is marked as gauge: `32 psig`, `4 barg`, `4 bar(g)`, `200 kPa gauge`, or a position's own
 * text. One with no mark may be absolute, and is refused.
 *
 * @example
 * parseGauge('2,5 bar(g)', { locale: 'de' }).offset; // 2.5 bar
 */
export function parseGauge(
  text: string,
  options?: Pick<ParseOptions, 'locale' | 'jargon'>,
): Position<Pressure, 'gauge'>;
export function parseGauge(text: string, given: Pick<ParseOptions, 'locale' | 'jargon'> = {}, list?: unknown): unknown {
  // `map` passes an index and its list.
  return readPosition(text, GAUGE, quantity(0, 'kPa'), list ? {} : checkOptions(given, ['locale', 'jargon']));
}
