import { listUnits, quantity, unit } from 'exact-units';
import { exchangeRate, formatMoney, money, parseMoney } from 'exact-units/money';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const price = (amount, code, per) => money(1, code).unit.divideBy(per).amount(amount);

test.each([
  [money(1245500, 'USD'), { notation: 'compact' }, '$1.2M', '1200000 USD'],
  [
    money(-1245500, 'EUR'),
    { notation: 'compact', locale: 'de', maximumFractionDigits: 2 },
    '-1,25 Mio. €',
    '-1250000 EUR',
  ],
  [money(25000, 'JPY'), { notation: 'compact', locale: 'ja' }, '￥2.5万', '25000 JPY'],
  [money('12.34', 'USD'), { notation: 'compact' }, '$12.34', '12.34 USD'],
  [price('3.5', 'USD', 'lb'), {}, '$3.50/lb', '3.5 USD/lb'],
  [price('1.859', 'EUR', 'L'), { locale: 'de' }, '1,859 €/l', '1.859 EUR/L'],
  [price('1/3000', 'EUR', 'kWh'), {}, '€0.000333/kWh', '0.000333 EUR/kWh'],
  [price('0.99', 'EUR', '100*g'), {}, '€0.99/100 g', '0.99 EUR/(100*g)'],
  [price(2, 'USD', 't*km'), {}, '$2.00/(t·km)', '2 USD/(t*km)'],
  [price(4, 'USD', 'gal'), { locale: 'en-GB' }, 'US$4.00/US gal', '4 USD/gal'],
])('%s with %j', (value, options, text, read) => {
  const written = formatMoney(value, options);
  expect(written.replace(/\s/g, ' ')).toBe(text);
  expect(String(parseMoney(written, { locale: options.locale ?? 'en-US' }))).toBe(read);
});

test.each([
  ['$100K', { as: 'USD' }, '100000 USD'],
  ['£2.5bn', { as: 'GBP' }, '2500000000 GBP'],
  ['€5 million', {}, '5000000 EUR'],
  ['5K', { as: 'MMK' }, '5 MMK'],
  ['5 EUR per kg', {}, '5 EUR/kg'],
  ['$3.50/lb', { as: 'USD', per: 'oz' }, '0.21875 USD/oz'],
  ['3.50/lb', { as: 'USD', per: 'lb' }, '3.5 USD/lb'],
  ['$3.50', { as: 'USD', per: 'lb' }, '3.5 USD/lb'],
])('%s with %j is %s', (text, options, expected) => expect(String(parseMoney(text, options))).toBe(expected));

test('a price is not taken for money, nor a rate or a density for a price', () => {
  expect(() => parseMoney('$3.50/lb', { as: 'USD' })).toThrow('per');
  expect(() => parseMoney('€3/L', { per: 'kg' })).toThrow('not equivalent');
  for (const value of [exchangeRate(2, 'USD', 'EUR'), quantity(1, 'kg/L'), quantity(1, 'LPM/kg')])
    expect(() => formatMoney(value)).toThrow('Invalid money');
});

test.each([
  [price(1, 'EUR', 'kph'), '€1.00/(km/h)'],
  [price(1, 'EUR', 'km/h'), '€1.00/(km/h)'],
  [price(1, 'EUR', 'km*h'), '€1.00/(km·h)'],
  [price('1.234', 'JPY', 'kWh'), '¥1.2340/kWh'],
  [price('0.125', 'JPY', 'kWh'), '¥0.125/kWh'],
])('%s is written so that it has one reading', (value, text) => expect(formatMoney(value)).toBe(text));

test('a price reads back, over units, currencies and locales', () => {
  const name = fc.constantFrom(
    ...listUnits(),
    ...'kg L km h d kWh m^2 gal each kph Mbps pt %'.split(' ').flatMap((x) => Array(40).fill(x)),
  );
  const per = fc.oneof(
    name.map((a) => unit(a).pow(1)),
    fc.tuple(name, name).map(([a, b]) => unit(a).divideBy(b)),
    fc.tuple(fc.oneof(name, fc.constant('100')), name).map(([a, b]) => unit(a).multiplyBy(b)),
  );
  const code = fc.constantFrom(...'EUR USD JPY KWD VND BGN SEK CVE PEN CNH'.split(' '));
  const locale = fc.constantFrom(...'en en-GB de-CH fr-CA nl ru ja ar-EG tr bg'.split(' '));
  const amount = fc.constantFrom('1', '-1234', '1.234', '12.5', '0.125');
  fc.assert(
    fc.property(amount, code, per, locale, (amount, code, per, locale) => {
      fc.pre(!/^1($|\/)/.test(per.symbol));
      const value = price(amount, code, per);
      const text = formatMoney(value, { locale });
      expect(parseMoney(text, { locale }).equals(value), text).toBe(true);
    }),
  );
});
