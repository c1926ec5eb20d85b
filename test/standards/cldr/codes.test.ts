import {
  InvalidArgumentError,
  Kg,
  LimitExceededError,
  NonEquivalentUnitsComparisonError,
  TemperaturePointError,
  UnknownUnitError,
  defineBaseUnit,
  defineUnit,
  isUnit,
  listUnits,
  quantity,
  quantityFromJSON,
  tryParseQuantity,
  unit,
} from 'exact-units';
import { cldrUnitsIn, fromCldr, partsFromCldr, toCldr } from 'exact-units/cldr';
import { fromUcum, ucumUnitsIn } from 'exact-units/ucum';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinName, listSimples } from '../../../src/standards/cldr/lookup.js';
import { PREFIXES } from '../../../src/standards/cldr/table.js';
import { outcomesOf, same } from '../../support/codes.js';

const simples = [...listSimples().keys()];
const prefixed = ['', 'kilo', 'femto', 'mebi'].flatMap((prefix) =>
  simples.filter((simple) => !prefix || simple !== 'kilogram-force').map((simple) => joinName({ prefix, simple })),
);

describe('fromCldr', () => {
  // prettier-ignore
  test.each([
    ['kilometer-per-hour', 'km/h'], ['mile-per-hour', 'mph'], ['mile-per-gallon-imperial', 'mpg_imp'], ['celsius', 'degC'],
    ['kilowatt-hour-per-100-kilometer', 'kWh/(100*km)'], ['milliampere-hour', 'mAh'], ['millimeter-ofhg', 'mmHg'],
    ['inch-ofhg', 'inHg'], ['pound-force-per-square-inch', 'psi'], ['acre-foot', 'acre_ft'], ['kibibyte', 'KiB'],
    ['ton', 'ton_short'], ['dram', 'fldr'], ['british-thermal-unit', 'Btu_th'], ['british-thermal-unit-it', 'Btu'],
    ['kilogram-force', 'kgf'], ['gram-g-force', 'g*gn'], ['light-year', 'ly'], ['arc-millisecond', 'mas'],
    ['year-person', 'yr'], ['foodcalorie', 'kcal'], ['pow4-second', 's^4'], ['pow2-meter', 'm^2'], ['per-second', '1/s'],
    ['foot-per-second-per-second', 'ft/s^2'], ['kilogram-per-second-ampere', 'kg/(s*A)'], ['100-kilometer', '100*km'],
    ['liter-per-1e2-kilometer', 'L/(100*km)'], ['per-10-meter-10-second', '1/(100*m*s)'], ['portion', '1'],
    ['portion-per-1e9', 'ppb'], ['part-per-1e6', 'ppm'], ['celsius-per-hour', 'degC/h'], ['per-celsius', '1/degC'],
    ['length-meter', 'm'], ['light-lux', 'lx'], ['length-light-year', 'ly'], ['pressure-inch-hg', 'inHg'],
    ['metric-ton', 't'], ['cup-metric-ton', 'cup_metric*ton_short'], ['pound-foot', 'lbf*ft'],
    ['liter-per-100kilometers', 'L/(100*km)'], ['milligram-per-deciliter', 'mg/dL'],
    // CLDR rounds these.
    ['ounce-troy', 'ozt'], ['electronvolt', 'eV'], ['parsec', 'pc'], ['radian', 'rad'], ['dalton', 'Da'],
  ])('%s is our %s', (id, symbol) => {
    expect(fromCldr(id)).toStrictEqual(unit(symbol));
  });

  // CLDR 46's factors, as quotients of its constants.
  // prettier-ignore
  test.each([
    ['earth-mass', 5.9722e24, 'kg'], ['solar-mass', 1.98847e30, 'kg'], ['fun', 3 / 8000, 'kg'],
    ['gasoline-energy-density', (33.705 * 3.6e6) / 0.003785411784, 'Pa'], ['ofhg', 13595.1 * 9.80665, 'Pa/m'],
    ['pint-metric', 0.5, 'L'], ['dessert-spoon', 1 / 2048, 'gal'], ['dessert-spoon-imperial', 4.54609 / 2048, 'L'],
    ['pinch', 1 / 16384, 'gal'], ['drop', 1 / 73728, 'gal'], ['cup-jp', 0.1, 'L'], ['kosaji', 5, 'mL'], ['osaji', 15, 'mL'],
    ['sai', 2.401 / 1331, 'L'], ['shaku', 24.01 / 1331, 'L'], ['to-jp', 24.01 / 1331, 'm^3'], ['koku', 240.1 / 1331, 'm^3'],
    ['bu-jp', 400 / 121, 'm^2'], ['se-jp', 120 / 121, 'are'], ['cho', 120 / 121, 'ha'],
    ['rin', 0.004 / 121, 'm'], ['sun', 0.4 / 121, 'm'], ['shaku-length', 400 / 121, 'cm'], ['shaku-cloth', 500 / 121, 'cm'],
    ['ken', (6 * 4) / 121, 'm'], ['jo-jp', (10 * 4) / 121, 'm'], ['ri-jp', (12960 * 4) / 121, 'm'],
    ['mile-scandinavian', 1e4, 'm'], ['light-speed', 1, 'ly/yr'], ['quarter', 3, 'mo'],
    ['milligram-ofglucose-per-deciliter', 10 / 180.1557, 'mmol/L'], ['femtotonne', 1e-9, 'g'], ['kilofoot', 304.8, 'm'],
  ])('%s is %d %s', (id, amount, symbol) => {
    expect(fromCldr(id).amount(1).toNumber(symbol) / amount).toBeCloseTo(1, 13);
  });

  test('every prefix has its size', () => {
    const powers = Object.keys(PREFIXES).map((prefix) => fromCldr(`${prefix}bit`).amount(1).toNumber('bit'));
    const tens = [1, 2, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30];
    const twos = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => 1024 ** n);
    expect(powers).toEqual([...tens.map((n) => Number(`1e${n}`)), ...tens.map((n) => Number(`1e-${n}`)), ...twos]);
    expect(String(fromCldr('millicelsius').amount(20000).to('degF'))).toBe('68 degF');
  });

  test('what CLDR counts, and currencies, are base units', () => {
    expect(fromCldr('megapixel').amount(2).toNumber(fromCldr('dot'))).toBe(2e6);
    expect(same(fromCldr('night'), defineBaseUnit('night'))).toBe(true);
    expect(fromCldr('curr-eur-per-square-meter')).toStrictEqual(defineBaseUnit('EUR').divideBy('m^2'));
    expect(fromCldr('square-x-knuts')).toStrictEqual(fromCldr('xxx-knuts').pow(2));
    for (const [id, other] of Object.entries({ item: 'mol', pixel: 'px', beaufort: 'm/s', 'xxx-min': 'min' })) {
      expect(() => fromCldr(id).amount(1).to(other)).toThrow(`[${id}]`);
    }
  });

  // prettier-ignore
  test.each([
    ['', 0], ['meter-', 6], ['-meter', 0], ['meter--second', 6], ['per', 3], ['meter-per', 9], ['meter-per-per-second', 10],
    ['square', 6], ['foot-square', 11], ['square-cubic-foot', 7], ['square-100', 7], ['pow16-meter', 0], ['pow1-meter', 0],
    ['per-1', 4], ['per-0', 4], ['per-010', 4], ['per-1e0', 4], ['per-123456789', 4], ['foot-and', 8], ['and-inch', 0],
    ['foot-per-second-and-inch', 5],
  ])('%j is malformed at %i', (id, position) => {
    expect(() => fromCldr(id)).toThrow(expect.objectContaining({ name: 'ParseError', position }));
  });

  test.each([
    'km',
    'meter per second',
    'kilokilogram',
    'megakilogram-force',
    'fluid',
    'imperial',
    'curr-zzz',
    'xxx-ab',
    '__proto__',
    'length',
  ])('%j is unknown', (id) => {
    expect(() => fromCldr(id)).toThrow(UnknownUnitError);
  });

  test('an unknown word is named, with its place and a suggestion', () => {
    const facts = { symbol: 'Kilometres', position: 10, suggestions: ['kilometer'] };
    expect(() => fromCldr('liter-per-Kilometres')).toThrow(expect.objectContaining(facts));
    expect(() => fromCldr(5)).toThrow(InvalidArgumentError);
  });
});

describe('mixed units', () => {
  test('come largest first, in both directions', () => {
    expect(partsFromCldr('inch-and-foot')).toEqual([unit('ft'), unit('in')]);
    expect(partsFromCldr('arc-second-and-radian-and-degree').join()).toBe('rad,deg,arcsec');
    expect(partsFromCldr('meter')).toEqual([unit('m')]);
    expect(toCldr(['lb', 'st'])).toBe('stone-and-pound');
    expect(toCldr(['ft^2', 'in^2'])).toBe('square-foot-and-square-inch');
  });

  test('are checked', () => {
    expect(() => fromCldr('foot-and-inch')).toThrow('partsFromCldr');
    expect(() => partsFromCldr('foot-and-pound')).toThrow(NonEquivalentUnitsComparisonError);
    expect(() => partsFromCldr('celsius-and-kelvin')).toThrow(TemperaturePointError);
    expect(() => toCldr(['km/h', 'm/h'])).toThrow('got "km/h", expected a single CLDR unit');
    expect(() => partsFromCldr('day-and-day-person')).toThrow('parts of different sizes');
    expect(() => toCldr([])).toThrow(InvalidArgumentError);
    partsFromCldr('foot-and-inch').pop();
    expect(partsFromCldr('foot-and-inch')).toHaveLength(2);
  });
});

describe('toCldr', () => {
  // prettier-ignore
  test.each([
    ['kph', 'kilometer-per-hour'], ['kWh', 'kilowatt-hour'], ['kcal', 'kilocalorie'], ['psi', 'pound-force-per-square-inch'],
    ['mmHg', 'millimeter-ofhg'], ['µg', 'microgram'], ['L/(100*km)', 'liter-per-100-kilometer'], ['1/s', 'per-second'],
    ['m*N', 'newton-meter'], ['s*m*km*kg', 'kilogram-kilometer-meter-second'], ['m^17', 'pow15-meter-square-meter'],
    ['g/(10000*m)', 'gram-per-10e3-meter'], ['1', 'portion'], ['ppb', 'portion-per-1e9'], ['deltaC', 'kelvin'],
    ['degC/h', 'celsius-per-hour'], ['angstrom', 'nanometer-per-10'],
    // Without `portion`, these would be read as the scale and as pounds of force.
    ['2*5*degC/10', 'portion-celsius'], ['lb*ft', 'portion-pound-foot'], ['lb/in^2', 'portion-pound-per-square-inch'],
  ])('%s is %s', (symbol, id) => {
    expect(toCldr(symbol)).toBe(id);
    expect(same(fromCldr(id), unit(symbol))).toBe(true);
  });

  test('every unit of Intl, and every quotient by an hour, comes back as it was', () => {
    for (const id of Intl.supportedValuesOf('unit').filter((id) => id !== 'hour')) {
      for (const each of [id, `${id}-per-hour`]) expect(toCldr(fromCldr(each))).toBe(each);
    }
  });

  test('every simple unit keeps its size, with a prefix too', () => {
    for (const id of [...prefixed, 'curr-usd-per-night', 'xxx-knuts']) {
      expect(same(fromCldr(toCldr(fromCldr(id))), fromCldr(id)), id).toBe(true);
    }
    expect(toCldr(defineBaseUnit('item').divideBy('kg'))).toBe('item-per-kilogram');
  });

  test('every unit of the catalogue keeps its size, or is refused by name', () => {
    const refused = ['Oe', 'acre_survey', 'cmil', 'kcmil', 'footlambert', 'Nm3', 'Sm3', 'M_sun'];
    refused.push(...['each', 'IU', 'Eq'].flatMap((base) => listUnits(base)));
    for (const symbol of listUnits()) {
      if (refused.includes(symbol)) expect(() => toCldr(symbol)).toThrow(/got "\w+"/);
      else expect(same(fromCldr(toCldr(symbol)), unit(symbol)), symbol).toBe(true);
    }
  });

  test.each([
    defineUnit('pallet', Kg.amount(750)),
    defineUnit('kg', Kg.amount(2)),
    defineUnit('item', defineBaseUnit('item').amount(2)),
    defineUnit('mmHg', quantity(133, 'Pa')),
    defineBaseUnit('seat'),
    defineBaseUnit('CPU'),
    fromUcum('mm[Hg]'),
  ])('%s is refused by name', (own) => {
    expect(() => toCldr(own.divideBy('h'))).toThrow(`got "${own}", expected one that has a CLDR identifier`);
  });
});

describe('stored quantities', () => {
  const own = [...prefixed, 'curr-usd-per-xxx-knuts'].map((id) => fromCldr(id)).filter(({ symbol }) => !isUnit(symbol));

  test('read back with cldrUnitsIn, and are refused without', () => {
    expect(own.length).toBeGreaterThan(300);
    for (const value of own.map((each) => each.amount('1/3'))) {
      const data = value.toJSON();
      expect(quantityFromJSON(data, { units: cldrUnitsIn(data.unit) })).toEqual(value);
      expect(tryParseQuantity(String(value)).ok, data.unit).toBe(false);
    }
  });

  test('share no symbol with a UCUM unit', () => {
    expect(own.flatMap(({ symbol }) => ucumUnitsIn(symbol))).toEqual([]);
  });
});

describe('limits', () => {
  test.each([
    [`${'pow15-meter-'.repeat(6)}pow9-meter`, `${'pow15-meter-'.repeat(6)}pow10-meter`],
    ['per-1e99', 'per-1e999999'],
    [`per${'-1e99'.repeat(10)}`, `per${'-1e99'.repeat(11)}`],
    [`${'part-'.repeat(199)}meter`, `${'part-'.repeat(199)}second`],
  ])('hold at their edge %#', (within, beyond) => {
    expect(isUnit(fromCldr(within).symbol)).toBe(true);
    expect(() => fromCldr(beyond)).toThrow(LimitExceededError);
  });

  test('any text is read and written back at its size, or refused with one of our errors', () => {
    const name = fc.constantFrom(...prefixed);
    const glue = fc.constantFrom('per', 'square', 'pow15', '12', 'portion', 'celsius', 'pound', 'foot', 'hour', 'ofhg');
    const junk = fc.constantFrom('', 'and', 'curr', 'x', 'length', '1e400', '__proto__', 'a'.repeat(400), '\ud800');
    const words = fc.oneof(
      fc.array(fc.oneof(name, glue), { minLength: 1, maxLength: 5 }),
      fc.array(fc.oneof(name, glue, junk), { maxLength: 40 }),
    );
    const outcomes = outcomesOf(
      words.map((list) => list.join('-')),
      fromCldr,
      toCldr,
    );
    expect(outcomes).toEqual(expect.arrayContaining(['LimitExceededError', 'ParseError', 'UnknownUnitError', 'read']));
  });
});
