import {
  InvalidArgumentError,
  Kg,
  LimitExceededError,
  NonEquivalentUnitsComparisonError,
  ParseError,
  TemperaturePointError,
  UnknownUnitError,
  defineBaseUnit,
  defineUnit,
  listUnits,
  quantity,
  unit,
} from 'exact-units';
import { fromUcum, isValidUcum, toUcum } from 'exact-units/ucum';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcomesOf, same } from '../../support/codes.js';
import { everyCode } from './every-code.js';

describe('fromUcum', () => {
  // prettier-ignore
  test.each([
    ['mg/dL', 'mg/dL'], ['[lb_av]', 'lb'], ['Cel', 'degC'], ['[degF]', 'degF'], ['ml', 'mL'], ['kOhm', 'kohm'],
    ['a', 'yr'], ['[sft_i]', 'ft^2'], ['KiBy', 'KiB'], ['MBy', 'MB'], ['kgf', 'kgf'], ['cm[H2O]', 'cmH2O'],
    ['[Cal]', 'kcal'], ['kcal_th', 'kcal'], ['mREM', 'mrem'], ['har', 'ha'], ['cP', 'cP'], ['dam', 'dam'], ['cd', 'cd'],
    ['/min', '1/min'], ['/m.s', 's/m'], ['mg/kg/d', 'mg/(kg*d)'], ['s/m.mg', 's*mg/m'], ['g/(8.h)', 'g/(8*h)'],
    ['m/(s/kg)', 'm*kg/s'], ['m3.kg-1.s-2', 'm^3/(kg*s^2)'], ['m+2', 'm^2'], ['m0', '1'], ['2.5', '2*5'], ['010', '10'],
    ['10*9/L', '10^9/L'], ['10^-3', '1/10^3'], ['10*', '10'], ["''2", 'arcsec^2'],
    ['{beats}/min', '1/min'], ['mL/min/{1.73_m2}', 'mL/min'], ['kg{a/b.(c)}', 'kg'], ['1{c}', '1'], ['{}', '1'],
    ['Cel{oral}', 'degC'], ['(Cel)', 'degC'], ['1.Cel', 'degC'], ['Cel/h', 'degC/h'], ['Cel.h/h', 'deltaC'],
  ])('%s is our %s', (code, symbol) => {
    expect(fromUcum(code)).toStrictEqual(unit(symbol));
  });

  test.each([
    ['mm[Hg]', 'mm[Hg]', '133.322 Pa'],
    ['[Btu]', '[Btu]', '1054.35 J'],
    ['st', '[st]', '1000 L'],
    ['ft', '[ft]', '0.000000001 g'],
    ['pt', '[pt]', '0.000001 g'],
    ['AU', '[[AU]]', '149597870691 m'],
    ['meq/L', '[meq]/L', '1 mmol/L'],
    ['kU/L', '[kU]/L', '1 mmol/(min*L)'],
    ['mg%', '[mg%]', '1 mg/dL'],
  ])('%s is written %s and is %s', (code, symbol, size) => {
    expect(fromUcum(code).symbol).toBe(symbol);
    expect(String(fromUcum(code).amount(1).to(size.split(' ')[1]))).toBe(size);
  });

  test('π stays exact', () => {
    expect(String(fromUcum('[pi].rad').amount(1).to('deg'))).toBe('180 deg');
  });

  test.each([
    ['[degRe]', 80, '100 degC'],
    ['mCel', 36500, '36.5 degC'],
    ['Cel/10', 365, '36.5 degC'],
    ['10*-1.[degF]', 2120, '100 degC'],
  ])('%s is a scale', (code, amount, celsius) => {
    const point = fromUcum(code).amount(amount);
    expect(String(point.to('degC'))).toBe(celsius);
    expect(() => point.plus(point)).toThrow(TemperaturePointError);
    expect(toUcum(point.minus(point).unit)).toMatch(/K/);
  });

  test('arbitrary units convert only among their own multiples', () => {
    expect(String(fromUcum('m[IU]/mL').amount(5).to(fromUcum('[iU]/L')))).toBe('5 [iU]/L');
    for (const other of ['1', 'mg', "[arb'U]", 'U']) {
      expect(() => fromUcum('[iU]').amount(1).to(fromUcum(other))).toThrow(NonEquivalentUnitsComparisonError);
    }
  });

  test.each([
    ['[pH]', 'mol/L'],
    ['B', '1'],
    ['B', 'By'],
    ['dB[SPL]', 'Pa'],
    ['Np', 'B'],
    ['%[slope]', 'deg'],
  ])('the non-linear %s is valid, and does not convert to %s', (code, target) => {
    expect(() => fromUcum(code).amount(7).to(fromUcum(target))).toThrow(code);
  });

  // prettier-ignore
  test.each([
    ['', 0], ['m/', 2], ['.m', 0], ['m..s', 2], ['//m', 1], ['(/m)', 1], ['(m', 2], ['m)', 1], ['()', 1], ['(m.s)2', 5],
    ['ug(8.h)', 2], ['{a}m', 3], ['m{a}{b}', 4], ['m{a', 3], ['m{a b}', 3], ['m{é}', 2], ['m{{a}}', 2], ['m}', 1],
    ['mm[Hg', 2], ['0', 0], ['m/00', 2], ['Cel.[pi]', 4],
  ])('%j is malformed at %i', (code, position) => {
    expect(() => fromUcum(code)).toThrow(expect.objectContaining({ name: ParseError.name, position }));
    expect(isValidUcum(code)).toBe(false);
  });

  test.each([
    'KG',
    ' m',
    'm ',
    'm s',
    'µg',
    'm^2',
    'm*s',
    'kmin',
    'k[lb_av]',
    'kkcal',
    'Qm',
    '-1',
    '__proto__',
    'constructor',
  ])('%j is unknown', (code) => {
    expect(() => fromUcum(code)).toThrow(UnknownUnitError);
  });

  // prettier-ignore
  test.each([
    ['lb', '[lb_av]'], ['mmHg', 'mm[Hg]'], ['degC', 'Cel'], ['IU/L', '[IU]'], ['mIU/L', 'm[IU]'], ['mcg', 'ug'],
    ['mEq/L', 'meq'], ['g/12h', '(12.h)'],
  ])('%s suggests %s', (code, suggestion) => {
    expect(() => fromUcum(code)).toThrow(`Did you mean ${suggestion}?`);
  });

  test.each([undefined, null, 5, {}, Kg])('%s is not a code', (code) => {
    expect(() => fromUcum(code)).toThrow(InvalidArgumentError);
    expect(isValidUcum(code)).toBe(false);
  });
});

describe('toUcum', () => {
  // prettier-ignore
  test.each([
    ['kg/m^2', 'kg/m2'], ['1/min', '/min'], ['1', '1'], ['lb', '[lb_av]'], ['degC', 'Cel'], ['mL', 'mL'], ['µg', 'ug'],
    ['yr', 'a'], ['kcal', 'kcal'], ['10^9/L', '10*9/L'], ['mg/(24*h)', 'mg/(24.h)'], ['12^2*m', '144.m'],
    ['kWh', 'kW.h'], ['mph', '[mi_i]/h'], ['acre', '43560.[ft_i]2'], ['Torr', 'atm/760'], ['Qm', '10*30.m'],
    ['footlambert', 'cd/([pi].[ft_i]2)'], ['kB', 'kBy'], ['deltaC', 'K'], ['degF/h', '[degR]/h'], ['10*degC', '10.K'],
  ])('%s is %s', (symbol, code) => {
    expect(toUcum(symbol)).toBe(code);
  });

  test('every code, with every prefix, comes back as the same unit', () => {
    expect(everyCode.length).toBeGreaterThan(2500);
    for (const code of [...everyCode, 'Cel/10', '3.mCel/7']) {
      expect(fromUcum(toUcum(fromUcum(code))).equals(fromUcum(code)), code).toBe(true);
    }
  });

  test('every unit of the catalogue keeps its size, or has a namesake of another size', () => {
    const ownBases = ['each', 'IU', 'Eq', 'Nm3', 'Sm3'].flatMap((base) => listUnits(base));
    for (const symbol of ownBases) expect(() => toUcum(symbol)).toThrow(/got "(each|\w?IU|\w?Eq|[NS]m3)"/);
    const refused = listUnits().filter((symbol) => {
      if (ownBases.includes(symbol)) return false;
      try {
        return !same(fromUcum(toUcum(symbol)), unit(symbol)) && expect.fail(symbol);
      } catch (error) {
        expect(error.message).toMatch(new RegExp(`got "${symbol}".*slightly different size`));
        return true;
      }
    });
    expect(refused.sort()).toEqual(['Btu_th', 'Da', 'au', 'cmHg', 'inHg', 'mmHg', 'pc']);
    expect(() => toUcum('kDa/mL')).toThrow('fromUcum("ku")');
  });

  test.each([
    defineUnit('pallet', Kg.amount(750)),
    defineUnit('kg', Kg.amount(2)),
    defineUnit('mm[Hg]', quantity(1, 'mmHg')),
    defineBaseUnit('seat'),
    defineBaseUnit('[m]'),
  ])('%s is refused by name', (own) => {
    expect(() => toUcum(own.divideBy('h'))).toThrow(`got "${own}", expected one that has a UCUM code`);
  });
});

describe('limits', () => {
  const nested = (depth) => `${'('.repeat(depth)}m${')'.repeat(depth)}`;

  test.each([
    [nested(16), nested(17)],
    ['m99', 'm100'],
    ['m-99', 'm-50.m-50'],
    ['10*99', `10*${'9'.repeat(400)}`],
    ['L33', 'L34'],
    [`m{${'x'.repeat(997)}}`, `m{${'x'.repeat(998)}}`],
  ])('hold at their edge %#', (within, beyond) => {
    expect(isValidUcum(within)).toBe(true);
    expect(() => fromUcum(beyond)).toThrow(LimitExceededError);
    expect(isValidUcum(beyond)).toBe(false);
  });

  test('a code that would be too long to read is not written', () => {
    expect(() => toUcum('123456789012345^99')).toThrow(LimitExceededError);
  });

  test('any text is read and written back at its size, or refused with one of our errors', () => {
    const name = fc.constantFrom(...everyCode, ...Array(200).fill('Cel'), ...Array(400).fill('12'));
    const joint = fc.constantFrom('.', '.', '/', '/', '2.', '-3/', '99.', '{x}.', '.(', ')/');
    const junk = fc.constantFrom(...'./(){}[]+-*^ 019', '__proto__', '('.repeat(20), '9'.repeat(400), '\ud800');
    const chain = fc.tuple(fc.array(fc.tuple(name, joint), { maxLength: 4 }), name);
    const text = fc.oneof(chain, chain, fc.array(fc.oneof(name, junk), { maxLength: 60 }));
    const outcomes = outcomesOf(
      text.map((parts) => parts.flat(2).join('')),
      fromUcum,
      toUcum,
    );
    expect(outcomes.sort()).toEqual(['LimitExceededError', 'ParseError', 'UnknownUnitError', 'read']);
  });
});
