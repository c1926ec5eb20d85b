// An engine may lack `Intl`, or parts of it.
import { UnitsError } from './errors.js';

/** A part of `Intl`, or an error that says which is missing. Some engines have no `Intl`, and some only parts of it. */
export function needIntl<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  if (hasIntl(name)) return Intl[name];
  throw new UnitsError(`This call needs Intl.${name}, which this JavaScript engine lacks. Load a polyfill for it.`);
}

/** Whether the engine has a part of `Intl`. */
export function hasIntl(name: keyof typeof Intl): boolean {
  return typeof Intl === 'object' && typeof Intl?.[name] === 'function';
}

/** Whether a value is an `Intl.Locale`, on any engine. */
export function isIntlLocale(value: unknown): value is Intl.Locale {
  return hasIntl('Locale') && value instanceof Intl.Locale;
}
