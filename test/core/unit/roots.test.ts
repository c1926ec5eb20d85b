import {
  FloatNumber,
  Quantity,
  defineUnit,
  formatQuantity,
  parseQuantity,
  quantity,
  quantityFromJSON,
  sum,
  unit,
} from 'exact-units';
import { toCldr } from 'exact-units/cldr';
import { Decimal } from 'exact-units/decimal';
import { toUcum } from 'exact-units/ucum';
import { toUnece } from 'exact-units/unece';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PRECISE = { precision: 60 };
const fraction = fc.constantFrom('1/2', '-1/2', '3/2', '1/3', '-2/3', '5/4', '7/6', '1/12');
const raised = (x, exponent) =>
  new Decimal(x, PRECISE).pow(new Decimal(quantity(exponent, '1').amount, PRECISE), PRECISE);

test.each([
  [() => quantity(8, 'm').pow('2/3'), '4 m^(2/3)'],
  [() => quantity(-8, 'm').pow('1/3'), '-2 m^(1/3)'],
  [() => quantity(9, 'm^2').pow('1/2'), '3 m'],
  [() => quantity(4, 'ha').pow('1/2').to('m'), '200 m'],
  [() => quantity(1, 'km*m').pow('-1/2'), '31.622776601683793 1/km'],
  [() => quantity(1, 'm^(1/3)').pow(3), '1 m'],
  [() => quantity(3, 'hm^(1/2)').to('m^(1/2)'), '30 m^(1/2)'],
  [() => quantity(2, 'V/Hz^(1/2)').multiplyBy(quantity(3, 'Hz^(1/2)')), '6 V'],
  [() => quantity(new FloatNumber(-4), 'm').pow('1/2'), 'NaN m^(1/2)'],
  [() => unit('(kg^(1/6)*kg^(1/3))^2/s^(-1/2)').dimension, 'mass*time^(1/2)'],
  [() => unit('m^1/2').dimension, 'length'],
  [() => new Quantity(1, 'm^(1/2)').unit.dimension, '"m^(1/2)"'],
])('%s', (make, text) => expect(String(make())).toBe(text));

test.each(['m^(2/4)', 'm^(1/5)', 'm^(17/2)', 'm^(2)', 'm^(4/2)', 'm^(1/0)', 'm^0.5', '(m^(1/12))^(1/2)', 'm^(01/2)'])(
  '%s is refused',
  (text) => expect(() => unit(text)).toThrow(/exponent/),
);

test('what has no such root is refused', () => {
  expect(() => quantity(4, 'm').sqrt()).toThrow('square root');
  expect(() => quantity(-4, 'm').pow('1/2')).toThrow('zero or more');
  expect(() => quantity(4, 'degC').pow('1/2')).toThrow('point');
  for (const exponent of [0.2, 0.6666666667, '0.667', '1/5'])
    expect(() => quantity(4, 'm').pow(exponent)).toThrow('exponent');
  for (const write of [toUcum, toCldr, toUnece]) expect(() => write('nV/Hz^(1/2)')).toThrow('Hz^(1/2)');
});

test('a power is the nearest float', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1 }), fraction, (n, exponent) => {
      expect(quantity(`${n}e-3`, 'm').pow(exponent).amount.toNumber()).toBe(raised(`${n}e-3`, exponent).toNumber());
    }),
  );
});

test('a conversion is the nearest float, with π under the root too', () => {
  const degree = new Decimal(1).atan(PRECISE).divideBy(45, PRECISE);
  const pair = fc.constantFrom(
    ['in', 'm', '0.0254'],
    ['h', 's', 3600],
    ['lb', 'g', '453.59237'],
    ['deg', 'rad', degree],
  );
  fc.assert(
    fc.property(fc.integer(), pair, fraction, (n, [from, to, size], exponent) => {
      const [value, target] = [quantity(n / 100, `${from}^(${exponent})`), `${to}^(${exponent})`];
      const expected =
        raised(size, exponent)
          .multiplyBy(n / 100, PRECISE)
          .toNumber() + 0;
      expect([value.to(target).toNumber(), value.toNumber(target)]).toEqual([expected, expected]);
    }),
  );
});

test('sums and comparisons across an irrational size are exact', () => {
  const [a, b] = [quantity(1, 'km^(1/2)'), quantity(1, 'm^(1/2)')];
  expect(sum([b, a, a.negate()]).toNumber()).toBe(1);
  expect(a.comparedTo(b.multiplyBy('31.622776601683793319988935444327185337195'))).toBe(1);
  expect(a.comparedTo(b.multiplyBy('31.622776601683793319988935444327185337196'))).toBe(-1);
});

test.each(['nV/√Hz', 'nV/Hz^½', 'nV/Hz^(1/2)', 'nV Hz^-0.5', 'nV·Hz^(-1/2)', 'nV/sqrt(Hz)', 'nV per √Hz'])(
  '10 %s is read',
  (text) => expect(parseQuantity(`10 ${text}`)).toEqual(quantity(10, 'nV/Hz^(1/2)')),
);

test.each([
  ['nV/Hz^(1/2)', '10 nV/√Hz'],
  ['MPa*m^(1/2)', '10 MPa·√m'],
  ['s/m^(1/3)', '10 s/m^(1/3)'],
  ['deg/h^(1/2)', '10 deg/√h'],
])('%s is written, stored and read back', (symbol, text) => {
  const value = quantity(10, symbol);
  expect(formatQuantity(value)).toBe(text);
  for (const each of [text, String(value), formatQuantity(value, { unitDisplay: 'long' })])
    expect(parseQuantity(each)).toEqual(value);
  expect(quantityFromJSON(JSON.stringify(value))).toEqual(value);
});

test('a unit of one’s own may have a root in its size', () => {
  const own = defineUnit('K', quantity(2, 'ksi*in^(1/2)'));
  expect(String(own.amount(3).to('ksi*in^(1/2)'))).toBe('6 ksi*in^(1/2)');
  expect(quantityFromJSON(JSON.stringify(own.amount(3)))).toEqual(own.amount(3));
  expect(parseQuantity('50 MPa√m')).toEqual(quantity(50, 'MPa*m^(1/2)'));
});

test('an exponent may be the double nearest to a number of twelfths', () => {
  for (let twelfths = -95; twelfths <= 95; twelfths += 1) {
    const exact = quantity(4096, 'ft').pow(`${twelfths}/12`);
    expect(quantity(4096, 'ft').pow(twelfths / 12)).toEqual(exact);
    expect(exact.amount).toEqual(quantity(2, '1').pow(twelfths).amount);
  }
});

test('a pure number takes any exponent, in any of its units', () => {
  for (const pure of [quantity(2, '1'), quantity(200, '%'), quantity(2000, 'g/kg')]) {
    expect(String(pure.pow(120))).toBe(`${2n ** 120n}`);
    expect(String(pure.pow(-101).reciprocal())).toBe(`${2n ** 101n}`);
    expect(pure.pow(0.8).toNumber()).toBe(2 ** 0.8);
    expect(pure.pow(10.5).toNumber()).toBe(2 ** 10.5);
  }
  expect(String(quantity(10000, 'm^2/ha').pow(60))).toBe('1');
  expect(String(quantity(800, '%').pow(2 / 3))).toBe('4');
  expect(() => quantity(-2, '1').pow(0.8)).toThrow('a whole number');
  expect(() => quantity(0, '1').pow(-0.8)).toThrow('by zero');
  expect(() => quantity(2, '1').pow(1e9)).toThrow('limit');
  expect(() => quantity(2, 'm').pow(120)).toThrow('limit of 99');
});
