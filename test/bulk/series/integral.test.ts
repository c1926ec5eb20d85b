import { RationalNumber, quantity } from 'exact-units';
import { series } from 'exact-units/series';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const kWh = (values, hours, options) => series(values, 'kW').integrate(series(hours, 'h'), options).toNumber('kWh');

test('the area is by trapezoids, or holds each reading', () => {
  expect(kWh([0, 2, 2], [0, 1, 3])).toBe(5);
  expect(kWh([0, 2, 9], [0, 1, 3], { rule: 'left' })).toBe(4);
  expect(kWh([1, 1, 3, 3], [0, 1, 1, 2])).toBe(4);
  expect([kWh([], []), kWh([5], [1])]).toEqual([0, 0]);
  expect(String(series([60, 60], 'km/h').integrate(series([0, 30], 'min')))).toBe('30 km');
  expect(
    series([2, 4], 'J/K')
      .integrate(series([32, 50], 'degF'))
      .toNumber('J'),
  ).toBeCloseTo(30, 12);
});

test('it agrees with exact arithmetic', () => {
  const step = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(500));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), (steps) => {
      let [now, exact] = [1.7e9, new RationalNumber(0)];
      const times = steps.map(([, gap]) => (now += gap));
      for (const [index, [value, gap]] of steps.entries())
        if (index > 0) exact = exact.plus(new RationalNumber((value + steps[index - 1][0]) * gap, 2));
      expect(
        kWh(
          steps.map(([value]) => value),
          times,
        ),
      ).toBe(exact.toNumber());
    }),
  );
});

test('a missing reading gives NaN, or is bridged', () => {
  expect(kWh([2, NaN, 4], [0, 1, 2])).toBeNaN();
  expect(kWh([2, NaN, 4], [0, 1, 2], { skipNaN: true })).toBe(6);
  expect(kWh([NaN, 2, NaN, NaN], [0, 1, 2, 3], { skipNaN: true, rule: 'left' })).toBe(4);
});

test('what has no area is refused', () => {
  expect(() => kWh([1, 1], [1, 0])).toThrow('time at index 1');
  expect(() => kWh([1, 1], [NaN, 0])).toThrow('time at index 0');
  expect(() => kWh([1, 1], [0])).toThrow('series length');
  expect(() => kWh([1], [0], { rule: 'right' })).toThrow('Invalid rule');
  expect(() => series([1], 'W').integrate(quantity(1, 's'))).toThrow('Invalid times');
  expect(() => series([1], 'degC').integrate(series([0], 's'))).toThrow('point');
});
