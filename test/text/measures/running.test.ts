// Running text, by the kinds of doubt in it. The expected values are model-labelled.
import { defineUnit, quantity } from 'exact-units';
import { clinical, cooking, electronics, findMeasures, science } from 'exact-units/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const shown = (text, options?) =>
  findMeasures(text, options)
    .map(({ form, comparator, value, low, high, tolerance, sides, values }) =>
      [comparator ?? (form !== 'amount' && form), value, low, high, tolerance, ...(sides ?? values ?? [])]
        .filter(Boolean)
        .join(' '),
    )
    .join('; ');

const finds = (name, rows) =>
  describe(name, () => {
    test.each(rows)('%s', (text, expected, options?) => expect(shown(text, options)).toBe(expected));
  });

const none = (texts, options?) => texts.map((text) => [text, '', options]);

finds('a neighbour on the left that belongs to the number', [
  ...none([
    'at 2.5 × 10 6 km',
    '120 x 109/L',
    'within 10 5 km',
    'near 10 −3 Pa',
    'it was minus 8 °C',
    'half a million km',
  ]),
  ...none(['2 thousand 500 kg', 'at 32+3 weeks', 'costs £2.5m', 'it fell to - 5 °C', '7 W m −2 K']),
  ...none(['零下5摄氏度', '负7米', '2020年5月3日'], { locale: 'zh' }),
  ...none(['3万2,000メートル', '10時30分'], { locale: 'ja' }),
  ['10 6-ounce fillets', '6 oz'],
  ['1 cup minus 2 tbsp', '1 cup; 2 tbsp'],
  ['Sodium (serum)-140 mmol/L, SpO2:98%', '140 mmol/L; 98 %'],
]);

finds('a neighbour on the right that belongs to the unit', [
  ...none(['40 cm s −1', '0.15 m −2', '2.7 g/cm 3 at most', '75 mg/m 2 days 1 to 5', '310 m 2 /kg', '2 l · day −1']),
  ...none(['10 kg N ha−1', '5 mg N/L', '120 g CO2/km', '5 kg m', '14 g% today', '3 m€', '2 U.K. firms']),
  ...none(['3 bar gauge', '30 psi (gauge)', '90 mm of Hg', '5 °C below zero', '20 degrees Brix', '5m people']),
  ...none(['for 1 h 30', 'he is 5 ft 10 and slim']),
  ...none(['2 heures et demie'], { locale: 'fr' }),
  ['200 kg N, 10 mg IL-1, 1435 mm gauge', '200 kg; 10 mg; 1435 mm'],
  ['200 g 2 eggs 100 ml, 5 mg h.s.', '200 g; 100 mL; 5 mg'],
  ['425°F/220°C/gas 7, 12"W, 95%CI', '425 degF; 12 in; 95 %'],
  ['40 cm s −1 and 2.7 g/cm 3', '40 cm/s; 2.7 g/cm^3', { jargon: science }],
]);

finds('where a measure ends', [
  ['down to 90 mmHg. HR rose', '90 mmHg'],
  ['It was 5 kg. 300 g remained.', '5 kg; 300 g'],
  ['2 lbs. 4 oz. of pork, 8 Fl. Oz. milk, 2 oz. per day', '2.25 lb; 8 floz; 2 oz/d'],
  ['1 lb cubed beef, 8 oz. cubed ham, 2 lb in brine', '1 lb; 8 oz; 2 lb'],
  ['2 inches of water', '2 in'],
  ['a pressure of 2 inches of water', '2 inH2O'],
  ['1 hour and 30 minutes; 5 feet, 6 inches; 1 kg and 200 g', '1.5 h; 5.5 ft; 1.2 kg'],
  ['2 g and 500 mg; 1 day and 48 hours; 5 kg, 200 g', '2 g; 500 mg; 1 d; 48 h; 5 kg; 200 g'],
  ['after 2 h and 30 min, respectively', '2 h; 30 min'],
  ['9V/2A; 50V X7R', '9 V; 2 A; 50 V', { jargon: electronics }],
  ['Add 5 mL to 100 mL', '5 mL; 100 mL'],
  ['4 years (13 au); 500 mg x 5 days', '4 yr; 13 au; 500 mg; 5 d'],
]);

finds('where it starts', [
  ['24 (80%) of them, 8 (10-inch) wraps, 2 (400 g) tins', '80 %; 10 in; 800 g'],
  ['from 25 km/h in 1903 to 41 km/h', '25 km/h; 41 km/h'],
  ['Step 1 - 200 g flour; Group 2 (5 mg)', '200 g; 5 mg'],
  ['twice a day 30 minutes before meals', '30 min'],
  ['give it over 2 hours, and pour over 2 cups', '2 h; 2 cup'],
  ['for over 2 hours, over 5 kg', '> 2 h; > 5 kg'],
  ["never store it below 5 °C, and don't go over 3 bar", '5 degC; 3 bar'],
  ['no more than 5 kg; not for children under 12 years', '<= 5 kg; < 12 yr'],
]);

finds('a doubtful unit with no evidence', [
  ...none(['Figs. 2g and 3h', 'Table 1 s', 'Jones, 2011b, 2012c', 'HD 188753 A', 'seat 12A', 'the G 1 /S step']),
  ...none(['f 2 (t)', 'in the 1980 s', '6 N hydrochloric acid', '18 G needle', '99.5 F', '2 T butter', '1 t salt']),
  ...none(['a Gram-negative rod', 'a mass of leaves', '0.5 in controls', '2-in-1', '3d printing', "the 5' end"]),
  ...none(['200C/180C', '4096n', '3 in the pot']),
  ...none(['16 F catheter', 'stage 3C'], { jargon: clinical }),
  ...none(['3 dal 2010'], { locale: 'it' }),
  ...none(['los 3 y el otro'], { locale: 'es' }),
  ...none(["3 d'entre eux"], { locale: 'fr' }),
  ...none(['в 1999 г. было'], { locale: 'ru' }),
]);

finds('a doubtful unit with evidence', [
  ['a 16A fuse; a 1 F capacitor; 3000K warm white; a 3 T magnet', '16 A; 1 F; 3000 K; 3 T'],
  ['5V 2A; at 9.4 T; 300 K; 500 N; 40 ha; 7 d', '5 V; 2 A; 9.4 T; 300 K; 500 N; 40 ha; 7 d'],
  ['a 6 in pipe; 1/2 in plywood; 27 in monitor; 6-in pan', '6 in; 0.5 in; 27 in; 6 in'],
  ['a 67 y.o. man', '67 yr'],
  ['초당 25메가바이트', '25 MB/s', { locale: 'ko' }],
  ['2 c flour; 1 c. sugar', '2 cup; 1 cup'],
  ['the table 5 m away; per day 5 g', '5 m; 5 g'],
  ['a cup of tea, for an hour.', '1 cup; 1 h'],
  ['180C/350F', '180 degC'],
  ['2 F', '2 F', { as: 'F' }],
  ['1 t salt; 2 T oil; 350 F', '1 tsp; 2 tbsp; 350 degF', { jargon: cooking }],
  ['2 EL Öl', '2 tbsp_metric', { locale: 'de' }],
  ['%25', '25 %', { locale: 'tr' }],
  ['(25公里)', '25 km', { locale: 'zh' }],
  ['3 st. C', '3 degC', { locale: 'pl' }],
  ['ni futi 5 tu', '5 ft', { locale: 'sw' }],
  ['طوله متران', '2 m', { locale: 'ar' }],
  ['3 pk', '3 pk', { units: [defineUnit('pk', quantity(6, 'each'))] }],
]);

finds('a list', [
  ['at 5, 10, and 15 min', '5 min; 10 min; 15 min'],
  ['10 vs. 20 mg', '10 mg; 20 mg'],
  ['1, 2 or 4 g', '1 g; 2 g; 4 g'],
  ['at -5, 0 and 5 °C', '-5 degC; 0 degC; 5 degC'],
  ['80- and 161-km races', '80 km; 161 km'],
  ['1/2 and 3/4 cup', '0.5 cup; 0.75 cup'],
  ['5 ± 1 and 7 ± 2 mg', 'tolerance 5 mg 1 mg; tolerance 7 mg 2 mg'],
  ['2, 4 und 8 mg', '2 mg; 4 mg; 8 mg', { locale: 'de' }],
  ['3 eggs; 2 and 4 g', '3 each; 2 g; 4 g', { assume: 'each' }],
  ['on day 3 and 5 mg; pH 7 and 25 °C; aged 40 and 80 kg; in 2010 and 6 kg', '5 mg; 25 degC; 80 kg; 6 kg'],
  ['Of the 12, 5 kg was lost', '5 kg'],
]);

test('each member of a list has its own place', () => {
  const text = 'at −2, 4 and 8 mg';
  expect(findMeasures(text).map(({ start, end }) => text.slice(start, end))).toEqual(['−2', '4', '8 mg']);
});

test('a long text reads the same wherever its pieces are cut', () => {
  const sentence = 'See Fig. 2g: 1,250,000 mm² at 2, 4 and 8 mg; 12 km s −1; 𝒜 5 ft 3 in; not above 80 °C. ';
  const spans = (text, shift) => findMeasures(text).map(({ start, end }) => [start - shift, end - shift].join());
  const expected = spans(sentence, 0);
  expect(expected).toHaveLength(6);
  for (const edge of [8000, 8400, 16_000]) {
    for (let shift = edge - sentence.length; shift <= edge; shift += 1)
      expect(spans(' '.repeat(shift) + sentence + ' '.repeat(500), shift)).toEqual(expected);
  }
});

test('no part of a number that is longer than a piece is taken for the whole', () => {
  for (const digits of ['1'.repeat(20_000), `1${',000'.repeat(5000)}`])
    expect(findMeasures(`${digits} kg, 5 g`, { assume: 'kg' }).map(({ value }) => `${value}`)).toEqual(['5 g']);
});

test('any run of pieces gives measures in order, apart, and within the text', () => {
  const pieces = [
    ...'1 2 10 1999 0.5 ½ ² m s g ft in A K h V / ( ) - − , . x ± " \' % · 米 時速 futi \n'.split(' '),
    ...' |, | and | or | to | a | of water| over | not | Fig. | cubed| minus '.split('|'),
  ];
  const options = [undefined, { assume: 'm' }, { as: 'g' }, { jargon: science }, { locale: 'sw' }, { locale: 'ja' }];
  let count = 0;
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 20, maxLength: 60 }),
      fc.constantFrom(...options),
      (list, option) => {
        const text = list.join('');
        let last = 0;
        for (const { start, end } of findMeasures(text, option)) {
          expect(last <= start && start < end && end <= text.length).toBe(true);
          [last, count] = [end, count + 1];
        }
      },
    ),
    { numRuns: 1500, seed: 1 },
  );
  expect(count).toBeGreaterThan(50);
});

finds('a letter that is the shape of a thing', [
  ...none(['buy 3 t-shirts', '2 V-belts', '12 T-bolts', '6 A-frames', '5 L-shaped desks']),
  ['two 12 V-batteries', '12 V'],
  ['a 2 L-bottle', '2 L'],
  ['two 2-L-bottles', '2 L'],
  ['at 3 h-intervals', '3 h'],
  ['zwei 12 V-Akkus', '12 V', { locale: 'de' }],
]);

finds('units side by side', [
  ['a 60W 8h lamp', '60 W; 8 h'],
  ['sonicated at 100 W 30 min', '100 W; 30 min'],
  ['logged 1w 84h', '1.5 wk'],
  ['water of 18.2 MΩ cm was used', '18.2 Mohm*cm'],
  ['a 50 Ω load', '50 ohm'],
  ...none(['10 kg m2 about its axis', '5 Gy cm 2', '3 mol dm3', '3.5 MPa m1/2', '3.5 MPa m 1/2', '3.5 MPa m0.5']),
  ...none(['after 300 degree days', '300 degree-days']),
  ['w 5 cm h 2 cm', '5 cm; 2 cm'],
  ['w 5 cm h 2.5 cm', '5 cm; 2.5 cm'],
  ['w 5 cm h 0.5 cm', '5 cm; 0.5 cm'],
]);
