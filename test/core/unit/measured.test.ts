import { converter, quantity, unit } from 'exact-units';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertDouble } from '../../../src/core/unit/conversion.js';

const value = fc.oneof(
  fc.double(),
  fc.float(),
  fc
    .tuple(fc.integer(), fc.integer({ min: 1 }), fc.integer({ min: -30, max: 30 }))
    .map(([n, d, e]) => (n / d) * 10 ** e),
  fc.tuple(fc.integer(), fc.integer({ min: -40, max: 30 })).map(([n, e]) => Number(`${n}e${e}`)),
  fc
    .tuple(fc.integer({ min: -70, max: 90 }), fc.constantFrom(2, 10), fc.integer({ min: -3, max: 3 }))
    .map(([e, base, ulps]) => base ** e * (1 + ulps * 2 ** -53)),
  fc
    .tuple(fc.constantFrom(32, -273.15, -160 / 9, 459.67), fc.integer({ min: -9, max: 9 }))
    .map(([x, ulps]) => x * (1 + ulps * 2 ** -52)),
);

// prettier-ignore
test.each([
  ['degC', 'degF'], ['degF', 'degC'], ['K', 'degF'], ['degC', 'K'], ['psi', 'kPa'], ['lb', 'kg'], ['rad', 'deg'], ['m', 'km'], ['m', 'm'], ['qm^6', 'Qm^6'],
])('from %s to %s, an array converts as each of its values does', (from, to) => {
  const input = Float64Array.from(fc.sample(value, 4000));
  const conversion = unit(to).conversionFrom(unit(from));
  const convert = converter(from, to);
  const output = convert.array(input);
  const differs = (x, index) => !Object.is(output[index], convertDouble(x, conversion)) || !Object.is(output[index], convert(x));
  expect(Array.from(input).filter(differs)).toEqual([]);
});

test('with an offset, a long amount counts as its spelling', () => {
  const x = -17.77777777777778;
  expect(converter('degC', 'degF').array([x])[0]).toBe(quantity(String(x), 'degC').toNumber('degF'));
  expect(converter('degC', 'degF')(x)).toBe(-4e-15);
});

test('runs of two places and of more may alternate, in place', () => {
  const input = Float64Array.from({ length: 2000 }, (_, index) => (index % 300 ? index / 100 : index / 7));
  const expected = input.map((x) => quantity(x, 'degF').toNumber('degC'));
  expect(converter('degF', 'degC').array(input, input)).toEqual(expected);
});
