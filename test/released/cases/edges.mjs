// Money, schemas, JSON, unit codes, series, kinds, positions and levels.
import { AMOUNTS, EVERYDAY, LOCALES, call, list, literal } from './sources.mjs';

const CODES = list('USD EUR GBP JPY CHF INR KWD SEK BRL VND IDR CAD');
const PRICES = list('5 0 19.99 -1234.5 0.005 1234567.891 1/3');

const MONEY_OPTIONS = {
  locale: LOCALES,
  currencyDisplay: list('code name narrowSymbol'),
  currencySign: ['accounting'],
  signDisplay: ['always'],
  notation: ['compact'],
  maximumFractionDigits: [0, 4],
  trailingZeroDisplay: ['stripIfInteger'],
};

const PRICE_TEXTS =
  list(`$5 | $1,234.50 | 1.234,50 € | €5 | £2.5bn | $100K | 12,- € | (5.00 USD) | -€3 | 3 €- | $5 CAD | US$ 7 | 5 euros |
  ¥500 | 1,500 | 19.99 | 25.000 ₫ | Rp 25.000 | 1.500 KWD | 1.500 JPY | CHF 1'234.50 | 99 kr | R$ 10,90 | ₹1,23,456 | 3.50 USD/lb |
  €1.20 per 100 g | 5 dollars`);

const FORM_INPUTS = [
  ...list('500 g | 2 | 2 L | 70 lb | 1,5 kg | 1,500 kg | -1 kg | 5-10 kg | heavy | 6 x 330 g'),
  ...[
    '',
    2,
    null,
    { amount: '1/3', unit: 'lb' },
    { value: 2, unit: 'kg' },
    { amount: '1.50', unit: 'kg', decimals: 2 },
  ],
];

/** The `code` of a schema's issue, where the release has codes. The words of a message may change. */
const codeOf = (schema, input) => `${schema}['~standard'].validate(${literal(input)}).issues[0].code.toString()`;

const both = (to, from) =>
  function* ({ symbols, released, times, pick }) {
    const compounds = times(300, () => `${pick(pick(EVERYDAY))}${pick(list('/ *'))}${pick(pick(EVERYDAY))}`);
    for (const symbol of [...symbols, ...EVERYDAY.flat(), ...compounds]) {
      yield* [call(to, symbol), call(from, released(call(to, symbol)))];
    }
  };

export default {
  *currencies({ released }) {
    for (const code of released('Object.values(currencies).map(String)')) {
      const made = call('money', '1234.5678', code);
      yield* [call('currencyDecimals', code), `formatMoney(${made})`, call('parseMoney', `5 ${code}`)];
      const stored = released(`JSON.stringify(${made})`);
      yield { call: `quantityFromJSON(${stored}, { units: currencies })`, expected: made };
    }
  },
  'money arithmetic': ({ times, pick }) =>
    times(400, () => {
      const code = pick(CODES);
      const made = call('money', pick(PRICES), code);
      return pick([
        `roundMoney(${made}, '${pick(list('halfEven floor ceil'))}')`,
        `roundMoney(${made}, { step: '0.05' })`,
        `allocate(roundMoney(${made}), [1, 0, 2, 4])`,
        `toMinorUnits(${made}, 'halfExpand')`,
        `exchange(${made}, ${call('exchangeRate', '1.0825', code, 'AUD')})`,
        call('fromMinorUnits', 12345, code),
      ]);
    }),
  *'money written and read'({ pick, someOptions, released }) {
    for (let count = 0; count < 900; count++) {
      const [as, options] = [pick(CODES), someOptions(MONEY_OPTIONS, 3)];
      const written = `formatMoney(${call('money', pick(PRICES), as)}, ${literal(options)})`;
      yield* [written, call('parseMoney', released(written), { locale: options.locale, as: pick([as, undefined]) })];
    }
  },
  *'prices per unit'({ pick, released }) {
    for (const unit of [...EVERYDAY.flat(), 'kph']) {
      const locale = pick(list('en de fr'));
      const written = `formatMoney(money('1.789', 'EUR').divideBy(${call('quantity', 1, unit)}), ${literal({ locale })})`;
      yield* [written, call('parseMoney', released(written), { locale })];
    }
  },
  *'prices as typed'() {
    const options = [...list('en-US de fr vi id en-IN').map((locale) => ({ locale })), ...CODES.map((as) => ({ as }))];
    for (const text of PRICE_TEXTS)
      for (const option of [undefined, ...options]) yield call('parseMoney', text, option);
  },
  *schemas() {
    const options = ['', '{ assume: "g" }', '{ keepUnit: true }', '{ locale: "de" }', '{ max: quantity(30, "kg") }'];
    for (const option of options) {
      const schema = `quantitySchema("kg", ${option})`;
      for (const input of FORM_INPUTS) yield `${schema}.parse(${literal(input)})`;
      for (const input of FORM_INPUTS) yield codeOf(schema, input);
    }
    for (const text of PRICE_TEXTS) yield `moneySchema("EUR").parse(${literal(text)})`;
  },
  *'JSON of own units'({ released }) {
    for (const size of [
      'quantity(200, "mL")',
      'quantity(1, "deg")',
      'quantity(2, "deltaC")',
      'quantity(2, "Hz^(1/2)")',
    ]) {
      for (const symbol of list('cup pallet')) {
        const own = `defineUnit("${symbol}", ${size})`;
        const made = `${own}.amount("1/3").divideBy(quantity(2, "s"))`;
        const stored = released(`JSON.stringify(${made})`);
        if (!stored) continue;
        yield `${made}.toJSON()`;
        yield { call: `quantityFromJSON(${stored}, { units: [${own}] })`, expected: made };
        yield `quantityFromJSON(${stored}).divideBy(${made}).to("1")`;
      }
    }
  },
  'codes of UCUM': both('toUcum', 'fromUcum'),
  'codes of UN/ECE': both('toUnece', 'fromUnece'),
  series: ({ times, pick, someQuantity }) =>
    times(500, () => {
      const units = pick(EVERYDAY);
      const made = call('series', pick([[1, 2, 4], [6.4, 6.4, 6.4], [-0.1, 1e9, 0.3], []]), pick(units));
      const other = someQuantity(units);
      const steps = ['sum()', 'mean()', 'min()', 'max()', `values("${pick(units)}")`, `plus(${other}).toJSON()`];
      return pick([`${made}.${pick(steps)}`, `seriesFromJSON(${made}.multiplyBy(${other}).toJSON()).toJSON()`]);
    }),
  *kinds() {
    const kinds = { Torque: 'N*m', ActivePower: 'kW', ApparentPower: 'kVA', 'defineKind("fuel", "kg")': 't' };
    for (const [kind, unit] of Object.entries(kinds)) {
      const made = `${kind}.of(5, "${unit}")`;
      yield* [made, `${made}.toJSON()`, `${kind}.fromJSON(${made}.toJSON())`, `quantityFromJSON(${made}.toJSON())`];
      yield* [`sum([${made}, ${made}.divideBy(2)])`, `withoutKind(${made})`, `formatQuantity(${made})`];
      yield* [`bestUnit(${made})`, `parseQuantity("5 ${unit}", { as: ${kind}.unit("${unit}") })`];
    }
  },
  *positions() {
    for (const text of list('32 psig | 4 bar(g) | 2 barg | 100 kPa gauge | -0.5 bar g | 32 psi')) {
      yield call('parseGauge', text);
    }
    for (const amount of AMOUNTS) {
      const origin = 'defineOrigin("MSL", "m")';
      const made = `${origin}.at("${amount}", "ft")`;
      yield* [
        made,
        `${made}.toJSON()`,
        `${origin}.fromJSON(${made}.toJSON())`,
        `${made}.plus(quantity(1, "m")).to("m")`,
      ];
    }
  },
  *levels() {
    for (const scale of list('dBm dBW dBV dBu dBmV dBuV dBµV dBSPL dB(mW) dB(MW) dB(W) dB(uV) dbm DBM dB')) {
      for (const amount of list('0 20 -3.5')) {
        const made = call('parseLevel', `${amount} ${scale}`);
        yield* [made, `levelFromJSON(${made}.toJSON())`, `powerSum([${made}, ${made}])`, `${made}.to("W")`];
      }
    }
  },
};
