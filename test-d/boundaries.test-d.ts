// Kinds, positions, levels and series at the edge of a program.
import {
  quantity,
  type Angle,
  type Dimension,
  type Energy,
  type Kind,
  type Length,
  type Mass,
  type Power,
  type Pressure,
  type Quantity,
  meanAngle,
} from 'exact-units';
import { defineKind } from 'exact-units/kinds';
import { level, levelSchema, type Level } from 'exact-units/levels';
import {
  allocate,
  currency,
  exchange,
  exchangeRate,
  formatMoney,
  fromMinorUnits,
  money,
  moneySchema,
  parseMoney,
  roundMoney,
  toMinorUnits,
  type CurrencyCode,
  type Money,
  type MoneyOf,
  type Price,
} from 'exact-units/money';
import { defineOrigin, Gauge, type Position } from 'exact-units/positions';
import { series } from 'exact-units/series';
import { expectAssignable, expectError, expectType } from 'tsd';

// What is derived from parseMoney takes the options of every release.
type Options = Parameters<typeof parseMoney>[1];
const settings: Options[] = [undefined, {}, { locale: 'de' }, { as: 'EUR' }, { as: 'EUR', per: 'kg' }];
expectAssignable<Quantity>(parseMoney('5', settings[0]));
expectAssignable<ReturnType<typeof parseMoney>>(money(1, 'EUR'));
expectAssignable<ReturnType<typeof roundMoney>>(money(1, 'EUR'));
expectType<MoneyOf<'EUR'>>(parseMoney('5', { as: 'EUR' }));
expectType<MoneyOf<'EUR'>>(parseMoney<'EUR'>('5', { as: 'EUR' }));
expectType<Price<'EUR', Mass>>(parseMoney('5', { as: 'EUR', per: 'kg' }));
expectError(parseMoney('5', { as: 'EUR', per: 'kgg' }));
export function generic<C extends CurrencyCode>(unit: C, total: Money<C>): MoneyOf<C>[] {
  return [money(1, unit), parseMoney('5', { as: unit }), moneySchema(unit).parse(5), roundMoney(total)];
}

// Money keeps its kind.
type Net = Quantity<Kind<'net', Dimension<'EUR'>>, 'EUR'>;
const Net = defineKind('net', currency('EUR'));
const [net, as] = [Net.of(money(5, 'EUR')), Net.unit(currency('EUR'))];
expectType<Net>(roundMoney(net));
expectType<Net[]>(allocate(net, [1, 1]));
expectType<Net>(money(5, as));
expectType<Net>(fromMinorUnits(5, as));
expectType<Net>(parseMoney('5', { as }));
expectType<Net>(moneySchema(as, { max: net }).parse('5'));
expectType<MoneyOf<'USD'>>(exchange(net, exchangeRate(2, 'EUR', 'USD')));
expectType<[string, bigint]>([formatMoney(net), toMinorUnits(net)]);
expectError(moneySchema(as, { max: money(5, 'EUR') }));
expectError(roundMoney(defineKind('fuel', 'kg').of(1, 'kg')));

const MSL = defineOrigin('MSL', 'm');
expectType<Position<Length, 'MSL'>>(MSL.schema({ assume: 'ft', min: MSL.at(0, 'm') }).parse('5'));
expectType<Position<Pressure, 'gauge', 'psi'>>(Gauge.mean([Gauge.at(1, 'psi')]));
expectError(MSL.schema({ assume: 'kg' }));
expectError(MSL.schema({ max: defineOrigin('AGL', 'm').at(1, 'm') }));
MSL.schema({ messages: { max: ({ limit }) => `${limit?.to('ft').toLocaleString('de')}` } });

expectType<Level<Power, 'dBm'>>(levelSchema('dBm', { assume: 'dBW', max: level(0, 'dBW') }).parse('5'));
expectError(levelSchema('dBm', { max: level(0, 'dBV') }));
expectError(levelSchema('dBm', { assume: 'dBV' }));
expectError(level(0, 'dBm').greaterThan(level(0, 'dBV')));

expectType<Quantity<Energy>>(series([1], 'W').integrate(series([1], 's')));
expectError(series([1], 'degC').integrate(series([1], 's')));

expectType<Quantity<Angle, 'deg'>>(meanAngle([quantity(1, 'deg')]));
expectType<Quantity<Kind<'heading', Angle>, 'deg'>>(meanAngle([defineKind('heading', 'deg').of(1, 'deg')]));
expectError(meanAngle([quantity(1, 'm')]));
