import {
  FixedPointNumber,
  FloatNumber,
  Quantity,
  RationalNumber,
  defineBaseUnit,
  defineUnit,
  formatQuantity,
  isUnit,
  listUnits,
  parseQuantity,
  quantity,
  quantityFromJSON,
  tryParseQuantity,
  unit,
} from 'exact-units';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { INTL_UNITS } from '../../../src/catalogue/intl.js';
import { listSymbols } from '../../../src/core/unit/listing.js';

const PREFIXES = 'da h k M G T P E Z Y R Q d c m u n p f a z y r q Ki Mi Gi Ti Pi Ei Zi Yi'.split(' ');
const SYMBOLS = [...new Set(listSymbols().flatMap((symbol) => [symbol, ...PREFIXES.map((p) => p + symbol)]))].filter(
  (symbol) => isUnit(symbol),
);

const rationals = fc
  .tuple(fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }), fc.integer({ min: 1, max: 999 }))
  .map(([n, d]) => new RationalNumber(n, d));
const amounts = fc.oneof(
  rationals,
  fc.integer().map((n) => new RationalNumber(n, 1000)),
  fc
    .tuple(rationals, fc.nat(6), fc.constantFrom('halfExpand', 'floor'))
    .map(([x, decimals, rounding]) => new FixedPointNumber(x, { decimals, rounding })),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => new FloatNumber(x + 0)),
);

const OWN = [
  defineUnit('pallet', quantity(750, 'kg')),
  defineUnit('big bag', quantity(1, 't')),
  defineUnit('no. 10 can', quantity(3, 'L')),
  defineUnit('x2', quantity(2, 'm')),
  ...['seat', '$', 'per', 'e3', 'µ-unit', '個', '__proto__'].map(defineBaseUnit),
  ...['a/b', '2x4', 'f(x)', 'points'].map((name) => new Quantity(1, name).unit),
  new Quantity(1, { name: 'token' }).unit,
];

const productsOf = (units) =>
  fc
    .array(fc.tuple(units, fc.constantFrom(1, 1, -1, -1, 2, -2, 3)), { minLength: 1, maxLength: 4 })
    .map((factors) => factors.map(([factor, n]) => unit(factor).pow(n)).reduce((a, b) => a.multiplyBy(b)));

function expectStored(value, units?) {
  expect(quantityFromJSON(JSON.parse(JSON.stringify(value)), { units })).toEqual(value);
  const read = parseQuantity(String(value), { units, prefer: value.unit.symbol.match(/\b(ML|pt)\b/g) ?? [] });
  expect([read.unit, read.amount.toRationalNumber()]).toEqual([value.unit, value.amount.toRationalNumber()]);
}

test('JSON and toString: every symbol of the catalogue, with every prefix', () => {
  expect(SYMBOLS.length).toBeGreaterThan(1200);
  const sample = fc.sample(amounts, SYMBOLS.length);
  SYMBOLS.forEach((symbol, index) => expectStored(quantity(sample[index], symbol)));
});

test('only ML and pt need settling', () => {
  expect(SYMBOLS.filter((symbol) => tryParseQuantity(`2 ${symbol}`).value?.unit.symbol !== symbol).sort()).toEqual([
    'ML',
    'pt',
  ]);
});

test('JSON and toString: products of units', () => {
  const units = productsOf(
    fc.oneof(fc.constantFrom(...listUnits()), fc.constantFrom('100', '3', 'm', 'degC', 'T', 'C', 'H')),
  );
  fc.assert(
    fc.property(amounts, units, (amount, product) => expectStored(product.amount(amount))),
    { numRuns: 600 },
  );
});

test('JSON and toString: own units, alone and in products', () => {
  for (const own of OWN) expectStored(own.amount(5), [own]);
  const units = productsOf(fc.constantFrom(...OWN, 'kg', 'h'));
  fc.assert(
    fc.property(amounts, units, (amount, product) => expectStored(product.amount(amount), [product])),
    { numRuns: 400 },
  );
});

function expectWritten(value, options) {
  const text = formatQuantity(value, options);
  const read = tryParseQuantity(text, { locale: options.locale, units: [value.unit] });
  expect(read.value?.equals(value), `${value} as ${text}: ${read.value ?? read.error.message}`).toBe(true);
}

test('formatQuantity: every symbol of the catalogue, and own units', () => {
  for (const symbol of SYMBOLS) expectWritten(quantity('-1500.5', symbol), {});
  for (const symbol of listUnits()) expectWritten(quantity(1500, symbol), { locale: 'en-GB', unitDisplay: 'narrow' });
  for (const own of OWN) for (const unitDisplay of ['short', 'narrow']) expectWritten(own.amount(5), { unitDisplay });
});

const LOCALES =
  'en-US en-GB en-IN de de-CH fr es pt-PT it nl sv nb da pl ru tr el ar-EG he fa ur hi bn th ja zh ko sw zh-u-nu-hanidec ff-Adlm';
const WRITTEN = [
  ...Object.values(INTL_UNITS),
  'km/h',
  'mph',
  'mpg',
  'g/L',
  't',
  'pt',
  'ML',
  'kWh',
  'm/s^2',
  '1/s',
  '1',
];

test.each(LOCALES.split(' '))('formatQuantity in %s, in each display', (locale) => {
  const decimals = fc.oneof(
    fc.constantFrom(1, 2, -1, -2, 0, 1.5, 1500),
    fc.integer().map((n) => n / 1000),
  );
  for (const unitDisplay of ['short', 'narrow', 'long']) {
    const sample = fc.sample(decimals, { numRuns: WRITTEN.length, seed: locale.charCodeAt(1) + unitDisplay.length });
    WRITTEN.forEach((symbol, index) => expectWritten(quantity(sample[index], symbol), { locale, unitDisplay }));
    for (const [amount, symbol, options] of [
      ['-62.5', 'in', { parts: ['ft', 'in'], fraction: 16 }],
      [7261, 's', { parts: ['h', 'min', 's'] }],
      // Narrow names clash here: Turkish writes hours as s, and English minutes as months.
      [51, 'h', { parts: ['d', 'h'] }],
      [525965, 'min', { parts: ['yr', 'min'] }],
      ['-0.75', 'cup', { fraction: 4 }],
      [1200000, 'kg', { notation: 'compact' }],
      [1200, '1', { notation: 'compact' }],
      ['-0.00125', 'm', { notation: 'scientific' }],
    ]) {
      expectWritten(quantity(amount, symbol), { locale, unitDisplay, ...options });
    }
  }
});

test.each([undefined, 'en-GB', 'de'])('formatQuantity in %s: seeded products of everyday units', (locale) => {
  const units = 'm km cm ft in kg g lb s h min d A K degC mol N lbf J W kW V Pa L mL gal cup t Hz rad % mph ppm'.split(
    ' ',
  );
  fc.assert(
    fc.property(
      productsOf(fc.constantFrom(...units)),
      fc.constantFrom('short', 'narrow', 'long'),
      (product, unitDisplay) => expectWritten(product.amount(5), { locale, unitDisplay }),
    ),
    { numRuns: 600 },
  );
});
