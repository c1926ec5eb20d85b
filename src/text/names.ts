// The option `names`, which /cldr makes. Only this shape is known here, so that no bundle holds what it does not use.
import { InvalidArgumentError } from '../core/errors.js';
import type { UnitValue } from '../core/quantity/unit.js';
import { remember } from '../core/unit/cache.js';
import type { UnitDisplay } from './intl-units.js';
import { toLocale, type Locale } from './locale.js';
import type { LocalName } from './words/local.js';

/**
 * A locale's names for units, from `unitNames` of `exact-units/cldr`.
 *
 * @example
 * parseQuantity('3 кВт', { names: unitNames(russian) }); // 3 kW
 */
export interface UnitNames {
  /** The locale that the names are in. It serves where the option `locale` is left out. */
  readonly locale: string;
  /** Tells the compiler that `unitNames` made it. */
  readonly '~names': object;
}

/** What stands behind `~names`. Its units may be those of another copy of the package. */
export interface Lexicon {
  /** The units that are written so. Where `folded`, case and dots aside, and also those put together from parts. */
  read(pattern: string, folded: boolean): readonly LocalName[];
  /** All its folded patterns, and what stands between the parts of its compounds. */
  leads(): readonly string[];
  /** The pattern for a plural category, with `{0}` for the number unless the form has no digits. */
  write(unit: UnitValue, display: UnitDisplay, category: string): string | undefined;
}

const extended = new WeakMap<object, Map<Locale, Locale>>();

/** The locale for the options `locale` and `names`. */
export function toNamedLocale(tags: unknown, names: unknown): Locale | undefined {
  if (names === undefined) return toLocale(tags);
  const lexicon = (names as UnitNames | null)?.['~names'] as Lexicon | undefined;
  if (typeof lexicon?.read !== 'function')
    throw new InvalidArgumentError('names', names, 'what unitNames of exact-units/cldr gives');
  // CLDR has locales that Intl lacks.
  const { locale: own } = names as UnitNames;
  const locale = toLocale(tags) ?? toLocale(own) ?? (toLocale('en') as Locale);
  let known = extended.get(lexicon);
  if (!known) extended.set(lexicon, (known = new Map()));
  return known.get(locale) ?? remember(known, locale, { ...locale, lexicon, base: locale }, 50);
}
