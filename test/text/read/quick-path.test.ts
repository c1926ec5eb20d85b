import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText } from '../../../src/text/read/quick-path.js';
import { toSettings } from '../../../src/text/read/settings.js';
import { parseWhole, quantityOf } from '../../../src/text/read/whole.js';

// prettier-ignore
const TEMPLATES = [
  `#'#"`, `#'#`, `#' #"`, `#′ #″`, '#ft#', '#ft#in', '# ft-#', `#' - #"`, '# ft -  # in', '# lb # oz', '# m # ft', '#m#s', '#m #s', '#h#', '# h #',
  '# #/# cups', '#/# cup', '#/# mmHg', '#½ pt', '# ¾"', '# ft # #/8 in', '# ft # 1/2', '# st #', '#°#′', '#° #′ #″', '# h # min # s', '# L # mL',
  '# kg/# lb', '# x # cl', '# m #', '# m # (#  sq ft)', '#k#', '#m', '#m#', '# g (# oz)', '# to # kg', '# mg/# mL', '# L per # km', '#e# m', '# million # kg',
  '# lb and # oz', '# lb + # oz', '# # kg', `#'# mil`, '# 1/2 a day', '# 1/4', '#,# kg', '#^# m', '# °C', '# kg', '#:# h', '- # m', '#. kg',
];

function outcome(read) {
  try {
    return read();
  } catch (error) {
    return error.message;
  }
}

const number = fc.oneof(
  fc.nat(13),
  fc.nat(13),
  fc.nat(130),
  fc.constantFrom(
    '05',
    '00',
    '-5',
    '100',
    '500',
    '000',
    '1000',
    '0.5',
    '1.5',
    '0,5',
    '1,500',
    '1.500',
    '11.9',
    '12345678901234567.8',
  ),
);

test('what was learnt from some numbers gives what the grammar does for any others', () => {
  const options = [
    undefined,
    { as: 'm' },
    { as: 'ohm' },
    { as: 'mL' },
    { assume: 'F' },
    { locale: 'de' },
    { prefer: ['pt_imp'] },
  ];
  const numbers = fc.sample(number, 997);
  let turn = 0;
  const wrong = options.map(toSettings).flatMap((settings) =>
    TEMPLATES.flatMap((template) =>
      Array.from({ length: 60 }, () => template.replaceAll('#', () => numbers[turn++ % 997])),
    ).filter(
      (text) =>
        !isDeepStrictEqual(
          outcome(() => readText(text, settings)),
          outcome(() => quantityOf(parseWhole(text, settings))),
        ),
    ),
  );
  expect(wrong).toEqual([]);
});

test('one text of a shape spares the grammar for the next', () => {
  const settings = toSettings({ locale: 'en-NZ' });
  const read = ['150 lb 6.5 oz', '275 lb 1.2 oz'].map((text) => String(readText(text, settings)));
  expect([read, [...settings.vocabulary.recipes.keys()]]).toEqual([['150.40625 lb', '275.075 lb'], ['999 lb 9.9 oz']]);
});

test.each(['5.5 1/4', '5.5 1/2 cups', '1e3 1/4 in'])('the fraction in %s is no unit', (text) => {
  expect(() => readText(text, toSettings(undefined))).toThrow('unexpected');
});

test('a lone prefix is read alike before and after its letter was met as a unit', () => {
  readText('5m', toSettings(undefined));
  expect(String(readText('10m', toSettings({ assume: 'F' })))).toBe('10 mF');
});
