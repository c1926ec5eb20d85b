// Prices as shops write them.
import { AmbiguousInputError } from 'exact-units';
import { currencyDecimals, formatMoney, money, parseMoney } from 'exact-units/money';
import { expect, test } from 'vitest';

test.each([
  ['750 руб.', { as: 'RUB' }, '750 RUB'],
  ['1 200р', { locale: 'ru' }, '1200 RUB'],
  ['3,50 руб.', { locale: 'ru-BY' }, '3.5 BYN'],
  ['99 ГРН', { locale: 'uk-UA' }, '99 UAH'],
  ['12,90 TL', { locale: 'tr' }, '12.9 TRY'],
  ['5 lei', { locale: 'ro-MD' }, '5 MDL'],
  ['Rs. 45', { locale: 'en-IN' }, '45 INR'],
  ['45.000đ', { locale: 'vi' }, '45000 VND'],
  ['120 руб./кг', { locale: 'ru' }, '120 RUB/kg'],
  ['5 тыс. руб.', { locale: 'ru' }, '5000 RUB'],
  ['19,90 € *', {}, '19.9 EUR'],
  ['€1.299', {}, '1.299 EUR'],
  ['¥1.2340', { as: 'JPY' }, '1.234 JPY'],
  ['¥0.125', { as: 'JPY' }, '0.125 JPY'],
  ['¥1.234M', { as: 'JPY' }, '1234000 JPY'],
  ['IQD 25.000', {}, '25 IQD'],
  ['1,234 kr/kWh', { locale: 'sv' }, '1.234 SEK/kWh'],
])('%s with %j is %s', (text, options, expected) => expect(String(parseMoney(text, options))).toBe(expected));

test.each([
  ['750 руб.', {}],
  ['750 руб.', { locale: 'de' }],
  ['750 грн', { as: 'RUB' }],
  ['5 € * 3', {}],
])('%s with %j is refused', (text, options) => expect(() => parseMoney(text, options)).toThrow());

test.each([
  ['25.000 ₫', {}],
  ['25,000 ₫', { locale: 'vi' }],
  ['Rp 25.000', { as: 'IDR', locale: 'en' }],
  ['25.000 kr', { as: 'SEK' }],
  ['25.000 TL', { as: 'TRY' }],
  ['25.000 € *', {}],
  ['25.000 JPY/kg', {}],
])('%s with %j may be grouped', (text, options) => {
  expect(() => parseMoney(text, options)).toThrow(AmbiguousInputError);
  expect(() => parseMoney(text, options)).toThrow('25000 or 25.');
});

test.each(['ANG', 'BGN', 'CUC', 'HRK', 'SLL', 'ZWL', 'CNH'])('%s is kept, with its minor unit', (code) => {
  expect(currencyDecimals(code)).toBe(2);
  for (const options of [{ locale: 'bg' }, { locale: 'en', currencyDisplay: 'name' }])
    expect(parseMoney(formatMoney(money(-1.5, code), options), { locale: options.locale })).toEqual(money(-1.5, code));
});
