// The writer does not read its own text, so this holds the round trip: every unit, in every language and script.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatQuantity, listUnits, quantity, tryParseQuantity } from '../../dist/index.js';
import { INTL_QUOTIENTS, INTL_UNITS } from '../../src/catalogue/intl.js';

// Toki Pona groups digits in twos, which the readers refuse. locales.test.ts has the numbers of each region.
const LANGUAGES = Intl.NumberFormat.supportedLocalesOf(
  readdirSync(new URL('node_modules/cldr-units-full/main', import.meta.url)).filter(
    (tag) => !/^(und|tok)$|-([A-Z]{2}|\d+)/.test(tag),
  ),
);

const NAMED = [...Object.values({ ...INTL_UNITS, ...INTL_QUOTIENTS }), 'kg/h', 'min/km'];

test.each(LANGUAGES)('%s', (locale) => {
  const cases = [
    ...listUnits().map((unit) => [quantity(2, unit), 'short']),
    ...['short', 'narrow', 'long'].flatMap((unitDisplay) =>
      NAMED.flatMap((unit) => [1, 2, 5.5].map((amount) => [quantity(amount, unit), unitDisplay])),
    ),
  ];
  const faults = cases.flatMap(([value, unitDisplay]) => {
    const text = formatQuantity(value, { locale, unitDisplay });
    const read = tryParseQuantity(text, { locale });
    return read.value?.equals(value) ? [] : [`${value} as ${text}: ${read.value ?? read.error.message}`];
  });
  expect(faults).toEqual([]);
});
