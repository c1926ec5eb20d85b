// What the spelling of a unit needs to be believed, before its surroundings are looked at.
import { remember } from '../../../core/unit/cache.js';
import { toSettings } from '../../read/settings.js';
import { hasRarePrefix } from '../../words/entries.js';
import { sameSize, type Reading } from '../../words/reading.js';
import { readWord, type Vocabulary } from '../../words/vocabulary.js';
import { holds } from './context.js';
import { ASKED_WAYS, FOREIGN, FOREIGN_WAYS, ORDINARY, SURE, WAYS, type Ways } from './doubtful.js';

/** A spelling is `sure` if it is a unit after any number. Any other needs one of its ways, and may have none. */
export type Trust = 'sure' | Ways;

const trusts = new WeakMap<Vocabulary, Map<string, Trust>>();

/** Whether a word is a symbol only by a prefix that text seldom uses, as `Pam` and Italian `dal` are. */
function isRare(word: string, { unit: { symbol } }: Reading): boolean {
  return symbol.toLowerCase() === word.toLowerCase() && (hasRarePrefix(symbol) || /^da[lm]$/.test(word));
}

function findTrust(word: string, vocabulary: Vocabulary): Trust {
  if (vocabulary.own.has(word)) return 'sure';
  if (FOREIGN[vocabulary.locale?.language ?? '']?.split(' ').includes(word)) return FOREIGN_WAYS;
  if (SURE.has(word)) return 'sure';
  const reading = readWord(word, vocabulary).at(0);
  const english = readWord(word, toSettings(undefined).vocabulary).at(0);
  // The caller asked for what the locale or the jargon means by a word.
  if (reading && (reading.jargon || !english || !sameSize(english.unit, reading.unit)))
    return word.length > 2 ? 'sure' : (ASKED_WAYS[word] ?? [[]]);
  if (word.length > 2) return holds(ORDINARY, word.toLowerCase()) || (reading && isRare(word, reading)) ? [] : 'sure';
  const listed = Object.entries(WAYS).find(([spellings]) => spellings.split(' ').includes(word));
  return listed?.[1] ?? (/^[a-z]+$/i.test(word) ? [] : 'sure');
}

/** How far one word of a unit can be trusted. */
export function trustIn(word: string, vocabulary: Vocabulary): Trust {
  let known = trusts.get(vocabulary);
  if (!known) trusts.set(vocabulary, (known = new Map()));
  return known.get(word) ?? remember(known, word, findTrust(word, vocabulary), 500);
}
