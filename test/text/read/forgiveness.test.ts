import { ActivePower } from 'exact-units/kinds';
import { defineBaseUnit, listUnits, parseQuantity, tryParseQuantity } from 'exact-units';
import { parseMeasure } from 'exact-units/text';
import { expect, test } from 'vitest';
import { outcome, table } from './table.js';

table('what only forgiveness reaches is a property, or fits as', [
  ['80 KM/H', '80 km/h'],
  ['5 KG/A', '!UnknownUnitError measured'],
  ['5 KG/A', '5 kg/A', { as: 'kg/A' }],
  ['5 PCS/KG', '5 each/kg', { as: 'each/kg' }],
  ['5 meq/(kg.h)', '5 mEq/(kg*h)'],
  ['5 U/12h', '5 U/(12*h)'],
  ['5 Pa s', '5 Pa*s'],
  ['5 km h', '!UnknownUnitError measured'],
  ['5 g cm3', '!UnknownUnitError'],
  ['5000 U.l.', '!UnknownUnitError'],
  ['100 SQ-T', '!UnknownUnitError'],
  ['3 cups cubed', '!UnknownUnitError measured'],
  ['2 inches cubed', '2 in^3'],
  ['5 fah', '!UnknownUnitError'],
  ['5 Thz', '5 THz'],
  ['140 mM/L', '!UnknownUnitError mmol/L'],
  ['7.5 Thou/uL', '7500 1/uL', { as: '1/uL' }],
  ['10 kg N/ha', '!ParseError'],
  ['5 mg C L-1', '!ParseError'],
  ['3 µg/ml and 4 ng/ml', '!ParseError list'],
]);

table('what needs no forgiveness means what it says', [
  ['5 kg*m^3/A', '5 kg*m^3/A'],
  ['5 kilograms per ampere', '5 kg/A'],
  ['5 kilogram seconds', '5 kg*s'],
  ['2 W m-2 m-1', '2 W/m^3'],
  ['5 m2 kg s-3 A-1', '5 m^2*kg/(s^3*A)'],
  ['5 mL.kg-1.min-1', '5 mL/(kg*min)'],
  ['90 mL/(min·1.73 m²)', '90 mL*100/(min*173*m^2)'],
  ['5 meters per second squared', '5 m/s^2', { locale: 'en' }],
  ['1 lm·S/Sm³', '1 lm*S/Sm3'],
]);

test('the table cannot know an own unit, so any product with one is read', () => {
  expect(outcome('5 seat h', { units: [defineBaseUnit('seat')] })).toBe('5 seat*h');
});

test('a change of case never turns mega into milli', () => {
  const milli = listUnits()
    .map(String)
    .filter(
      (symbol) =>
        /^m(IU|Gal|[A-Za-z]{1,3})$/.test(symbol) &&
        (/IU|Gal/.test(symbol) || outcome(`1 M${symbol.slice(1)}`) === `1 M${symbol.slice(1)}`),
    );
  expect(milli.length).toBeGreaterThan(12);
  for (const symbol of milli) {
    const rest = symbol.slice(1);
    for (const word of [`M${rest.toLowerCase()}`, `M${rest.toUpperCase()}`])
      expect(outcome(`5 ${word}`), word).not.toBe(`5 ${symbol}`);
  }
});

table('spellings that are two things', [
  ['2 Mgal/d', '!AmbiguousInputError 1000000*gal'],
  ['5 mgal', '5 mGal', { as: 'mGal' }],
  ['2 n mile', '2 nmi'],
  ['1pc', '!AmbiguousInputError pica', { as: 'px' }],
  ['1pc', '16 px', { as: 'px', prefer: ['pica'] }],
  ['4Pi', '4 PiB'],
]);

table('a count multiplies only a portion', [
  ['2 (1/2 pound)', '1 lb'],
  ['3 (2 each)', '6 each'],
  ['1 (9-inch)', '9 in'],
  ['12 (40%)', '!ParseError count'],
  ['10 (6-inch)', '!ParseError count'],
  ['6 (100 V)', '!ParseError count'],
  ['2 (500 mL) cups', '2 cup'],
  ['2 (500 mL) cups', '500 mL', { as: 'mL' }],
  ['2 (15 ppm) stone', '!ParseError'],
  ['2 (900 mL) cups', '!ParseError differs'],
  ['6 x 105 g', '630 g'],
  ['3 x 20 min', '60 min'],
  ['250 × 109/L', '!ParseError superscript 10^9'],
  ['4.5 × 1012/L', '!ParseError superscript 10^12'],
  ['250 × 109', '!ParseError superscript', { assume: '1/L' }],
  ['3 x 108 m/s', '!ParseError superscript 10^8'],
  ['10x20x5', '!ParseError size', { assume: 'lb' }],
]);

table('a slash between two measures', [
  ['150 g/1 cup', '150 g'],
  ['1 cup/20 g', '1 cup'],
  ['250ml/9oz', '250 mL'],
  ['250 mg/2 tsp', '250 mg/(2*tsp)'],
  ['500 mg/1 tsp', '500 mg/tsp'],
  ['1 tsp/10 lb', '1 tsp/(10*lb)'],
  ['1 oz/1 gal', '1 oz/gal'],
  ['10 g/15 mL', '10 g/(15*mL)'],
  ['5 mg/1 tsp', '!NonEquivalentUnitsComparisonError', { as: 'mg' }],
  ['50g/1oz', '!ParseError'],
  ['5 mg/1 lb', '5 mg/lb'],
  ['30 min/1 h', '30 min/h'],
  ['3 g per 1/2 cup', '6 g/cup', { as: 'g/cup' }],
  ...['9V/2A', '230V/50Hz', '150 hp/6000 rpm', '5 bar/20 °C', '80 knots/6 MB'].map((text) => [text, '!ParseError per']),
  ['9V/2A', '4.5 ohm', { as: 'ohm' }],
]);

table('text that 0.1.0 read', [
  ['100 A hour', '100 A*h'],
  ['5 A day-1', '5 A/d'],
  ['2 Litres A Day', '2 L/d'],
  ['5 lb mol-1', '5 lb/mol'],
  ['5 lb t-1', '5 lb/t'],
  ['5 ac ft-1', '5 acre/ft'],
  ['5 us ft-1', '5 us/ft'],
  ['5 deg C-1', '5 1/degC'],
  ['2 per mil', '2 permille'],
  ['2 Per Mille', '2 permille'],
  ['20 per cent per year', '20 %/yr'],
  ['5 V per mil', '5 V/mil'],
  ['5 c c', '5 cc'],
  ['2/4 kg', '0.5 kg'],
  ['6/9 J', '2/3 J'],
  ['6/12 V', '!ParseError two values'],
  ['249/31 mmHg', '249/31 mmHg'],
  ['60/31 cmHg', '60/31 cmHg'],
  ['131/77 mmHg', '!ParseError stored'],
  ['13/7 cmHg', '!ParseError stored'],
]);

test('a dash after "to" is no sign, and a count of sizes no size', () => {
  expect(Object.values(parseMeasure('4-to-5-pound')).join()).toBe('range,4 lb,5 lb');
  expect(Object.values(parseMeasure('113 (± 1) kg')).join()).toBe('tolerance,113 kg,1 kg');
  expect(Object.values(parseMeasure('8-by-12-inch')).join()).toBe('size,8 in,12 in');
  expect(() => parseMeasure('4 (20 cm)')).toThrow('count');
});

test('text that names one kind does not open as another', () => {
  const as = ActivePower.unit('kW');
  expect(tryParseQuantity('10 kVA', { as }).error?.message).toContain('apparent');
  expect(() => parseMeasure('5-10 kvar', { as })).toThrow('reactive');
  expect(parseQuantity('500 W', { as })).toEqual(as.amount(0.5));
  expect(parseMeasure('10 kW', { as, stored: true })).toMatchObject({ value: as.amount(10) });
});
