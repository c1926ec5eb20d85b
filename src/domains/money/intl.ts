import { InvalidArgumentError, UnitsError } from '../../index.js';
import { hasIntl, needIntl } from '../../text/locale.js';

/** The locale where the caller names none. It is fixed, so that a server and a browser write the same text. */
export const DEFAULT_LOCALE = 'en';

/** Wraps a function of outside text in a cache, which is emptied when it holds `capacity` results. */
export function memoize<Value>(capacity: number, compute: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    if (!cache.has(key)) {
      if (cache.size >= capacity) cache.clear();
      cache.set(key, compute(key));
    }
    return cache.get(key) as Value;
  };
}

/** The options that older engines ignore without a word, each with what they do instead. */
const NEWER_OPTIONS = {
  notation: 'standard',
  signDisplay: 'auto',
  roundingMode: 'halfExpand',
  trailingZeroDisplay: 'auto',
};

/** The error for something that this engine's `Intl.NumberFormat` cannot do. */
export function lacking(what: string): UnitsError {
  return new UnitsError(
    `This call needs ${what} of Intl.NumberFormat, which this JavaScript engine lacks. Load a polyfill for it.`,
  );
}

/** Whether the engine can tell the symbols of currencies. */
export function hasSymbols(): boolean {
  return hasIntl('NumberFormat') && !!Intl.NumberFormat.prototype.formatToParts;
}

/** A format for money. Making one takes far longer than using it. */
export function currencyFormat(locale: string, currency: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const NumberFormat = needIntl('NumberFormat');
  let format: Intl.NumberFormat;
  try {
    format = new NumberFormat(locale, { ...options, style: 'currency', currency });
  } catch (error) {
    throw new InvalidArgumentError('options', JSON.stringify(options), `what Intl takes (${(error as Error).message})`);
  }
  for (const name of Object.keys(NEWER_OPTIONS) as (keyof typeof NEWER_OPTIONS)[]) {
    const asked = options[name];
    if (asked && asked !== NEWER_OPTIONS[name] && asked !== format.resolvedOptions()[name])
      throw lacking(`the option ${name}`);
  }
  return format;
}
