// With no locale the writer has its own digits and names, which must be those of Intl in English.
import { FloatNumber, formatQuantity, formatQuantityToParts, quantity } from 'exact-units';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { INTL_QUOTIENTS, INTL_UNITS } from '../../../src/catalogue/intl.js';
import { cutIntlToHermes } from '../../consumers/support/hermes-intl.js';
import { englishSuffix } from '../../../src/text/write/english.js';

afterEach(() => vi.unstubAllGlobals());

test('digits and their parts', () => {
  const options = fc.record(
    {
      minimumIntegerDigits: fc.integer({ min: 1, max: 5 }),
      minimumFractionDigits: fc.nat(2),
      maximumFractionDigits: fc.integer({ min: 2, max: 6 }),
      minimumSignificantDigits: fc.integer({ min: 1, max: 3 }),
      maximumSignificantDigits: fc.integer({ min: 3, max: 8 }),
      roundingMode: fc.constantFrom('ceil', 'floor', 'expand', 'trunc', 'halfEven', 'halfCeil', 'halfTrunc'),
      roundingPriority: fc.constantFrom('auto', 'morePrecision', 'lessPrecision'),
      trailingZeroDisplay: fc.constant('stripIfInteger'),
      signDisplay: fc.constantFrom('auto', 'always', 'exceptZero', 'negative', 'never'),
    },
    { requiredKeys: [] },
  );
  const amount = fc.oneof(
    fc.tuple(fc.integer(), fc.integer({ min: -14, max: 4 })).map(([n, power]) => `${n}e${power}`),
    fc.constantFrom(0, 1, -1, '9.9999999', '-0.9999999', ...[NaN, Infinity, -Infinity].map((x) => new FloatNumber(x))),
  );
  fc.assert(
    fc.property(amount, options, (n, given) => {
      expect(formatQuantityToParts(quantity(n, 'd'), given)).toEqual(
        formatQuantityToParts(quantity(n, 'd'), { ...given, locale: 'en', useGrouping: false }),
      );
    }),
    { numRuns: 1000 },
  );
});

// CLDR renames a unit now and then, and text with no locale does not follow.
test.runIf(process.versions.cldr?.startsWith('48'))('names', () => {
  const simple = Object.keys(INTL_UNITS);
  const quotients = simple.flatMap((id) => [`${id}-per-hour`, `kilogram-per-${id}`]);
  for (const unit of [...simple, ...Object.keys(INTL_QUOTIENTS), ...quotients]) {
    for (const unitDisplay of ['short', 'narrow', 'long']) {
      const intl = new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay });
      expect([1, 2].map((n) => n + englishSuffix(unit, unitDisplay, n > 1))).toEqual([1, 2].map(intl.format));
    }
  }
});

test.each([
  ['1234.56789', 'kg', {}, '1234.568 kg'],
  ['0.00001234', 'h', { unitDisplay: 'long' }, '0.0000123 hours'],
  [2, 'N*m', { unitDisplay: 'long' }, '2 newton meters'],
  [5400, 's', { parts: ['h', 'min'], unitDisplay: 'narrow' }, '1h 30m'],
  [1.75, 'cup', { fraction: 4 }, '1 3/4 cup'],
  [1536, 'B', { best: { system: 'binary' }, minimumFractionDigits: 2 }, '1.50 KiB'],
])('with no Intl, %s %s with %j', (amount, unit, options, text) => {
  vi.stubGlobal('Intl', undefined);
  expect(formatQuantity(quantity(amount, unit), options)).toBe(text);
});

test.each([undefined, 'en', 'de'])('in %s, what is cut to zero has no sign', (locale) => {
  for (const amount of ['-0.99999999999999999', '-0.4', '-1e-400', new FloatNumber(-0)]) {
    for (const unit of ['kg', 'W']) {
      const options = { locale, maximumFractionDigits: 0, roundingMode: 'trunc' };
      expect(formatQuantity(quantity(amount, unit), options).replace(/\s/, ' ')).toBe(`0 ${unit}`);
    }
  }
});

test('where Intl is missing or old, a text is right or says what is missing', () => {
  const write = (amount, options) => () => formatQuantity(quantity(amount, 'Wb'), options);
  const full = Intl;
  vi.stubGlobal('Intl', undefined);
  expect(write(1, { notation: 'engineering' })).toThrow('needs Intl.NumberFormat');
  vi.stubGlobal('Intl', full);
  cutIntlToHermes('iOS');
  expect(write(1, { numberingSystem: 'thai' })).toThrow('needs formatToParts');
  vi.stubGlobal('Intl', full);
  cutIntlToHermes('Android');
  const options = { useGrouping: 'always', maximumFractionDigits: 1 };
  expect(write('1234.59', { ...options, roundingMode: 'floor' })()).toBe('1,234.5 Wb');
  expect(write('0.04999999999999999999', options)()).toBe('0 Wb');
  expect(write('10000000000000000.5', options)).toThrow('needs exact decimals');
  expect(write(1, { ...options, trailingZeroDisplay: 'stripIfInteger' })).toThrow('needs trailingZeroDisplay');
});
