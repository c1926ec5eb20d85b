// A whole quantity as text, under the first names that are clear. The tests hold that the reader reads it back.
import { nonFinitePart } from '../../core/number/order.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { remember } from '../../core/unit/cache.js';
import type { BestUnitOptions } from './best-unit.js';
import { areClear, isClearNotation } from './clear.js';
import { lineWriter, type Line, type LineWriter } from './line.js';
import type { IntlOptions, Written } from './number.js';
import { toBest, toPlainOptions } from './options.js';
import { preciseAmount, roundedAmounts } from './parts.js';
import { planFor, type Attempt, type Plan } from './plan.js';
import { toShownUnit } from './shown-unit.js';

/** An amount, and the place of its unit among those of the plan. */
interface Shown {
  readonly amount: Written;
  readonly place: number;
}

/** What is shown of a quantity: its amounts, and the plan that has their units. */
export interface Layout {
  readonly shown: readonly Shown[];
  readonly plan: Plan;
}

/** The amounts to show. Leading zeros are left out, so that the sign always has an amount to stand on. */
function listShown(value: QuantityValue, { units, round, rounded, omitZeroParts }: Plan): Shown[] {
  if (nonFinitePart(value.amount) !== 0) return [{ amount: value.toNumber(units[0]), place: 0 }];
  if (!rounded) return [{ amount: preciseAmount(value, units[0]), place: 0 }];
  const amounts = roundedAmounts(value, units, round).map((amount, place) => ({ amount, place }));
  const lead = amounts.findIndex(({ amount }) => !amount.isZero());
  return lead < 0 ? amounts.slice(-1) : amounts.slice(lead).filter(({ amount }) => !omitZeroParts || !amount.isZero());
}

/** The value in the unit that suits it once it is rounded: 1023.999 KiB is 1 MiB. */
function inBestUnit(value: QuantityValue, best: BestUnitOptions, given: IntlOptions): QuantityValue {
  const fitted = toShownUnit(value, best);
  if (nonFinitePart(value.amount) !== 0) return fitted;
  const rounded = planFor(bareQuantity(fitted), given).round(fitted.amount.toRationalNumber());
  const { unit } = toShownUnit(fitted.unit.amount(rounded), best);
  return rounded.isZero() || unit === fitted.unit || unit.amount(1).lowerThan(fitted.unit.amount(1))
    ? fitted
    : value.to(unit);
}

/** Whether an amount that is not zero would be shown as 0, though no option asks for so few digits. */
function isLost(value: QuantityValue, shown: readonly Shown[], plan: Plan): boolean {
  const { amount } = shown[0];
  if (shown.length > 1 || typeof amount === 'number' || (plan.setsDigits && !plan.denominators) || value.isZero())
    return false;
  if (plan.rounded) return amount.isZero() && !plan.units[0].spec.scale;
  return Math.abs(amount.toNumber()) < 1 && !amount.isZero() && plan.round(amount).isZero();
}

/** The options that show an amount which would otherwise be lost. */
const THREE_DIGITS = {
  maximumSignificantDigits: 3,
  minimumSignificantDigits: undefined,
  roundingIncrement: undefined,
  roundingPriority: undefined,
  fraction: undefined,
};

function layOut(value: QuantityValue, options: IntlOptions): Layout {
  const plan = planFor(value, options);
  const shown = listShown(value, plan);
  const { units, maxParts = units.length } = plan;
  // The last part that is kept takes the rounding, so the smaller units are dropped before it is done again.
  const end = shown[0].place + maxParts;
  if (end < units.length) return layOut(value, { ...options, parts: units.slice(0, end) });
  if (isLost(value, shown, plan)) return layOut(value, { ...options, ...THREE_DIGITS, parts: units.slice(-1) });
  return { shown, plan };
}

/** What `formatQuantity` shows of a quantity. */
export function layoutOf(quantity: QuantityValue, given: object): Layout {
  const options = toPlainOptions(given);
  const best = toBest(options);
  return layOut(bareQuantity(best ? inBestUnit(quantity, best, options) : quantity), options);
}

/** A finite quantity with just the digits that its text shows, in the last unit of that text. */
export function roundAsShown(quantity: QuantityValue, options: object): QuantityValue {
  const { shown, plan } = layoutOf(quantity, options);
  const parts = (shown as { amount: RationalNumber; place: number }[]).map(({ amount, place }) =>
    plan.units[place].amount(plan.rounded ? amount : plan.round(amount)),
  );
  return parts.reduceRight((total, part) => total.plus(part));
}

function writerFor(plan: Plan, attempt: Attempt, place: number, first: boolean, several: boolean): LineWriter {
  const slot = 3 * place + (several ? 1 + Number(first) : 0);
  if (attempt.writers[slot]) return attempt.writers[slot];
  const { locale, vocabulary, units, denominators } = plan;
  const { numberingSystem, useGrouping, signDisplay } = attempt.options;
  const digits = place === units.length - 1 && !denominators ? attempt.options : { numberingSystem, useGrouping };
  return (attempt.writers[slot] = lineWriter(units[place], {
    tag: locale?.tag,
    vocabulary,
    display: attempt.display,
    options: { ...digits, signDisplay: first ? signDisplay : 'never' },
    fraction: !!denominators,
    several,
  }));
}

/** Whether the names of some lines are clear. The vocabulary is asked once about each row of forms. */
function haveClearNames(lines: readonly Line[], { shown, plan }: Layout): boolean {
  let { verdicts } = plan;
  for (const { form } of lines)
    verdicts = verdicts.next.get(form) ?? remember(verdicts.next, form, { next: new Map() }, 50);
  return (verdicts.clear ??= areClear(
    lines.map(({ form }) => form),
    shown.map(({ place }) => plan.units[place]),
    plan.vocabulary,
  ));
}

/** A line for each amount, in the first way to name the units that is clear. Where none is, the first way stands. */
export function linesOf(layout: Layout): Line[] {
  const { shown, plan } = layout;
  let first: Line[] | undefined;
  for (const attempt of plan.attempts) {
    const lines = shown.map(({ amount, place }, index) =>
      writerFor(plan, attempt, place, index === 0, shown.length > 1)(amount),
    );
    if (typeof shown[0].amount === 'number') return lines;
    const clearNumber =
      !attempt.scaled || isClearNotation(lines[0].text, lines[0].form, plan.units[0], plan.vocabulary);
    if (clearNumber && haveClearNames(lines, layout)) return lines;
    first ??= lines;
  }
  return first as Line[];
}

/** The text of `formatQuantity`. */
export function writeText(quantity: QuantityValue, options: object): string {
  const lines = linesOf(layoutOf(quantity, options));
  return lines.length === 1 ? lines[0].text : lines.map(({ text }) => text).join(' ');
}
