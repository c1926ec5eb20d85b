// Starts examples/parcels as `npm start` does, and uses it over HTTP and in headless Chromium.
// SCREENSHOTS=folder keeps pictures of its pages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../playground/chromium.mjs';
import { run } from './support/toolchains.js';

const FOLDER = join(import.meta.dirname, '../../examples/parcels');
const SIZE = { length: '1 ft', width: '20 cm', height: '1/3 m' };
const PARCEL = { label: 'Anvil', weight: '70 kg', size: SIZE, price: '€1,234.50' };

let server, ended, url, openapi;

beforeAll(async () => {
  const env = { ...process.env, PORT: '0', DATA_DIR: undefined };
  server = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], { cwd: FOLDER, env });
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  ended = once(server, 'close');
  url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (line) => resolve(/http:\S+/.exec(line)?.[0]));
    ended.then(() => reject(new Error(`The service ended. ${errors}`)), reject);
  });
  openapi = await (await fetch(`${url}api/openapi.json`)).json();
});

afterAll(async () => {
  server?.kill();
  await ended;
});

const ajv = new Ajv();
const misfits = ({ content }, data) => (ajv.validate(content['application/json'].schema, data) ? [] : ajv.errors);

/** Calls the API. Every response, and every request that succeeds, must fit the OpenAPI document. */
async function call(method, path, data) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(`${url}api/${path}`, { method, headers, body: JSON.stringify(data) });
  const operation = openapi.paths[`/api/${path.split('?')[0].replace(/\d+/, '{id}')}`][method.toLowerCase()];
  const body = await response.json();
  expect(misfits(operation.responses[response.status], body)).toEqual([]);
  if (data && response.ok) expect(misfits(operation.requestBody, data)).toEqual([]);
  return body;
}

const add = (fields) => call('POST', 'parcels', { ...PARCEL, ...fields });
const stored = (id) => call('GET', `parcels/${id}`);

test('compiles', async () => {
  expect(await run(FOLDER, [process.execPath, 'node_modules/typescript/bin/tsc'])).toBe('');
});

test('the columns convert the value of a placeholder, pass a null on, and keep their digits in JSON', async () => {
  const program = `
    import { PGlite } from '@electric-sql/pglite';
    import { sql } from 'drizzle-orm';
    import { drizzle } from 'drizzle-orm/pglite';
    import { quantity } from 'exact-units';
    import { money } from 'exact-units/money';
    import { CREATE_TABLE, parcels } from './src/db/table.ts';

    const db = drizzle(new PGlite());
    await db.execute(CREATE_TABLE);
    const insert = db
      .insert(parcels)
      .values({ label: 'Tea', size: {}, weight: sql.placeholder('weight'), price: sql.placeholder('price') })
      .returning({ weight: sql\`to_json(\${parcels.weight})\`.mapWith(parcels.weight) });
    const [weight, price] = [quantity(1, 'lb'), money(1, 'EUR')];
    for (const change of [{}, { weight: quantity('999.000000000001', 'kg') }, { weight: null }, { price: money(1, 'USD') }]) {
      const outcome = async () => String((await insert.execute({ weight, price, ...change }))[0].weight);
      console.log(await outcome().catch((error) => (error.cause ?? error).message));
    }
    await db.$client.close();`;
  const output = await run(FOLDER, [process.execPath, '--import', 'tsx', '--input-type=module', '--eval', program]);
  expect(output.trim().split('\n')).toEqual([
    '0.45359237 kg',
    '999.000000000001 kg',
    expect.stringContaining('not-null constraint'),
    expect.stringContaining('not equivalent'),
  ]);
});

test('listens on the loopback address', () => expect(new URL(url).hostname).toBe('127.0.0.1'));

describe('the API', () => {
  test('stores what it is given exactly, and takes back what it gives', async () => {
    const { id, ...parcel } = await add({ weight: '3 lb 5 oz' });
    expect(parcel).toEqual({
      label: 'Anvil',
      weight: { amount: '1.502524725625', unit: 'kg' },
      size: {
        length: { amount: '1', unit: 'ft' },
        width: { amount: '20', unit: 'cm' },
        height: { amount: '1/3', unit: 'm' },
      },
      price: { amount: '1234.5', unit: 'EUR' },
    });
    expect(await call('PATCH', `parcels/${id}`, parcel)).toEqual({ id, ...parcel });
  });

  test('changes only the fields that it is given', async () => {
    const before = await add();
    await call('PATCH', `parcels/${before.id}`, { size: { width: '9 in' } });
    const size = { ...before.size, width: { amount: '9', unit: 'in' } };
    expect(await stored(before.id)).toEqual({ ...before, size });
  });

  test('filters and adds up exactly', async () => {
    for (const weight of ['100 g', '200 g', '8 oz']) await add({ weight, price: 0.1 });
    const total = async (query) => {
      const { parcels, total } = await call('GET', `parcels?${query}`);
      return [parcels.length, total.weight.amount, total.price.amount];
    };
    expect(await total('maxWeight=0.5lb')).toEqual([3, '0.526796185', '0.3']);
    expect(await total('maxWeight=0.49999999999999lb')).toEqual([2, '0.3', '0.2']);
    expect(await total('minWeight=100.00000000001g&maxWeight=200g')).toEqual([1, '0.2', '0.1']);
    expect(await total('minWeight=1e900kg')).toEqual([0, '0', '0']);
  });

  test.each([
    [{ weight: undefined }, 'weight', 'required'],
    [{ weight: 5 }, 'weight', 'unit'],
    [{ weight: '2 L' }, 'weight', 'dimension'],
    [{ weight: '1,500 kg' }, 'weight', 'ambiguous'],
    [{ weight: '155 lb' }, 'weight', 'max'],
    [{ size: { ...SIZE, width: '0 cm' } }, 'size.width', 'min'],
    [{ price: '5.999 EUR' }, 'price', 'precision'],
    [{ label: 'a\0b' }, 'label', 'custom'],
  ])('refuses %o', async (fields, field, code) => {
    expect(await add(fields)).toEqual({ issues: [{ field, code, message: expect.any(String) }] });
  });

  test('refuses a bad filter, a body that is not JSON and an unknown id', async () => {
    expect(await call('GET', 'parcels?maxWeight=2m')).toMatchObject({ issues: [{ field: 'maxWeight' }] });
    expect(await call('POST', 'parcels')).toMatchObject({ issues: [{ code: 'json' }] });
    for (const id of [999, 2 ** 40]) expect((await fetch(`${url}api/parcels/${id}`)).status).toBe(404);
  });
});

describe('the pages', () => {
  let browser, page;
  const faults = [];

  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await page?.close();
    expect(faults.splice(0)).toEqual([]);
  });

  async function open(path, locale, width = 900) {
    page = await browser.newPage({ locale, viewport: { width, height: 600 } });
    page.on('pageerror', (error) => faults.push(error));
    await page.goto(url + path);
  }

  async function save(texts = {}) {
    for (const [name, text] of Object.entries(texts)) await page.fill(`#${name}`, text);
    await Promise.all([page.waitForEvent('load'), page.click('button')]);
  }

  async function photograph(name) {
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), fullPage: true });
  }

  const messages = () =>
    page.$$eval('[aria-invalid]', (inputs) =>
      Object.fromEntries(inputs.map((input) => [input.name, input.ariaDescribedByElements[0].textContent])),
    );

  test.each([
    ['en-US', '154.324 lb'],
    ['de-DE', '70 kg'],
    ['ar-EG', '٧٠ كغم'],
  ])('saving an untouched form in %s changes nothing', async (locale, weight) => {
    const before = await add();
    await open(`parcels/${before.id}`, locale);
    expect(await page.inputValue('#weight')).toBe(weight);
    await save();
    expect(new URL(page.url()).pathname).toBe('/');
    expect(await stored(before.id)).toEqual(before);
  });

  test('an edit changes only its field, after a mistake and a change by someone else too', async () => {
    const { id } = await add();
    await open(`parcels/${id}`, 'en-US');
    const before = await call('PATCH', `parcels/${id}`, { price: 9 });
    await save({ width: '5 kg' });
    expect(Object.keys(await messages())).toEqual(['width']);
    await save({ width: '7 1/2' });
    const size = { ...before.size, width: { amount: '7.5', unit: 'in' } };
    expect(await stored(id)).toEqual({ ...before, size });
  });

  test('messages stand by their fields, and a limit as shown is accepted', async () => {
    await open('parcels/new', 'en-US');
    await save({ label: 'Piano', weight: '200', length: '5 inchs!', width: '2 kg', price: '5.999' });
    await photograph('errors-en');
    expect(await messages()).toEqual({
      weight: 'Enter at most 154.323 lb.',
      length: 'Enter one amount, such as 5 in.',
      width: 'That unit does not fit here. Use a unit of length, as in 5 in.',
      height: 'Enter an amount, such as 5 in.',
      price: 'Enter at most 2 decimal places.',
    });
    expect(await page.getAttribute(':focus', 'name')).toBe('weight');
    await save({ weight: '154.323 lb', length: `4'6"`, width: '20', height: '1 m', price: '1,200' });
    expect(await page.innerText('tr:has-text("Piano")')).toMatch(/54 × 20 × 39.4\sin\s+154.323 lb\s€1,200.00/);
    await photograph('list-en');
  });

  test('a German visitor reads and writes German, on a narrow screen', async () => {
    await open('parcels/new', 'de-DE', 360);
    await save({ label: 'Bücher', weight: '80', length: '30,5', width: '2 Liter', price: '1.234,50 €' });
    await photograph('errors-de');
    expect(await messages()).toEqual({
      weight: 'Bitte höchstens 70 kg eingeben.',
      width: 'Diese Einheit passt hier nicht.',
      height: 'Bitte ausfüllen.',
    });
    await save({ weight: '1.500 Gramm', width: '20', height: '0,1 m' });
    await photograph('list-de');
    expect(await page.innerText('tr:has-text("Bücher")')).toMatch(/30,5 × 20 × 10\scm\s+1,5 kg\s1.234,50\s€/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('typed text stays text', async () => {
    const text = `"><b>Tom & 'Jerry'</b>`;
    await open('parcels/new', 'en-US');
    await save({ label: text, weight: text, ...SIZE, price: '1' });
    expect([await page.inputValue('#label'), await page.inputValue('#weight')]).toEqual([text, text]);
    expect(await page.locator('b').count()).toBe(0);
    await save({ weight: '1' });
    expect(await page.locator('tbody a').last().textContent()).toBe(text);
    expect(await page.locator('b').count()).toBe(0);
  });

  test.each([
    ['', '*', 'en'],
    ['?locale=not_a_locale', 'zz, en;q=0.1, de;q=0.5', 'de'],
    ['?locale=de-CH', 'en-US', 'de'],
  ])('/%s with Accept-Language %s is in %s', async (query, header, language) => {
    const response = await fetch(url + query, { headers: { 'Accept-Language': header } });
    expect(await response.text()).toContain(`<html lang="${language}">`);
  });
});
