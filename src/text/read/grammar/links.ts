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

/** Takes the next token if it is this word, in English or in the locale's language. */
export function acceptLink(c: Cursor, link: Link): boolean {
  return linkKey(c) === link && ++c.at > 0;
}

/** Whether a word of the locale leads to another number here, and so is no unit: the `a` of `5 a 8 kg`. */
export function startsLink(c: Cursor): boolean {
  return linkKey(c) !== peek(c).key && isNumeral(peek(c, peek(c, 1).key === '-' ? 2 : 1));
}

/** Takes the "of" that the Romance languages put between a million and its unit: `de`, `di`, `d'`. */
export function acceptOf(c: Cursor): void {
  if (!/^(fr|es|it|pt)$/.test(c.settings.vocabulary.locale?.language ?? '')) return;
  if (peek(c).key === 'd' && peek(c, 1).key === "'") c.at += 2;
  else if (/^d[ei]$/.test(peek(c).key)) c.at += 1;
}
