// The numbers in a unit, as people wrote them. A unit holds only whole factors, so "per 1.73 m²" is 100/(173*m^2).
import { decimalText } from '../../core/number/decimal-text.js';
import { toRational } from '../../core/number/read.js';
import { numberAtom, type Atom } from '../../core/unit/atom.js';
import type { Powers } from '../../core/unit/powers.js';

/** Whether an atom is a number, and no unit. */
export function isNumber(atom: Atom | undefined): boolean {
  return atom?.bases.length === 0 && /^[\d.,]+$/.test(atom.symbol);
}

/** A lone factor up to this, after a unit, comes from a divisor such as 0.5 mL. A larger one is meant as it stands. */
const MAX_LONE_FACTOR = 10;

/** The terms of a unit, with a decimal in the divisor in place of the whole numbers that stand for it. */
export function withDecimal(terms: Powers<Atom>, mark = '.'): Powers<Atom> {
  const [top, bottom, more] = terms.filter(([atom]) => isNumber(atom));
  const split = terms.findIndex(([, exponent]) => exponent < 0);
  // The number that a decimal leaves in the dividend is the last there.
  if (!top || more || top !== terms[split - 1] || top[1] !== 1) return terms;
  const fits = bottom ? bottom[1] === -1 && bottom !== terms.at(-1) : split > 1 && +top[0].symbol <= MAX_LONE_FACTOR;
  const decimal = fits && decimalText(toRational(bottom?.[0].symbol ?? 1).divideBy(top[0].symbol));
  if (!decimal || !decimal.includes('.')) return terms;
  const at = bottom ? terms.indexOf(bottom) : terms.length - 1;
  const folded: Powers<Atom> = [
    ...terms.slice(0, at),
    [{ ...numberAtom(decimal), symbol: decimal.replace('.', mark) }, -1],
    ...terms.slice(at),
  ];
  return folded.filter((term) => term !== top && term !== bottom);
}
