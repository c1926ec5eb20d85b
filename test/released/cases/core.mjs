// Units, arithmetic, the further numbers, and how every function takes its arguments.
import { AMOUNTS, EVERYDAY, call, list, literal } from './sources.mjs';

const MODES = list('halfExpand halfEven floor ceil trunc');

function someNumber({ pick }) {
  const amount = literal(pick(AMOUNTS));
  const fixed = `new FixedPointNumber(${amount}, { decimals: ${pick([0, 2, 4])}, rounding: "${pick(MODES)}" })`;
  const float = `new FloatNumber(${pick(list('0.1 6.4 -2.5 1e21 0'))})`;
  return pick([`new RationalNumber(${amount})`, `new RationalNumber(${amount})`, fixed, float]);
}

const measured = (sources, units) => `quantity(${someNumber(sources)}, "${sources.pick(units)}")`;

/** Keys of an application's own settings, some of which look like options of ours. */
const FOREIGN =
  list(`mode: "dark" | mode: "production" | width: 100 | display: "flex" | ports: 80 | kind: "mass" | local: true |
  preferredLanguage: "en" | theme: "light" | id: 7 | name: "parcel" | type: "number" | label: "Weight" | debug: false | size: "large" |
  format: "json" | precision: "high" | language: 5 | scale: "linear" | round: "final" | digits: "many" | limit: "none" | systems: 2`);

/** A call of each function that takes options, with `_` where more of them go. */
const WITH_OPTIONS = list(`parseQuantity("2 kg", { as: "g", _ }) | tryParseQuantity("2 kg", { _ }).value |
  formatQuantity(quantity(1, "kg"), { locale: "en", _ }) | bestUnit(quantity(1000, "g"), { _ }) |
  quantityFromJSON({ amount: "1", unit: "kg" }, { _ }) | quantityFromJSON({ amount: "1", unit: "kg", _ }) |
  quantitySchema("kg", { _ }).parse("5 g") | new FixedPointNumber(1, { decimals: 2, _ }) |
  quantity(1, "kg").toFixed(1, { unit: "g", _ }) | fraction.toRepeatingDecimal("1/3", { _ }) | integer.parseBase("11", 2, { _ }) |
  formatMoney(money(1, "EUR"), { _ }) | parseMoney("5 EUR", { _ }) | roundMoney(money("1.234", "EUR"), { step: "0.05", _ }) |
  allocate(money(1, "EUR"), [1, 2], { _ }) | toFhirQuantity(quantity(1, "kg"), { _ }) |
  formatPreferred(quantity(5, "km"), { locale: "en-GB", _ }) | preferredUnit(quantity(5, "km"), { locale: "en-GB", _ }) |
  defineUnit("pallet", quantity(750, "kg"), { _ }) | defineBaseUnit("seat", { _ })`);

/** First arguments of many types. Each function is tried on all, and refuses most. */
const ITEMS =
  list(`[1, 2] | ["1/2", "3"] | [12n, 7n] | ["5 kg", "2 m"] | ["kg", "m"] | ["EUR", "USD"] | ["5 EUR", "6 EUR"] |
  [quantity(1500, "g"), quantity(2, "kg")] | [quantity(30, "deg"), quantity(90, "s")] | [money(1, "EUR"), money(2, "EUR")] |
  [[quantity(1, "m")], [quantity(2, "m")]] | [{ amount: "1", unit: "kg" }, { amount: "2", unit: "m" }] | [{ hours: 1 }, { days: 1 }]`);

export default {
  *units({ symbols, released }) {
    for (const symbol of symbols) {
      const one = call('quantity', 1, symbol);
      const first = released(call('listUnits', symbol))[0];
      yield* [`${one}.to("${first}")`, `${one}.unit.dimension`, `toBaseUnits(${one})`];
    }
  },
  *'lenient constructor'({ spellings }) {
    for (const word of spellings) yield `((q) => [q, q.unit.dimension])(new Quantity(1, ${literal(word)}))`;
  },
  // The catalogue may grow, so a list is held to its released members and their order.
  *listUnits({ symbols, released }) {
    for (const made of ['listUnits()', ...symbols.map((symbol) => call('listUnits', symbol))]) {
      yield `${made}.filter((symbol) => ${literal(released(made))}.includes(symbol))`;
    }
  },
  *bestUnit({ symbols, pick }) {
    for (const symbol of [...symbols, ...EVERYDAY.flat()]) {
      for (const amount of list('0 0.004 48 1500 3e9')) {
        const made = call('quantity', amount, symbol);
        yield* [`bestUnit(${made})`, `bestUnit(${made}, { system: "${pick(list('metric us imperial binary'))}" })`];
      }
    }
  },
  conversions: (sources) =>
    sources.times(1500, () => {
      const units = sources.pick(EVERYDAY);
      const [made, to] = [measured(sources, units), sources.pick(units)];
      const plain = call('convert', sources.pick([1.1, 98.6, -40, 1e-7, 123456.789]), sources.pick(units), to);
      return sources.pick([`${made}.to("${to}")`, `${made}.toNumber("${to}")`, `${made}.toJSON()`, plain]);
    }),
  'sums and comparisons': (sources) =>
    sources.times(1500, () => {
      const units = sources.pick(EVERYDAY);
      const method = sources.pick(list('plus minus mod comparedTo equals greaterThan'));
      return `${measured(sources, units)}.${method}(${measured(sources, units)})`;
    }),
  products: (sources) =>
    sources.times(1500, () => {
      const { pick } = sources;
      const other = pick([someNumber(sources), measured(sources, pick(EVERYDAY)), measured(sources, pick(EVERYDAY))]);
      return `${measured(sources, pick(EVERYDAY))}.${pick(list('multiplyBy divideBy'))}(${other})`;
    }),
  simplify: ({ times, someQuantity }) => times(500, () => `simplify(${someQuantity()}.multiplyBy(${someQuantity()}))`),
  'powers and rounding': (sources) =>
    sources.times(1200, () => {
      const steps = list('pow(2) pow(-3) pow(0) pow("1/2") pow(0.5) sqrt() cbrt() reciprocal() abs() negate() floor()');
      const step = sources.pick([...steps, `round(1, "${sources.pick(MODES)}")`, 'toFixed(2)']);
      return `${measured(sources, sources.pick(EVERYDAY))}.${step}`;
    }),
  aggregates: (sources) =>
    sources.times(800, () => {
      const units = sources.pick(EVERYDAY);
      const items = [...sources.times(3, () => measured(sources, units))].join(', ');
      const name = sources.pick(list('sum mean min max'));
      return sources.pick([`${name}([${items}])`, `${name}([${items}])`, `hypot(${items})`, `clamp(${items})`]);
    }),
  statistics: ({ times, pick, someQuantity }) =>
    times(200, () => {
      const units = pick(EVERYDAY);
      const items = `[${[...times(4, () => someQuantity(units))]}]`;
      return pick([`median(${items})`, `percentile(${items}, 90)`, `standardDeviation(${items})`]);
    }),
  numbers: (sources) =>
    sources.times(1500, () => {
      const { pick } = sources;
      const [a, b] = [literal(pick(AMOUNTS)), literal(pick(AMOUNTS))];
      return pick([
        `${someNumber(sources)}.${pick(list('plus minus multiplyBy divideBy comparedTo'))}(${someNumber(sources)})`,
        `fraction.${pick(list('toMixed toRepeatingDecimal continuedFraction fractionalPart parseFraction'))}(${a})`,
        `fraction.${pick(list('gcd lcm floorMod'))}(${a}, ${b})`,
        `integer.${pick(list('gcd divmod toBase modInv'))}(${a}, ${b})`,
        `new Decimal(${a}).${pick(list('plus minus multiplyBy divideBy'))}(${b})`,
      ]);
    }),
  *constants({ released }) {
    for (const name of released('Object.keys(constants)')) yield `constants.${name}`;
  },
  *'foreign keys'() {
    for (const made of WITH_OPTIONS) for (const key of FOREIGN) yield made.replace('_', key);
  },
  *callbacks({ functions }) {
    yield '["kg", "m"].map(listUnits).map((symbols) => symbols[0])';
    const bound = ['new RationalNumber(1)', 'new Decimal(6)', 'quantity(6, "kg")', 'unit("kg")'].flatMap((owner) =>
      list('plus multiplyBy divideBy equals comparedTo to amount').map(
        (name) => `((x) => x.${name}.bind(x))(${owner})`,
      ),
    );
    for (const name of [...functions.filter((name) => name !== 'listUnits'), ...bound]) {
      for (const items of ITEMS) yield* [`${items}.map(${name})`, `Array.from(${items}, ${name})`];
    }
  },
};
