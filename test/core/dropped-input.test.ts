// Nothing that a caller passes is changed or dropped without a word.
import {
  FixedPointNumber,
  FloatNumber,
  InvalidArgumentError,
  RationalNumber,
  bestUnit,
  formatQuantity,
  parseQuantity,
  quantity,
  quantitySchema,
  unit,
} from 'exact-units';
import { encode } from 'exact-units/bits';
import { preferredUnit } from 'exact-units/cldr';
import { Decimal } from 'exact-units/decimal';
import { parseFraction, toRepeatingDecimal } from 'exact-units/fraction';
import { toBase, toBigInt } from 'exact-units/integer';
import { fromFhirQuantity, isValidUcum, fromUcum, toFhirQuantity } from 'exact-units/ucum';
import { expect, test } from 'vitest';

const kilo = quantity(1, 'kg');
const fhir = { value: 5, system: 'http://unitsofmeasure.org', code: 'g' };

test.each([
  () => new FixedPointNumber(1, { roundingMode: 'floor' }),
  () => new FixedPointNumber(1, { precision: 3 }),
  () => new FixedPointNumber(1, { decimal: 3 }),
  () => kilo.toFixedPointNumber({ decimal_places: 3 }),
  () => parseQuantity('1 kg', { lcoale: 'de' }),
  () => parseQuantity('1 kg', { language: 'de' }),
  () => bestUnit(kilo, { System: 'us' }),
  () => preferredUnit(kilo, { useage: 'person' }),
  () => toRepeatingDecimal('1/7', { digits: 2 }),
  () => toFhirQuantity(kilo, { comparitor: '<' }),
  () => toFhirQuantity(kilo, { roundingMode: 'floor' }),
  () => fromFhirQuantity({ ...fhir, comparitor: '<' }),
  () => fromFhirQuantity(fhir, { to: 'kg' }),
  () => new Decimal(1).toLocaleString('en', { rounding: 'floor' }),
  () => toBase(2 ** 64, 16),
  () => toBigInt(2 ** 149),
  () => encode([{ name: 'a', bits: 64 }], { a: 2 ** 63 }),
  () => encode([{ name: 'a', bits: 64, step: 2 }], { a: 2 ** 63 }),
])('%s is refused', (attempt) => expect(attempt).toThrow(InvalidArgumentError));

test('options that show no mistake pass, and so does a function given to map', () => {
  expect(String(new FixedPointNumber(1, { decimals: 1, id: 7, label: 'x' }))).toBe('1.0');
  expect(String(parseQuantity('1 kg', { name: 'weight', scale: 2, prefix: '' }))).toBe('1 kg');
  expect([1, '1/2'].map(parseFraction).join()).toBe('1,1/2');
  expect(Array.from(['1', '2', '3'], parseFraction).join()).toBe('1,2,3');
  const two = new RationalNumber(2);
  expect([1, 2, 4].map(two.divideBy, two).join()).toBe('2,1,1/2');
  expect([1, 2].map(kilo.divideBy, kilo).join()).toBe('1 kg,0.5 kg');
  expect([toBigInt(1e23), toBigInt(2 ** 53 + 2)]).toEqual([10n ** 23n, 2n ** 53n + 2n]);
});

test('a function given to Array.from ignores the index', () => {
  expect(Array.from([1, 2n, '1/2'], parseFraction).join()).toBe('1,2,1/2');
  for (const one of [new RationalNumber(1), new FloatNumber(1), new FixedPointNumber(1, { decimals: 0 })]) {
    for (const method of ['plus', 'minus', 'multiplyBy', 'divideBy']) {
      expect(Array.from([1, 2], one[method].bind(one))).toEqual([one[method](1), one[method](2)]);
    }
    const value = quantity(one, 'kg');
    expect(Array.from([2, 3], value.multiplyBy.bind(value)).join()).toBe('2 kg,3 kg');
  }
});

test('a second number is not written to as a remainder', () => {
  const four = new RationalNumber(4);
  expect(String(new FixedPointNumber(1).divideBy(3, four))).toBe('0.33');
  expect(four).toEqual(new RationalNumber(4));
});

// Each row: a call, a key like one of its options, a value that the option takes, and values that it does not.
test.each([
  [(o) => formatQuantity(kilo, o), 'mode', 'halfEven', ['dark', 1]],
  [(o) => formatQuantity(kilo, o), 'width', 'long', [100, '50%']],
  [(o) => formatQuantity(kilo, o), 'display', 'narrow', ['flex', true]],
  [(o) => formatQuantity(kilo, o), 'ports', ['kg', 'g'], [80]],
  [(o) => formatQuantity(kilo, o), 'precision', 3, ['high', 0.01]],
  [(o) => formatQuantity(kilo, o), 'language', 'de', ['python', 'c++', 7]],
  [(o) => formatQuantity(kilo, o), 'rotation', 'compact', [90]],
  [(o) => parseQuantity('1 kg', o), 'local', 'fr', [true, null]],
  [(o) => parseQuantity('1 kg', o), 'preferredUnits', ['g'], ['en', ['red'], []]],
  [(o) => parseQuantity('1 kg', o), 'customUnits', [unit('g')], [true, 'metric', {}]],
  [(o) => parseQuantity('1 kg', o), 'defaultUnit', 'kg', ['metric', 1]],
  [(o) => quantitySchema('kg', o).parse('1 kg'), 'Min', kilo, [1]],
  [(o) => bestUnit(kilo, o), 'kind', 'us', ['mass']],
  [(o) => preferredUnit(kilo, o), 'context', 'person-height', ['checkout', {}]],
  [(o) => new FixedPointNumber(1, o), 'scale', 4, [1.5, 'linear', -1]],
  [(o) => new FixedPointNumber(1, o), 'round', 'floor', [true]],
  [(o) => new Decimal(1).toLocaleString('en', o), 'mode', 'floor', ['production']],
  [(o) => toRepeatingDecimal('1/7', o), 'digits', 9, ['0123']],
  [(o) => toFhirQuantity(kilo, o), 'operator', '<', ['Ada']],
  [(o) => fromFhirQuantity(fhir, o), 'to', 'kg', ['ward 3']],
])('%s takes %s for a mistake only with a value that the option takes', (call, key, valid, foreign) => {
  expect(() => call({ [key]: valid })).toThrow(`Invalid option: got "${key}"`);
  for (const value of foreign) expect(call({ [key]: value })).toEqual(call({}));
});

test('the limits are those of the manual', () => {
  const third = new RationalNumber(1, 3).round(100000);
  expect(third.toFixed(100000)).toBe(`0.${'3'.repeat(100000)}`);
});

test.each([
  ['<', 0.1],
  ['<=', 0.1],
  ['>', 0],
  ['>=', 0],
])('a FHIR bound %s is rounded outwards', (comparator, value) => {
  for (const amount of ['0.04', '0.06']) {
    expect(toFhirQuantity(quantity(amount, 'mg/L'), { decimals: 1, comparator }).value).toBe(value);
  }
});

test('a FHIR unit that cancels is shown by its code', () => {
  expect(toFhirQuantity(quantity(45, '%'), { code: 'L/L' })).toMatchObject({ value: 0.45, unit: 'L/L' });
});

test('a special unit of UCUM is valid alone, with a prefix or with a factor', () => {
  expect(
    ['Cel', 'mCel', 'Cel/10', '10*3.Cel', '(Cel){a}', 'dB[SPL]', '[iU]/L'].filter((code) => !isValidUcum(code)),
  ).toEqual([]);
  expect(['Cel2', '/Cel', 'Cel/h', 'm/(s.[degF])', 'dB/m', '[pH]-1', 'Cel/Cel', '2+10'].filter(isValidUcum)).toEqual(
    [],
  );
  expect([fromUcum('Cel/h'), fromUcum('2+10').amount(1).to('1')].map(String)).toEqual(['degC/h', '1024']);
});

test('Decimal rounds to an increment from all its digits', () => {
  const options = { maximumFractionDigits: 0, roundingIncrement: 50, roundingMode: 'ceil', useGrouping: false };
  expect(new Decimal(`50.${'0'.repeat(40)}1`).toLocaleString('en', options)).toBe('100');
  expect(new Decimal(10n ** 35n + 1n).toLocaleString('en', options)).toBe(`${10n ** 35n + 50n}`);
});
