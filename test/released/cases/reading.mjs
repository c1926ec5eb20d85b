// parseQuantity and parseMeasure.
import { AMOUNT_SHAPES, MEASURE_SHAPES, NUMBERS, WRITTEN, fill } from './shapes.mjs';
import { AMOUNTS, EVERYDAY, LOCALES, call, list, literal } from './sources.mjs';

const read = (text, options) => call('parseQuantity', text, options);

const PREFIXES = list('p n µ u m c d da h k M G T Ki Mi Gi');
const PREFIX_NAMES = list('nano micro milli centi deci kilo mega giga');

/** Units that people do write, each a way of its own to join names. No change of policy may lose one. */
const IN_USE =
  list(`kW h | kW-h | kilowatt hours | watt-hour | A h | A hour | amp hours | mA h | N m | N-m | N.m | Nm | kN m |
  newton metres | ft lb | ft-lbs | ft·lbf | foot-pounds | in-lb | lb-ft | lb in-1 | lb ft-3 | oz-in | kg m-2 | kg m-3 | kg m/s2 |
  m s-1 | m s-2 | km h-1 | m.s-1 | mol L-1 | mmol l-1 | mg kg-1 | mg kg-1 d-1 | g cm-3 | W m-2 | W m-1 K-1 | W/m K | W/m²K |
  W/(m·K) | J/kg K | J/(kg·K) | J mol-1 K-1 | kJ/mol | kcal/mol | Pa s | Pa.s | mPa·s | V A | kV A | V/m | ohm m | Ω·cm |
  S/m | µS/cm | acre-feet | acre ft | light years | t km | tonne-km | mg/kg/day | mcg/kg/min | mL/min/1.73m2 | mL/kg/h |
  mg/dl | MG/DL | mmol/l | MMOL/L | mEq/L | IU/L | IU/mL | ng/ml | g/100g | g/100 ml | kcal/100g | L/100km | l/100 km |
  kWh/100km | miles per gallon | mpg | miles an hour | km/hr | KM/H | kph | ft/sec | feet per second | m/s/s |
  metres per second squared | lbs/sq in | pounds per square inch | lb/ft³ | lbs per cubic foot | cu ft | cu. in. | cc | sq. m |
  sqft | ft3/min | gal/min | gpm | cfm | m3/h | Nm³/h | Mbps | Mbit/s | MB/s | Gb/s | rpm | rev/min | bpm | deg/s | rad/s |
  °C/min | °C/W | K/W | mm Hg | cm H2O | inHg | kg/cm2 | N/mm² | g/m² | gsm | kg/ha | t/ha | mm/yr | mg/m3 | µg/m³ | cd/m² |
  lm/W | Wh/kg | BTU/hr | lb mol | lb mol-1 | lb t-1 | A day-1 | per cent | percent | per mil | per mille | wt% | fl. oz. |
  US fl oz | degrees Celsius | deg F | degrees C | nautical miles | troy oz | metric tons | short tons | mg/2 tsp | mg/5 mL |
  GB hours | GB-month | GB s | °C days | K day | mg h/L | ng h/mL | ng.h/mL | lm s | lx s | Gy cm2 | mGy cm | mGy.cm | Bq s | MBq h |
  ohm cm2 | T m | N s | kgf cm | kg m2 | ton-miles | mbar L/s | L atm | m2 K/W | kWh/m2/yr | µmol m-2 s-1 | L mol-1 cm-1 |
  cm2 V-1 s-1 | t ha-1 yr-1 | km s-1 Mpc-1 | mL kg-1 min-1 | mg/24 h | kWh/100 mi | lb/1000 sq ft | °C/100 m | ohm/1000 ft`);

/** Text that `as`, `assume`, `prefer` or `clock` settles, or that settles itself. */
const SETTLED = [
  ...list('72 F | 20 C | 72° | 20 degrees').map((text) => [text, { as: 'degC' }]),
  ...list('2 T | 2 t | 1 c | 8 oz | 1 pt | 5 ML | 1 cup (240 mL) | 1 cup/150 g').map((text) => [text, { as: 'mL' }]),
  ...list('1 cup (120 g) | 1 cup/150 g | 150 g/1 cup | 2 tbsp/30 g | 4 (8 oz)').map((text) => [text, { as: 'g' }]),
  ...list('4k7 | 4R7 | 1M | 10k | 470R | 2.2 K').map((text) => [text, { as: 'ohm' }]),
  ...list('100n | 4u7 | 22p | 10 UF | 10 mfd').map((text) => [text, { as: 'uF' }]),
  ...list('512M | 2G | 5 mb | 5 kb | 5 Mi | 100 KB').map((text) => [text, { as: 'MB' }]),
  ...list(`5m | 5' | 30" | 1h30 | 2min05 | 90 | 1:30`).map((text) => [text, { as: 's', assume: 'min' }]),
  ...list('5 K/uL | 5 G/L | 4.5 T/L | 4.5 x 10^9/L').map((text) => [text, { as: '1/L' }]),
  ...list('30 pounds per square inch | 2 kg/cm2 | 1013 mb | 32 PSI').map((text) => [text, { as: 'psi' }]),
  ...list('3 mg/30 g | 5 mg/kg | 1/2 % | 50').map((text) => [text, { as: 'ppm' }]),
  ...list('1 cup/150 g | 150 g/1 cup | 100g/3½oz | 200C/400F | 250 mg/5 mL | 5 ft 9 in (175 cm)').map((text) => [text]),
  ['5 ms-1', { as: 'm/s' }],
  ['5 J/kg K', { as: 'J/(kg*K)' }],
  ['46:15', { clock: 'm:ss' }],
  ['46:15', { clock: 'h:mm' }],
  ...list('gr:g gr:grain ton:t ML:mL MG:mg calories:kcal oz:floz t:tsp m:min MB:MiB kb:kB mw:mW').map((pair) => {
    const [word, preferred] = pair.split(':');
    return [`5 ${word}`, { prefer: [preferred] }];
  }),
];

const shaped = (name, shapes) =>
  Object.entries(shapes).map(([family, text]) => [
    family,
    function* (sources) {
      for (const shape of list(text)) yield* sources.times(60, () => call(name, fill(shape, sources)));
    },
  ]);

/** A quantity of any symbols, in a product or not, with any type of amount. */
function anyQuantity({ pick, below, symbols }) {
  const [a, b, c] = [pick(symbols), pick(symbols), pick(symbols)];
  const unit = pick([a, a, a, `${a}/${b}`, `${a}*${b}`, `${a}^2`, `1/${a}`, `${a}/(${b}*${c})`, `${a}/(100*${b})`]);
  const fraction = `${1 + below(300)}/${1 + below(130)}`;
  const fixed = `new FixedPointNumber(${literal(fraction)}, { decimals: ${below(5)}, rounding: 'halfEven' })`;
  const float = `new FloatNumber(${pick(list('0.1 1e21 -1.5e-7 NaN Infinity'))})`;
  return `quantity(${pick([literal(pick(AMOUNTS)), literal(fraction), fixed, float])}, ${literal(unit)})`;
}

export default {
  *spellings({ spellings }) {
    for (const word of spellings) {
      yield* [read(`5 ${word}`), read(`1${word}`)];
      if (/[a-z]{2}[a-rt-z]$/.test(word)) yield read(`2 ${word}s`);
    }
  },
  *'wrong case'({ spellings }) {
    const prefixed = PREFIXES.flatMap((prefix) => list('m g L s W Wh V A Hz Pa J N B gal').map((u) => prefix + u));
    for (const word of [...spellings, ...prefixed, ...IN_USE]) {
      const lower = word.toLowerCase();
      for (const text of [lower, word.toUpperCase(), lower[0].toUpperCase() + lower.slice(1)]) {
        if (text !== word) yield read(`5 ${text}`);
      }
    }
  },
  *prefixes({ symbols, spellings, pick, released }) {
    const taking = symbols.filter((symbol) => released(read(`5 k${symbol}`)) ?? released(read(`5 m${symbol}`)));
    for (const symbol of taking) for (const prefix of PREFIXES) yield read(`5 ${prefix}${symbol}`);
    for (const word of spellings) if (word.length > 3) yield read(`5 ${pick(PREFIX_NAMES)}${word}`);
  },
  'units in use': () => IN_USE.map((unit) => read(`250 ${unit}`)),
  ...Object.fromEntries([...shaped('parseQuantity', AMOUNT_SHAPES), ...shaped('parseMeasure', MEASURE_SHAPES)]),
  *'amounts as measures'(sources) {
    for (const shape of list('N W | N.5W | N V N U | N x M W | N W/W')) {
      yield* sources.times(60, () => call('parseMeasure', fill(shape, sources)));
    }
  },
  'settled by options': () => SETTLED.map(([text, options]) => read(text, options)),
  *'as and assume'({ spellings, released, pick }) {
    for (const word of spellings) {
      const as =
        released(`toBaseUnits(${read(`5 ${word}`)}).unit.symbol`) ?? released(`${read(`5 ${word}`)}.unit.symbol`);
      yield read(`5 ${word}`, { as });
    }
    for (const number of NUMBERS) {
      const units = pick(EVERYDAY);
      yield read(number, { as: pick(units), assume: pick(units) });
    }
  },
  *'own units'() {
    const units = `[defineUnit('cup', quantity(200, 'mL')), defineUnit('pallet', quantity(750, 'kg')), defineBaseUnit('seat')]`;
    for (const text of list(
      '2 cups | 1 cup | 3 pallets | 3 PALLET | 5 kg/seat | 5 kg per seat | 2 x 3 seats | 4 pallet km',
    )) {
      yield `parseQuantity(${literal(text)}, { units: ${units} }).toJSON()`;
    }
  },
  *'numbers by locale'() {
    for (const locale of LOCALES) for (const number of NUMBERS) yield read(`${number} kg`, { locale });
  },
  *'spellings by locale'() {
    const local = list('gr ton tons pint cup EL TL PS qm Pfund pond livre libra mil Std. Stk');
    for (const locale of LOCALES) for (const word of [...WRITTEN.flat(), ...local]) yield read(`5 ${word}`, { locale });
  },
  *'names of Intl'({ pick }) {
    for (const locale of LOCALES) {
      for (const unit of [...Intl.supportedValuesOf('unit'), 'kilometer-per-hour', 'gram-per-liter']) {
        for (const unitDisplay of ['long', pick(['short', 'narrow'])]) {
          const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
          yield read(format.format(pick([1, 2, 5, 1234.5])), { locale });
        }
      }
    }
  },
  *'formatted text'({ symbols, pick, released }) {
    for (const symbol of symbols) {
      for (const unitDisplay of list('short long narrow')) {
        const locale = pick([undefined, 'en', pick(LOCALES)]);
        const unit = pick([symbol, symbol, `${symbol}/${pick(pick(EVERYDAY))}`, `${symbol}*${pick(pick(EVERYDAY))}`]);
        const text = released(
          `formatQuantity(${call('quantity', pick(AMOUNTS), unit)}, ${literal({ locale, unitDisplay })})`,
        );
        if (text) yield read(text, locale && { locale });
      }
    }
  },
  *'text of toString'(sources) {
    for (const stored of sources.times(3000, () => sources.released(`String(${anyQuantity(sources)})`))) {
      if (stored) yield read(stored);
    }
  },
  // What a release stored must open as what it was, even where that release could not open it.
  *'stored text'(sources) {
    const each = sources.symbols.map((symbol) => call('quantity', '131/77', symbol));
    for (const made of [...each, ...sources.times(2000, () => anyQuantity(sources))]) {
      const stored = sources.released(`String(${made})`);
      const exact = `((q) => [q.amount.toRationalNumber?.() ?? q.amount, q.unit.symbol].map(String))`;
      if (!stored || made.includes('Float')) continue;
      yield { call: `${exact}(${read(stored, { stored: true })})`, expected: `${exact}(${made})` };
    }
  },
  *'stored JSON'(sources) {
    const each = sources.symbols.map((symbol) => call('quantity', '1/3', symbol));
    for (const made of [...each, ...sources.times(2000, () => anyQuantity(sources))]) {
      const stored = sources.released(`JSON.stringify(${made})`);
      if (stored) yield { call: `quantityFromJSON(${stored})`, expected: made };
    }
  },
};
