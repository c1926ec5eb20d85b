// All that writing a unit with some options needs, made once. Making it takes a hundred times as long as using it.
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { UnitDisplay } from '../intl-units.js';
import { including, NO_UNITS } from '../words/own.js';
import { vocabularyOf, type Vocabulary } from '../words/vocabulary.js';
import type { Form } from './clear.js';
import type { LineWriter } from './line.js';
import { numberWriter, type IntlOptions } from './number.js';
import { resolveOptions, type OwnOptions } from './options.js';
import { toPartUnits } from './parts.js';
import { roundingOf, toFractions, type Rounder } from './rounding.js';

/** One way to name the units of a plan. */
export interface Attempt {
  readonly display: UnitDisplay | undefined;
  readonly options: IntlOptions;
  /** Whether its notation adds an exponent or a word to the digits. */
  readonly scaled: boolean;
  /** By the place of the unit among the parts, and how it stands there. */
  readonly writers: LineWriter[];
}

/** Whether some forms in a row are clear, by the first of those forms. */
export interface Verdicts {
  readonly next: Map<Form, Verdicts>;
  clear?: boolean;
}

/** The options, resolved for one unit. */
export interface Plan extends OwnOptions {
  readonly vocabulary: Vocabulary;
  readonly units: readonly UnitValue[];
  readonly round: Rounder;
  /** Whether amounts are rounded before `Intl` sees them, as parts, fractions and increments are. */
  readonly rounded: boolean;
  /** What to try, in order, until the names are clear. */
  readonly attempts: readonly Attempt[];
  readonly verdicts: Verdicts;
}

/** `undefined` stands for symbols. */
const DISPLAYS: Readonly<Record<UnitDisplay, readonly (UnitDisplay | undefined)[]>> = {
  narrow: ['narrow', 'short', undefined],
  short: ['short', 'long', undefined],
  long: ['long', 'short', undefined],
};

function makePlan(value: QuantityValue, given: IntlOptions): Plan {
  const units = given.parts === undefined ? [value.unit] : toPartUnits('parts', given.parts, value);
  const whole = units.length === 1 && given.fraction === undefined;
  const [own, options] = resolveOptions(given, whole && units[0].key === value.unit.key ? placesOf(value) : undefined);
  const tag = own.locale?.tag;
  // Parts use only some of the options, and a bad one among the rest must not pass.
  const { precision } = numberWriter(tag, options);
  const { minimumFractionDigits, maximumFractionDigits, roundingIncrement = 1, roundingMode } = precision;
  const stepped = roundingIncrement > 1;
  const exact = stepped
    ? { ...options, minimumFractionDigits, maximumFractionDigits, roundingIncrement: undefined }
    : options;
  const notations: IntlOptions[] = !whole
    ? [{ ...exact, notation: undefined }]
    : options.notation === 'compact'
      ? [exact, { ...exact, notation: 'standard' }]
      : [exact];
  return {
    ...own,
    vocabulary: vocabularyOf(units.reduce(including, NO_UNITS), own.locale),
    units,
    round: own.denominators
      ? toFractions(own.denominators, roundingMode)
      : roundingOf(whole ? precision : numberWriter(tag, { ...options, notation: 'standard' }).precision),
    rounded: !whole || stepped,
    attempts: notations.flatMap((each) =>
      DISPLAYS[own.display].map((display) => ({
        display,
        options: each,
        scaled: (each.notation ?? 'standard') !== 'standard',
        writers: [],
      })),
    ),
    verdicts: { next: new Map() },
  };
}

function placesOf({ amount }: QuantityValue): number | undefined {
  return amount['~kind'] === 'fixed' ? amount.decimals : undefined;
}

/** A plan, with a copy of the options that it was made from. */
interface Known {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  readonly places: number | undefined;
  readonly plan: Plan;
}

const MAX_PLANS = 1000;

/** For each unit and locale, so many plans are searched in turn. */
const MAX_ALIKE = 12;

const plans = new Map<UnitValue, Map<unknown, Known[]>>();
let planCount = 0;

/** Whether an option is as it was. A list is compared by its items, since its caller may have changed it. */
function isSame(copy: unknown, value: unknown): boolean {
  if (!Array.isArray(copy)) return copy === value;
  return Array.isArray(value) && value.length === copy.length && copy.every((item, index) => item === value[index]);
}

/** No plan depends on `best`, which only chooses the unit to plan for. */
function isFor({ names, values }: Known, given: IntlOptions): boolean {
  let index = 0;
  for (const name in given) {
    if (name !== names[index] || (name !== 'best' && !isSame(values[index], given[name]))) return false;
    index += 1;
  }
  return index === names.length;
}

/** The plan for writing `value` with some options, which are in a plain object. */
export function planFor(value: QuantityValue, given: IntlOptions): Plan {
  const places = placesOf(value);
  const locale = typeof given.locale === 'string' ? given.locale : '';
  const alike = plans.get(value.unit)?.get(locale) ?? [];
  for (const known of alike) if (known.places === places && isFor(known, given)) return known.plan;
  const options = { ...given };
  const plan = makePlan(value, options);
  if ((planCount += 1) % MAX_PLANS === 0) plans.clear();
  const values = Object.values(options).map((each) => (Array.isArray(each) ? [...each] : each));
  const known = { names: Object.keys(options), values, places, plan };
  plans.set(
    value.unit,
    (plans.get(value.unit) ?? new Map<unknown, Known[]>()).set(locale, [known, ...alike].slice(0, MAX_ALIKE)),
  );
  return plan;
}
