// Each cure that a message offers is followed, and must give what the user wanted.
import { quantity as q, unit } from 'exact-units';
import { currency, money } from 'exact-units/money';
import { fromUcum } from 'exact-units/ucum';
import { expect, test } from 'vitest';

function errorOf(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

const CURES = {
  "divideBy(quantity(1, 'rev'))": (value, to) => value.divideBy(q(1, 'rev')).to(to),
  "multiplyBy(quantity(1, 'rev'))": (value, to) => value.multiplyBy(q(1, 'rev')).to(to),
  'reciprocal()': (value, to) => value.reciprocal().to(to),
  'reinterpret()': (value, to) => value.reinterpret(to),
};

test.each([
  [3000, 'rpm', 'Hz', ['50']],
  [50, 'Hz', 'rpm', ['3000']],
  [360, 'deg/s', '1/min', ['60']],
  [30, 'mpg', 'L/(100*km)', ['7.84']],
  [5, 'min/km', 'km/h', ['12']],
  [2, 'ohm', 'S', ['0.5']],
  [5, 'Bq', '1/s', ['5']],
  // Per turn, or at a radius: the message says which cure is for which.
  [60, 'rpm*m', 'm/s', ['1', '6.28']],
  // Cycles, or radians already, as the root of a stiffness over a mass is.
  [10, '1/s', 'rad/s', ['62.83', '10']],
  // The laws of rotation count radians, whatever the unit of the angle.
  [300000, 'N*m*rpm', 'kW', ['31.42']],
  [1, 'kW/rpm', 'N*m', ['9549.3']],
  [10, 'N*m*rev', 'J', ['62.83']],
  [100, 'lm', 'cd', []],
  [1, 'kg', 'L', []],
])('%d %s to %s', (amount, from, to, results) => {
  const { message } = errorOf(() => q(amount, from).to(to));
  const offered = Object.entries(CURES).filter(([cure]) => message.includes(cure));
  expect(offered.map(([, follow]) => String(follow(q(amount, from), to).round(2).toNumber()))).toEqual(results);
});

test('a currency code is no unit string', () => {
  expect(() => money(5, 'EUR').toNumber('EUR')).toThrow("currency('EUR')");
  expect(money(5, 'EUR').toNumber(currency('EUR'))).toBe(5);
});

// prettier-ignore
test.each(Object.entries({
  'm²': 'm^2', cm3: 'cm^3', 's⁻¹': 's^-1', mcg: 'ug', 'kΩ': 'kohm', ml: 'mL', Mb: 'Mbit', Kg: 'kg', lbs: 'lb',
  hrs: 'h', msec: 'ms', mhz: 'mHz,MHz', KWH: 'kWh', gm: '', '°F': 'degF', Nm: '', Cal: '', mM: '', kmh: '', gr: '', ton: '',
}))('the strict symbol %s suggests "%s"', (word, meant) => {
  expect(errorOf(() => unit(word)).suggestions.join()).toBe(meant);
});

// prettier-ignore
test.each(Object.entries({
  '100cm3': '(100.cm3)', MMOL: 'mmol', MMOL2: 'mmol2', mcg: 'ug', lbs: '[lb_av]', in2: '[in_i]2', mEq: 'meq', IU: '[IU]',
  KG: 'kg', '24hr': '(24.h)', mmHg: 'mm[Hg]', mmoll: 'mmol', xmol: '',
}))('the UCUM code %s suggests "%s"', (word, meant) => {
  expect(errorOf(() => fromUcum(word)).suggestions.join()).toBe(meant);
});
