// `unitNames` with the real cldr-units-full package, on the built package.
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { fromCldr, unitNames } from '../../dist/cldr.js';
import { UnitsError, formatQuantity, parseQuantity, quantity, tryParseQuantity } from '../../dist/index.js';

const load = (locale) => createRequire(import.meta.url)(`cldr-units-full/main/${locale}/units.json`);

const LOCALES = (
  'af am ar bg bn ca cs cy da de el en en-GB es et eu fa fi fr ga he hi hr hu hy id is it ja ka kk ko lt lv ms nl no pl pt ' +
  'ro ru sk sl sr sv sw ta th tr uk ur vi zh zh-Hant'
).split(' ');

/** CLDR's long patterns for each unit that we have. */
function unitsOf(locale) {
  return Object.entries(load(locale).main[locale].units.long).flatMap(([key, patterns]) => {
    if (!patterns['unitPattern-count-other'] || /person|glucose|generic/.test(key)) return [];
    try {
      const unit = fromCldr(key.slice(key.indexOf('-') + 1));
      return unit.symbol === '1' ? [] : [[unit, patterns]];
    } catch (error) {
      if (error instanceof UnitsError) return [];
      throw error;
    }
  });
}

describe.each(LOCALES)('%s', (locale) => {
  const names = unitNames(load(locale));
  const units = unitsOf(locale);
  const rules = new Intl.PluralRules(locale);
  const amounts = [...new Map([1e6, 100, 21, 11, 5, 3, 1.5, 2, 1].map((n) => [rules.select(n), n])).values()];

  test('every unit is written and read back, in each plural form and length', () => {
    expect(units.length).toBeGreaterThan(190);
    const faults = ['long', 'short', 'narrow'].flatMap((unitDisplay) =>
      units.flatMap(([unit]) =>
        amounts.flatMap((amount) => {
          const text = formatQuantity(unit.amount(amount), { locale, names, unitDisplay });
          const { value, error } = tryParseQuantity(text, { locale, names, units: [unit] });
          return value?.equals(unit.amount(amount)) ? [] : [`${unit} as ${text}: ${value ?? error.message}`];
        }),
      ),
    );
    expect(faults).toEqual([]);
  });

  // The rest have a name that the locale gives to two units, and are written in a way that is clear.
  test('nine long names in ten are CLDR’s own', () => {
    const own = units.filter(([unit, patterns]) =>
      amounts.every((amount) => {
        const pattern = patterns[`unitPattern-count-${rules.select(amount)}`] ?? patterns['unitPattern-count-other'];
        return (
          formatQuantity(unit.amount(amount), { locale, names, unitDisplay: 'long' }) ===
          pattern.replace('{0}', amount.toLocaleString(locale))
        );
      }),
    );
    expect(own.length / units.length).toBeGreaterThan(0.9);
  });
});

test.each([
  ['ru', 3, 'kW', 'long', '3 киловатта'],
  ['ru', 5, 'kV', 'long', '5 киловольт'],
  ['ru', 5, 'MV', 'short', '5 МВ'],
  ['ru', 5, 'mV', 'short', '5 мВ'],
  ['de', 2, 'MN', 'long', '2 Meganewton'],
  ['de', 2, 'dm^2', 'long', '2 Quadratdezimeter'],
  ['de', 2, 'mg/kg', 'long', '2 Milligramm pro Kilogramm'],
  ['fr', 2, 'mm^3', 'long', '2 millimètres cubes'],
  ['fr', 2, 'kJ/mol', 'long', '2 kilojoules par mole'],
  ['es', 2, 'N*s', 'long', '2 newton-segundos'],
  ['es', 5, 'km/h^2', 'long', '5 kilómetros por hora cuadrada'],
  ['ru', 1, 'ms^2', 'long', '1 квадратная миллисекунда'],
  ['fr', 5, 'N*s', 'long', '5 newtons-secondes'],
  ['fr', 5, 'kg/mmol^2', 'long', '5 kilogrammes par millimole carrée'],
  ['tr', 5, 'uF', 'long', '5 µF'],
  ['zh', 2, 'mg/h', 'long', '2毫克/小时'],
])('in %s, %d %s is put together from CLDR’s parts', (locale, amount, unit, unitDisplay, text) => {
  const names = unitNames(load(locale));
  expect(formatQuantity(quantity(amount, unit), { names, unitDisplay }).replace(/\s/g, ' ')).toBe(text);
  expect(parseQuantity(text, { names })).toEqual(quantity(amount, unit));
});
