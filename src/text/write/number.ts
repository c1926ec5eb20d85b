// The digits of an amount: plain ones where there is no locale, and otherwise those of `Intl`.
import type { RationalNumber } from '../../core/number/rational.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { intlNumbers, lacking } from './digits.js';
import { plainNumbers } from './plain.js';
import { roundingOf } from './rounding.js';

/** Options for `Intl.NumberFormat`, not yet checked. */
export type IntlOptions = Readonly<Record<string, unknown>>;

/** An amount to write: exact, or NaN or an infinity. */
export type Written = RationalNumber | number;

/** The options that decide how an amount is rounded, as `Intl` resolves them. */
export interface Precision {
  readonly minimumFractionDigits?: number;
  readonly maximumFractionDigits?: number;
  readonly maximumSignificantDigits?: number;
  readonly roundingMode?: RoundingMode;
  readonly roundingIncrement?: number;
  readonly roundingPriority?: string;
  readonly notation?: string;
  readonly compactDisplay?: string;
  readonly locale?: string;
}

/** Writes amounts with one set of options, and never as -0. */
export interface NumberWriter {
  /** Whether it does without `Intl`. */
  readonly plain: boolean;
  readonly precision: Precision;
  text(amount: Written): string;
  parts(amount: Written): Intl.NumberFormatPart[];
}

/**
 * Before its edition of 2023, as in Hermes, `Intl` takes only doubles and ignores the newer options. So the amount is
 * rounded first, and what a double cannot show is refused.
 */
function forOlderIntl(numbers: NumberWriter, options: IntlOptions): NumberWriter {
  const ignored = ['roundingIncrement', 'roundingPriority', 'trailingZeroDisplay'].find((name) => options[name]);
  if (ignored) throw lacking(ignored);
  const precision = { ...numbers.precision, roundingMode: options.roundingMode as RoundingMode };
  const round = roundingOf(precision);
  const asDouble = (amount: Written): Written => {
    if (typeof amount === 'number') return amount;
    const rounded = round(amount);
    if (Number.isFinite(rounded.toNumber()) && rounded.equals(rounded.toNumber())) return rounded;
    throw lacking('exact decimals');
  };
  return { plain: false, precision, text: (x) => numbers.text(asDouble(x)), parts: (x) => numbers.parts(asDouble(x)) };
}

/** The writer for a language tag, or for none. */
export function numberWriter(tag: string | undefined, options: IntlOptions): NumberWriter {
  const numbers = (tag === undefined && plainNumbers(options)) || intlNumbers(tag ?? 'en', options);
  return numbers.plain || numbers.precision.roundingMode ? numbers : forOlderIntl(numbers, options);
}
