import { defineBaseUnit, defineUnit, DivisionByZeroError, FloatNumber, quantity, RationalNumber } from 'exact-units';
import { calc, formula } from 'exact-units/formula';
import { ActivePower, ApparentPower } from 'exact-units/kinds';
import { currency, money, roundMoney } from 'exact-units/money';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, formulas, mapValues, values } from './seeded.js';

const q = (text) => quantity(...text.split(' '));
const kindOf = (result) => result.amount['~kind'];

describe('against the methods', () => {
  test('rational operations give the very same fraction', () => {
    const property = fc.property(formulas({ jumps: true }), values, ({ text, run }, given) => {
      const quantities = mapValues(given, quantity);
      const expected = attempt(() => run(quantities));
      if (expected instanceof Error) return void expect(() => calc(text, quantities)).toThrow(DivisionByZeroError);
      const result = calc(text, quantities);
      expect(kindOf(result)).toBe('rational');
      expect(result.to(expected.unit)).toEqual(expected);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test('roots and angles agree to rounding', () => {
    const property = fc.property(formulas({ irrational: true }), values, ({ text, run }, given) => {
      const quantities = mapValues(given, quantity);
      const expected = attempt(() => run(quantities));
      fc.pre(!(expected instanceof Error) && Number.isFinite(expected.toNumber()));
      const result = attempt(() => calc(text, quantities, expected.unit));
      // The methods divide a float by zero, and may go on to a finite result.
      fc.pre(!(result instanceof DivisionByZeroError));
      expect(Math.abs(result.toNumber() - expected.toNumber())).toBeLessThan(
        1e-9 * (1 + Math.abs(expected.toNumber())),
      );
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('a square root is correctly rounded, or exact', () => {
    const term = fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 2 ** 30 }));
    const property = fc.property(term, term, (n, d) => {
      const x = quantity(`${n}/${d}`, '1');
      expect(calc('sqrt(x)', { x })).toEqual(x.sqrt());
    });
    fc.assert(property, { numRuns: 3000 });
  });

  test.each(['2/3', '-1/2', '3/2', 0, 1, -2, 3])('a power of %s', (exponent) => {
    for (const x of [q('27 ft'), q('2.5 km*m'), quantity(new FloatNumber(7), 'kg')])
      expect(calc(`x^(${exponent})`, { x }, x.pow(exponent).unit)).toEqual(x.pow(exponent));
  });
});

describe('exact results', () => {
  test.each([
    ['0.1 + 0.2 - 3e-1', '0'],
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['2**-1', '0.5'],
    ['8/2/2 - 1 - 2', '-1'],
    ['2 * --.5', '1'],
    ['(1 + 5[%])^2', '1.1025'],
    ['4096^0.25', '8'],
    ['(1/32)^-0.2', '2'],
    ['(-8)^(1/3) + (-32)^0.4', '2'],
    ['0^0.3 + 1^1e-999 + 0^0', '2'],
    ['cbrt(-27/8)', '-1.5'],
    ['hypot(2, 3, 6)', '7'],
    ['sin(30[deg]) + cos(1[rev]) + tan(2700[arcmin])', '2.5'],
    ['sin(0) + exp(0) + ln(1) + cosh(0) + tanh(0) + acos(1) / 1[rad]', '2'],
    ['log10(1000) + log10(1e-400)', '-397'],
    ['round(2.5) + floor(-0.5) + ceil(0.11, 0.1)', '2.2'],
    ['if(1 > 0, 1, 1 / 0) + if(1 < 0, if(1 / 0 < 1, 1, 2), 3)', '4'],
    ['if(12[in] <= 1[ft], 1, 0) + if(68[degF] < 20[degC], 2, 0)', '1'],
  ])('%s is %s', (text, expected) => {
    expect([String(calc(text, {})), kindOf(calc(text, {}))]).toEqual([expected, 'rational']);
  });

  test('fixed-point values round nothing', () => {
    expect(String(calc('x / 365 * 365', { x: roundMoney(money(10, 'EUR')) }))).toBe('10 EUR');
    expect(String(calc('x / 3', { x: q('1 1').toFixedPointNumber() }))).toBe('1/3');
  });

  test('any number type is a value', () => {
    expect(String(calc('a + b + c', { a: 1n, b: new RationalNumber('1/3'), c: '0.5' }))).toBe('11/6');
  });
});

describe('floats', () => {
  test.each([
    ['pi', Math.PI],
    ['2^0.5', Math.SQRT2],
    ['2^0.8', 2 ** 0.8],
    ['2^pi', 2 ** Math.PI],
    ['sin(1e-20[deg] + 30[deg])', 0.5],
    ['ln(1 + 1e-30)', 1e-30],
    ['ln(1e400)', 400 * Math.LN10],
    ['1e-400^0.101', 10 ** -40.4],
    ['(1 + 1e-20)^(1e20 + 0.5)', Math.E],
    ['1 / (1 + exp(1000))', 0],
  ])('%s', (text, expected) => {
    const result = calc(text, {});
    expect(kindOf(result)).toBe('float');
    expect(Math.abs(result.toNumber() - expected)).toBeLessThanOrEqual(1e-13 * expected);
  });

  test('a float that was given may give NaN or an infinity, as its methods do', () => {
    const x = new FloatNumber(0);
    expect(['1 / x', 'sqrt(x - 1)', 'max(1, x / x)'].map((text) => calc(text, { x }).toNumber())).toEqual([
      Infinity,
      NaN,
      NaN,
    ]);
  });

  test('a value named pi wins', () => {
    expect(String(calc('2 * pi', { pi: 3 }))).toBe('6');
  });
});

describe('the unit of the result', () => {
  const Seat = defineBaseUnit('seat');
  test.each([
    ['b + a', { a: q('1 ft'), b: q('4 in') }, '16 in'],
    ['1[m] + a', { a: q('50 cm') }, '150 cm'],
    ['1[ft] + 6[in]', {}, '1.5 ft'],
    ['v * t', { v: q('36 km/h'), t: q('1 s'), unused: q('1 mi') }, '10 m'],
    ['m * v^2', { m: q('2000 g'), v: q('36 km/h') }, '200 J'],
    ['m * v', { m: q('2000 g'), v: q('36 km/h') }, '20 kg*m/s'],
    ['v^2', { v: q('36 km/h') }, '100 m^2/s^2'],
    ['c * m', { c: q('4 kJ/(kg*K)'), m: q('2 kg') }, '8000 J/K'],
    ['E / n / T', { E: q('6 kJ'), n: q('2 mol'), T: q('3 K') }, '1000 J/(mol*K)'],
    ['T / P', { T: q('3 K'), P: q('2 W') }, '1.5 K/W'],
    ['n / t', { n: q('60 mol'), t: q('1 min') }, '1 kat'],
    ['1 / t', { t: q('1 ms') }, '1000 Hz'],
    ['r', { r: q('5 %') }, '0.05'],
    ['sqrt(a)', { a: q('4 cm') }, '0.2 m^(1/2)'],
    ['p / n', { p: money(90, 'EUR'), n: Seat.amount(4) }, '22.5 EUR/seat'],
    ['p / E', { p: money(36, 'EUR'), E: q('1 Wh') }, '0.01 EUR/J'],
    ['p / t', { p: money(60, 'EUR'), t: q('1 min') }, '1 EUR/s'],
    ['x + m', { x: defineUnit('pallet', q('750 kg')).amount(1), m: q('1.5 t') }, '3 pallet'],
    ['b - a', { a: q('20 degC'), b: q('212 degF') }, '144 deltaF'],
    ['a - -5[degC]', { a: q('20 degC') }, '25 deltaC'],
    ['max(- 40[degF], a)', { a: q('-50 degC') }, '-40 degC'],
    ['d + a', { d: q('9 deltaF'), a: q('20 degC') }, '25 degC'],
    ['d * 0 / d * k + k', { d: q('9 deltaF'), k: q('300 K') }, '300 K'],
    ['if(a > 0[degC], E / C, E / C)', { a: q('20 degC'), E: q('600 J'), C: q('2 J/K') }, '300 K'],
    ['r * t', { r: q('2 degF/min'), t: q('9 min') }, '10 deltaC'],
  ])('%s', (text, given, expected) => {
    expect(String(calc(text, given))).toBe(expected);
  });

  test('a unit may be an object', () => {
    expect(String(calc('2 * p', { p: money(1, 'EUR') }, currency('EUR')))).toBe('2 EUR');
  });

  test('a kind stays through sums and scaling, and no further', () => {
    const given = { P: ActivePower.of(3, 'kW'), S: ApparentPower.of(5, 'kVA'), t: q('1 h') };
    for (const text of ['P + P', '2 * P / 3', '-abs(P)', 'max(P, P * 50[%])', 'hypot(P, P)'])
      expect(ActivePower.has(calc(text, given, 'W'))).toBe(true);
    expect(String(calc('P / S', given))).toBe('0.6');
    expect(calc('P * t', given, 'kWh')).toEqual(q('3 kWh'));
    expect(calc('sqrt(S^2 - P^2)', given)).toEqual(q('4000 W'));
  });
});

describe('the cache', () => {
  test('one text serves any units, in any order, and after the cache was full', () => {
    const run = (n) => String(calc('a + b', { a: q('1 m'), b: quantity(1, `${n}*m`) }));
    const sizes = Array.from({ length: 40 }, (_, index) => index + 2);
    const expected = sizes.map((n) => `${n + 1} m`);
    expect([sizes.map(run), sizes.map(run)]).toEqual([expected, expected]);
    for (let n = 0; n < 8; n += 1) expect(calc('1+'.repeat(4000) + n, {}).toNumber()).toBe(4000 + n);
    expect(sizes.map(run)).toEqual(expected);
  });
});

describe('formula', () => {
  test('takes quantities in any units, and gives one unit', () => {
    const total = formula('a + b', { a: 'ft', b: 'in' });
    expect([String(total({ a: q('1 yd'), b: q('1 yd') })), total.unit.symbol]).toEqual(['6 ft', 'ft']);
  });

  test('keeps an angle exact, whatever was declared', () => {
    expect(String(formula('sin(a)', { a: 'rad' })({ a: q('180 deg') }))).toBe('0');
  });

  test('takes a temperature as it was declared', () => {
    expect(String(formula('2 * T', { T: 'K' })({ T: q('20 degC') }))).toBe('586.3 K');
    expect(String(formula('b - a', { a: 'degC', b: 'degC' })({ a: q('273.15 K'), b: q('5 degC') }))).toBe('5 deltaC');
    expect(() => formula('d', { d: 'deltaC' })({ d: q('5 degC') })).toThrow(/degC is a point.*"d" at position 0/);
  });

  test('checks before any value comes', () => {
    expect(() => formula('m * v', { m: 'kg', v: 'm/s' }, 'J')).toThrow('Cannot convert momentum to J (energy)');
    expect(() => formula('m * vv', { m: 'kg', v: 'm/s' })).toThrow('unknown name "vv"');
    expect(() => formula('m', { m: 'kg', unused: 'kgg' })).toThrow('Unknown unit "kgg"');
  });

  test('names the value that is wrong or missing', () => {
    const speed = formula('d / t', { d: 'km', t: 'min' });
    expect(() => speed({ d: q('5 kg'), t: q('1 s') })).toThrow(
      'Cannot convert mass to km (length). See "d" at position 0',
    );
    expect(() => speed({ d: q('5 m') })).toThrow('Invalid value of t: got undefined');
    expect(() => speed.numbers({ d: 1, t: q('1 s') })).toThrow('Invalid value of t: got 1 s');
    expect(() => speed.numbers()).toThrow('Invalid values');
  });
});
