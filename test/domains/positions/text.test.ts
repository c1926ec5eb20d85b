// Positions in text and in forms.
import { quantity } from 'exact-units';
import { defineKind } from 'exact-units/kinds';
import { Gauge, defineOrigin, parseGauge } from 'exact-units/positions';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const [MSL, AGL] = ['MSL', 'AGL'].map((name) => defineOrigin(name, 'm'));
const codeOf = (schema, input) => schema['~standard'].validate(input).issues?.[0].code;

test('the text of toString reads back whole', () => {
  const amount = fc
    .tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: 1, max: 99 }))
    .map(([n, d]) => `${n}/${d}`);
  const Floor = defineOrigin('ground floor', 'm');
  fc.assert(
    fc.property(
      amount,
      fc.constantFrom('psi', 'mmHg', 'kgf/cm^2', 'at'),
      fc.constantFrom('ft', 'mil', '100*m'),
      (x, pressure, length) => {
        expect(parseGauge(String(Gauge.at(x, pressure)))).toEqual(Gauge.at(x, pressure));
        expect(Floor.schema().parse(String(Floor.at(x, length)))).toEqual(Floor.at(x, length));
      },
    ),
  );
});

test.each(['en', 'de', 'fr', 'ru', 'ja', 'ar-EG'])('the text of toLocaleString reads back in %s', (locale) => {
  for (const [origin, units] of [
    [Gauge, ['bar', 'psi', 'mmHg', 'kPa']],
    [MSL, ['m', 'ft']],
  ])
    for (const position of units.map((unit) => origin.at(-1234.5, unit)))
      expect(origin.schema({ locale }).parse(position.toLocaleString(locale))).toEqual(position);
});

test('toLocaleString names the origin in no language', () => {
  const texts = [
    Gauge.at(2.5, 'bar').toLocaleString('de'),
    MSL.at(3500.4, 'ft').toLocaleString('en', { maximumFractionDigits: 0 }),
  ];
  expect(texts.map((text) => text.replace(/\s/g, ' '))).toEqual(['2,5 bar (g)', '3,500 ft MSL']);
});

test('a schema reads text, data and positions, and keeps the unit', () => {
  const cruise = MSL.at(3500, 'ft');
  const rounding = { origin: 'MSL', offset: { amount: '3500', unit: 'ft', decimals: 0 } };
  for (const input of [
    '3500 ft',
    '3500 feet MSL',
    cruise,
    cruise.toJSON(),
    JSON.stringify(cruise),
    rounding,
    3500,
    '3500',
  ])
    expect(MSL.schema({ assume: 'ft' }).parse(input)).toEqual(cruise);
  expect(['32', '32 psi'].map(Gauge.schema({ assume: 'psi' }).parse)).toEqual([
    Gauge.at(32, 'psi'),
    Gauge.at(32, 'psi'),
  ]);
});

test.each([
  ['', 'required'],
  [5, 'unit'],
  ['5 m AGL', 'unit'],
  ['5 m from AGL', 'dimension'],
  [AGL.at(5, 'm'), 'dimension'],
  [AGL.at(5, 'm').toJSON(), 'dimension'],
  ['5 kg', 'dimension'],
  [quantity(5, 'm'), 'number'],
  ['10x20x5 m', 'number'],
  [{ origin: 'MSL', offset: { amount: 'NaN', unit: 'm', float: true } }, 'number'],
  ['-1 ft', 'min'],
  ['1,500 m', 'ambiguous'],
])('%j has the issue %s', (input, code) => expect(codeOf(MSL.schema({ min: MSL.at(0, 'm') }), input)).toBe(code));

test('an absolute pressure is never taken for a gauge one', () => {
  expect(codeOf(Gauge.schema(), '32 psi')).toBe('unit');
  for (const text of ['32 psia', '2 bar(a)', '2 bar abs', '200 kPa absolute'])
    expect(codeOf(Gauge.schema({ assume: 'psi' }), text)).toBe('unit');
});

test('limits are positions, in messages too', () => {
  const max = Gauge.at(3, 'bar');
  expect(() => Gauge.schema({ max }).parse('60 psig')).toThrow(/at most 3 bar\s\(g\), got 60 psi\s\(g\)/);
  expect(() => Gauge.schema({ max, messages: { max: ({ limit }) => `${limit}` } }).parse('4 barg')).toThrow(
    '3 bar from gauge',
  );
  expect(() => MSL.schema({ max: AGL.at(1, 'm') })).toThrow('not equivalent');
  expect(() => MSL.schema({ maximum: 1 })).toThrow('Invalid option');
  expect(MSL.schema()['~standard'].jsonSchema.output({ target: 'draft-07' }).properties.origin.enum).toEqual(['MSL']);
});

test('an offset keeps its kind, and refuses another', () => {
  const [Fuel, Payload] = ['fuel', 'payload'].map((name) => defineKind(name, 'kg'));
  const Reserve = defineOrigin('reserve', Fuel.unit('kg'));
  expect(Reserve.schema().parse('5 lb')).toEqual(Reserve.at(Fuel.of(5, 'lb')));
  expect(() => Reserve.fromJSON({ origin: 'reserve', offset: Payload.of(1, 'kg').toJSON() })).toThrow('payload');
});

test('the mean is in the unit of the first', () => {
  expect(MSL.mean([MSL.at(1000, 'ft'), MSL.at(0, 'm')])).toEqual(MSL.at(500, 'ft'));
  expect(() => MSL.mean([])).toThrow('list length');
  expect(() => MSL.mean([AGL.at(1, 'm')])).toThrow('not equivalent');
});

test('neither a locale nor the name of the origin changes what text means', () => {
  expect(parseGauge(String(Gauge.at('1.234', 'bar')), { locale: 'de' })).toEqual(Gauge.at('1.234', 'bar'));
  const Odd = defineOrigin('ft', 'm');
  expect(['5 ft', '5 m ft'].map(Odd.schema({ assume: 'm' }).parse)).toEqual([Odd.at(5, 'ft'), Odd.at(5, 'm')]);
});
