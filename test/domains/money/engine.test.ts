// What money needs of the engine, and that no result depends on an earlier call.
import { formatMoney, money, moneySchema, parseMoney } from 'exact-units/money';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test('without Intl, codes are read, and the rest says what is missing', () => {
  vi.stubGlobal('Intl', undefined);
  expect(['19.99 USD', '€5', '5 eur/kg'].map((text) => `${parseMoney(text)}`)).toEqual([
    '19.99 USD',
    '5 EUR',
    '5 EUR/kg',
  ]);
  expect(() => parseMoney('£5')).toThrow('needs Intl.NumberFormat');
  expect(() => formatMoney(money(5, 'EUR'))).toThrow('needs Intl.NumberFormat');
  expect(() => moneySchema('EUR', { max: money(9, 'EUR') }).parse('10')).toThrow('Expected at most 9 EUR, got 10 EUR.');
});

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
