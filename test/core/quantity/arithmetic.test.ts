import { inspect } from 'node:util';
import { FixedPointNumber, FloatNumber, Gr, Kg, Lt, Mt, Quantity, defineBaseUnit, quantity as q } from 'exact-units';
import { NonEquivalentUnitsComparisonError, TemperaturePointError } from 'exact-units';
import { expect, test } from 'vitest';

const fixed = (x, options) => new FixedPointNumber(x, options);
const float = (x) => new FloatNumber(x);
const seat = defineBaseUnit('seat');

test.each([
  [() => Kg.amount(1).op('+', Gr.amount(250)), '1.25 kg'],
  [() => Gr.amount(250).op('-', Kg.amount(1)), '-750 g'],
  [() => q(1, 'ft').divideBy(3), '1/3 ft'],
  [() => q(100, 'min').mod(q(1, 'h')), '40 min'],
  [() => q(-1.25, 'm').abs().negate().round(1, 'halfEven'), '-1.2 m'],
  [() => q(60, 'km/h').op('*', q(30, 'min')), '30 km'],
  [() => q(5, 'mg/kg').multiplyBy(q(70, 'kg')), '350 mg'],
  [() => q(2, 'ft').multiplyBy(q(6, 'in')), '1 ft^2'],
  [() => q(8, 'L/(100*km)').multiplyBy(q(50, 'km')), '4 L'],
  [() => q(5, '%').multiplyBy(2), '10 %'],
  [() => q(50, '%').multiplyBy(q(50, '%')), '0.25'],
  [() => q(1, 'km').op('/', q(4, 'm')), '250'],
  [() => q(4, 's').reciprocal(), '0.25 1/s'],
  [() => q(3, 'm/s').pow(2), '9 m^2/s^2'],
  [() => q(3, 'm').pow(0), '1'],
  [() => q(5, '100*km'), '5 (100*km)'],
  [() => q('4/9', 'ft^2').sqrt(), '2/3 ft'],
  [() => q(2, 'm^2').sqrt(), '1.4142135623730951 m'],
  [() => q(4, 'ha').sqrt(), '200 m'],
  [() => q(3, 'ft*yd').sqrt(), '3 ft'],
  [() => q(9, 'J/kg').sqrt(), '3 m/s'],
  [() => q(4, 'sr').sqrt(), '2 rad'],
  [() => q(25, '%').sqrt(), '0.5'],
  [() => q(-8, 'L').cbrt(), '-0.2 m'],
  [() => q('2e400', 'm^2').sqrt(), '1.414213562373095e+200 m'],
  [() => seat.amount(3).pow(2).sqrt(), '3 seat'],
  [() => q(2, 'rad/s').multiplyBy(Mt.amount(3)).reinterpret('m/s'), '6 m/s'],
  [() => q(1, 'mSv').reinterpret('Gy'), '0.001 Gy'],
  [() => q(60, 'rpm').reinterpret('Hz'), '6.283185307179586 Hz'],
  [() => q(1, 'rad').plus(q(180, 'deg')), '4.141592653589793 rad'],
  [() => q('3.14159265358979323846', 'rad').minus(q(180, 'deg')), '-2.6433832795028843e-21 rad'],
  [() => q(fixed(1), 'kg').plus(q(5, 'g')), '1.01 kg'],
  [() => q(fixed(1), 'in').to('ft'), '1/12 ft'],
  [() => q(fixed(0.01), 'km').divideBy(q(3, 'm')), '10/3'],
  [() => q(fixed(2), 'm^2').sqrt(), '1.4142135623730951 m'],
  [() => q(fixed(1.25), 'm').pow(2), '1.5625 m^2'],
  [() => q(fixed(0.01), 'km/h').multiplyBy(q(1, 'min')), '1/6000 km'],
  [() => q(fixed(19.99), 'kg').multiplyBy(q(7.5, '%')), '1.50 kg'],
  [() => q(float(0.1), 'm').plus(q(20, 'cm')), '0.30000000000000004 m'],
  [() => q(float(1.1), 'in').to('cm'), '2.794 cm'],
  [() => q(float(NaN), 'in').to('cm'), 'NaN cm'],
  [() => new Quantity(1, 'points').op('+', new Quantity(2, 'points')), '3 points'],
  // Temperature
  [() => q(-40, 'degC').to('degF'), '-40 degF'],
  [() => q(32, 'degF').to('degR'), '491.67 degR'],
  [() => q(20, 'degC').minus(q(50, 'degF')), '10 deltaC'],
  [() => q(68, 'degF').minus(q(10, 'degC')), '18 deltaF'],
  [() => q(20, 'degC').plus(q(9, 'deltaF')), '25 degC'],
  [() => q(20, 'degC').minus(q(5, 'K')), '15 degC'],
  [() => q(5, 'deltaC').plus(q(50, 'degF')), '59 degF'],
  [() => q(300, 'K').minus(q(20, 'degC')), '6.85 K'],
  [() => q(2, 'degC/min').multiplyBy(q(1, 'h')), '120 deltaC'],
  [() => q(1, 'W/degF').to('W/K'), '1.8 W/K'],
])('%s', (compute, expected) => expect(String(compute())).toBe(expected));

test('non-equivalent units throw, except in the four questions', () => {
  const [mass, volume] = [Kg.amount(1), Lt.amount(1)];
  const methods =
    'plus minus mod comparedTo comparedToWithPrecision greaterThan greaterOrEqualThan lowerThan lowerOrEqualThan';
  const attempts = [
    ...methods.split(' ').map((method) => () => mass[method](volume)),
    ...['==', '===', '~==', '>', '>=', '<', '<='].map((operator) => () => mass.is(operator, volume)),
    ...['to', 'toNumber', 'toRationalNumber', 'reinterpret'].map((method) => () => mass[method]('L')),
    () => mass.toLt(),
  ];
  for (const attempt of attempts) {
    expect(attempt).toThrow(NonEquivalentUnitsComparisonError);
    expect(attempt).toThrow('kg (mass) is not equivalent to L (length^3).');
  }
  const answers = [mass.equals(volume), mass.equalsWithPrecision(volume, 1), mass.is('~=', volume)];
  expect([...answers, mass.isEquivalentTo(volume), mass.equals(null)]).toEqual([false, false, false, false, false]);
  expect(() => q(1, 'Hz').to('rad/s')).toThrow("multiplyBy(quantity(1, 'rev'))");
});

test('a point is not an amount', () => {
  const [room, rise] = [q(20, 'degC'), q(5, 'deltaC')];
  const attempts = [
    ...['negate', 'abs', 'sqrt', 'reciprocal'].map((method) => () => room[method]()),
    ...['multiplyBy', 'divideBy', 'pow'].map((method) => () => room[method](2)),
    ...['plus', 'multiplyBy', 'divideBy', 'mod'].map((method) => () => room[method](room)),
    ...['minus', 'multiplyBy', 'greaterThan', 'mod'].map((method) => () => rise[method](room)),
    () => room.to('deltaF'),
    () => rise.to('degF'),
    () => room.equalsWithPrecision(room, room),
  ];
  for (const attempt of attempts) expect(attempt).toThrow(TemperaturePointError);
  expect([room.equals(q(293.15, 'K')), room.equals(q(293.15, 'deltaC'))]).toEqual([true, false]);
});

test('tolerance', () => {
  expect([Kg.amount(1).is('~=', Gr.amount(999)), Kg.amount(1).is('~=', Gr.amount(998.9))]).toEqual([true, false]);
  expect(Kg.amount(1).comparedToWithPrecision(Gr.amount(1011), 0.01)).toBe(-1);
  expect(Kg.amount(1).comparedToWithPrecision(Gr.amount(1011), Gr.amount(11))).toBe(0);
  const [celsius, fahrenheit] = [q(0, 'degC'), q(32.4, 'degF')];
  expect([celsius.is('~=', fahrenheit), fahrenheit.is('~=', celsius)]).toEqual([true, true]);
  expect([0.39, 0.4].map((n) => celsius.equalsWithPrecision(fahrenheit, q(n, 'deltaF')))).toEqual([false, true]);
});

test('a fixed-point quantity reports its remainder', () => {
  const rest = {};
  q(fixed(10), 'kg').op('/', 3, rest);
  expect(rest).toMatchObject({ tail: 0.00333, rounded: 0 });
});

test('as a JavaScript value', () => {
  const mass = Kg.amount(1.25);
  expect(() => +mass).toThrow(TypeError);
  expect(() => mass < Kg.amount(2)).toThrow(TypeError);
  expect(inspect({ mass })).toBe('{ mass: 1.25 kg }');
  expect(Kg.amount(1).plus(Gr.amount(250))).toStrictEqual(mass);
  expect(Kg.amount(1.26)).not.toEqual(mass);
  expect(Lt.amount(1.25)).not.toEqual(mass);
  expect(mass).toBeInstanceOf(Quantity);
  expect(() => mass.plus(1)).toThrow(/Invalid quantity: got 1/);
  expect(() => mass.amount.plus(mass)).toThrow(/Invalid number: got 1.25 kg/);
  expect(() => mass.pow(0.2)).toThrow('a multiple of 1/12');
  expect(() => mass.sqrt()).toThrow(/square root.*mass/);
  expect(() => q(-1, 'm^2').sqrt()).toThrow(/square root.*zero or more/);
});
