// The timed work. `setup` builds the inputs and gives one function for each library. That function does `count`
// operations and returns a number made from the results, on which all libraries must roughly agree.
// Each library has a loop of its own, so that none shares a call site with another.
import Big from 'big.js';
import { convert as peerConvert } from 'convert';
import DecimalJs from 'decimal.js';
import * as ours from 'exact-units';
import { Decimal } from 'exact-units/decimal';
import Fraction from 'fraction.js';
import Qty from 'js-quantities';
import safe from 'safe-units';
import { arrayPairs, quantityPairs } from './pairs.mjs';
import { TEXT } from './text.mjs';
import { BULK } from './bulk.mjs';
import { FORMULA } from './formula.mjs';
import { BATCH, amounts, longAmounts, longInteger, many, pick, whole } from './inputs.mjs';

const { FixedPointNumber, FloatNumber, RationalNumber, convert, converter, parseQuantity, quantity, sum } = ours;

/** mathjs takes a second to load, so only the rows that use it do. */
const mathjs = () => import('mathjs');

/** Results are stored here, so that none can be optimised away. */
const kept = Array(64).fill(null);

const tinyAmounts = () => longAmounts().map((x) => x * 1e-13);

const convertRow = (inputs) => async () => {
  const [xs, math] = [inputs(), await mathjs()];
  return {
    ours: () => xs.reduce((total, x) => total + convert(x, 'lb', 'kg'), 0),
    convert: () => xs.reduce((total, x) => total + peerConvert(x, 'lb').to('kg'), 0),
    mathjs: () => xs.reduce((total, x) => total + math.unit(x, 'lb').toNumber('kg'), 0),
  };
};

const quantityRow = (inputs) => async () => {
  const [xs, math] = [inputs(), await mathjs()];
  return {
    ours: () => xs.reduce((total, x) => total + quantity(x, 'ft').to('m').toNumber(), 0),
    convert: () => xs.reduce((total, x) => total + peerConvert(x, 'ft').to('m'), 0),
    mathjs: () => xs.reduce((total, x) => total + math.unit(x, 'ft').to('m').toNumber(), 0),
  };
};

const sumRow =
  (total, toAmount = (x) => x) =>
  async () => {
    const math = await mathjs();
    const items = amounts().map((x) => [x, pick(['kg', 'g'])]);
    const quantities = items.map(([x, unit]) => quantity(toAmount(x), unit));
    const measures = items.map(([x, unit]) => safe.Measure.of(x, unit === 'kg' ? safe.kilograms : safe.grams));
    const units = items.map(([x, unit]) => math.unit(x, unit));
    return {
      ours: () => total(quantities).toNumber('kg'),
      'safe-units': () => measures.reduce((a, b) => a.plus(b)).valueIn(safe.kilograms),
      mathjs: () => units.reduce((a, b) => math.add(a, b)).toNumber('kg'),
    };
  };

function longSumRow() {
  const xs = longAmounts();
  const [list, bigs] = [xs.map((x) => quantity(x, 'kg')), xs.map((x) => new Big(x))];
  return { ours: () => sum(list).toNumber(), 'big.js': () => bigs.reduce((a, b) => a.plus(b)).toNumber() };
}

function meanRow() {
  const list = amounts().map((x) => quantity(x, pick(['kg', 'g'])));
  return { ours: () => ours.mean(list).toNumber('kg'), 'our `sum`': () => sum(list).toNumber('kg') / list.length };
}

const SIDE = quantity(3, 'm');

/** Work that no peer does exactly is set beside one of our own conversions. */
const eachRow = (work, unit) => () => {
  const list = amounts(2000).map((x) => quantity(x, unit));
  return {
    ours: () => list.filter((value) => work(value).isPositive()).length,
    'our `to`': () => list.filter((value) => value.to(unit).isPositive()).length,
  };
};

const byPlus = (list) => list.reduce((a, b) => a.plus(b));
const toFloat = (x) => new FloatNumber(x);

const productRow =
  (toAmount = (x) => x, inputs = amounts) =>
  async () => {
    const [xs, ys, math] = [inputs(), inputs(), await mathjs()];
    const [a, b] = [xs.map((x) => quantity(toAmount(x), 'm')), ys.map((y) => quantity(toAmount(y), 's'))];
    const [c, d] = [xs.map((x) => safe.Measure.of(x, safe.meters)), ys.map((y) => safe.Measure.of(y, safe.seconds))];
    const [e, f] = [xs.map((x) => math.unit(x, 'm')), ys.map((y) => math.unit(y, 's'))];
    return {
      ours() {
        for (let i = 0; i < BATCH; i += 1) {
          kept[0] = a[i].multiplyBy(b[i]);
          kept[1] = a[i].divideBy(b[i]);
        }
        return kept[0].toNumber() * kept[1].toNumber();
      },
      'safe-units'() {
        for (let i = 0; i < BATCH; i += 1) {
          kept[0] = c[i].times(d[i]);
          kept[1] = c[i].over(d[i]);
        }
        return kept[0].value * kept[1].value;
      },
      mathjs() {
        for (let i = 0; i < BATCH; i += 1) {
          kept[0] = math.multiply(e[i], f[i]);
          kept[1] = math.divide(e[i], f[i]);
        }
        return kept[0].value * kept[1].value;
      },
    };
  };

async function parseRow() {
  const [texts, math] = [amounts().map((x) => `${x} km/h`), await mathjs()];
  return {
    ours: () => texts.reduce((total, text) => total + parseQuantity(text).amount.toNumber(), 0),
    'js-quantities': () => texts.reduce((total, text) => total + Qty(text).scalar, 0),
    mathjs: () => texts.reduce((total, text) => total + math.unit(text).value * 3.6, 0),
  };
}

const rationalRow =
  (term, count = BATCH, denominator = term) =>
  () => {
    const pairs = many(() => [term(), denominator()], count + 2);
    const [a, b] = [pairs.map(([n, d]) => new RationalNumber(n, d)), pairs.map(([n, d]) => new Fraction(n, d))];
    return {
      ours() {
        for (let i = 0; i < count; i += 1) kept[i & 63] = a[i].multiplyBy(a[i + 1]).plus(a[i + 2]);
        return Number(kept[0].numerator % 1000003n);
      },
      'fraction.js'() {
        for (let i = 0; i < count; i += 1) kept[i & 63] = b[i].mul(b[i + 1]).add(b[i + 2]);
        return Number(kept[0].n % 1000003n);
      },
    };
  };

function fixedRow() {
  const [prices, rates] = [amounts(), many(() => whole(1, 200) / 100)];
  const [a, b] = [prices, rates].map((xs) => xs.map((x) => new FixedPointNumber(x, { decimals: 2 })));
  const [c, d] = [prices, rates].map((xs) => xs.map((x) => new Big(x)));
  return {
    ours: () => a.reduce((total, price, i) => total.plus(price.multiplyBy(b[i])), new FixedPointNumber(0)).toNumber(),
    'big.js': () => c.reduce((total, price, i) => total.plus(price.times(d[i]).round(2)), new Big(0)).toNumber(),
  };
}

const decimalRow = (method, precision, count) => () => {
  const texts = many(() => String(whole(1, 9999) / 100), count);
  const Peer = DecimalJs.clone({ precision, rounding: DecimalJs.ROUND_HALF_EVEN });
  const [a, b, context] = [texts.map((text) => new Decimal(text)), texts.map((text) => new Peer(text)), { precision }];
  return {
    ours: () => a.map((x) => x[method](context))[0].toNumber(),
    'decimal.js': () => b.map((x) => x[method]())[0].toNumber(),
  };
};

function arrayRow() {
  const [input, output, toKg] = [Float64Array.from(amounts(1e6)), new Float64Array(1e6), converter('lb', 'kg')];
  return {
    ours: () => toKg.array(input, output).at(-1),
    'plain loop'() {
      for (let i = 0; i < input.length; i += 1) output[i] = input[i] * 0.45359237;
      return output.at(-1);
    },
  };
}

const decimalRows = (precision, count, target) =>
  ['sqrt', 'exp', 'ln', 'sin'].map((method) => ({
    name: `\`Decimal\` ${method}, ${precision.toLocaleString('en')} digits`,
    setup: decimalRow(method, precision, count),
    count,
    target,
  }));

const longRationalRow = (digits, count) => ({
  name: `rational a × b + c, terms of ${digits.toLocaleString('en')} digits`,
  setup: rationalRow(() => longInteger(digits), count),
  count,
});

/** `target` is the most that our time may be of the first peer's. `withMathjs` rows time mathjs too. */
export const WORK = [
  { name: "`convert(x, 'lb', 'kg')`", setup: convertRow(amounts), target: 0.7, withMathjs: true },
  { name: "`quantity(x, 'ft').to('m').toNumber()`", setup: quantityRow(amounts), target: 1, withMathjs: true },
  { name: 'the same, worst pair', setup: quantityPairs(amounts, 0), target: 4 },
  { name: 'the same, 17 digits, worst pair', setup: quantityPairs(longAmounts, 0), target: 5 },
  { name: '`converter().array`, 17 digits, worst pair', setup: arrayPairs(longAmounts, 0), target: 0.25 },
  {
    name: 'the same, around 10⁻¹¹, worst pair',
    setup: arrayPairs(tinyAmounts, 0),
    target: 0.25,
  },
  { name: '`sum` of 17-digit amounts', setup: longSumRow, target: 1 },
  { name: 'exact sum of mixed kg and g, by `sum`', setup: sumRow(sum), target: 3, withMathjs: true },
  { name: 'exact sum of mixed kg and g, by `plus`', setup: sumRow(byPlus), target: 3, withMathjs: true },
  { name: 'product and quotient of quantities', setup: productRow(), target: 0.15, withMathjs: true },
  { name: "`parseQuantity('12.5 km/h')`", setup: parseRow, target: 0.25, withMathjs: true },
  ...TEXT,
  { name: 'rational a × b + c, terms below 100', setup: rationalRow(() => whole(1, 99)), target: 0.25 },
  {
    name: 'rational a × b + c, denominators to 13',
    setup: rationalRow(
      () => whole(1, 99),
      BATCH,
      () => whole(1, 13),
    ),
    target: 0.25,
  },
  { name: 'rational a × b + c, terms below 1,000', setup: rationalRow(() => whole(1, 999)), target: 0.25 },
  { name: 'fixed-point price × rate, summed', setup: fixedRow, target: 0.25 },
  ...BULK,
  ...FORMULA,
  ...decimalRows(34, 200, 0.25),
  ...decimalRows(1000, 6, 0.1),
  { name: '`convert`, 17-digit inputs', setup: convertRow(longAmounts) },
  { name: 'convert a quantity, middle pair', setup: quantityPairs(amounts, 0.5) },
  { name: 'the same, 17 digits, middle pair', setup: quantityPairs(longAmounts, 0.5) },
  { name: 'the same, around 10⁻¹¹, middle pair', setup: quantityPairs(tinyAmounts, 0.5) },
  { name: 'product and quotient of 17-digit quantities', setup: productRow(undefined, longAmounts) },
  ...[
    ['sqrt', (q) => q.sqrt(), 'm^2'],
    ['hypot', (q) => ours.hypot(q, SIDE), 'm'],
    ['bestUnit', (q) => ours.bestUnit(q), 'm'],
  ].map(([name, work, unit]) => ({ name: `\`${name}\``, setup: eachRow(work, unit), count: 2000 })),
  { name: '`mean` of mixed kg and g', setup: meanRow },
  { name: 'sum of `FloatNumber` kg and g, by `plus`', setup: sumRow(byPlus, toFloat) },
  { name: 'product and quotient of `FloatNumber` quantities', setup: productRow(toFloat) },
  { name: '`converter().array`, a million values', setup: arrayRow, count: 1e6 },
  longRationalRow(1000, 20),
  longRationalRow(10_000, 1),
].map((row) => ({ count: BATCH, ...row }));
