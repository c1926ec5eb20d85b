import { InvalidArgumentError } from '../../index.js';
import { needIntl } from '../../text/locale.js';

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

/** A format for money. Making one takes far longer than using it. */
export function currencyFormat(locale: string, currency: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const NumberFormat = needIntl('NumberFormat');
  try {
    return new NumberFormat(locale, { ...options, style: 'currency', currency });
  } catch (error) {
    throw new InvalidArgumentError('options', JSON.stringify(options), `what Intl takes (${(error as Error).message})`);
  }
}
