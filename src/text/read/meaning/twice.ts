// One amount given twice: whether the measures agree, and which of them is meant.
import type { UnitsError } from '../../../core/errors.js';
import type { QuantityValue } from '../../../core/quantity/quantity.js';
import { basesOf } from '../../../core/unit/atom.js';
import { formulaOf } from '../../../core/unit/dimension.js';
import { raise } from '../../../core/unit/powers.js';
import type { UnitSpec } from '../../../core/unit/spec.js';
import { ASKED, USUAL, type Reading } from '../../words/reading.js';
import { malformed } from '../characters.js';
import type { Label, Stated, Sum } from '../grammar/syntax.js';
import { fits, type Reader } from './choose.js';
import { isMeasured } from './forgiveness.js';
import { isCustomary } from './slash.js';
import { valueOf } from './sum.js';

/** One reading of a sum. `last` is the size of its last written place, in the unit of `value`. */
interface Candidate {
  readonly value: QuantityValue;
  readonly reading: Reading;
  readonly last: number;
}

/** How two measures stand to each other. `kitchen` is a volume of food beside its mass. */
type Relation = 'agree' | 'disagree' | 'kitchen' | 'apart';

/** Two measures, each narrowed to the readings under which they stand so. */
interface Related {
  readonly relation: Relation;
  readonly sums: readonly [Sum, Sum];
}

/** The readings of a sum. One that must be asked for counts only as another size of what it usually measures. */
function candidatesOf({ parts, choices, negative }: Sum, all: boolean): Candidate[] {
  const ways = choices ?? (parts[0].label as Label).readings.map((reading) => [reading]);
  const usual = ways.filter(([{ rank }]) => rank < ASKED).map(([{ unit }]) => unit.dimension);
  return ways
    .filter(([{ unit }]) => all || usual.includes(unit.dimension))
    .map((chosen) => {
      const { unit } = chosen[0];
      const amounts = chosen.map((reading, index) => reading.unit.amount(parts[index].figure.value));
      const { amount } = amounts.reduce((total, next) => total.plus(next));
      const last =
        parts[parts.length - 1].figure.last * unit.linkFrom(amounts[amounts.length - 1].unit).factor.toNumber();
      return { value: unit.amount(negative ? amount.negate() : amount), reading: chosen[0], last };
    });
}

/** Whether the units of two measures differ by a power of ten. */
function isDecimalStep(a: Candidate, b: Candidate): boolean {
  return /^10*$|^1\/10*$/.test(`${b.value.unit.linkFrom(a.value.unit).factor}`);
}

/** Whether two measures are as close as recipes and labels round them. Across a slash, a rate must be ruled out too. */
function agree(a: Candidate, b: Candidate, slash: boolean, leeway = 0.15): boolean {
  if (!b.value.unit.isEquivalentTo(a.value.unit)) return false;
  const [x, y] = [a.value.toNumber(b.value.unit), b.value.toNumber()];
  const gap = Math.abs(x - y);
  const { factor, offset } = b.value.unit.linkFrom(a.value.unit);
  if (offset) {
    // Ovens go in steps of 25 °F.
    const [first, second] = [a, b].map(({ value }) => value.toNumber('degC'));
    return Math.abs(first - second) <= Math.max(1.5, Math.abs(first) / 20);
  }
  const rounded = gap <= Math.max(b.last, a.last * factor.toNumber()) * 0.500001;
  // Nobody rounds between grams and kilograms as freely as between grams and ounces: 900 mg/1 g is a share.
  if (isDecimalStep(a, b)) return slash ? gap === 0 && !factor.equals(1) : rounded;
  const share = gap / Math.max(Math.abs(x), Math.abs(y));
  return gap === 0 || share <= leeway || (gap <= b.last * 0.500001 && (share <= 0.3 || (y === 0 && !slash)));
}

/** A sum with only some of its readings, of which the readiest becomes usual. */
function narrow(sum: Sum, kept: readonly Candidate[]): Sum {
  const readings = [...new Set(kept.map(({ reading }) => reading))];
  if (sum.choices) return { ...sum, choices: sum.choices.filter(([first]) => readings.includes(first)) };
  const best = Math.min(...readings.map(({ rank }) => rank));
  const [part] = sum.parts;
  const promoted = readings.map((reading) => (reading.rank === best ? { ...reading, rank: USUAL } : reading));
  return { ...sum, parts: [{ ...part, label: { ...(part.label as Label), readings: promoted } }] };
}

function isSpoon({ value }: Candidate): boolean {
  return /^(cup|tbsp|tsp|dessertspoon)(_\w+)?$/.test(value.unit.symbol);
}

/**
 * Whether a volume and a mass may be one amount of a food. Cups and spoons hold anything from herbs, at a thirtieth of
 * the density of water, to salt. Beside ounces the food is a liquid or a powder. Milligrams are a dose.
 */
function isFood(volume: Candidate, mass: Candidate): boolean {
  if (volume.value.unit.dimension !== 'length^3' || mass.value.unit.dimension !== 'mass') return false;
  const ounces = [volume, mass].some(({ value }) => /^(oz|floz(_imp)?)$/.test(value.unit.symbol));
  const density = mass.value.toNumber('g') / volume.value.toNumber('mL');
  const lightest = isSpoon(volume) ? 0.03 : ounces ? 0.3 : Infinity;
  return (
    mass.reading.rank === USUAL && mass.value.unit.amount(1).toNumber('g') >= 1 && density >= lightest && density <= 2.5
  );
}

/** Whether parentheses give the mass of a cup or a spoon, whatever it holds. */
function isWeighed(volume: Candidate, { reading }: Candidate): boolean {
  return isSpoon(volume) && reading.rank === USUAL && reading.unit.dimension === 'mass';
}

function relate({ settings }: Reader, first: Sum, second: Sum, slash: boolean, all = false): Related {
  const [left, right] = [candidatesOf(first, all), candidatesOf(second, all)];
  const pairs = left.flatMap((a) => right.map((b) => [a, b] as const));
  const standing = (relation: Relation, found: typeof pairs): Related => {
    return {
      relation,
      sums: [
        narrow(
          first,
          found.map(([a]) => a),
        ),
        narrow(
          second,
          found.map(([, b]) => b),
        ),
      ],
    };
  };
  const agreeing = pairs.filter(([a, b]) => agree(a, b, slash, settings.vocabulary.jargon?.leeway));
  if (agreeing.length > 0) return standing('agree', agreeing);
  // The C of `180C/200F` is no coulomb.
  const counts = ({ reading, value }: Candidate): boolean =>
    reading.rank === USUAL || value.unit.dimension === 'temperature';
  const clash = pairs.some(([a, b]) => a.value.unit.dimension === b.value.unit.dimension && counts(a) && counts(b));
  const isOneAmount = slash ? isFood : isWeighed;
  const kitchen = pairs.filter(([a, b]) => isOneAmount(a, b) || isOneAmount(b, a));
  return clash || kitchen.length === 0
    ? { relation: clash ? 'disagree' : 'apart', sums: [first, second] }
    : standing('kitchen', kitchen);
}

/** How much of a substance there is can be told in any of these. */
const PORTIONS = /^(mass|length(\^[23])?|amount|length\*mass\/time\^2|1|each|IU|Eq)$/;

/** Whether two dimensions may tell one amount, as `1 cup (120 g)` and `30 mpg (7.8 L/100 km)` do, and `5 kg (3 s)` does not. */
function mayRestate(first: Sum, second: Sum): boolean {
  const [left, right] = [first, second].map((sum) => candidatesOf(sum, true).map(({ value }) => value.unit.spec));
  const portion = ({ dimension, bases }: UnitSpec): boolean =>
    PORTIONS.test(dimension) || bases.some(([base]) => base.origin);
  const inverse = (a: UnitSpec, b: UnitSpec): boolean => formulaOf(raise(a.bases, -1)) === b.dimension;
  // Concentrations and doses differ only in what is counted.
  const divisorOf = ({ terms }: UnitSpec): string => formulaOf(basesOf(terms.filter(([, n]) => n < 0)));
  const rates = (a: UnitSpec, b: UnitSpec): boolean => divisorOf(a) !== '1' && divisorOf(a) === divisorOf(b);
  return left.some((a) =>
    right.some((b) => a.dimension === b.dimension || (portion(a) && portion(b)) || inverse(a, b) || rates(a, b)),
  );
}

function disagreement({ source }: Reader, { start }: Sum): UnitsError {
  return malformed(
    source,
    start,
    'this measure differs from the one before it, so it does not repeat it: for a rate, write "per"',
  );
}

/** Whether two measures of one dimension are a share: `5 mg/100 g`. `50g/1oz` is one amount, converted badly. */
function isShare(first: Sum, second: Sum): boolean {
  const { figure, label } = second.parts[0];
  if (!/^10*$/.test(`${figure.value}`) || label?.readings.some(({ unit }) => unit.spec.scale)) return false;
  const [[a], [b]] = [candidatesOf(first, false), candidatesOf(second, false)];
  const converted =
    a && b && a.value.unit.isEquivalentTo(b.value.unit) && isCustomary(a.value.unit) !== isCustomary(b.value.unit);
  if (!converted || a.value.unit.dimension === 'time') return true;
  const ratio = a.value.toNumber(b.value.unit) / b.value.toNumber();
  return ratio < 1 / 3 || ratio > 3;
}

/** A slash between two measures is forgiven as a rate that people measure. `9V/2A` and `230V/50Hz` are two ratings, and `5 bar/20 °C` has a condition. */
function checkRate({ source }: Reader, rate: Sum, divisor: Sum): void {
  const [{ unit }, { unit: per }] = [rate, divisor].map(({ parts }) => (parts[0].label as Label).readings[0]);
  const rating = /current/.test(per.dimension) || ['Hz', 'W', 'rpm'].some((symbol) => per.isEquivalentTo(symbol));
  const condition = per.spec.scale && !/^10*$/.test(`${divisor.parts[0].figure.value}`);
  if (rating || condition || !(rate.parts[0].label as Label).readings.some((reading) => isMeasured(reading.unit)))
    throw malformed(source, divisor.start, `these seem to be two measures: for a rate in ${unit}, write "per"`);
}

/** What measures with slashes between them are: the same amount, a rate, or two values. */
function acrossSlash(reader: Reader, { sums, rate }: Stated): { sums: Sum[]; pair?: true } {
  const measureFits = sums.some((sum) => fits(reader, sum));
  if (rate && !measureFits && fits(reader, rate)) return { sums: [rate] };
  const onlyMeasure = measureFits && !(rate && fits(reader, rate));
  const related = relate(reader, sums[0], sums[1], true, onlyMeasure);
  if (related.relation === 'agree' || related.relation === 'kitchen')
    return { sums: [...related.sums, ...sums.slice(2)] };
  if (rate && related.relation === 'apart' && !reader.settings.as) checkRate(reader, rate, sums[1]);
  if (rate && (related.relation === 'apart' || (!onlyMeasure && isShare(sums[0], sums[1])))) return { sums: [rate] };
  if (related.relation === 'disagree' && sums.length === 2) return { sums: [...sums], pair: true };
  throw disagreement(reader, sums[1]);
}

/** The value if it fits `as`, or else the only one of its conditions that does. */
function picked(reader: Reader, value: Sum, conditions: readonly Sum[]): Sum {
  const [first = value, second] = fits(reader, value) ? [] : conditions.filter((sum) => fits(reader, sum));
  if (second) throw malformed(reader.source, second.start, 'two of the conditions fit as');
  return first;
}

/** The one sum that is meant, or the two of a pair: the first measure that fits `as`, or else the first. */
export function meant(reader: Reader, stated: Stated): Sum[] {
  if (stated.conditions) return [picked(reader, stated.sums[0], stated.conditions)];
  if (stated.sums.length === 1 && stated.asides.length === 0) return [stated.sums[0]];
  const { sums, pair } = stated.sums.length > 1 ? acrossSlash(reader, stated) : { sums: [...stated.sums], pair: false };
  if (pair && stated.asides.length > 0) throw disagreement(reader, sums[1]);
  if (pair) return sums;
  const slashed = sums.length;
  sums.push(...stated.asides);
  for (let later = Math.min(slashed, 2); later < sums.length; later += 1) {
    for (let earlier = 0; earlier < later; earlier += 1) {
      const related = relate(reader, sums[earlier], sums[later], false);
      const unrelated = related.relation === 'apart' && earlier === 0 && !mayRestate(sums[0], sums[later]);
      if (related.relation === 'disagree' || unrelated) throw disagreement(reader, sums[later]);
      [sums[earlier], sums[later]] = related.sums;
    }
  }
  // In `2 (500 mL) cups` too, the first that fits is the first that is complete.
  const inOrder = stated.asides[0]?.start < (sums[0].parts[0].label?.start ?? 0) ? [...sums.slice(1), sums[0]] : sums;
  return [inOrder.find((sum) => fits(reader, sum)) ?? sums[0]];
}

/** The value of what must be one amount. */
export function oneValue(reader: Reader, stated: Stated): QuantityValue {
  const [sum, other] = meant(reader, stated);
  if (other) throw disagreement(reader, other);
  return valueOf(reader, sum);
}
