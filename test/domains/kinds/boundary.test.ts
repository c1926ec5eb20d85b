// Data that names one kind never opens as another.
import { NonEquivalentUnitsComparisonError, quantity, quantityFromJSON, quantitySchema } from 'exact-units';
import { ActivePower, ApparentPower, ReactivePower, defineKind } from 'exact-units/kinds';
import { series, seriesFromJSON } from 'exact-units/series';
import { expect, test } from 'vitest';

const [Fuel, Payload] = [defineKind('fuel', 'kg'), defineKind('payload', 'kg')];
const [Heat, Rating] = [defineKind('heat', 'W'), defineKind('rating', 'VA')];

/** Every way in for one amount, each as a call that gives its quantity. */
const doors = (fields, as) => [
  () => quantityFromJSON({ amount: '1', ...fields }, { as }),
  () => quantityFromJSON(JSON.stringify({ amount: '1', ...fields }), { as }),
  () => seriesFromJSON({ values: [1], ...fields }, { as }).at(0),
  ...[{}, { keepUnit: true }].map((options) => () => quantitySchema(as, options).parse({ amount: '1', ...fields })),
];

test.each([
  [{ unit: 't', kind: 'payload' }, Fuel.unit('kg')],
  [{ unit: 't', kind: 5 }, Fuel.unit('kg')],
  [{ unit: 'kW', kind: 'reactive' }, ActivePower.unit('kW')],
  [{ unit: 'kVA' }, ActivePower.unit('kW')],
  [{ unit: 'Mvar' }, ApparentPower.unit('kVA')],
  [{ unit: 'kW' }, ReactivePower.unit('kvar')],
  [{ unit: 'kVA' }, Heat.unit('Btu/h')],
  [{ unit: 'kW' }, Rating.unit('kVA')],
  [{ unit: 'kvarh' }, defineKind('delivered', 'kWh').unit('kWh')],
])('%j names another kind', (fields, as) => {
  for (const open of doors(fields, as)) expect(open).toThrow(/is not equivalent to|does not fit/);
});

test.each([
  [{ unit: 't' }, Fuel.unit('kg')],
  [{ unit: 't', kind: 'fuel' }, Fuel.unit('kg')],
  [{ unit: 't', kind: 'fuel' }, quantity(1, 'kg').unit],
  [{ unit: 'kW', kind: 'apparent' }, ApparentPower.unit('kVA')],
  [{ unit: 'hp' }, ActivePower.unit('kW')],
  [{ unit: 'V*A' }, ReactivePower.unit('var')],
  [{ unit: 'kW' }, Heat.unit('Btu/h')],
  [{ unit: 'MVA' }, Rating.unit('kVA')],
  [{ unit: 'kVA' }, quantity(1, 'kW').unit],
])('%j names no other kind', (fields, as) => {
  for (const open of doors(fields, as)) expect(open().unit.dimension).toBe(as.dimension);
});

test('a schema gives the issue dimension, and a kind checks as `as` does', () => {
  const { validate } = quantitySchema(ActivePower.unit('kW'))['~standard'];
  for (const input of ['10 kVA', quantity(10, 'kvar'), ReactivePower.of(1, 'kW')])
    expect(validate(input).issues[0].code).toBe('dimension');
  expect(String(quantitySchema(ApparentPower.unit('kVA'), { stored: true }).parse('5 kW'))).toBe('5 kVA');
  expect(() => ActivePower.fromJSON({ amount: '1', unit: 'kVA' })).toThrow('kVA (apparent (');
  expect(() => seriesFromJSON(series([1], Payload.unit('t')).toJSON(), { as: Fuel.unit('t') })).toThrow(
    NonEquivalentUnitsComparisonError,
  );
});
