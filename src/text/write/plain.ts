// Digits with a point and no groups, as `Intl` writes them in English, for engines that lack it.
import { decimalText } from '../../core/number/decimal-text.js';
import { MODES } from '../../core/number/rounding.js';
import type { IntlOptions, NumberWriter, Precision, Written } from './number.js';
import { exponentOf, roundingOf } from './rounding.js';

/** The options that need no `Intl`. */
interface PlainOptions extends Precision {
  readonly minimumIntegerDigits?: number;
  readonly minimumSignificantDigits?: number;
  readonly trailingZeroDisplay?: string;
  readonly signDisplay?: string;
}

function isWithin(value: unknown, least: number, most: number): boolean {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

/** Whether an option has a value that is written here. `Intl` gets the rest, and refuses those that are wrong. */
function isPlain(name: string, value: unknown): boolean {
  if (name.endsWith('FractionDigits')) return isWithin(value, 0, 20);
  if (name.endsWith('Digits')) return isWithin(value, 1, 21);
  return !!CHOICES[name]?.includes(value);
}

const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  roundingMode: MODES,
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  notation: ['standard'],
  useGrouping: [false],
};

/** The options with the defaults of ECMA-402, "SetNumberFormatDigitOptions". `undefined` if they are not plain. */
function resolve(options: IntlOptions): PlainOptions | undefined {
  if (!Object.entries(options).every(([name, value]) => value === undefined || isPlain(name, value))) return undefined;
  const given = options as PlainOptions;
  const { minimumFractionDigits: fewestPlaces = 0, minimumSignificantDigits: fewestDigits = 1 } = given;
  const { maximumFractionDigits: places = Math.max(fewestPlaces, 3), maximumSignificantDigits: digits = 21 } = given;
  const both = (given.roundingPriority ?? 'auto') !== 'auto';
  // Engines differ on which minimum holds under a priority.
  if (fewestPlaces > places || fewestDigits > digits || (both && (fewestPlaces > 0 || fewestDigits > 1)))
    return undefined;
  const byDigits = (given.minimumSignificantDigits ?? given.maximumSignificantDigits) !== undefined;
  return {
    ...given,
    maximumFractionDigits: both || !byDigits ? places : undefined,
    minimumFractionDigits: byDigits ? undefined : fewestPlaces,
    maximumSignificantDigits: both || byDigits ? digits : undefined,
  };
}

/** The parts that a plain number may have. */
const TYPES = ['plusSign', 'minusSign', 'nan', 'infinity', 'integer', 'decimal', 'fraction'] as const;

function partsOf(text: string): Intl.NumberFormatPart[] {
  const values = (/^(\+?)(-?)(NaN)?(∞?)(\d*)(\.?)(\d*)$/.exec(text) as string[]).slice(1);
  return TYPES.map((type, index) => ({ type, value: values[index] })).filter(({ value }) => value);
}

/** The writer for some options, unless one of them needs `Intl`. */
export function plainNumbers(options: IntlOptions): NumberWriter | undefined {
  const precision = resolve(options);
  if (!precision) return undefined;
  const { minimumFractionDigits = 0, minimumSignificantDigits = 1, minimumIntegerDigits = 1, signDisplay } = precision;
  const round = roundingOf(precision);
  const signOf = (sign: number): string => {
    if (sign < 0) return signDisplay === 'never' ? '' : '-';
    return signDisplay === 'always' || (signDisplay === 'exceptZero' && sign > 0) ? '+' : '';
  };
  const text = (amount: Written): string => {
    if (typeof amount === 'number') return signOf(amount) + (Number.isNaN(amount) ? 'NaN' : '∞');
    const rounded = round(amount);
    const size = rounded.abs();
    const stripped = precision.trailingZeroDisplay === 'stripIfInteger' && size.equals(size.trunc());
    const places =
      minimumSignificantDigits > 1
        ? minimumSignificantDigits - 1 - (size.isZero() ? 0 : exponentOf(size))
        : minimumFractionDigits;
    const digits = decimalText(size, stripped ? 0 : places) as string;
    const padded =
      minimumIntegerDigits > 1 ? digits.replace(/\d+/, (whole) => whole.padStart(minimumIntegerDigits, '0')) : digits;
    return signOf(rounded.sign()) + padded;
  };
  return { plain: true, precision, text, parts: (amount) => partsOf(text(amount)) };
}
