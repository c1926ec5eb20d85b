import { unitNames } from 'exact-units/cldr';
import { expect, test } from 'vitest';
import { outcome } from './table.js';

/** Names in the shape of CLDR's units.json, each with the one pattern that is given. */
function namesOf(locale, patterns) {
  const long = Object.fromEntries(
    Object.entries(patterns).map(([key, text]) => [key, { 'unitPattern-count-other': text }]),
  );
  return { locale, names: unitNames({ main: { [locale]: { units: { long } } } }) };
}

test.each([
  ['es', 'mass-grain', '250 gr', '250 g'],
  ['nl', 'mass-ton', '5 ton', '5 t'],
  ['ru', 'angle-arc-minute', '5 минут', '5 min'],
  ['ja', 'mass-ton', '5 s/t', '5 s/t'],
  ['de', 'torque-pound-force-foot', '5 Pfund', '!Ambiguous'],
  ['pl', 'torque-pound-force-foot', '5 funt-stopa', '5 lbf*ft'],
])('in %s, a name for %s does not change %s', (locale, key, text, expected) => {
  const options = namesOf(locale, { [key]: text.replace(/\d+/, '{0}') });
  expect(outcome(text, options)).toBe(outcome(text, { locale }));
  expect(outcome(text, options)).toContain(expected);
});

test('the plain word for a ton is the metric one, and a word of its own the short one', () => {
  const tonne = { 'mass-tonne': '{0} tonnellate metriche' };
  expect(outcome('5 tonnellate', namesOf('it', { ...tonne, 'mass-ton': '{0} tonnellate' }))).toBe('5 t');
  expect(outcome('5 tonnellate corte', namesOf('it', { ...tonne, 'mass-ton': '{0} tonnellate corte' }))).toBe(
    '5 ton_short',
  );
});

test('a pattern that is only a number names nothing', () => {
  expect(outcome('1999 .', namesOf('nl', { 'length-furlong': '{0}' }))).toContain('!ParseError');
});
