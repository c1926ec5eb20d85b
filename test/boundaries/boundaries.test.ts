// Every type of value at every boundary. Each cell works or refuses by name, and the manual's table says which.
import { readFileSync } from 'node:fs';
import * as units from 'exact-units';
import { calc, uncertain, uncertainFromJSON } from 'exact-units/formula';
import { defineKind } from 'exact-units/kinds';
import { dB, level, levelFromJSON, levelSchema, parseLevel, powerSum } from 'exact-units/levels';
import { money, moneySchema, parseMoney } from 'exact-units/money';
import { defineOrigin } from 'exact-units/positions';
import { series, seriesFromJSON } from 'exact-units/series';
import { parseMeasure } from 'exact-units/text';
import { describe, expect, test } from 'vitest';

const { UnitsError, mean, parseQuantity, quantity, quantityFromJSON, quantitySchema } = units;
const Pallet = units.defineUnit('pallet', quantity(750, 'kg'));
const [Fuel, MSL] = [defineKind('fuel', 'kg'), defineOrigin('MSL', 'm')];

/** The calls that serve any quantity. Each is `[its name in the manual, the call]`. */
const ofQuantity = (value) => ({
  value,
  read: ['parseQuantity', (text, locale) => parseQuantity(text, { as: value.unit, locale })],
  open: ['quantityFromJSON', (data) => quantityFromJSON(data, { as: value.unit })],
  schema: ['quantitySchema', quantitySchema(value.unit).parse],
  average: ['mean', mean],
});

const fromMeasure = ({ value, tolerance }) => uncertain(value, tolerance);

/** What has no call of its own gets that of a quantity in kilograms. */
const plain = ofQuantity(quantity(1234.5, 'kg'));

const VALUES = {
  Quantity: plain,
  Point: ofQuantity(quantity(21.5, 'degC')),
  'Own unit': ofQuantity(Pallet.amount(2.5)),
  Money: {
    ...ofQuantity(money(1234.5, 'EUR')),
    read: ['parseMoney', (text, locale) => parseMoney(text, { locale })],
    schema: ['moneySchema', moneySchema('EUR').parse],
  },
  Kind: { ...ofQuantity(Fuel.of(1234.5, 'kg')), open: ['kind.fromJSON', Fuel.fromJSON] },
  Position: {
    value: MSL.at(1234.5, 'ft'),
    read: ['origin.schema', (text, locale) => MSL.schema({ locale }).parse(text)],
    open: ['origin.fromJSON', MSL.fromJSON],
    schema: ['origin.schema', MSL.schema().parse],
    average: ['origin.mean', MSL.mean],
  },
  Level: {
    value: level(-67.5, 'dBm'),
    read: ['parseLevel', (text, locale) => parseLevel(text, { locale })],
    open: ['levelFromJSON', levelFromJSON],
    schema: ['levelSchema', levelSchema('dBm').parse],
    // Ten equal sources are 10 dB above one.
    average: ['powerSum', ([first]) => powerSum(Array(10).fill(first)).minus(dB.amount(10))],
  },
  Series: {
    ...plain,
    value: series([1.5, 1.5], 'kg'),
    open: ['seriesFromJSON', seriesFromJSON],
    average: ['series.mean', ([first]) => series([0, 0], 'kg').plus(first.mean())],
  },
  Uncertain: {
    ...plain,
    value: uncertain(quantity(1234.5, 'kg'), quantity(0.25, 'kg')),
    read: ['parseMeasure', (text, locale) => fromMeasure(parseMeasure(text, { locale }))],
    open: ['uncertainFromJSON', uncertainFromJSON],
    average: ['calc', ([a, b]) => calc('(a + b) / 2', { a, b })],
  },
};

/** Each boundary gives the name of a call, and a trip through it that must end at the value that it started from. */
const BOUNDARIES = {
  Text: ({ value, read: [name, read] }) => [name, () => read(value.toString())],
  Locale: ({ value, read: [name, read] }) => [name, () => read(value.toLocaleString('de'), 'de')],
  JSON: ({ value, open: [name, open] }) => [name, () => open(JSON.stringify(value))],
  Schema: ({ value, schema: [name, parse] }) => [name, () => parse(JSON.parse(JSON.stringify(value)))],
  Formula: ({ value }) => ['calc', () => calc('x + (x - x)', { x: value })],
  Series: ({ value }) => ['series', () => throughSeries(value)],
  Aggregates: ({ value, average: [name, average] }) => [name, () => average([value, value])],
};

function throughSeries(value) {
  const { unit = 'kg' } = value;
  const zeros = series([0, 0], unit).minus(series([0, 0], unit));
  const sum = zeros.plus(value);
  return value.length ? sum : sum.at(0);
}

/** What a value holds, but for whether its amounts are floats. Text alone would miss a lost kind. */
const contentOf = (value) => JSON.stringify(value, (key, field) => (key === 'float' ? undefined : field));

/** The cell of the manual: the call if the trip works, and "no" if it is refused by one of our errors. */
function cellOf(row, boundary) {
  const [name, trip] = boundary(row);
  try {
    expect(contentOf(trip())).toBe(contentOf(row.value));
    return `\`${name}\``;
  } catch (error) {
    if (!(error instanceof UnitsError)) throw error;
    return 'no';
  }
}

describe('the table of the manual', () => {
  const [header, , ...rows] = readFileSync('docs/reference/boundaries.md', 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

  test('has every value and every boundary', () => {
    expect([header.slice(1), rows.map(([name]) => name)]).toEqual([Object.keys(BOUNDARIES), Object.keys(VALUES)]);
  });

  test.each(rows)('is true of a %s', (name, ...cells) => {
    expect(Object.values(BOUNDARIES).map((boundary) => cellOf(VALUES[name], boundary))).toEqual(cells);
  });
});

describe('a value at the boundary of another', () => {
  const pairs = Object.keys(VALUES).flatMap((name) => Object.keys(VALUES).map((other) => [name, other]));

  // JSON that names no kind may be given one, and a reader that asks for no kind drops it.
  const opens = (name, other) =>
    name === other || [name, other].every((each) => /^(Quantity|Kind|Own unit)$/.test(each));

  test.each(pairs.filter((pair) => !opens(...pair)))('the JSON of a %s is no %s', (name, other) => {
    const data = JSON.stringify(VALUES[name].value);
    const { open, schema } = VALUES[other];
    expect(() => open[1](data)).toThrow(UnitsError);
    if (!/^(Series|Uncertain)$/.test(other)) expect(() => schema[1](data)).toThrow(UnitsError);
  });

  test.each(['Position', 'Level', 'Series', 'Uncertain'])(
    'what takes a quantity names the %s that it refuses',
    (name) => {
      const { value, open } = VALUES[name];
      for (const call of [units.formatQuantity, units.bestUnit, (x) => mean([x]), (x) => plain.value.plus(x)])
        expect(() => call(value)).toThrow(`got ${value}`);
      expect(() => quantityFromJSON(value.toJSON())).toThrow(open[0].replace('origin.', "origin's "));
    },
  );
});

test('data that holds the tag of a value is still only data', () => {
  const spec = { terms: [[{ symbol: 'kg', bases: [[{ key: 'mass' }, 1]], factor: '2/3', pi: 1, root: 97 }, 1]] };
  const forged = [
    { '~kind': 'quantity', amount: '1', unit: { '~kind': 'unit', spec } },
    { '~kind': 'quantity', amount: '1e99999', unit: 'kg' },
    { '~position': true, origin: 'MSL' },
    { '~level': true },
  ];
  for (const { open, schema } of Object.values(VALUES))
    for (const data of forged) for (const [, read] of [open, schema]) expect(() => read(data)).toThrow(UnitsError);
});
