// A schema's messages make sense at the form.
import { defineBaseUnit, quantity, quantityFromJSON, quantitySchema, unit } from 'exact-units';
import { defineKind } from 'exact-units/kinds';
import { cooking } from 'exact-units/text';
import { expect, test } from 'vitest';
import { PROPERTIES } from '../../../src/catalogue/properties.js';

const issueOf = (schema, input) => schema['~standard'].validate(input).issues?.[0];
const pounds = quantitySchema('kg', { assume: 'lb', max: quantity(30, 'kg') });
const fever = quantitySchema('degC', { min: quantity(34, 'degC'), max: quantity(43, 'degC') });

test.each(
  [
    [quantitySchema('in'), '10x20x5 in', 'Enter one amount, such as 5 in.'],
    [quantitySchema('mm', { assume: 'in' }), '10x20x5', 'Enter one amount, such as 5 in.'],
    [pounds, '', 'Enter an amount, such as 5 lb.'],
    [pounds, '70', 'Expected at most 66.138 lb, got 70 lb.'],
    [pounds, '1e999', 'Expected at most 66.138 lb.'],
    [pounds, '5 L', 'That unit does not fit here. Use a unit of mass, as in 5 lb.'],
    [pounds, '5 gr', 'This could mean grams or grains. Write the one you mean.'],
    [pounds, '5 kgg', '"kgg" is not a known unit. Did you mean kilograms?'],
    [quantitySchema('kg', { locale: 'de' }), '5 Pfund', 'This could mean lb or 500 g. Write the one you mean.'],
    [fever, '5 kgg', '"kgg" is not a known unit. Enter an amount such as 40°C.'],
    [quantitySchema('s'), '46:15', 'This could mean 46:15 h or 46:15 min. Write the one you mean.'],
    [
      quantitySchema(defineKind('fuel', 'kg').unit('t')),
      '5 L',
      'That unit does not fit here. Enter an amount such as 5 t.',
    ],
  ].map(([schema, input, message]) => [input, message, schema]),
)('%j: %s', (input, message, schema) => expect(issueOf(schema, input).message).toBe(message));

test.each([undefined, 'en-GB', 'de'])('every field accepts its own example, in the locale %s', (locale) => {
  const symbols = PROPERTIES.flatMap((row) =>
    [row.metric, row.us, row.any].flatMap((list) => list?.split(' ')[0] ?? []),
  );
  for (const symbol of new Set(symbols)) {
    for (const limits of [
      {},
      { min: quantity(1200, symbol) },
      { min: quantity(0.00012, symbol), max: quantity(0.00013, symbol) },
    ]) {
      const schema = quantitySchema(unit(symbol), { locale, ...limits });
      const [, example] = /such as (.*)\.$/.exec(issueOf(schema, '').message);
      expect(issueOf(schema, example), `${example} for ${symbol}`).toBeUndefined();
    }
  }
});

test('a schema takes a jargon, and inherited options', () => {
  expect(String(quantitySchema('tsp', { jargon: cooking }).parse('2 T'))).toBe('6 tsp');
  expect(String(quantitySchema('g', Object.create({ locale: 'de' })).parse('1,500 kg'))).toBe('1500 g');
});

test('data may put a prefix on an own unit that takes them', () => {
  const Flop = defineBaseUnit('FLOP', { prefixes: true });
  const data = { amount: '2', unit: 'kFLOP/s' };
  expect(String(quantityFromJSON(data, { as: Flop.divideBy('s') }))).toBe('2000 FLOP/s');
  expect(String(quantitySchema(Flop.divideBy('s'), { keepUnit: true }).parse(data))).toBe('2 kFLOP/s');
  expect(() => quantityFromJSON(data, { units: [defineBaseUnit('FLOP')] })).toThrow('Unknown unit');
});
