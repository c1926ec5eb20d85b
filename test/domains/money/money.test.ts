import {
  FixedPointNumber,
  FloatNumber,
  Gr,
  Kg,
  Quantity,
  RationalNumber,
  defineBaseUnit,
  defineUnit,
} from 'exact-units';
import { InvalidArgumentError, NonEquivalentUnitsComparisonError, TemperaturePointError } from 'exact-units';
import { UnknownUnitError, isUnit, parseQuantity, quantity, quantityFromJSON, sum } from 'exact-units';
import { allocate, currencies, currency, currencyDecimals, exchange, exchangeRate } from 'exact-units/money';
import { fromMinorUnits, isCurrency, money, roundMoney, toMinorUnits } from 'exact-units/money';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const usd = (amount) => money(amount, 'USD');

describe('currencies', () => {
  test('the table has as many of each minor unit as ISO 4217, and never shrinks', () => {
    const count = (places) => currencies.filter((unit) => currencyDecimals(unit) === places).length;
    expect([0, 2, 3, 4, undefined].map(count)).toEqual([17, 139 + 7, 7, 2, 13]);
    expect(['JPY', 'HUF', 'IQD', 'CLF', 'XAU'].map(currencyDecimals)).toEqual([0, 2, 3, 4, undefined]);
    expect(new Set(currencies.map((unit) => unit.dimension)).size).toBe(178 + 7);
  });

  test('each is the base unit of its name, which no catalogue symbol hides', () => {
    for (const { symbol } of currencies) {
      expect(isUnit(symbol)).toBe(false);
      expect(money(1, symbol)).toEqual(new Quantity(1, symbol));
    }
    expect(() => usd(1).plus(money(1, 'EUR'))).toThrow(NonEquivalentUnitsComparisonError);
  });

  test('what is no currency is refused', () => {
    expect(() => currency('eur')).toThrow('Did you mean EUR?');
    for (const code of ['DEM', 'kg', '', '__proto__']) expect(() => money(1, code)).toThrow(UnknownUnitError);
    const others = [undefined, 840, Kg, currency('USD').pow(2), defineUnit('cent', usd('0.01')), { dimension: 'USD' }];
    for (const code of others) expect(() => money(1, code)).toThrow(InvalidArgumentError);
    expect(['USD', 'usd', 'constructor', null].map(isCurrency)).toEqual([true, false, false, false]);
  });
});

describe('rounding', () => {
  test.each([
    ['ceil', '2.35 -2.34 2.35'],
    ['floor', '2.34 -2.35 2.34'],
    ['expand', '2.35 -2.35 2.35'],
    ['trunc', '2.34 -2.34 2.34'],
    ['halfCeil', '2.35 -2.34 2.34'],
    ['halfFloor', '2.34 -2.35 2.34'],
    ['halfExpand', '2.35 -2.35 2.34'],
    ['halfTrunc', '2.34 -2.34 2.34'],
    ['halfEven', '2.34 -2.34 2.34'],
  ])('%s', (mode, expected) => {
    const amounts = ['2.345', '-2.345', '2.341'].map(usd);
    expect(amounts.map((each) => roundMoney(each, mode).amount).join(' ')).toBe(expected);
    expect(amounts.map((each) => toMinorUnits(each, mode)).join(' ')).toBe(expected.replaceAll('.', ''));
  });

  test.each([
    [usd(1.005), undefined, '1.01 USD'],
    [usd(new FloatNumber(1.005)), undefined, '1.01 USD'],
    [usd('-0.004'), undefined, '0.00 USD'],
    [money('2/3', 'KWD'), undefined, '0.667 KWD'],
    [money('99.5', 'JPY'), undefined, '100 JPY'],
    [money('7.425', 'CHF'), { step: 0.05 }, '7.45 CHF'],
    [money('7.425', 'CHF'), { step: 0.05, rounding: 'halfEven' }, '7.40 CHF'],
    [money('-7.41', 'CHF'), { step: '0.05', rounding: 'floor' }, '-7.45 CHF'],
    [money('1237', 'HUF'), { step: 5 }, '1235.00 HUF'],
    [money('1.7894', 'EUR'), { step: '0.001' }, '1.789 EUR'],
    [money('1/3', 'XAU'), { step: '0.001' }, '0.333 XAU'],
    [money('1/3', defineBaseUnit('BTC')), { step: 1e-8 }, '0.33333333 BTC'],
    [defineUnit('cent', usd('0.01')).amount('150.5'), undefined, '1.51 USD'],
    [money('4.40', 'EUR').divideBy(Kg.amount(1)).multiplyBy(Gr.amount(250)), undefined, '1.10 EUR'],
    [usd('0.30').divideBy(quantity(1, 'kWh')).multiplyBy(quantity(2000, 'W*h')), undefined, '0.60 USD'],
  ])('%s with %j is %s', (value, options, expected) => {
    expect(String(roundMoney(value, options))).toBe(expected);
  });

  test('bad arguments are refused by name', () => {
    const others = [5, null, Kg.amount(1), quantity(1, '1'), quantity(1, 'degC'), usd(1).pow(2), new Quantity(1, {})];
    for (const value of others) expect(() => roundMoney(value)).toThrow(/Invalid money/);
    for (const step of [0, -1, '1/3']) expect(() => roundMoney(usd(1), { step })).toThrow(/Invalid step/);
    expect(() => roundMoney(money(1, 'XAU'))).toThrow(/XAU.*minor units.*step/);
    expect(() => roundMoney(usd(1), 'up')).toThrow(/rounding mode/);
    expect(() => roundMoney(usd(1), { mode: 'floor' })).toThrow(/"mode".*rounding, step/);
    expect(() => roundMoney(usd(1), 0.05)).toThrow(InvalidArgumentError);
  });
});

describe('minor units', () => {
  test('go there and back at any size', () => {
    const counted = currencies.filter((unit) => currencyDecimals(unit) !== undefined);
    fc.assert(
      fc.property(fc.bigInt(), fc.constantFrom(...counted), (count, unit) => {
        expect(toMinorUnits(fromMinorUnits(count, unit))).toBe(count);
      }),
    );
    expect(['JPY', 'USD', 'KWD'].map((code) => fromMinorUnits('1234', code)).join()).toBe(
      '1234 JPY,12.34 USD,1.234 KWD',
    );
    expect(fromMinorUnits(100, 'USD').divideBy(3).amount).toEqual(new RationalNumber(1, 3));
  });

  test('never round unasked', () => {
    expect(() => toMinorUnits(usd('1.005'))).toThrow(/1.005 USD.*multiple of 0.01 USD.*rounding mode/);
    for (const count of [19.99, '1/2', 2 ** 53]) expect(() => fromMinorUnits(count, 'USD')).toThrow(/whole number/);
    expect(() => toMinorUnits(money(1, 'XDR'))).toThrow(/minor units/);
    expect(() => fromMinorUnits(1, 'XDR')).toThrow(/minor units/);
  });
});

describe('exchange', () => {
  const rate = exchangeRate('0.92', 'USD', 'EUR');

  test('rates multiply, divide and chain exactly', () => {
    expect(String(rate)).toBe('0.92 EUR/USD');
    expect(usd('19.99').multiplyBy(rate).divideBy(rate)).toEqual(usd('19.99'));
    expect(String(exchange(usd(10), rate.multiplyBy(exchangeRate(160, 'EUR', 'JPY'))))).toBe('1472 JPY');
    expect(String(exchange(money(1, 'EUR'), rate.reciprocal()))).toBe('25/23 USD');
    expect(exchange(usd(3), exchangeRate(1, 'USD', 'USD'))).toEqual(usd(3));
  });

  test('rounded money times a rate is exact', () => {
    expect(String(roundMoney(money(1000, 'JPY')).multiplyBy(exchangeRate('0.00661', 'JPY', 'USD')))).toBe('6.61 USD');
  });

  test('rounded money keeps the places of the new currency, as does a fixed-point rate', () => {
    const yen = roundMoney(money(1000, 'JPY'));
    expect(String(exchange(yen, exchangeRate('0.00661', 'JPY', 'USD')))).toBe('6.61 USD');
    expect(exchangeRate(new FixedPointNumber('0.92'), 'USD', 'EUR').reciprocal()).toEqual(rate.reciprocal());
  });

  test('a wrong rate is refused', () => {
    expect(() => exchange(money(1, 'EUR'), rate)).toThrow(/EUR.*USD.*wrong way round/);
    expect(() => exchange(money(1, 'JPY'), rate)).toThrow(NonEquivalentUnitsComparisonError);
    const others = [0.92, usd(1), rate.negate(), rate.pow(2), Kg.amount(1).divideBy(usd(1))];
    for (const other of others) expect(() => exchange(usd(1), other)).toThrow(InvalidArgumentError);
    for (const bad of [0, -1, NaN]) expect(() => exchangeRate(bad, 'USD', 'EUR')).toThrow(InvalidArgumentError);
    expect(() => exchangeRate(2, 'USD', 'USD')).toThrow(/1 from USD to USD/);
  });
});

describe('allocate', () => {
  test.each([
    [usd(10), [1, 1, 1], '3.34 3.33 3.33'],
    [usd(-10), [1, 1, 1], '-3.34 -3.33 -3.33'],
    [usd('0.05'), [0, 3, 7], '0.00 0.02 0.03'],
    [usd(1), [1, 2], '0.33 0.67'],
    [usd(0), [1, 2], '0.00 0.00'],
    [usd(1), [0.1, '1/5', 0.7], '0.10 0.20 0.70'],
    [money(100, 'JPY'), [1n, 1n, 1n], '34 33 33'],
    [usd(9), [Kg.amount(1), Gr.amount(500)], '6.00 3.00'],
    [usd(1), [roundMoney(usd(30)), usd(10)], '0.75 0.25'],
  ])('%s by %s', (total, ratios, expected) => {
    expect(
      allocate(total, ratios)
        .map((share) => share.amount)
        .join(' '),
    ).toBe(expected);
  });

  test('keeps the total, and each share is within a cent of its due', () => {
    const ratios = fc.array(fc.nat(20), { minLength: 1 }).filter((list) => list.some(Boolean));
    fc.assert(
      fc.property(fc.oneof(fc.bigInt(), fc.bigInt(-50n, 50n)), ratios, (cents, list) => {
        const total = fromMinorUnits(cents, 'USD');
        const shares = allocate(total, list);
        expect(sum(shares).equals(total)).toBe(true);
        const each = total.divideBy(list.reduce((a, b) => a + b));
        for (const [index, share] of shares.entries()) {
          expect(each.multiplyBy(list[index]).minus(share).abs().lowerThan(usd('0.01'))).toBe(true);
        }
      }),
    );
  });

  test('takes a step', () => {
    expect(allocate(money(10, 'CHF'), [1, 1, 1], { step: '0.05' }).join()).toBe('3.35 CHF,3.35 CHF,3.30 CHF');
    expect(allocate(money(1, 'XAU'), [1, 2], { step: '0.1' }).join()).toBe('0.3 XAU,0.7 XAU');
  });

  test('refuses what it cannot split', () => {
    expect(() => allocate(usd('10.005'), [1, 1])).toThrow(/roundMoney/);
    for (const ratios of [[], [0, 0], [2, -1], [NaN], 3, '11', Array(2), [1, Kg.amount(1)], [Kg.amount(1), 1]]) {
      expect(() => allocate(usd(1), ratios)).toThrow(InvalidArgumentError);
    }
    expect(() => allocate(usd(1), [Kg.amount(1), usd(1)])).toThrow(NonEquivalentUnitsComparisonError);
    expect(() => allocate(usd(1), [quantity(20, 'degC')])).toThrow(TemperaturePointError);
  });
});

describe('storage', () => {
  const restore = (value, units = currencies) => quantityFromJSON(JSON.parse(JSON.stringify(value)), { units });

  test('money, prices and rates survive JSON', () => {
    const values = [roundMoney(usd(1.1)), usd(1).divideBy(Kg.amount(3)), exchangeRate('151.37', 'USD', 'JPY')];
    for (const value of [...values, ...currencies.map((unit) => unit.amount('-1/3'))]) {
      expect(restore(value)).toEqual(value);
    }
    expect(JSON.stringify(values[0])).toBe('{"amount":"1.10","unit":"USD","decimals":2}');
  });

  test('a code that the table lacks opens as a base unit', () => {
    const mark = defineBaseUnit('DEM');
    expect(restore(new Quantity(5, 'DEM'), [...currencies, mark])).toEqual(money(5, mark));
  });

  test('prices read as text, and the Cuban peso does not hide the cup', () => {
    const read = (text) => String(parseQuantity(text, { units: currencies }));
    expect(['4.40 EUR/kg', '2 cup', '2 CUP'].map(read)).toEqual(['4.4 EUR/kg', '2 cup', '2 CUP']);
  });
});
