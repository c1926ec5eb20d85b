// Guards the figures that are the same on every machine. Run by .ci/run, on the built package.
import { bundle } from './bundle.mjs';
import { instantiations } from './instantiations.mjs';

/** The most that a bundle of some imports may weigh, in gzipped bytes. */
const BUNDLES = [
  ['convert', 'exact-units', 13_000],
  ['quantity', 'exact-units', 19_500],
  ['quantity, formatQuantity', 'exact-units', 45_000],
  // The aim is 66,000, which is not met: docs/performance.md has the cause. This keeps it from growing further.
  ['quantity, parseQuantity, formatQuantity', 'exact-units', 72_000],
  ['calc', 'exact-units/formula', 28_000],
];
const PLAIN_BYTES = 1000;
const INSTANTIATION_RATIO = 0.45;

/** Parts of the package: an export of each, its entry, and a text that minifying leaves in its code. */
const PARTS = {
  quantities: ['quantity', 'exact-units', 'take a remainder'],
  'number classes': ['RationalNumber', 'exact-units', 'toFixedPointNumber'],
  names: ['formatQuantity', 'exact-units', 'teaspoon'],
  grammar: ['parseQuantity', 'exact-units', 'expected a number, as in'],
  properties: ['describeUnit', 'exact-units', 'W/(m*K)'],
  jargon: ['clinical', 'exact-units/text', 'breath'],
  schemas: ['quantitySchema', 'exact-units', '~standard'],
  music: ['MusicalScale', 'exact-units', 'Semitone'],
  decimals: ['Decimal', 'exact-units/decimal', 'unnecessary'],
  money: ['money', 'exact-units/money', 'JPY'],
  UCUM: ['fromUcum', 'exact-units/ucum', 'lb_av'],
  kinds: ['defineKind', 'exact-units/kinds', 'keep a kind'],
  series: ['series', 'exact-units/series', 'skipNaN'],
  CLDR: ['fromCldr', 'exact-units/cldr', 'pound-force'],
};

/** The parts that each bundle must lack. */
const LACKS = {
  convert: ['quantities', 'number classes'],
  quantity: Object.keys(PARTS).slice(2),
  'quantity, formatQuantity': ['grammar', 'properties'],
  'quantity, parseQuantity, formatQuantity': ['jargon', 'properties'],
  calc: ['names', 'grammar', 'properties'],
};

function check(holds, claim) {
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${claim}`);
  if (!holds) process.exitCode = 1;
}

for (const [names, entry, most] of BUNDLES) {
  const { bytes, text } = bundle(names, entry);
  check(bytes <= most, `a bundle of ${names} has ${bytes} bytes, at most ${most}`);
  for (const part of LACKS[names]) {
    const [name, from, mark] = PARTS[part];
    check(bundle(name, from).text.includes(mark) && !text.includes(mark), `  it holds nothing of ${part}`);
  }
}

const { bytes } = bundle(
  'plain, amountOf, add, sub, scale, mul, div, sqrt, less, toSI, fromSI, plainArray, km, psi',
  'exact-units/plain',
);
check(bytes < PLAIN_BYTES, `a bundle of plain numbers has ${bytes} bytes, under ${PLAIN_BYTES}`);

const [ours, theirs] = instantiations(true);
check(ours / theirs <= INSTANTIATION_RATIO, `${ours} instantiations, at most ${INSTANTIATION_RATIO} of ${theirs}`);
