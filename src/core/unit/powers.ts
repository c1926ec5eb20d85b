// A product of named things to powers. Dimensions are powers of bases, and units are powers of atoms.
import { InvalidArgumentError, LimitExceededError } from '../errors.js';
import { fromFraction } from '../number/canonical.js';
import { nearestInteger } from '../number/double.js';
import { fractionText } from '../number/exact.js';
import type { RationalNumber } from '../number/rational.js';

/** The largest exponent of a unit or a dimension. */
export const MAX_EXPONENT = 99;

/** Two things are the same if their keys are. */
export interface Keyed {
  readonly key: string;
}

/** Distinct things with exponents other than zero, in order of first appearance. */
export type Powers<T extends Keyed> = readonly (readonly [thing: T, exponent: number])[];

/** Whether a unit may have this exponent. */
export function isExponent(exponent: number): boolean {
  return nearestInteger(exponent * 12) / 12 === exponent && Math.abs(exponent) <= (exponent % 1 ? 8 : MAX_EXPONENT);
}

/** Returns `exponent` after checking that it is whole and within the limit, or a whole number of twelfths below 8. */
export function checkExponent(exponent: number): number {
  // Thirds are not exact as doubles, so each sum or product is taken back to its twelfth.
  const exact = nearestInteger(exponent * 12) / 12;
  const limit = exact % 1 ? 8 : MAX_EXPONENT;
  if (Math.abs(exact) > limit) throw new LimitExceededError(`The unit exponent ${exponent}`, limit);
  if (Math.abs(exact - exponent) > 1e-13) throw new InvalidArgumentError('exponent', exponent, 'a multiple of 1/12');
  return exact;
}

/** An exponent as a fraction. */
export function exactExponent(exponent: number): RationalNumber {
  return fromFraction(exponent * 12, 12);
}

/** Adds up the exponents of equal things, and drops those that cancel. */
export function collect<T extends Keyed>(powers: Powers<T>): Powers<T>[number][] {
  const totals = new Map<string, [T, number]>();
  for (const [thing, exponent] of powers) {
    const [first, total] = totals.get(thing.key) ?? [thing, 0];
    totals.set(thing.key, [first, total + exponent]);
  }
  return [...totals.values()].filter((term) => (term[1] = checkExponent(term[1])));
}

/** Multiplies every exponent by `times`. */
export function raise<T extends Keyed>(powers: Powers<T>, times: number): Powers<T> {
  return powers.map(([thing, exponent]) => [thing, exponent * times]);
}

/** Writes `a*b^2/(c*d)`: positive powers first, several divisors in parentheses, and `1` for none. */
export function print<T extends Keyed>(powers: Powers<T>, name: (thing: T) => string): string {
  const [above, below] = [powers, raise(powers, -1)].map((side) =>
    side
      .filter(([, exponent]) => exponent > 0)
      .map(([thing, n]) => name(thing) + (n % 1 ? `^(${fractionText(exactExponent(n))})` : n > 1 ? `^${n}` : '')),
  );
  const top = above.length > 0 ? above.join('*') : '1';
  return below.length > 1 ? `${top}/(${below.join('*')})` : [top, ...below].join('/');
}
