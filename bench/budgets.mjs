// Guards the figures that are the same on every machine. Run by .ci/run, on the built package.
import { bundle } from './bundle.mjs';
import { instantiations } from './instantiations.mjs';

const BUNDLE_BYTES = 19_500;
const PLAIN_BYTES = 1000;
const INSTANTIATION_RATIO = 0.45;

/** For each part that a bundle of `quantity` must lack, an export of it and a text that minifying leaves in its code. */
const LEFT_OUT = [
  ['parseQuantity', 'exact-units', 'teaspoon'],
  ['formatQuantity', 'exact-units', 'Intl.NumberFormat'],
  ['quantitySchema', 'exact-units', '~standard'],
  ['MusicalScale', 'exact-units', 'Semitone'],
  ['Decimal', 'exact-units/decimal', 'unnecessary'],
  ['money', 'exact-units/money', 'JPY'],
  ['fromUcum', 'exact-units/ucum', 'lb_av'],
  ['defineKind', 'exact-units/kinds', 'keep a kind'],
  ['series', 'exact-units/series', 'skipNaN'],
  ['fromCldr', 'exact-units/cldr', 'kilogram'],
];

function check(holds, claim) {
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${claim}`);
  if (!holds) process.exitCode = 1;
}

const core = bundle('quantity');
check(core.bytes <= BUNDLE_BYTES, `a bundle of quantity has ${core.bytes} bytes, at most ${BUNDLE_BYTES}`);
for (const [name, entry, mark] of LEFT_OUT) {
  check(bundle(name, entry).text.includes(mark) && !core.text.includes(mark), `it holds nothing of ${name}`);
}

const { bytes } = bundle(
  'plain, amountOf, add, sub, scale, mul, div, sqrt, less, toSI, fromSI, plainArray, km, psi',
  'exact-units/plain',
);
check(bytes < PLAIN_BYTES, `a bundle of plain numbers has ${bytes} bytes, under ${PLAIN_BYTES}`);

const [ours, theirs] = instantiations(true);
check(ours / theirs <= INSTANTIATION_RATIO, `${ours} instantiations, at most ${INSTANTIATION_RATIO} of ${theirs}`);
