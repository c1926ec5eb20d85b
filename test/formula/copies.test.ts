// Runs on the built package: `npm test` builds it first.
import { createRequire } from 'node:module';
import { quantity } from 'exact-units';
import { calc, correlation, uncertain } from 'exact-units/formula';
import { expect, test } from 'vitest';

const load = createRequire(import.meta.url);
const other = { ...load('exact-units'), ...load('exact-units/formula'), ...load('exact-units/series') };

test('a formula takes the values of another copy of the package', () => {
  expect(other.calc).not.toBe(calc);
  expect(String(calc('a + b', { a: other.quantity(1, 'ft'), b: quantity(6, 'in') }))).toBe('1.5 ft');
  const warmer = calc('T + 9[deltaF]', { T: other.series([20, 30], 'degC') });
  expect([String(warmer.mean()), ...warmer.values('degF')]).toEqual(['30 degC', 77, 95]);
});

test('uncertain values of two copies keep their sources', () => {
  const a = uncertain(quantity(1, 'm'), quantity(3, 'cm'));
  const b = other.uncertain(other.quantity(2, 'm'), other.quantity(4, 'cm'));
  const [ours, theirs] = [calc('a + b', { a, b }), calc('b + a', { a, b })];
  expect([ours, theirs, other.calc('ours - theirs', { ours, theirs })].map(String)).toEqual([
    '3.000 ± 0.050 m',
    '3.000 ± 0.050 m',
    '0 ± 0 m',
  ]);
  expect(correlation(theirs, a)).toBeCloseTo(0.6, 12);
});
