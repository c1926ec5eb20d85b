// Uses the recipes of docs/guide/schemas.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type } from 'arktype';
import { quantity, quantitySchema } from 'exact-units';
import { moneySchema } from 'exact-units/money';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as v from 'valibot';
import { z } from 'zod';
import { morph } from './arktype.js';
import { useParcelForm } from './react-hook-form.js';
import { router } from './trpc.js';
import { field } from './valibot.js';
import { codec } from './zod.js';

const WRONG = 'That unit does not fit here. Use a unit of mass, as in 5 kg.';

test('zod', () => {
  const weight = quantitySchema('kg');
  const Order = z.object({ weight: codec(weight), price: codec(moneySchema('EUR')).optional() });
  const order = Order.parse({ weight: '500 g', price: '€5' });
  assert.equal(order.weight.toFixed(1), '0.5');
  // @ts-expect-error A weight has no length.
  assert.throws(() => order.weight.to('m'));

  const json = z.encode(Order, order);
  assert.deepEqual(json, { weight: { amount: '0.5', unit: 'kg' }, price: { amount: '5', unit: 'EUR' } });
  assert.deepEqual(z.decode(Order, json), order);
  assert.equal(String(codec(quantitySchema('degC')).parse('212 °F')), '100 degC');

  const issuesOf = (input: unknown) =>
    Order.safeParse(input).error?.issues.map((issue) => [issue.path, issue.code === 'custom' && issue.params?.code]);
  assert.deepEqual(issuesOf({ weight: '2 L' }), [[['weight'], 'dimension']]);
  assert.deepEqual(issuesOf({}), [[['weight'], 'required']]);

  for (const io of ['input', 'output'] as const) {
    const { properties, required } = z.toJSONSchema(Order, { io });
    assert.deepEqual(properties?.weight, weight['~standard'].jsonSchema[io]({ target: 'draft-2020-12' }));
    assert.deepEqual(required, ['weight']);
  }
});

test('Valibot', () => {
  const Order = v.object({ weight: field(quantitySchema('kg')) });
  const { weight } = v.parse(Order, { weight: '500 g' });
  assert.equal(weight.toFixed(1), '0.5');
  // @ts-expect-error A weight has no length.
  assert.throws(() => weight.to('m'));
  assert.deepEqual(v.flatten(v.safeParse(Order, { weight: '2 L' }).issues!).nested, { weight: [WRONG] });
});

test('ArkType', () => {
  const Parcel = type({ label: 'string', weight: morph(quantitySchema('kg', { max: quantity(1, 'kg') })) });
  const allows = (weight: unknown) => Parcel.allows({ label: 'Tea', weight });
  assert.deepEqual(['500 g', '2 L', '2 kg', 'heavy', null].map(allows), [true, false, false, false, false]);

  const { weight } = Parcel.assert({ label: 'Tea', weight: '500 g' });
  assert.equal(weight.toFixed(1), '0.5');
  // @ts-expect-error A weight has no length.
  assert.throws(() => weight.to('m'));
  const errors = Parcel({ label: 'Tea', weight: '2 L' });
  assert.ok(errors instanceof type.errors);
  assert.match(errors.summary, /weight.*unit does not fit here/);
});

test('tRPC', async () => {
  const caller = router.createCaller({});
  assert.deepEqual(await caller.inPounds('8 oz'), { amount: '0.5', unit: 'lb' });
  assert.deepEqual(await caller.inPounds(quantity(32, 'oz').toJSON()), { amount: '2', unit: 'lb' });
  await assert.rejects(caller.inPounds('2 L'), { code: 'BAD_REQUEST', message: WRONG });
});

test('react-hook-form', async () => {
  const submit = async (text: string) => {
    let form!: ReturnType<typeof useParcelForm>;
    const Form = () => createElement('input', (form = useParcelForm()).register('weight'));
    renderToString(createElement(Form));
    form.setValue('weight', text);
    let outcome;
    await form.handleSubmit(
      ({ weight }) => (outcome = weight.toFixed(2)),
      ({ weight }) => (outcome = weight?.message),
    )();
    return outcome;
  };
  assert.equal(await submit('1.5'), '1.50');
  assert.equal(await submit('2 L'), WRONG);
});
