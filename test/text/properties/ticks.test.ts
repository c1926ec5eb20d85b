import { FloatNumber, defineUnit, listUnits, quantity as q, ticks } from 'exact-units';
import { Torque } from 'exact-units/kinds';
import { money } from 'exact-units/money';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [q(0, 'm'), q(5, 'km'), { unit: 'mi', count: 3 }, '0 1 2 3 mi'],
  [q(-10, 'degC'), q(30, 'degC'), { unit: 'degF', count: 4 }, '20 40 60 80 degF'],
  [q(0.1, 'kg'), q(300, 'g'), { count: 2 }, '0.1 0.2 0.3 kg'],
  [q(0, 'min'), q(1, 'h'), { count: 4 }, '0 15 30 45 60 min'],
  [q(0, 'h'), q(1, 'd'), { count: 4 }, '0 6 12 18 24 h'],
  [q(0, 'h'), q(1, 'h'), {}, '0 0.25 0.5 0.75 1 h'],
  [q(0, 'h'), q(1000, 'h'), { count: 2 }, '0 500 1000 h'],
  [q(0, 'rad'), q(new FloatNumber(Math.PI), 'rad'), { unit: 'deg', count: 4 }, '0 45 90 135 180 deg'],
  [q(0, 'MiB'), q(1, 'GiB'), { count: 4 }, '0 256 512 768 1024 MiB'],
  [q(0, 'MiB/s'), q(100, 'MiB/s'), { count: 3 }, '0 32 64 96 MiB/s'],
  [q(0, 'MB'), q(1, 'GB'), { count: 2 }, '0 500 1000 MB'],
  [q(9, 'm'), q(-3, 'm'), { count: 2 }, '5 0 m'],
  [q(1.1, 'm'), q(1.95, 'm'), { count: 1 }, '1.5 m'],
  [q(1.25, 'm'), q(125, 'cm'), {}, '1.25 m'],
  [money(0, 'EUR'), money(45, 'EUR'), { count: 2 }, '0 20 40 EUR'],
  [defineUnit('min', q(1, 'kg')).amount(0), q(60, 'kg'), { count: 4 }, '0 20 40 60 min'],
])('from %s to %s with %o', (low, high, options, expected) => {
  const marks = ticks(low, high, options);
  expect([...marks.map((mark) => mark.toNumber()), marks[0].unit.symbol].join(' ')).toBe(expected);
});

test('a kind is kept, and amounts beyond doubles are served', () => {
  expect(ticks(Torque.of(0, 'N*m'), Torque.of(10, 'N*m'), { unit: 'lbf*ft' })[1]).toEqual(Torque.of(2, 'lbf*ft'));
  expect(ticks(q(0, 'm'), q('1e-400', 'm'), { count: 2 })[1]).toEqual(q('5e-401', 'm'));
});

test('ticks are even, within the ends, and about as many as asked for', () => {
  const amount = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const span = fc.integer({ min: -60, max: 80 }).map((tenths) => 10 ** (tenths / 10));
  const unit = fc.constantFrom(...['s', 'deg', 'B', 'm'].flatMap((like) => listUnits(like, { everyday: true })));
  fc.assert(
    fc.property(amount, span, unit, fc.integer({ min: 1, max: 20 }), (start, length, symbol, count) => {
      const [low, high] = [q(start, symbol), q(start, symbol).plus(q(length, symbol))];
      const marks = ticks(low, high, { count });
      expect(marks[0].greaterOrEqualThan(low) && marks.at(-1).lowerOrEqualThan(high)).toBe(true);
      expect(new Set(marks.slice(1).map((mark, index) => String(mark.minus(marks[index])))).size).toBeLessThan(2);
      expect(marks.length).toBeGreaterThan(count / 2 - 1);
      expect(marks.length).toBeLessThan(2 * count + 2);
    }),
  );
});

test.each([
  [q(1, 'kg'), {}, 'not equivalent'],
  [q(1, 'm'), { unit: 'kg' }, 'not equivalent'],
  [q(new FloatNumber(Infinity), 'm'), {}, 'finite'],
  [q(new FloatNumber(NaN), 'm'), {}, 'finite'],
  [q(1, 'm'), { count: 1e9 }, 'from 1 to 1000'],
  [q(1, 'm'), { count: 0 }, 'from 1 to 1000'],
  [q(1, 'm'), { steps: 3 }, 'one of unit, count'],
])('up to %s with %o is refused', (high, options, words) => {
  expect(() => ticks(q(0, 'm'), high, options)).toThrow(words);
});
