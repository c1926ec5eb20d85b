import {
  FixedPointNumber,
  bestUnit,
  defineBaseUnit,
  defineUnit,
  formatQuantity,
  listUnits,
  parseQuantity,
  quantity,
  simplify,
  toBaseUnits,
} from 'exact-units';
import { ReactivePower, Torque } from 'exact-units/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const format = (amount, unit, options?) =>
  formatQuantity(quantity(amount, unit), options).replace(/[\u00a0\u202f]/g, ' ');
const long = { locale: 'en', unitDisplay: 'long' };

test.each([undefined, 'en-US', 'en-GB', 'en-AU', 'de'])(
  'every unit reads back in %s, in each display, and shows no identifier',
  (locale) => {
    for (const unitDisplay of ['short', 'narrow', 'long']) {
      for (const value of listUnits().flatMap((symbol) => [quantity(1, symbol), quantity(2.5, symbol)])) {
        const text = formatQuantity(value, { locale, unitDisplay });
        expect(text).not.toMatch(/_|delta/);
        expect(parseQuantity(text, { locale }).equals(value), text).toBe(true);
      }
    }
  },
);

test.each([
  [2, 'W', long, '2 watts'],
  [1, 'mg', long, '1 milligram'],
  [1, 'mg', { ...long, minimumFractionDigits: 1 }, '1.0 milligrams'],
  [2, 'kWh', long, '2 kilowatt hours'],
  [2, 'mmHg', { ...long, locale: 'en-GB' }, '2 millimetres of mercury'],
  [2, 'N*m', long, '2 newton meters'],
  [2, 'kg/m^3', long, '2 kilograms per cubic meter'],
  [7, 'L/(100*km)', long, '7 liters per 100 kilometers'],
  [2, 'pt_imp', long, '2 imperial pints'],
  [2, 'pt_imp', { ...long, locale: 'en-GB' }, '2 pints'],
  [2, 'cup', { ...long, locale: 'en-AU' }, '2 US cups'],
  [2, 'W', { ...long, locale: 'de' }, '2 W'],
  [2, 'gal_imp', {}, '2 imp gal'],
  [40, 'mpg_imp', { locale: 'en-GB' }, '40 mpg'],
  [5, 'deltaC', {}, '5 Δ°C'],
  [3.62, 'deg', { parts: ['deg', 'arcmin', 'arcsec'], unitDisplay: 'narrow' }, '3° 37′ 12″'],
  [37, 'arcmin', { unitDisplay: 'narrow' }, '37arcmin'],
  // Never 0, unless the caller asks for so few digits.
  ['0.00022046', 'lb', {}, '0.00022 lb'],
  ['0.0006', 'kg', {}, '0.001 kg'],
  ['0.00022', 'lb', { maximumFractionDigits: 2 }, '0 lb'],
  ['1/32', 'tsp', { fraction: 8 }, '0.0313 tsp'],
  [new FixedPointNumber('1e-25', { decimals: 25 }), 'm', {}, `0.${'0'.repeat(24)}1 m`],
  ['0.0001', 's', { parts: ['h', 'min', 's'] }, '0.0001 sec'],
  ['1/3', 'cup', { fraction: [2, 3, 4, 8] }, '1/3 cup'],
  ['0.37', 'cup', { fraction: [8, 3] }, '3/8 cup'],
  [3601, 's', { parts: ['h', 'min', 's'], omitZeroParts: true }, '1 hr 1 sec'],
  [1048571, 'B', { best: { system: 'binary' }, maximumFractionDigits: 2 }, '1 MiB'],
  [1048571, 'B', { best: { system: 'binary' } }, '1023.995 KiB'],
  [-999.9996, 'g', { best: true }, '-1 kg'],
  [150, 'cm', { best: { units: ['km', 'm'] } }, '1.5 m'],
  [180, 'deg', { parts: ['rad'], maximumFractionDigits: 20 }, '3.14159265358979323846 rad'],
  [`50.${'0'.repeat(40)}1`, 'm', { maximumFractionDigits: 0, roundingIncrement: 50, roundingMode: 'ceil' }, '100 m'],
  [
    10n ** 35n + 1n,
    'm',
    { maximumFractionDigits: 0, roundingIncrement: 50, roundingMode: 'ceil' },
    `${10n ** 35n + 50n} m`,
  ],
  [5, 'kg', { locale: 'en', minimumIntegerDigits: 4, useGrouping: true }, '0005 kg'],
])('%s %s with %j', (amount, unit, options, text) => expect(format(amount, unit, options)).toBe(text));

test.each([
  { decimals: 2 },
  { rounding: 'floor' },
  { maximumFractionDigit: 2 },
  { best: { sytem: 'us' } },
  { best: true, parts: ['m'] },
  { fraction: [] },
  { maxParts: 0 },
  { maxParts: 1.5 },
])('%j is refused', (options) => expect(() => format(1, 'm', options)).toThrow(/^Invalid/));

test('digits are those of Intl, wherever it has them all', () => {
  const digits = fc.oneof(
    fc.record({ maximumFractionDigits: fc.nat(4) }),
    fc.record({ maximumSignificantDigits: fc.integer({ min: 1, max: 5 }) }),
    fc.nat(3).chain((places) =>
      fc.record({
        minimumFractionDigits: fc.constant(places),
        maximumFractionDigits: fc.constant(places),
        roundingIncrement: fc.constantFrom(2, 5, 25, 50),
      }),
    ),
  );
  const more = fc.record({
    notation: fc.constantFrom('standard', 'scientific', 'engineering', 'compact'),
    roundingMode: fc.constantFrom('halfEven', 'ceil', 'trunc'),
  });
  fc.assert(
    fc.property(fc.integer({ min: 1 }), fc.nat(8), digits, more, (n, places, some, others) => {
      // ICU steps a second time where a mantissa reaches 10.
      const options = { ...some, ...others, ...(some.roundingIncrement && { notation: 'standard' }) };
      const text = `${n}e-${places}`;
      expect(format(text, 'Pa', { locale: 'en', ...options })).toBe(
        `${new Intl.NumberFormat('en', options).format(text)} Pa`,
      );
    }),
  );
});

test('options that change between calls are read again', () => {
  const options = { parts: ['ft', 'in'], best: undefined };
  expect(format(1, 'yd', options)).toBe('3 ft 0 in');
  options.parts.pop();
  expect(format(1, 'yd', options)).toBe('3 ft');
  const best = { units: ['m'] };
  expect(format(1, 'km', { best })).toBe('1000 m');
  best.units[0] = 'km';
  expect(format(1, 'km', { best })).toBe('1 km');
  expect([quantity(1, 'kg'), quantity(2, 'm')].map(formatQuantity)).toEqual(['1 kg', '2 m']);
});

const times = (a, b) => parseQuantity(a).multiplyBy(parseQuantity(b));

test.each([
  [times('10 A', '11 V'), '110 W'],
  [times('2 kW', '3 h'), '6 kWh'],
  [times('6 kWh', '0.5 /h'), '3 kW'],
  [times('60 mph', '30 min'), '30 mi'],
  [times('2 kW', '1 min'), '120 kJ'],
  [times('2 kg', '3 m/s^2'), '6 N'],
  [times('2 lbf', '1 /in^2'), '2 psi'],
  ...['5 N*m', '5 ft*lbf', '5 J/kg', '5 km/h', '5 m/s', '5 kg/m^3', '5 L/(100*km)', '5000 m'].map((text) => [
    parseQuantity(text),
    text,
  ]),
  [defineUnit('crate', quantity(1, 'kg')).multiplyBy('m/s^2').amount(1), '1 crate*m/s^2'],
])('simplify %s', (value, text) => expect(String(simplify(value))).toBe(text));

test('base units, and a best unit among the caller’s', () => {
  expect(
    ['1 lbf', '1 kWh', '0 °C', '2 dozen', '1 KiB'].map((text) => String(toBaseUnits(parseQuantity(text)))),
  ).toEqual(['4.4482216152605 kg*m/s^2', '3600000 kg*m^2/s^2', '273.15 K', '24 each', '8192 bit']);
  expect([1500, 0.5, 0.001].map((n) => String(bestUnit(quantity(n, 'm'), { units: ['cm', 'm'] })))).toEqual([
    '1500 m',
    '50 cm',
    '0.1 cm',
  ]);
  expect(() => bestUnit(quantity(1, 'm'), { units: ['kg'] })).toThrow('not equivalent');
});

test('a long amount next to a tie rounds by its digits, not by its double', () => {
  const gap = fc.constantFrom('1e-30', '-1e-30', '1e-15', '-1e-15', '1/3000');
  fc.assert(
    fc.property(
      fc.integer({ min: 2000 }),
      gap,
      fc.constantFrom('halfEven', 'floor', 'ceil'),
      (n, near, roundingMode) => {
        const value = quantity(n, 'Pa').divideBy(2000).plus(quantity(near, 'Pa'));
        const options = { roundingMode, minimumFractionDigits: 3, maximumFractionDigits: 3 };
        expect(formatQuantity(value, options)).toBe(`${value.toFixed(3, { rounding: roundingMode })} Pa`);
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  [266700, { maxParts: 2 }, '3 days 2 hr'],
  [268500, { maxParts: 2 }, '3 days 3 hr'],
  [-268500, { maxParts: 2, roundingMode: 'trunc' }, '-3 days 2 hr'],
  [3725, { maxParts: 2 }, '1 hr 2 min'],
  [604200, { maxParts: 2 }, '1 wk 0 days'],
  [604200, { maxParts: 2, omitZeroParts: true }, '1 wk'],
  [259500, { maxParts: 2 }, '3 days 0 hr'],
  [5340, { maxParts: 1 }, '1 hr'],
  [5340, { maxParts: 1, maximumFractionDigits: 1 }, '1.5 hr'],
  [86370, { maxParts: 1 }, '1 day'],
  [266700, { maxParts: 9 }, '3 days 2 hr 5 min'],
  [0, { maxParts: 1 }, '0 min'],
  [6, { maxParts: 2 }, '0.1 min'],
])('%d s with %j', (seconds, options, text) =>
  expect(format(seconds, 's', { parts: ['wk', 'd', 'h', 'min'], ...options })).toBe(text),
);

const KITCHEN = { best: { units: ['tsp', 'tbsp', quantity('1/4', 'cup')] }, fraction: [2, 3, 4] };

test.each([
  [quantity(8, 'tbsp'), KITCHEN, '1/2 cup'],
  [quantity(2, 'tbsp'), KITCHEN, '2 tbsp'],
  [quantity(3.99, 'tbsp'), KITCHEN, '1/4 cup'],
  [quantity(9999.9996, 'W'), { best: { units: ['W', quantity(10, 'kW')] } }, '10 kW'],
  [Torque.of(5, 'J'), { best: true }, '5 N·m'],
  [ReactivePower.of(999.9996, 'kW'), { best: true }, '1 Mvar'],
  [quantity(15, 'ft*lbf'), { best: { system: 'metric' } }, '20.337 N·m'],
  [quantity(15, 'ft*lbf'), { best: { units: ['J'] } }, '20.337 J'],
  [quantity(6, 'L/(100*km)'), { best: { system: 'us' } }, '6 L/(100·km)'],
])('the best unit for %s with %j', (value, options, text) => expect(formatQuantity(value, options)).toBe(text));

test.each([
  ['90 mL/min/1.73m²', {}, '90 mL/(min·1.73 m²)'],
  ['90 mL/min/1.73m²', { locale: 'de' }, '90 mL/(min·1,73 m²)'],
  ['5 mg/2.5 mL', {}, '5 mg/(2.5 mL)'],
  ['5 mg/0.5 mL', {}, '5 mg/(0.5 mL)'],
  ['5 mg/1.125 mL', { locale: 'de' }, '5 mg/(1,125 mL)'],
  ['90 mL/min/1.73m²', long, '90 milliliters per minute per 1.73 square meters'],
  ['5 kg*1000/h', {}, '5 kg·1000/h'],
  ['5 mg*3/(7*mL)', {}, '5 mg·3/(7·mL)'],
])('the factor of %s is shown as it was written', (typed, options, text) => {
  expect(formatQuantity(parseQuantity(typed), options)).toBe(text);
  expect(parseQuantity(text, { locale: options.locale }).equals(parseQuantity(typed))).toBe(true);
});

const Loaf = defineBaseUnit('lf', { name: 'loaf', plural: 'loaves' });
const Flop = defineBaseUnit('FLOP', { name: 'flop', prefixes: true });

test.each([
  [Loaf.amount(1), long, '1 loaf'],
  [Loaf.amount(2), long, '2 loaves'],
  [Loaf.amount(2), {}, '2 lf'],
  [defineBaseUnit('lf').amount(2), long, '2 lf'],
  [Loaf.amount(2), { ...long, locale: 'de' }, '2 loaves'],
  [Loaf.divideBy('h').amount(2), long, '2 loaves per hour'],
  [Loaf.divideBy('h').amount(2), { ...long, locale: 'de' }, '2 lf/h'],
  [quantity(2, 'kg').divideBy(Loaf.amount(1)), long, '2 kilograms per loaf'],
  [Flop.amount(3000), { best: true }, '3 kFLOP'],
  [Flop.amount(3e-6), { ...long, best: true }, '3 microflops'],
  [Flop.amount(999999.9999), { ...long, best: true }, '1 megaflop'],
  [defineUnit('plt', quantity(750, 'kg'), { name: 'euro pallet' }).amount(2), long, '2 euro pallets'],
])('the own unit of %s with %j', (value, options, text) => {
  expect(formatQuantity(value, options)).toBe(text);
  const read = parseQuantity(text, { locale: options.locale, units: [value.unit] });
  expect(read.toNumber(value.unit) / value.toNumber()).toBeCloseTo(1);
});
