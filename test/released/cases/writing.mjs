// formatQuantity, formatMeasure, formatDuration and /cldr.
import { AMOUNTS, EVERYDAY, LOCALES, call, list, literal } from './sources.mjs';

const DISPLAYS = list('short long narrow');

const DIGITS = {
  maximumFractionDigits: [0, 1, 6],
  minimumFractionDigits: [0, 2],
  maximumSignificantDigits: [1, 3],
  roundingMode: list('trunc ceil floor halfEven'),
  notation: list('scientific engineering compact'),
  signDisplay: list('always exceptZero never'),
  useGrouping: [true, false],
  numberingSystem: list('latn arab'),
  locale: LOCALES,
  unitDisplay: DISPLAYS,
};

const PARTS = ['ft in', 'lb oz', 'st lb', 'h min s', 'd h min', 'm cm', 'deg arcmin arcsec', 'cup tbsp tsp'].map(list);

const USAGES = Object.entries({
  default: 'm kg L degC km/h kPa kWh m^2 W s',
  road: 'm km',
  'person-height': 'cm',
  person: 'kg',
  weather: 'degC',
  wind: 'm/s',
  'vehicle-fuel': 'L/(100*km)',
  'blood-glucose': 'mg/dL',
  food: 'kJ',
  land: 'm^2',
});

const write = (made, options) => `formatQuantity(${made}, ${literal(options)})`;

export default {
  *'every unit'({ symbols, pick }) {
    for (const symbol of symbols) {
      yield `formatQuantity(${call('quantity', pick(AMOUNTS), symbol)})`;
      for (const unitDisplay of DISPLAYS) {
        for (const locale of [pick(list('en en-GB en-AU')), pick(LOCALES)]) {
          yield write(call('quantity', pick([1, 2, 1234.5]), symbol), { locale, unitDisplay });
        }
      }
    }
  },
  *'prefixed units'({ symbols, pick, released }) {
    for (const symbol of symbols.filter((symbol) => released(call('isUnit', `k${symbol}`)))) {
      for (const prefix of list('n u m c k M G')) {
        yield write(call('quantity', 5, prefix + symbol), { unitDisplay: pick(DISPLAYS) });
      }
    }
  },
  *'every locale'({ pick, someQuantity }) {
    for (const locale of LOCALES) {
      for (const units of EVERYDAY) yield write(someQuantity(units), { locale, unitDisplay: pick(DISPLAYS) });
    }
  },
  'compound units': ({ times, pick, symbols, someOptions }) =>
    times(1500, () => {
      const [a, b, c] = [pick(pick([symbols, ...EVERYDAY])), pick(pick(EVERYDAY)), pick(pick(EVERYDAY))];
      const unit = pick([`${a}/${b}`, `${a}*${b}`, `${a}^2`, `1/${a}`, `${a}/(${b}*${c})`, `${a}/(100*${b})`]);
      return write(call('quantity', pick([1, 2.5]), unit), someOptions({ locale: LOCALES, unitDisplay: DISPLAYS }));
    }),
  digits: ({ times, someQuantity, someOptions }) => times(1500, () => write(someQuantity(), someOptions(DIGITS, 3))),
  'parts and fractions': ({ times, pick, someQuantity, someOptions, since }) =>
    times(800, () => {
      const parts = pick(PARTS);
      const more = {
        fraction: [8, 16, [2, 3, 4]],
        omitZeroParts: [since('0.2.0')],
        maximumFractionDigits: [0],
        locale: LOCALES,
      };
      return write(someQuantity(parts), { parts: pick([parts, parts, undefined]), ...someOptions(more) });
    }),
  best: ({ times, pick, someQuantity, since }) =>
    times(since('0.2.0') ? 800 : 0, () => {
      const units = pick(EVERYDAY);
      const best = pick([true, { units }, { system: pick(list('metric us imperial binary')) }]);
      return write(someQuantity(units), { best });
    }),
  measures: ({ times, pick, below, someOptions }) =>
    times(1500, () => {
      const units = pick(EVERYDAY);
      const unit = pick(units);
      const low = call('quantity', pick([1, 2.5, -1, 0.12345]), unit);
      const high = call('quantity', 10 + below(2000), pick([unit, unit, pick(units)]));
      const measure = pick([
        `form: 'amount', value: ${high}, approximate: ${pick([true, false])}`,
        `form: 'range', low: ${low}, high: ${high}`,
        `form: 'bound', value: ${low}, comparator: '${pick(list('< <= > >='))}'`,
        `form: 'tolerance', value: ${high}, tolerance: ${low}.minus(${call('quantity', -2, unit)})`,
        `form: 'size', sides: [${low}, ${high}]`,
        `form: 'pair', values: [${high}, ${low}]`,
      ]);
      const options = someOptions({ locale: LOCALES, unitDisplay: DISPLAYS, maximumFractionDigits: [1] }, below(3));
      return `formatMeasure({ ${measure} }, ${literal(options)})`;
    }),
  *durations() {
    for (const amount of AMOUNTS) {
      for (const unit of list('ms s min h d')) {
        const time = call('quantity', amount, unit);
        yield* [`formatDuration(${time})`, `formatDuration(${time}, { style: 'clock' })`, `toDuration(${time})`];
        yield `fromDuration(toDuration(${time}))`;
      }
    }
  },
  *'preferred units'({ pick, someQuantity }) {
    for (const locale of list('en-US en-GB en-CA de sv ja')) {
      for (const [usage, units] of USAGES) {
        for (const unit of list(units)) {
          const given = `${someQuantity([unit])}, ${literal({ locale, usage })}`;
          yield* [`formatPreferred(${given})`, `preferredUnit(${given})`];
        }
      }
      for (const units of EVERYDAY)
        yield `formatPreferred(${call('quantity', 72.6, pick(units))}, ${literal({ locale })})`;
    }
  },
  *'codes of CLDR'({ symbols, released }) {
    for (const symbol of [...symbols, ...EVERYDAY.flat()]) {
      yield* [call('toCldr', symbol), call('fromCldr', released(call('toCldr', symbol)))];
    }
  },
};
