import { afterEach, expect, test, vi } from 'vitest';

// prettier-ignore
const TEXTS = [
  '5 kg K', '5 kg s', '5 m s', '5m', '5 m', '10k', '5ft2', '5 ft2', '50ft2', '5 ft 2', '1 J/kg K', '5 ms-1', '5 ms^-1', '2 C', '180 C',
  '-5 C', '5d', '5 d', '3d 4sn', '2 Pfund', '250 gr', '1,500 kg', '1.500 kg', '8 lb 6 oz', '2 lb 32 oz', '100kb', '1pc', '8.1 K/uL',
  '5 KG/A', '5 kg N/ha', '2 seats', '3 kseat', '5 Meter pro Sekunde', '5 a 8 kg', '1.2K km', '5 km s −1', '0', '5 lb mol-1',
  '5 J lb mol-1', '5 mg/2 tsp', '5 Kilowatt',
];

const german = {
  long: {
    'power-kilowatt': { 'unitPattern-count-other': '{0} Kilowatt' },
    'mass-grain': { 'unitPattern-count-other': '{0} gr' },
  },
};

/** A copy of the readers whose caches are all empty, and each call to try on it. */
async function freshCalls() {
  vi.resetModules();
  const { defineBaseUnit, parseQuantity } = await import('exact-units');
  const { clinical, cooking, findMeasures, parseMeasure, science } = await import('exact-units/text');
  const { unitNames } = await import('exact-units/cldr');
  const names = unitNames({ main: { de: { units: german } } });
  const [plain, prefixed] = [defineBaseUnit('seat'), defineBaseUnit('seat', { prefixes: true })];
  // prettier-ignore
  const options = [
    undefined, { as: 'kg*K' }, { as: 's' }, { as: 'm' }, { as: 'B' }, { as: 'px' }, { assume: 'F' }, { prefer: ['min', 'g'] },
    { locale: 'de' }, { locale: ['zz', 'de'] }, { locale: new Intl.Locale('tr') }, { locale: 'es' }, { locale: 'de', names },
    { jargon: cooking }, { jargon: clinical }, { jargon: science }, { units: [plain] }, { units: [prefixed] }, { as: prefixed },
  ];
  return [parseQuantity, parseMeasure, findMeasures].flatMap((read: (text, options) => unknown) =>
    options.flatMap((given, index) =>
      TEXTS.map((text) => () => {
        const call = `${read.name} ${text} ${index}`;
        try {
          return `${call}: ${JSON.stringify(read(text, given))}`;
        } catch (error) {
          return `${call}: ${error}`;
        }
      }),
    ),
  );
}

afterEach(() => void vi.unstubAllGlobals());

test('no result depends on which calls came before', async () => {
  const calls = await freshCalls();
  const forwards = calls.map((call) => call());
  const again = calls.map((call) => call());
  const backwards = (await freshCalls()).reverse().map((call) => call());
  expect(again).toEqual(forwards);
  expect(backwards.reverse()).toEqual(forwards);
}, 60_000);

test('with no locale, reading needs no Intl, and a locale says what it lacks', async () => {
  const { NumberFormat } = Intl;
  vi.resetModules();
  const { parseQuantity, UnitsError } = await import('exact-units');
  vi.stubGlobal('Intl', undefined);
  expect(String(parseQuantity('1.2K km', { as: 'm' }))).toBe('1200000 m');
  expect(() => parseQuantity('1,5 kg', { locale: 'de' })).toThrow(UnitsError);
  expect(() => parseQuantity('1,5 kg', { locale: 'de' })).toThrow('Intl.NumberFormat');
  // Hermes has no Locale and no PluralRules.
  vi.stubGlobal('Intl', { NumberFormat });
  expect(String(parseQuantity('1,5 Stunden', { locale: 'de' }))).toBe('1.5 h');
  expect(String(parseQuantity('1 pint', { locale: 'en-Latn-GB' }))).toBe('1 pt_imp');
}, 60_000);
