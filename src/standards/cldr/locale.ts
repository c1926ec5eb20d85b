// What a locale identifier says of units: UTS #35, part 6, "Unit Preferences Overrides".
import { InvalidArgumentError } from '../../core/errors.js';
import { remember } from '../../core/unit/cache.js';
import { checkLength } from '../../core/unit/expression.js';
import { isIntlLocale, needIntl } from '../../text/locale.js';

/** The parts of a locale that choose units. */
export interface UnitLocale {
  /** From `-u-rg`, the region subtag or the language's likely region, whichever comes first and is valid. */
  readonly region: string;
  /** The value of `-u-ms`, or the empty string. */
  readonly system: string;
  /** The value of `-u-mu`, or the empty string. */
  readonly temperature: string;
}

const locales = new Map<string, UnitLocale>();
let regionNames: Intl.DisplayNames | undefined;
let defaultLocale: string | undefined;

/** The current code of a region that exists. */
function validRegion(code: string | undefined): string | undefined {
  const region = code && new Intl.Locale(`und-${code}`).region;
  regionNames ??= new (needIntl('DisplayNames'))('en', { type: 'region', fallback: 'none' });
  return region && region !== 'ZZ' && regionNames.of(region) ? region : undefined;
}

function readTag(tag: string): UnitLocale {
  const Locale = needIntl('Locale');
  let locale;
  try {
    locale = new Locale(tag);
  } catch {
    throw new InvalidArgumentError('locale', tag, "a language tag such as 'en-US'");
  }
  // `Intl.Locale` has no getters for these keys. Text in other extensions, and after `-x-`, only looks like them.
  const extension = /-u((?:-\w{2,8})+)/.exec(String(locale).split('-x-')[0])?.[1] ?? '';
  const valueOf = (key: string): string => new RegExp(`-${key}((?:-\\w{3,8})+)`).exec(extension)?.[1].slice(1) ?? '';
  const { language, script } = locale;
  const region =
    validRegion(/^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(valueOf('rg'))?.[1]) ??
    validRegion(locale.region) ??
    new Intl.Locale(language ?? 'und', { script }).maximize().region;
  return { region: region ?? '001', system: valueOf('ms'), temperature: valueOf('mu') };
}

/** Reads a language tag, an `Intl.Locale`, or the first of a list of them. An empty list is the system's locale. */
export function readLocale(locale: unknown): UnitLocale {
  if (locale === undefined) return { region: '001', system: '', temperature: '' };
  const first = Array.isArray(locale) ? locale[0] : locale;
  if (first !== undefined && typeof first !== 'string' && !isIntlLocale(first)) {
    throw new InvalidArgumentError('locale', first, "a language tag such as 'en-US'");
  }
  const tag = checkLength(
    String(first ?? (defaultLocale ??= new (needIntl('NumberFormat'))().resolvedOptions().locale)),
  );
  return locales.get(tag) ?? remember(locales, tag, readTag(tag), 200);
}
