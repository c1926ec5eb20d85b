import type { Quantity } from '../../../types/values/quantity.js';
import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { UnitsError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { openAs } from '../data/kinds.js';
import type { AsIn, IfConverted, ParseOptions } from './options.js';
import { readText } from './quick-path.js';
import { toSettings, type Settings } from './settings.js';

/** What `tryParseQuantity` gives: the quantity, or the error that `parseQuantity` would throw. */
export type ParseResult<Q = Quantity> =
  | { readonly ok: true; readonly value: Q; readonly error?: undefined }
  | { readonly ok: false; readonly error: UnitsError; readonly value?: undefined };

function parse(text: unknown, settings: Settings): QuantityValue {
  const value = readText(text, settings);
  const { target, stored } = settings;
  if (!target?.spec.kind) return target ? value.to(target) : value;
  // The text of toString does not name its kind, whatever its unit.
  return openAs(target, value, stored ? target.spec.kind.name : undefined).to(target);
}

/**
 * Reads a quantity as people type it. Text with two readings, or with anything left over, is refused.
 * With `as` the result is converted and typed. Without it, the dimension is known only at run time.
 *
 * @example
 * parseQuantity('1½ cups'); // 1.5 cup
 * parseQuantity(`6'4"`, { as: 'm' }); // 1.9304 m, a Quantity<Length, 'm'>
 * parseQuantity('1.234,5 Kilogramm', { locale: 'de' }); // 1234.5 kg
 */
export function parseQuantity<V extends UnitLike = string, A extends UnitLike = string, O = unknown>(
  text: string,
  options?: ParseOptions<V, A> & AsIn<O>,
): IfConverted<O, QuantityOf<V>>;
export function parseQuantity(text: string, options?: unknown): unknown {
  return parse(text, toSettings(options));
}

/**
 * `parseQuantity` that returns the error for bad text, and for a value that is no text. Bad options still throw.
 *
 * @example
 * const result = tryParseQuantity('500 g', { as: 'kg' });
 * console.log(result.ok ? result.value.toNumber() : result.error.message); // 0.5
 */
export function tryParseQuantity<V extends UnitLike = string, A extends UnitLike = string, O = unknown>(
  text: string,
  options?: ParseOptions<V, A> & AsIn<O>,
): ParseResult<IfConverted<O, QuantityOf<V>>>;
export function tryParseQuantity(text: string, options?: unknown): ParseResult<unknown> {
  const settings = toSettings(options);
  try {
    return { ok: true, value: parse(text, settings) };
  } catch (error) {
    if (error instanceof UnitsError) return { ok: false, error };
    throw error;
  }
}
