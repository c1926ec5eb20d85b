import { FixedPointNumber, LimitExceededError, Quantity, RationalNumber, quantity, unit } from 'exact-units';
import { expect, test } from 'vitest';

const nested = (depth) => `${'('.repeat(depth)}m${')'.repeat(depth)}`;

test.each([
  ['long unit text', () => unit(`m${'*1'.repeat(500)}`), 1000],
  ['a long unit name', () => new Quantity(1, 'x'.repeat(1e6)), 1000],
  ['deep parentheses', () => unit(nested(17)), 16],
  ['a written exponent', () => unit('m^100'), 99],
  ['a negative exponent', () => unit('m^-999999999999999999999999'), 99],
  ['nested exponents', () => unit('(m^10)^10'), 99],
  ['the exponent of a dimension', () => unit('L^34'), 99],
  ['the exponent of a product', () => quantity(1, 'm^99').multiplyBy(quantity(1, 'm')), 99],
  ['the power of a quantity', () => quantity(2, 'm').pow(1e9), 99],
  ['a power', () => new RationalNumber(10).pow(1e9), 100000],
  ['a power just past the limit', () => new RationalNumber(10).pow(-100001), 100000],
  ['a decimal exponent', () => new RationalNumber('1e999999999'), 100000],
  ['a negative decimal exponent', () => new RationalNumber(`1e-${'9'.repeat(400)}`), 100000],
  ['a long number', () => new RationalNumber('1'.repeat(1e7)), 100000],
  ['a long bigint', () => new RationalNumber(1n << 10_000_000n, 3n), 100000],
  ['rounding places', () => new RationalNumber(1, 3).round(1e9), 100000],
  ['fixed places', () => new FixedPointNumber(1, { decimals: 1e9 }), 100000],
])('refuses %s', (_, attempt, limit) => {
  expect(attempt).toThrow(LimitExceededError);
  expect(attempt).toThrow(expect.objectContaining({ limit }));
});

test('accepts what is just within each limit', () => {
  expect(unit(`km${'*1'.repeat(499)}`).symbol).toBe('km');
  expect(unit(nested(16)).symbol).toBe('m');
  expect(unit('m^-99').dimension).toBe('1/length^99');
  expect(new RationalNumber(10).pow(99999).numerator).toBe(10n ** 99999n);
  expect(String(new RationalNumber(-1).pow(10n ** 30n + 1n))).toBe('-1');
});

test('a message does not spell out a huge argument', () => {
  expect(() => unit(1n << 30_000_000n)).toThrow('got a bigint of over 300 digits');
});

test('a loop whose denominators grow stops, and points to FloatNumber', () => {
  expect(() => {
    for (let x = new RationalNumber(0.3); ;) x = x.multiplyBy(x.negate().plus(1)).multiplyBy(3.7);
  }).toThrow(/FloatNumber.*round/);
});

test('a value that forges a tag is described, and no raw error escapes', () => {
  expect(() => quantity({ '~kind': 'x', toString: 1 }, 'kg')).toThrow('got an object');
});

test('a high power of π under a root converts in both directions', () => {
  expect(quantity(1, 'rad^(95/12)').toNumber('rev^(95/12)') * (2 * Math.PI) ** (95 / 12)).toBeCloseTo(1, 13);
  expect(quantity(1, 'rev^99').toNumber('rad^99') / (2 * Math.PI) ** 99).toBeCloseTo(1, 13);
});
