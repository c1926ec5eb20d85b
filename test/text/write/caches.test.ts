// No text depends on the calls before it.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

/** The package with all its caches empty. */
async function load() {
  vi.resetModules();
  return { ...(await import('exact-units')), ...(await import('exact-units/cldr')) };
}

const { FixedPointNumber, formatPreferred, formatQuantity, quantity } = await load();

test('a list or a best that its caller changes later', () => {
  const mass = quantity(5000, 'g');
  const best = { system: 'metric' };
  expect(formatQuantity(mass, { best })).toBe('5 kg');
  best.system = 'us';
  expect([{ system: 'metric' }, best].map((each) => formatQuantity(mass, { best: each }))).toEqual([
    '5 kg',
    '11.023 lb',
  ]);

  const frozen = Object.freeze({ units: ['kg'] });
  formatQuantity(mass, { best: frozen });
  frozen.units[0] = 'g';
  expect(formatQuantity(mass, { best: frozen })).toBe('5000 g');
  expect(() => formatQuantity(mass, { best: ['system', 'metric'] })).toThrow('Invalid best');

  const locale = ['de'];
  formatQuantity(mass, { locale });
  locale[0] = 'en';
  expect(formatQuantity(mass, { locale })).toBe('5,000 g');
});

test('an Intl.Locale is no empty list', () => {
  const power = quantity(1234.5, 'W');
  formatQuantity(power, { locale: [] });
  expect(formatQuantity(power, { locale: new Intl.Locale('de') })).toBe('1.234,5 W');
  expect(formatQuantity(power, { locale: new Intl.Locale('en') })).toBe('1,234.5 W');
});

test('options that are inherited, or behind getters, count', () => {
  class Settings {
    get locale() {
      return 'de';
    }
  }
  for (const options of [Object.create({ locale: 'de' }), new Settings()]) {
    expect(formatQuantity(quantity(1234.5, 'V'), options)).toBe('1.234,5 V');
    expect(formatQuantity(quantity(0.00001, 'V'), options)).toBe('0,00001 V');
    expect(formatPreferred(quantity(1.5, 'kW'), options)).toBe('1,5 kW');
  }
});

test('foreign keys pass, whatever they hold', () => {
  const config = { theme: {}, style: { color: 'red' }, annotation: 1, onChange() {} };
  expect(formatQuantity(quantity(new FixedPointNumber(1, { decimals: 2 }), 'kg'), config)).toBe('1.00 kg');
});

test('seeded calls give the same, whichever came before', async () => {
  const options = fc.record(
    {
      locale: fc.constantFrom('en-US', 'en-GB', 'ro', 'ar', 'he', ['de'], [], new Intl.Locale('ro')),
      unitDisplay: fc.constantFrom('long', 'narrow'),
      maximumFractionDigits: fc.nat(1),
      notation: fc.constant('compact'),
      usage: fc.constantFrom('road', 'person-height'),
    },
    { requiredKeys: [] },
  );
  const shape = fc.constantFrom(
    {},
    {},
    { best: true },
    { best: { system: 'us' } },
    { parts: ['ft', 'in'] },
    { fraction: 4 },
  );
  const call = fc.tuple(
    fc.constantFrom('formatQuantity', 'formatQuantity', 'formatPreferred'),
    fc.constantFrom(0, 1, 2, -2, 5, 20, 0.0001, 1200, 2e6),
    fc.constantFrom(undefined, undefined, 0, 2),
    fc.constantFrom('m', 'ft', 'nmi'),
    options,
    shape,
  );
  const calls = fc.sample(call, 1500);
  const run = (api, [name, n, decimals, unit, some, more]) => {
    const amount = decimals === undefined ? n : new api.FixedPointNumber(n, { decimals });
    return api[name](api.quantity(amount, unit), name === 'formatQuantity' ? { ...some, ...more } : some);
  };
  const [one, other] = [await load(), await load()];
  const forwards = calls.map((each) => run(one, each));
  expect(calls.toReversed().map((each) => run(other, each))).toEqual(forwards.toReversed());
  expect(calls.map((each) => run(one, each))).toEqual(forwards);
}, 60_000);
