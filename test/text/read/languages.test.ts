import { defineBaseUnit, parseQuantity } from 'exact-units';
import { parseMeasure } from 'exact-units/text';
import { expect, test } from 'vitest';
import { outcome, table } from './table.js';

test.each(
  Object.entries({
    de: '5 bis 8 kg,von 5 bis 8 kg,zwischen 5 und 8 kg,5 kg bis 8 kg,5 oder 8 kg',
    fr: '5 à 8 kg,de 5 à 8 kg,Entre 5 et 8 kg',
    es: '5 a 8 kg,de 5 kg a 8 kg,entre 5 y 8 kg,entre los 5 y los 8 kg,desde 5 hasta 8 kg',
    it: 'da 5 a 8 kg,tra 5 e 8 kg,fra i 5 e gli 8 kg,dai 5 agli 8 kg',
    pt: 'de 5 a 8 kg,entre 5 e 8 kg,5 até 8 kg',
    nl: '5 tot 8 kg,van 5 tot 8 kg,tussen 5 en 8 kg,5 à 8 kg',
  }),
)('ranges in %s', (locale, texts) => {
  for (const text of texts.split(','))
    expect(Object.values(parseMeasure(text, { locale })).join(), text).toBe('range,5 kg,8 kg');
});

const rows = (list) => list.map(([locale, text, expected, options]) => [text, expected, { locale, ...options }]);

table(
  'parts and millions',
  rows([
    ['de', '1 Stunde und 30 Minuten', '1.5 h'],
    ['fr', '1 heure et 30 minutes', '1.5 h'],
    ['es', '1 kg y 500 g', '1.5 kg'],
    ['it', '1 ora e 30 minuti', '1.5 h'],
    ['pt', '1 hora e 30 minutos', '1.5 h'],
    ['nl', '1 uur en 30 minuten', '1.5 h'],
    ['en', '1 h und 30 min', '!UnknownUnitError'],
    ['es', '5 a', '5 yr'],
    ['de', '2 Millionen Liter', '2000000 L'],
    ['fr', "2 millions d'heures", '2000000 h'],
    ['es', '2,5 millones de litros', '2500000 L'],
    ['it', '3 milioni di litri', '3000000 L'],
    ['pt', '1 milhão de litros', '1000000 L'],
    ['nl', '2 miljoen liter', '2000000 L'],
    ['fr', '1 mille scandinave', '1 mi_scand'],
    ['ja', '6フィート2インチ', '74 in', { as: 'in' }],
  ]),
);

table(
  'words that mean something else in the locale',
  rows([
    ['de', '2 Pfund', '!AmbiguousInputError 500'],
    ['de', '2 Pfund', '2 lb', { prefer: ['lb'] }],
    ['de', '2 Pfund', '1 kg', { prefer: ['500*g'], as: 'kg' }],
    ['de', '2 lb', '2 lb'],
    ['nl', '2 pond', '!AmbiguousInputError 500'],
    ['fr', '2 livres', '!AmbiguousInputError 500'],
    ['fr-CA', '2 livres', '2 lb'],
    ['de', '3 Grad.', '3 deg'],
    ['da', '5 km/t', '5 km/h'],
    ['da', '5 g/t', '5 g/t'],
    ['tr', '3d 4sn', '184 s', { as: 's' }],
    ['tr', '2g 3s', '51 h', { as: 'h' }],
    ['tr', '5d', '!AmbiguousInputError min'],
    ['tr', '5 d', '5 d'],
    ['th', '5 ฟุตต่อกิโลบิต', '5 ft/kbit'],
  ]),
);

table(
  "PostgreSQL's intervals",
  [
    ['-1 days -02:03:04', -93784],
    ['-1 days +02:03:04', -79016],
    ['1 day -02:03:04.5', 79015.5],
    ['-1 2:03:04', -93784],
    ['+0-0 -1 +2:03:04', -79016],
    ['0', 0],
    ['@ 1 day -2 hours ago', -79200],
    ['@ 3 mins 1.5 secs', 181.5],
    ['@ 0', 0],
    ['PT-1H-30M', -5400],
    ['P-1DT2H', -79200],
    ['P0Y', 0],
  ]
    .map(([text, seconds]) => [text, `${seconds} s`, { as: 's' }])
    .concat(['@ 1 year', '+1-2 +3 +4:05:06', 'P-1M'].map((text) => [text, '!ParseError', { as: 's' }])),
);

test('an own unit is read by its name, its plural and its prefixes', () => {
  const Flop = defineBaseUnit('FLOP', { name: 'flop', prefixes: true });
  const Loaf = defineBaseUnit('lf', { name: 'loaf of bread', plural: 'loaves of bread' });
  for (const text of ['3 kFLOP', '3 kiloflops', '0.003 MFLOP', '3e9 µFLOP'])
    expect(outcome(text, { as: Flop }), text).toBe('3000 FLOP');
  expect(outcome('3 kFLOP', { as: Flop, stored: true })).toBe('3000 FLOP');
  expect(outcome('3 Loaves of bread per day', { units: [Loaf], locale: 'de' })).toBe('3 lf/d');
  // A nameless twin, met first, neither hides the names nor gains them.
  const twin = defineBaseUnit('lf');
  expect(outcome('1 loaf of bread', { as: twin })).toContain('UnknownUnitError');
  expect(outcome('1 loaf of bread', { units: [twin, Loaf] })).toBe('1 lf');
});

test('a prefix on an own unit does not take a symbol of the catalogue', () => {
  const units = [defineBaseUnit('t', { prefixes: true })];
  expect(parseQuantity('1 ft', { units }).unit.dimension).toBe('length');
  expect(parseQuantity('1 kt', { units }).unit.dimension).toBe('t');
});
