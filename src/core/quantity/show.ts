// A quantity for a person to read, where the whole writer would be too much. Neither form promises to read back.
import { InvalidArgumentError, UnitsError } from '../errors.js';
import { hasIntl, needIntl } from '../intl.js';
import { decimalText } from '../number/decimal-text.js';
import { approximate } from '../number/irrational.js';
import type { Amount } from '../number/protocol.js';
import { checkObject } from '../options.js';
import { displaySymbol, intlUnitOf } from '../unit/display.js';
import { afterAmount } from '../unit/spec.js';
import type { QuantityValue } from './quantity.js';

type Options = Intl.NumberFormatOptions;

/** The console shows a fraction of up to so many characters, such as `125/12`. */
const LONGEST_FRACTION = 6;

/** More places than `Intl` can show after the first digit, so that it rounds as from the exact value. */
const PLACES = 110;

/** What the console shows: `toString`, but a long fraction in six digits, or whole if it has more. */
export function consoleText(quantity: QuantityValue): string {
  const text = quantity.toString();
  const [amount] = text.split(' ');
  const x = quantity.amount.toNumber();
  if (!amount.includes('/') || amount.replace('-', '').length <= LONGEST_FRACTION || !x || !isFinite(x)) return text;
  return `≈ ${Math.abs(x) < 1e5 ? Number(x.toPrecision(Math.abs(x) < 1 ? 5 : 6)) : Math.round(x)}${text.slice(amount.length)}`;
}

/** The digits where no option sets them: a fixed-point amount's own, and two of one that would show as zero. */
function digitsFor(amount: Amount, options: Options): Options {
  if (
    Object.entries(options).some(
      ([name, value]) => value !== undefined && /(Fraction|Significant)Digits|Increment/.test(name),
    )
  )
    return {};
  if (options.notation && options.notation !== 'standard') return {};
  if (amount['~kind'] !== 'fixed')
    return amount.sign() && Math.abs(amount.toNumber()) < 0.001 ? { maximumSignificantDigits: 2 } : {};
  const places = Math.min(amount.decimals, 20);
  return { minimumFractionDigits: places, maximumFractionDigits: places };
}

/** `Intl` takes decimal text, and so never sees a double in place of an exact amount. */
function numberFor(amount: Amount): number {
  if (amount['~kind'] === 'float') return amount.value;
  const exact = amount.toRationalNumber();
  const zeros = Math.max(Math.ceil(-Math.log10(Math.abs(exact.toNumber()))), 0);
  return (decimalText(exact) ?? decimalText(approximate([[exact]], PLACES + zeros))) as never;
}

function writeFor(quantity: QuantityValue, locales: unknown, given: Options): string {
  const { amount, unit } = quantity;
  const { style = 'unit' } = given;
  const id = intlUnitOf(unit.spec);
  if ((style !== 'unit' && style !== 'decimal') || (given.unit ?? id) !== id)
    throw new InvalidArgumentError('style or unit', given.unit ?? style, 'none: use to() or formatMoney');
  const options = { ...given, ...digitsFor(amount, given), style: id ? style : 'decimal', unit: id };
  // In a list of our own, since `Intl` would walk anything that has a length.
  const format = new (needIntl('NumberFormat'))([locales ?? []].flat() as string[], options);
  let text = format.format(numberFor(amount));
  if (!given.signDisplay && text === format.format(-0)) text = format.format(0);
  return id || style === 'decimal' || unit.symbol === '1' ? text : `${text} ${afterAmount(displaySymbol(unit.spec))}`;
}

/** What `toLocaleString` gives. */
export function localeText(quantity: QuantityValue, locales: unknown, options: Options = {}): string {
  const given: Record<string, unknown> = {};
  for (const name in checkObject('options', options)) given[name] = options[name as keyof Options];
  if (!hasIntl('NumberFormat') && locales === undefined && Object.keys(given).length === 0) return quantity.toString();
  // Beyond the range of doubles, `Intl` would write an infinity or a zero.
  const { amount } = quantity;
  const x = amount.toNumber();
  if (amount['~kind'] !== 'float' && amount.sign() && !(x && isFinite(x))) return quantity.toString();
  try {
    return writeFor(quantity, locales, given);
  } catch (error) {
    if (error instanceof UnitsError) throw error;
    throw new InvalidArgumentError('locale or options', locales, `what Intl.NumberFormat takes (${error})`);
  }
}
