import { FloatNumber, formatQuantity, parseQuantity, quantity as q } from 'exact-units';
import { formatMeasure, parseMeasure } from 'exact-units/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const valuesOf = ({ sides, values, low, high, value, tolerance }) =>
  sides ?? values ?? [low, high, value, tolerance].filter(Boolean);

test.each([
  [{ form: 'range', low: q(-1, 'ft'), high: q(6, 'in') }, '-1 ft to 6 in'],
  [{ form: 'range', low: q(-1, 'ft'), high: q(6, 'in') }, '-1 ft … 6 in', { locale: 'de' }],
  [{ form: 'pair', values: [q(11, 'm'), q(10, 'cm')] }, '1100/10 cm'],
  [{ form: 'pair', values: [q(1.2, 'V'), q(10, 'V')] }, '1.0/10.0 V', { maximumFractionDigits: 0 }],
  [{ form: 'tolerance', value: q(5, '1'), tolerance: q(2, '%') }, '5 ± 0.02'],
  [{ form: 'range', low: q(0, 'kg'), high: q(new FloatNumber(Infinity), 'kg') }, '0 kg – ∞ kg'],
  [{ form: 'size', sides: [q(2, 'kg'), q(3, 'kg')] }, '2 kg × 3 kg'],
])('formatMeasure %#', (measure, text, options?) =>
  expect(formatMeasure(measure, options).replaceAll('\u00a0', ' ')).toBe(text),
);

const FAMILIES = [
  'mm cm m in ft yd',
  'g kg t oz lb st',
  'mL L tsp cup pt gal',
  's min h d mo',
  '1 % permille',
  'degC degF K',
  'deg arcmin',
  'mmHg kPa',
  'km/h m/s mph',
  'V mV',
].map((family) => family.split(' '));

const STEPS = { degC: 'deltaC', degF: 'deltaF' };

const measures = fc.constantFrom('range', 'pair', 'tolerance', 'size', 'bound', 'amount').chain((form) =>
  fc.constantFrom(...(form === 'size' ? FAMILIES.slice(0, 1) : FAMILIES)).chain((units) => {
    const amount = fc.oneof(
      fc.integer({ min: -3, max: 12 }),
      fc.integer({ min: -9999, max: 99999 }).map((n) => n / 20),
    );
    const item = fc.tuple(amount, fc.constantFrom(...units));
    return fc.tuple(item, item).map(([[m, u], [n, v]]) => {
      const [a, b] = [q(m, u), q(n, v)];
      const [low, high] = a.lowerThan(b) ? [a, b] : [b, a];
      return {
        form,
        ...{
          range: { low, high },
          pair: { values: [a, b] },
          tolerance: { value: a, tolerance: q(Math.abs(n), STEPS[v] ?? v) },
          size: { sides: [q(Math.abs(m), u), q(Math.abs(n), v)] },
          bound: { comparator: '<=', value: a },
          amount: { approximate: true, value: a },
        }[form],
      };
    });
  }),
);

test.each([undefined, ...'en-GB en-CA de fr pl ru tr ar-EG he fa hi ja zh ko sw si'.split(' ')])(
  'seeded measures read back in %s',
  (locale) => {
    fc.assert(
      fc.property(measures, fc.constantFrom('short', 'narrow', 'long'), (measure, unitDisplay) => {
        const text = formatMeasure(measure, { locale, unitDisplay });
        const read = parseMeasure(text, { locale });
        expect(read.form, text).toBe(measure.form);
        // A value that had to change its unit may have been rounded in it.
        valuesOf(read).forEach((value, index) => {
          const shown = formatQuantity(valuesOf(measure)[index].to(value.unit), { locale });
          expect(parseQuantity(shown, { locale }).equals(value), text).toBe(true);
        });
      }),
      { numRuns: 120 },
    );
  },
);
