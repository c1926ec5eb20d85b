import { FloatNumber, quantity } from 'exact-units';
import { defineKind } from 'exact-units/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meanAngle } from '../../../src/core/quantity/mean-angle.js';

const meanOf = (degrees) => meanAngle(degrees.map((x) => quantity(x, 'deg'))).toNumber();

test.each([
  [[355, 5, 15], 5],
  [[350, 10], 0],
  [[350, 10, 340, 20, 333, 27], 0],
  [[10, 30], 20],
  [[340, 350], 345],
  [[-10, -20], -15],
  [[170, -170], 180],
  [[725], 5],
  [[360], 0],
  [[1e-20, 3e-20], 2e-20],
])('the mean of %j degrees is %s', (degrees, expected) => expect(meanOf(degrees)).toBe(expected));

test('it agrees with the sum of unit vectors, and lies within a turn', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 3599 }), { minLength: 1 }), (tenths) => {
      const [y, x] = [Math.sin, Math.cos].map((f) => tenths.reduce((sum, n) => sum + f((n * Math.PI) / 1800), 0));
      fc.pre(Math.hypot(x, y) > 1e-3);
      const mean = meanOf(tenths.map((n) => n / 10));
      expect(mean >= 0 && mean < 360).toBe(true);
      expect(Math.sin((mean * Math.PI) / 360 - Math.atan2(y, x) / 2)).toBeCloseTo(0, 11);
    }),
  );
});

test('it is in the unit and of the kind of the first', () => {
  expect(String(meanAngle([quantity('1/4', 'rev'), quantity(180, 'deg')]))).toBe('0.375 rev');
  expect(String(meanAngle([quantity(1, 'rad'), quantity(2, 'rad')]))).toBe('1.5 rad');
  const Heading = defineKind('heading', 'deg');
  expect(Heading.has(meanAngle([Heading.of(1, 'deg')]))).toBe(true);
  expect(() => meanAngle([Heading.of(1, 'deg'), quantity(1, 'deg')])).toThrow('not equivalent');
});

test('what has no direction is refused, and NaN is passed on', () => {
  for (const degrees of [
    [0, 180],
    [0, 120, 240],
    [7, 79, 151, 223, 295],
  ])
    expect(() => meanOf(degrees)).toThrow('cancel');
  expect(() => meanAngle([])).toThrow('list length');
  expect(() => meanAngle([quantity(1, 'm')])).toThrow('not equivalent');
  expect(meanOf([1, new FloatNumber(NaN)])).toBeNaN();
});
