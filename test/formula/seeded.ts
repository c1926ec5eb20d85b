// Seeded formulas that are right in their dimensions, each with its twin in methods.
import { atan2, cos, FloatNumber, hypot, max, min, quantity, roundTo, sin } from 'exact-units';
import fc from 'fast-check';

/** The values that a seeded formula may name, each with the units that it may come in. */
export const UNITS = {
  a: ['m', 'ft', 'km', 'in'],
  b: ['cm', 'yd', 'm'],
  t: ['s', 'min', 'ms'],
  v: ['km/h', 'mph', 'm/s'],
  s: ['ha', 'ft^2', 'L/mm'],
  x: ['1', '%'],
  y: ['1'],
  w: ['deg', 'rev', 'rad'],
  p: ['degC', 'degF'],
  q: ['degC', 'degF'],
  d: ['deltaC', 'deltaF'],
};

const name = (key) => fc.constant({ text: key, run: (values) => values[key] });
const digits = fc.integer({ min: 1, max: 400 }).map((n) => n / 20);
const literal = (unit) =>
  digits.map((n) => ({ text: unit ? `${n}[${unit}]` : `${n}`, run: () => quantity(n, unit ?? '1') }));
const node = (write, apply, ...parts) =>
  fc.tuple(...parts).map((items) => ({
    text: write(...items.map(({ text }) => text)),
    run: (values) => apply(...items.map(({ run }) => run(values))),
  }));
const METHODS = { '+': 'plus', '-': 'minus', '*': 'multiplyBy', '/': 'divideBy' };
const operator = (mark, left, right) =>
  node(
    (l, r) => `(${l} ${mark} ${r})`,
    (l, r) => l[METHODS[mark]](r),
    left,
    right,
  );
const call = (label, apply, ...parts) => node((...texts) => `${label}(${texts.join(', ')})`, apply, ...parts);
const power = (exponent, base) =>
  node(
    (text) => `(${text})^(${exponent})`,
    (x) => x.pow(exponent),
    base,
  );
const float = (x) => quantity(new FloatNumber(x), '1');

/** `jumps` lets in what is not continuous. `irrational` lets in what gives floats. */
export function formulas({ jumps, irrational }) {
  const only = (wanted, ...list) => (wanted ? list : []);
  const choice = (side, branch) =>
    fc.tuple(fc.constantFrom('<', '<=', '>', '>='), side, side, branch, branch).map(([mark, l, r, yes, no]) => ({
      text: `if(${l.text} ${mark} ${r.text}, ${yes.text}, ${no.text})`,
      run: (values) => (l.run(values).is(mark, r.run(values)) ? yes : no).run(values),
    }));
  const tier = (below) => {
    const { pure, length, time, speed, area, point, change } = below;
    const linear = (same) => [
      same,
      operator('+', same, same),
      operator('-', same, same),
      operator('*', pure, same),
      operator('/', same, pure),
      node(
        (text) => `(-${text})`,
        (x) => x.negate(),
        same,
      ),
      call('abs', (x) => x.abs(), same),
      call('min', (...list) => min(list), same, same, same),
      call('max', (...list) => max(list), same, same),
      ...only(jumps, choice(length, same), choice(point, same)),
      ...only(irrational, call('hypot', hypot, same, same)),
    ];
    const rounding = [
      ['round', 'halfExpand'],
      ['floor', 'floor'],
      ['ceil', 'ceil'],
    ].map(([label, mode]) => call(label, (x, step) => roundTo(x, step, mode), length, literal('in')));
    return {
      pure: fc.oneof(
        ...linear(pure),
        operator('/', length, length),
        operator('/', change, change),
        power(3, pure),
        ...only(
          irrational,
          call('sin', (w) => float(sin(w)), name('w')),
          call('cos', (w) => float(cos(w)), call('atan2', atan2, length, length)),
          call('tanh', (x) => float(Math.tanh(x.toNumber('1'))), pure),
        ),
      ),
      length: fc.oneof(
        ...linear(length),
        operator('*', speed, time),
        operator('/', area, length),
        ...only(jumps, ...rounding),
        ...only(
          irrational,
          call(
            'sqrt',
            (x) => x.sqrt(),
            call('abs', (x) => x.abs(), area),
          ),
        ),
      ),
      time: fc.oneof(...linear(time), operator('/', length, speed)),
      speed: fc.oneof(...linear(speed), operator('/', length, time), operator('*', length, power(-1, time))),
      area: fc.oneof(...linear(area), operator('*', length, length), power(2, length)),
      point: fc.oneof(
        point,
        operator('+', change, point),
        operator('-', point, change),
        call('max', (...list) => max(list), point, point),
      ),
      change: fc.oneof(...linear(change), operator('-', point, point)),
    };
  };
  const leaves = {
    pure: fc.oneof(name('x'), name('y'), literal(), literal('%')),
    length: fc.oneof(name('a'), name('b'), literal('mm')),
    time: fc.oneof(name('t'), literal('h')),
    speed: fc.oneof(name('v'), literal('kn')),
    area: name('s'),
    point: fc.oneof(name('p'), name('q'), literal('degC')),
    change: fc.oneof(name('d'), literal('deltaF')),
  };
  return fc.oneof(...Object.values(tier(tier(tier(leaves)))));
}

/** An amount and a unit for every name. */
export const values = fc.record(
  Object.fromEntries(
    Object.entries(UNITS).map(([key, units]) => [
      key,
      fc.tuple(
        fc.integer({ min: -500, max: 2000 }).map((n) => (n || 1) / 100),
        fc.constantFrom(...units),
      ),
    ]),
  ),
);

export const mapValues = (object, make) =>
  Object.fromEntries(Object.entries(object).map(([key, pair]) => [key, make(...pair)]));

/** What a call gives, or the error that it throws. */
export function attempt(run) {
  try {
    return run();
  } catch (error) {
    return error;
  }
}
