// What a currency is called in text. Symbols and names come from Intl, so they are those that `formatMoney` writes.
import { toLocale } from '../../text/locale.js';
import { allCodes, isCurrency } from './currency.js';
import { currencyFormat, DEFAULT_LOCALE, hasSymbols, lacking, memoize } from './intl.js';
import { currenciesAt, EVERYDAY, isLocalSign, SHARED_SIGNS, SOLE_SIGNS } from './signs.js';

type Labels = Map<string, Set<string>>;

/** Spaces, direction marks, and the zero-width space that is Cape Verde's symbol for its escudo. */
export const BLANK = '\\s\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069';

/** Amounts that between them take every plural form of a name, with decimal places and without. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 20, 21, 100, 1e6, 0.1, 1.1, 2.2, 5.5];

/** A label with single spaces, no invisible marks, and characters of the usual width. Case stays: `Ft` is not `ft`. */
function tidy(label: string): string {
  return label
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function add(labels: Labels, key: string, code: string): void {
  labels.set(key, (labels.get(key) ?? new Set<string>()).add(code));
}

/** Calls `visit` with every label that some styles give to a currency. */
function survey(
  locale: string,
  styles: Intl.NumberFormatOptions[],
  samples: number[],
  visit: (label: string, code: string) => void,
): void {
  if (!hasSymbols()) throw lacking('formatToParts');
  for (const code of allCodes()) {
    for (const format of styles.map((style) => currencyFormat(locale, code, style))) {
      const parts = samples.flatMap((sample) => format.formatToParts(sample));
      for (const { type, value } of parts) if (type === 'currency') visit(tidy(value), code);
    }
  }
}

const usualSymbolsOf = /* @__PURE__ */ memoize(50, (locale) => {
  const labels: Labels = new Map();
  survey(locale, [{}], [1], (label, code) => add(labels, label, code));
  // People leave the point off an abbreviation, such as the Danish "kr.".
  for (const [label, codes] of [...labels]) {
    if (label.endsWith('.') && !labels.has(label.slice(0, -1))) labels.set(label.slice(0, -1), codes);
  }
  return labels;
});

const allSymbolsOf = /* @__PURE__ */ memoize(50, (locale) => {
  const labels: Labels = new Map();
  survey(locale, [{}, { currencyDisplay: 'narrowSymbol' }], [1], (label, code) => add(labels, label, code));
  for (const [label, codes] of Object.entries(EVERYDAY)) for (const code of codes.split(' ')) add(labels, label, code);
  return labels;
});

const namesOf = /* @__PURE__ */ memoize(50, (locale) => {
  const labels: Labels = new Map();
  const style = { currencyDisplay: 'name', maximumFractionDigits: 2 } as const;
  const styles = [0, 2].map((minimumFractionDigits) => ({ ...style, minimumFractionDigits }));
  survey(locale, styles, PLURAL_SAMPLES, (label, code) => add(labels, label.toLowerCase(), code));
  return labels;
});

/** The currencies whose English name ends in a word, such as "dollars". That alone never settles which was meant. */
function familyOf(word: string, wanted: string | undefined): string[] {
  const members = [...namesOf(DEFAULT_LOCALE)].flatMap(([name, codes]) =>
    name.endsWith(` ${word}`) ? [...codes] : [],
  );
  return members.length > 1 || members[0] === wanted ? members : [];
}

/** The currencies that have a label as a local sign, among those that `wanted` and the locale name. */
function localCodes(label: string, locale: string | undefined, wanted: string | undefined): string[] {
  const home = toLocale(locale);
  const named = [...(wanted ? [wanted] : []), ...(home ? currenciesAt(home.language, home.region) : [])];
  return named.filter((code) => isLocalSign(label, code));
}

/** Whether a label is only what shops write for a currency, and no symbol that `formatMoney` may write. */
export function isShopSign(label: string, code: string, locale = DEFAULT_LOCALE): boolean {
  const key = tidy(label);
  return isLocalSign(key, code) && !(hasSymbols() && allSymbolsOf(locale).get(key)?.has(code));
}

/**
 * The codes that a label may stand for. `wanted` wins wherever the label is one of its own. Otherwise the first of these
 * that knows the label decides: codes, the locale's usual symbols, local signs, any symbols, the locale's names,
 * English names.
 */
export function codesFor(label: string, locale: string | undefined, wanted: string | undefined): string[] {
  if (label === wanted || isCurrency(label)) return [label];
  const key = tidy(label);
  const capitals = key.toUpperCase();
  const locales = locale === undefined ? [DEFAULT_LOCALE] : [locale, DEFAULT_LOCALE];
  // Abroad, one letter names no currency: 5K is far more likely five thousand than five kyats.
  const plausible = (code: string): boolean => code === wanted || !/^[A-Za-z]$/.test(key);
  // Each table takes milliseconds to build, so it is asked only if the earlier ones leave the matter open.
  const sources = [
    () => (Object.hasOwn(SOLE_SIGNS, key) ? [SOLE_SIGNS[key]] : []),
    () => (Object.hasOwn(SHARED_SIGNS, key) ? SHARED_SIGNS[key].split(' ').filter((code) => code === wanted) : []),
    () => (locale === undefined ? [] : usualSymbolsOf(locale).get(key)),
    () => (isCurrency(capitals) || capitals === wanted ? [capitals] : []),
    () => localCodes(key, locale, wanted),
    () => locales.flatMap((each) => [...(allSymbolsOf(each).get(key) ?? [])]).filter(plausible),
    ...locales.map((each) => () => namesOf(each).get(key.toLowerCase())),
    () => familyOf(key.toLowerCase(), wanted),
  ];
  let first: string[] = [];
  for (const source of sources) {
    const codes = [...new Set(source())].sort();
    if (wanted === undefined ? codes.length > 0 : codes.includes(wanted)) return wanted ? [wanted] : codes;
    if (first.length === 0) first = codes;
  }
  return first;
}
