// How far the spelling of a unit can be trusted, before its surroundings are looked at.
import { remember } from '../../../core/unit/cache.js';
import { toSettings } from '../../read/settings.js';
import { isSymbol } from '../../words/english.js';
import { splitSymbol } from '../../words/entries.js';
import { sameSize } from '../../words/reading.js';
import { readWord, type Vocabulary } from '../../words/vocabulary.js';
import { holds } from './context.js';
import { EVEN, FOREIGN, LETTERS, ORDINARY, SURE } from './words.js';

/** It is a unit wherever it follows a number. */
export const CERTAIN = 3;

/** It is a unit unless its number is a name. */
export const LIKELY = 2;

/** It is a unit where the number or the sentence has the shape of a measure. */
export const POSSIBLE = 1;

/** It is a word of the locale's language, and so a unit only where no word follows that it could lead to. */
export const FOREIGN_WORD = 0.5;

/** It is a unit only where an option or a word nearby says so. */
export const UNLIKELY = 0;

const trusts = new WeakMap<Vocabulary, Map<string, number>>();

/** Whether a word is a symbol only by a prefix that text seldom uses, as `Pam` and `dal` are. */
function hasRarePrefix(word: string): boolean {
  return (
    isSymbol(word) && /^(da|[EZYRQazyrq]|P(?=.[a-z]$))/.test(splitSymbol(word)[0] && word) && !/^daN$|^.i/.test(word)
  );
}

function trustInEnglish(word: string): number {
  if (word.length > 2) return holds(ORDINARY, word.toLowerCase()) || hasRarePrefix(word) ? UNLIKELY : CERTAIN;
  if (SURE.has(word) || word.includes('°')) return CERTAIN;
  return LETTERS.has(word) ? LIKELY : EVEN.has(word) ? POSSIBLE : UNLIKELY;
}

function findTrust(word: string, vocabulary: Vocabulary): number {
  if (vocabulary.own.has(word)) return CERTAIN;
  if (FOREIGN[vocabulary.locale?.language ?? 'en']?.split(' ').includes(word)) return FOREIGN_WORD;
  const [reading] = readWord(word, vocabulary);
  const [english] = readWord(word, toSettings(undefined).vocabulary);
  // The caller asked for a meaning that the locale or the jargon gives.
  if (reading && (reading.jargon || !(english && sameSize(english.unit, reading.unit))))
    return word.length > 2 ? CERTAIN : Math.max(LIKELY, trustInEnglish(word));
  return word.length === 3 &&
    reading &&
    hasRarePrefix(reading.unit.symbol) &&
    reading.unit.symbol.toLowerCase() === word.toLowerCase()
    ? UNLIKELY
    : trustInEnglish(word);
}

/** How far one word of a unit can be trusted. */
export function trustIn(word: string, vocabulary: Vocabulary): number {
  let known = trusts.get(vocabulary);
  if (!known) trusts.set(vocabulary, (known = new Map()));
  return known.get(word) ?? remember(known, word, findTrust(word, vocabulary), 500);
}
