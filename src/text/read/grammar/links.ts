// The words that link numbers, in English and in the language of the locale.
import { linkOf, type Link } from '../../words/languages.js';
import { isNumeral, peek, type Cursor } from './cursor.js';

/** The English word for the next token, where the locale's language links numbers by it, or else its key. */
export function linkKey(c: Cursor): string {
  const { key, text, spaced } = peek(c);
  const link = linkOf(key, c.settings.vocabulary.locale);
  // One letter may be a symbol too, as in `5 A` and `2a 3m`. The word is in lower case, and stands apart.
  return link && (key.length > 1 || (text === key && spaced && peek(c, 1).spaced)) ? link : key;
}

/** The tokens in a link, with the article that may follow it: `tra i 5 e gli 8 kg`. */
function lengthOfLink(c: Cursor): number {
  return linkOf(peek(c, 1).key, c.settings.vocabulary.locale) === 'the' ? 2 : 1;
}

/** Takes the next token if it is this word, in English or in the locale's language. */
export function acceptLink(c: Cursor, link: Link): boolean {
  if (linkKey(c) !== link) return false;
  c.at += lengthOfLink(c);
  return true;
}

/** Whether a word of the locale leads to another number here, and so is no unit: the `a` of `5 a 8 kg`. */
export function startsLink(c: Cursor): boolean {
  if (linkKey(c) === peek(c).key) return false;
  const ahead = lengthOfLink(c);
  return isNumeral(peek(c, ahead + Number(peek(c, ahead).key === '-')));
}

/** Takes the "of" that the Romance languages put between a million and its unit: `de`, `di`, `d'`. */
export function acceptOf(c: Cursor): void {
  if (!/^(fr|es|it|pt)$/.test(c.settings.vocabulary.locale?.language ?? '')) return;
  if (peek(c).key === 'd' && peek(c, 1).key === "'") c.at += 2;
  else if (/^d[ei]$/.test(peek(c).key)) c.at += 1;
}
