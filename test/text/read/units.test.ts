import { Quantity, defineBaseUnit, defineUnit, parseQuantity, quantity } from 'exact-units';
import { expect, test } from 'vitest';
import { ABBREVIATIONS, CASED, NAMES } from '../../../src/text/words/spellings.js';
import { outcome, table } from './table.js';

test.each(
  Object.entries({
    kg: 'KG,Kg,kgs,kilo,Kilos,kilogramme,KILOGRAMS,kg.,kg ℮,㎏',
    g: 'G,gm,grams',
    ug: 'µg,μg,mcg,micrograms',
    lb: 'lbs,lbs.,LB,Pounds',
    L: 'l,lt,ltr,Litres,liter,ℓ',
    mL: 'ml,mls,millilitres',
    cL: 'cl,CL',
    floz: 'fl oz,fl. oz.,FL.OZ,U.S. fl. oz.,fluid ounces',
    tbsp: 'Tbsp,TBSP,tbs,tablespoons',
    cup: 'c,cups,Cup',
    pt: 'pint,US pt',
    pt_imp: 'imperial pints,UK pt,pt imp',
    h: 'hr,hrs,Hours',
    s: 'sec,secs,seconds',
    ms: 'msec,milliseconds',
    ft: "feet,foot,',’,′",
    in: `in.,inches,",”,″,''`,
    degC: '°C,℃,ºC,° C,deg C,degrees Celsius,˚c',
    kohm: 'kΩ,k\u2126,KOhm,kilohms',
    mohm: 'mΩ,mOhm',
    kB: 'KB,kilobytes',
    kbit: 'kb,kilobits',
    MiB: 'MIB,mebibytes',
    Gibit: 'Gib,gibibits',
    kcal: 'Cal,Calories,Kcal,kilocalories',
    kWh: 'KWH,kwh,kilowatt-hours',
    kph: 'KPH,kmh',
    'm^2': 'm²,m2,sq m,square metres,㎡,m**2',
    'ft^3': 'cu. ft.,cubic feet,ft3',
    'km/h': 'KM/H,km / h,km per hour,kilometres an hour,km/hr,km·h⁻¹,km h-1',
    'm/s^2': 'm/s²,m/s2,m/s/s,meters per second squared,m s^-2',
    'N*m': 'N m,N·m,N.m,N-m,Nm,newton metres',
    'ft*lbf': 'ft-lb,ft lbs,foot-pounds',
    'mL/(min*kg)': 'mL/min/kg,ml/(min kg)',
    'L/(100*km)': 'L/100km,l/100 km,litres per 100 km',
    'mL*100/(min*173*m^2)': 'mL/min/1.73m2',
    'm^2*K/W': 'm2 K/W,m²K/W',
    'mmol/L': 'mM,mmol/l',
    cmH2O: 'cmH2O,cm H2O',
    '1/s': '/s,per second,s⁻¹,1/s',
  }),
)('the spellings of %s', (symbol, spellings) => {
  for (const spelling of spellings.split(','))
    expect([spelling, outcome(`12 ${spelling}`)]).toEqual([spelling, `12 ${symbol}`]);
});

test('each listed spelling gives its first meaning where that one is asked for', () => {
  const rows = [...Object.entries(NAMES), ...Object.entries(ABBREVIATIONS)]
    .flatMap(([meaning, list]) => list.split(',').map((spelling) => [spelling, meaning]))
    .concat(Object.entries(CASED));
  for (const [spelling, meaning] of rows) {
    const symbol = meaning.split(' ')[0].replace('~', '');
    expect([spelling, outcome(`2 ${spelling}`, { prefer: [symbol] })]).toEqual([spelling, String(quantity(2, symbol))]);
  }
});

table('two readings', [
  ['5 MM', '!AmbiguousInputError mm Mm prefer'],
  ['5 MG', '!AmbiguousInputError mg Mg'],
  ['5 Ml', '!AmbiguousInputError mL ML'],
  ['5 ML', '!AmbiguousInputError', { as: 'mL' }],
  ['5 ML', '5 ML', { as: 'ML' }],
  ['5 ML', '5 mL', { prefer: ['mL'] }],
  ['5 ML', '!AmbiguousInputError', { prefer: ['mL', 'ML'] }],
  ['5 m L', '!AmbiguousInputError mL m*L'],
  ['5 mw', '!AmbiguousInputError mW MW'],
  ['5 mb', '!AmbiguousInputError MB Mbit mbar'],
  ['5 mb', '500 Pa', { as: 'Pa' }],
  ['5 gr', '5 g', { locale: 'it' }],
  ['5 gr/L', '!AmbiguousInputError grain/L'],
  ['5 gr/L', '5 g/L', { prefer: ['g'] }],
  ['5 gr/L', '!AmbiguousInputError', { prefer: ['L'] }],
  ['2 tons', '!AmbiguousInputError ton_short ton_long'],
  ['2 tons', '2 ton_short', { locale: 'en-US' }],
  ['2 tons', '2 ton_long', { locale: 'en-GB' }],
  ['2 tons', '2 t', { locale: 'en-GB', prefer: ['t'] }],
  ['72 pt', '!AmbiguousInputError point'],
  ['72 pt', '1 in', { as: 'in' }],
  ['2 pt', '1 qt', { as: 'qt' }],
  ['200 calories', '!AmbiguousInputError kcal'],
  ['20°', '!AmbiguousInputError degC degF', { as: 'degC' }],
  ['1 W/m2K', '!AmbiguousInputError parentheses'],
  ['1 W/m2K', '1 W/(m^2*K)', { as: 'W/(m^2*K)' }],
]);

table('a symbol means itself', [
  ['5 mS', '5 mS'],
  ['5 mS', '0.005 s', { as: 's' }],
  ['5 Mm', '5000 km', { as: 'km' }],
  ['5 mW', '5 mW', { prefer: ['MW'] }],
  ['2 T', '2 T'],
  ['2 T', '6 tsp', { as: 'tsp' }],
  ['2 T', '2000 kg', { as: 'kg' }],
  ['1 QT', '4 cup', { as: 'cup' }],
  ['20 C', '68 degF', { as: 'degF' }],
  ["30'", '0.5 deg', { as: 'deg' }],
  ['2 t', '!NonEquivalentUnitsComparisonError tsp', { as: 'mL' }],
  ['8 oz', '!NonEquivalentUnitsComparisonError floz', { as: 'cup' }],
  ['8 oz', '1 cup', { as: 'cup', prefer: ['floz'] }],
  ['8 oz', '0.5 lb', { as: 'lb', prefer: ['floz'] }],
  ['5 m', '!NonEquivalentUnitsComparisonError min', { as: 's' }],
  ['5m', '300 s', { as: 's' }],
  ['5 m/s', '5 m/s', { prefer: ['min'] }],
  ['20 °C', '!TemperaturePointError', { as: 'deltaC' }],
]);

table('locales', [
  ['1 gal', '1 gal_imp', { locale: 'en-GB' }],
  ['30 MPG', '30 mpg_imp', { locale: 'en-GB' }],
  ['1 US gallon', '1 gal', { locale: 'en-GB' }],
  ['1 gallon', '1 gal_imp', { prefer: ['gal_imp'] }],
  ['5 КГ', '5 kg', { locale: 'ru' }],
  ['5 Mo', '5 MB', { locale: new Intl.Locale('fr') }],
  ['5 Gramm pro Liter', '5 g/L', { locale: ['zz', 'de'] }],
  ['5 Kilogramm', '!UnknownUnitError'],
  ['5 t', '!AmbiguousInputError', { locale: 'nb' }],
  ['5 t', '300 min', { locale: 'nb', as: 'min' }],
  ['5 m', '5 m', { locale: 'ja' }],
  ['時速 -5 キロメートル', '-5 km/h', { locale: 'ja' }],
  ['%50', '50 %', { locale: 'tr' }],
  ['متران', '2 m', { locale: 'ar' }],
  ['kg 5', '!ParseError', { locale: 'de' }],
]);

table('no unit', [
  ['5 kilgrams', '!UnknownUnitError kilograms'],
  ['5 pk', '!UnknownUnitError'],
  ['5 pkgs', '!UnknownUnitError'],
  ['5k', '!UnknownUnitError'],
  ['5 dB', '!UnknownUnitError'],
  ['5 picotonnes', '!UnknownUnitError'],
  ['5 __proto__', '!UnknownUnitError'],
  ['5 constructor', '!UnknownUnitError'],
  ['2 cups flour', '!UnknownUnitError flour'],
  ['10 mm min', '!ParseError'],
  ['100 g bar', '!ParseError'],
  ['230 V AC', '!ParseError'],
  ['45° N', '!ParseError'],
  ['5 kg lb', '!ParseError'],
  ['5 kg (2 lb)', '!ParseError'],
  ['5 kg..', '!ParseError'],
  ['5 kg-', '!ParseError'],
  ['5 lb2', '!ParseError'],
  ['5 m^1.3', '!ParseError'],
  ['2 kWd/ST', '!AmbiguousInputError'],
  ['5 m^100', '!LimitExceededError'],
  [`5 ${'('.repeat(17)}m${')'.repeat(17)}`, '!LimitExceededError'],
]);

const Pallet = defineUnit('pallet', quantity(750, 'kg'));
const Cup = defineUnit('cup', quantity(250, 'mL'));

test('own units come from units, as, assume or prefer, and take plurals and capitals', () => {
  const collections = [[Pallet], new Set([Pallet]), { Pallet }, new Map([['p', Pallet]]), [Pallet.divideBy('h')]];
  for (const options of [
    ...collections.map((units) => ({ units })),
    { as: Pallet },
    { assume: Pallet },
    { prefer: [Pallet] },
  ]) {
    for (const text of ['2 pallet', '2 pallets', '2 Pallets'])
      expect(parseQuantity(text, options)).toEqual(Pallet.amount(2));
  }
  expect(outcome('2 pallet')).toContain('UnknownUnitError');
  expect(outcome('2 palet', { units: [Pallet] })).toContain('Did you mean pallet');
});

test('an own unit wins in every spelling of the symbol that it shadows', () => {
  for (const text of ['2 cup', '2 cups', '2 c']) expect(outcome(text, { units: [Cup], as: 'mL' })).toBe('500 mL');
  expect(outcome('2 US cups', { units: [Cup], as: 'floz' })).toBe('16 floz');
  expect(outcome('2 cup', { as: 'floz' })).toBe('16 floz');
  expect(outcome('2 cup', { units: [Cup, defineUnit('cup', quantity(200, 'mL'))] })).toContain('AmbiguousInputError');
});

test('currency codes leave other units alone', () => {
  const units = Object.freeze(['CUP', 'ALL', 'MWK', 'TOP', 'USD'].map(defineBaseUnit));
  expect(parseQuantity('1 cup', { units })).toEqual(quantity(1, 'cup'));
  expect(parseQuantity('1 Cup', { units })).toEqual(quantity(1, 'cup'));
  expect(parseQuantity('1 CUP', { units }).unit.dimension).toBe('CUP');
  expect(outcome('1 CUP', { units, as: 'floz' })).toBe('8 floz');
  expect(outcome('3.5 usd per kg', { units })).toBe('3.5 USD/kg');
});

test('a collection that changes is read again', () => {
  const [list, set] = [[Cup], Object.freeze(new Set([Cup]))];
  for (const units of [list, set]) expect(outcome('1 pallet', { units })).toContain('UnknownUnitError');
  list[0] = Pallet;
  set.add(Pallet);
  for (const units of [list, set]) expect(outcome('1 pallet', { units })).toBe('1 pallet');
});

test('a name given to the constructor is not taken for a plural of the catalogue', () => {
  const score = new Quantity(3, 'points');
  expect(parseQuantity('3 points', { units: [score.unit] })).toEqual(score);
});
