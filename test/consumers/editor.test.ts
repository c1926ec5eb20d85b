// What an editor shows of the installed package.
import { isUnit, listUnits } from 'exact-units';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { documentationOf, type Documented } from './support/documentation.js';
import { openEditor, type Editor } from './support/editors.js';
import { ENTRIES, install, pack } from './support/project.js';
import { COMPILERS } from './support/toolchains.js';

const PREAMBLE = `
import { convert, formatQuantity, parseQuantity, quantity, sum, type Mass, type Quantity } from 'exact-units';
import { speedOfLight } from 'exact-units/constants';
import { money } from 'exact-units/money';
declare const mass: Quantity<Mass>;
const room = quantity(20, 'degC');
`;

let project: string;
beforeAll(async () => {
  project = await install(await pack());
});

describe.each(Object.keys(COMPILERS))('TypeScript %s', (version) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await openEditor(version, project);
  });
  afterAll(() => editor.close());

  test.each(["quantity(1, '|')", "quantity(1, '|", "parseQuantity('1', { as: '|' })"])(
    '%s offers units',
    async (code) => {
      const offered = await editor.completions(PREAMBLE + code);
      expect(offered).toEqual(expect.arrayContaining([...listUnits(), 'km/h', 'm^2']));
      expect(offered.filter((text) => !isUnit(text))).toEqual([]);
    },
  );

  test.each(["mass.to('|')", "mass.to('|", "mass.toNumber('|')", "convert(1, 'lb', '|')", "sum([mass], '|')"])(
    '%s offers only masses',
    async (code) => {
      const offered = await editor.completions(PREAMBLE + code);
      expect(offered).toEqual(expect.arrayContaining(listUnits('kg')));
      expect(offered.filter((text) => !isUnit(text, 'kg'))).toEqual([]);
    },
  );

  test("money(1, '|') offers currencies", async () => {
    const offered = await editor.completions(`${PREAMBLE}money(1, '|')`);
    expect(offered).toEqual(expect.arrayContaining(['EUR', 'JPY', 'USD']));
    expect(offered.filter((text) => !/^[A-Z]{3}$/.test(text))).toEqual([]);
  });

  test.each([
    ["quantity(100, 'km/h')", 'Quantity<Dimension<"length/time">, "km/h">'],
    ["mass.to('lb')", 'Quantity<Dimension<"mass">, "lb">'],
    ['mass.multiplyBy(speedOfLight.pow(2))', 'Quantity<Dimension<"length^2*mass/time^2">, string>'],
    ["parseQuantity('5 ft', { as: 'm' })", 'Quantity<Dimension<"length">, "m">'],
    ["money(5, 'USD').divideBy(mass)", 'Quantity<Dimension<"USD/mass">, string>'],
    ['room.minus(room)', 'Quantity<Temperature, "deltaC">'],
    ["room.to('degF')", 'Point<"degF">'],
  ])('the hover of %s is short and names the dimension', async (code, type) => {
    expect(await editor.hover(`${PREAMBLE}const |value = ${code};`)).toBe(`const value: ${type}`);
  });

  test.each([
    ["|quantity(1, 'kg')", 'An amount of a unit'],
    ["mass.|to('g')", 'The same quantity in another unit'],
    ['mass.|plus(mass)', 'The sum'],
  ])('the hover of %s has a short signature and the documentation', async (code, words) => {
    const [signature, documentation] = (await editor.hover(PREAMBLE + code)).split('\n\n');
    expect(signature.length).toBeLessThan(200);
    expect(documentation).toContain(words);
  });
});

/** What a newcomer to each entry looks up first. */
const MAIN: Record<string, string> = {
  'exact-units': `quantity Quantity Point unit Unit Dimension CheckedUnit defineUnit defineBaseUnit convert converter sum
    parseQuantity tryParseQuantity formatQuantity quantityFromJSON quantitySchema bestUnit split describeUnit formatUnit ticks
    RationalNumber FixedPointNumber FloatNumber UnitsError`,
  'exact-units/fraction': 'parseFraction toMixed toRepeatingDecimal approximate continuedFraction',
  'exact-units/decimal': 'Decimal trace',
  'exact-units/integer': 'toBigInt gcd modPow isPrime parseBase toBase',
  'exact-units/bits': 'encode decode defineLayout',
  'exact-units/money': 'money exchangeRate allocate roundMoney formatMoney parseMoney',
  'exact-units/constants': 'speedOfLight',
  'exact-units/music': 'ScaleNote ChromaticNote',
  'exact-units/check': 'validation assertion story ConditionCheck',
  'exact-units/ucum': 'fromUcum toUcum isValidUcum',
  'exact-units/cldr': 'fromCldr toCldr unitNames',
  'exact-units/unece': 'fromUnece toUnece',
  'exact-units/text': 'parseMeasure findMeasures formatMeasure',
  'exact-units/duration': 'fromDuration toDuration formatDuration',
  'exact-units/series': 'series Series seriesFromJSON',
  'exact-units/plain': 'plain Plain',
  'exact-units/kinds': 'defineKind withoutKind',
  'exact-units/positions': 'defineOrigin Position Gauge parseGauge',
  'exact-units/levels': 'level Level dB toLevel powerSum parseLevel',
  'exact-units/formula': 'calc formula evaluate uncertain correlated',
};

describe.each(ENTRIES)('the TSDoc of %s', (entry) => {
  let found: Documented[];
  beforeAll(() => {
    found = documentationOf(project, entry);
  });

  test('covers every export and member', () => {
    expect(found).not.toEqual([]);
    expect(found.filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
  });

  test('has an example on the main exports', () => {
    expect(MAIN).toHaveProperty([entry]);
    const withExample = found.filter(({ example }) => example).map(({ name }) => name);
    expect(MAIN[entry].split(/\s+/).filter((name) => !withExample.includes(name))).toEqual([]);
  });
});
