import { DivisionByZeroError, FloatNumber, defineBaseUnit, formatQuantity, parseQuantity, quantity } from 'exact-units';
import { formatPreferred, fromCldr, partsFromCldr, preferredUnit } from 'exact-units/cldr';
import { ActivePower, ApparentPower, ReactivePower, Torque, defineKind } from 'exact-units/kinds';
import { describe, expect, test } from 'vitest';
import { BY_DIMENSION, CONSUMPTION, YEARS } from '../../../src/standards/cldr/preference-table.js';

const read = (text) => quantity(...text.split(' '));
const preferred = (text, locale, usage) => preferredUnit(read(text), { locale, usage }).join(' ');
const plain = (text) => text.replace(/\s/g, ' ');

describe('preferredUnit', () => {
  // prettier-ignore
  test.each([
    ['180 cm', 'en-US', 'person-height', 'ft in'], ['180 cm', 'de-DE', 'person-height', 'cm'],
    ['180 cm', 'fr', 'person-height', 'm cm'], ['5 km', 'en-GB', 'road', 'mi'], ['70 kg', 'en-GB', 'person', 'st lb'],
    ['300 K', 'en-US', 'weather', 'degF'], ['20 degC', 'es-PR', 'weather', 'degF'], ['20 degC', 'es-PR', 'default', 'degC'],
    ['1 atm', 'ru', 'baromtrc', 'mmHg'], ['1 atm', 'en', 'barometric', 'inHg'], ['200 s', 'en', 'music-track', 'min s'],
    // A threshold is met exactly, and by the magnitude.
    ['3 ft', 'en-US', 'person-height', 'ft in'], ['0.914399999999999999 m', 'en-US', 'person-height', 'in'],
    ['900 m', 'de', 'road', 'km'], ['899 m', 'de', 'road', 'm'], ['-804.672 m', 'en-GB', 'road', 'mi'],
    ['804 m', 'en-GB', 'road', 'yd'], ['0 m', 'en-US', 'road', 'ft'], ['10 km', 'sv', 'road', 'mi_scand'],
    // A usage falls back by its hyphens.
    ['1 m', 'en', 'person-height-seated', 'ft in'], ['1 m', 'en', 'person-waist', 'in'], ['1 m', 'en', 'weather', 'ft'],
    ['1 m', 'en', 'constructor', 'ft'], ['1 m', 'en', undefined, 'ft'],
    // Categories that share a dimension.
    ['5 L/(100*km)', 'de', 'default', 'L/(100*km)'], ['5 L/(100*km)', 'en-CA', 'vehicle-fuel', 'mpg_imp'],
    ['30 mpg', 'ja', 'vehicle-fuel', 'L/km'], ['30 mi/gal', 'en', 'default', 'L/(100*km)'], ['30 mpg', 'en', 'default', 'L/(100*km)'],
    ['5 m^2', 'de', 'default', 'm^2'], ['5 m^3/mm', 'de', 'land', 'ha'], ['5 1/cm^2', 'de', 'default', '1/m^2'],
    ['18 mo', 'en', 'default', 'yr'], ['500 d', 'en', 'default', 'd'], ['500 d', 'en', 'person-age', 'yr mo'],
    ['30 mo', 'en', 'person-age', 'yr'], ['1 mo', 'en', 'media', 'min s'],
    // A step of temperature stays a step.
    ['5 deltaC', 'en-US', 'weather', 'deltaF'], ['5 deltaF', 'en-u-mu-kelvin', 'default', 'K'],
    // Without preferences, the SI unit.
    ['2 mA', 'en', 'default', 'A'], ['2 kV', 'en', 'default', 'V'], ['2 kJ/kg', 'en', 'default', 'm^2/s^2'],
    ['2 J/kg', 'en', 'default', 'J/kg'], ['2 cd/B', 'en', 'default', 'cd/bit'], ['2 %', 'en', 'default', '1'],
    ['2 mmol/mL', 'en', 'default', 'mol/m^3'], ['90 mg/dL', 'en', 'default', 'kg/m^3'],
  ])('%s in %s for %s is in %s', (text, locale, usage, symbols) => {
    expect(preferred(text, locale, usage)).toBe(symbols);
  });

  // prettier-ignore
  test.each([
    ['en', 'degF'], ['de', 'degC'], ['en-DE', 'degC'], ['de-US', 'degF'], ['en-001', 'degC'], ['haw', 'degF'],
    ['en-AB', 'degF'], ['en-ZZ', 'degF'], ['qqq', 'degC'], [undefined, 'degC'],
    ['en-u-rg-dezzzz', 'degC'], ['de-u-rg-usut', 'degF'], ['en-u-rg-abzzzz', 'degF'], ['en-u-rg-150zzzz', 'degC'],
    ['en-u-rg-uszzzz-ms-metric', 'degC'], ['de-u-ms-ussystem', 'degF'], ['en-u-ms-stanford', 'degF'],
    ['en-u-rg-uszzzz-ms-ussystem-mu-celsius', 'degC'], ['de-u-mu-fahrenhe', 'degF'], ['de-u-mu-kelvin', 'K'],
    ['en-u-mu-smoot', 'degF'], ['EN-U-MU-CELSIUS', 'degC'], ['en-x-u-mu-celsius', 'degF'], ['en-u-nu-latn-z-mu-celsius', 'degF'],
    [new Intl.Locale('de-u-mu-kelvin'), 'K'], [['en-US', 'de'], 'degF'],
  ])('the locale %s gives %s', (locale, symbol) => {
    expect(preferred('20 degC', locale)).toBe(symbol);
  });

  // prettier-ignore
  test.each([
    ['20 km', 'sv-u-ms-metric', 'road', 'mi_scand'], ['20 km', 'en-GB-u-ms-metric', 'road', 'km'],
    ['100 m', 'en-GB-u-ms-ussystem', 'road', 'yd'], ['100 m', 'de-u-ms-uksystem', 'road', 'yd'],
    ['9 L', 'en-GB-u-ms-ussystem', 'fluid', 'gal'], ['9 L', 'en-US-u-ms-uksystem', 'fluid', 'gal_imp'],
    ['70 kg', 'en-GB-u-ms-ussystem', 'person', 'lb'], ['70 kg', 'en-US-u-ms-uksystem', 'person', 'lb'],
    ['9 t', 'en-u-ms-metric', 'default', 't'], ['9 t', 'de-u-ms-ussystem', 'default', 'ton_short'],
    ['1 atm', 'ru-u-ms-metric', 'baromtrc', 'mmHg'], ['1 atm', 'en-GB-u-ms-ussystem', 'baromtrc', 'inHg'],
    ['1 ft', 'de-u-mu-celsius', 'default', 'cm'], ['1 km', 'en-u-rg-ukzzzz', 'road', 'mi'],
  ])('%s in %s for %s is in %s', (text, locale, usage, symbols) => {
    expect(preferred(text, locale, usage)).toBe(symbols);
  });

  test('NaN and the infinities take the largest unit', () => {
    for (const x of [NaN, Infinity, -Infinity]) {
      expect(preferredUnit(quantity(new FloatNumber(x), 'm'), { locale: 'en', usage: 'road' }).join()).toBe('mi');
    }
  });

  test('a unit with a base of its own stays', () => {
    for (const own of [defineBaseUnit('seat').divideBy('km'), fromCldr('megapixel')]) {
      expect(preferredUnit(own.amount(5), { locale: 'en' })).toEqual([own]);
    }
  });

  test('every choice is reached at its threshold, and formatQuantity takes it', () => {
    for (const usages of [...Object.values(BY_DIMENSION), CONSUMPTION, YEARS]) {
      for (const [usage, byRegion] of Object.entries(usages)) {
        for (const [regions, choices] of Object.entries(byRegion)) {
          for (const [id, least = 1] of choices.split(', ').map((choice) => choice.split(' '))) {
            // CLDR puts `pound` before this one, with the same threshold.
            const amount = id === 'pound-and-ounce' && regions === 'US' ? 0.5 : least;
            const value = partsFromCldr(id)[0].amount(amount);
            const parts = preferredUnit(value, { locale: `und-${regions.split(' ').at(-1)}`, usage });
            expect(parts, `${usage} ${regions} ${id}`).toEqual(partsFromCldr(id));
            expect(parseQuantity(formatQuantity(value, { parts }), { as: parts[0] })).toEqual(value);
          }
        }
      }
    }
  });

  test.each([
    ['quantity', 5, {}],
    ['options', read('1 m'), 'en'],
    ...['', 'en_US', null, 5, [5]].map((locale) => ['locale', read('1 m'), { locale }]),
    ...['', 'Road', 'person_height', 'road-', null, 5].map((usage) => ['usage', read('1 m'), { usage }]),
  ])('refuses a bad %s %#', (argument, value, options) => {
    for (const call of [preferredUnit, formatPreferred]) {
      expect(() => call(value, options)).toThrow(expect.objectContaining({ name: 'InvalidArgumentError', argument }));
    }
  });
});

describe('formatPreferred', () => {
  test.each([
    ['180 cm', 'en-US', 'person-height', '5 ft 11 in'],
    ['182.8 cm', 'en-US', 'person-height', '6 ft 0 in'],
    ['180 cm', 'de', 'person-height', '180 cm'],
    ['2 km', 'en-GB', 'road', '1.2 mi'],
    ['437 m', 'de', 'road', '450 m'],
    ['-137 m', 'de', 'road', '-140 m'],
    ['3.4 m', 'de', 'road', '3 m'],
    ['125 km', 'sv', 'road', '13 mil'],
    ['20 degC', 'en-US', 'weather', '68°F'],
    ['6 L/(100*km)', 'en-US', 'vehicle-fuel', '39 mpg'],
    ['40 mpg', 'de', 'vehicle-fuel', '5,9 L/(100·km)'],
    ['5 mmol/L', 'en-US', 'blood-glucose', '90 mg/dL'],
    ['90 mg/dL', 'en-US', 'blood-glucose', '90 mg/dL'],
    ['100 mg/dL', 'en-GB', 'blood-glucose', '5.6 mmol/L'],
  ])('%s in %s for %s is %s', (text, locale, usage, expected) => {
    expect(plain(formatPreferred(read(text), { locale, usage }))).toBe(expected);
  });

  test("the caller's digits replace CLDR's", () => {
    const format = (text, options) => plain(formatPreferred(read(text), { locale: 'en-US', ...options }));
    expect(format('437.25 ft', { usage: 'road', maximumFractionDigits: 1 })).toBe('437.3 ft');
    expect(format('437 ft', { usage: 'road', roundingMode: 'floor', unitDisplay: 'long' })).toBe('400 feet');
    expect(format('180 cm', { usage: 'person-height', fraction: 8 })).toBe('5 ft 10 7/8 in');
  });

  test('no fuel at all has no miles per gallon', () => {
    expect(() => formatPreferred(read('0 L/km'), { locale: 'en-US', usage: 'vehicle-fuel' })).toThrow(
      DivisionByZeroError,
    );
  });
});

test.each([
  [Torque.of(400, 'N*m'), 'en-US', '295 lbf·ft'],
  [Torque.of(400, 'N*m'), 'en-US-u-ms-metric', '400 N·m'],
  [Torque.of(5, 'J'), 'en-GB', '5 N·m'],
  [quantity(1500, 'N*m'), 'en-GB', '1,500 N·m'],
  [quantity(15, 'ft*lbf'), 'de', '20 N·m'],
  [ReactivePower.of(1500, 'kvar'), 'en-US', '1.5 Mvar'],
  [ApparentPower.of(15, 'kW'), 'en-US', '15 kVA'],
  [ActivePower.of(1500, 'kW'), 'en-US', '1.5 MW', 'engine'],
  [quantity(15, 'kVAh'), 'en-US', '15 kVAh'],
  [quantity(600, 'Wh/L'), 'en-US', '600 Wh/L'],
  [quantity(2300, 'V*A'), 'en-US', '2.3 kW'],
  [quantity(15, 'L/m^2'), 'de', '15 mm', 'rainfall'],
  [quantity(3.6, 'MJ'), 'en-US', '1 kWh'],
  [defineKind('payload', 'kg').of(10, 'kg'), 'en-US', '22 lb'],
])('%s stays what it measures in %s', (value, locale, text, usage?) => {
  expect(plain(formatPreferred(value, { locale, usage }))).toBe(text);
});
