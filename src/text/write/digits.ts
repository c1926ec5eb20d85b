// Exact amounts through `Intl.NumberFormat`, which takes a decimal string digit for digit (ECMA-402, 2023).
import { InvalidArgumentError, UnitsError } from '../../core/errors.js';
import { abs } from '../../core/number/bigint.js';
import { termsOf } from '../../core/number/canonical.js';
import { decimalText } from '../../core/number/decimal-text.js';
import { decimalScale } from '../../core/number/double.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import { remember } from '../../core/unit/cache.js';
import { joinParts } from '../intl-units.js';
import { needIntl } from '../locale.js';
import { clean } from '../read/characters.js';
import type { IntlOptions, NumberWriter, Written } from './number.js';

/** More than the 100 places and 21 significant digits that `Intl` can be asked for. */
const PLACES = 102;

const formats = new Map<string, Intl.NumberFormat>();

/** The error for what an engine's `Intl.NumberFormat` cannot do. */
export function lacking(feature: string): UnitsError {
  return new UnitsError(`This call needs ${feature} in Intl.NumberFormat, which this JavaScript engine lacks.`);
}

/** A formatter, which takes far longer to make than to use. */
export function formatterFor(tag: string, options: IntlOptions): Intl.NumberFormat {
  let key = tag;
  for (const name in options)
    if (options[name] !== undefined) key += `|${name}:${typeof options[name]}:${String(options[name])}`;
  const known = formats.get(key);
  if (known) return known;
  const NumberFormat = needIntl('NumberFormat');
  if (!NumberFormat.prototype.formatToParts) throw lacking('formatToParts');
  try {
    return remember(formats, key, new NumberFormat(tag, options), 200);
  } catch (error) {
    const reason = (error as Error).message.replace(/\.$/, '');
    throw new InvalidArgumentError('options', options, `options that Intl.NumberFormat takes (${reason})`);
  }
}

const writers = new WeakMap<Intl.NumberFormat, NumberWriter>();

/** Writes amounts through `Intl`. */
export function intlNumbers(tag: string, options: IntlOptions): NumberWriter {
  const format = formatterFor(tag, options);
  if (!writers.has(format)) {
    writers.set(format, {
      plain: false,
      precision: format.resolvedOptions(),
      text: (amount) => textOf(format, amount),
      parts: (amount) => partsOf(format, amount),
    });
  }
  return writers.get(format) as NumberWriter;
}

/** A decimal that rounds as `amount` does. One that never ends is cut, and a last 1 keeps it from looking like a tie. */
function decimalFor(amount: RationalNumber): string {
  const exact = decimalText(amount);
  if (exact) return exact;
  const [n, d] = termsOf(amount);
  const places = PLACES + Math.max(String(d).length - String(abs(n)).length, 0);
  const digits = String((abs(n) * 10n ** BigInt(places)) / d).padStart(places + 1, '0');
  return `${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}1`;
}

/** An amount as `Intl` takes it exactly. It reads a double as its shortest spelling, and does so quicker than text. */
function inputOf(amount: RationalNumber): number {
  const spelled = !amount.terms && decimalScale(amount.head) >= 0 && toRational(amount.head).tail === amount.tail;
  return spelled ? amount.head : (decimalFor(amount) as never);
}

/** The parts of an amount, never those of -0. */
function partsOf(format: Intl.NumberFormat, amount: Written): Intl.NumberFormatPart[] {
  if (typeof amount === 'number') return format.formatToParts(amount);
  const size = Math.abs(amount.toNumber());
  if (size === Infinity) return partsOfHuge(format, amount);
  if (size < 1e-300 && !amount.isZero() && showsLeadingDigits(format)) return partsOfTiny(format, amount);
  const parts = format.formatToParts(size === 0 ? amount.sign() * 1e-300 : inputOf(amount));
  return amount.isNegative() && joinParts(parts) === format.format(-0) ? format.formatToParts(0) : parts;
}

/** The text of `partsOf`. Parts take several times as long, and only an amount near 0 or past 10^308 needs them. */
function textOf(format: Intl.NumberFormat, amount: Written): string {
  const x = typeof amount === 'number' ? NaN : amount.toNumber();
  // An amount just above -1 has the double -1, and may still be cut to 0.
  const plain = (x > 1e-300 || x < -1) && Math.abs(x) < Infinity;
  if (!plain) return joinParts(partsOf(format, amount));
  return format.format(decimalScale(x) < 0 && roundsAlike(x, format) ? x : inputOf(amount as RationalNumber));
}

const bounds = new WeakMap<Intl.NumberFormat, number>();

/**
 * Whether an amount is written as its nearest double is, where that has more than 15 digits. This spares it a hundred digits
 * in bigint. Where at most 14 digits show, any tie or edge between the two would be that double's spelling, and a shorter one.
 */
function roundsAlike(x: number, format: Intl.NumberFormat): boolean {
  if (!bounds.has(format)) {
    const { maximumFractionDigits: places = 0, maximumSignificantDigits: digits = 0 } = format.resolvedOptions();
    bounds.set(format, places > 10 || digits > 14 ? 0 : 10 ** (14 - places));
  }
  return Math.abs(x) > 1e-7 && Math.abs(x) < (bounds.get(format) as number);
}

function showsLeadingDigits(format: Intl.NumberFormat): boolean {
  const { notation, maximumSignificantDigits } = format.resolvedOptions();
  return notation !== 'standard' || maximumSignificantDigits !== undefined;
}

/** `Intl` takes a string below the range of doubles for zero. So a larger amount is written, and then moved. */
function partsOfTiny(format: Intl.NumberFormat, amount: RationalNumber): Intl.NumberFormatPart[] {
  const [n, d] = termsOf(amount);
  // A multiple of three keeps engineering notation in step.
  const shift = 3 * Math.floor((String(d).length - String(abs(n)).length - 200) / 3);
  const { locale, numberingSystem } = format.resolvedOptions();
  const digits = formatterFor(locale, { numberingSystem, useGrouping: false });
  const parts = format.formatToParts(inputOf(amount.multiplyBy(10n ** BigInt(shift))));
  const exponent = parts.find(({ type }) => type === 'exponentInteger');
  const places = parts.find(({ type }) => type === 'fraction');
  const zero = digits.format(0);
  if (exponent)
    exponent.value = digits.format(
      Number(clean(exponent.value, digits.format(1234567890).replace(/(.*)(.)$/u, '$2$1'))) + shift,
    );
  else if (places && !new RegExp(`^(${zero})*$`, 'u').test(places.value))
    places.value = zero.repeat(shift) + places.value;
  return parts;
}

/** `Intl` takes a string beyond the range of doubles for infinity, but writes any bigint in full. */
function partsOfHuge(format: Intl.NumberFormat, amount: RationalNumber): Intl.NumberFormatPart[] {
  const { maximumFractionDigits, roundingMode } = format.resolvedOptions();
  if (showsLeadingDigits(format)) {
    // An odd last digit keeps a value with a fraction from looking like a tie.
    const whole = abs(amount.trunc().numerator) | BigInt(amount.denominator > 1n);
    return format.formatToParts(amount.isNegative() ? -whole : whole);
  }
  const rounded = amount.round(maximumFractionDigits, roundingMode);
  const isPlaces = ({ type }: Intl.NumberFormatPart): boolean => type === 'decimal' || type === 'fraction';
  const parts = format.formatToParts(rounded.trunc().numerator).filter((part) => !isPlaces(part));
  const places = partsOf(format, rounded.mod(1).abs().plus(5)).filter(isPlaces);
  parts.splice(parts.map(({ type }) => type).lastIndexOf('integer') + 1, 0, ...places);
  return parts;
}
