import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { ofKindOf } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { AsIn, IfConverted, ParseOptions } from '../read/options.js';
import type { Settings } from '../read/settings.js';
import { readStored } from '../read/stored.js';
import { checkText, parseWhole } from '../read/whole.js';
import { toMeasure, toMeasureSettings, type Measure } from './measure.js';

/** The measure that a whole text is. */
export function readMeasure(text: string, settings: Settings): Measure<QuantityValue> {
  if (settings.stored) {
    const value = readStored(text, settings);
    const { as, target } = settings;
    return { form: 'amount', value: as && target ? ofKindOf(target, value.to(as)) : value, approximate: false };
  }
  const parsed = parseWhole(text, settings);
  return toMeasure(parsed, parsed.phrase);
}

/**
 * Reads a whole text as an amount, a range, a bound, a tolerance, a size or a pair. It takes the options of
 * `parseQuantity`, and `as` converts and types every value.
 *
 * @example
 * parseMeasure('500 g - 1.5 kg', { as: 'g' }); // { form: 'range', low: 500 g, high: 1500 g }
 */
export function parseMeasure<V extends UnitLike = string, A extends UnitLike = string, O = unknown>(
  text: string,
  options?: ParseOptions<V, A> & AsIn<O>,
): Measure<IfConverted<O, QuantityOf<V>>>;
export function parseMeasure(text: string, options?: unknown, list?: unknown): unknown {
  // `map` passes an index and its list.
  return readMeasure(checkText(text), toMeasureSettings(list ? undefined : options));
}
