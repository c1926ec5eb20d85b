// A place among tokens. A rule that does not match gives `undefined` and leaves the place as it was.
import type { UnitsError } from '../../../core/errors.js';
import { malformed, type Source } from '../characters.js';
import type { Settings } from '../settings.js';
import type { Token } from '../tokens.js';

/** What every rule reads from. */
export interface Cursor {
  readonly source: Source;
  readonly settings: Settings;
  readonly tokens: readonly Token[];
  /** True in running text, where a phrase ends wherever it stops making sense, and words may be just words. */
  readonly running: boolean;
  /** The index of the next token. */
  at: number;
  /** The index of the first token that is out of reach. */
  limit: number;
  /** True in the first half of "between … and …", where "and" joins nothing else. */
  between?: boolean;
  /** The complaint of the rule that got furthest. It is thrown if the phrase then ends too early. */
  fault?: { readonly at: number; readonly make: () => UnitsError };
}

const END: Token = { kind: 'end', text: '', key: '', start: -1, end: -1, spaced: true, newLine: false };

/** The next token, or one further on. */
export function peek(c: Cursor, ahead = 0): Token {
  const index = c.at + ahead;
  return index >= 0 && index < c.limit ? c.tokens[index] : END;
}

/** Takes the next token. */
export function next(c: Cursor): Token {
  return c.tokens[c.at++];
}

/** Takes the next token if it is this word or mark. */
export function accept(c: Cursor, key: string): boolean {
  return peek(c).key === key && ++c.at > 0;
}

/** Takes the next tokens if they are all of these words and marks. */
export function acceptAll(c: Cursor, keys: readonly string[]): boolean {
  if (peek(c).key !== keys[0] || !keys.every((key, index) => peek(c, index).key === key)) return false;
  c.at += keys.length;
  return true;
}

/** Takes the next token if it is this mark and touches the one before. */
export function acceptTouching(c: Cursor, key: string): boolean {
  return !peek(c).spaced && accept(c, key);
}

/** Whether a token starts a number in digits. */
export function isNumeral({ kind }: Token): boolean {
  return kind === 'digits' || kind === 'fraction';
}

/** Whether a token is digits with no mark among them. */
export function isWhole({ kind, text }: Token): boolean {
  return kind === 'digits' && !/\D/.test(text);
}

/** Where the last token taken ends. */
export function endOfLast(c: Cursor): number {
  return c.tokens[c.at - 1].end;
}

/** Takes the tokens up to a position, if one ends just there. */
export function takeUpTo(c: Cursor, end: number): boolean {
  let at = c.at;
  while (at < c.limit && c.tokens[at].end < end) at += 1;
  if (at === c.limit || c.tokens[at].end !== end) return false;
  c.at = at + 1;
  return true;
}

/** Goes back to an earlier token, for a rule that did not match. */
export function backTo(c: Cursor, at: number): undefined {
  c.at = at;
  return undefined;
}

/** Notes why a rule did not match at a position. The error is made only if it is thrown. */
export function complain(c: Cursor, at: number, reason: string | (() => UnitsError)): undefined {
  if (c.running || (c.fault && c.fault.at >= at)) return undefined;
  c.fault = { at, make: typeof reason === 'string' ? () => malformed(c.source, at, reason) : reason };
  return undefined;
}
