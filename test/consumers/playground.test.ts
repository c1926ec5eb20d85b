// Starts the playground as `npm run playground` does, and uses it in headless Chromium.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../playground/chromium.mjs';

const PATIENCE = { timeout: 120_000 };

let server: ChildProcess;
let ended: Promise<unknown>;
let browser: Browser;
let url: string;
let page: Page;

/** Uncaught errors, console errors such as a blocked request, and requests to any other origin. */
const faults: string[] = [];

beforeAll(async () => {
  server = spawn(process.execPath, ['playground/serve.mjs'], {
    env: { ...process.env, PORT: '0' },
  });
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  ended = once(server, 'close');
  url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (line) => resolve(/http:\S+/.exec(line)?.[0]));
    ended.then(() => reject(new Error(`The server ended. ${errors}`)), reject);
  });
  browser = await launchChromium();
});

afterAll(async () => {
  server?.kill();
  await Promise.all([ended, browser?.close()]);
});

afterEach(() => expect(faults.splice(0)).toEqual([]));

/** Gives the tests of a block one page. */
function usePage(options: BrowserContextOptions = {}) {
  beforeAll(async () => {
    page = await browser.newPage({ viewport: { width: 1360, height: 900 }, locale: 'en-US', ...options });
    page.setDefaultTimeout(PATIENCE.timeout);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && faults.push(request.url()),
    );
    await page.goto(url);
    await page.locator('.squiggly-error').waitFor();
  });
  afterAll(() => page.close());
}

const texts = async (selector: string) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
const eventually = (selector: string) => expect.poll(() => texts(selector), PATIENCE);
const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
const focused = () => page.evaluate(() => document.activeElement.closest('[id]').id);

async function enter(text: string, locale = '', jargon = '') {
  await page.getByLabel('Jargon').selectOption(jargon);
  await page.getByLabel('Locale').selectOption(locale);
  await page.getByLabel('Quantity', { exact: true }).fill(text);
}

async function write(code: string) {
  await page.locator('#editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
  await page.keyboard.press('Escape');
}

async function problems() {
  await page.locator('#problems[aria-busy=false]').waitFor();
  return texts('#problems button');
}

test('the source passes the strict compiler', () => {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'playground']);
  expect([String(stdout), status]).toEqual(['', 0]);
});

test('the server is on the loopback address, and serves the page alone', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(`${url}serve.mjs`)).status).toBe(404);
});

test('a bad PORT is refused by name', () => {
  const env = { ...process.env, PORT: 'eighty' };
  const { stderr, status } = spawnSync(process.execPath, ['playground/serve.mjs'], { env });
  expect([String(stderr), status]).toEqual([expect.stringContaining('PORT is "eighty"'), 1]);
});

describe('a typed quantity', () => {
  usePage();

  test.each([
    [`5'11"`, '', ['180.34 centimeters 180.34 cm', '≈ 5.91667 feet 71/12 ft']],
    ['100 km/h', '', ['≈ 27.7778 meters per second 250/9 m/s']],
    ['1 acre', 'en-US', ['≈ 4,046.86 m² 4046.8564224 m^2']],
    ['1.234,5 Kilogramm', 'de', ['1.234.500 Gramm 1234500 g']],
    ['1 gallon', 'en-GB', ['4.54609 litres 4.54609 L']],
    ['9007199254740993 g', '', ['≈ 9007199254741 kilograms 9007199254740.993 kg']],
    ['1e-30 kg', '', ['1E-27 grams 0.000000000000000000000000001 g']],
    ['5 m^7', '', ['5 m⁷ 5 m^7']],
  ])('%s in the locale "%s" has its rows', async (text, locale, rows) => {
    await enter(text, locale);
    // A locale's name for a unit varies with the browser, so a row is held to its figure and its exact text.
    const essence = (row: string) => row.replace(/^((?:≈ )?\S+) .* (\S+ \S+)$/, '$1 $2');
    expect((await texts('#everyday tbody tr')).map(essence)).toEqual(expect.arrayContaining(rows.map(essence)));
  });

  test('the locale picker rewrites the answer', async () => {
    await enter('2 m');
    expect(await texts('#answer p')).toEqual(['2 meters', '≈ 6 feet 6.7 inches', 'Measures: length']);
    await page.getByLabel('Locale').selectOption('fr');
    expect(await texts('.headline, #call')).toEqual(['2 mètres', 'parseQuantity("2 m", { locale: "fr" })']);
  });

  test('rare units are folded away', async () => {
    await enter('1 mi');
    const furlongs = page.getByText('8 furlong', { exact: true }).last();
    expect(await furlongs.isVisible()).toBe(false);
    await page.getByText(/\d+ more units/).click();
    expect(await furlongs.isVisible()).toBe(true);
  });

  test.each([
    ['6 L/100km', 'fuel consumption', '0.06 L/km', /\^2|acre|ha$/],
    ['40 N*m', 'torque', '0.04 kN*m', /J|Wh|cal/],
    ['2 kWh', 'energy', '7.2 MJ', /N\*m/],
  ])('%s is shown only in units of %s', async (text, property, row, foreign) => {
    await enter(text);
    const rows = await page.locator(':is(#everyday, #others) code').allTextContents();
    expect(await texts('#answer .note')).toEqual([`Measures: ${property}`]);
    expect(rows).toContain(row);
    expect(rows.filter((each) => foreign.test(each))).toEqual([]);
  });

  test.each([
    ['10 mm + 10 mm', '20 millimeters'],
    ['5 ft 3 in + 20 cm to cm', '180.02 centimeters'],
    ['8 kg - 5 kg', '3 kilograms'],
    ['2 m * 3 m', '6 square meters'],
    ['sqrt(16 m²)', '4 meters'],
    ['3 ft in yd', '1 yard'],
  ])('%s is worked out', async (text, headline) => {
    await enter(text);
    expect(await texts('.headline, #call')).toEqual([headline, `evaluate("${text}")`]);
  });

  test('wrong arithmetic names its operator, and a doubt in it is settled like any other', async () => {
    await enter('5 kg + 2 m');
    expect(await texts('#answer p')).toEqual([expect.stringMatching(/Cannot add mass and length.*"\+"/)]);
    await enter('500 gr + 1 kg');
    await click('1500 grams');
    expect(await texts('#call')).toEqual(['evaluate("500 gr + 1 kg", { prefer: ["g"] })']);
  });

  test('what the reader takes or refuses for a reason is arithmetic only on request', async () => {
    await enter('250 × 109/L');
    expect(await texts('#answer strong')).toEqual(['ParseError']);
    await enter('5 kg - 8 kg');
    expect(await texts('.headline')).toEqual(['5–8 kilograms']);
    await click('As arithmetic: -3 kilograms');
    expect(await texts('.headline, #call')).toEqual(['-3 kilograms', 'evaluate("5 kg - 8 kg")']);
  });

  test.each([
    ['cooking', '2 heaped T', '2 tbsp'],
    ['clinical', '101.3 F', '38.5 degC'],
    ['science', '3 km s −1', '3000 m/s'],
  ])('the jargon %s reads %s', async (jargon, text, row) => {
    await enter(text);
    expect(await texts('#everyday code')).not.toContain(row);
    await page.getByLabel('Jargon').selectOption(jargon);
    expect(await texts('#everyday code')).toContain(row);
    expect(await texts('#call')).toEqual([`parseQuantity("${text}", { jargon: ${jargon} })`]);
  });

  test('a German pound is settled by a button', async () => {
    for (const [index, row] of ['2 lb', '1 kg'].entries()) {
      await enter('2 Pfund', 'de');
      await page.locator('#answer button').nth(index).click();
      expect(await texts('#everyday code')).toContain(row);
    }
  });

  test('an amount with π in it is not called exact', async () => {
    await enter('180 deg');
    expect(await texts('#everyday tr:has(small)')).toEqual([
      expect.stringMatching(/^≈ 3\.14159 .* 3\.141592653589793 rad a float/),
    ]);
  });

  test.each([
    ['98.6 °F', ['98.6 degF', '37 degC', '310.15 K']],
    ['5 deltaC', ['9 deltaF', '5 deltaC']],
    ['300 K', ['80.33 degF', '26.85 degC', '300 K']],
  ])('the temperature %s converts to its own kind', async (text, exact) => {
    await enter(text);
    expect(await texts('#everyday code')).toEqual(exact);
  });

  test.each([
    ['500 gr', ['500 g', '500 grain']],
    ['12 pt', ['12 pt', '12 point']],
    ['1,500 m', ['1500 m', '1.5 m']],
    ['6 x 1,500 mL', ['9000 mL', '9 mL']],
    ['5ft2', ['31/6 ft', '5 ft^2']],
    ['3 metrs/s', ['3 m/s']],
  ])('%s offers its readings', async (text, readings) => {
    for (const [index, reading] of readings.entries()) {
      await enter(text);
      expect(await page.locator('#answer button').count()).toBe(readings.length);
      await page.locator('#answer button').nth(index).press('Enter');
      expect(await texts('#everyday code')).toContain(reading);
      expect(await focused()).toBe('quantity');
    }
  });

  test('two doubts are settled in turn, and the choice outlasts a change of locale', async () => {
    await enter('1,500 gr');
    await click('1500');
    await click('1500 grams');
    await page.getByLabel('Locale').selectOption('en-US');
    expect(await texts('.headline, #call')).toEqual([
      '1,500 grams',
      'parseQuantity("1500 gr", { locale: "en-US", prefer: ["g"] })',
    ]);
  });

  test.each([
    ['3 kilomters', '3 ', 'kilomters'],
    ['  1½ kg/blorp', '  1½ kg/', 'blorp'],
    ['1/0 m', '1/', '0'],
    ['5 (m', '5 (m', ''],
    ['😀 kg', '', '😀'],
  ])('the fault in "%s" is marked', async (text, before, marked) => {
    await enter(text);
    const found = await page
      .locator('#answer mark')
      .evaluate((mark) => [mark.previousSibling?.textContent ?? '', mark.textContent]);
    expect(found).toEqual([before, marked]);
    expect(await page.getAttribute('#quantity', 'aria-invalid')).toBe('true');
    expect(await page.locator(':is(#everyday, #others) table:visible').count()).toBe(0);
  });

  test.each([
    ['5-10 kg', '5–10 kilograms', ['low 5 kg', 'high 10 kg']],
    ['about 2 L', '~2 liters', ['value 2 L']],
    ['at least 2 m', '≥ 2 meters', ['value 2 m']],
    ['20 ± 2 °C', '20 ± 2 degrees Celsius', ['value 20 degC', 'tolerance 2 deltaC']],
    ['10 x 20 cm', '10 × 20 centimeters', ['sides[0] 10 cm', 'sides[1] 20 cm']],
    ['110/220 V', '110/220 volts', ['values[0] 110 V', 'values[1] 220 V']],
  ])('%s is shown as a measure', async (text, headline, fields) => {
    await enter(text);
    expect(await texts('.headline, #call')).toEqual([headline, `parseMeasure("${text}")`]);
    expect((await texts('#everyday code')).join(' ')).toBe(fields.join(' '));
  });

  test('a doubt in a range is settled like any other', async () => {
    await enter('5-10 gr');
    await click('g');
    expect(await texts('.headline')).toEqual(['5–10 grams']);
  });

  test('a limit is named, and an empty field is no error', async () => {
    await enter('1e1001 m');
    expect(await texts('#answer strong')).toEqual(['LimitExceededError']);
    await enter(' ');
    expect(await texts('#answer')).toEqual(['Type an amount and a unit, or pick an example.']);
  });

  test('markup stays text', async () => {
    const text = '5 <b>kg</b> &amp;';
    await enter(text);
    expect(await texts('.echo, #call')).toEqual([text, `parseQuantity("${text}")`]);
    expect(await page.locator('main b').count()).toBe(0);
  });

  test('in every locale, the examples are read, but for the three that show a refusal', async () => {
    const refused = await page.evaluate(() => {
      const picker = document.querySelector('select');
      return [...picker.options].map(({ value }) => {
        picker.value = value;
        picker.dispatchEvent(new Event('change'));
        const examples = [...document.querySelectorAll<HTMLElement>('#examples button')];
        const unread = examples.filter((example) => (example.click(), !document.querySelector('#everyday td')));
        return [value, unread.map(({ textContent }) => textContent)];
      });
    });
    expect(refused).toEqual(refused.map(([locale]) => [locale, ['500 gr', '1,500 m', '3 kilomters']]));
  });
});

describe('a pasted paragraph', () => {
  usePage();
  const paste = (text: string) => page.getByLabel('Paragraph').fill(text);

  test('the sample has its measures marked, and not its date or its hour', async () => {
    expect(await texts('#found mark')).toEqual([
      '200C/400F',
      'about 100 g',
      '1½ cups',
      '20 x 30 cm',
      '25-30 minutes',
      'at least 2 hours',
    ]);
    expect(await texts('#found tbody tr')).toContain('25-30 minutes range 25–30 minutes');
  });

  test('markup stays text', async () => {
    const text = '<b>Now</b> add 5 kg &amp; <i>stir</i> for 2 min';
    await paste(text);
    expect(await texts('.prose, #found mark')).toEqual([text, '5 kg', '2 min']);
    expect(await page.locator('#found :is(b, i)').count()).toBe(0);
  });

  test('the locale settles what is left out without one', async () => {
    await paste('Take 1,500 g.');
    expect(await texts('#found .note')).toEqual(['No measures found.']);
    await page.getByLabel('Locale').selectOption('en-US');
    expect(await texts('#found tbody tr')).toEqual(['1,500 g amount 1,500 grams']);
  });

  test('a jargon finds more', async () => {
    await paste('Stir in 2 T of oil.');
    await page.getByLabel('Jargon').selectOption('cooking');
    expect(await texts('#found tbody tr')).toEqual(['2 T amount 2 tablespoons']);
  });

  test('a long text shows its first measures, and a limit is named', async () => {
    await paste('Add 5 kg. '.repeat(300));
    expect(await page.locator('#found tbody tr').count()).toBe(200);
    expect(await texts('#found .note')).toEqual(['The first 200 of 300 measures.']);
    await paste('word '.repeat(200_001));
    expect(await texts('#found strong')).toEqual(['LimitExceededError']);
  });
});

describe('the code pane', () => {
  usePage();

  test('underlines the mistake, and explains it on hover', async () => {
    const word = page.locator('.view-line span span', { hasText: /^'kg'$/ });
    const [line, box] = [await page.locator('.squiggly-error').boundingBox(), await word.boundingBox()];
    for (const side of ['x', 'y', 'width']) expect(Math.abs(line[side] - box[side])).toBeLessThan(5);
    await word.hover();
    await eventually('.monaco-hover .marker').toEqual([
      expect.stringContaining('Cannot convert length/time to kg (mass)'),
    ]);
  });

  test('a quote offers the units that fit, and choosing one cures the mistake', async () => {
    await page.locator('#problems button').click();
    for (let count = 0; count < `'kg'`.length; count += 1) await page.keyboard.press('Delete');
    await page.keyboard.type(`'`);
    const offered = '.suggest-widget .label-name';
    await eventually(offered).toContain('ft/s');
    expect(await texts(offered)).not.toContain('kg');
    await page.keyboard.type('kp');
    await eventually(offered).toEqual(['kph']);
    await page.keyboard.press('Enter');
    expect(await problems()).toEqual([]);
    await eventually('.squiggly-error').toEqual([]);
  });

  const SAMPLES = [
    ['Mistake', 'Cannot convert length/time to kg', '7.49 mph NonEquivalentUnitsComparisonError'],
    ['Exactness', '', '0.30000000000000004 0.3 L 1/3 ft 0.333 ft true'],
    ['Temperature', 'Cannot add two Points', '69.8 degF 16 deltaC 13 degC TemperaturePointError'],
    ['Text', '', '180,34 cm 5 ft 11 in {"amount":"180.34","unit":"cm"}'],
    ['Functions', 'length^3', '4 pallet NonEquivalentUnitsComparisonError'],
    ['Physics', '', '2.331 eV'],
    ['Money', 'EUR', '22.00 USD [7.34 USD, 7.33 USD, 7.33 USD] NonEquivalentUnitsComparisonError'],
    ['Measures', '', '25–30 min PT30M'],
    ['Kinds', 'reactive', '5 kVA NonEquivalentUnitsComparisonError'],
    ['Positions', '', '5.01325 bar'],
    ['Levels', '', '-10 dBm 100 uW'],
    ['Roots', '', '4 nV/√Hz 400 nV'],
    ['Formula', 'to mm (length)', '25/3 mm NonEquivalentUnitsComparisonError'],
    ['Uncertainty', '', '9.81 ± 0.10 m/s^2 T 0.098 m/s² L 0.02 m/s²'],
  ];

  test('every sample is tested', async () => {
    expect(await texts('#samples button')).toEqual(SAMPLES.map(([name]) => name));
  });

  test.each(SAMPLES)('the sample %s compiles and runs as it says', async (name, problem, output) => {
    await click(name);
    expect(await problems()).toEqual(problem ? [expect.stringContaining(problem)] : []);
    await eventually('#output').toEqual([expect.stringContaining(output)]);
  });

  test('every entry has its types, and runs', async () => {
    const names = readdirSync('dist').flatMap((file) => /^(\w+)\.d\.ts$/.exec(file)?.[1] ?? []);
    const imports = names.map((name) => `import * as ${name} from 'exact-units${name === 'index' ? '' : `/${name}`}';`);
    const wrong = names.map((name) => `${name}.absent;`);
    await write(
      `${imports.join(' ')} ${wrong.join(' ')} console.log([${names}].filter((e) => Object.keys(e)[0]).length);`,
    );
    expect(await problems()).toEqual(names.map(() => expect.stringContaining("Property 'absent' does not exist")));
    await click('Run');
    await eventually('#output').toEqual([String(names.length)]);
  });

  test.each([
    [`console.log('<b>a</b>', { n: 1n, list: ['x', null] });`, '<b>a</b> { n: 1n, list: ["x", null] }'],
    [`export {}; console.log(await Promise.resolve('later'));`, 'later'],
    [`import 'left-pad';`, 'Cannot import "left-pad"'],
    [`const = ;`, 'SyntaxError'],
    [`for (;;);`, 'Stopped after 5 seconds.'],
    [`for (;;) console.log(1);`, '1 1 Stopped after 500 lines.'],
    [`1 + 1;`, 'Finished with no output.'],
  ])('running %s prints %s', async (code, output) => {
    await write(code);
    await page.keyboard.press('ControlOrMeta+Enter');
    await eventually('#output').toEqual([expect.stringContaining(output)]);
  });

  test('undo brings back the code that a sample replaced', async () => {
    await write('const mine = 1;');
    await click('Physics');
    await page.locator('#editor').click();
    await page.keyboard.press('ControlOrMeta+z');
    await eventually('.view-lines').toEqual(['const mine = 1;']);
  });

  test('Tab passes through every control and the editor, in both directions', async () => {
    await click('Mistake');
    await problems();
    const walk = async (key: string, last: string) => {
      const stops = [await focused()];
      while (stops.at(-1) !== last && stops.length < 50) {
        await page.keyboard.press(key);
        stops.push(await focused());
      }
      return [...new Set(stops)];
    };
    const order = [
      'quantity',
      'locale',
      'jargon',
      'examples',
      'more',
      'samples',
      'editor',
      'run',
      'problems',
      'paragraph',
    ];
    await page.focus('#quantity');
    expect(await walk('Tab', 'paragraph')).toEqual(order);
    expect(await walk('Shift+Tab', 'quantity')).toEqual([...order].reverse());
  });
});

describe('on a small phone', () => {
  usePage({ viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true, colorScheme: 'dark' });

  test.each(['8 lb 6 oz', '500 gr', '1e300 m', `5 ${'x'.repeat(60)}`])('%s needs no sideways scroll', async (text) => {
    await enter(text, 'de');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test('the page and the editor follow the colour scheme', async () => {
    const isDark = (selector: string) =>
      page.locator(selector).evaluate((node) => Number(/\d+/.exec(getComputedStyle(node).backgroundColor)) < 128);
    const darkness = async () => [await isDark('body'), (await page.locator('#editor > .vs-dark').count()) > 0];
    expect(await darkness()).toEqual([true, true]);
    await page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(darkness, PATIENCE).toEqual([false, false]);
  });
});
