// What the units beside a word settle about it. The reader reads by these rules, and the writer writes by them.
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { ASKED, type Reading } from './reading.js';

/** Beside other parts, `m` is months only next to years, weeks or days: `1y 6m`, but `1d 30m`. */
export function suitsNeighbours(chosen: readonly Reading[]): boolean {
  return chosen.every(({ unit, rank }, index) => {
    if (rank !== ASKED || !/^(min|mo)$/.test(unit.symbol)) return true;
    const calendar = chosen[index - 1]?.unit.symbol === 'yr' || /^(wk|d)$/.test(chosen[index + 1]?.unit.symbol ?? '');
    return calendar === (unit.symbol === 'mo');
  });
}

/** The products that people write with a space, by a unit of each dimension. */
const PAIRS = 'V*A,m*N,m*K,mol*K,cd*sr,s*A';

/** Units whose names follow another as plain English more often than as a factor: `5 m chain`, `100 g bar`. */
const NOUNS = /^(point|rod|chain|link|hand|bar|cup|cord|grain|st|are|each|gross|pair)$/;

/** Whether the names of two units, to positive powers, are a product when they stand side by side. */
export function standSideBySide(a: UnitValue, n: number, b: UnitValue, m: number): boolean {
  if (a.dimension === b.dimension || (m === 1 && NOUNS.test(b.symbol))) return false;
  if (n !== 1 || m !== 1 || b.dimension === 'time' || b.dimension === 'length') return true;
  return isAmong(PAIRS, a, b);
}

/** Whether two units have the dimensions of one of some pairs. */
export function isAmong(pairs: string, a: UnitValue, b: UnitValue): boolean {
  return pairs.split(',').some((pair) => {
    const [left, right] = pair.split('*').map(toUnit);
    return left.dimension === a.dimension && right.dimension === b.dimension;
  });
}
