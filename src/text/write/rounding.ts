// The amount that a text shows, worked out before `Intl` sees it.
import { fromScaled, termsOf } from '../../core/number/canonical.js';
import type { RationalNumber } from '../../core/number/rational.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { formatterFor } from './digits.js';
import type { Precision } from './number.js';

/** From an amount to the one that is shown. */
export type Rounder = (amount: RationalNumber) => RationalNumber;

/** The nearest fraction over any of the denominators, the earlier one among equals. */
export function toFractions(denominators: readonly number[], mode: RoundingMode | undefined): Rounder {
  return (amount) => {
    const candidates = denominators.map((d) => amount.multiplyBy(d).round(0, mode).divideBy(d));
    return candidates.reduce((best, each) =>
      each.minus(amount).abs().lowerThan(best.minus(amount).abs()) ? each : best,
    );
  };
}

/** The power of ten of an amount's first digit. */
export function exponentOf(amount: RationalNumber): number {
  // A double settles it, unless the amount is out of its range or close to a power of ten.
  const rough = Math.log10(Math.abs(amount.toNumber()));
  if (Math.abs(rough) < 300 && Math.abs(rough - Math.round(rough)) > 1e-9) return Math.floor(rough);
  const [n, d] = termsOf(amount.abs());
  const exponent = String(n).length - String(d).length;
  return amount.abs().lowerThan(fromScaled(1n, exponent)) ? exponent - 1 : exponent;
}

/** The power of ten that a notation takes out of an amount. */
function scaleOf(amount: RationalNumber, { notation = 'standard', locale = 'en', compactDisplay }: Precision): number {
  if (notation === 'standard') return 0;
  const exponent = exponentOf(amount);
  if (notation !== 'compact') return notation === 'scientific' ? exponent : 3 * Math.floor(exponent / 3);
  if (exponent < 0) return 0;
  const parts = formatterFor(locale, {
    notation,
    compactDisplay,
    numberingSystem: 'latn',
    useGrouping: false,
  }).formatToParts(10n ** BigInt(exponent));
  return exponent + 1 - (parts.find(({ type }) => type === 'integer')?.value.length ?? 1);
}

/**
 * Rounds as a formatter does. ICU rounds to a `roundingIncrement` within 34 digits and fails beyond, so that option is
 * applied here and never passed on.
 */
export function roundingOf(precision: Precision): Rounder {
  const { maximumFractionDigits: places, maximumSignificantDigits: digits, notation } = precision;
  const { roundingMode, roundingIncrement = 1, roundingPriority } = precision;
  return (amount) => {
    if (amount.isZero()) return amount;
    const byPlaces = places === undefined ? undefined : places - scaleOf(amount, precision);
    const byDigits = digits === undefined ? undefined : digits - 1 - exponentOf(amount);
    const both = roundingPriority === 'lessPrecision' ? Math.min : Math.max;
    const last =
      byDigits === undefined
        ? byPlaces
        : byPlaces === undefined || (roundingPriority === 'auto' && notation !== 'compact')
          ? byDigits
          : both(byPlaces, byDigits);
    if (roundingIncrement === 1) return amount.round(last, roundingMode);
    return amount.divideBy(roundingIncrement).round(last, roundingMode).multiplyBy(roundingIncrement);
  };
}
