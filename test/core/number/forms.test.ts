// The forms between a double and a bigint, against plain bigint fractions and against `String`.
import { RationalNumber, quantity, sum, unit } from 'exact-units';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const gcd = (a, b) => (b ? gcd(b, a % b) : a < 0n ? -a : a);
const lowest = (n, d) => [n / gcd(n, d), d / gcd(n, d)];
const termsOf = (x) => [x.numerator, x.denominator];

/** Whole numbers at each edge between two forms, and anywhere between. */
const term = fc.oneof(
  fc
    .tuple(fc.constantFrom(31n, 52n, 53n, 64n, 99n, 100n, 104n), fc.bigInt(-3n, 3n))
    .map(([bits, gap]) => (1n << bits) + gap),
  fc.tuple(fc.bigInt(1n, 1n << 110n), fc.bigInt(0n, 109n)).map(([n, shift]) => (n >> shift) + 1n),
  fc
    .tuple(fc.bigInt(0n, 40n), fc.bigInt(0n, 22n), fc.constantFrom(1n, 3n, 127n, 45359237n))
    .map(([a, b, c]) => 2n ** a * 5n ** b * c),
);
const rational = fc.tuple(term, term, fc.boolean()).map(([n, d, negative]) => new RationalNumber(negative ? -n : n, d));

const measured = fc.oneof(
  fc.tuple(fc.integer(), fc.integer({ min: 1 }), fc.integer({ min: -9, max: 9 })).map(([n, d, e]) => (n / d) * 10 ** e),
  fc.float({ min: -1e4, max: 1e4, noNaN: true }),
  fc
    .tuple(fc.integer({ min: -30, max: 30 }), fc.constantFrom(2, 10), fc.integer({ min: -2, max: 2 }))
    .map(([e, base, ulps]) => base ** e * (1 + ulps * 2 ** -53)),
);

const GROUPS = ['Pa psi inHg atm Torr', 'W hp Btu/h', 'J Btu lbf*ft kWh eV', 'kg lb oz', 'm ft mi', 'L gal floz_imp'];
const pair = fc
  .constantFrom(...GROUPS.map((group) => group.split(' ')))
  .chain((units) => fc.tuple(fc.constantFrom(...units), fc.constantFrom(...units)));

test('a double is read as its shortest spelling, in the form that the text gives', () => {
  fc.assert(
    fc.property(measured, (x) => void expect(new RationalNumber(x)).toStrictEqual(new RationalNumber(String(x)))),
    { numRuns: 10_000 },
  );
});

test('a conversion gives the product in lowest terms and in its one form', () => {
  const amount = fc.oneof(
    rational,
    measured,
    fc.integer().map((n) => n / 100),
  );
  fc.assert(
    fc.property(amount, pair, (x, [from, to]) => {
      const [[n, d], [a, b], [c, e]] = [new RationalNumber(x), unit(from).spec.factor, unit(to).spec.factor].map(
        termsOf,
      );
      const expected = lowest(n * a * e, d * b * c);
      const { amount: result } = quantity(x, from).to(to);
      expect(termsOf(result)).toEqual(expected);
      expect(result).toStrictEqual(new RationalNumber(...expected));
    }),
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

test('deep equality tells neighbours apart, and a deep copy has the same value', () => {
  fc.assert(
    fc.property(term, term, (n, d) => {
      const x = new RationalNumber(n, d);
      expect(x).not.toEqual(new RationalNumber(n + 1n, d));
      expect(x).not.toEqual(new RationalNumber(n, d + 1n));
      expect(x.multiplyBy(d).divideBy(d)).toStrictEqual(x);
      if (x.rest?.wide)
        expect(termsOf(Object.setPrototypeOf(structuredClone(x), RationalNumber.prototype))).toEqual(termsOf(x));
    }),
    { numRuns: 2000 },
  );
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
