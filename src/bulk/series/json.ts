import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { isNonFiniteText } from '../../core/number/float.js';
import { checkNames } from '../../core/options.js';
import { openData, parseJSON } from '../../text/data/read.js';
import type { FromJSONOptions } from '../../text/read/options.js';
import { optionalUnit } from '../../text/read/settings.js';
import { including, toOwnUnits } from '../../text/words/own.js';
import { SeriesValue } from './series.js';
import type { Series } from './types.js';

function readValue(value: unknown): number {
  if (typeof value === 'number' || isNonFiniteText(value)) return Number(value);
  throw new InvalidArgumentError('value', value, "a number, 'NaN', 'Infinity' or '-Infinity'");
}

/**
 * Restores what `JSON.stringify` wrote for a series, as an object or as JSON text. The options are those of `quantityFromJSON`.
 *
 * @example
 * seriesFromJSON({ values: [1, 'NaN'], unit: 'kg' }, { as: 'g' }).values(); // 1000, NaN
 */
export function seriesFromJSON<V extends UnitLike = string>(
  data: unknown,
  options?: FromJSONOptions<V>,
): Series<DimensionOf<V>, SymbolOf<V>>;
export function seriesFromJSON(data: unknown, given: { as?: unknown; units?: unknown } = {}, list?: unknown): unknown {
  // `map` passes an index and its list.
  const options = list ? {} : checkNames(given, ['as', 'units']);
  const { values, unit, kind, unitSizes } = Object(typeof data === 'string' ? parseJSON(data) : data) as Record<
    string,
    unknown
  >;
  if (!Array.isArray(values))
    throw new InvalidArgumentError('series', data, "an object such as { values: [1.5], unit: 'kg' }");
  const as = optionalUnit(options.as);
  const zero = openData({ amount: 0, unit, kind, unitSizes }, including(toOwnUnits(options.units), as), as);
  const stored = new SeriesValue(Float64Array.from(values, readValue), zero.unit);
  return as ? stored.to(as) : stored;
}
