// Phrases are put together from known values and spellings, and the readers must give those values back.
import { UnitsError, parseQuantity, quantity } from 'exact-units';
import { findMeasures, formatMeasure, parseMeasure } from 'exact-units/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const WORDS = 'two three four five six seven eight nine ten eleven twelve'.split(' ');

/** A spelling of a number above 1, with its value. */
const number = fc.oneof(
  fc.integer({ min: 2, max: 999 }).map((n) => [`${n}`, `${n}`]),
  fc
    .tuple(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 1, max: 99 }), fc.constantFrom('.', ','))
    .map(([a, b, mark]) => [a + mark + b, `${a}.${b}`]),
  fc
    .tuple(
      fc.integer({ min: 1, max: 20 }),
      fc.constantFrom(['½', '1/2'], [' ¾', '3/4'], [' 5/8', '5/8'], [' and 1/3', '1/3']),
    )
    .map(([n, [text, part]]) => [n + text, `${n} ${part}`]),
  fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 100, max: 999 }))
    .map(([a, b]) => [`${a},${b}.5`, `${a}${b}.5`]),
);

// prettier-ignore
const LENGTHS = { cm: 'cm,centimetres,CM', mm: 'mm,millimeters', ft: 'ft,feet', km: 'km,kilometres', yd: 'yd,yards' };
// prettier-ignore
const OTHERS = {
  kg: 'kg,Kg,kilos', g: 'g,grams', mL: 'ml,mL,millilitres', floz: 'fl oz,US fl oz', h: 'hours,hrs', 'km/h': 'km/h,km per hour',
  'mg/L': 'mg/L,mg/l,mg L⁻¹', 'm^2': 'm²,sq m,square metres', kohm: 'kΩ', 'N*m': 'N·m,newton metres', degC: '°C,degrees Celsius',
};
const unitsOf = (table) =>
  fc.constantFrom(
    ...Object.entries<string>(table).flatMap(([symbol, list]) => list.split(',').map((text) => [text, symbol])),
  );
const anyUnit = unitsOf({ ...LENGTHS, ...OTHERS });
const gap = fc.constantFrom(' ', '', '\u00a0');
const one = (...items) => fc.constantFrom(...items);
const step = (symbol) => (symbol === 'degC' ? 'deltaC' : symbol);

const amounts = fc.oneof(
  fc.tuple(number, gap, anyUnit).map(([[n, x], space, [u, symbol]]) => [n + space + u, quantity(x, symbol)]),
  fc
    .tuple(fc.nat(10), unitsOf({ cup: 'cups', mi: 'miles' }), fc.boolean())
    .map(([n, [u, symbol], half]) => [
      `${WORDS[n]}${half ? ' and a half' : ''} ${u}`,
      quantity(n + 2 + half / 2, symbol),
    ]),
  fc
    .tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.nat(11),
      one([`'`, '"'], [' ft ', ' in'], [' feet, ', ' inches'], [`'-`, '"']),
    )
    .map(([a, b, [f, i]]) => [a + f + b + i, quantity(12 * a + b, 'in').to('ft')]),
  fc
    .tuple(fc.nat(99), fc.nat(59), fc.nat(59), fc.boolean())
    .map(([h, m, s, iso]) => [
      iso ? `PT${h}H${m}M${s}S` : `${[h, m, s].map((n) => String(n).padStart(2, '0')).join(':')} h`,
      quantity(3600 * h + 60 * m + s, 's').to('h'),
    ]),
  fc
    .tuple(fc.integer({ min: 30, max: 999 }), one(['/', ''], [' / ', ''], [' (', ')']))
    .map(([g, [open, close]]) => [`${g} g${open}${(g / 28.35).toFixed(1)} oz${close}`, quantity(g, 'g')]),
  fc
    .tuple(fc.integer({ min: 2, max: 24 }), one(' x ', '×', 'x'), fc.integer({ min: 1, max: 99 }))
    .map(([n, x, cl]) => [`${n}${x}${cl} cl`, quantity(n * cl, 'cL')]),
);

const rising = fc
  .tuple(number, number)
  .map((pair) => pair.sort(([, a], [, b]) => quantity(a, '1').comparedTo(quantity(b, '1'))));

const measures = fc.oneof(
  fc
    .tuple(one('', '', 'about ', '~', 'approx. '), amounts)
    .map(([hedge, [text, value]]) => [hedge + text, { form: 'amount', value, approximate: !!hedge }]),
  fc
    .tuple(rising, anyUnit, fc.boolean(), one(['', '–'], ['', ' - '], ['', ' to '], ['from ', ' to ']))
    .map(([[[a, x], [b, y]], [u, symbol], both, [lead, mark]]) => [
      `${lead}${a}${both ? ` ${u}` : ''}${mark}${b} ${u}`,
      { form: 'range', low: quantity(x, symbol), high: quantity(y, symbol) },
    ]),
  fc
    .tuple(
      one(['<', '<'], ['≤ ', '<='], ['>= ', '>='], ['at least ', '>='], ['up to ', '<='], ['more than ', '>']),
      amounts.filter(([text]) => !text.endsWith(' cl')),
    )
    .map(([[word, comparator], [text, value]]) => [word + text, { form: 'bound', comparator, value }]),
  fc
    .tuple(number, number, anyUnit, one(' ± ', '±', ' +/- '), fc.boolean())
    .map(([[a, x], [b, y], [u, symbol], mark, open]) => [
      open ? `(${a}${mark}${b}) ${u}` : `${a}${mark}${b} ${u}`,
      { form: 'tolerance', value: quantity(x, symbol), tolerance: quantity(y, step(symbol)) },
    ]),
  fc
    .tuple(fc.array(number, { minLength: 2, maxLength: 3 }), unitsOf(LENGTHS), one(' x ', '×', ' by '), fc.boolean())
    .map(([sides, [u, symbol], mark, each]) => [
      `${sides.map(([text]) => text).join(each ? ` ${u}${mark}` : mark)} ${u}`,
      { form: 'size', sides: sides.map(([, x]) => quantity(x, symbol)) },
    ]),
  fc
    .tuple(fc.integer({ min: 111, max: 199 }), fc.integer({ min: 50, max: 110 }), one(' mmHg', 'mmHg', ' mm Hg'))
    .map(([a, b, u]) => [`${a}/${b}${u}`, { form: 'pair', values: [quantity(a, 'mmHg'), quantity(b, 'mmHg')] }]),
);

test('parseQuantity gives the amount', () => {
  fc.assert(
    fc.property(amounts, ([text, value]) => void expect(parseQuantity(text)).toEqual(value)),
    { numRuns: 1500 },
  );
});

test('parseMeasure gives the measure, and parseQuantity points to it', () => {
  fc.assert(
    fc.property(measures, ([text, measure]) => {
      expect(parseMeasure(text)).toEqual(measure);
      if (measure.form !== 'amount' || measure.approximate) expect(() => parseQuantity(text)).toThrow('parseMeasure');
    }),
    { numRuns: 1500 },
  );
});

test('findMeasures gives each measure of a paragraph, and where it lies', () => {
  fc.assert(
    fc.property(fc.array(measures, { maxLength: 4 }), one('; then use ', '\n• ', ' of flour; '), (list, between) => {
      const text = `\u200e𝒜 note: ${list.map(([each]) => each).join(between)}.`;
      const found = findMeasures(text).map(({ start, end, ...measure }) => [text.slice(start, end), measure]);
      expect(found).toEqual(list);
    }),
    { numRuns: 600 },
  );
});

test('formatMeasure reads back', () => {
  const shown = (measure) =>
    JSON.stringify(measure, (_, value) =>
      value?.amount ? quantity(value.amount, value.unit).toFixed(2) + value.unit : value,
    );
  fc.assert(
    fc.property(
      measures,
      one(undefined, 'en-GB', 'de', 'fr', 'ja', 'ar-EG', 'tr'),
      one('short', 'long', 'narrow'),
      ([, measure], locale, unitDisplay) => {
        const text = formatMeasure(measure, { locale, unitDisplay, maximumFractionDigits: 8 });
        expect(shown(parseMeasure(text, { locale })), text).toBe(shown(measure));
      },
    ),
    { numRuns: 400 },
  );
});

test('a mutation gives a value or a UnitsError', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), one(...' .,-/()x±:^²½0"\'\n', 'e', 'to', '')), {
    minLength: 1,
    maxLength: 3,
  });
  let values = 0;
  fc.assert(
    fc.property(
      measures,
      edits,
      one(undefined, { as: 'm' }, { locale: 'sw' }, { assume: 'ohm' }),
      ([start], changes, options) => {
        const text = changes.reduce(
          (t, [at, count, insert]) => t.slice(0, at % t.length) + insert + t.slice((at % t.length) + count),
          start,
        );
        for (const { start: from, end } of findMeasures(text, options))
          expect(text.slice(from, end)).toMatch(/^\S(.*\S)?$/);
        for (const read of [parseMeasure, parseQuantity]) {
          try {
            values += Number(!!read(text, options));
          } catch (error) {
            expect(error).toBeInstanceOf(UnitsError);
          }
        }
      },
    ),
    { numRuns: 3000 },
  );
  expect(values).toBeGreaterThan(150);
});
