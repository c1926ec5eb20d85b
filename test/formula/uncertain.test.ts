import { inspect } from 'node:util';
import { defineUnit, FloatNumber, quantity } from 'exact-units';
import { calc, correlated, correlation, formula, uncertain, uncertainFromJSON } from 'exact-units/formula';
import { ActivePower } from 'exact-units/kinds';
import { currency, money } from 'exact-units/money';
import { parseMeasure } from 'exact-units/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mapValues } from './seeded.js';

const STEPS = { degC: 'deltaC', degF: 'deltaF' };
const input = (x, spread, unit = '1', name = undefined) =>
  uncertain(quantity(x, unit), quantity(spread, STEPS[unit] ?? unit), { name });
const spreadOf = (value) => value.uncertainty.toNumber();
const budgetOf = (value) => value.budget().map(({ name, contribution }) => `${name} ${contribution.toFixed(1)}`);

describe('the examples of the GUM', () => {
  test('H.1, an end gauge', () => {
    const length = calc('ls + d - ls * (da * th + a * dt)', {
      ls: input(50_000_623, 25, 'nm'),
      d: input(215, 9.7, 'nm'),
      da: input(0, 5.8e-7, '1/K'),
      th: input(-0.1, 0.41, 'deltaC'),
      a: input(11.5e-6, 1.2e-6, '1/K'),
      dt: input(0, 0.0289, 'deltaC', 'difference in temperature'),
    });
    expect(String(length)).toBe('50000838 ± 32 nm');
    expect(budgetOf(length)).toEqual(['ls 25.0', 'difference in temperature 16.6', 'd 9.7', 'da 2.9']);
  });

  test('H.2, a resistance and a reactance', () => {
    const [V, I, phi] = correlated(
      [input(4.999, 0.0032, 'V'), input(19.661, 0.0095, 'mA'), input(1.04446, 0.00075, 'rad')],
      [
        [1, -0.36, 0.86],
        [-0.36, 1, -0.65],
        [0.86, -0.65, 1],
      ],
    );
    const [R, X, Z] = ['V * cos(phi) / I', 'V * sin(phi) / I', 'V / I'].map((text) => calc(text, { V, I, phi }));
    expect([R, X, Z].map(String)).toEqual(['127.732 ± 0.070 ohm', '219.85 ± 0.30 ohm', '254.26 ± 0.24 ohm']);
    expect([correlation(R, X), correlation(R, Z), correlation(X, Z)].map((r) => r.toFixed(2))).toEqual([
      '-0.59',
      '-0.49',
      '0.99',
    ]);
  });
});

const UNARY = 'sqrt cbrt abs exp ln log10 sinh cosh tanh sin cos tan asin acos atan round floor ceil';

test.each([
  ...UNARY.split(' ').map((name) => `${name}(x)`),
  ...['sin(w)', 'cos(w)', 'tan(w)', 'w + 1[rad]', '-x', 'abs(-x)', 'cbrt(-x)', 'x + y', 'x - y', 'x * y', 'x / y'],
  ...['x^y', '2^x', '(-x)^3', '(-x)^(1/3)', '(x - 0.7)^1', 'a^2', 'a^(-2/3)', 'sqrt(a * b)', 'sqrt(a)', 'a - b'],
  ...[
    'min(a, b)',
    'max(a, b)',
    'hypot(a, b, a)',
    'atan2(a, b)',
    'round(7[m], b)',
    'if(x < y, a, b)',
    'if(x > y, a, b)',
  ],
  ...['T - 5[degC]', '20[degC] - T'],
])('the derivatives of %s are those of finite differences', (text) => {
  const given = { x: [0.7, '1'], y: [130, '%'], w: [40, 'deg'], a: [3, 'ft'], b: [80, 'cm'], T: [70, 'degF'] };
  for (const [key, [amount, unit]] of Object.entries(given)) {
    const at = (value) => calc(text, { ...mapValues(given, quantity), [key]: value });
    const slope = (at(quantity(amount + 1e-6, unit)).toNumber() - at(quantity(amount - 1e-6, unit)).toNumber()) / 2e-6;
    const source = input(amount, 1, unit);
    const result = at(source);
    const size = result.uncertainty?.toNumber() ?? 0;
    expect(size && size * correlation(source, result)).toBeCloseTo(slope, 6);
  }
});

/** Normal deviates by Box and Muller, from a seeded congruential generator. */
function normals(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

test.each([
  ['4 * pi^2 * a / b^2', [1, 'm'], [2, 's'], 0],
  ['a * cos(b) + a * tan(b)', [5, 'kN'], [30, 'deg'], 0.7],
  ['ln(a / b) * hypot(a, b)', [3, 'ft'], [50, 'cm'], -0.5],
])('%s agrees with a Monte Carlo run', (text, [a, unitA], [b, unitB], r) => {
  const run = formula(text, { a: unitA, b: unitB });
  const [x, y] = correlated(
    [input(a, a / 200, unitA), input(b, b / 100, unitB)],
    [
      [1, r],
      [r, 1],
    ],
  );
  const { value, uncertainty } = run({ a: x, b: y });
  const next = normals(2026);
  let squares = 0;
  for (let trial = 0; trial < 40_000; trial += 1) {
    const [first, second] = [next(), next()];
    const drawn = { a: a + (a / 200) * first, b: b + (b / 100) * (r * first + Math.sqrt(1 - r * r) * second) };
    squares += (run.numbers(drawn) - value.toNumber()) ** 2;
  }
  expect(Math.abs(Math.sqrt(squares / 40_000) / uncertainty.toNumber() - 1)).toBeLessThan(0.015);
});

describe('sources', () => {
  test('are remembered through formulas and conversions', () => {
    const x = input(5, 0.25, 'm');
    const twice = calc('x + x', { x }).to('cm');
    expect([twice, calc('x - x', { x }), calc('twice - 2 * x', { twice, x })].map(spreadOf)).toEqual([50, 0, 0]);
    expect(budgetOf(twice)).toEqual(['x 50.0']);
  });

  test('100,000 are summed one at a time, and read at every step', () => {
    let total = input(0, 0, 'mm');
    let half;
    for (let count = 1; count <= 100_000; count += 1) {
      total = calc('total + x', { total, x: input(1, 1, 'mm') });
      if (spreadOf(total) !== Math.sqrt(count)) expect.unreachable(`step ${count}`);
      if (count === 50_000) half = total;
    }
    expect(total.budget()).toHaveLength(100_000);
    expect(spreadOf(calc('total - half', { total, half }))).toBeCloseTo(Math.sqrt(50_000), 9);
    expect(correlation(total, half)).toBeCloseTo(Math.SQRT1_2, 12);
  });

  test('any web of sums agrees with a plain list of sensitivities', () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: -2, max: 2 })), {
      minLength: 150,
      maxLength: 200,
    });
    const property = fc.property(steps, (list) => {
      const made = Array.from({ length: 60 }, (_, i) => [
        input(0, 1),
        Array.from({ length: 60 }, (_, j) => +(i === j)),
      ]);
      list.forEach(([back, any, k], step) => {
        const [[a, p], [b, q]] = [made.at(-1 - (back % 2)), made[step < 60 ? step : any % made.length]];
        made.push([calc('a + k * b / 2', { a, b, k }), p.map((slope, i) => slope + (k * q[i]) / 2)]);
      });
      for (const [value, slopes] of made) expect(spreadOf(value)).toBeCloseTo(Math.hypot(...slopes), 6);
    });
    fc.assert(property, { numRuns: 20 });
  });

  test.each([1e-200, 1e200])('an uncertainty of %d has a square beyond doubles', (size) => {
    expect(spreadOf(calc('a + b', { a: input(0, 3 * size), b: input(0, 4 * size) })) / size).toBeCloseTo(5, 12);
  });
});

test.each([
  ['sqrt(x)', 'infinite', 'sqrt'],
  ['1 + x^0.3', 'infinite', '^'],
  ['sqrt(x^2)', 'infinite', 'sqrt'],
  ['asin(x + 1)', 'infinite', 'asin'],
  ['hypot(x, x)', 'undefined', 'hypot'],
  ['(-2)^x', 'undefined', '^'],
])('%s at zero has no derivative', (text, how, token) => {
  expect(() => calc(text, { x: input(0, 1) })).toThrow(
    `is ${how}, so uncertainty cannot be propagated to first order. See "${token}"`,
  );
});

test('a derivative that plays no part is not asked for', () => {
  const given = { x: input(0, 1), none: input(0, 0), zero: 0 };
  const texts = ['x + sqrt(zero)', 'x + sqrt(none)', 'if(sqrt(x) > 1, sqrt(x), x)', 'x + max(1, sqrt(x))'];
  expect(texts.map((text) => spreadOf(calc(text, given)))).toEqual([1, 1, 1, 1]);
});

describe('inputs', () => {
  test.each([
    [quantity(-10, 'kohm'), quantity(5, '%'), '-10.00 ± 0.50 kohm'],
    [quantity(10, 'V'), quantity(20, 'ppm'), '10.00000 ± 0.00020 V'],
    [quantity(50, '%'), quantity(2, '%'), '50.0 ± 2.0 %'],
    [quantity(400, 'ppm'), quantity(5, '%'), '400 ± 20 ppm'],
    [4, quantity(5, '%'), '4.00 ± 0.20'],
    [4, 0.0996, '4.00 ± 0.10'],
    [123_456, 2345, '123500 ± 2300'],
    [-0.001, 1, '0.0 ± 1.0'],
    [quantity('1/3', 'm'), quantity(0, 'm'), '1/3 ± 0 m'],
    [quantity(68, 'degF'), quantity(0.5, 'K'), '68.00 ± 0.90 degF'],
    [money(100, 'EUR'), money(2, 'EUR'), '100.0 ± 2.0 EUR'],
    [ActivePower.of(2, 'kW'), quantity(30, 'W'), '2.000 ± 0.030 kW'],
  ])('%s and %s are %s', (value, spread, expected) => {
    const made = uncertain(value, spread);
    expect([String(made), inspect(made)]).toEqual([expected, expected]);
  });

  test.each([
    [quantity(5, 'm'), quantity(-1, 'cm'), 'zero or more'],
    [quantity(0, 'm'), quantity(-1, '%'), 'zero or more'],
    [quantity(5, 'm'), quantity(1, 's'), 'not equivalent'],
    [quantity(5, 'm'), 0.1, 'not equivalent'],
    [quantity(20, 'degC'), quantity(1, 'degC'), 'point'],
    [quantity(20, 'degC'), quantity(1, '%'), 'point'],
    [new FloatNumber(NaN), 1, 'finite'],
    [1, new FloatNumber(Infinity), 'range of a float'],
    [1, '1e-400', 'range of a float'],
  ])('%s and %s are refused', (value, spread, message) => {
    expect(() => uncertain(value, spread)).toThrow(message);
  });

  test('an input stays exact, and deep equality sees its uncertainty', () => {
    expect(input(1, 0.1, 'ft').to('yd').uncertainty).toEqual(quantity('1/30', 'yd'));
    expect(input(1, 0.1)).not.toEqual(input(1, 0.2));
    expect(() => input(1, 0.1) < input(2, 0.1)).toThrow(TypeError);
    expect(() => uncertain(1, 1, { label: 'x' })).toThrow('Invalid option');
  });

  test('a declared temperature converts an uncertain point', () => {
    expect(String(formula('2 * T', { T: 'K' })({ T: input(80.33, 0.9, 'degF') }))).toBe('600.0 ± 1.0 K');
  });
});

describe('correlated', () => {
  const three = [input(1, 0.3, 'm', 'first'), input(2, 0.4, 'm'), input(3, 0.5, 'm')];

  test('takes coefficients of 1, and keeps names', () => {
    const [a, b, c] = correlated(three, [
      [1, 1, -1],
      [1, 1, -1],
      [-1, -1, 1],
    ]);
    expect(spreadOf(calc('a + b + c', { a, b, c }))).toBeCloseTo(0.2, 12);
    expect(budgetOf(calc('a + b', { a, b }))).toEqual(['b 0.4', 'first 0.3']);
    expect([correlation(a, c), correlation(a, three[0])]).toEqual([-1, 0]);
  });

  test.each([
    [
      [
        [1, 0],
        [0, 1],
      ],
      '3 rows of 3 numbers',
    ],
    [
      [
        [1, 2, 0],
        [2, 1, 0],
        [0, 0, 1],
      ],
      'from -1 to 1 at [0][1]',
    ],
    [
      [
        [1, NaN, 0],
        [NaN, 1, 0],
        [0, 0, 1],
      ],
      'from -1 to 1',
    ],
    [
      [
        [1, 0, 0],
        [0, 0.5, 0],
        [0, 0, 1],
      ],
      'expected 1 at [1][1]',
    ],
    [
      [
        [1, 0.5, 0],
        [0.4, 1, 0],
        [0, 0, 1],
      ],
      'symmetric',
    ],
    [
      [
        [1, 0.9, 0.9],
        [0.9, 1, -0.9],
        [0.9, -0.9, 1],
      ],
      'contradict',
    ],
    [
      [
        [1, 1, 0],
        [1, 1, 0.1],
        [0, 0.1, 1],
      ],
      'contradict',
    ],
  ])('refuses %j', (matrix, message) => {
    expect(() => correlated(three, matrix)).toThrow(message);
  });

  test('refuses what is not uncertain', () => {
    expect(() => correlated([quantity(1, 'm')], [[1]])).toThrow('expected an uncertain value');
    expect(() => correlation(input(1, 0), input(1, 1))).toThrow('above zero');
  });
});

describe('boundaries', () => {
  const units = fc.constantFrom(
    '1',
    'm',
    '%',
    'ppm',
    'degC',
    'deltaF',
    'K',
    '1/s',
    'kg*m^2/s',
    '100*km',
    'm^(1/2)',
    'deg',
    'in',
    'ohm',
  );
  const made = fc
    .tuple(
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.integer({ min: 10, max: 99 }),
      fc.integer({ min: -40, max: 20 }),
      units,
    )
    .map(([x, spread, power, unit]) => input(`${x}e${power}`, `${spread}e${power}`, unit));

  test('text reads back as a tolerance', () => {
    const property = fc.property(made, (value) => {
      const measure = parseMeasure(String(value));
      expect([measure.form, measure.value, measure.tolerance]).toEqual(['tolerance', value.value, value.uncertainty]);
    });
    fc.assert(property);
  });

  test('JSON opens whole, as an independent input', () => {
    const property = fc.property(made, (value) => {
      const opened = uncertainFromJSON(JSON.stringify(value));
      expect([opened, correlation(opened, value)]).toEqual([value, 0]);
    });
    fc.assert(property);
  });

  test('JSON with money, kinds and own units', () => {
    const Pallet = defineUnit('pallet', quantity(750, 'kg'));
    const share = (value) => uncertain(value, quantity(10, '%')).toJSON();
    expect(String(uncertainFromJSON(share(money(5, 'EUR')), { as: currency('EUR') }))).toBe('5.00 ± 0.50 EUR');
    expect(String(uncertainFromJSON(share(Pallet.amount(2)), { units: [Pallet], as: 't' }))).toBe('1.50 ± 0.15 t');
    const power = uncertainFromJSON(share(ActivePower.of(1, 'kW')), { as: ActivePower.unit('W') });
    expect([power.value, power.uncertainty].map(ActivePower.has)).toEqual([true, true]);
    expect([input(1, 1).toJSON()].map(uncertainFromJSON).map(String)).toEqual(['1.0 ± 1.0']);
    expect(() => uncertainFromJSON(quantity(1, 'm').toJSON())).toThrow('Invalid uncertain value');
  });

  test.each([
    [input(1234.5, 0.25, 'm'), 'de', {}, '1.234,50 ± 0,25 m'],
    [input(1234.5, 0.25, 'm'), 'en', { unitDisplay: 'long' }, '1,234.50 ± 0.25 meters'],
    [input(1234.5, 0.25, 'm'), 'en', { maximumFractionDigits: 1 }, '1,234.5 ± 0.3 m'],
    [input(-20, 0.5, 'degC'), 'en', {}, '-20.00 ± 0.50°C'],
    [input(0.5, 0.01), 'fr', {}, '0,500 ± 0,010'],
    [input(6.6743e-11, 1.5e-15, 'm'), 'en', { notation: 'scientific' }, '6.67430E-11 ± 1.5E-15 m'],
    [input(2e-25, 1e-26, 'm'), 'en', {}, `0.${'0'.repeat(24)}200 ± 0.${'0'.repeat(25)}10 m`],
  ])('%s in %s with %o', (value, locale, options, expected) => {
    expect(value.toLocaleString(locale, options).replace(/\s/g, ' ')).toBe(expected);
  });
});
