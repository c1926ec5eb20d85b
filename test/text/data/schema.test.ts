import { createEnv } from '@t3-oss/env-core';
import { initTRPC } from '@trpc/server';
import { FloatNumber, quantity, quantitySchema } from 'exact-units';
import { expect, test } from 'vitest';
import { z } from 'zod';

const check = (schema, input) => {
  const { value, issues } = schema['~standard'].validate(input);
  return issues ? issues.map(({ message }) => message).join() : value;
};

test('takes text, data, JSON text and quantities', () => {
  const inputs = ['500 g', { amount: '500', unit: 'g' }, ' {"value":500,"unit":"g"}', quantity(500, 'g')];
  for (const input of inputs) expect(check(quantitySchema('kg'), input)).toEqual(quantity(0.5, 'kg'));
});

test('takes a number only with assume, whatever the locale', () => {
  expect(check(quantitySchema('g', { assume: 'kg', locale: 'de' }), 1.125)).toEqual(quantity(1125, 'g'));
  expect(check(quantitySchema('g'), 5)).toContain('an amount with a unit');
});

test('limits are exact and inclusive', () => {
  const schema = quantitySchema('degF', { min: quantity(0, 'degC'), max: quantity(373.15, 'K') });
  expect(check(schema, '32 F')).toEqual(quantity(32, 'degF'));
  expect(check(schema, '100 °C')).toEqual(quantity(212, 'degF'));
  expect(check(schema, '31.999999999999999999 °F')).toContain('Expected at least 0°C');
  expect(check(schema, '101 °C')).toBe('Expected at most 373.15 K, got 101°C.');
});

test('reports bad input as an issue', () => {
  const schema = quantitySchema('kg');
  for (const input of [undefined, null, true, '', '2 L', [], {}, quantity(new FloatNumber(NaN), 'kg')]) {
    expect(check(schema, input)).toMatch(/(such as|as in) 5 kg\.$/);
  }
});

test('refuses bad limits when it is made', () => {
  expect(() => quantitySchema('kg', { min: 5 })).toThrow('Invalid min');
  expect(() => quantitySchema('kg', { max: quantity(1, 'L') })).toThrow('not equivalent');
  expect(() => quantitySchema('kg', { min: quantity(2, 'kg'), max: quantity(1, 'kg') })).toThrow('Invalid max');
});

test('works in t3-env, beside a zod schema', () => {
  const load = (UPLOAD_LIMIT) =>
    createEnv({
      server: {
        UPLOAD_LIMIT: quantitySchema('B', { max: quantity(1, 'GB') }),
        TIMEOUT: quantitySchema('ms'),
        NAME: z.string(),
      },
      runtimeEnv: { UPLOAD_LIMIT, TIMEOUT: '1m30s', NAME: 'shop' },
      onValidationError: ([{ path, message }]) => {
        throw new Error(`${path}: ${message}`);
      },
    });
  expect({ ...load('2 MiB') }).toEqual({
    UPLOAD_LIMIT: quantity(2097152, 'B'),
    TIMEOUT: quantity(90000, 'ms'),
    NAME: 'shop',
  });
  expect(() => load('2 GB')).toThrow('UPLOAD_LIMIT: Expected at most 1 GB, got 2 GB.');
});

test.each([
  [' ', 'required', 'Enter an amount, such as 5 kg.'],
  [null, 'required', 'Enter an amount, such as 5 kg.'],
  ['heavy', 'number', 'Enter one amount, such as 5 kg.'],
  ['5-10 kg', 'number', 'Enter one amount, such as 5 kg.'],
  ['5', 'unit', 'Enter an amount with a unit, such as 5 kg.'],
  [{ amount: 5 }, 'unit', 'Enter an amount with a unit, such as 5 kg.'],
  ['5 wombats', 'unit', '"wombats" is not a known unit. Enter an amount such as 5 kg.'],
  ['5 m²', 'dimension', 'That unit does not fit here. Use a unit of mass, as in 5 kg.'],
  ['1,500 kg', 'ambiguous', 'This could mean 1500 or 1.5. Write the one you mean.'],
  ['0.3333 kg', 'min', 'Expected at least 0.334 kg, got 0.333 kg.'],
  ['30.00001 kg', 'max', 'Expected at most 30 kg, got 30.001 kg.'],
])('%j has the issue %s', (input, code, message) => {
  const schema = quantitySchema('kg', { min: quantity('1/3', 'kg'), max: quantity(30, 'kg') });
  expect(schema['~standard'].validate(input).issues).toMatchObject([{ code, message }]);
  expect(() => schema.parse(input)).toThrow(expect.objectContaining({ name: 'SchemaError', message }));
});

test('messages replace the English ones', () => {
  const messages = { required: 'Fehlt.', max: ({ limit }) => `Höchstens ${limit}.` };
  const schema = quantitySchema('kg', { max: quantity(2, 'kg'), locale: 'de', messages });
  expect(['', '2,5 kg', 'x'].map((text) => check(schema, text))).toEqual([
    'Fehlt.',
    'Höchstens 2 kg.',
    'Enter one amount, such as 1 kg.',
  ]);
  expect(() => quantitySchema('kg', { messages: { maximum: 'x' } })).toThrow('Invalid option');
  expect(() => quantitySchema('kg', { messages: { max: 5 } })).toThrow('Invalid message');
});

test('keepUnit keeps a known unit, and not one that the input defines', () => {
  const { parse } = quantitySchema('kg', { keepUnit: true });
  expect(['2 lb', { amount: 2, unit: 'oz' }].map(parse)).toEqual([quantity(2, 'lb'), quantity(2, 'oz')]);
  expect(parse({ amount: 2, unit: 'g', unitSizes: [{ symbol: 'g', size: '5', dimension: 'mass' }] })).toEqual(
    quantity(10, 'kg'),
  );
  expect(() => parse('2 L')).toThrow('does not fit');
});

test('tRPC gets the value, or the message', async () => {
  const t = initTRPC.create();
  const caller = t
    .router({ weigh: t.procedure.input(quantitySchema('kg')).query(({ input }) => input) })
    .createCaller({});
  expect(await caller.weigh('500 g')).toEqual(quantity(0.5, 'kg'));
  await expect(caller.weigh('5 L')).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    message: expect.stringContaining('does not fit'),
  });
});
