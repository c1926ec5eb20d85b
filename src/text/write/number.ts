// The digits of an amount: plain ones where there is no locale, and otherwise those of `Intl`.
import type { RationalNumber } from '../../core/number/rational.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { intlNumbers } from './digits.js';
import { plainNumbers } from './plain.js';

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

/** The writer for a language tag, or for none. */
export function numberWriter(tag: string | undefined, options: IntlOptions): NumberWriter {
  return (tag === undefined && plainNumbers(options)) || intlNumbers(tag ?? 'en', options);
}
