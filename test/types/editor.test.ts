import { isUnit, listUnits, unit } from 'exact-units';
import { describe, expect, test } from 'vitest';
import { compile, completionsAt, hoverAt } from './editor.js';

const PREAMBLE = `import { bestUnit, clamp, convert, hypot, Kg, Lt, mean, quantity, sin, sum, unit } from 'exact-units';
import type { Dimension, Mass, Quantity } from 'exact-units';
const flour = Kg.amount(1), milk = Lt.amount(1), room = quantity(20, 'degC'), speed = quantity(100, 'km/h');
declare const load: Quantity<Mass>;
`;

describe('completions', () => {
  test('quantity() offers valid units of every kind', () => {
    const offered = completionsAt(`${PREAMBLE}quantity(1, '|')`);
    expect(offered).toEqual(expect.arrayContaining([...listUnits(), 'km/h']));
    expect(offered.filter((text) => !isUnit(text))).toEqual([]);
  });

  test('they are still offered after the first letter', () => {
    expect(completionsAt(`${PREAMBLE}quantity(1, 'k|')`)).toEqual(expect.arrayContaining(['kg', 'km', 'kWh']));
  });

  test.each(["load.to('|')", "flour.toNumber('|')", "convert(1, 'lb', '|')", "sum([flour], '|')"])(
    '%s offers masses only',
    (code) => {
      const offered = completionsAt(PREAMBLE + code);
      expect(offered).toEqual(expect.arrayContaining(listUnits('kg')));
      expect(offered.filter((text) => !isUnit(text, 'kg'))).toEqual([]);
    },
  );

  test.each([
    ["quantity(1, 'W/(m*K)').to('|')", 'Btu/(h*ft*deltaF)'],
    ["quantity(1, 'J/mol').to('|')", 'kJ/mol'],
    ["bestUnit(flour, { units: ['g', '|'] })", 'lb'],
  ])('%s offers the units of the table', (code, symbol) => {
    const offered = completionsAt(PREAMBLE + code);
    expect(offered).toContain(symbol);
    expect(offered.filter((text) => !isUnit(text, symbol))).toEqual([]);
  });

  test('every offered unit is filed under its own dimension', () => {
    const offered = completionsAt(`${PREAMBLE}quantity(1, '|')`);
    const verdicts = compile(
      "import type { Suggestions } from './types/dimensions/suggestions.js';",
      offered.map((text) => `'${text}' satisfies Suggestions<'${unit(text).dimension}'>`),
    );
    expect(verdicts.flatMap(({ errors }) => errors)).toEqual([]);
  });
});

test.each([
  ['speed', 'Quantity<Dimension<"length/time">, "km/h">'],
  ['flour.multiplyBy(speed)', 'Quantity<Dimension<"length*mass/time">, string>'],
  ['speed.pow(2).sqrt()', 'Quantity<Dimension<"length/time">, string>'],
  ['load.toKg()', 'Quantity<Mass, "kg">'],
  ['mean([room])', 'Point<"degC">'],
  ["Kg.divideBy('s')", 'Unit<Dimension<"mass/time">, string>'],
])('the hover of %s is short', (code, type) => {
  expect(hoverAt(`${PREAMBLE}const |value = ${code};`)).toBe(`const value: ${type}`);
});

test('a mistake gives one short error that names the cause', () => {
  const mistakes: [code: string, cause: RegExp][] = [
    ['flour.plus(milk)', /length\^3.*mass/],
    ["flour.is('>', milk)", /length\^3.*mass/],
    ["quantity(1, 'V').minus(quantity(1, 'ohm'))", /resistance: .*voltage: /],
    ["quantity(1, 'F').greaterThan(quantity(1, 'H'))", /inductance: .*capacitance: /],
    ["quantity(1, 'W/(m*K)').to('J')", /Cannot convert thermal conductivity to J \(energy\)/],
    ["quantity(1, 'N*m*rpm').to('kW')", /power\): with a torque or a radius, use reinterpret\(\)"/],
    ["quantity(1, '1/s').to('rpm')", /sqrt\(k\/m\), use reinterpret.*cycles.*1 rev/],
    ["[flour.pow(120), quantity(5, '%').pow(120).plus(quantity(5, '1').pow(0.8))]", /not 120/],
    ['sum([flour, milk])', /mass.*length\^3.*different dimensions/],
    ['clamp(flour, milk, flour)', /length\^3.*mass/],
    ['sin(flour)', /mass.*Angle/],
    ['milk.toKg()', /length\^3.*Mass/],
    ["speed.to('kg')", /Cannot convert length\/time to kg \(mass\)/],
    ['flour.to(Lt)', /Cannot convert mass to L \(length\^3\)/],
    ["convert(1, 'kg', 'L')", /Cannot convert mass to L/],
    ["quantity(1, 'kgg').plus(flour).to('g')", /Unknown unit 'kgg'/],
    ["flour.multiplyBy(quantity(1, 'kgg')).plus(milk).toNumber('g')", /Unknown unit 'kgg'/],
    ['load.toNumber()', /unit is not in the type/],
    ['milk.sqrt()', /length\^3 has no square root/],
    ['flour.pow(0.5)', /whole number from -99 to 99/],
    ['room.plus(room)', /Cannot add two Points/],
    ["room.to('deltaC')", /Point to a temperature difference/],
    ["room.to(unit('deltaC'))", /Point to a temperature difference/],
    ['hypot(flour, milk)', /length\^3.*mass/],
    [
      '<A extends Dimension, B extends Dimension>(a: Quantity<A>, b: Quantity<B>) => a.plus(b)',
      /Quantity<B.*Summand<A/,
    ],
    ['<A extends Dimension>(a: Quantity<A>) => a.plus(flour)', /mass.*Summand<A/],
    [
      '<A extends Dimension, B extends Dimension>(a: Quantity<A>, b: Quantity<B>) => sum([a, b])',
      /<A.*<B.*OfOneDimension/,
    ],
    ["quantity(5, 'deltaC').to('degF')", /difference \(deltaC\) to a Point/],
  ];
  const verdicts = compile(
    PREAMBLE,
    mistakes.map(([code]) => code),
  );
  expect(verdicts.map(({ errors }) => errors)).toEqual(mistakes.map(([, cause]) => [expect.stringMatching(cause)]));
  expect(verdicts.flatMap(({ errors }) => errors).filter((text) => text.length > 400)).toEqual([]);
});
