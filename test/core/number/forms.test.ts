// The edges of the short form, against plain bigint fractions and against `String`.
import { RationalNumber, quantity, sum } from 'exact-units';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { termsOf } from '../../support/naive.js';

/** Whole numbers at each edge between two forms, and anywhere between. */
const term = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(1n << 31n, 1n << 49n, 1n << 52n, 1n << 53n, 10n ** 15n, 10n ** 17n, 10n ** 22n, 1n << 64n),
      fc.bigInt(-3n, 3n),
    )
    .map(([edge, gap]) => edge + gap),
  fc.bigInt(1n << 48n, 10n ** 17n),
  fc.tuple(fc.bigInt(1n, 1n << 110n), fc.bigInt(0n, 109n)).map(([n, shift]) => (n >> shift) + 1n),
  fc
    .tuple(fc.bigInt(0n, 24n), fc.bigInt(0n, 24n), fc.constantFrom(1n, 3n, 127n, 45359237n))
    .map(([a, b, c]) => 2n ** a * 5n ** b * c),
);
const rational = fc.tuple(term, term, fc.boolean()).map(([n, d, negative]) => new RationalNumber(negative ? -n : n, d));

const measured = fc.oneof(
  fc
    .tuple(fc.integer(), fc.integer({ min: 1 }), fc.integer({ min: -9, max: 17 }))
    .map(([n, d, e]) => (n / d) * 10 ** e),
  fc.float({ min: -1e4, max: 1e4, noNaN: true }),
  fc
    .tuple(fc.integer({ min: -30, max: 57 }), fc.constantFrom(2, 10), fc.integer({ min: -2, max: 2 }))
    .map(([e, base, ulps]) => base ** e * (1 + ulps * 2 ** -53)),
);

test('a double is read as its shortest spelling, in the form that the text gives', () => {
  fc.assert(
    fc.property(measured, (x) => void expect(new RationalNumber(x)).toStrictEqual(new RationalNumber(String(x)))),
    { numRuns: 10_000 },
  );
});

test('the nearest double is that of a long division', () => {
  fc.assert(
    fc.property(rational, (x) => {
      const [n, d] = termsOf(x);
      expect(x.toNumber()).toBe(Number(`${(n * 10n ** 200n) / d}${(n * 10n ** 200n) % d ? 1 : 0}e-201`));
    }),
    { numRuns: 3000 },
  );
  // Halfway between two doubles, and to either side of that.
  const tie = 2n ** 90n + 2n ** 37n;
  expect([-1n, 0n, 1n].map((gap) => new RationalNumber(tie + gap).toNumber())).toEqual([
    2 ** 90,
    2 ** 90,
    2 ** 90 + 2 ** 38,
  ]);
});

test('deep equality tells neighbours apart, and finds a value however it was made', () => {
  fc.assert(
    fc.property(term, term, (n, d) => {
      const x = new RationalNumber(n, d);
      expect(x).not.toEqual(new RationalNumber(n + 1n, d));
      expect(x).not.toEqual(new RationalNumber(n, d + 1n));
      expect(x.multiplyBy(d).divideBy(d)).toStrictEqual(x);
      expect(new RationalNumber(n).divideBy(d)).toStrictEqual(x);
    }),
    { numRuns: 2000 },
  );
});

/** The convergents of `n / d`. No fraction of shorter terms is nearer to it than one of these. */
function convergents([n, d]) {
  const found = [];
  for (let [p, q, r, s] = [1n, 0n, 0n, 1n]; d; [n, d] = [d, n % d]) {
    [p, q, r, s] = [(n / d) * p + r, (n / d) * q + s, p, q];
    found.push(new RationalNumber(p, q));
  }
  return found;
}

test('a value differs from each of the fractions nearest to it', () => {
  fc.assert(
    fc.property(fc.oneof(rational, measured), (given) => {
      const x = new RationalNumber(given).abs();
      expect(convergents(termsOf(x)).filter((y) => isDeepStrictEqual(x, y))).toHaveLength(1);
    }),
    { numRuns: 1500 },
  );
});

test('a deep copy and an instance of a subclass have the same value', () => {
  class Own extends RationalNumber {}
  fc.assert(
    fc.property(fc.oneof(rational, measured), (given) => {
      const x = new RationalNumber(given);
      for (const copy of [Object.setPrototypeOf(structuredClone(x), RationalNumber.prototype), new Own(x)])
        expect([termsOf(copy), copy.plus(1), copy.toNumber()]).toStrictEqual([termsOf(x), x.plus(1), x.toNumber()]);
    }),
    { numRuns: 1500 },
  );
});

test('zero has one form, whatever sign or denominator it came with', () => {
  const third = new RationalNumber(-1, 3);
  for (const zero of [third.multiplyBy(0), third.minus(third), third.round(), new RationalNumber(-0)])
    expect(zero).toStrictEqual(new RationalNumber('0'));
});

test('a decimal is written without the zeros of its unreduced terms', () => {
  const texts = [quantity(1.5, 'm'), quantity(2.5, 'm').multiplyBy(0.4), quantity(1e-7, 'm').multiplyBy(100)];
  expect(texts.map(String)).toEqual(['1.5 m', '1 m', '0.00001 m']);
  expect(String(quantity('0.10000000000000001', 'm'))).toBe('0.10000000000000001 m');
});

test('sum gives what a loop of plus does', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(measured, measured, rational), { minLength: 1, maxLength: 40 }), (amounts) => {
      const items = [...amounts, ...amounts].map((x) => quantity(x, 'kg'));
      expect(sum(items)).toStrictEqual(items.reduce((a, b) => a.plus(b)));
    }),
    { numRuns: 200 },
  );
});

test('a sum past the digit limit points to a series', () => {
  const long = (last) => quantity(new RationalNumber(1n, 10n ** 60_000n + last), 'm');
  expect(() => sum([long(1n), long(3n)])).toThrow('exact-units/series');
});
