// Settles which reading was meant, or says why that cannot be done.
import { NonEquivalentUnitsComparisonError, UnknownUnitError } from '../../../core/errors.js';
import { internUnit, toUnit } from '../../../core/quantity/resolve.js';
import { notEquivalent, UnitValue } from '../../../core/quantity/unit.js';
import { basesOf } from '../../../core/unit/atom.js';
import { formulaOf } from '../../../core/unit/dimension.js';
import { isCatalogued } from '../../../core/unit/lookup.js';
import { specOfTerms } from '../../../core/unit/spec.js';
import { KINDRED, distinct, FALLBACK, lowest, USUAL, type Reading } from '../../words/reading.js';
import { ambiguous, positionOf, type Source } from '../characters.js';
import type { Label, Sum } from '../grammar/syntax.js';
import type { Settings } from '../settings.js';
import { isMeasured } from './forgiveness.js';

/** The unit, where the readings leave nothing to weigh. */
export function plainChoice(readings: readonly Reading[], { as, prefer }: Settings): UnitValue | undefined {
  const { unit, rank } = readings[0];
  if (rank !== USUAL || (as && as.dimension !== unit.dimension)) return undefined;
  for (let index = 1; index < readings.length; index += 1) {
    if (readings[index].rank === USUAL || prefer.length > 0 || (as && readings[index].rank === KINDRED))
      return undefined;
  }
  return unit;
}

/** Those of the readings that hold the most units of `prefer`. None if no reading holds any. */
export function preferred(readings: readonly Reading[], prefer: readonly UnitValue[]): Reading[] {
  if (prefer.length === 0) return [];
  const isListed = (unit: UnitValue): boolean => prefer.some(({ key }) => key === unit.key);
  const count = ({ unit, words = [] }: Reading): number => (isListed(unit) ? Infinity : words.filter(isListed).length);
  const best = lowest(readings, (reading) => -count(reading));
  // A word that every reading shares settles nothing.
  return best.length === readings.length && best.length > 1 ? [] : best.filter((reading) => count(reading) > 0);
}

/** What the meaning of a phrase depends on. */
export interface Reader {
  readonly source: Source;
  readonly settings: Settings;
}

/** The masses that trades write for their weight. */
const WEIGHTS: Readonly<Record<string, string>> = { lb: 'lbf', oz: 'ozf', kg: 'kgf', g: 'gf', t: 'tf' };

/** A mass beside a length, as the force that it stands for in `lb·ft` or `kg/cm²`. A mass alone stays a mistake. */
function asForce(reading: Reading): Reading[] {
  const { terms } = reading.unit.spec;
  const mass = terms.find(([atom, n]) => n === 1 && Object.hasOwn(WEIGHTS, atom.symbol) && isCatalogued(atom));
  const rest = mass && formulaOf(basesOf(terms.filter((term) => term !== mass)));
  if (!mass || !/^(length|1\/length(\^2)?)$/.test(rest as string)) return [];
  const weighed = terms.flatMap((term) => (term === mass ? toUnit(WEIGHTS[mass[0].symbol]).spec.terms : [term]));
  return [{ ...reading, unit: internUnit(specOfTerms(weighed)) }];
}

/** The bytes, and the units of type. */
const KIN = /B$|^(px|point|pica|twip)$/;

/** The readings that `as` allows. */
export function fittingReadings(readings: readonly Reading[], { as }: Settings): readonly Reading[] {
  if (!as) return readings;
  const fits = ({ unit }: Reading): boolean => unit.dimension === as.dimension;
  const fitting = readings.some(fits) ? readings.filter(fits) : readings.flatMap(asForce).filter(fits);
  if (!fitting.some(({ rank }) => rank === KINDRED) || !as.spec.terms.some(([{ symbol }]) => KIN.test(symbol)))
    return fitting;
  return fitting.map((reading) => (reading.rank === KINDRED ? { ...reading, rank: USUAL } : reading));
}

/** Whether `as` is given, and allows a reading of a sum. */
export function fits({ settings }: Reader, { parts, choices }: Sum): boolean {
  const readings = choices?.map(([first]) => first) ?? parts[0].label?.readings ?? [];
  return !!settings.as && fittingReadings(readings, settings).some(({ rank }) => rank <= FALLBACK);
}

/** The unit that a label stands for. */
export function choose({ source, settings }: Reader, { start, end, readings, touching }: Label): UnitValue {
  const plain = plainChoice(readings, settings);
  if (plain) return plain;
  const { as, prefer } = settings;
  const label = source.text.slice(start, end);
  const fitting = fittingReadings(readings, settings);
  const asked = preferred(fitting, prefer);
  const allowed = ({ unit, rank }: Reading): boolean =>
    rank <= (as ? FALLBACK : USUAL) || (!!as && touching && label === 'm' && unit.symbol === 'min');
  const left = distinct(lowest(asked.length > 0 ? asked : fitting.filter(allowed), ({ rank }) => rank));
  // Text that spells out `as` itself means it.
  const named = left.filter(({ unit }) => unit.key === as?.key && unit.symbol === label);
  if (left.length === 1 || named.length === 1) return (named[0] ?? left[0]).unit;
  if (left.length > 1)
    throw ambiguous(
      source,
      start,
      left.map(({ unit }) => unit.symbol),
      adviceFor(left, settings),
    );
  if (!as) {
    // To suggest cup^3 for "cups cubed" would lead to the very misreading that is refused.
    const suggestions = isMeasured(readings[0].unit) ? readings.map(({ unit }) => unit.symbol) : [];
    const advice =
      suggestions.length > 0 ? '' : ' Nothing is usually measured so. If it is meant, write a unit string or pass as.';
    throw new UnknownUnitError(source.input, label, positionOf(source, start), suggestions, advice);
  }
  const other = fitting.find(({ rank }) => rank > FALLBACK)?.unit.symbol;
  if (!other) throw notEquivalent(readings[0].unit, as);
  throw new NonEquivalentUnitsComparisonError(
    readings[0].unit,
    as,
    ` If ${label} means ${other}, pass prefer: ['${other}'].`,
  );
}

/** How to settle a tie. The units that it names settle every doubtful word, in favour of the first reading. */
export function adviceFor(readings: readonly Reading[], { prefer, own }: Settings): string {
  if (readings.some(({ unbracketed }) => unbracketed)) return 'Add parentheses.';
  const [first, ...others] = readings.map(({ unit, words = [unit] }) => words);
  const doubtful = first.filter((word, index) => others.some((words) => words[index] !== word));
  const isPreferred = (word: UnitValue): boolean => prefer.some(({ key }) => key === word.key);
  if (doubtful.every(isPreferred)) return 'Keep only one of them in prefer.';
  // In prefer, a string names a unit of the catalogue.
  if (doubtful.some(({ symbol }) => own.bySymbol.has(symbol))) return 'Pass the Unit that you mean in prefer.';
  const list = [...new Set(doubtful.map(({ symbol }) => `'${symbol}'`))].join(', ');
  const byDimension = new Set(readings.map(({ unit }) => unit.dimension)).size === readings.length;
  const how = prefer.length > 0 ? `by adding ${list} to prefer` : `with prefer: [${list}]`;
  return `Settle it ${byDimension ? 'with the option as, or ' : ''}${how}.`;
}
