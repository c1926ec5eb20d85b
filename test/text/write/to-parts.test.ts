import {
  FloatNumber,
  defineBaseUnit,
  formatQuantity,
  formatQuantityToParts,
  formatUnit,
  listUnits,
  quantity,
} from 'exact-units';
import { Torque } from 'exact-units/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pieces = (value, options?) => formatQuantityToParts(value, options).map(({ type, value }) => `${type}:${value}`);

test.each([
  [quantity(-1.5, 'uA'), {}, 'minusSign:-|integer:1|decimal:.|fraction:5|literal: |unit:µA'],
  [quantity(20, 'degC'), {}, 'integer:20|unit:°C'],
  [quantity(2, '1'), {}, 'integer:2'],
  [quantity(new FloatNumber(-Infinity), 'm'), {}, 'minusSign:-|infinity:∞|literal: |unit:m'],
  [quantity(2, 'gal_imp'), {}, 'integer:2|literal: |unit:imp gal'],
  [quantity(1200, 'W'), { notation: 'compact' }, 'integer:1|decimal:.|fraction:2|compact:K|literal: |unit:W'],
  [
    quantity(13.5, 'in'),
    { parts: ['ft', 'in'], fraction: 2 },
    'integer:1|literal: |unit:ft|literal: |integer:1|literal: |numerator:1|literal:/|denominator:2|literal: |unit:in',
  ],
  [quantity(2, 'h'), { locale: 'ar', unitDisplay: 'long' }, 'unit:ساعتان'],
])('the parts of %s with %j', (value, options, expected) => expect(pieces(value, options).join('|')).toBe(expected));

test.each(['en', 'de', 'fr', 'ja', 'sw', 'ru'])('in %s they are those of Intl', (locale) => {
  const intl = new Intl.NumberFormat(locale, { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' });
  expect(formatQuantityToParts(quantity(-1234.5, 'km/h'), { locale, unitDisplay: 'long' })).toEqual(
    intl.formatToParts(-1234.5),
  );
});

test('joined, they are the text of formatQuantity', () => {
  const options = fc.record(
    {
      locale: fc.constantFrom('en', 'fr', 'ar-EG', 'he', 'fa', 'ja', 'sw', 'tr'),
      unitDisplay: fc.constantFrom('short', 'narrow', 'long'),
      notation: fc.constantFrom('compact', 'scientific'),
      signDisplay: fc.constant('always'),
    },
    { requiredKeys: [] },
  );
  const shape = fc.constantFrom(
    ['in', { parts: ['ft', 'in'] }],
    ['g', { best: true }],
    ['cup', { fraction: 8 }],
    ['%'],
    ['W'],
  );
  const amount = fc.oneof(
    fc.constantFrom(0, 1, 2, -1),
    fc.integer().map((n) => n / 1000),
  );
  fc.assert(
    fc.property(amount, shape, options, (n, [unit, some], more) => {
      const parts = formatQuantityToParts(quantity(n, unit), { ...some, ...more });
      expect(parts.map(({ value }) => value).join('')).toBe(formatQuantity(quantity(n, unit), { ...some, ...more }));
      expect(parts.some(({ type }) => type === 'unit')).toBe(true);
    }),
  );
});

const long = { unitDisplay: 'long' };

test.each([
  ['uA', {}, 'µA'],
  ['degC', {}, '°C'],
  ['W/(m*K)', {}, 'W/(m·K)'],
  ['1', {}, ''],
  ['gal', { locale: 'en-GB' }, 'US gal'],
  ['ft', long, 'foot'],
  ['ft', { ...long, count: 1.5 }, 'feet'],
  ['km', { ...long, locale: 'de' }, 'Kilometer'],
  ['km', { ...long, locale: 'ru' }, 'километр'],
  ['km', { ...long, locale: 'ru', count: 5 }, 'километров'],
  ['km/h', { ...long, locale: 'ja' }, '時速キロメートル'],
  ['m', { ...long, locale: 'ar' }, 'متر'],
  [Torque.of(1, 'N*m').unit, {}, 'N·m'],
  [defineBaseUnit('seat'), {}, 'seat'],
])('the label of %s with %j', (unit, options, label) => expect(formatUnit(unit, options)).toBe(label));

test.each([undefined, 'en-GB', 'de', 'ar', 'zh'])('in %s, units of two sizes never share a label', (locale) => {
  for (const unitDisplay of ['short', 'narrow', 'long']) {
    const seen = new Map();
    for (const unit of listUnits()) {
      const label = formatUnit(unit, { locale, unitDisplay });
      expect(quantity(1, unit).equals(quantity(1, seen.get(label) ?? unit)), label).toBe(true);
      seen.set(label, unit);
    }
  }
});

test('both suit map, and refuse what they do not know', () => {
  expect(['m', 'degF'].map(formatUnit)).toEqual(['m', '°F']);
  expect([quantity(1, 'm')].map(formatQuantityToParts)[0]).toHaveLength(3);
  expect(() => formatUnit('m', { style: 'long' })).toThrow('unitDisplay');
  expect(() => formatUnit('m', { count: '2' })).toThrow('Invalid count');
  expect(() => formatUnit('m', 'de')).toThrow('Invalid options');
  expect(() => formatQuantityToParts(quantity(1, 'm'), { theme: 'dark' })).toThrow('theme');
});
