// Every export and method is called with seeded wrong and large arguments. Only a result or a UnitsError will do.
import { UnitsError, FixedPointNumber, FloatNumber, Kg, RationalNumber, quantity } from 'exact-units';
import { Decimal } from 'exact-units/decimal';
import { uncertain } from 'exact-units/formula';
import { money } from 'exact-units/money';
import { Do, Major3 } from 'exact-units/music';
import { level } from 'exact-units/levels';
import { Gauge } from 'exact-units/positions';
import { series } from 'exact-units/series';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { namedUnits } from '../../src/core/quantity/named.js';
import { SOURCES } from '../../scripts/entries.mjs';

const kilo = quantity(1.5, 'kg');
const RECEIVERS = {
  Quantity: kilo,
  Point: quantity(20, 'degC'),
  'a NaN angle': quantity(new FloatNumber(NaN), 'deg'),
  'a fixed-point angle': quantity(new FixedPointNumber(1), 'rad'),
  Unit: Kg,
  RationalNumber: new RationalNumber(1, 3),
  FixedPointNumber: new FixedPointNumber(1),
  FloatNumber: new FloatNumber(0.1),
  Decimal: new Decimal('1.5'),
  Note: Do.at(0),
  Series: series([1, 2], 'kg'),
  Position: Gauge.at(1, 'bar'),
  Level: level(1, 'dBm'),
  Uncertain: uncertain(kilo, quantity(1, 'g')),
};

// prettier-ignore
const NAMES = [
  'as', 'locale', 'units', 'prefer', 'assume', 'decimals', 'rounding', 'precision', 'parts', 'fraction', 'step', 'unit',
  'amount', 'value', 'code', 'system', 'min', 'max', 'usage', 'alphabet', 'maximumFractionDigits', 'roundingIncrement',
  'notation', 'numerator', 'denominator', 'name', 'bits', 'best', 'names', 'messages', 'clock', 'style', 'hours', 'form',
];

// prettier-ignore
const PLAIN = [
  undefined, null, true, 0, -0, 1, -1, 2, 0.5, 37, NaN, Infinity, -Infinity, 1e21, 1e308, 5e-324, 2 ** 64, 0n, -3n,
  10n ** 400n, '', ' ', '1', '-1/3', '1e400', '1e-400', '1e999999999', 'kg', 'degC', 'rad', '5 kg', 'EUR', 'en', 'e_n',
  '__proto__', 'constructor', '\ud800', 'x'.repeat(2000), 'floor', '+', Symbol('a'), () => 1, [], [1, 2], [null], Array(2),
  ['kg'], [kilo, kilo], [kilo, 1], {}, Object.create(null), { length: 2 ** 40 }, new Date(NaN), new Map(), /a/,
  Float64Array.of(1, NaN), money(5, 'EUR'), Major3.amount(1), new FloatNumber(Infinity), quantity('1e400', 'rad'),
  ...Object.values(RECEIVERS),
];

const plain = fc.constantFrom(...PLAIN);
const record = fc.dictionary(fc.constantFrom(...NAMES), plain, { maxKeys: 3, noNullPrototype: true });
// `new Quantity` asks an object for its text, and what the object then throws is its own error.
const printable = plain.filter((value) => typeof value !== 'symbol' && (!value || value.toString));
const list = fc.array(fc.oneof(printable, record), { maxLength: 2 });
const argument = fc.oneof({ weight: 4, arbitrary: plain }, record, list);
const FIRSTS = [kilo, [kilo], 1, 12n, '5 kg', 'kg', money(5, 'EUR')];
const calls = [
  ...PLAIN.map((value) => [value]),
  ...fc.sample(fc.array(argument, { maxLength: 4 }), 120),
  // With a sound first argument, a call gets as far as its later ones.
  ...fc.sample(fc.tuple(fc.constantFrom(...FIRSTS), argument, fc.option(argument, { nil: undefined, freq: 2 })), 250),
];

/** The first raw error of each kind that the calls bring out. */
function rawErrors(name, call) {
  const found = new Map();
  for (const args of calls) {
    try {
      call(args)?.catch?.(() => {});
    } catch (error) {
      if (!(error instanceof UnitsError))
        found.set(String(error), `${name}(${fc.stringify(args).slice(0, 90)}): ${error}`);
    }
  }
  return [...found.values()];
}

// Stories are registered to be run later, and /plain has no run time that could check.
const entries = Object.keys(SOURCES).filter((name) => name !== 'plain');

test.each(entries)('the exports of %s', async (entry) => {
  const functions = Object.entries(await import(`../../${SOURCES[entry]}`)).filter(
    ([name, value]) => typeof value === 'function' && !/Error$|Failure$|tory$|tories$/.test(name),
  );
  const faults = functions.flatMap(([name, value]) =>
    rawErrors(name, (args) => (/^[A-Z]/.test(name) ? new value(...args) : value(...args))),
  );
  expect(faults).toEqual([]);
});

/** The methods that the types do not show. */
const INTERNAL =
  /^(constructor|~run|~propagate|fit|linkFrom|conversionFrom|productWith|powerOf|rootOf|toward|linear|withPitch|derive|unary|binary)$/;

// Most of the time would go into stack traces.
const { stackTraceLimit } = Error;
beforeAll(() => void (Error.stackTraceLimit = 0));
afterAll(() => void (Error.stackTraceLimit = stackTraceLimit));

test.each(Object.entries(RECEIVERS))('the methods of %s', (_, receiver) => {
  const names = new Set<string>();
  for (let link = Object.getPrototypeOf(receiver); link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  const methods = [...names].filter(
    (name) =>
      typeof receiver[name] === 'function' &&
      !INTERNAL.test(name) &&
      !namedUnits().some(([unit]) => name === `to${unit}`),
  );
  expect(methods.length).toBeGreaterThan(4);
  expect(methods.flatMap((name) => rawErrors(name, (args) => receiver[name](...args)))).toEqual([]);
});
