// Data from outside says how much of what, and nothing more.
import {
  FixedPointNumber,
  InvalidArgumentError,
  LimitExceededError,
  Quantity,
  defineBaseUnit,
  defineUnit,
  quantity,
  quantityFromJSON,
  quantitySchema,
  unit,
} from 'exact-units';
import { expect, test } from 'vitest';

const system = 'http://unitsofmeasure.org';

test.each([{ decimals: 0, rounding: 'floor' }, { decimals: 0 }, { float: true }])('a schema drops %j', (fields) => {
  const data = { amount: '4', unit: 'kg', ...fields };
  for (const input of [data, JSON.stringify(data)]) {
    expect(quantitySchema('kg')['~standard'].validate(input).value).toEqual(quantity(4, 'kg'));
  }
});

test('a schema leaves a quantity of the program its own amount', () => {
  const own = quantity(new FixedPointNumber(4), 'kg');
  expect(quantitySchema('kg')['~standard'].validate(own).value).toEqual(own);
});

test.each([
  { value: 5, comparator: '<', unit: 'mg/L' },
  { value: 5, _comparator: {}, unit: 'mg/L' },
  { value: 36.5, unit: 'C', system, code: 'Cel' },
  { value: 1, unit: 'g', system: 'urn:iso:std:iso:11073:10101', code: '263872' },
])('%j is FHIR, and is refused', (data) => {
  expect(() => quantityFromJSON(data)).toThrow('fromFhirQuantity');
  expect(quantitySchema(data.unit)['~standard'].validate(data).issues).toHaveLength(1);
});

test('foreign fields beside what we stored are ignored', () => {
  const foreign = { kind: 'fuel', origin: 'MSL', system, code: 'A1', comparator: '<', sizes: 3, units: 'x' };
  expect(quantityFromJSON({ amount: '5', unit: 'kg', ...foreign })).toEqual(quantity(5, 'kg'));
  expect(quantityFromJSON({ value: 5, unit: 'kg', system: 'metric', code: 'A1' })).toEqual(quantity(5, 'kg'));
});

test('a structured clone is named as the cause', () => {
  expect(() => quantityFromJSON(structuredClone(quantity(1.5, 'kg')))).toThrow('toJSON');
});

const Cup = defineUnit('cup', quantity(200, 'mL'));

test.each(
  [
    Cup,
    Cup.divideBy('h'),
    unit('g').divideBy(Cup).pow(2),
    Cup.divideBy('cup'),
    unit('cup').divideBy(Cup),
    defineUnit('mil', quantity('1/6400', 'rev')),
    defineUnit('deg', quantity(2, 'deltaC')),
    defineUnit('pt', quantity(1, '%')),
    defineBaseUnit('bar'),
    defineUnit('chain', defineBaseUnit('mass').amount(3).divideBy(new Quantity(1, 'a/b')).divideBy(quantity(1, 's^2'))),
  ].map((own) => [own.symbol, own]),
)('an own %s opens with its size', (_, own) => {
  const stored = JSON.stringify(own.amount(3));
  expect(quantityFromJSON(stored)).toEqual(own.amount(3));
  expect(quantityFromJSON(stored, { units: [defineUnit('cup', quantity(1, 'L'))] })).toEqual(own.amount(3));
});

test.each(
  [5, [5], [{ symbol: 'cup', size: '0', dimension: 'mass' }], [{ symbol: 'cup', size: '1', dimension: 'mass*' }]].map(
    (x) => [x],
  ),
)('the unitSizes %j are refused', (unitSizes) =>
  expect(() => quantityFromJSON({ amount: '1', unit: 'cup', unitSizes })).toThrow(InvalidArgumentError),
);

const sized = (unit, ...sizes) => ({
  amount: '1',
  unit,
  unitSizes: sizes.map(([symbol, fields]) => ({ symbol, size: '2/3', dimension: '1', ...fields })),
});

test.each([{ root: 97 }, { root: 5 }, { root: 0 }, { root: 1.5 }, { root: 1n }, { root: '2' }, { difference: 'no' }])(
  'toJSON never writes %o, so it is refused',
  (fields) => expect(() => quantityFromJSON(sized('cup', ['cup', fields]))).toThrow(InvalidArgumentError),
);

test.each([
  sized('cup*m', ['cup', { root: 64, pi: 1 }], ['m', { root: 81, pi: 1 }]),
  sized('cup^(1/12)', ['cup', { root: 96 }]),
  sized('cup*m^99', ['cup', { root: 12 }], ['m', { pi: 99 }]),
  sized('cup^99', ['cup', { size: '97'.repeat(200) }]),
])('sizes that multiply into long work are refused: $unit', (data) =>
  expect(() => quantityFromJSON(data)).toThrow(LimitExceededError),
);

test('every root that toJSON writes opens, to any power that a unit takes', () => {
  for (const inner of ['1/2', '1/3', '1/4', '1/6', '5/12']) {
    const own = defineUnit('cup', unit('%').pow(inner).multiplyBy('deg').divideBy('rad').amount(3));
    const nested = defineUnit('pt', own.pow('1/4').amount(2));
    for (const each of [own, nested, own.pow('1/12'), own.pow(99), nested.divideBy(own).multiplyBy('km')])
      expect(quantityFromJSON(JSON.stringify(each.amount(3)))).toEqual(each.amount(3));
  }
});
