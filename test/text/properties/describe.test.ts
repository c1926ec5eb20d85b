import { bestUnit, defineBaseUnit, defineUnit, describeUnit, listUnits, quantity as q, unit } from 'exact-units';
import { ActivePower, ApparentPower, ReactivePower, Torque, defineKind } from 'exact-units/kinds';
import { currency } from 'exact-units/money';
import { describe, expect, test } from 'vitest';
import { PROPERTIES } from '../../../src/catalogue/properties.js';

const COLUMNS = ['metric', 'us', 'imperial', 'binary', 'any'];
const stepOf = (symbol) => q(1, symbol).minus(q(0, symbol));
const wordsOf = (text) => text?.split(' ') ?? [];

describe.each(PROPERTIES)('the row of $name', (row) => {
  const lists = [...COLUMNS.map((column) => row[column]), ...Object.values(row.ladders ?? {}).flat()].map(wordsOf);
  const everyday = [...new Set(COLUMNS.flatMap((column) => wordsOf(row[column])))];

  test('holds units of its dimension, as they are printed and from small to large', () => {
    for (const symbol of [...lists.flat(), ...wordsOf(row.rare)])
      expect(unit(symbol)).toMatchObject({ symbol, dimension: row.dimension });
    for (const list of lists) expect(list.toSorted((a, b) => stepOf(a).comparedTo(stepOf(b)))).toEqual(list);
    expect(everyday.filter((a, at) => everyday.slice(at + 1).some((b) => q(1, a).equals(q(1, b))))).toEqual([]);
  });

  test('is reached by one of its units, whose menu it then gives', () => {
    const units = everyday.map((symbol) => (row.kind ? defineKind(row.kind, symbol).unit(symbol) : symbol));
    const reaching = units.find((each) => describeUnit(each).measures === row.name);
    expect(listUnits(reaching, { everyday: true }).sort()).toEqual(everyday.sort());
  });
});

test('no two rows have one name, and every symbol of the catalogue measures something', () => {
  expect(new Set(PROPERTIES.map(({ name }) => name)).size).toBe(PROPERTIES.length);
  expect(listUnits().filter((symbol) => !describeUnit(symbol).measures || !describeUnit(symbol).name)).toEqual([]);
});

test.each([
  ['mH', 'millihenry', 'millihenries', 'inductance', 'metric'],
  ['gal_imp', 'imperial gallon', 'imperial gallons', 'volume', 'imperial'],
  ['ft/s', 'foot per second', 'feet per second', 'speed', 'us'],
  ['degF', 'degree Fahrenheit', 'degrees Fahrenheit', 'temperature', 'us'],
  ['h', 'hour', 'hours', 'time', undefined],
  ['GiB', 'gibibyte', 'gibibytes', 'information', 'binary'],
  ['m^7', undefined, undefined, undefined, 'metric'],
  ['1', undefined, undefined, 'ratio', undefined],
  [currency('EUR'), undefined, undefined, undefined, undefined],
  [defineUnit('ft', q(3, 'kg')), undefined, undefined, 'mass', undefined],
  [defineBaseUnit('lf', { name: 'loaf', plural: 'loaves' }), 'loaf', 'loaves', undefined, undefined],
])('%s is described', (given, name, plural, measures, system) => {
  expect(describeUnit(given)).toEqual({ symbol: String(given), name, plural, measures, system });
});

test.each([
  ['kN*mm', 'torque'],
  ['ft*lbf', 'torque'],
  ['kW*min', 'energy'],
  ['gal/km', 'fuel consumption'],
  ['mi/L', 'fuel economy'],
  ['chain^2', 'area'],
  ['h/km', 'pace'],
  ['kVA', 'apparent power'],
  ['J/kg', 'specific energy'],
  ['kGy', 'absorbed dose'],
  ['deltaF', 'temperature difference'],
  [Torque.unit('kWh'), 'torque'],
  [ReactivePower.of(1, 'W'), 'reactive power'],
  [defineKind('fuel', 'kg').unit('t'), 'mass'],
])('%s measures %s', (given, measures) => expect(describeUnit(given).measures).toBe(measures));

test.each([
  ['us', 'psi Btu hp ksi tsp inH2O degR ozt therm_us mpg ton_refrigeration'],
  ['metric', 'L t bar kcal kWh kgf ha cup_metric degC kB erg'],
  [undefined, 'min fortnight deg gon % kn nmi px each IU'],
])('the system %s has %s', (system, symbols) => {
  expect(wordsOf(symbols).filter((symbol) => describeUnit(symbol).system !== system)).toEqual([]);
});

describe('everyday units', () => {
  test.each([
    ['kg', undefined, 'ug mg g oz lb kg st ton_short t ton_long'],
    ['kg', 'imperial', 'oz lb st ton_long'],
    ['m', 'imperial', 'in ft yd mi nmi'],
    ['V', 'us', 'uV mV V kV'],
    ['K', undefined, 'degF degC K'],
    ['deltaC', undefined, 'deltaF deltaC'],
    [defineKind('rise', 'K').unit('K'), undefined, 'K'],
    ['cup^3', undefined, ''],
  ])('of %s in the system %s', (like, system, expected) => {
    expect(listUnits(like, { everyday: true, system }).join(' ')).toBe(expected);
  });

  test('what would be ignored is refused, and an index is not', () => {
    expect(() => listUnits('kg', { everyDay: true })).toThrow('everyday');
    expect(() => listUnits('kg', { system: 'us' })).toThrow('everyday: true');
    expect(() => listUnits('kg', { everyday: true, system: 'si' })).toThrow('metric, us');
    expect(() => listUnits(undefined, { everyday: true })).toThrow('Invalid unit');
    expect(['m', 'kg'].map(listUnits)).toEqual([listUnits('m'), listUnits('kg')]);
  });
});

describe('bestUnit', () => {
  const cups = ['tsp', q('1/4', 'cup'), 'tbsp'];
  const Flop = defineBaseUnit('FLOP', { prefixes: true });

  test.each([
    [q(4, 'tbsp'), { units: cups }, '0.25 cup'],
    [q(11, 'tsp'), { units: cups }, '11/3 tbsp'],
    [q(-9999, 'W'), { units: ['W', q(10, 'kW')] }, '-9999 W'],
    [Torque.of(1500, 'N*m'), { system: 'metric' }, '1.5 kN*m'],
    [Torque.of(1500, 'J'), {}, '1.5 kN*m'],
    [ReactivePower.of(1500, 'W'), {}, '1.5 kvar'],
    [ApparentPower.of(1500, 'V*A'), { system: 'metric' }, '1.5 kVA'],
    [ActivePower.of(1500, 'kW'), {}, '1.5 MW'],
    [Flop.amount(3e12), {}, '3 TFLOP'],
    [bestUnit(Flop.amount(3e12)).divideBy(1000), {}, '3 GFLOP'],
    [defineBaseUnit('FLOP').amount(3000), {}, '3000 FLOP'],
  ])('%s with %o is %s', (value, options, expected) => {
    const best = bestUnit(value, options);
    expect(String(best)).toBe(expected);
    expect(best.equals(value)).toBe(true);
  });

  test('a threshold is above zero, and of the right dimension', () => {
    expect(() => bestUnit(q(1, 'kg'), { units: ['g', q(0, 'kg')] })).toThrow('above zero');
    expect(() => bestUnit(q(1, 'kg'), { units: ['g', q(1, 'L')] })).toThrow('not equivalent');
  });
});

test('words are no part of what a unit equals, and none stays from an earlier call', () => {
  const [named, bare] = [defineBaseUnit('crt', { name: 'crate' }), defineBaseUnit('crt')];
  expect(named.equals(bare) && named.amount(2).equals(bare.amount(2))).toBe(true);
  expect([named, bare].map((each) => describeUnit(each.divideBy('h')).plural)).toEqual(['crates per hour', undefined]);
  expect(['a', 'b'].map(defineBaseUnit).join()).toBe('a,b');
  for (const options of [{ name: '' }, { name: '2x' }, { plural: 'xs' }, { prefixes: 'si' }, { prefix: true }])
    expect(() => defineBaseUnit('x', options)).toThrow('Invalid');
});
