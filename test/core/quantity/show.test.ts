import { inspect } from 'node:util';
import {
  FixedPointNumber,
  FloatNumber,
  InvalidArgumentError,
  defineBaseUnit,
  defineUnit,
  listUnits,
  quantity as q,
} from 'exact-units';
import { Torque } from 'exact-units/kinds';
import { money } from 'exact-units/money';
import { describe, expect, test } from 'vitest';

const plain = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

describe('toLocaleString', () => {
  test.each([
    [q(1234.5, 'kg'), 'de', {}, '1.234,5 kg'],
    [q(2, 'km'), 'fr', { unitDisplay: 'long' }, '2 kilomètres'],
    [q(90, 'km/h'), 'ru', {}, '90 км/ч'],
    [q(20, 'degC'), 'en', {}, '20°C'],
    [q('1/3', 'kWh/m^2'), 'en', { maximumFractionDigits: 2 }, '0.33 kWh/m²'],
    [q(4.7, 'kohm'), 'de', { unitDisplay: 'long' }, '4,7 kΩ'],
    [q(5, 'uA'), 'en', {}, '5 µA'],
    [q(2, 'gal_imp'), 'en', {}, '2 imp gal'],
    [q(6, 'L/(100*km)'), 'en', {}, '6 L/(100·km)'],
    [q(0.25, '1'), 'en', {}, '0.25'],
    [q(1500, 'kg'), 'de', { style: 'decimal' }, '1.500'],
    [q(1500, 'W'), 'de', { style: 'decimal' }, '1.500'],
    [q(25, '%'), 'tr', {}, '%25'],
    [Torque.of(1500, 'N*m'), 'en', {}, '1,500 N·m'],
    [money(5, 'EUR'), 'en', {}, '5 EUR'],
    [defineUnit('ft', q(30, 'cm')).amount(2), 'en', { unitDisplay: 'long' }, '2 ft'],
    [defineBaseUnit('user').amount(2), 'en', {}, '2 user'],
    // The digits are those of the exact amount.
    [q('12345678901234567890.5', 'W'), 'en', {}, '12,345,678,901,234,567,890.5 W'],
    [q('2/3', 'W'), 'en', { maximumFractionDigits: 20 }, '0.66666666666666666667 W'],
    [q(1, 'W').plus(q('1/3', 'W').multiplyBy('1e-200')), 'en', { roundingMode: 'ceil' }, '1.001 W'],
    [q(new FixedPointNumber(1.5), 'W'), 'en', {}, '1.50 W'],
    // No amount shows as zero unasked, and no zero has a sign.
    [q('1/30000', 'W'), 'en', {}, '0.000033 W'],
    [q(-0.2, 'W'), 'en', { maximumFractionDigits: 0 }, '0 W'],
    [q(new FloatNumber(-0), 'kg'), 'en', {}, '0 kg'],
    [q(new FloatNumber(-Infinity), 'W'), 'en', {}, '-∞ W'],
    [q('1e400', 'W'), 'en', {}, `1${'0'.repeat(400)} W`],
  ])('%s in %s with %o', (value, locale, options, text) => {
    expect(plain(value.toLocaleString(locale, options))).toBe(text);
  });

  test('an array passes its locale on, and a locale or an option may come in any form', () => {
    expect(plain([q(1.5, 'W'), q(2.5, 'W')].toLocaleString('de'))).toBe('1,5 W,2,5 W');
    const texts = [new Intl.Locale('de'), new Intl.Locale('en'), ['de', 'en']].map((tag) =>
      q(1.5, 'W').toLocaleString(tag),
    );
    expect(texts).toEqual(['1,5 W', '1.5 W', '1,5 W']);
    expect(q(1.5, 'W').toLocaleString('en', Object.create({ minimumFractionDigits: 2 }))).toBe('1.50 W');
  });

  test('no identifier shows where a unit has a display symbol', () => {
    expect(listUnits().filter((symbol) => /_|delta|ohm/.test(q(2, symbol).toLocaleString('en')))).toEqual([]);
  });

  test.each([
    ['en', { style: 'unit', unit: 'pound' }],
    ['en', { style: 'currency', currency: 'USD' }],
    ['en', { style: 'percent' }],
    ['en', { maximumFractionDigits: -1 }],
    ['e_n', {}],
    [{ length: 2 ** 40 }, {}],
  ])('%s with %o is refused', (locale, options) => {
    expect(() => q(1, 'kg').toLocaleString(locale, options)).toThrow(InvalidArgumentError);
  });
});

test.each([
  [q(1, 'bar').to('psi'), '≈ 14.5038 psi'],
  [q(-1, 'm').to('ft'), '≈ -3.28084 ft'],
  [q(1000, 'km').to('ft'), '≈ 3280840 ft'],
  [q(1, 'kPa').to('psi'), '≈ 0.14504 psi'],
  [q(4, 'in').to('ft'), '1/3 ft'],
  [q(1.609344, 'km/h'), '1.609344 km/h'],
])('the console shows %s as %s', (value, text) => expect(inspect(value)).toBe(text));
