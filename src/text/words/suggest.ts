// What an unknown word may be a slip for.
import { nearestWords } from '../../core/spelling.js';
import { isSymbol, listSpellings } from './english.js';
import { readWord, type Vocabulary } from './vocabulary.js';

function letters(word: string): string {
  return [...word].sort().join('');
}

/** Whether `long` is `short` with one letter more. */
function hasExtraLetter(long: string, short: string): boolean {
  return [...long].some((_, index) => long.slice(0, index) + long.slice(index + 1) === short);
}

/** Nearly every short word is one letter from some symbol, so the shorter a word is, the less may differ. */
function mayBeSlip(word: string, known: string): boolean {
  if (word[0] !== known[0]) return false;
  if (word.length > 5 || word.replace(/(.)\1$/, '$1') === known) return true;
  // The plural of a symbol is read, but is nothing to recommend.
  if (word.length < 4) return word.length === 3 && hasExtraLetter(known, word) && !isSymbol(known.replace(/s$/, ''));
  if (word.length !== known.length) return hasExtraLetter(known, word) || hasExtraLetter(word, known);
  return letters(word) === letters(known) || [...word].filter((letter, index) => letter !== known[index]).length === 1;
}

/** Up to three spellings near `word`, each of another unit. */
export function suggestWords(word: string, vocabulary: Vocabulary): string[] {
  const lower = word.toLowerCase();
  // Abroad these may be 500 g, so "pound" would be bad advice.
  if (/^(pfund|pund|pond)$/.test(lower)) return [];
  const endsAlike = (known: string): number => +(known.at(-1) === lower.at(-1));
  const candidates = [...vocabulary.own.keys(), ...listSpellings()]
    .filter((known) => mayBeSlip(lower, known.toLowerCase()))
    .sort((a, b) => endsAlike(b) - endsAlike(a));
  const near = nearestWords(word.replace('°', 'deg'), [...new Set(candidates)]);
  const units = near.map((known) => readWord(known, vocabulary)[0]?.unit);
  return near.filter((_, index) => units.indexOf(units[index]) === index);
}
