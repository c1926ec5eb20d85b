import { AmbiguousInputError, InvalidArgumentError, Kg, LimitExceededError, ParseError, UnitsError } from 'exact-units';
import { NonEquivalentUnitsComparisonError, UnknownUnitError, defineBaseUnit } from 'exact-units';
import { currencies, formatMoney, money, parseMoney } from 'exact-units/money';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const plain = (text) => text.replace(/\s/g, ' ');

describe('formatMoney', () => {
  test.each([
    ['1234.5', 'USD', {}, '$1,234.50'],
    ['1234.5', 'EUR', { locale: 'de-DE' }, '1.234,50 €'],
    ['5', 'EUR', { locale: ['xx', new Intl.Locale('fr')] }, '5,00 €'],
    ['5', 'EUR', { locale: 'xx' }, '€5.00'],
    ['1234567', 'INR', { locale: 'en-IN' }, '₹12,34,567.00'],
    ['123456789012345678901.23', 'USD', {}, '$123,456,789,012,345,678,901.23'],
    ['1.005', 'USD', {}, '$1.01'],
    ['1.005', 'USD', { roundingMode: 'halfEven' }, '$1.00'],
    ['2/3', 'USD', {}, '$0.67'],
    ['-0.004', 'USD', {}, '$0.00'],
    ['-0.004', 'USD', { signDisplay: 'always' }, '+$0.00'],
    ['-5', 'USD', { currencySign: 'accounting' }, '($5.00)'],
    ['5', 'USD', { currencyDisplay: 'name' }, '5.00 US dollars'],
    ['5', 'USD', { trailingZeroDisplay: 'stripIfInteger' }, '$5'],
    ['1234.5', 'USD', { maximumFractionDigits: 0, useGrouping: false }, '$1235'],
    ['1.789', 'USD', { maximumFractionDigits: 4 }, '$1.789'],
    ['1.7', 'USD', { minimumFractionDigits: 3 }, '$1.700'],
    // Intl on its own gives these three no places.
    ['1.234', 'IQD', {}, 'IQD 1.234'],
    ['1.25', 'ALL', {}, 'ALL 1.25'],
    ['1.25', 'IRR', {}, 'IRR 1.25'],
    ['1.23456', 'XAU', {}, 'XAU 1.23456'],
    ['1/3', 'XAU', {}, 'XAU 0.33333333'],
    ['0.00000001', defineBaseUnit('BTC'), {}, 'BTC 0.00000001'],
  ])('%s %s with %j is %s', (amount, code, options, expected) => {
    expect(plain(formatMoney(money(amount, code), options))).toBe(expected);
  });

  test('refuses what it cannot write', () => {
    const bad = [
      ...[null, 'de', { locale: '' }, { locale: 'en_US' }, { locale: 5 }, { currency: 'EUR' }],
      ...[{ roundingMode: 'up' }, { currencyDisplay: 'long' }, { maximumFractionDigits: 21 }, { useGrouping: 1n }],
      { minimumFractionDigits: 3, maximumFractionDigits: 2 },
    ];
    for (const options of bad) expect(() => formatMoney(money(1, 'USD'), options)).toThrow(InvalidArgumentError);
    expect(() => formatMoney(Kg.amount(1))).toThrow(/Invalid money/);
    expect(() => formatMoney(defineBaseUnit('seat').amount(1))).toThrow(/three capitals/);
    expect(formatMoney(money('-9e307', 'JPY'), { useGrouping: false })).toBe(`-¥9${'0'.repeat(307)}`);
    expect(formatMoney(money('1e309', 'USD').plus(money('0.255', 'USD')), { useGrouping: false })).toBe(
      `$1${'0'.repeat(309)}.26`,
    );
  });
});

describe('parseMoney', () => {
  test.each([
    ['19.99 USD', {}, '19.99 USD'],
    [' usd19.99 ', {}, '19.99 USD'],
    ['€.50', {}, '0.5 EUR'],
    ['1.234,56 €', {}, '1234.56 EUR'],
    ["CHF 1'234.50", {}, '1234.5 CHF'],
    ['US$ 5', {}, '5 USD'],
    ['R$ 1.500', { locale: 'pt-BR' }, '1500 BRL'],
    ['5 euros.', {}, '5 EUR'],
    ['$5', { locale: 'en-US' }, '5 USD'],
    ['$5', { locale: 'en-CA' }, '5 CAD'],
    ['$5', { locale: 'en-US', as: 'MXN' }, '5 MXN'],
    ['$5 CAD', { locale: 'en-US' }, '5 CAD'],
    ['AUD 5 $', {}, '5 AUD'],
    ['5 kr', { locale: 'sv-SE' }, '5 SEK'],
    ['5 kr', { locale: 'da-DK' }, '5 DKK'],
    ['￥１，２００', { locale: 'ja' }, '1200 JPY'],
    ['R 5', { locale: 'en-ZA' }, '5 ZAR'],
    ['5 dollars', { as: 'NZD' }, '5 NZD'],
    ['500 yen', { as: 'JPY' }, '500 JPY'],
    ['Rs.50', { as: 'INR' }, '50 INR'],
    ['19.99', { as: 'USD' }, '19.99 USD'],
    ['0.5 btc', { as: defineBaseUnit('BTC') }, '0.5 BTC'],
    ['1.23456 USD', {}, '1.23456 USD'],
    ['1/3 USD', {}, '1/3 USD'],
    ['1e3 EUR', {}, '1000 EUR'],
    ['9007199254740993.01 USD', {}, '9007199254740993.01 USD'],
    ['12,- €', {}, '12 EUR'],
    ['-1.200,-- €', {}, '-1200 EUR'],
    ['Fr. 12.–', { as: 'CHF' }, '12 CHF'],
    ['+€5', {}, '5 EUR'],
    ...['-€5', '€-5', '€ −5', '€5-', '5- €', '5 €-', '(€5)', '€(5)', '(5) EUR', '( 5 € )'].map((text) => [
      text,
      {},
      '-5 EUR',
    ]),
  ])('%s with %j is %s', (text, options, expected) => {
    expect(String(parseMoney(text, options))).toBe(expected);
  });

  test.each([
    ['$5', {}, AmbiguousInputError, /AUD.*CAD.*USD/],
    ['5 pounds', {}, AmbiguousInputError, /EGP.*GBP/],
    ['5 marks', {}, UnknownUnitError, /marks/],
    ['€1/2/3', {}, ParseError, /"€1.2.3" at position/],
    ['£5', {}, AmbiguousInputError, /GBP/],
    ['¥5', {}, AmbiguousInputError, /CNY or JPY/],
    ['$5', { locale: 'en-GB' }, AmbiguousInputError, /USD/],
    ['USD 1,500', {}, AmbiguousInputError, /"USD 1,500".*locale/],
    ['€5', { as: 'USD' }, NonEquivalentUnitsComparisonError, /EUR.*USD/],
    ['$5 CAD', { as: 'USD' }, NonEquivalentUnitsComparisonError, /CAD.*USD/],
    ['€5 USD', {}, ParseError, /differ/],
    ['19.99', { locale: 'en-US' }, ParseError, /expected a currency/],
    ['USD', {}, ParseError, /expected an amount/],
    ['', { as: 'USD' }, ParseError, /expected an amount/],
    ['(€5', {}, ParseError, /expected "\)"/],
    ['(€5))', {}, ParseError, /position 4/],
    ['(-€5)', {}, ParseError, /position 1/],
    ['-€5-', {}, ParseError, /position 3/],
    ['€5-10', {}, ParseError, /one amount/],
    ['€5 10', {}, ParseError, /position/],
    ['€1,23.4', {}, ParseError, /"€1,23.4"/],
    ['USD.50', {}, UnknownUnitError, /"USD."/],
    ['$5q', { as: 'USD' }, UnitsError, /\$5q/],
    ['5K', { locale: 'en-US' }, ParseError, /currency/],
    ['5 __proto__', {}, UnknownUnitError, /__proto__/],
    ['5 EUR/kg', { as: 'EUR' }, NonEquivalentUnitsComparisonError, /per/],
    ['5', { as: 'kg' }, UnknownUnitError, /kg/],
    ['€5', { locale: 'en_US' }, InvalidArgumentError, /locale/],
    ['$5', { locale: 'xx' }, AmbiguousInputError, /USD/],
    ["€5'11", {}, ParseError, /position/],
    ['5 km', {}, UnknownUnitError, /"km"/],
    [5, {}, InvalidArgumentError, /string/],
    [`€${'1'.repeat(1000)}`, {}, LimitExceededError, /1000/],
  ])('%s with %j is refused', (text, options, type, message) => {
    expect(() => parseMoney(text, options)).toThrow(type);
    expect(() => parseMoney(text, options)).toThrow(message);
  });

  test('any text gives money or one of our errors', () => {
    const piece = fc.constantFrom(...'1 000 5 . , - ( ) $ € USD e / \u200f ٣'.split(' '), ' ');
    fc.assert(
      fc.property(fc.array(piece), fc.constantFrom(undefined, 'de', 'ar-EG'), (pieces, locale) => {
        try {
          expect(parseMoney(pieces.join(''), { locale }).unit.symbol).toMatch(/^(EUR|USD)($|\/)/);
        } catch (error) {
          expect(error).toBeInstanceOf(UnitsError);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('what formatMoney writes, parseMoney reads', () => {
  const locales =
    'en-US en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH nl es pt-BR pt-CV sv fi pl ru tr ja zh ko hi bn my th';
  const styles = [{}, { currencySign: 'accounting' }, { currencyDisplay: 'code', signDisplay: 'always' }];

  test.each([...locales.split(' '), 'ar-EG', 'ar-MA', 'he', 'fa', 'ur'])('in %s', (locale) => {
    for (const unit of currencies) {
      const value = unit.amount('-1234567.5');
      expect(parseMoney(formatMoney(value, { locale, maximumFractionDigits: 3 }), { locale })).toEqual(value);
    }
    for (const code of ['USD', 'EUR', 'KWD', 'JPY', 'CVE']) {
      for (const value of [0, 1, -2, 1234, -9007199254740993n].map((amount) => money(amount, code))) {
        for (const style of styles)
          expect(parseMoney(formatMoney(value, { locale, ...style }), { locale })).toEqual(value);
        const narrow = formatMoney(value, { locale, currencyDisplay: 'narrowSymbol' });
        expect(parseMoney(narrow, { locale, as: code })).toEqual(value);
      }
    }
  });

  test.each(['en', 'fr-CH', 'ru', 'ar-EG', 'ja'])('with names, in %s', (locale) => {
    for (const value of [1, 2, -5, 1234].flatMap((amount) =>
      ['USD', 'JPY', 'KWD'].map((code) => money(amount, code)),
    )) {
      expect(parseMoney(formatMoney(value, { locale, currencyDisplay: 'name' }), { locale })).toEqual(value);
    }
  });
});

test('the readings of an ambiguous amount keep its sign', () => {
  for (const text of ['-1,500 USD', '(USD 1,500)']) {
    expect(() => parseMoney(text)).toThrow(expect.objectContaining({ candidates: ['-1500', '-1.5'] }));
  }
});
