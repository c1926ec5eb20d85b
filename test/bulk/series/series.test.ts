import * as units from 'exact-units';
import { series, seriesFromJSON } from 'exact-units/series';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { FloatNumber, UnitsError, quantity } = units;
const shown = (each) => `${[...each.values()]} ${each.unit}`;
const float = (x, unit) => quantity(new FloatNumber(x), unit);

test('a Float64Array is wrapped, and other lists are copied', () => {
  const doubles = Float64Array.of(1, 2, 3);
  const masses = series(doubles, 'kg');
  expect(masses.values()).toBe(doubles);
  expect(masses.values('kg')).not.toBe(doubles);
  expect([masses.length, masses.at(-1), masses.at(3), ...masses.slice(1, 2)]).toEqual([
    3,
    float(3, 'kg'),
    undefined,
    float(2, 'kg'),
  ]);
  for (const list of [[1, 2, 3], new Set([1, 2, 3]), Int8Array.of(1, 2, 3)]) expect(series(list, 'kg')).toEqual(masses);
});

test.each([
  [() => series([1.1, 2], 'in').to('cm'), '2.794,5.08 cm'],
  [() => series([1, 2], 'kg').plus(series([500, 250], 'g')), '1.5,2.25 kg'],
  [() => series([1, 2], 'kg').minus(quantity(500, 'g')), '0.5,1.5 kg'],
  [() => series([60, 120], 'km/h').multiplyBy(quantity(30, 'min')), '30,60 km'],
  [() => series([1, 2], 'm').divideBy(series([2, 0], 's')), '0.5,Infinity m/s'],
  [() => series([1, 2], 'm').multiplyBy(3).divideBy(2), '1.5,3 m'],
  [() => series([32, 212], 'degF').plus(quantity(10, 'deltaC')), '50,230 degF'],
  [() => series([32, 212], 'degF').minus(quantity(0, 'degC')), '0,180 deltaF'],
  [() => series([9, 18], 'deltaF').plus(quantity(20, 'degC')), '25,30 degC'],
])('%s', (make, text) => expect(shown(make())).toBe(text));

test('statistics agree with the exact ones', () => {
  const amount = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer().map((n) => n / 1024),
    fc.constantFrom(2 ** 45, -(2 ** 45)),
  );
  fc.assert(
    fc.property(fc.array(amount, { minLength: 2, maxLength: 80 }), fc.integer({ min: 0, max: 100 }), (amounts, p) => {
      const [column, items] = [series([NaN, ...amounts], 'm'), amounts.map((x) => quantity(x.toFixed(10), 'm'))];
      for (const [name, ...args] of [['sum'], ['mean'], ['min'], ['max'], ['standardDeviation'], ['percentile', p]]) {
        const [exact, rough] = [
          units[name](items, ...args).toNumber(),
          column[name](...args, { skipNaN: true }).toNumber(),
        ];
        const size = name === 'percentile' ? Math.max(...amounts.map(Math.abs)) : Math.abs(exact);
        expect(Math.abs(rough - exact), name).toBeLessThanOrEqual(size * 1e-14);
        expect(column[name](...args).toNumber()).toBeNaN();
      }
    }),
    { numRuns: 300 },
  );
});

test('each rank is found in sorted, constant and periodic data, which stays as it was', () => {
  for (const make of [(i) => i, (i) => -i, () => 7, (i) => i % 3]) {
    const amounts = Float64Array.from({ length: 10_001 }, (_, i) => make(i) + 0);
    const [before, sorted] = [amounts.slice(), amounts.slice().sort()];
    for (const p of [0, 1, 33, 50, 67, 100])
      expect(series(amounts, 'm').percentile(p).toNumber()).toBe(sorted[100 * p]);
    expect(amounts.every((x, i) => x === before[i])).toBe(true);
  }
});

test('the ends of the range of doubles', () => {
  expect(series(Array(10).fill(0.1), 'kg').sum().toNumber()).toBe(1);
  expect(series([1e308, 1e308], 'kg').mean().toNumber()).toBe(1e308);
  expect(series([1, Infinity], 'kg').sum().toNumber()).toBe(Infinity);
  for (const size of [2 ** 700, 2 ** -700])
    expect(series([-size, 0, size], 'm').standardDeviation().toNumber()).toBe(size);
  expect(series([-1e308, 1e308], 'm').percentile(50).toNumber()).toBe(0);
  expect([series([], 'm').sum(), series([18, 20, 22], 'degC').standardDeviation()]).toEqual([
    float(0, 'm'),
    float(2, 'deltaC'),
  ]);
});

test('it survives JSON', () => {
  const Cup = units.defineUnit('cup', quantity(200, 'mL'));
  const column = series([0.1, NaN, -Infinity], Cup);
  expect(seriesFromJSON(JSON.stringify(column))).toEqual(column);
  expect(shown(seriesFromJSON(column.toJSON(), { as: 'mL' }))).toBe('20,NaN,-Infinity mL');
});

test.each([
  [() => series([32], 'degF').sum(), 'point'],
  [() => series([32], 'degF').multiplyBy(2), 'point'],
  [() => series([32], 'degF').plus(series([32], 'degF')), 'point'],
  [() => series([32], 'degF').to('deltaC'), 'point'],
  [() => series([1], 'kg').plus(quantity(1, 'm')), 'not equivalent'],
  [() => series([1], 'kg').plus(series([1, 2], 'kg')), 'length'],
  [() => series([1], 'kg').plus(1), 'a Quantity'],
  [() => series([], 'kg').mean(), 'at least 1'],
  [() => series([1, NaN], 'kg').standardDeviation({ skipNaN: true }), 'at least 2'],
  [() => series([1], 'kg').percentile(101), 'from 0 to 100'],
  [() => series([1], 'kg').mean({ skipna: true }), 'skipNaN'],
  [() => series([1], 'kg').at(0.5), 'whole'],
  [() => series([1, null], 'kg'), 'a JavaScript number'],
  [() => series('12', 'kg'), 'a list'],
  [() => seriesFromJSON({ values: [null], unit: 'kg' }), 'Invalid value'],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(UnitsError);
  expect(attempt).toThrow(message);
});

test('the statistics of equal readings are that reading, and none lies outside the readings', () => {
  const reading = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  const short = fc.integer({ min: -9999, max: 9999 }).map((n) => n / 10);
  fc.assert(
    fc.property(fc.oneof(reading, short), fc.integer({ min: 2, max: 200 }), (x, count) => {
      const equal = series(Array(count).fill(x), 'kg');
      const found = [equal.mean(), equal.percentile(37), equal.standardDeviation()].map((q) => q.toNumber());
      expect(found).toEqual([x, x, 0]);
    }),
  );
  fc.assert(
    fc.property(fc.array(reading, { minLength: 1 }), fc.constantFrom(1, 50, 99.99999999999999), (values, p) => {
      const readings = series(values, 'kg');
      for (const each of [readings.mean(), readings.percentile(p)])
        expect(each.toNumber() >= Math.min(...values) && each.toNumber() <= Math.max(...values)).toBe(true);
    }),
  );
});
