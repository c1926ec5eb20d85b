// The types around the text: values, the unit of the result, generic callers and the editor.
import { expect, test } from 'vitest';
import { compile, completionsAt } from '../../types/editor.js';
import { PREAMBLE } from './table.js';

const SCOPE = `${PREAMBLE}
  import type { Dimension, Length, Quantity } from 'exact-units';
  import { evaluate } from './src/formula/index.js';
  import type { Series } from './src/bulk/series/index.js';
  const { m, h, t, a, room, P } = values;
  const [many, unsure] = [series([1], 'm'), uncertain(h, h)];
  const speed = formula('d / t', { d: 'km', t: 'min' }, 'km/h');
  interface Row { when: Date; h: Quantity<Length>; extra?: number }
  declare const text: string, loose: Quantity, untyped: any, row: Row, sides: Pick<Row, 'h'>;`;

/** Each with its type, where `<length>` stands for `Dimension<"length">`. */
const GOOD = [
  ["calc('2 * h', { h }, 'mm')", 'Quantity<<length>, "mm">'],
  ["calc('h / h', { h })", 'Quantity<<1>, "1">'],
  ["calc('300[K]', {}, 'degC')", 'Point<"degC">'],
  ["calc('2 * P', { P }, 'W')", 'Quantity<<active (length^2*mass/time^3)>, "W">'],
  ["calc('many * h', { many, h })", 'Series<<length^2>, string>'],
  ["calc('2 * h', { many, h })", 'Quantity<<length>, string>'],
  ["calc('unsure + h', { unsure, h }, 'm')", 'Uncertain<<length>, "m">'],
  ["calc('2 * h', row)", 'Quantity<<length>, string>'],
  ["calc('loose + h', { loose, h })", 'Quantity<<length>, string>'],
  ["calc('untyped * h', { untyped, h })", 'Quantity<<>, string>'],
  ["calc('x * y', untyped)", 'Quantity<<>, string>'],
  ["calc(text, { h }, 'kg')", 'Quantity<<mass>, "kg">'],
  ['speed({ d: many, t })', 'Series<<length/time>, "km/h">'],
  ['speed({ d: loose, t, when: new Date() })', 'Quantity<<length/time>, "km/h">'],
  ["formula('2 * T', { T: 'K' }, 'K')({ T: room })", 'Quantity<<temperature>, "K">'],
  ["evaluate(text, { as: 'mm', values: sides })", 'Quantity<<length>, "mm">'],
  ["(<D extends Dimension>(x: Quantity<D>) => calc('2 * x', { x }, x.unit))(m)", 'Quantity<<mass>, string>'],
  ["(<S extends Series>(x: S) => calc('2 * x', { x }))(many)", 'Series<<>, string>'],
  ["(<R extends Row>(x: R) => calc('h^2', x))(row)", 'Quantity<<length^2>, string>'],
];

const BAD = [
  ["calc('h / h', values, 'mm')", 'Cannot convert a pure number to mm (length)'],
  ["calc('m * h / t', values, 'J')", 'Cannot convert momentum to J (energy)'],
  ["calc('m * h^2 * a / t^3', values, 'W')", 'An angle is a dimension: divide the first by 1[rad]"'],
  ["calc('(a / t)^2 * h', values, 'm/s^2')", 'divide the first by 1[rad] twice"'],
  ["calc('h^3 * a / t', values, 'L/min')", 'divide the first by 1[rad] to count radians, or by 1[rev] to count turns'],
  ["calc('1 / t', values, 'rad/s')", 'multiply the first by 1[rad] to count radians, or by 1[rev] to count turns'],
  ["calc('t / a', values, 's')", 'multiply the first by 1[rad] to count radians, or by 1[rev] to count turns'],
  ["calc('room - room', values, 'degC')", 'Cannot convert a temperature difference'],
  ["calc('2 * when', row)", "The value 'when' is no quantity or number. See it at position 4"],
  ["calc('2 * extra', row)", "The value 'extra' may be undefined"],
  ["formula('d * t', { d: 'km', t: 'min' }, 'km/h')", 'Cannot convert length*time to km/h'],
  ["formula('2 * d', { d: 'kmm' })", "Unknown unit 'kmm'"],
  ['speed({ ...values, d: m })', "The value 'd' must be length, not mass"],
  ['speed({ ...values })', "The value 'd' is missing"],
  ['speed.numbers({ d: 1 })', "Property 't' is missing"],
  ["formula('T', { T: 'degC' })({ T: values.rise })", 'must be a temperature point, not a temperature difference'],
  ["<D extends Dimension>(x: Quantity<D>) => calc('x * (m + h)', { x, m, h })", 'Cannot add mass and length'],
];

test('a result has the type of its unit and of its values', () => {
  const verdicts = compile(
    SCOPE,
    GOOD.map(([call]) => call),
  );
  const brief = (type: string) => type.replace(/Dimension<(?:string|"(.*?)")>/g, '<$1>');
  expect(verdicts.map(({ type, errors }, index) => [GOOD[index][0], brief(type), ...errors])).toEqual(GOOD);
});

test('a wrong call has one short error that names the cause', () => {
  const verdicts = compile(
    SCOPE,
    BAD.map(([call]) => call),
  );
  expect(verdicts.map(({ errors }) => errors)).toEqual(BAD.map(([, words]) => [expect.stringContaining(words)]));
  expect(verdicts.filter(({ errors }) => errors[0].length > 400)).toEqual([]);
});

test('an editor offers units and the names of values', () => {
  const units = completionsAt(`${SCOPE} calc('h / t', { h, t }, '|');`);
  expect(units).toContain('km/h');
  expect(units).not.toContain('kg');
  expect(completionsAt(`${SCOPE} formula('2 * d', { d: '|' });`)).toContain('kg');
  expect(completionsAt(`${SCOPE} speed({ | });`)).toEqual(['d', 't']);
});
