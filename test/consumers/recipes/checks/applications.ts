// Uses the recipes of docs/guide/applications.md.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { configureStore } from '@reduxjs/toolkit';
import { Quantity, quantity } from 'exact-units';
import { money, roundMoney } from 'exact-units/money';
import superjson from 'superjson';
import { selectWeight, weighed, weight } from './redux.js';
import './superjson.js';

test('a worker', async (t) => {
  assert.equal(structuredClone(quantity(1, 'kg')) instanceof Quantity, false);
  const worker = new Worker(new URL('worker.js', import.meta.url));
  t.after(() => worker.terminate());
  worker.postMessage([quantity('1/3', 'kg').toJSON(), quantity(500, 'g').toJSON()]);
  assert.deepEqual(await once(worker, 'message'), [{ amount: '5/6', unit: 'kg' }]);
});

test('superjson', () => {
  const data = { list: [quantity('1/3', 'ft'), quantity(20, 'degC')], price: roundMoney(money(5, 'EUR')) };
  assert.deepEqual(superjson.parse(superjson.stringify(data)), data);
});

test('Redux', (t) => {
  const complaints = [t.mock.method(console, 'error'), t.mock.method(console, 'warn')];
  const store = configureStore({ reducer: { weight } });
  store.dispatch(weighed(quantity(500, 'g')));
  assert.equal(selectWeight(store.getState()).toFixed(1), '0.5');
  assert.equal(selectWeight({ ...store.getState() }), selectWeight(store.getState()));
  assert.deepEqual(
    complaints.flatMap(({ mock }) => mock.calls),
    [],
  );
});
