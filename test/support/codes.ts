import { UnitsError } from 'exact-units';
import fc from 'fast-check';
import { expect } from 'vitest';

/** Whether two units have one size. */
export const same = (a, b) => a.amount(7).equals(b.amount(7));

/**
 * Checks that each of some seeded codes is read and written back at its size, or refused with one of our errors.
 * Gives the names of the errors that came, and `read` if any was.
 */
export function outcomesOf(codes, from, to) {
  const outcomes = new Set();
  fc.assert(
    fc.property(codes, (code) => {
      let read;
      try {
        read = from(code);
      } catch (error) {
        expect(error).toBeInstanceOf(UnitsError);
        return void outcomes.add(error.name);
      }
      outcomes.add('read');
      expect(read.symbol.length).toBeLessThanOrEqual(1000);
      expect(read.symbol + read.dimension).not.toMatch(/\^\d{3}/);
      expect(same(from(to(read)), read)).toBe(true);
    }),
    { numRuns: 2000 },
  );
  return [...outcomes];
}
