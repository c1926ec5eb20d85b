import { quantity } from 'exact-units';
import { calc, formula, uncertain } from 'exact-units/formula';
import { ActivePower } from 'exact-units/kinds';
import { series } from 'exact-units/series';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, formulas, mapValues, values } from './seeded.js';

/** The result by `numbers`, and by series for the names in `columns`. */
function inDoubles(text, given, unit, columns = Object.keys(given)) {
  const run = formula(
    text,
    mapValues(given, (_, declared) => declared),
    unit,
  );
  const mixed = mapValues(given, quantity);
  for (const key of columns) mixed[key] = series([given[key][0]], given[key][1]);
  const result = run(mixed);
  return [run.numbers(mapValues(given, (amount) => amount)), (result.at?.(0) ?? result).toNumber()];
}

test.each([{ jumps: true }, { irrational: true }])('doubles agree with the exact result for %o', (kinds) => {
  const property = fc.property(formulas(kinds), values, fc.subarray([...'abtvsxywpqd']), ({ text }, given, columns) => {
    const exact = attempt(() => calc(text, mapValues(given, quantity)));
    fc.pre(!(exact instanceof Error));
    const expected = exact.toNumber();
    for (const result of inDoubles(text, given, exact.unit, columns))
      expect(Math.abs(result - expected)).toBeLessThan(1e-7 * (1 + Math.abs(expected)));
  });
  fc.assert(property, { numRuns: 700 });
});

const UNARY = 'sqrt cbrt abs exp ln log10 sinh cosh tanh sin cos tan asin acos atan round floor ceil min max hypot';

test.each([
  ...UNARY.split(' ').map((name) => `${name}(x)`),
  ...['sin', 'cos', 'tan'].flatMap((name) => [1, 3, 5, -7].map((times) => `${name}(${times} * w)`)),
  ...['x^y', 'y^x', 'y^-2', 'y^0', 'y^7', 'y^9', '(x / y)^5', '2^x', 'atan2(x, y)', 'hypot(x, y, 1)', 'hypot(-x)'],
  ...['1 / x / y / x / y', 'x / (y * y * y)', '1 / x + 1', '0 * x + y', 'x * 1e-30 + y * 1e-30', '3 - x', 'pi * x - y'],
])('%s in doubles', (text) => {
  const given = { x: [0.7, '1'], y: [250, '%'], w: [55, 'deg'] };
  const exact = calc(text, mapValues(given, quantity));
  for (const result of inDoubles(text, given, exact.unit))
    expect(Math.abs(result - exact.toNumber())).toBeLessThanOrEqual(1e-14 * Math.abs(exact.toNumber()));
});

test.each([
  ['ceil(m, 100[g])', { m: [1.1, 'kg'] }, 'g', 1100],
  ['floor(x, 0.1)', { x: [0.3, '1'] }, '1', 0.3],
  ['round(x, 0.01)', { x: [-1.005, '1'] }, '1', -1.01],
  ['if(a > b, 1, 0)', { a: [1.1, 'kg'], b: [1100, 'g'] }, '1', 0],
  ['if(b < a, 1, 0)', { a: [1.1, 'kg'], b: [1100, 'g'] }, '1', 0],
  ['if(T >= 20.1[degC], 1, 0)', { T: [68.18, 'degF'] }, '1', 1],
  ['if(x > 1, 1, 0)', { x: [1 + 2 ** -52, '1'] }, '1', 1],
  ['a - b', { a: [1, 'ft'], b: [12, 'in'] }, 'ft', 0],
  ['49 / x', { x: [49, '1'] }, '1', 1],
  ['sin(w)', { w: [0.5, 'rev'] }, '1', 0],
  ['(x / 1e200) * (x / 1e200)', { x: [1e200, '1'] }, '1', 1],
  ['1 / x', { x: [0, '1'] }, '1', Infinity],
  ['if(x > 0, 1 / 0, 2)', { x: [0, '1'] }, '1', 2],
  ['round(1, x)', { x: [-1, '1'] }, '1', NaN],
])('%s holds at the edge', (text, given, unit, expected) => {
  expect(inDoubles(text, given, unit)).toEqual([expected, expected]);
});

test.each([0, 1, 1024, 2500])('a series of %i values, with a quantity', (length) => {
  const volts = Float64Array.from({ length }, (_, index) => index);
  const power = calc('V * I + 1[W]', { V: series(volts, 'V'), I: quantity(500, 'mA') });
  expect([power.unit.symbol, ...power.values()]).toEqual(['W', ...volts.map((each) => each / 2 + 1)]);
});

test('a result never shares the array of a value', () => {
  const x = series([1, NaN], 'm');
  expect(calc('x', { x }).values()).not.toBe(x.values());
  expect([...calc('x', { x }).values()]).toEqual([1, NaN]);
});

test('a series anywhere gives a series', () => {
  expect([...calc('if(1 < 2, 5[m], x)', { x: series([1, 2], 'm') }).values()]).toEqual([5, 5]);
});

test('series of points and of kinds', () => {
  expect(String(calc('T + 9[deltaF]', { T: series([20], 'degC') }).at(0))).toBe('25 degC');
  expect(String(formula('2 * T', { T: 'K' })({ T: series([26.85], 'degC') }).at(0))).toBe('600 K');
  expect(ActivePower.has(calc('2 * P', { P: series([1], ActivePower.unit('kW')) }, 'W').sum())).toBe(true);
});

test('a long formula runs in narrow blocks', () => {
  const x = series(Array(300).fill(1), 'm');
  expect(new Set(calc('x+'.repeat(4000) + 'x', { x }).values())).toEqual(new Set([4001]));
});

test('series of two lengths, and a series with an uncertain value, are refused', () => {
  const a = series([1, 2], 'm');
  expect(() => calc('a + b', { a, b: series([1], 'm') })).toThrow('Invalid series length: got 1, expected 2');
  expect(() => calc('a * u', { a, u: uncertain(1, 0.1) })).toThrow('no uncertain value in a formula of a series');
});
