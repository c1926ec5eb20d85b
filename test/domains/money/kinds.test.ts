import { quantity } from 'exact-units';
import { defineKind } from 'exact-units/kinds';
import * as cash from 'exact-units/money';
import { expect, test } from 'vitest';

const { currency, exchangeRate, formatMoney, money } = cash;
const [Net, Gross] = ['net', 'gross'].map((name) => defineKind(name, currency('EUR')));
const as = Net.unit(currency('EUR'));
const net = Net.of(money('9.999', 'EUR'));

test.each([
  [() => money(5, as), '5 EUR'],
  [() => cash.roundMoney(net), '10.00 EUR'],
  [() => cash.allocate(cash.roundMoney(net), [1, 2])[0], '3.33 EUR'],
  [() => cash.fromMinorUnits(250, as), '2.5 EUR'],
  [() => cash.parseMoney('€5', { as }), '5 EUR'],
  [() => cash.moneySchema(as, { max: net }).parse('€5'), '5 EUR'],
  [() => cash.moneySchema(as).parse(money(5, 'EUR').toJSON()), '5 EUR'],
])('the kind survives %s', (make, text) => expect([Net.has(make()), String(make())]).toEqual([true, text]));

test('the rest take a kind, and give none', () => {
  expect([formatMoney(net), cash.toMinorUnits(net, 'floor'), cash.currencyDecimals(as)]).toEqual(['€10.00', 999n, 2]);
  expect(cash.exchange(net, exchangeRate(2, as, 'USD'))).toEqual(money('19.998', 'USD'));
  const tariff = money('0.3', 'EUR').divideBy(quantity(1, 'kWh'));
  expect(formatMoney(defineKind('night', tariff.unit).of(tariff))).toBe('€0.30/kWh');
});

test('net money is never taken for gross', () => {
  const gross = Gross.of(money(5, 'EUR'));
  for (const input of [gross, gross.toJSON()])
    expect(cash.moneySchema(as)['~standard'].validate(input).issues[0].code).toBe('dimension');
  expect(() => cash.moneySchema('EUR', { max: gross })).toThrow('not equivalent');
  expect(() => cash.roundMoney(defineKind('fuel', 'kg').of(1, 'kg'))).toThrow('Invalid money');
});
