import { defineBaseUnit, parseQuantity, quantitySchema } from 'exact-units';
import { clinical, cooking, electronics, parseMeasure, science } from 'exact-units/text';
import { expect, test } from 'vitest';
import { outcome, table } from './table.js';

const under = (jargon, rows) =>
  table(
    jargon.name,
    rows.map(([text, expected, options]) => [
      text,
      expected,
      { ...options, jargon: { ...jargon, toJSON: () => jargon.name } },
    ]),
  );

under(cooking, [
  ['3 Tb', '3 tbsp'],
  ['2 T', '2 tbsp_au', { locale: 'en-AU' }],
  ['2 t.', '2 tsp'],
  ['2 C', '2 cup'],
  ['180C', '180 degC'],
  ['-5 C', '-5 degC'],
  ['4 C', '4 degC', { as: 'degC' }],
  ['350 F', '350 degF'],
  ['350 degrees', '350 degF'],
  ['200 degrees', '!AmbiguousInputError degC degF'],
  ['2 heaped tsp', '2 tsp'],
  ['scant 1 cup', '1 cup'],
  ['1 cup firmly packed', '1 cup'],
  ['¼ cup (50 mL)', '0.25 cup'],
  ['1 cup (100 mL)', '!ParseError differs'],
  ['500 gr', '500 g'],
]);

under(clinical, [
  ['101.3 F', '101.3 degF'],
  ['37.8C', '37.8 degC'],
  ['8.1 K/uL', '8100 1/uL', { as: '1/uL' }],
  ['4.5 mill/cumm', '4500000 1/uL', { as: '1/uL' }],
  ['250 × 109/L', '250000000000 1/L'],
  ['120 mg%', '120 mg/dL'],
  ['140 mM/L', '140 mmol/L'],
  ['5 mM/min', '5 mmol/(L*min)'],
  ['400 UI', '400 IU'],
  ['5 MG/ML', '5 mg/mL'],
  ['90 mm of Hg', '90 mmHg'],
  ['22 breaths per minute', '22 1/min'],
  ['500 cells/µL', '500 1/uL'],
  ['500 cells', '!UnknownUnitError'],
]);

under(science, [
  ['12 km s −1', '12 km/s'],
  ['3 g/cm 3', '3 g/cm^3'],
  ['5 ml · kg −1 · min −1', '5 mL/(kg*min)'],
  ['5 m 2 s −1', '5 m^2/s'],
  ['5 ms −1', '5 m/s'],
  ['3.1 × 10 4 km', '31000 km'],
  ['5 x 10-5 M', '0.00005 mol/L'],
  ['10 −3 au', '0.001 au'],
  ['5 x 106 cells/ml', '5000000 1/mL'],
  ['12 x 105 mm', '!AmbiguousInputError sides'],
  ['5 mg/kg 3', '!ParseError'],
  ['120 ka', '120 kyr'],
  ['3 kG', '0.3 T', { as: 'T' }],
  ['2 M ⊙', '2 M_sun'],
]);

under(electronics, [
  ['3uA@20V', '3 uA', { as: 'uA' }],
  ['3uA@20V', '!ParseError'],
  ['10uF/16V', '16 V', { as: 'V' }],
  ['28mΩ@10V,5.8A', '5.8 A', { as: 'A' }],
  ['1.45V@10V', '1.45 V', { as: 'V' }],
  ['5mA@3V,5V', '!ParseError two', { as: 'V' }],
  ['3uA@20V', '!NonEquivalentUnitsComparisonError', { as: 'F' }],
  ['110V/220V', '!ParseError two values', { as: 'V' }],
  ['20PF', '20 pF'],
  ['12 VDC', '12 V'],
]);

test.each([cooking, clinical, science, electronics])('each spelling of $name is read', (jargon) => {
  const { cased, anyCase } = jargon['~jargon'] as Record<string, Record<string, string>>;
  for (const [spelling, meaning] of Object.entries({ ...cased, ...anyCase })) {
    const as = meaning.split(' ')[0].replace('~', '');
    expect([spelling, parseQuantity(`2 ${spelling}`, { jargon, as, prefer: [as] }).toNumber()]).toEqual([spelling, 2]);
  }
});

test('a jargon leaves the other readers as they were, and gives way to an own unit', () => {
  const texts = ['2 T', '350 F', '120 ka', '120 mg%'];
  const before = texts.map((text) => outcome(text));
  for (const jargon of [cooking, clinical, science]) texts.forEach((text) => outcome(text, { jargon }));
  expect(texts.map((text) => outcome(text))).toEqual(before);
  expect(parseQuantity('200 C', { jargon: cooking, units: [defineBaseUnit('C')] }).unit.dimension).toBe('C');
});

test('every reader takes a jargon, and nothing else in its place', () => {
  expect(String(quantitySchema('degC', { jargon: clinical }).parse('98.6 F'))).toBe('37 degC');
  expect(parseMeasure('140 over 90 mmHg', { jargon: clinical }).form).toBe('pair');
  expect(() => parseQuantity('1 kg', { jargon: 'cooking' as never })).toThrow('exact-units/text');
});
