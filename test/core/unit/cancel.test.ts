// Conversions that outgrow a double, against plain bigint fractions. Each pair is used often enough to get its `Canceller`.
import { RationalNumber, quantity, unit } from 'exact-units';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as naive from '../../support/naive.js';

const { termsOf } = naive;

/** Numerators that share no, low and high powers of the primes of the catalogue. */
const numerator = fc
  .tuple(
    fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(10n ** 17n), 10n ** 17n)),
    fc.constantFrom(
      1n,
      1n,
      1n,
      2n ** 7n,
      2n ** 23n,
      5n ** 3n,
      5n ** 10n,
      3n ** 5n,
      7n * 11n,
      127n ** 2n,
      6073n,
      28019n,
    ),
  )
  .map(([n, factor]) => (n > -100n && n < 100n ? n * factor : n - (n % factor)));

const amount = fc.oneof(
  fc.integer().map((n) => n / 100),
  fc.integer({ min: 1 }).map((n) => n / 7e6),
  fc.float({ min: 1, max: 999, noNaN: true }),
  fc.tuple(numerator, fc.constantFrom(1n, 381n, 10n ** 14n, 10n ** 22n)).map(([n, d]) => `${n}/${d}`),
);

/** Zero and one step of a unit, in kelvins or in base units. */
function lineOf(symbol) {
  const { factor, scale } = unit(symbol).spec;
  return [scale ? termsOf(scale.zero) : [0n, 1n], termsOf(factor)];
}

// prettier-ignore
test.each([
  ['psi', 'kPa'], ['kPa', 'psi'], ['Pa', 'inHg'], ['hp', 'W'], ['W', 'hp'], ['J', 'Btu'], ['kg', 'lb'], ['km', 'm'], ['m', 'km'], ['ft', 'in'],
  ['L', 'gal_imp'], ['J', 'eV'], ['kg', 'Da'], ['degC', 'degF'], ['degF', 'degC'], ['K', 'degF'], ['degF', 'K'], ['degC', 'K'],
])('from %s to %s, a result has its lowest terms, its one form and its nearest double', (from, to) => {
  const [[fromZero, fromStep], [toZero, toStep]] = [from, to].map(lineOf);
  const wrong = fc.sample(amount, 3000).filter((x) => {
    const base = naive.plus(naive.multiplyBy(termsOf(new RationalNumber(x)), fromStep), fromZero);
    const expected = new RationalNumber(...naive.divideBy(naive.minus(base, toZero), toStep));
    const { amount: result } = quantity(x, from).to(to);
    const doubles = [result.toNumber(), quantity(x, from).toNumber(to)];
    return !isDeepStrictEqual(result, expected) || doubles.some((double) => double !== expected.toNumber());
  });
  expect(wrong).toEqual([]);
});

test('an everyday pair gets a canceller once it has paid for one', () => {
  const { cancellers } = unit('hp').conversionFrom(unit('kW'));
  const kinds = () => [...cancellers.values()].map((value) => typeof value);
  quantity(1.25, 'kW').to('hp');
  expect(kinds()).toEqual(['number']);
  for (let count = 0; count < 99; count += 1) quantity(1.25, 'kW').to('hp');
  expect(kinds()).toEqual(['function']);
});
