// A slash between two whole numbers: a fraction where people write it so, and otherwise two values.
import { gcd } from '../../../core/number/bigint.js';
import type { QuantityValue } from '../../../core/quantity/quantity.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import { isCatalogued } from '../../../core/unit/lookup.js';
import { isInFamily } from '../../words/entries.js';
import type { Source } from '../characters.js';
import { isRound } from '../grammar/number.js';

/** Whether amounts of a unit are spoken of in halves, quarters and so on, as metric ones are not. */
export function isCustomary({ spec }: UnitValue): boolean {
  return spec.terms.some(
    ([atom]) =>
      !isCatalogued(atom) ||
      isInFamily(atom.symbol, 'customary', 'imperial', 'kitchen', 'troy') ||
      /^(h|d|wk|mo|yr|rev)$/.test(atom.symbol),
  );
}

/** Whether a unit is a column of mercury, the catalogue's or UCUM's. */
function isMercury({ symbol }: UnitValue): boolean {
  return /^[mc]m\[?Hg]?$/.test(symbol);
}

/** Whether two numbers could be a person's blood pressure, from a newborn's 60/35 mmHg to a crisis at 260/150. */
function isBloodPressure(n: bigint, d: bigint, unit: UnitValue): boolean {
  const [high, low] = [n, d].map((value) => Number(value) * (unit.symbol[0] === 'c' ? 10 : 1));
  return isMercury(unit) && high >= 50 && high <= 300 && low >= 25 && low <= 200 && low < high && high <= 4 * low;
}

/** Whether labels give two small numbers of a unit side by side: `6/12 V`, `4/8 GB`, a tablet of `5/10 mg`. */
function comesInPairs({ symbol, dimension }: UnitValue): boolean {
  return /^(V|mg|ug)$/.test(symbol) || dimension === 'information';
}

function writtenByPeople(n: bigint, d: bigint, unit: UnitValue): boolean {
  const lowest = gcd(n, d) === 1n;
  if (n === 1n || d === 1n || (n < d && n < 10n && d <= (comesInPairs(unit) ? 4n : 16n))) return true;
  if (unit.symbol === '1' || isCustomary(unit))
    return lowest
      ? n < d || d <= 16n || isRound(d)
      : (n < d || unit.symbol === '1' || d <= 4n) && (d <= 16n || isRound(d));
  if (n > d) return lowest && d <= 10n && !isMercury(unit);
  // 3/10 s and 25/1000 g are fractions. 50/100 mg and 127/220V are not.
  return lowest
    ? n < 10n || d <= 64n || isRound(d)
    : /^10{3,}$/.test(`${d}`) || (d === 10n && unit.dimension !== 'mass');
}

/** Whether the two sides of a slash, in a text that means `value` if they are a fraction, are two values instead. */
export function areTwoValues([n, d]: readonly [bigint, bigint], value: QuantityValue, { input }: Source): boolean {
  return isBloodPressure(n, d, value.unit) || (!writtenByPeople(n, d, value.unit) && String(value) !== input.trim());
}
