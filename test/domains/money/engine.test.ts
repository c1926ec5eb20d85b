// What money needs of the engine, and that no result depends on an earlier call.
import { formatMoney, money, moneySchema, parseMoney } from 'exact-units/money';
import { afterEach, expect, test, vi } from 'vitest';
import { cutIntlToHermes } from '../../consumers/support/hermes-intl.js';

afterEach(() => vi.unstubAllGlobals());

test('without Intl, codes are read, and the rest says what is missing', () => {
  vi.stubGlobal('Intl', undefined);
  expect(['19.99 USD', '€5', '5 eur/kg'].map((text) => `${parseMoney(text)}`)).toEqual([
    '19.99 USD',
    '5 EUR',
    '5 EUR/kg',
  ]);
  expect(String(moneySchema('USD').parse('$5'))).toBe('5 USD');
  expect(() => parseMoney('£5')).toThrow('Intl.NumberFormat');
  expect(() => moneySchema('GBP').parse('5 pounds')).toThrow('Intl.NumberFormat');
  expect(() => formatMoney(money(5, 'EUR'))).toThrow('needs Intl.NumberFormat');
  expect(() => moneySchema('EUR', { max: money(9, 'EUR') }).parse('10')).toThrow('Expected at most 9 EUR, got 10 EUR.');
});

test.each(['iOS', 'Android'])(
  'with the Intl of Hermes on %s, money is right or says what is missing',
  async (platform) => {
    vi.stubGlobal('Intl', Intl);
    cutIntlToHermes(platform);
    vi.resetModules();
    const cut = await import('exact-units/money');
    const write = (amount, options) => cut.formatMoney(cut.money(amount, 'USD'), options);
    expect([write('1234.5'), write('1.005', { roundingMode: 'halfEven' })]).toEqual(['$1,234.50', '$1.00']);
    expect(String(cut.parseMoney('€1.20 per 100 g', { as: 'EUR', per: 'kg' }))).toBe('12 EUR/kg');
    expect(() => write('9007199254740993.01')).toThrow('exact decimal text of Intl.NumberFormat');
    expect(() => write(5, { trailingZeroDisplay: 'stripIfInteger' })).toThrow('option trailingZeroDisplay');
    expect(() => write(1234567, { notation: 'compact', roundingMode: 'ceil' })).toThrow(
      /option (notation|roundingMode)/,
    );
    expect(() => cut.parseMoney('$5')).toThrow(platform === 'iOS' ? 'formatToParts' : 'ambiguous');
  },
);

test('each call gives the same from warm caches as from cold ones', async () => {
  const locales = [undefined, 'de', ['de'], new Intl.Locale('de-AT'), ['xx', 'fr-CH'], []];
  const styles = [{}, { currencyDisplay: 'code' }, { useGrouping: false }, Object.create({ currencyDisplay: 'code' })];
  const calls = locales.flatMap((locale) =>
    styles.map((style) => (entry) => {
      const text = entry.formatMoney(entry.money('1234.5', 'EUR'), Object.assign(Object.create(style), { locale }));
      return [text, String(entry.parseMoney(text, { locale }))];
    }),
  );
  const run = async (order) => {
    vi.resetModules();
    const entry = await import('exact-units/money');
    return order.map((call) => call(entry));
  };
  const forwards = await run(calls);
  expect((await run([...calls].reverse())).reverse()).toEqual(forwards);
  expect(forwards[3]).toEqual(forwards[1]);
});
