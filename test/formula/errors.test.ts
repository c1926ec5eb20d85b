import { quantity, UnitsError } from 'exact-units';
import { calc } from 'exact-units/formula';
import { ActivePower, ReactivePower } from 'exact-units/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from './seeded.js';

const values = {
  x: 2,
  m: quantity(1, 'kg'),
  L: quantity(1, 'm'),
  T: quantity(20, 'degC'),
  R: quantity(1, 'ohm'),
  M: quantity(100, 'N*m'),
  w: quantity(3000, 'rpm'),
  P: ActivePower.of(1, 'kW'),
  Q: ReactivePower.of(1, 'kvar'),
};

function expectError(text, name, message) {
  const error = attempt(() => calc(text, values));
  expect([error.name, error.message]).toEqual([name, expect.stringContaining(message)]);
  expect(error.stack).toContain(error.message);
}

test.each([
  ['m + L', 'Cannot add mass and length. See "+" at position 2 of "m + L".'],
  ['x * (R - 1)', 'Cannot subtract resistance and a pure number. See "-" at position 7'],
  ['P + Q', 'Cannot add active (power) and reactive (power). A kind mixes only with itself'],
  ['exp(L)', 'exp needs a pure number, not length. See "exp" at position 0'],
  ['1 + sin(L)', 'sin needs an angle or a pure number, not length. See "sin" at position 4'],
  ['if(m <= L, 1, 2)', 'Cannot compare mass and length. See "<=" at position 5'],
  ['if(x > 0, m, L)', 'Cannot choose between mass and length. See "if" at position 0'],
  ['if(x > 0, 1, m + L)', 'Cannot add mass and length'],
  ['min(m, m, L)', 'Cannot compare mass and length. See "min"'],
  ['hypot(m, L)', 'hypot needs one dimension, not mass and length'],
  ['ceil(m, L)', 'Cannot round mass to a step of length'],
  ['round(m)', 'With no step, round needs a pure number, not mass'],
  ['x^L', 'An exponent must be a pure number, not length. See "^" at position 1'],
  ['L**x', 'A power of length needs an exponent written out'],
  ['L^(1 + 1)', 'A power of length needs an exponent written out'],
])('%s names the operator, its position and the properties', (text, message) => {
  expectError(text, 'NonEquivalentUnitsComparisonError', message);
});

test('the advice on angles leads to the right number', () => {
  expect(() => calc('M * w', values, 'kW')).toThrow(/divide the first by 1\[rad]\. See the result/);
  expect(calc('M * w / 1[rad]', values, 'kW').toNumber()).toBeCloseTo(10 * Math.PI, 12);
  const spring = { k: quantity(4, 'N/m'), m: quantity(1, 'kg') };
  expect(() => calc('sqrt(k / m)', spring, 'rad/s')).toThrow('multiply the first by 1[rad] where radians are counted');
  expect(String(calc('sqrt(k / m) * 1[rad]', spring, 'rad/s'))).toBe('2 rad/s');
  expect(() => calc('w', values, 'Hz')).toThrow(/divide.*1\[rev] where whole turns are/);
  expect(String(calc('w / 1[rev]', values, 'Hz'))).toBe('50 Hz');
  const pump = { D: quantity(10, 'mL'), w: quantity(3000, 'rpm') };
  expect(() => calc('D * w', pump, 'L/min')).toThrow(/1\[rev] where whole turns are.*an amount per turn/);
  expect(String(calc('D * w / 1[rev]', pump, 'L/min'))).toBe('30 L/min');
});

test.each([
  '2 * T',
  'T / 2',
  '-T',
  'T^2',
  'T + T',
  'abs(T)',
  'sqrt(T)',
  'hypot(T, T)',
  'min(T, 1[deltaC])',
  '1[deltaC] - T',
])('%s refuses a point', (text) => expectError(text, 'TemperaturePointError', 'convert the point to K. See'));

test('a sum of points names no amount, as none was looked at', () => {
  expectError(
    'T + T',
    'TemperaturePointError',
    'Cannot add two points, whose mean is a + (b - a) / 2: degC is a point',
  );
});

test.each([
  ['', 'position 0: expected a number, a name or "("'],
  ['2 x', 'position 2: expected an operator'],
  ['+1', 'position 0: expected a number'],
  ['(1 + 2', 'position 6: expected ")"'],
  ['1 < 2', 'position 2: expected an operator'],
  ['if(1, 2, 3)', 'position 4: expected "<" or "<=" or ">" or ">="'],
  ['if(1 < 2, 3)', 'position 11: expected ","'],
  ['1[kg', 'position 4: expected "]"'],
  ['x[kg]', 'position 1: a unit follows a number'],
  ['x.y', 'position 1: unexpected "."'],
  ['1 😀', 'unexpected "😀"'],
  ['1 + vv', 'position 4: unknown name "vv"'],
  ['log(2)', 'unknown function "log": use ln or log10'],
  ['sqrt(1, 2)', 'sqrt takes 1 argument.'],
  ['atan2(1)', 'atan2 takes 2 arguments'],
  ['round(1, 2, 3)', 'round takes 1 or 2 arguments'],
  ['constructor', 'unknown name'],
  ['__proto__', 'unknown name'],
  ['toString(1)', 'unknown function'],
])('%s cannot be read', (text, message) => expectError(text, 'ParseError', message));

test.each([
  ['2 * 3[kgg]', 'UnknownUnitError', 'Did you mean kg? See "3[kgg]" at position 4'],
  ['5[EUR]', 'UnknownUnitError', 'Unknown unit "EUR". Pass money as a value. See'],
  ['-(5[degC])', 'TemperaturePointError', 'Cannot negate'],
  ['1 / (x - x)', 'DivisionByZeroError', 'See "/" at position 2'],
  ['pi / 0', 'DivisionByZeroError', 'See "/" at position 3'],
  ['sqrt(-x)', 'InvalidArgumentError', 'See "sqrt"'],
  ['if(asin(x) > 0[rad], 1, 2)', 'InvalidArgumentError', 'The result for 2 is not a real number. See "asin"'],
  ['(-x)^0.5', 'InvalidArgumentError', 'The result for -2 and 1/2 is not a real number'],
  ['1 + ln(0)', 'InvalidArgumentError', 'is not finite as a float. See "ln"'],
  ['2 * exp(1000)', 'InvalidArgumentError', 'is not finite as a float. See "exp"'],
  ['tan(90[deg])', 'InvalidArgumentError', 'See "tan"'],
  ['round(x, 0)', 'InvalidArgumentError', 'Invalid step'],
  ['L^0.8', 'InvalidArgumentError', 'a multiple of 1/12'],
])('%s has no result', expectError);

const repeated = (text) =>
  Array(Math.floor(10_000 / (text.length + 1)))
    .fill(text)
    .join('+');

test.each([
  ['a long text', '1+'.repeat(5000) + '1', '10001 characters'],
  ['parentheses', '('.repeat(65) + '1' + ')'.repeat(65), 'depth'],
  ['calls', 'abs('.repeat(65) + '1' + ')'.repeat(65), 'depth'],
  ['signs', '-'.repeat(9000) + '1', 'depth'],
  ['a tower', '1^'.repeat(4000) + '1', 'depth'],
  ['a power', '9^9^9^9', 'digits'],
  ['a literal', '1e99999', 'decimal exponent'],
  ['a unit', `1[${'9'.repeat(200)}^99]`, 'length of a unit'],
  ['a power of a unit', 'L^100', 'unit exponent'],
  ['one long quotient', '(7/3)^100000 / (11/13)^80000', 'work'],
  ['many long powers', repeated('0*7^100000'), 'work'],
  ['roots of long units', `1[${'9'.repeat(70)}^99*m^(1/12)] + 1[m^(1/12)]`, 'work'],
])('%s is past a limit', (_, text, message) => expectError(text, 'LimitExceededError', message));

test('the limits themselves are allowed', () => {
  expect(calc('1+'.repeat(4999) + '11', {}).toNumber()).toBe(5010);
  expect(calc('('.repeat(64) + '1' + ')'.repeat(64), {}).toNumber()).toBe(1);
  const daily = { r: quantity('1/7300', '1'), n: 10_950 };
  expect(calc('1e5 * r / (1 - (1 + r)^-n)', daily).toFixed(2)).toBe('17.63');
});

test('a formula reads only own keys, and only those that it names', () => {
  const given = Object.create({ inherited: 1 }, { secret: { get: () => expect.unreachable() }, α: { value: 2 } });
  expect(String(calc('α * α', given))).toBe('4');
  expect(() => calc('inherited', given)).toThrow('unknown name');
});

test.each([[null], [undefined], [NaN], [{}], ['5 kg'], [() => 1], [[1]], [true]])('%s is no value', (x) => {
  expect(() => calc('x', { x })).toThrow('Invalid value of x');
});

test('other arguments are checked', () => {
  expect(() => calc(5, {})).toThrow('Invalid formula');
  expect(() => calc('1', null)).toThrow('Invalid values');
  expect(() => calc('1', {}, 5)).toThrow('Invalid unit');
});

test('any soup of tokens gives a finite result or an error of this package', () => {
  const words =
    '+ - * / ^ ** ( ( ) ) , < >= [ ] 0 1 2.5 1e3 .5 9 1[m] 3[degC] 2[deg] 5[%] x m L T P pi e if( sqrt( ln( min( round( tan( atan2( _';
  const soup = fc.array(fc.constantFrom(...words.split(' '), ' '), { maxLength: 9 }).map((list) => list.join(''));
  const property = fc.property(fc.oneof(soup, soup, soup, fc.string({ unit: 'binary' })), (text) => {
    const result = attempt(() => calc(text, values));
    expect(result instanceof UnitsError || Number.isFinite(result.sign())).toBe(true);
  });
  fc.assert(property, { numRuns: 5000 });
});
