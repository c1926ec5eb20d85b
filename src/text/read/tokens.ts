// Clean text to tokens. This is the only pass over the characters: the grammar sees tokens alone.
import type { Vocabulary } from '../words/vocabulary.js';
import { isDigit, matchAt, UNSPACED } from './characters.js';

/**
 * `digits` may hold group and decimal marks. `power` is a power of ten after a number, as in `e3` or `× 10³`.
 * `fraction` is one such as `½`, `raised` an exponent such as `⁻¹`, and `mark` any other single character.
 */
export type TokenKind = 'digits' | 'power' | 'fraction' | 'raised' | 'word' | 'mark' | 'end';

/** A piece of the clean text. */
export interface Token {
  readonly kind: TokenKind;
  /** As written. For a `power`, its exponent. */
  readonly text: string;
  /** What the grammar's own words and marks are compared with: the text in lower case, or none for a caller's symbol. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** Whether white space stands before it. */
  readonly spaced: boolean;
  /** Whether that space holds a line break. */
  readonly newLine: boolean;
}

// A space, an apostrophe or an underscore joins only a group of three that is no numerator, so `5'11"` and
// `1 125/128` stay apart.
const DIGITS = /(?:\d+|(?=[.,٫]\d))(?:[.,٫٬،⹁]\d+|[ '_]\d{3}(?!\d|[/⁄]\d)){0,400}/y;
const FRACTION = /[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]{1,9}[/⁄][₀-₉]{1,9}/y;
const RAISED = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const E_POWER = /\.?[eE]([+-]?\d+)/y;
// Laboratories write 10^9 as 10*9 and 10E9 too, and leave out the × before a divisor: 5.2 10^9/L.
const TEN_POWER =
  /(?: ?[x×X*·⋅] ?| (?=10\D\d?\d? ?\/))10(?:(?:\^|\*\*?|[eE])([+-]?\d+)|\^\(([+-]?\d+)\)|([⁺⁻]?[⁰¹²³⁴-⁹]+))/y;

// Where superscripts have dropped to the line: `× 10 4`, `x 10-5`, `× 109/L`. The last form needs a divisor after it or
// one digit before the decimal mark, as `12 x 105 mm` is a size.
const FLAT_POWER =
  / ?[x×X·] ?10(?: ?(-\d\d?)| (\d\d?)|([2-9]|1[0-5])(?= ?(?:[a-z]+ ?)?\/)|(?<=(?<![\d.,])\d(?:[.,]\d+)? ?. ?10)([3-9]|[12]\d))(?![.,]?\d)/y;

const WORD = new RegExp(
  `[NS]m(?:3|³|\\^3)(?!\\d)|(?:[Hh]2[Oo]|[\\p{L}\\p{M}_°∆₂☉⊙⊕♃׳״](?<![${UNSPACED}]))+|[${UNSPACED}]`,
  'uy',
);

const SPACE = /\s/;
const LINE_BREAK = /[\n\r\v\f\x85\u2028\u2029]/;

/** The end of a sticky pattern's match, or `at` if it has none. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Whether a token is a word other than the `x` of a product. Digits that touch one are its exponent or a next part. */
function isName(token: Token | undefined): boolean {
  return token?.kind === 'word' && token.key !== 'x';
}

function digitsEnd(text: string, at: number, touching: Token | undefined): number {
  if (!isDigit(text.charCodeAt(at))) {
    // The dots of `5 ft.3 in` and `5..10` start no decimal.
    const joined = isName(touching) || touching?.kind === 'digits' || touching?.key === '.';
    if (joined || !isDigit(text.charCodeAt(at + 1))) return at;
  }
  const end = endOf(DIGITS, text, at);
  const space = end - at > 4 ? text.slice(at, end).indexOf(' ') : -1;
  // In `m2 100` and `2024 500` the second number is no group of the first.
  const apart = space > 0 && (isName(touching) || /^\d{4,}$/.test(text.slice(at, at + space)));
  return apart ? at + space : end;
}

function wordEnd(text: string, at: number): number {
  const end = endOf(WORD, text, at);
  // The x of `125gx4` is a word of its own.
  const times = end - at > 1 && isDigit(text.charCodeAt(end)) && /^(?![pM]x$).+x$/.test(text.slice(at, end));
  return times ? end - 1 : end;
}

/** The power of ten after a number, whose token follows `before`. In a unit, as in `(2*10^3*m)`, the ten is a factor. */
function powerAt(
  text: string,
  at: number,
  before: Token | undefined,
  { locale, jargon }: Vocabulary,
): RegExpExecArray | null {
  if (!/[^\p{L}\p{N}]|[eEx]/iu.test(text[at] ?? '') && !locale) return null;
  const local = locale?.exponents.find((separator) => text.startsWith(separator, at));
  const written = (local && matchAt(/([+-]?\d+)/y, text, at + local.length)) || matchAt(E_POWER, text, at);
  if (written) return written;
  const inUnit = /[*·]/.test(text[at]) && /^[\^*·(/)]$/.test(before?.key ?? '');
  if (inUnit) return null;
  return matchAt(TEN_POWER, text, at) ?? (jargon?.flat ? matchAt(FLAT_POWER, text, at) : null);
}

/** The longest of the caller's symbols that stands here. It may hold characters that would end any other word. */
function ownEnd(text: string, at: number, { own }: Vocabulary): number {
  for (const symbol of own.keys()) {
    const end = at + symbol.length;
    if (text.startsWith(symbol, at) && (endOf(WORD, text, end) === end || /\P{L}$/u.test(symbol))) return end;
  }
  return at;
}

/** The tokens of a text. */
export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  let newLine = false;
  let at = 0;
  const push = (kind: TokenKind, end: number, key?: string, written = text.slice(at, end)): void => {
    tokens.push({ kind, text: written, key: key ?? written.toLowerCase(), start: at, end, spaced, newLine });
    at = end;
    spaced = newLine = false;
  };
  const pushPower = (before: Token | undefined): void => {
    const match = powerAt(text, at, before, vocabulary);
    if (match) push('power', match.index + match[0].length, '', match.slice(1).join(''));
  };
  while (at < text.length) {
    const character = text[at];
    const last = tokens[tokens.length - 1] as Token | undefined;
    const touching = spaced ? undefined : last;
    let end: number;
    if (character === ' ' || SPACE.test(character) || character === '\x85') {
      newLine ||= character !== ' ' && LINE_BREAK.test(character);
      spaced = true;
      at += 1;
    } else if (last && vocabulary.own.size > 0 && (end = ownEnd(text, at, vocabulary)) > at) {
      push('word', end, '');
    } else if ((end = digitsEnd(text, at, touching)) > at) {
      push('digits', end, '');
      if (!isName(touching)) pushPower(last);
    } else if ((end = wordEnd(text, at)) > at) {
      push('word', end);
    } else if ((end = endOf(FRACTION, text, at)) > at) {
      push('fraction', end, '');
    } else if ((end = endOf(RAISED, text, at)) > at) {
      push('raised', end, '');
    } else {
      push('mark', at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1));
      // 6.674(15)e-11
      if (character === ')' && last?.kind === 'digits') pushPower(tokens[tokens.length - 1]);
    }
  }
  return tokens;
}
