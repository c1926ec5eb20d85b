import {
  FixedPointNumber,
  FloatNumber,
  Quantity,
  defineBaseUnit,
  defineUnit,
  parseQuantity,
  quantity,
} from 'exact-units';
import { expect, test } from 'vitest';
import { outcome, table } from './table.js';

table('shapes that no rule names', [
  ['70 (12) kg', '!ParseError'],
  ['70 ( 12 ) kg', '!ParseError'],
  ['9.81(2) m/s²', '!ParseError parseMeasure'],
  ['9.81 (5 kg)', '!ParseError count'],
  ['20 × 20 degrees', '!AmbiguousInputError parseMeasure'],
  ['160GB/230GB', '!ParseError parseMeasure'],
  ['1 m-2 m', '!ParseError range'],
  ['500 g-1 kg', '!ParseError range'],
  ['5 kg N', '!ParseError'],
  ['5 g C', '!ParseError'],
  ['5 kg each', '!ParseError'],
  ['500 g gross', '!ParseError'],
  ['5 US', '!UnknownUnitError'],
  ['5 kft³', '!ParseError prefix'],
  ['32 psig', '!UnknownUnitError positions'],
  ['4 bar(g)', '!UnknownUnitError positions'],
  ['-67 dBm', '!UnknownUnitError levels'],
  ['5 celcius', '!UnknownUnitError celsius'],
  ['5 kN', '!NonEquivalentUnitsComparisonError', { as: 'm/s' }],
  ['5 MIU', '!UnknownUnitError'],
]);

table('products and powers', [
  ['5 kg m-2', '5 kg/m^2'],
  ['5 m3 m-2', '5 m'],
  ['5 lb ft-3', '5 lb/ft^3'],
  ['2 m2 s', '2 m^2*s', { as: 'm^2*s' }],
  ['5 kg K', '5 kg*K', { as: 'kg*K' }],
  ['5 Nm²/kg²', '5 N*m^2/kg^2'],
  ['5 kgm⁻³', '5 kg/m^3'],
  ['5 kmh-1', '5 km/h'],
  ['5 lbs-1', '5 1/lb'],
  ['5 ms-1', '!AmbiguousInputError m/s'],
  ['5 ms-1', '5 m/s', { as: 'm/s' }],
  ['1 W/mK', '1 W/(m*K)', { as: 'W/(m*K)' }],
  ['100 Nm³/h', '100 Nm3/h'],
  ['100 Nm³', '!NonEquivalentUnitsComparisonError', { as: 'm^3' }],
  ['2 inverse square metres', '2 1/m^2'],
  ['2 cm to the fourth', '2 cm^4'],
  ['2 fluidounces', '2 floz'],
  ['2 degK', '2 K'],
  ['2 degrees_north', '2 deg'],
  ['2 kft', '2000 ft', { as: 'ft' }],
  ['2 microinches', '0.002 mil', { as: 'mil' }],
  ['2 Eb', '2 Ebit'],
  ['33clx6', '198 cL'],
  ['1/2 (8-ounce)', '4 oz'],
  ['0.5 a day', '0.5 1/d'],
  [`5'3/4"`, '60.75 in', { as: 'in' }],
  [`1' - 2 3/8"`, '14.375 in', { as: 'in' }],
]);

table('a slash between numbers', [
  ...['5/16 in', '3/2 cups', '2/4 c', '1/250 s', '5/12 V', '3/20 kg', '22/7 m'].map((text) => [
    text,
    String(parseQuantity(text.replace(/^\S+/, '1')).multiplyBy(text.split(' ')[0])),
  ]),
  ...[
    '131/80 mmHg',
    '131/77 mmHg',
    '120/64 mm Hg',
    '140/100 mmHg',
    '13/8 cmHg',
    '85/15%',
    '50/100 mg',
    '127/220V',
    '4/8 GB',
  ].map((text) => [text, '!ParseError two values']),
  ['131/77', '!ParseError two values', { assume: 'mmHg' }],
]);

table('one amount twice, or a rate', [
  ['100g/3½oz', '100 g'],
  ['25g/1oz', '25 g'],
  ['10g/¼oz', '10 g'],
  ['1.5kg/3lb 5oz', '1.5 kg'],
  ['250ml/9fl oz/1 cup', '250 mL'],
  ['1 pint/600ml', '1 pt_imp'],
  ['200C/400F', '200 degC'],
  ['200C/300F', '!ParseError'],
  ['5 ft 9 in (175 cm)', '5.75 ft'],
  ['344.5 km 2 (133 sq mi)', '344.5 km^2'],
  ['1 cup (120 g)', '120 g', { as: 'g' }],
  ['1 cup (about 4 oz, 120 g)', '1 cup'],
  ['1 cup/150 g', '1 cup'],
  ['1 cup/150 g', '150 g', { as: 'g' }],
  ['5 mg/1 tsp', '5 mg/tsp', { as: 'mg/tsp' }],
  ['330ml/12oz', '330 mL', { as: 'mL' }],
  ['250 mg/5 mL', '250 mg/(5*mL)'],
  ['250 mg/5 mL', '!NonEquivalentUnitsComparisonError', { as: 'mg' }],
  ['5 mg/100 g', '50 ppm', { as: 'ppm' }],
  ['900 mg/1 g', '900 mg/g'],
  ['5 mg/30 g', '!ParseError'],
  ['3 mg/30 g', '100 ppm', { as: 'ppm' }],
  ['1 kg (3 lb)', '!ParseError'],
  ['100 g (110 g)', '!ParseError'],
]);

table('times', [
  ['1:30:00', '1.5 h'],
  ['-0:00:01.5', '-1.5 s', { as: 's' }],
  ['1 day 02:03:04', '93784 s', { as: 's' }],
  ['2 days, 0:00:01', '172801 s', { as: 's' }],
  ['-1 day, 23:00:00', '!ParseError sign'],
  ['1:30 h', '1.5 h'],
  ['5:30 min/km', '5.5 min/km'],
  ['5:30 /km', '5.5 min/km', { clock: 'm:ss' }],
  ['46:15', '!AmbiguousInputError clock'],
  ['46:15', '46.25 h', { clock: 'h:mm' }],
  ['46:15 min', '46.25 min', { clock: 'h:mm' }],
  ['1:60:00', '!ParseError 60'],
  ['1:30:00 min', '!ParseError'],
  ['5:30 pm', '!ParseError'],
  ['PT1H30M', '1.5 h'],
  ['P2W', '2 wk'],
  ['-P1DT0,5S', '-86400.5 s', { as: 's' }],
  ['P0Y0M1D', '1 d'],
  ['PT1H60M', '2 h'],
  ['P1M', '!ParseError months'],
  ['P1Y', '!ParseError years'],
  ...['PT', 'P1DT', 'PT30M1H', 'PT1.5H30M', 'P1H'].map((text) => [text, '!ParseError']),
]);

table('number words', [
  ['two cups', '2 cup'],
  ['Twenty-five kg', '25 kg'],
  ['a gallon', '1 gal'],
  ['half a cup', '0.5 cup'],
  ['three quarters of an hour', '0.75 h'],
  ['one and a half miles', '1.5 mi'],
  ['an hour and a half', '1.5 h'],
  ['2 and a quarter cups', '2.25 cup'],
  ['a hundred and five metres', '105 m'],
  ['two million three hundred thousand tonnes', '2300000 t'],
  ['two point five litres', '2.5 L'],
  ['five feet three inches', '5.25 ft'],
  ['half a dozen', '0.5 dozen'],
  ['a m', '!ParseError'],
  ['two three cups', '!UnknownUnitError'],
]);

table('a prefix alone', [
  ['4k7', '4700 ohm', { as: 'ohm' }],
  ['4R7', '4.7 ohm', { assume: 'ohm' }],
  ['R47', '0.47 ohm', { as: 'ohm' }],
  ['10K', '10 kohm', { as: 'kohm' }],
  ['10k ohm', '10 kohm', { as: 'kohm' }],
  ['2u2', '2200 nF', { as: 'nF' }],
  ['10m', '0.01 H', { as: 'H' }],
  ['512M', '512 MB', { as: 'MB' }],
  ['512M', '0.5 GiB', { as: 'GiB', prefer: ['MiB'] }],
  ['10 k', '!NonEquivalentUnitsComparisonError', { as: 'ohm' }],
  ['4k7', '!ParseError'],
  ['5m', '!NonEquivalentUnitsComparisonError', { as: 'mg' }],
  ['100kb', '!AmbiguousInputError kB', { as: 'B' }],
  ['100 kb/s', '!AmbiguousInputError', { as: 'MB/s' }],
  ['100kb', '100 kbit', { as: 'kbit' }],
  ['1 MB', '1048576 B', { as: 'B', prefer: ['MiB'] }],
]);

table('qualifiers, weights and countries', [
  ['1 gal (US)', '1 gal', { locale: 'en-GB' }],
  ['1 fl. oz. (U.K.)', '1 floz_imp'],
  ['2 US oz', '2 oz'],
  ['3 US miles', '3 mi'],
  ['2 tons (short)', '2 ton_short'],
  ['5 wt%', '5 %'],
  ['5 mol%', '5 %'],
  ['100 ft·lb', '100 ft*lbf', { as: 'ft*lbf' }],
  ['16 oz-in', '1 lbf*in', { as: 'lbf*in' }],
  ['1 kg/cm²', '1 at', { as: 'at' }],
  ['30 pounds per square inch', '30 psi', { as: 'psi' }],
  ['1 kg/cm²', '1 kg/cm^2'],
  ['5 kg', '!NonEquivalentUnitsComparisonError', { as: 'N' }],
  ['1 tbsp', '20 mL', { locale: 'en-AU', as: 'mL' }],
  ['1 tbsp', '15 mL', { locale: 'en-NZ', as: 'mL' }],
  ['1 cup', '250 mL', { locale: 'en-CA', as: 'mL' }],
  ['1 tsp', '5 mL', { locale: 'en-GB', as: 'mL' }],
  ['1 pint', '1 pt_imp', { locale: 'en-IE' }],
  ['1 US cup', '1 cup', { locale: 'en-AU' }],
]);

table('marks that go with the digits', [
  ['1.234 kg', '1234 kg', { locale: 'ar-LB' }],
  ['١٬٢٣٤ kg', '1234 kg', { locale: 'ar-LB' }],
  ['1,500 kg', '1500 kg', { locale: 'ar-SA' }],
]);

test('stored reads every text of toString, and no other', () => {
  const odd = new Quantity(1, '2x4').unit;
  const values = [
    ...['mmHg', 'ML', 'pt', '1', '100*km', '1/s', 'degC', odd].map((unit) => quantity('131/77', unit)),
    ...[NaN, -Infinity, 1e21, 1.5e-7].map((x) => quantity(new FloatNumber(x), 'm')),
    quantity(new FixedPointNumber('-1.5'), 'kg'),
    quantity(10n ** 2000n, 'g'),
  ];
  for (const value of values) {
    const read = parseQuantity(String(value), { stored: true, units: [odd], locale: 'de' });
    expect([read.unit, read.amount.equals(value.amount) || String(read.amount)]).toEqual([
      value.unit,
      String(value.amount) === 'NaN' ? 'NaN' : true,
    ]);
  }
  for (const text of [
    '5kg',
    '5 KG',
    ' 5 kg',
    '1/2 kg',
    '2/6 kg',
    '05 kg',
    '1e3 kg',
    '5 kg/m/s',
    '5 (kg)',
    '5 1',
    '1,5 kg',
  ]) {
    expect(outcome(text, { stored: true }), text).toMatch(/^!/);
  }
});

test('an own unit wins over a symbol that the catalogue gained, in any case and country', () => {
  for (const word of ['dozen', 'Piece', 'IU', 'league', 'psig']) {
    const own = defineBaseUnit(word);
    for (const text of [`2 ${word}`, word === 'IU' ? '2IU' : `2 ${word.toLowerCase()}s`])
      expect(parseQuantity(text, { units: [own] })).toEqual(own.amount(2));
  }
  expect(outcome('2 c', { units: [defineUnit('cup', quantity(200, 'mL'))], locale: 'en-AU', as: 'mL' })).toBe('400 mL');
});

test.each([
  [`5'-3`, '5.25 ft'],
  ['5 ft-1', '61/12 ft'],
  ['1H2M3S', '1241/1200 h'],
  ['3 ft3/2 min', '3 ft^3/(2*min)'],
  ['5 ft3/4 in', '5.0625 ft'],
  ['33clx6', '198 cL', { locale: 'en-US' }],
  ['5 kg (3 s)', '!ParseError'],
  ['1 cup (5 V)', '!ParseError'],
  ['30 mpg (7.8 L/100 km)', '30 mpg'],
  ['100 mg/dL (5.6 mmol/L)', '100 mg/dL'],
])('%s is %s', (text, expected, options) => expect(outcome(text, options)).toContain(expected));
