import { FloatNumber, UnitsError, parseQuantity, quantity } from 'exact-units';
import {
  amplitudeRatio,
  dB,
  fromPH,
  level,
  levelFromJSON,
  nepers,
  parseLevel,
  powerRatio,
  powerSum,
  toLevel,
  toNepers,
  toPH,
} from 'exact-units/levels';
import DecimalJs from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const Precise = DecimalJs.clone({ precision: 80 });
const tenTo = (x, over) => new Precise(10).pow(new Precise(x).div(over));

test.each([
  [() => level(20, 'dBm').to('W'), '0.1 W'],
  [() => level('1/3', 'dBm').to('dBW'), '-89/3 dBW'],
  [() => level(0, 'dBV').to('dBuV'), '120 dBuV'],
  [() => level(120, 'dBSPL').to('Pa'), '20 Pa'],
  [() => level(-170, 'dBm/Hz').to('W/MHz'), '0.00000000000001 W/MHz'],
  [() => level(0.1, 'dBm').plus(dB.amount(0.2)), '0.3 dBm'],
  [() => level(-67, 'dBm').minus(level(-100, 'dBW')), '3 dB'],
  [() => level(3, 'dBm').minus(parseQuantity('5 dB', { units: [dB] })), '-2 dBm'],
  [() => toLevel(quantity(2, 'Pa'), 'dBSPL'), '100 dBSPL'],
  [() => powerSum(Array(10).fill(level(3.3, 'dBm'))), '13.3 dBm'],
  [() => powerSum([level(3.3, 'dBm')]), '3.3 dBm'],
  [() => fromPH(7).to('nmol/L'), '100 nmol/L'],
])('%s is exact', (make, text) => {
  expect(String(make())).toBe(text);
  expect(make().amount['~kind']).toBe('rational');
});

test('any other result is the nearest float', () => {
  fc.assert(
    fc.property(fc.integer({ min: -20_000, max: 20_000 }), fc.integer({ min: 1 }), (hundredths, n) => {
      const [x, size] = [hundredths / 100, new Precise(n).div(1000)];
      const pairs = [
        [level(x, 'dBm').to('W').toNumber(), tenTo(x, 10).div(1000)],
        [level(x, 'dBu').to('mV').toNumber(), tenTo(x, 20).times(new Precise(0.6).sqrt()).times(1000)],
        [level(x, 'dBu').toNumber('dBV'), new Precise(0.6).log().times(10).plus(x)],
        [toLevel(quantity(size, 'Pa'), 'dBSPL').toNumber('dBSPL'), size.div('2e-5').log().times(20)],
        [
          powerSum([level(x, 'dBm'), level(-29, 'dBW')]).toNumber('dBm'),
          tenTo(x, 10).plus(tenTo(1, 10)).log().times(10),
        ],
        [powerRatio(dB.amount(x)), tenTo(x, 10)],
        [amplitudeRatio(dB.amount(x)), tenTo(x, 20)],
        [toNepers(dB.amount(x)), new Precise(10).ln().times(x).div(20)],
        [nepers(x).toNumber(), new Precise(x).times(20).div(new Precise(10).ln())],
        [fromPH(x).toNumber(), tenTo(-x, 1)],
        [toPH(quantity(size, 'mmol/L')), size.div(1000).log().neg()],
      ];
      expect(pairs.map(([ours]) => ours + 0)).toEqual(pairs.map(([, precise]) => precise.toNumber() + 0));
    }),
    { numRuns: 60 },
  );
  expect(level(new FloatNumber(20), 'dBm').to('mW').amount).toEqual(new FloatNumber(100));
  expect([1e300, -1e300].map((x) => level(x, 'dBW').to('W').toNumber())).toEqual([Infinity, 0]);
});

test('levels compare across scales', () => {
  expect([29, 30, 31].map((x) => level(x, 'dBm').comparedTo(level(0, 'dBW')))).toEqual([-1, 0, 1]);
  expect(level(0, 'dBu').comparedTo(level(0, 'dBV'))).toBe(-1);
});

test.each([
  [() => level(1, 'dBm').plus(level(1, 'dBm')), 'powerSum'],
  [() => level(1, 'dBm').plus(quantity(1, 'mW')), 'not equivalent'],
  [() => level(1, 'dBm').plus(3), 'a quantity in dB'],
  [() => level(1, 'dBm').minus(level(1, 'dBV')), 'not equivalent'],
  [() => level(1, 'dBm').to('dBV'), 'not equivalent'],
  [() => level(1, 'dBm').to('V'), 'not equivalent'],
  [() => level(1, 'dBm').toNumber(), 'Invalid scale'],
  [() => level(1, 'dBA'), 'The scales are'],
  [() => level(new FloatNumber(NaN), 'dBm'), 'finite'],
  [() => toLevel(quantity(0, 'W'), 'dBm'), 'above zero'],
  [() => toLevel(quantity(-1, 'V'), 'dBV'), 'above zero'],
  [() => toLevel(quantity(1, 'V'), 'dBm'), 'not equivalent'],
  [() => powerSum([]), 'at least one'],
  [() => powerSum([level(1, 'dBm'), dB.amount(1)]), 'a level'],
  [() => powerRatio(level(1, 'dBm')), 'Invalid gain'],
  [() => toPH(quantity(1, 'g/L')), 'not equivalent'],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(UnitsError);
  expect(attempt).toThrow(message);
});

// prettier-ignore
test.each(Object.entries({
  '-67 dBm': '-67 dBm', '−67.5dbm': '-67.5 dBm', '+4 dBu': '4 dBu', '94 dB SPL': '94 dBSPL', '94 dB(SPL)': '94 dBSPL', '60 dBµV': '60 dBuV',
  '-174 dBm/Hz': '-174 dBm/Hz', '3 dB(W)': '3 dBW',
}))('%s is read, stored and restored', (text, expected) => {
  expect(String(parseLevel(text))).toBe(expected);
  expect(levelFromJSON(JSON.stringify(parseLevel(text)))).toEqual(parseLevel(expected));
});

test.each(['3 dB', '80 dBA', '80 dB(A)', '0 dBv', '5 mW', 'dBm', '5 kg dBm', '1-2 dBm', '5 dBm extra'])(
  '%s is no level',
  (text) => expect(() => parseLevel(text)).toThrow(UnitsError),
);

test('a megawatt is not read as a milliwatt', () => {
  for (const text of ['0 dB(MW)', '0 dBMW', '0 dB(MW/Hz)']) expect(() => parseLevel(text)).toThrow('Unknown unit');
  for (const text of ['0 dB(mW)', '0 dbmw', '0 DBM']) expect(String(parseLevel(text))).toBe('0 dBm');
});
