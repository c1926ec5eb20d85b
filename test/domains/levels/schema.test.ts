import { FloatNumber, quantity } from 'exact-units';
import { level, levelSchema, parseLevel } from 'exact-units/levels';
import { expect, test } from 'vitest';

const signal = levelSchema('dBm', { min: level(-120, 'dBm'), max: level(0, 'dBW') });

test('levels compare across scales', () => {
  const [a, same, higher] = [level(20, 'dBm'), level(-10, 'dBW'), level(-9, 'dBW')];
  const names = ['equals', 'greaterThan', 'greaterOrEqualThan', 'lowerThan', 'lowerOrEqualThan'];
  expect(names.map((name) => a[name](same))).toEqual([true, false, true, false, true]);
  expect(names.map((name) => a[name](higher))).toEqual([false, false, false, true, true]);
  expect([level(20, 'dBV'), quantity(100, 'mW'), undefined].map((other) => a.equals(other))).toEqual([
    false,
    false,
    false,
  ]);
  expect(() => a.lowerThan(level(20, 'dBV'))).toThrow('not equivalent');
});

test.each(['dBm', 'dBW', 'dBm/Hz', 'dBV', 'dBuV', 'dBu', 'dBSPL'])('the text of a level in %s reads back', (scale) => {
  for (const amount of ['-249/31', '120/77', '1.234', new FloatNumber(1e-7), new FloatNumber(23.010299956639813)])
    expect(parseLevel(String(level(amount, scale))).equals(level(amount, scale))).toBe(true);
  for (const locale of ['en', 'de', 'fr', 'sv', 'ar-EG'])
    expect(parseLevel(level(-1234.5, scale).toLocaleString(locale), { locale })).toEqual(level(-1234.5, scale));
});

test('a schema gives a level on its own scale', () => {
  for (const input of ['-10 dBW', level(-10, 'dBW'), { level: 20, scale: 'dBm' }, '{"level":"20","scale":"dBm"}'])
    expect(signal.parse(input)).toEqual(level(20, 'dBm'));
  expect([-10, '-10,0', '20 dBm'].map(levelSchema('dBm', { assume: 'dBW', locale: 'de' }).parse).join()).toBe(
    '20 dBm,20 dBm,20 dBm',
  );
});

test.each([
  ['', 'required', 'Enter an amount, such as 5 dBm.'],
  [5, 'unit', 'Enter an amount with a scale, such as 5 dBm.'],
  ['5 dB', 'unit', 'Enter an amount with a scale, such as 5 dBm.'],
  ['5 dB(A)', 'unit', '"dB(A)" is not a known scale. Enter an amount such as 5 dBm.'],
  ['5 dBV', 'dimension', 'That scale does not fit here. Enter an amount such as 5 dBm.'],
  [quantity(5, 'mW'), 'number', 'Enter one amount, such as 5 dBm.'],
  ['30.0001 dBm', 'max', 'Expected at most 0 dBW, got 30.001 dBm.'],
])('%j has the issue %s', (input, code, message) =>
  expect(signal['~standard'].validate(input).issues).toMatchObject([{ code, message }]),
);

test('bad options are refused when it is made', () => {
  for (const options of [{ maximum: 1 }, { max: 5 }, { max: level(0, 'dBV') }, { assume: 'dBV' }, { locale: 'en_US' }])
    expect(() => levelSchema('dBm', options)).toThrow(/Invalid|not equivalent/);
});
