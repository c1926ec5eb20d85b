import type { Temperature } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { UnitLike } from '../../../types/values/unit-like.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { checkObject } from '../../core/options.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { UnitNames } from '../names.js';
import type { LocaleLike } from '../read/options.js';
import type { BestUnitOptions } from './best-unit.js';
import { writeText } from './quantity.js';
import type { CheckedUnits } from './split.js';

/** The options of `formatQuantity`. Those with no description are `Intl.NumberFormat`'s. */
export interface FormatOptions<L extends readonly UnitLike[] = readonly UnitLike[], D extends Dimension = Dimension> {
  /** Without one, the text is English with no grouping, on every machine. */
  readonly locale?: LocaleLike;
  /** The length of the unit's name. The default is `short`. */
  readonly unitDisplay?: 'short' | 'narrow' | 'long';
  /** Falling units to write the quantity in, such as `['ft', 'in']`. A single one converts. */
  readonly parts?: CheckedUnits<L, D>;
  /** Writes only so many of the `parts`, from the largest that is not zero. The last is rounded, by default to a whole. */
  readonly maxParts?: number;
  /** Leaves out every part of zero, and not only the leading ones: `1 hour` for `1 hour 0 minutes`. */
  readonly omitZeroParts?: boolean;
  /** Picks the unit as `bestUnit` does, but after rounding, so never `1024 KiB`. */
  readonly best?: boolean | BestUnitOptions<D>;
  /** A locale's names for the units that `Intl` lacks. */
  readonly names?: UnitNames;
  /** Writes the last part to the nearest fraction with this denominator, or with any of these, in lowest terms. */
  readonly fraction?: number | readonly number[];
  /** Pads the whole part with zeros, as in `Intl.NumberFormat`. */
  readonly minimumIntegerDigits?: number;
  /** The fewest decimal places to show. */
  readonly minimumFractionDigits?: number;
  /** The most decimal places to show. The default is 3, or three significant digits where that would show 0. */
  readonly maximumFractionDigits?: number;
  /** The fewest significant digits to show. */
  readonly minimumSignificantDigits?: number;
  /** The most significant digits to show. */
  readonly maximumSignificantDigits?: number;
  /** The default is `halfExpand`. */
  readonly roundingMode?: RoundingMode;
  /** Rounds to a multiple of this many of the last place, as in `Intl.NumberFormat`. */
  readonly roundingIncrement?: number;
  /** Which wins where both places and significant digits are given. */
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision';
  /** `stripIfInteger` drops the places of a whole number. */
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger';
  /** Plain digits, an exponent, or a word such as "thousand". */
  readonly notation?: 'standard' | 'scientific' | 'engineering' | 'compact';
  /** The length of the word in compact notation. */
  readonly compactDisplay?: 'short' | 'long';
  /** When to show the sign. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never';
  /** When to group digits. */
  readonly useGrouping?: boolean | 'always' | 'auto' | 'min2';
  /** The digits to write with, such as `'arab'`. */
  readonly numberingSystem?: string;
}

const NO_OPTIONS = {};

/**
 * Writes a quantity for people, with no double on the way. Like `Intl`, it shows at most 3 places unless told otherwise.
 * `parseQuantity` reads the text back, given the same locale.
 *
 * @example
 * formatQuantity(quantity(1234.5, 'kWh'), { locale: 'de' }); // '1.234,5 kWh'
 * formatQuantity(quantity(2171.7, 'mm'), { parts: ['ft', 'in'], fraction: 16 }); // '7 ft 1 1/2 in'
 */
export function formatQuantity<
  D extends Dimension = Temperature,
  const L extends readonly UnitLike[] = readonly UnitLike[],
>(value: Quantity<D> | Point | Quantity, options?: FormatOptions<L, [D][D extends unknown ? 0 : never]>): string;
export function formatQuantity(value: unknown, options: object = NO_OPTIONS, list?: unknown): string {
  // `map` passes an index and its list.
  return writeText(toQuantity(value), list ? NO_OPTIONS : checkObject('options', options));
}
