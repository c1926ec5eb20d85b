import { ParseError, parseQuantity, quantityFromJSON, type ParseOptions } from '../../index.js';
import { checkOptions, checkText, storedData } from '../arguments.js';
import { level } from './level.js';
import { toScale } from './scales.js';
import type { Level, LevelSymbol } from './types.js';

/**
 * What follows `dB` for each scale, without spaces and parentheses. `dBv` and `dBU` are used for two scales each. The
 * `M` of `DBM` is only a capital, but `MW` is the megawatt.
 */
const SPELLINGS: readonly (readonly [RegExp, LevelSymbol])[] = [
  [/^(m[Ww]?|M)$/, 'dBm'],
  [/^w$/i, 'dBW'],
  [/^(m[Ww]?|M)\/[Hh][Zz]$/, 'dBm/Hz'],
  [/^V$/, 'dBV'],
  [/^[uµμ][Vv]$/, 'dBuV'],
  [/^u$/, 'dBu'],
  [/^spl$/i, 'dBSPL'],
];

/**
 * Reads a number and a scale: `-67 dBm`, `94 dB SPL`, `60 dBµV`. A bare `dB` is a gain, and a weighted level such as
 * `dB(A)` is on no scale here, so both are refused.
 *
 * @example
 * parseLevel('−67,5 dBm', { locale: 'de' }).toNumber('dBW'); // -97.5
 */
export function parseLevel(text: string, options?: Pick<ParseOptions, 'locale'>): Level;
export function parseLevel(text: string, given: Pick<ParseOptions, 'locale'> = {}, list?: unknown): Level {
  checkText(text, "a string such as '-67 dBm'");
  // `map` passes an index and its list.
  const options = list ? {} : checkOptions(given, ['locale']);
  const at = text.search(/db/i);
  const rest = text.slice(at + 2).trim();
  if (at < 0 || !rest) throw new ParseError(text, text.length, 'expected a scale, such as dBm or dB SPL');
  const suffix = rest.replace(/^\((.*)\)$/, '$1');
  const scale = SPELLINGS.find(([pattern]) => pattern.test(suffix))?.[1] ?? toScale(text.slice(at).trim());
  const { amount, unit } = parseQuantity(text.slice(0, at), options);
  if (unit.symbol !== '1') throw new ParseError(text, 0, 'expected a number before the scale');
  return level(amount, scale);
}

/**
 * Restores what `JSON.stringify` wrote for a level, as an object or as JSON text.
 *
 * @example
 * levelFromJSON({ level: '-67', scale: 'dBm' }); // -67 dBm
 */
export function levelFromJSON(data: unknown): Level {
  const fields = storedData(data, 'expected JSON, such as {"level":"-67","scale":"dBm"}');
  const scale = toScale(fields?.scale);
  return level(quantityFromJSON({ amount: fields?.level, unit: '1' }).amount, scale);
}
