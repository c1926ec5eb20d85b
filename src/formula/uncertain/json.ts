import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { checkNames } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { parseJSON, readData } from '../../text/data/read.js';
import type { FromJSONOptions } from '../../text/read/options.js';
import { optionalUnit } from '../../text/read/settings.js';
import { including, toOwnUnits } from '../../text/words/own.js';
import { makeInput } from './inputs.js';
import type { Uncertain } from './types.js';

/**
 * Restores what `JSON.stringify` wrote for an uncertain value, as an object or as JSON text. It opens as an independent
 * input, whatever it shared with others. The options are those of `quantityFromJSON`.
 *
 * @example
 * uncertainFromJSON(JSON.stringify(uncertain(quantity(5, 'm'), quantity(0.25, 'm'))), { as: 'cm' }); // 500 ± 25 cm
 */
export function uncertainFromJSON<V extends UnitLike = string>(
  data: unknown,
  options?: FromJSONOptions<V>,
): Uncertain<DimensionOf<V>, SymbolOf<V>>;
export function uncertainFromJSON(
  data: unknown,
  given: { as?: unknown; units?: unknown } = {},
  list?: unknown,
): unknown {
  // `map` passes an index and its list.
  const options = list ? {} : checkNames(given, ['as', 'units']);
  const { value, uncertainty } = Object(typeof data === 'string' ? parseJSON(data) : data) as Record<string, unknown>;
  if (typeof value !== 'object' || typeof uncertainty !== 'object')
    throw new InvalidArgumentError('uncertain value', data, 'an object with the quantities value and uncertainty');
  const as = optionalUnit(options.as);
  const own = including(toOwnUnits(options.units), as);
  return makeInput(readData(value, own, as), bareQuantity(readData(uncertainty, own, undefined)));
}
