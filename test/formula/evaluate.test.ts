import { defineBaseUnit, defineUnit, parseQuantity, quantity, UnitsError } from 'exact-units';
import { calc, evaluate, uncertain } from 'exact-units/formula';
import { ActivePower, ReactivePower } from 'exact-units/kinds';
import { currency } from 'exact-units/money';
import { series } from 'exact-units/series';
import { cooking } from 'exact-units/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** The result as text, or the name of the error without its last word. */
function outcome(text: string, options?: object): string {
  try {
    return String(evaluate(text, options));
  } catch (error) {
    if (!(error instanceof UnitsError)) throw error;
    return `!${error.name.replace(/Input|UnitsComparison|Error/g, '')}`;
  }
}

/** Rows are `text => outcome`, parted by ` | ` or a line break. */
function table(options: object | undefined, rows: string): void {
  const cases = rows.trim().split(/ \| |\n\s*/);
  test.each(cases.map((row) => row.split(' => ')))('%s is %s', (text, expected) => {
    expect(outcome(text, options)).toBe(expected);
  });
}

describe('operators', () => {
  table(
    undefined,
    `10 mm + 10 mm => 20 mm | 10mm+10mm => 20 mm | 3 × (2 kg + 500 g) => 7.5 kg | 9 m ÷ 2 − 1 m => 3.5 m | ５＋５ => 10
    2*10*3 => 60 | 6/2*10^3 => 3000 | -2^2 => -4 | 2^3^2 => 512 | 2**3 => 8 | 2*+3 => 6 | 5 - -5 => 10 | 2*pi/pi => 2
    (1+2)² => 9 | 10⁻³ => 0.001 | 1e3 m + 2e-3 km => 1002 m | two cups + half a cup => 2.5 cup | 3 million / 2 => 1500000
    sin(30°) => 0.5 | sqrt(9 m²) => 3 m | if(1 m ≤ 3 ft, 1, 2) => 2 | 1:30:00 + 30 min => 2 h | 1 gal (UK) to L => 4.54609 L
    5 kg + 2 L => !NonEquivalent | 1/0 => !DivisionByZero | 2 x 3 => !Parse | 12 / 2 kg x 3 => !Parse | 2(3) => !Parse | 2 pi => !Parse | 2 3 => !Parse
    10 % 3 => !Parse | 5! => !Parse | 1 + ~5 kg => !Parse | 1 cup (120 g) => !Parse | 500 gr * 2 => !Ambiguous`,
  );
});

describe('slashes and powers', () => {
  table(
    undefined,
    `17 h / 1 h => 17 | 100g/4g => 25 | 1 cup/1 tbsp => 16 | 250 mg/5 mL * 10 mL => 500 mg | 10 m / s => 10 m/s | 5/s * 2 s => 10
    1/2 cup * 3 => 1.5 cup | 1 1/2 + 1 => 2.5 | 3 cups / 1/2 cup => 6 | 1 / 2 s => 0.5 Hz | 8/2/2 => 2 | 2^1/2 => 1 | 1 000/4 => 250
    5'6/2 => 2.75 ft | 2 m^2/4 m => 0.5 m | 3 / 1/2 => !Ambiguous | 6/1/2 cup => !Ambiguous | 100/4 mm => !Ambiguous
    3 m^2 => 3 m^2 | 3 m² * 2 => 6 m^2 | (3 m)^2 => 9 m^2 | 3 m ^ 2 => !Ambiguous | 3 × 10^8 m/s * 2 s => 600000000 m
    5 s⁻¹ * 2 s => 10 | 4 J/(kg*K) * 2 kg * 1 K => 8 J`,
  );
});

describe('dashes', () => {
  table(
    undefined,
    `2 ft - 3 in => 1.75 ft | 2' - 3" => 1.75 ft | 2'−3" => 1.75 ft | 10m-2m => 8 m | 1m-20cm => 0.8 m | 6'-2' => 4 ft
    2'-3" => 2.25 ft | 10'-2'-3" => 7.75 ft | 2'-1-1/2" => 2.125 ft | 1-1/2 in * 2 => 3 in | 1-1/2 => 0.5 | 12-ounce * 2 => 24 oz
    5ft-3in => !Ambiguous | 8lb-6oz => !Ambiguous | 2'-13" => !Parse | 5–10 => !Parse | 5 – 10 => -5 | 5 ft - 3 => !NonEquivalent`,
  );
});

describe('a closing conversion', () => {
  table(
    undefined,
    `1 mile in km => 1.609344 km | 5 ft 3 in + 20 cm to cm => 180.02 cm | 5 in in cm => 12.7 cm | 1 ft in in => 12 in
    1 sq in in cm^2 => 6.4516 cm^2 | 1 ft^2 in sq in => 144 in^2 | 10 ft / 2 in cm => 152.4 cm | 0.5 in % => 50 %
    2 Hz to 1/min => 120 1/min | 1 qt to pt => 2 pt | 20 in lbf => 20 in*lbf | 30 in Hg => 30 inHg | 2 in + 3 in => 5 in
    12 in cm => !NonEquivalent | 1 m to kg => !NonEquivalent | 1 m to kgg => !UnknownUnit | 5 to 10 kg => !Parse
    1 m to m 20 cm => !Parse | 100 kg in lbf => !NonEquivalent | 1 bar in Hg => !UnknownUnit`,
  );
});

describe('temperatures', () => {
  table(
    undefined,
    `-40 °C to °F => -40 degF | 20 °C - -5 °C => 25 deltaC | 20°C-5°C => 15 deltaC | 20 °C + 5 K => 25 degC
    max(-5 °C, 20 °F) => -5 degC | 212 F to C => 100 degC | 20 °C to F => 68 degF | 2 F * 3 V to C => 6 C
    20 °C + 5 °C => !TemperaturePoint | 2 * 20 °C => !TemperaturePoint | 20 °C - 5 °C to °F => !TemperaturePoint`,
  );
  table({ as: 'degC', assume: 'degC' }, '212 F => 100 degC | -5 => -5 degC | 20 C + 5 C => !TemperaturePoint');
});

describe('percentages', () => {
  table(
    undefined,
    `200 * 10% => 20 | 200 kg * (1 - 10%) => 180 kg | 10% + 5% => 0.15 | 3 + 2 km/m => 2003
    100 + 10% => !Ambiguous | 1 + 5% + 5% => !Ambiguous | 50 kg + 10% => !NonEquivalent`,
  );
  table({ as: '%' }, '1 g / 4 g => 25 % | 5% + 5% => 10 % | 0.5 to % => 50 % | 25 + 25 => !Ambiguous');
  table({ as: '%', assume: '%' }, '25 + 25 => 50 % | 5% + 5% => 10 % | 1 g / 4 g => 25 % | 2 * 5% => 10 %');
});

describe('commas', () => {
  table(
    undefined,
    `hypot(3,4) => 5 | round(2.567,0.01) => 2.57 | if(1<2,3,4) => 3 | 1,5 + 1 => 2.5 | sqrt(2,25) => 1.5 | max(1,5; 1) => 1.5
    max(1,5, 2) => !Ambiguous | max(100,200) => !Ambiguous | 1,500 + 1 => !Ambiguous | 1 hour, 30 minutes * 2 => 3 h`,
  );
  table({ locale: 'en' }, 'max(1,500 kg, 2 kg) => 1500 kg | max(1,5) => 5 | max(1,500) => !Ambiguous');
  table(
    { locale: 'de' },
    `1,5 kg + 250 g => 1.75 kg | 1.000/4 => 250 | max(1,5; 2,5) => 2.5 | max(1,5, 2,5) => 2.5 | 1 km in Meter => 1000 m
    hypot(3,4) => !Ambiguous | round(2,5) => !Ambiguous`,
  );

  test.each(['en', 'de', 'fr', 'de-CH', 'hi', 'ar-EG', 'fa', 'sv', 'bn', 'pt'])(
    'of numbers as %s writes them',
    (locale) => {
      const [a, b] = [1234567.25, -0.5].map((x) => x.toLocaleString(locale));
      expect(outcome(`max(${a} m; ${b} m) - ${b} m * 2`, { locale })).toBe('1234568.25 m');
    },
  );
});

describe('values', () => {
  const [h, t, g, m] = [quantity(2, 'm'), quantity(30, 'min'), quantity(10, 'm/s^2'), quantity(3, 'kg')];
  table(
    { values: { h, t, g, m, L: quantity(1, 'm'), min: quantity(1, 'm'), x: 4, µ: 0.5, r: quantity(5, '%') } },
    `60 km/h * t to km => 30 km | 60 km/h*t to km => 30 km | 10 kg*g => 100 N | 2 m * m => 6 kg*m | 2 m + h => 4 m | 5 m-h => 3 m
    10 m / h => 5 | 1/h => 0.5 1/m | 9 m/(h+L) => 3 | 3 kg/m^3*h^3 => 24 kg | x² * µ => 8 | x^2/4 m => 4 1/m | h in cm => 200 cm
    5 min => 5 min | min + min(h, 1 m) => 2 m | 10 m / min(2 s, 3 s) => 5 m/s | 100 * (1 + r) => 105
    2h => !Ambiguous | 2 m*L => !Ambiguous | y + 1 => !Parse | constructor => !Parse | __proto__ => !Parse | toString(1) => !Parse`,
  );

  test('are only own keys', () => {
    expect(outcome('width', { values: Object.create({ width: 1 }) })).toBe('!Parse');
  });

  test('are no series and no uncertain values', () => {
    for (const x of [series([1], 'm'), uncertain(h, quantity(1, 'mm'))])
      expect(() => evaluate('2 * x', { values: { x } })).toThrow('calc takes the others');
  });
});

describe('options', () => {
  table(
    { as: 'mm', assume: 'cm' },
    `(100 + 20) / 4 => 300 mm | 100/4 mm => 25 mm | 20 * 50% => 100 mm | (1 + 2) in m => 30 mm | 2'-3 => 685.8 mm
    10 + 5 cm => !NonEquivalent | 50% => !NonEquivalent | 85-1/2 => !Ambiguous | 12 in cm => !NonEquivalent`,
  );
  table({ as: 'ohm' }, '4k7 + 10k => 14700 ohm | 10 V / 2 mA => 5000 ohm');
  table({ as: 's' }, '5m + 30s => 330 s | 100m / 8 m/s => 12.5 s');
  table({ jargon: cooking }, '2 T + 1 t to tsp => 7 tsp');
  table({ prefer: ['g'], clock: 'm:ss' }, '500 gr * 2 => 1000 g | 1:30 * 2 => 3 min');
  table(
    { units: [currency('EUR'), defineBaseUnit('seat'), defineBaseUnit('$'), defineUnit('van-load', quantity(1, 't'))] },
    '0.3 EUR/kWh * 10 kWh => 3 EUR | 10 $ / 2 seats => 5 $/seat | 5 $/h * 2 h => 10 $ | 2 van-load to kg => 2000 kg',
  );

  const kinded = { as: ActivePower.unit('kW'), values: { P: ActivePower.of(1, 'kW'), Q: ReactivePower.of(1, 'kvar') } };
  table(kinded, '230 V * 10 A => 2.3 kW | P + 500 W => 1.5 kW | 2 * 10 kVA => !NonEquivalent | Q => !NonEquivalent');

  test('the kind of `as` is kept', () => {
    expect(ActivePower.has(evaluate('2 * 5 kW to W', kinded))).toBe(true);
  });

  test.each([{ stored: true }, { unit: 'mm' }, { values: 5 }, null])('%j is refused', (options) => {
    expect(outcome('1', options)).toBe('!InvalidArgument');
  });
});

test('an error has the whole text, and its position in it', () => {
  for (const [input, position] of [
    ['１ kg + 5 kgg', 9],
    ['1 + 2 3', 6],
    ['2 * 1,500 kg', 5],
    ['1 m to kgg', 7],
  ] as const)
    expect(() => evaluate(input)).toThrow(expect.objectContaining({ input, position }));
});

test('the limits of a formula hold', () => {
  expect(outcome(`${'1 m+'.repeat(2400)}1 m`)).toBe('2401 m');
  for (const text of ['1+'.repeat(6000) + 1, `${'('.repeat(100)}1${')'.repeat(100)}`, '9^9^9^9', '1e9999', '9⁹⁹⁹⁹⁹⁹⁹⁹'])
    expect(outcome(text)).toBe('!LimitExceeded');
});

describe('on seeded text', () => {
  const AMOUNTS = [
    '2',
    '10',
    '3',
    '0.5',
    '1e2',
    '1 1/2',
    '3 m',
    '10cm',
    '5 ft 3 in',
    `6'2"`,
    '1/2 in',
    '2 m^2',
    '4 s',
    '1h30',
    '36 km/h',
  ];

  test('a formula gives what `calc` gives for its amounts, or is refused', () => {
    const values = Object.fromEntries(AMOUNTS.map((text, index) => [`v${index}`, parseQuantity(text)]));
    const step = fc.tuple(
      fc.constantFrom('+', '-', '*', '/', '*', '/'),
      fc.constantFrom('', ' '),
      fc.nat(AMOUNTS.length - 1),
    );
    let read = 0;
    for (const [first, steps] of fc.sample(
      fc.tuple(fc.nat(AMOUNTS.length - 1), fc.array(step, { maxLength: 4 })),
      1200,
    )) {
      const text = AMOUNTS[first] + steps.map(([mark, gap, index]) => gap + mark + gap + AMOUNTS[index]).join('');
      // A fraction or a mixed number before a unit is one amount.
      const joined = steps.some(([mark, gap, index], at) => {
        const [before, after] = [AMOUNTS[steps[at - 1]?.[2] ?? first], AMOUNTS[index]];
        return (
          !gap && /^\d+$/.test(before) && (mark === '/' ? /^\d+ ?[^\d./e ]/.test(after) : mark + after === '-1/2 in')
        );
      });
      if (joined) continue;
      const got = outcome(text);
      if (got.startsWith('!')) continue;
      read += 1;
      const expected = calc(`v${first}${steps.map(([mark, , index]) => `${mark}v${index}`).join('')}`, values);
      expect([text, got]).toEqual([text, String(expected)]);
    }
    expect(read).toBeGreaterThan(400);
  });

  test('any run of pieces gives a quantity or an error of this package', () => {
    const piece = fc.constantFrom(
      ...AMOUNTS,
      ...'+-*/^(),;%°²–×.\'" \n',
      'max(',
      'if(',
      '<',
      ' in ',
      ' to ',
      'm',
      'h',
      '°C',
      '\ud83d',
    );
    const options = fc.constantFrom({}, { values: { h: 2 } }, { locale: 'de', as: 'm', assume: 'm' });
    for (const [run, given] of fc.sample(fc.tuple(fc.array(piece, { maxLength: 8 }), options), 1200))
      expect(outcome(run.join(''), given)).toMatch(/^(!\w+$|-?\d)/);
  });
});
