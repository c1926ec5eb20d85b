// An uncertain value as text: the uncertainty to two digits, and the value to the same place (JCGM 100:2008, 7.2.6).
import { log2 } from '../../core/number/bigint.js';
import type { RationalNumber } from '../../core/number/rational.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { afterAmount } from '../../core/unit/spec.js';

/** The most places that every engine's `Intl` takes, and the most significant digits. */
const INTL_PLACES = 20;
const INTL_DIGITS = 21;

/** The places at which an amount above zero has two digits once it is rounded. 0.0996 is 0.10, and no 0.100. */
function placesFor(amount: RationalNumber): number {
  let places = 3 - Math.floor((log2(amount.numerator) - log2(amount.denominator)) * Math.log10(2));
  while (amount.multiplyBy(`1e${places}`).round().greaterThan(99)) places -= 1;
  return places;
}

/** The value and the uncertainty as decimals with the same places. */
function digitsOf(value: QuantityValue, uncertainty: QuantityValue): string[] {
  const places = placesFor(uncertainty.toRationalNumber());
  return [value, uncertainty].map((each) => each.toRationalNumber().round(places).toFixed(Math.max(places, 0)));
}

/** The text of `toString`. With no uncertainty, the value keeps every digit. */
export function plainText(value: QuantityValue, uncertainty: QuantityValue): string {
  const { symbol } = value.unit;
  const digits = uncertainty.isZero() ? [toUnit('1').amount(value.amount), 0] : digitsOf(value, uncertainty);
  return digits.join(' ± ') + (symbol === '1' ? '' : ` ${afterAmount(symbol)}`);
}

/** The options with which `Intl` shows just the digits of a decimal. Places mean nothing once a power of ten is split off. */
function showing(decimal: string, { notation = 'standard' }: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  const places = decimal.split('.')[1]?.length ?? 0;
  if (places <= INTL_PLACES && notation === 'standard')
    return { minimumFractionDigits: places, maximumFractionDigits: places };
  const digits = Math.min(decimal.replace(/^[-0.]*|\./g, '').length || 1, INTL_DIGITS);
  return { minimumSignificantDigits: places ? digits : 1, maximumSignificantDigits: digits };
}

/** The text of `toLocaleString`: that of the value, with the uncertainty after its number, wherever the unit stands. */
export function localText(
  value: QuantityValue,
  uncertainty: QuantityValue,
  locales: unknown,
  options: Intl.NumberFormatOptions,
): string {
  const ownDigits = Object.entries(options).some(
    ([key, given]) => /(Fraction|Significant)Digits$/.test(key) && given !== undefined,
  );
  const asGiven = ownDigits || uncertainty.isZero();
  const [middle, spread] = asGiven ? [value.amount, uncertainty.amount] : digitsOf(value, uncertainty);
  const write = (amount: typeof middle, unit: unknown, more?: Intl.NumberFormatOptions): string =>
    (toUnit(unit).amount(amount) as { toLocaleString(...given: unknown[]): string }).toLocaleString(locales, {
      ...(typeof amount === 'string' && showing(amount, options)),
      ...options,
      ...more,
    });
  const [number, whole] = [write(middle, '1'), write(middle, value.unit)];
  const tail = ` ± ${write(spread, '1', { signDisplay: 'never' })}`;
  // Some languages have a word for one or two of a unit, with no number in it.
  return whole.includes(number) ? whole.replace(number, () => number + tail) : whole + tail;
}
