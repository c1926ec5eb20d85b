import {
  InvalidArgumentError,
  Quantity,
  quantityFromJSON,
  RationalNumber,
  SchemaError,
  type AnyKind,
  type ParseOptions,
  type RoundingMode,
  type QuantitySchema,
  type SchemaMessages,
} from '../../index.js';
import { hasIntl, toLocale } from '../../text/locale.js';
import { exampleAmount } from '../../text/schema/issues.js';
import { quantityShape } from '../../text/schema/json-schema.js';
import { isTyped, makeSchema } from '../../text/schema/standard.js';
import { checkOptions } from '../arguments.js';
import { currencies, currencyDecimals, toCurrency } from './currency.js';
import { formatMoney } from './format.js';
import { parseMoney } from './parse.js';
import type { Currency, CurrencyOf, Money, MoneyIn } from './types.js';

/** The options of `moneySchema`. */
export interface MoneySchemaOptions<C extends string = string> {
  /** Settles separators and symbols, and writes the amounts in messages. */
  readonly locale?: ParseOptions['locale'];
  /** The least amount allowed. */
  readonly min?: Money<C>;
  /** The greatest amount allowed. */
  readonly max?: Money<C>;
  /** Messages to give in place of the English ones. */
  readonly messages?: SchemaMessages;
}

function toLimit(name: string, option: unknown, unit: Currency): Quantity | undefined {
  if (option === undefined) return undefined;
  // The sum refuses another kind, which `to` would keep.
  if (option instanceof Quantity) return unit.amount(0).plus(option.exact());
  throw new InvalidArgumentError(name, option, `money, such as money(1, '${unit}')`);
}

function readInput(input: unknown, as: Currency, locale: string | undefined): Quantity {
  // A number goes around the text reader, where a German locale would take 1.125 for 1125.
  if (typeof input === 'number') return as.amount(input);
  if (isTyped(input)) return parseMoney(input, { as, locale });
  return quantityFromJSON(input, { as, units: currencies }).exact();
}

/**
 * A Standard Schema validator from text, a number, JSON or money to an exact amount of one currency. It refuses what lies
 * between two minor units.
 *
 * @example
 * moneySchema('EUR').parse('€5'); // 5 EUR
 * moneySchema('EUR')['~standard'].validate('5.999 EUR'); // { issues: [{ code: 'precision', ... }] }
 */
export function moneySchema<C extends string, K extends AnyKind = AnyKind>(
  code: CurrencyOf<C, K>,
  options?: MoneySchemaOptions<AnyKind extends K ? [C][C extends unknown ? 0 : never] : K['formula']>,
): QuantitySchema<MoneyIn<C, K>>;
export function moneySchema(code: unknown, options: MoneySchemaOptions = {}): QuantitySchema {
  const unit = toCurrency(code);
  const locale = toLocale(checkOptions(options, ['locale', 'min', 'max', 'messages']).locale)?.tag;
  const decimals = currencyDecimals(unit);
  const read = (input: unknown): [Quantity, Quantity] => {
    const value = readInput(input, unit, locale);
    if (decimals === undefined || value.amount.round(decimals).equals(value.amount)) return [value, value];
    const message = decimals > 0 ? `Enter at most ${decimals} decimal places.` : 'Enter a whole amount.';
    throw new SchemaError([{ code: 'precision', message, limit: unit.amount(new RationalNumber(1, 10 ** decimals)) }]);
  };
  const [min, max] = [toLimit('min', options.min, unit), toLimit('max', options.max, unit)];
  // Intl writes only what has a code of three capitals.
  const show = (value: Quantity, roundingMode?: RoundingMode): string =>
    hasIntl('NumberFormat') && /^[A-Z]{3}$/.test(unit.symbol)
      ? formatMoney(value, { locale, roundingMode })
      : String(value);
  return makeSchema<Quantity>({
    ...quantityShape(unit.symbol, true),
    label: 'currency',
    example: () => show(unit.amount(exampleAmount(min?.amount.toNumber(), max?.amount.toNumber()))),
    show,
    choice: (text) => text,
    min,
    max,
    messages: options.messages,
    read,
  });
}
