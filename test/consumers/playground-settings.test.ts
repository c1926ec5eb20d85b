// Uses the playground's settings page in headless Chromium.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { buildPage } from '../../playground/build.mjs';
import { launchChromium } from '../../playground/chromium.mjs';
import { serveFolder } from '../../playground/server.mjs';

const WIDTH = 320;

// Not playground/dist, which the other tests of the playground rebuild at the same time.
const outdir = mkdtempSync(join(tmpdir(), 'exact-units-'));
let server, browser, page;

/** Uncaught errors, and console errors such as a blocked request. */
const faults: string[] = [];

beforeAll(async () => {
  server = await serveFolder(await buildPage({ outdir, manual: '../' }), 0);
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: WIDTH, height: 640 }, locale: 'en-US' });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(outdir, { recursive: true, force: true });
});

beforeEach(() => page.goto(`${server.url}settings.html`));
afterEach(() => expect(faults.splice(0)).toEqual([]));

const plain = (text) => text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');
const texts = async (selector) => (await page.locator(selector).allTextContents()).map(plain);

async function choose(choices) {
  for (const [menu, value] of Object.entries(choices)) await page.selectOption(`#${menu}`, value);
}

/** The text of the field, and the amount and the unit that are stored. */
async function field() {
  const { amount, unit } = JSON.parse(await page.textContent('#stored'));
  return [plain(await page.inputValue('#goal')), `${amount} ${unit}`];
}

test('the menu has the everyday units of a system, in the language of the locale', async () => {
  await choose({ system: 'us' });
  expect(await texts('#unit option')).toEqual(['ounce (oz)', 'pound (lb)', 'short ton (short tn)']);
  expect(await page.inputValue('#unit')).toBe('lb');
  await choose({ log: 'temperature', locale: 'de', system: '' });
  expect(await texts('#unit option')).toEqual(['Grad Fahrenheit (°F)', 'Grad Celsius (°C)', 'K']);
  expect(await page.inputValue('#unit')).toBe('degF');
});

test('another unit rounds the text, and not what is stored', async () => {
  await choose({ unit: 'lb' });
  expect(await field()).toEqual(['154.324 lb', '70 kg']);
  await choose({ unit: 'g', locale: 'de' });
  expect(await field()).toEqual(['70.000 g', '70 kg']);
});

test('typed text is never rewritten, and comes back with its unit and locale', async () => {
  await choose({ unit: 'lb' });
  await page.fill('#goal', '');
  await page.locator('#goal').pressSequentially('1,000.50');
  await page.locator('#goal').blur();
  expect(await field()).toEqual(['1,000.50', '1000.5 lb']);
  await choose({ locale: 'de', unit: 'kg' });
  expect(await field()).toEqual(['453,819 kg', '1000.5 lb']);
  await choose({ locale: 'en-US', unit: 'lb' });
  expect(await field()).toEqual(['1,000.50', '1000.5 lb']);
});

test.each([
  [{ locale: 'en-GB' }, '11 st 7 lb', '11.5 st'],
  [{ locale: 'de' }, '72,5', '72.5 kg'],
  [{ locale: 'ar-EG' }, '٧٢٫٥ كغم', '72.5 kg'],
  [{ log: 'temperature' }, '41 F', '41 degF'],
])('with %o the field reads %s', async (choices, text, stored) => {
  await choose(choices);
  await page.fill('#goal', text);
  expect(await field()).toEqual([text, stored]);
});

test.each([
  ['2 L', 'unit of mass'],
  ['600', 'at most 500 kg'],
  ['', 'Enter an amount'],
  ['5 <b>kg</b>', 'such as 5 kg'],
])('"%s" has a message, and leaves what is stored alone', async (text, message) => {
  await page.fill('#goal', text);
  expect(await field()).toEqual([text, '70 kg']);
  expect(await texts('#message')).toEqual([expect.stringContaining(message)]);
  expect(await page.getAttribute('#goal', 'aria-invalid')).toBe('true');
});

test.each([
  [{ unit: 'lb' }, '155 160 165 170', '0 2 4 6 8 10'],
  [{ unit: 't', locale: 'de' }, '0,07 0,072 0,074 0,076 0,078', '0 2 4 6 8 10'],
  [{ log: 'temperature', unit: 'degF' }, '30 35 40 45 50', '0 6 12 18 24'],
  [{ log: 'speed', unit: 'mph', locale: 'ar-EG' }, '٠ ٥ ١٠ ١٥ ٢٠ ٢٥', '٠ ١٥ ٣٠ ٤٥ ٦٠ ٧٥'],
  [{ log: 'information' }, '256 512 768 1,024', '0 10 20 30 40 50 60'],
])('with %o the ticks are round', async (choices, amounts, times) => {
  await choose(choices);
  expect([(await texts('#amounts bdi')).join(' '), (await texts('#times bdi')).join(' ')]).toEqual([amounts, times]);
});

test('a goal is drawn at the height of its tick', async () => {
  await choose({ log: 'temperature', unit: 'degF' });
  await page.fill('#goal', '10 °C');
  const middleOf = async (locator) => {
    const { y, height } = await locator.boundingBox();
    return y + height / 2;
  };
  const tick = page.locator('#amounts').getByText('50');
  expect(Math.abs((await middleOf(page.locator('.goal'))) - (await middleOf(tick)))).toBeLessThan(1.5);
  expect(await texts('#figure, #figure small')).toEqual(['50 degrees Fahrenheit', 'degrees Fahrenheit']);
});

test('a right-to-left locale mirrors the page, and not the chart', async () => {
  await choose({ locale: 'he' });
  const directionOf = (selector) => page.locator(selector).evaluate((node) => getComputedStyle(node).direction);
  expect([await directionOf('#unit'), await directionOf('#chart')]).toEqual(['rtl', 'ltr']);
});

test('in every locale and unit, labels differ, the field reads its own text, and a phone needs no sideways scroll', async () => {
  const { tried, wrong } = await page.evaluate((width) => {
    const find = (id) => document.getElementById(id);
    const differ = (nodes) => new Set([...nodes].map((node) => node.textContent)).size === nodes.length;
    function* each(id) {
      for (const { value } of [...find(id).options]) {
        find(id).value = value;
        find(id).dispatchEvent(new Event('change'));
        yield value;
      }
    }
    const results = [];
    for (const locale of each('locale')) {
      for (const log of each('log')) {
        for (const unit of each('unit')) {
          const figure = find('figure').textContent;
          find('goal').dispatchEvent(new Event('input'));
          const marks = find('amounts').children;
          const checks = {
            menu: differ(find('unit').options),
            ticks: marks.length > 1 && differ(marks),
            field: find('message').textContent === '' && find('figure').textContent === figure,
            width: document.documentElement.scrollWidth === width,
          };
          results.push(...Object.entries(checks).map(([name, holds]) => [`${locale} ${log} ${unit}: ${name}`, holds]));
        }
      }
    }
    return { tried: results.length, wrong: results.filter(([, holds]) => !holds).map(([name]) => name) };
  }, WIDTH);
  expect(wrong).toEqual([]);
  expect(tried).toBeGreaterThan(3000);
});

test('the pages link to each other and to the manual', async () => {
  const links = () => page.locator('nav a').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(await links()).toEqual(['index.html', 'settings.html', '../']);
  await page.getByRole('link', { name: 'Text and code' }).click();
  await page.locator('#everyday table').waitFor();
  expect(await links()).toEqual(['index.html', 'settings.html', '../']);
});
