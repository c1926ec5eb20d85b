import {
  FixedPointNumber,
  FloatNumber,
  InvalidArgumentError,
  LimitExceededError,
  NonEquivalentUnitsComparisonError,
  RationalNumber,
  defineBaseUnit,
  quantity,
} from 'exact-units';
import { fromFhirQuantity, fromUcum, toFhirQuantity } from 'exact-units/ucum';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const system = 'http://unitsofmeasure.org';

describe('fromFhirQuantity', () => {
  test('reads the code and not the display text', () => {
    expect(fromFhirQuantity({ value: 95.1, unit: 'lbs', system, code: 'mg/dL' })).toEqual(quantity('95.1', 'mg/dL'));
  });

  test('converts with as, or refuses', () => {
    expect(String(fromFhirQuantity({ value: 150, system, code: '[lb_av]' }, { as: 'kg' }))).toBe('68.0388555 kg');
    expect(String(fromFhirQuantity({ value: 98.6, system, code: '[degF]' }, { as: 'degC' }))).toBe('37 degC');
    expect(() => fromFhirQuantity({ value: 1, system, code: 'L' }, { as: 'kg' })).toThrow(
      NonEquivalentUnitsComparisonError,
    );
  });

  test.each([
    ['0.123456789012345678', '0.123456789012345678'],
    ['-1.50E+2', '-150'],
    [0, '0'],
    [10n ** 18n + 1n, '1000000000000000001'],
    [new RationalNumber('0.25'), '0.25'],
  ])('keeps every digit of %s', (value, text) => {
    expect(String(fromFhirQuantity({ value, system, code: 'g' }))).toBe(`${text} g`);
  });

  test.each(['<', '<=', '>=', '>', 'ad', '', '~'])('never drops the comparator %j', (comparator) => {
    const data = { value: 5, comparator, system, code: 'mg/L' };
    expect(() => fromFhirQuantity(data)).toThrow(
      expect.objectContaining({ argument: 'comparator', value: comparator }),
    );
  });

  test.each([
    ['_comparator', { _comparator: { extension: [] } }],
    ['system', { system: undefined }],
    ['system', { system: 'http://snomed.info/sct' }],
    ['code', { code: undefined, unit: 'g' }],
    ...[undefined, null, NaN, Infinity, '', '1/3', '1,5', '<5', ' 5', true, {}].map((value) => ['value', { value }]),
  ])('refuses a bad %s %#', (argument, change) => {
    expect(() => fromFhirQuantity({ value: 1, system, code: 'g', ...change })).toThrow(
      expect.objectContaining({ name: 'InvalidArgumentError', argument }),
    );
  });

  test('checks its arguments and the limits', () => {
    expect(() => fromFhirQuantity(null)).toThrow(InvalidArgumentError);
    expect(() => fromFhirQuantity({ value: 1, system, code: 'g' }, 'kg')).toThrow(InvalidArgumentError);
    for (const value of ['1e1001', '1e-1001', '1'.repeat(1001)]) {
      expect(() => fromFhirQuantity({ value, system, code: 'g' })).toThrow(LimitExceededError);
    }
  });
});

describe('toFhirQuantity', () => {
  test.each([
    [quantity(72.5, 'kg'), {}, { value: 72.5, unit: 'kg', code: 'kg' }],
    [quantity(37, 'degC'), {}, { value: 37, unit: 'degC', code: 'Cel' }],
    [fromUcum('U/L').amount(40), {}, { value: 40, unit: 'U/L', code: 'U/L' }],
    [quantity(5, 'mg/L'), { comparator: '<' }, { value: 5, comparator: '<', unit: 'mg/L', code: 'mg/L' }],
    [quantity(1.2, 'Hz'), { code: '{beats}/min' }, { value: 72, unit: '{beats}/min', code: '{beats}/min' }],
    [quantity(70, 'kg'), { code: '[lb_av]', decimals: 1 }, { value: 154.3, unit: 'lb', code: '[lb_av]' }],
    [quantity('1/3', 'g'), { decimals: 2, rounding: 'ceil' }, { value: 0.34, unit: 'g', code: 'g' }],
    [quantity(new FloatNumber(0.1 + 0.2), 'g'), {}, { value: 0.30000000000000004, unit: 'g', code: 'g' }],
  ])('writes %s', (given, options, expected) => {
    expect(toFhirQuantity(given, options)).toStrictEqual({ ...expected, system });
  });

  test.each(['1/3', '0.123456789012345678', '9007199254740993', '1e400', '1e-400'])(
    'does not round %s unasked',
    (amount) => {
      expect(() => toFhirQuantity(quantity(amount, 'g'))).toThrow(/Invalid value.*pass decimals/);
    },
  );

  test('text keeps long decimals and trailing zeros', () => {
    const text = (amount, options) => toFhirQuantity(quantity(amount, 'g'), { text: true, ...options }).value;
    expect(text('0.123456789012345678')).toBe('0.123456789012345678');
    expect(text(new FixedPointNumber('1.5', { decimals: 3 }))).toBe('1.500');
    expect(text('1.499', { decimals: 2 })).toBe('1.50');
    expect(text(1234, { decimals: -2 })).toBe('1200');
    expect(() => text('1/3')).toThrow(InvalidArgumentError);
  });

  test.each([
    [5, {}],
    [quantity(new FloatNumber(NaN), 'g'), {}],
    [defineBaseUnit('seat').amount(1), {}],
    ...[null, { comparator: '=' }, { decimals: 1.5 }, { rounding: 'up' }, { text: 1 }, { code: 5 }].map((options) => [
      quantity(1, 'g'),
      options,
    ]),
  ])('refuses bad arguments %#', (given, options) => {
    expect(() => toFhirQuantity(given, options)).toThrow(InvalidArgumentError);
  });

  test('what arrives as JSON leaves as the same JSON', () => {
    const code = fc.constantFrom(
      'mg/dL',
      'mm[Hg]',
      'Cel',
      '10*9/L',
      'm[IU]/L',
      '/min',
      '[pH]',
      'meq/L',
      '%',
      '[lb_av]',
    );
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), code, (value, code) => {
        const data = JSON.parse(JSON.stringify({ value, system, code }));
        expect(toFhirQuantity(fromFhirQuantity(data))).toMatchObject(data);
      }),
    );
  });
});

test('fixed places are kept, however many units were made in between', () => {
  const level = quantity(new FixedPointNumber(5, { decimals: 2 }), 'mg/dL');
  for (let count = 2; count < 4200; count += 1) quantity(1, `${count}*m`);
  expect(toFhirQuantity(level, { code: 'mg/dL{cold}', text: true }).value).toBe('5.00');
});
