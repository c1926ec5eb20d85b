// Compiles the React components of docs/guide/interfaces.md, and uses them in headless Chromium.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, afterEach, expect, test } from 'vitest';
import { launchChromium } from '../../playground/chromium.mjs';
import { install, pack, write } from './support/project.js';
import { COMPILERS, attempt } from './support/toolchains.js';

const GUIDE = readFileSync('docs/guide/interfaces.md', 'utf8');
const COMPONENTS = [...GUIDE.matchAll(/^```tsx (\S+)\n([^]*?)^```/gm)].map(([, file, code]) => [file, code]);
const OPTIONS = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', jsx: 'react-jsx', types: [] };

const APP = `
  import { quantity, type Mass, type Quantity } from 'exact-units';
  import { StrictMode, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Axis } from './axis.js';
  import { Field } from './field.js';
  import { Menu, type View } from './menu.js';

  // @ts-expect-error A mass has no view in metres.
  const wrong: View = { unit: 'm', locale: 'en' };

  function App() {
    const [view, setView] = useState<View>({ unit: 'kg', locale: 'en-US' });
    const [value, setValue] = useState<Quantity<Mass>>(quantity(70, 'kg'));
    return (
      <>
        <Menu {...view} onChange={(unit) => setView({ ...view, unit })} />
        <Field {...view} value={value} onChange={setValue} />
        <svg><Axis {...view} low={quantity(70, 'kg')} high={quantity(72, 'kg')} /></svg>
        <code>{String(value)}</code>
        <button onClick={() => setView({ ...view, locale: 'de' })}>German</button>
        <button onClick={() => setValue(quantity(1, 'kg'))}>Reset</button>
      </>
    );
  }
  createRoot(document.querySelector('main')!).render(<StrictMode><App /></StrictMode>);
`;

let project, script, browser, page;

/** Uncaught errors, and React's warnings. */
const faults: string[] = [];

beforeAll(async () => {
  project = await install(await pack());
  for (const name of ['react', 'react-dom', '@types']) {
    symlinkSync(join(import.meta.dirname, 'recipes/node_modules', name), join(project, 'node_modules', name));
  }
  write(join(project, 'src'), { ...Object.fromEntries(COMPONENTS), 'app.tsx': APP });
  write(project, { 'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS, include: ['src'] }) });
  const bundle = await build({ absWorkingDir: project, entryPoints: ['src/app.tsx'], bundle: true, write: false });
  script = bundle.outputFiles[0].text;
  browser = await launchChromium();
});

afterAll(() => browser?.close());

beforeEach(async () => {
  page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: script });
  await page.locator('input').waitFor();
});

afterEach(async () => {
  await page.close();
  expect(faults.splice(0)).toEqual([]);
});

const squeeze = (text) => text.replace(/\s/g, ' ');
const state = async () =>
  [await page.inputValue('input'), await page.textContent('code'), await page.textContent('output')].map(squeeze);

test('the components compile', async () => {
  expect(await attempt(project, COMPILERS['6'])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('the menu is in the language of the locale', async () => {
  const label = () => page.getAttribute('option[value=kg]', 'label');
  expect(await label()).toBe('kilogram');
  await page.getByText('German').click();
  expect(await label()).toBe('Kilogramm');
});

test('a change of unit rounds the text, and not the value', async () => {
  await page.selectOption('select', 'lb');
  expect(await state()).toEqual(['154.324 lb', '70 kg', '']);
  await page.selectOption('select', 'g');
  expect(await state()).toEqual(['70,000 g', '70 kg', '']);
});

test('typed text stays until the view or the value changes', async () => {
  await page.selectOption('select', 'lb');
  await page.fill('input', '');
  await page.locator('input').pressSequentially('100.50');
  expect(await state()).toEqual(['100.50', '45.586033185 kg', '']);
  await page.getByText('German').click();
  expect(await state()).toEqual(['100,5 lb', '45.586033185 kg', '']);
  await page.fill('input', '2,5 kg');
  expect(await state()).toEqual(['2,5 kg', '2.5 kg', '']);
  await page.getByText('Reset').click();
  expect(await state()).toEqual(['2,205 lb', '1 kg', '']);
});

test('refused text has a message, and leaves the value alone', async () => {
  await page.fill('input', '2 L');
  expect(await state()).toEqual(['2 L', '70 kg', expect.stringContaining('does not fit')]);
});

test.each([
  ['lb', ['155 lb', '156 lb', '157 lb', '158 lb'], 15.34],
  ['t', ['0.07 t', '0.0705 t', '0.071 t', '0.0715 t', '0.072 t'], 0],
])('the ticks are round in %s', async (unit, labels, first) => {
  await page.selectOption('select', unit);
  expect((await page.locator('text').allTextContents()).map(squeeze)).toEqual(labels);
  expect(parseFloat(await page.locator('text').first().getAttribute('x'))).toBeCloseTo(first);
});
