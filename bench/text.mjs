// Rows for reading and writing text.
import { formatQuantity, parseQuantity, quantity } from 'exact-units';
import { formatPreferred } from 'exact-units/cldr';
import Qty from 'js-quantities';
import { amounts, many, whole } from './inputs.mjs';

const COUNT = 2000;

/** `make` gives a text and its amount. The peer reads `12.5 km/h`, since it has none of these forms. */
const readRow = (text, make) => ({
  name: `\`parseQuantity\` of \`${text}\``,
  count: COUNT,
  target: 1,
  setup() {
    const [cases, plain] = [many(make, COUNT), amounts(COUNT).map((x) => `${x} km/h`)];
    return {
      ours: () => cases.reduce((total, [each]) => total + parseQuantity(each).amount.toNumber(), 0),
      'js-quantities': () => plain.reduce((total, each) => total + Qty(each).scalar, 0),
      expected: cases.reduce((total, [, amount]) => total + amount, 0),
    };
  },
});

const writeRow = (name, target, write, unit, inputs = amounts) => ({
  name,
  count: COUNT,
  target,
  setup() {
    const xs = inputs(COUNT);
    const [list, format] = [
      xs.map((x) => quantity(x, unit)),
      new Intl.NumberFormat('de', { style: 'unit', unit: 'kilometer' }),
    ];
    const withDigits = (text) => Number(/\d/.test(text));
    return {
      ours: () => list.reduce((total, value) => total + withDigits(write(value)), 0),
      'Intl.NumberFormat': () => xs.reduce((total, x) => total + withDigits(format.format(x)), 0),
    };
  },
});

const two = (high, low, write) => () => write(whole(1, high), whole(1, low));

export const TEXT = [
  readRow(
    `5'3"`,
    two(7, 11, (a, b) => [`${a}'${b}"`, a + b / 12]),
  ),
  readRow(
    '1 1/2 cups',
    two(9, 3, (a, b) => [`${a} 1/${b + 1} cups`, a + 1 / (b + 1)]),
  ),
  readRow(
    '8 lb 6 oz',
    two(300, 15, (a, b) => [`${a} lb ${b} oz`, a + b / 16]),
  ),
  readRow(
    '5 ft 3.5 in',
    two(7, 119, (a, b) => [`${a} ft ${b / 10} in`, a + b / 120]),
  ),
  writeRow('`formatQuantity`, km', 2, (value) => formatQuantity(value, { locale: 'de' }), 'km'),
  writeRow(
    '`formatQuantity`, kWh/m²',
    2,
    (value) => formatQuantity(value, { locale: 'de', maximumFractionDigits: 1 }),
    'kWh/m^2',
  ),
  writeRow(
    '`formatQuantity`, thirds of a km',
    2,
    (value) => formatQuantity(value, { locale: 'de' }),
    'km',
    (count) => amounts(count).map((x) => x / 3),
  ),
  writeRow('`formatPreferred`, road', 6, (value) => formatPreferred(value, { locale: 'en-US', usage: 'road' }), 'km'),
  writeRow(
    '`formatPreferred`, height',
    6,
    (value) => formatPreferred(value, { locale: 'en-US', usage: 'person-height' }),
    'cm',
  ),
];
