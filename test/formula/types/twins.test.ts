import { defineBaseUnit, UnitsError } from 'exact-units';
import { formula } from 'exact-units/formula';
import { ActivePower } from 'exact-units/kinds';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../types/editor.js';
import { BAD, GOOD, PREAMBLE } from './table.js';

const UNITS = {
  ...{
    m: 'kg',
    h: 'ft',
    t: 'min',
    a: 'deg',
    n: '1',
    r: '%',
    room: 'degC',
    rise: 'deltaF',
    T: 'K',
    ρ: 'kg/m^3',
    min: 'm',
  },
  P: ActivePower.unit('kW'),
  seats: defineBaseUnit('seat'),
};

const READING = `declare function reading<Q extends { unit: { dimension: string } }>(result: Q):
  Q extends { '~point': undefined } ? 'point' : Q['unit']['dimension'];`;

/** `formula` checks a text without working it out, so no division by zero stands in the way. */
function atRunTime(text: string): string {
  try {
    const { unit } = formula(text, UNITS);
    return unit.equals('degC') || unit.equals('degF') ? 'point' : unit.dimension;
  } catch (error) {
    if (error instanceof UnitsError) return 'refused';
    throw error;
  }
}

const verdictsOn = (texts: string[]) =>
  compile(
    PREAMBLE + READING,
    texts.map((text) => `reading(calc(${JSON.stringify(text)}, values))`),
  );

/** Expects one verdict of both, and that at least a share of the texts are good and as many bad. */
function expectSameReading(texts: string[], share: number): void {
  const expected = texts.map((text) => [text, atRunTime(text)]);
  const verdicts = verdictsOn(texts);
  expect(verdicts.map(({ type, errors }, index) => [texts[index], errors[0] ? 'refused' : type])).toEqual(expected);
  const errors = verdicts.flatMap((verdict) => verdict.errors);
  expect(errors.filter((error) => !/Refusal<.* at position \d+">/.test(error) || error.length > 400)).toEqual([]);
  expect(Math.min(errors.length, texts.length - errors.length)).toBeGreaterThan(share * texts.length);
}

describe('the table of formulas', () => {
  test('both parsers give the good ones their dimension', () => {
    expect(GOOD.map(([text]) => [text, atRunTime(text)])).toEqual(GOOD);
    expect(verdictsOn(GOOD.map(([text]) => text))).toEqual(GOOD.map(([, type]) => ({ type, errors: [] })));
  });

  test('the run time refuses the bad ones', () => {
    expect(BAD.filter(([text]) => atRunTime(text) !== 'refused')).toEqual([]);
  });

  test('the compiler refuses them with one short error that names the cause', () => {
    const verdicts = verdictsOn(BAD.map(([text]) => text));
    expect(verdicts.map(({ errors }) => errors)).toEqual(BAD.map(([, words]) => [expect.stringContaining(words)]));
    expect(verdicts.filter(({ errors }) => errors[0].length > 400)).toEqual([]);
  });

  test('both name the same position', () => {
    const positionIn = (message: string) => /at position (\d+)/.exec(message)?.[1];
    const thrownAt = (text: string) => {
      try {
        return formula(text, UNITS);
      } catch (error) {
        return positionIn((error as Error).message);
      }
    };
    // The compiler counts the arguments of `if` as those of any call.
    const texts = BAD.map(([text]) => text).filter((text) => text !== 'if(1 < 2, 3)');
    expect(verdictsOn(texts).map(({ errors }, index) => [texts[index], positionIn(errors[0])])).toEqual(
      texts.map((text) => [text, thrownAt(text)]),
    );
  });
});

describe('the compiler and the run time agree', () => {
  test('on seeded formulas', () => {
    const { tree } = fc.letrec<{ tree: string }>((tie) => {
      const part = tie('tree');
      const call = (names: string[], count: number) =>
        fc
          .tuple(fc.constantFrom(...names), fc.array(part, { minLength: count, maxLength: count }))
          .map(([name, parts]) => `${name}(${parts.join(', ')})`);
      const joined = (...marks: string[]) => fc.tuple(part, fc.constantFrom(...marks), part).map((all) => all.join(''));
      return {
        tree: fc.oneof(
          { maxDepth: 3, depthSize: 'medium' },
          {
            weight: 5,
            arbitrary: fc.constantFrom(...Object.keys(UNITS), '2', '1e-3', 'pi', '3[m]', '5[degF]', '1[W]'),
          },
          { weight: 5, arbitrary: joined('*', ' / ') },
          { weight: 2, arbitrary: joined(' + ', '-') },
          fc.tuple(part, fc.constantFrom('2', '-1', '0.5', '(-3/2)', 'n')).map(([x, n]) => `(${x})^${n}`),
          part.map((x) => `(-${x})`),
          call(['sqrt', 'abs', 'exp', 'cos', 'atan', 'round'], 1),
          call(['min', 'hypot', 'atan2', 'ceil'], 2),
          fc.tuple(part, part, part).map(([x, y, z]) => `if(${x} < ${x}, ${y}, ${z})`),
        ),
      };
    });
    expectSameReading([...new Set(fc.sample(tree, 300))], 0.15);
  });

  test('on seeded runs of tokens, valid or not', () => {
    const operand = fc.constantFrom('h', 'n', '2', '1.', '3[m]', '(h)', '(', 'max(', '-', '', '2e', 'if(n<1,');
    const operator = fc.constantFrom('*', '/', '*', ' * ', '**', '-', ')', ',', ' ', '');
    const runs = fc.tuple(fc.array(fc.tuple(operand, operator), { maxLength: 3 }), operand);
    expectSameReading([...new Set(fc.sample(runs, 300).map((run) => run.flat(2).join('')))], 0.03);
  });
});

test('a formula too long for the compiler is left to the run time', () => {
  const texts = [`${'h+'.repeat(450)}m`, `${'h + '.repeat(2400)}h`, `${'('.repeat(3000)}h`];
  expect(verdictsOn(texts)).toEqual(texts.map(() => ({ type: 'string', errors: [] })));
});
