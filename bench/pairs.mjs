// Rows that time every pair of everyday units briefly, and then the slowest pair in full.
import { convert as peerConvert } from 'convert';
import { convert, converter, quantity } from 'exact-units';

const EVERYDAY = [
  'm km cm mm in ft yd mi nmi',
  'kg g mg t lb oz st',
  'L mL m^3 gal qt floz cup gal_imp ft^3',
  'm^2 ha acre ft^2 mi^2',
  's min h d yr',
  'm/s km/h mph kn',
  'Pa kPa bar atm psi mmHg inHg Torr',
  'J kWh kcal Btu lbf*ft',
  'W kW hp hp_metric Btu/h',
  'N lbf kgf',
  'degC degF K',
  'deg rad rev',
  'B MB GiB Mbit',
].map((group) => group.split(' '));

export const PAIRS = EVERYDAY.flatMap((units) => units.flatMap((a) => units.filter((b) => b !== a).map((b) => [a, b])));

/** The pairs with their least time of up to 20 rounds, the slowest first. Fewer rounds let noise pick the pair. */
function rank(run) {
  const once = (pair) => {
    const start = performance.now();
    run(...pair);
    return performance.now() - start;
  };
  const [rounds, end] = [[], performance.now() + 4000];
  while (rounds.length < 20 && performance.now() < end) rounds.push(PAIRS.map(once));
  return PAIRS.map((pair, index) => [Math.min(...rounds.map((round) => round[index])), pair]).sort(
    (a, b) => b[0] - a[0],
  );
}

/**
 * `place` is 0 for the slowest pair and 0.5 for the middle one. convert lacks some of these units, and takes as long
 * for each pair that it has, so it converts psi to kPa. `expected` is what our own `convert` gives.
 */
const pairRow = (makeRun) => (inputs, place) => () => {
  const xs = inputs();
  const [from, to] = rank(makeRun(xs.slice(0, 2000)))[Math.floor(place * PAIRS.length)][1];
  const run = makeRun(xs);
  const peer = (a, b) => {
    let total = 0;
    for (let i = 0; i < xs.length; i += 1) total += peerConvert(xs[i], a).to(b);
    return total;
  };
  peer('ft', 'm');
  return {
    ours: () => run(from, to),
    convert: () => peer('psi', 'kPa'),
    expected: xs.reduce((total, x) => total + convert(x, from, to), 0),
    note: `${from} to ${to}`,
  };
};

export const quantityPairs = pairRow((xs) => (from, to) => {
  let total = 0;
  for (let i = 0; i < xs.length; i += 1) total += quantity(xs[i], from).to(to).toNumber();
  return total;
});

export const arrayPairs = pairRow((xs) => {
  const [input, output] = [Float64Array.from(xs), new Float64Array(xs.length)];
  return (from, to) => {
    converter(from, to).array(input, output);
    let total = 0;
    for (let i = 0; i < output.length; i += 1) total += output[i];
    return total;
  };
});
