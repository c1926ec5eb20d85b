// The words of compact notation: the K of `1.2K km`, the "million" of `3 million tonnes`.
import { remember } from '../../core/unit/cache.js';
import { findSymbol } from '../../core/unit/lookup.js';
import type { Locale } from '../locale.js';
import { clean } from '../read/characters.js';

type Word = readonly [text: string, exponent: number];

/** Written out, so that reading without a locale never waits for `Intl` to load. */
// prettier-ignore
const ENGLISH: readonly Word[] = [
  [' thousand', 3], [' million', 6], [' billion', 9], [' trillion', 12], ['k', 3], ['K', 3], ['M', 6], ['B', 9], ['T', 12],
];

/** Each locale's words, by their first character. */
const tables = new Map<Locale | undefined, Map<string, Word[]>>();

/** Each word with the space before it, if the locale writes one. The longest come first. */
function listWords(locale: Locale): Word[] {
  const words = new Map<string, number>();
  for (const numberingSystem of [undefined, 'latn']) {
    for (const compactDisplay of ['short', 'long'] as const) {
      const format = new Intl.NumberFormat(locale.tag, { notation: 'compact', compactDisplay, numberingSystem });
      for (let power = 3; power <= 16; power += 1) {
        for (const lead of [1, 1.5, 2, 3, 5]) {
          const text = clean(format.format(lead * 10 ** power), locale.digits);
          const [, whole, word] = /^(\d+)(?:[.,٫]\d)?(\D+)$/.exec(text) ?? [];
          // In Danish "5 t km" would be both 5,000 kilometres and 5 tonne-kilometres.
          if (!word || (/^ .$/.test(word) && findSymbol(word[1]))) continue;
          // A word that the data gives two sizes, as it does in Nepali, is not read.
          const exponent = power + 1 - whole.length;
          words.set(word, (words.get(word) ?? exponent) === exponent ? exponent : NaN);
        }
      }
    }
  }
  const known = [...words].filter(([, exponent]) => exponent > 0);
  const english = locale.language === 'en' ? ENGLISH.filter(([word]) => !words.has(word)) : [];
  return [...known, ...english].sort(([a], [b]) => b.length - a.length);
}

function indexWords(locale: Locale | undefined): Map<string, Word[]> {
  const index = new Map<string, Word[]>();
  for (const word of locale ? listWords(locale) : ENGLISH)
    index.set(word[0][0], [...(index.get(word[0][0]) ?? []), word]);
  return index;
}

/** The compact words that start at `at`, as they would follow a number. */
export function compactWordsAt(text: string, at: number, locale: Locale | undefined): Word[] {
  const index = tables.get(locale) ?? remember(tables, locale, indexWords(locale), 50);
  return index.get(text[at])?.filter(([word]) => text.startsWith(word, at)) ?? [];
}
