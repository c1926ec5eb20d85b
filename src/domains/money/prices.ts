// The unit of a price: `/lb` in `$3.50/lb`.
import {
  defineBaseUnit,
  formatQuantity,
  parseQuantity,
  Quantity,
  tryParseQuantity,
  type ParseOptions,
  type Unit,
} from '../../index.js';
import { bareDimension, isCurrency } from './currency.js';
import type { Currency } from './types.js';

/** Text that ends in a slash or "per" and a unit. A slash between digits is a fraction's, and `S/` is the sol. */
const PER =
  /^(\P{Nd}*\p{Nd}.*?)(?:\s+per\s+|(?<!\p{Nd})\s*\/\s*|\s*\/\s*(?=\P{Nd}|\p{Nd}+\s*[\p{L}]+\S*$))(?=[\p{L}\p{Nd}(°µ])(.+)$/su;

/** The currency of a price and the unit that it is for, if the value is a price. */
export function splitPrice(value: unknown): [currency: Currency, per: Unit] | undefined {
  if (!(value instanceof Quantity) || !value.unit.symbol.includes('/')) return undefined;
  const { symbol, dimension } = value.unit;
  const [above, bases] = [symbol, bareDimension(dimension)].map((text) => text.split('/')[0].split('*'));
  // LPM/kg has no currency.
  const codes = above.filter((factor) => /^[A-Z]{3}$/.test(factor) && bases.includes(factor));
  if (codes.length !== 1) return undefined;
  const currency: Currency = defineBaseUnit(codes[0]);
  const per = currency.divideBy(value.unit as Unit);
  // An exchange rate is no price.
  return per.dimension.includes(codes[0]) || isCurrency(per.dimension) ? undefined : [currency, per];
}

/** The unit that the text after a price's slash divides by. */
export function readPer(text: string, options: Pick<ParseOptions, 'locale' | 'units'>): Quantity {
  return parseQuantity(`1 per ${text}`, options);
}

/** Whether `parseMoney` takes a label after a slash for the unit. */
function readsBack(label: string, per: Unit, locale: string): boolean {
  const found =
    cutPer(`1/${label}`)?.[1] === label && tryParseQuantity(`1 per ${label}`, { locale, units: [per] }).value;
  return !!found && found.amount.equals(1) && found.equals(per.pow(-1).amount(1));
}

/**
 * A unit as it follows a price: the locale's name for it, and `100 g` for `100*g`. What would read back as another unit
 * gets parentheses, as `(km/h)` does, or else is the unit's own symbol.
 */
export function writePer(per: Unit, locale: string): string {
  const [, count, rest] = /^(\d+)\*([^*/]+)$/.exec(per.symbol) ?? [];
  const labels = [locale, undefined].flatMap((tag) => {
    const text = formatQuantity(rest ? per.divideBy(count).amount(count) : per.amount(1), {
      locale: tag,
      useGrouping: false,
    });
    const label = rest ? text : text.replace(/^\p{Nd}\s*/u, '');
    return label.includes('·') && !label.startsWith('(') ? [`(${label})`] : [label, `(${label})`];
  });
  return [...labels, per.symbol].find((label) => readsBack(label, per, locale)) ?? `(${per.symbol})`;
}

/** A text without the unit of a price, and that unit's text. */
export function cutPer(text: string): [money: string, per: string] | undefined {
  const [, money, per] = PER.exec(text) ?? [];
  return per ? [money, per] : undefined;
}
