// What `Intl` knows of how a locale writes numbers.
import { InvalidArgumentError, UnitsError } from '../core/errors.js';
import { isIntlLocale, needIntl } from '../core/intl.js';
import { remember } from '../core/unit/cache.js';
import type { Lexicon } from './names.js';
import { clean } from './read/characters.js';

export { hasIntl, isIntlLocale, needIntl } from '../core/intl.js';

/** The marks among digits, as `clean` leaves them. */
export interface Marks {
  readonly decimal: string;
  readonly group: string;
}

/** A locale that `Intl` supports. Its own marks are those that go with Western digits. */
export interface Locale extends Marks {
  readonly tag: string;
  readonly language: string;
  readonly region: string | undefined;
  /** The marks that go with other digits, by numbering system, as far as they were asked for. */
  readonly systems: Map<string, Marks>;
  /** What may stand between a number and its power of ten. */
  readonly exponents: readonly string[];
  /** The ten digits, where Unicode does not class them as digits. */
  readonly digits: string | undefined;
  /** The names of the option `names`. */
  readonly lexicon?: Lexicon;
  /** With `lexicon`, the same locale without it. */
  readonly base?: Locale;
}

const locales = new Map<string, Locale | null>();

/** The locale for an option. One that `Intl` has no data for counts as none: the system's would be a guess. */
export function toLocale(option: unknown): Locale | undefined {
  if (option === undefined) return undefined;
  const key = typeof option === 'string' && option ? option : listTags(option);
  const known = locales.get(key);
  return (known === undefined ? remember(locales, key, findLocale(key, option), 200) : known) ?? undefined;
}

function invalidLocale(option: unknown): InvalidArgumentError {
  return new InvalidArgumentError('locale', option, "a language tag such as 'en-US'");
}

function listTags(option: unknown): string {
  const list: unknown[] = Array.isArray(option) ? option : [option];
  if (!list.every((tag) => (typeof tag === 'string' && tag) || isIntlLocale(tag))) throw invalidLocale(option);
  return list.join();
}

/** The start of a tag in its canonical form. */
const LANGUAGE_AND_REGION = /^([a-z]+)(?:-[A-Z][a-z]{3})?(?:-([A-Z]{2}|\d{3})\b)?/;

function findLocale(tags: string, option: unknown): Locale | null {
  if (!needIntl('NumberFormat').prototype.formatToParts)
    throw new UnitsError('A locale needs formatToParts of Intl.NumberFormat, which this JavaScript engine lacks.');
  let tag: string | undefined;
  try {
    [tag] = Intl.NumberFormat.supportedLocalesOf(
      tags ? tags.split(',') : new Intl.NumberFormat().resolvedOptions().locale,
    );
  } catch {
    throw invalidLocale(option);
  }
  if (!tag) return null;
  const plain = new Intl.NumberFormat(tag);
  const written = Array.from({ length: 10 }, (_, digit) => plain.format(digit)).join('');
  const digits = /\p{Nd}/u.test(written) ? undefined : written;
  const systems = [plain.resolvedOptions().numberingSystem, 'latn', 'arab', 'arabext'];
  const exponents = [...new Set(systems.map((system) => markOf(tag, system, 'exponentSeparator')))];
  const [, language, region] = LANGUAGE_AND_REGION.exec(tag) as string[];
  return { tag, language, region, ...marksIn(tag, 'latn'), systems: new Map(), exponents, digits };
}

function markOf(tag: string, numberingSystem: string, type: string): string {
  const notation = type === 'exponentSeparator' ? 'scientific' : 'standard';
  const parts = new Intl.NumberFormat(tag, { numberingSystem, notation }).formatToParts(1234567.5);
  return clean(parts.find((part) => part.type === type)?.value ?? '');
}

function marksIn(tag: string, system: string): Marks {
  return { decimal: markOf(tag, system, 'decimal'), group: markOf(tag, system, 'group') };
}

let systemsByDigit: Map<string, string> | undefined;

/** The numbering system that has a digit. */
function systemOf(digit: string): string {
  systemsByDigit ??= new Map(
    needIntl('supportedValuesOf')('numberingSystem').flatMap((numberingSystem) => {
      const digits = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890);
      return Array.from(digits, (each) => [each, numberingSystem] as const);
    }),
  );
  return systemsByDigit.get(digit) ?? 'latn';
}

/** The marks of a locale that go with a digit. A `mark` that is not among them is judged as among Western digits. */
export function marksOf(locale: Locale, digit: string, mark: string): Marks {
  if (digit <= '9') return locale;
  const system = systemOf(digit);
  const marks = locale.systems.get(system) ?? remember(locale.systems, system, marksIn(locale.tag, system));
  return mark === marks.decimal || mark === marks.group ? marks : locale;
}
