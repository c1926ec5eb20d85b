// The search for a preferred unit: UTS #35, part 6, "Unit Preferences Data".
import { SI } from '../../catalogue/si.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import { bareQuantity, bareUnit } from '../../core/quantity/kinds.js';
import { everydayUnits, propertyOfKind, type Property } from '../../core/quantity/properties.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { formulaOf } from '../../core/unit/dimension.js';
import { checkLength } from '../../core/unit/expression.js';
import { baseTerms, type UnitSpec } from '../../core/unit/spec.js';
import { sameSize } from '../../text/words/reading.js';
import { propertyApart } from './apart.js';
import { entryOf, unitOfTerms } from '../codes/atoms.js';
import { readLocale, type UnitLocale } from './locale.js';
import { parseCldr } from './parse.js';
import { BY_DIMENSION, CONSUMPTION, SYSTEMS, USAGE_ALIASES, YEARS, type Usages } from './preference-table.js';

/** The units to show a quantity in, largest first, and the step that CLDR rounds it to, if any. */
export interface Choice {
  readonly parts: readonly UnitValue[];
  readonly step?: number;
}

/** The values of `-u-mu`, which are cut to eight letters. */
const TEMPERATURES = { celsius: 'degC', fahrenhe: 'degF', kelvin: 'K' };

/** A unit at least this long, in seconds, is a month or a year of some kind. */
const SHORTEST_MONTH = 28 * 86400;

/** A usage, then those that contain it: `person-height`, `person`, `default`. */
function usagesFrom(usage: unknown): string[] {
  if (typeof usage !== 'string' || !/^[a-z\d]+(?:-[a-z\d]+)*$/.test(checkLength(usage))) {
    throw new InvalidArgumentError('usage', usage, "a CLDR usage such as 'road' or 'person-height'");
  }
  const containing = usage.split('-').map((_, index, words) => words.slice(0, words.length - index).join('-'));
  return [...containing.map((name) => entryOf(USAGE_ALIASES, name) ?? name), 'default'];
}

function namesUsage(category: Usages | undefined, usages: readonly string[]): boolean {
  return usages.some((name) => name !== 'default' && category && entryOf(category, name));
}

/** Whether CLDR has preferences for a usage, or for one that contains it. */
export function isUsage(usage: unknown): boolean {
  const categories = [...Object.values(BY_DIMENSION), CONSUMPTION, YEARS];
  return categories.some((category) => namesUsage(category, usagesFrom(usage)));
}

/** Where two categories have one dimension, the usage decides, and failing that the way the unit is written. */
function categoryOf({ dimension, terms, factor }: UnitSpec, usages: readonly string[]): Usages | undefined {
  const plain = entryOf(BY_DIMENSION, dimension);
  const pick = (special: Usages, looksSpecial: boolean): Usages | undefined =>
    namesUsage(special, usages) || (looksSpecial && !namesUsage(plain, usages)) ? special : plain;
  if (dimension === 'time') return pick(YEARS, factor.greaterOrEqualThan(SHORTEST_MONTH));
  if (dimension !== 'length^2' && dimension !== '1/length^2') return plain;
  const isFuel = terms.some(([{ symbol, bases }]) => formulaOf(bases) === 'length^3' || /^mpg(?:_imp)?$/.test(symbol));
  return pick(CONSUMPTION, isFuel);
}

function choicesFor(byRegion: Usages[string], { region, system }: UnitLocale): string {
  const inRegion = (code: string): string =>
    byRegion[Object.keys(byRegion).find((regions) => regions.split(' ').includes(code)) ?? '001'];
  const [fallback, foreign] = entryOf(SYSTEMS, system) ?? [];
  const choices = inRegion(region);
  return fallback && foreign?.some((pattern) => new RegExp(pattern).test(choices)) ? inRegion(fallback) : choices;
}

/** A choice, and the magnitude from which it holds. */
type Rung = Choice & { readonly least?: QuantityValue };

function rungsOf(choices: string): Rung[] {
  return choices.split(', ').map((choice) => {
    const [id, least = 1, step] = choice.split(' ');
    const parts = parseCldr(id);
    return { parts, step: step ? Number(step) : undefined, least: parts[0].amount(least) };
  });
}

/** The everyday units of a kind, which CLDR does not know, in the system of the locale. */
function rungsOfKind(unit: UnitValue, property: Property, { region, system }: UnitLocale): Rung[] {
  const units = everydayUnits(property, (entryOf(SYSTEMS, system)?.[0] ?? region) === 'US' ? 'us' : 'metric');
  // People scale a symbol by its prefixes, but keep to the compound that they chose.
  if (unit.spec.terms.length > 1 && units.some((each) => sameSize(each, unit))) return [{ parts: [unit] }];
  return units.map((each) => ({ parts: [each], least: each.amount(1) })).reverse();
}

/** The SI unit, for a quantity that has no preferences. One with a base that the SI lacks keeps its unit. */
function coherentUnit(unit: UnitValue): UnitValue {
  const { spec } = unit;
  if ((spec.factor.equals(1) && !spec.pi) || spec.bases.some(([base]) => base.origin)) return unit;
  // Only a unit with one symbol gets a special name: mGy is in grays, but kJ/kg is not.
  const named = spec.terms.length === 1 && spec.terms[0][1] === 1 && entryOf<object>(SI, spec.dimension);
  if (named) return toUnit(Object.keys(named)[0]);
  return unitOfTerms(baseTerms(spec.bases), false);
}

/** The choices for quantities in a unit, the largest first. */
function listRungs(given: UnitValue, settings: UnitLocale, usages: readonly string[]): Rung[] {
  const unit = bareUnit(given);
  if (unit.dimension === 'mass/length^3' && usages.includes('blood-glucose')) {
    // The usage says what the mass is of, and so how many moles it is.
    const [glucose] = parseCldr('ofglucose');
    return listRungs(unit.multiplyBy(glucose), settings, usages).map(({ parts, least }) => ({
      parts: parts.map((part) => part.divideBy(glucose)),
      least: least?.unit.divideBy(glucose).amount(least.amount),
    }));
  }
  const category = categoryOf(unit.spec, usages);
  if (!category) return [{ parts: [coherentUnit(unit)] }];
  // CLDR goes by dimension, and would show a torque in kWh. A usage that it has for the dimension still decides.
  const decides = category === CONSUMPTION || unit.dimension === 'temperature' || namesUsage(category, usages);
  const apart = (propertyOfKind(given) || !decides) && propertyApart(given);
  if (apart) return apart.kind ? rungsOfKind(unit, apart, settings) : [{ parts: [unit] }];
  const byRegion = category[usages.find((name) => entryOf(category, name)) as string];
  const rungs = rungsOf(choicesFor(byRegion, settings));
  if (unit.dimension !== 'temperature') return rungs;
  const scale = toUnit(entryOf(TEMPERATURES, settings.temperature) ?? rungs[0].parts[0]);
  return [{ parts: [unit.spec.difference ? stepOf(scale) : scale] }];
}

const known = new Map<UnitValue, Map<string, readonly Rung[]>>();

/** CLDR's choice for a quantity: the first that its magnitude reaches, or else the last. NaN and the infinities reach any. */
export function choose(quantity: QuantityValue, locale: unknown, usage: unknown = 'default'): Choice {
  const { unit } = quantity;
  const list = (): Rung[] => listRungs(unit, readLocale(locale), usagesFrom(usage));
  const byOptions = known.get(unit) ?? remember(known, unit, new Map(), 200);
  const key =
    typeof usage === 'string' &&
    (locale === undefined || (typeof locale === 'string' && locale)) &&
    `${locale ?? ''}\n${usage}`;
  const rungs: readonly Rung[] = key ? (byOptions.get(key) ?? remember(byOptions, key, list(), 100)) : list();
  if (rungs.length === 1 || nonFinitePart(quantity.amount) !== 0) return rungs[0];
  const size = bareQuantity(quantity).abs();
  return rungs.find(({ least }) => size.greaterOrEqualThan(least)) ?? rungs[rungs.length - 1];
}
