// Which units may follow each other in one amount: `5'3"`, `8 lb 6 oz`, `1h30`.
import type { QuantityValue } from '../../../core/quantity/quantity.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import { notEquivalent, type UnitValue } from '../../../core/quantity/unit.js';
import { suitsNeighbours } from '../../words/neighbours.js';
import { lowest, USUAL, type Reading } from '../../words/reading.js';
import { ambiguous, malformed } from '../characters.js';
import type { Sum } from '../grammar/syntax.js';
import type { Settings } from '../settings.js';
import { adviceFor, preferred, type Reader } from './choose.js';

/** The unit that a last bare number has, and the digits that it may be. `1 m 8` and `1h5` are left in doubt. */
const IMPLIED: Readonly<Record<string, readonly [unit: string, digits: RegExp]>> = {
  ft: ['in', /^(?:\d|1[01])(?:\D.*)?$/],
  st: ['lb', /^(?:\d|1[0-3])$/],
  lb: ['oz', /^(?:\d|1[0-5])$/],
  m: ['cm', /^\d\d$/],
  h: ['min', /^[0-5]\d$/],
  min: ['s', /^[0-5]\d$/],
};

/** The objection that leaves a dash to be read as a range. */
export const RANGE = 'a range';

/** Why `next` cannot follow `unit`, if it cannot. */
export function objection(unit: UnitValue, next: UnitValue, joint = ''): string | undefined {
  if (joint === '-' && !(unit.symbol === 'ft' && next.symbol === 'in')) return RANGE;
  if (unit.dimension !== next.dimension) return `${unit} and ${next} do not measure the same thing`;
  if (unit.dimension === 'temperature') return 'a temperature has only one part';
  // `3 µg/mL and 4 ng/mL` lists two results.
  if (joint !== '' && !/\+|plus/.test(joint) && next.spec.terms.length > 1) return 'expected one amount, not a list';
  const { factor, pi } = next.linkFrom(unit);
  const falls = factor.greaterThan(1) || !!pi;
  const whole = falls && !pi && (factor.denominator === 1n || unit.dimension === 'time');
  if (whole) return undefined;
  if (/\+|plus/.test(joint)) return 'expected one amount, not a sum: read each amount on its own, then add them';
  if (!falls) return 'each part must be in a smaller unit than the one before';
  // A label that reads "1 lb 454 g" gives one amount twice.
  return `${unit} and ${next} are not parts of one measure, as ft and in are: give the amount in just one of them`;
}

/** Of each dimension, the readings that `prefer` names, or else the most ready ones. */
export function shortlist(readings: readonly Reading[], { prefer }: Settings): readonly Reading[] {
  if (readings.length === 1) return readings;
  return readings.filter((reading) => {
    const rivals = readings.filter(({ unit }) => unit.dimension === reading.unit.dimension);
    const asked = preferred(rivals, prefer);
    if (asked.length > 0) return asked.includes(reading);
    return !!reading.local || rivals.every(({ rank }) => rank >= reading.rank);
  });
}

/** What a bare number after a part in `unit` is in, if it may stand there. */
export function impliedAfter({ symbol, key }: UnitValue, digits: string): Reading[] {
  const [unit, pattern] = Object.hasOwn(IMPLIED, symbol) && toUnit(symbol).key === key ? IMPLIED[symbol] : [];
  return unit && pattern?.test(digits) ? [{ unit: toUnit(unit), rank: USUAL }] : [];
}

/** The unit of each of several parts. */
export function unitsOfParts({ source, settings }: Reader, { parts, choices = [] }: Sum): UnitValue[] {
  const { as } = settings;
  const suited = choices.filter(suitsNeighbours);
  if (suited.length === 0) {
    throw malformed(source, parts[1].figure.start, 'each part must be in a smaller unit than the one before');
  }
  const fitting = as ? suited.filter(([{ unit }]) => as.dimension === unit.dimension) : suited;
  if (as && fitting.length === 0) throw notEquivalent(suited[0][0].unit, as);
  const readiest = lowest(fitting, (chosen) => chosen.reduce((total, { rank }) => total + rank, 0));
  // Where one part can only be in the locale's words, so are the others: the Turkish `3d 4sn` has minutes, and no days.
  const isLocal = readiest.every((chosen) => chosen.some(({ local }) => local));
  const best = isLocal
    ? lowest(fitting, (chosen) => chosen.reduce((total, { local, rank }) => total + (local ? rank : rank + 3), 0))
    : readiest;
  if (best.length > 1) {
    const index = best[0].findIndex((reading, at) => reading.unit !== best[1][at].unit);
    const rivals = [...new Set(best.map((chosen) => chosen[index]))];
    const at = parts[index].label?.start ?? parts[index].figure.end;
    throw ambiguous(
      source,
      at,
      rivals.map(({ unit }) => unit.symbol),
      adviceFor(rivals, settings),
    );
  }
  return best[0].map(({ unit }) => unit);
}

/** Whether a part says again what those before it did, as in "2 lb 32 oz" and "0.5 L 500 mL". "1 ft 11 in" does not. */
export function repeats(total: QuantityValue, next: QuantityValue): boolean {
  // Doubles rule out nearly all parts, in a thirtieth of the time.
  if (next.isZero() || next.toNumber(total.unit) < Math.min(0.9 * total.toNumber(), 1e300)) return false;
  const regular = total.amount.equals(total.amount.trunc()) && next.lowerThan(total.unit.amount(1));
  return !regular && next.equalsWithPrecision(total, next.divideBy(20));
}

/** The sum of several parts, in the unit of the first. */
export function addParts(reader: Reader, sum: Sum): QuantityValue {
  const amounts = unitsOfParts(reader, sum).map((unit, index) => unit.amount(sum.parts[index].figure.value));
  return amounts.reduce((total, next, index) => {
    const { style, start } = sum.parts[index].figure;
    if (style !== 'iso' && repeats(total, next))
      throw malformed(reader.source, start, 'this part seems to repeat the amount in another unit');
    return total.plus(next);
  });
}
