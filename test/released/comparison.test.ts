import * as index from 'exact-units';
import { describe, expect, test } from 'vitest';
import { judge } from './excuses.mjs';
import { difference, differenceInFinds, runnerOf } from './outcomes.mjs';

const run = runnerOf({ index });
const between = (was, now) => difference(run(was), run(now));

describe('a difference', () => {
  test.each([
    ['quantity(1, "kg")', 'quantity(1000, "g")'],
    ['quantity(1, "kg")', 'quantity(new FloatNumber(1), "kg")'],
    ['quantity(1, "kg")', 'parseQuantity("?")'],
    ['parseQuantity("?")', 'null.field'],
    ['[1]', '[1, 2]'],
    ['({ low: 1, high: 2 })', '({ low: 1 })'],
    ['0', '-0'],
  ])('lies between %s and %s', (was, now) => expect(between(was, now)).toBeDefined());

  test.each([
    ['quantity(0.5, "kg")', 'quantity("1/2", "kg")'],
    ['parseQuantity("?")', 'quantity(1, "kg")'],
    ['parseQuantity("?")', 'parseQuantity("5 wombats")'],
    ['({ low: 1 })', '({ low: 1, high: 2 })'],
  ])('does not lie between %s and %s', (was, now) => expect(between(was, now)).toBeUndefined());

  test('in finds is a lost one, and not a further one', () => {
    const [one, two] = ['[{ start: 0, end: 3 }]', '[{ start: 0, end: 3 }, { start: 5, end: 8, value: 6 }]'].map(run);
    expect(differenceInFinds(one, two, '5 m, 6 m')).toBeUndefined();
    expect(differenceInFinds(two, one, '5 m, 6 m')).toEqual({ was: '"6 m" { value: 6 }', now: 'nothing' });
  });
});

describe('a correction', () => {
  const found = {
    family: 'packs',
    release: '0.1.0',
    call: 'parseQuantity("70 (12) kg")',
    was: '840 kg',
    now: 'throws',
  };
  const correction = {
    row: '70 (12) kg',
    family: 'packs',
    release: '0.1.0',
    call: /\(12\)/,
    was: /840/,
    now: /^throws/,
  };
  const page = 'Prose about 5 kg.\n| `70 (12) kg` | 840 kg | Refused |';
  const verdict = (change) => judge([found], [{ ...correction, ...change }], page);

  test('excuses what it fits', () => expect(verdict({})).toMatchObject({ breaks: [], faults: [] }));

  test.each([{ family: 'parts' }, { release: '0.2.0' }, { call: /lb/ }, { was: /841/ }, { now: /^70/ }])(
    'with %o excuses nothing, and fails',
    (change) =>
      expect(verdict(change)).toMatchObject({ breaks: [found], faults: [expect.stringContaining('nothing')] }),
  );

  test.each([
    [{ row: '5 kg' }, 'no row'],
    [{ now: undefined }, 'too wide'],
    [{ call: undefined, was: undefined }, 'too wide'],
  ])('with %o is at fault', (change, fault) =>
    expect(verdict(change).faults).toEqual([expect.stringContaining(fault)]),
  );
});
