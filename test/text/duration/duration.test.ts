import { FloatNumber, parseQuantity, quantity } from 'exact-units';
import { formatDuration, fromDuration, toDuration } from 'exact-units/duration';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const field = fc.oneof(fc.constant(0), fc.nat(70), fc.nat(1e6));
const durations = fc
  .tuple(
    fc.record({
      days: field,
      hours: field,
      minutes: field,
      seconds: field,
      milliseconds: field,
      microseconds: field,
      nanoseconds: field,
    }),
    fc.boolean(),
  )
  .map(([fields, negative]) => (negative ? Temporal.Duration.from(fields).negated() : Temporal.Duration.from(fields)));

test('fields, balancing and ISO text agree with Temporal', () => {
  fc.assert(
    fc.property(durations, (duration) => {
      const time = fromDuration(duration);
      const balanced = duration.round({ largestUnit: 'hours' });
      expect(Temporal.Duration.from(toDuration(time)).toString()).toBe(balanced.toString());
      expect(balanced).toMatchObject(toDuration(time));
      expect(formatDuration(time)).toBe(balanced.toString());
      expect(parseQuantity(duration.toString(), { as: 's' })).toEqual(time);
      expect(parseQuantity(formatDuration(time, { style: 'clock' }), { as: 's' })).toEqual(time);
    }),
  );
});

test('a large field counts as Temporal counts it', () => {
  const duration = Temporal.Duration.from({ nanoseconds: 2 ** 70 });
  expect(fromDuration(duration).to('ns')).toEqual(quantity(2n ** 70n, 'ns'));
});

test('weeks, fractions and the nearest nanosecond', () => {
  expect(fromDuration({ weeks: 1, seconds: 0.1 })).toEqual(quantity(604800.1, 's'));
  expect(formatDuration(quantity('2/3', 's'))).toBe('PT0.666666667S');
  expect(formatDuration(quantity(-18105, 's'), { style: 'clock' })).toBe('-5:01:45');
  expect([0, 90].map((n) => quantity(n, 'min')).map(formatDuration)).toEqual(['PT0S', 'PT1H30M']);
});

test.each([
  [() => fromDuration({ months: 1 }), 'months'],
  [() => fromDuration(Temporal.Duration.from('P1Y')), 'years'],
  [() => fromDuration({ minute: 5 }), 'minute'],
  [() => fromDuration({ hours: '1' }), 'hours'],
  [() => fromDuration(new Date()), 'Temporal.Duration'],
  [() => toDuration(quantity(1, 'kg')), 'not equivalent'],
  [() => toDuration(quantity(new FloatNumber(NaN), 's')), 'finite'],
  [() => toDuration(quantity(2 ** 53, 's')), 'limit'],
  [() => formatDuration(quantity(1, 's'), { style: 'long' }), 'iso or clock'],
])('%s is refused', (attempt, message) => expect(attempt).toThrow(message));

test.each([
  [quantity(299.7, 's/km'), { style: 'clock', maximumFractionDigits: 0 }, '5:00 min/km'],
  [quantity(299.7, 's/km'), {}, '4:59.7 min/km'],
  [quantity(-8.5, 'min/mi'), {}, '-8:30 min/mi'],
  [quantity(95, 's/(100*m)'), {}, '1:35 min/(100 m)'],
  [quantity(65, 'min/km'), {}, '1:05:00 h/km'],
  [quantity(6, 'mph').reciprocal(), {}, '10:00 min/mi'],
  [quantity(12, 'kph').reciprocal(), {}, '5:00 min/km'],
  [quantity(3599.96, 's'), { style: 'clock', maximumFractionDigits: 1 }, '1:00:00'],
  [quantity(1.23456, 's'), { maximumFractionDigits: 2 }, 'PT1.23S'],
  [quantity(-0.4, 's'), { maximumFractionDigits: 0 }, 'PT0S'],
  // Rounded once: to the nanosecond first, it would be a tie.
  [quantity('0.4999999999', 's'), { maximumFractionDigits: 0 }, 'PT0S'],
])('%s with %j', (value, options, text) => {
  expect(formatDuration(value, options)).toBe(text);
  if (!('maximumFractionDigits' in options)) expect(parseQuantity(text).equals(value)).toBe(true);
});

test('a pace has no ISO form, and a second at most nine places', () => {
  expect(() => formatDuration(quantity(5, 'min/km'), { style: 'iso' })).toThrow('no form for a pace');
  for (const maximumFractionDigits of [-1, 1.5, 10, '2'])
    expect(() => formatDuration(quantity(1, 's'), { maximumFractionDigits })).toThrow('from 0 to 9');
  expect(() => formatDuration(quantity(5, 'km/h'))).toThrow('not equivalent');
});
