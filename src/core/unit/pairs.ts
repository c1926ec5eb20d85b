// The conversion between two units as a caller names them. It needs no `Unit` object, so a bundle of `convert` holds
// neither that class nor `Quantity`.
import { NonEquivalentUnitsComparisonError, TemperaturePointError } from '../errors.js';
import { remember } from './cache.js';
import { makeConversion, type Conversion } from './conversion.js';
import { adviceFor, pointClash } from './mismatch.js';
import { adoptSpec, parseSpec, specOfKind, type UnitSpec } from './spec.js';

const bySource = new Map<unknown, Map<unknown, Conversion>>();

/** The last pair, which in a loop is the next one too. */
let latest: { readonly from: unknown; readonly to: unknown; readonly conversion: Conversion } | undefined;

function specOf(unit: unknown): UnitSpec {
  return typeof unit === 'string' ? parseSpec(unit) : adoptSpec(unit);
}

/** A unit as an error shows it. */
function sideOf({ symbol, dimension }: UnitSpec): NonEquivalentUnitsComparisonError['left'] {
  return Object.assign(Object.create({ toString: () => symbol, toJSON: () => symbol }), { symbol, dimension });
}

function makePair(from: unknown, to: unknown): Conversion {
  const [source, given] = [specOf(from), specOf(to)];
  // A kind converts to any unit of its dimension, and is never a point.
  if (source.kind && given.scale) throw new TemperaturePointError('keep a kind', given.symbol);
  const target = source.kind && !given.kind ? specOfKind(given, source.kind) : given;
  if (source.dimension !== target.dimension)
    throw new NonEquivalentUnitsComparisonError(sideOf(source), sideOf(target), adviceFor(source, target));
  const conversion = makeConversion(source, target);
  if (conversion.clash) throw pointClash(source, target);
  return conversion;
}

function findPair(from: unknown, to: unknown): Conversion {
  let conversion = bySource.get(from)?.get(to);
  if (!conversion) {
    conversion = makePair(from, to);
    remember(bySource.get(from) ?? remember(bySource, from, new Map(), 500), to, conversion, 128);
  }
  latest = { from, to, conversion };
  return conversion;
}

/** The conversion between two unit strings or `Unit`s. */
export function conversionBetween(from: unknown, to: unknown): Conversion {
  return latest && from === latest.from && to === latest.to ? latest.conversion : findPair(from, to);
}
