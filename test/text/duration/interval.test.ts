import { fromDuration } from 'exact-units/duration';
import { expect, test } from 'vitest';

/** As `pg` gives it, without the fields that are zero. test/consumers/recipes tries the driver's own. */
class Interval {
  constructor(fields = {}) {
    Object.assign(this, fields);
  }
  toPostgres() {}
}

test("pg's intervals are read, the zero one too", () => {
  expect(String(fromDuration(new Interval()))).toBe('0 s');
  expect(String(fromDuration(new Interval({ days: 1, hours: -1, milliseconds: -1.001 })))).toBe('82799.998999 s');
});

test('another object without fields is no duration', () => {
  for (const other of [new Map(), new (class Timer {})()])
    expect(() => fromDuration(other)).toThrow('Temporal.Duration');
});
