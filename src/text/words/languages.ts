// The words by which six languages link numbers, as in `5 bis 8 kg` and `1 heure et 30 minutes`.
import type { Locale } from '../locale.js';
import { entryIn } from './jargon.js';

/** The English words. */
export type Link = 'to' | 'from' | 'between' | 'and' | 'or' | 'the';

/** The words of each language that stand for the English ones, which are read in all. */
// prettier-ignore
const LANGUAGES: Readonly<Record<string, Readonly<Record<string, Link>>>> = {
  de: { bis: 'to', von: 'from', zwischen: 'between', und: 'and', oder: 'or' },
  fr: { à: 'to', de: 'from', entre: 'between', et: 'and', ou: 'or' },
  es: { a: 'to', hasta: 'to', de: 'from', desde: 'from', entre: 'between', y: 'and', o: 'or', los: 'the', las: 'the' },
  it: { a: 'to', ai: 'to', agli: 'to', da: 'from', dai: 'from', dagli: 'from', tra: 'between', fra: 'between', e: 'and',
    o: 'or', i: 'the', gli: 'the', le: 'the' },
  pt: { a: 'to', até: 'to', de: 'from', desde: 'from', entre: 'between', e: 'and', ou: 'or', os: 'the' },
  nl: { tot: 'to', à: 'to', van: 'from', tussen: 'between', en: 'and', of: 'or' },
};

/** The English word for one in lower case, where the locale's language links numbers by it. */
export function linkOf(word: string, locale: Locale | undefined): Link | undefined {
  return locale && entryIn(entryIn(LANGUAGES, locale.language), word);
}
