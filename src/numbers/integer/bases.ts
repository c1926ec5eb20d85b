// Integers to and from text in any base. A digit that the alphabet has no character for is written as `<56>`.
import { describe, InvalidArgumentError, ParseError } from '../../core/errors.js';
import type { NumberLike } from '../../core/number/protocol.js';
import { checkSlips, isFlag } from '../../core/options.js';
import { joinDigits, mostDigits, radixOf, readBase, toDigits } from './digits.js';
import { checkLength, tooLong } from './limits.js';
import { toBigInt } from './read.js';

/** How `parseBase` reads digits. */
export interface ParseBaseOptions {
  /** One character (code point) for each digit, from 0 up. The default is 0 to 9, then a to z. */
  readonly alphabet?: string;
  /** Whether `a` and `A` differ. By default they do only if the alphabet has some letter in both cases. */
  readonly caseSensitive?: boolean;
}

const DEFAULT_ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyz';

function readAlphabet(alphabet: string, base: bigint): string[] {
  const characters = typeof alphabet === 'string' ? [...alphabet] : [];
  if (characters.length === 0 || new Set(characters).size < characters.length) {
    throw new InvalidArgumentError('alphabet', alphabet, 'a string of characters that all differ');
  }
  if (characters.length < radixOf(base) && characters.includes('<')) {
    throw new InvalidArgumentError('alphabet', alphabet, 'a character for every digit, as "<" is one of them');
  }
  return characters;
}

/**
 * `n` as text in any base: above 36, negative, 1 or -1. A digit beyond the alphabet is written in angle brackets.
 *
 * @example
 * toBase(567890n, 100); // '<56><78><90>'
 * toBase(12345n, -10); // '28465'
 * toBase(5n, 2, 'aA'); // 'AaA'
 */
export function toBase(n: NumberLike, base: NumberLike, alphabet: string = DEFAULT_ALPHABET): string {
  const [value, radix] = [toBigInt(n), readBase(base)];
  if (alphabet === DEFAULT_ALPHABET && radix >= 2n && radix <= 36n) return checkLength(value).toString(Number(radix));
  const characters = readAlphabet(alphabet, radix);
  const { digits, negative } = toDigits(value, radix);
  if (negative && characters.includes('-')) {
    throw new InvalidArgumentError('integer', n, 'zero or more, as the alphabet has "-" for a digit');
  }
  return (negative ? '-' : '') + digits.map((digit) => characters[Number(digit)] ?? `<${digit}>`).join('');
}

/** The digit that each character stands for. */
function digitTable(options: ParseBaseOptions, base: bigint): Map<string, bigint> {
  const { alphabet = DEFAULT_ALPHABET, caseSensitive } = checkSlips(options, {
    alphabet: [(value: unknown) => typeof value === 'string' && value.length > 1, /^(digits|characters)$/],
    caseSensitive: [isFlag, /^(ignorecase|caseinsensitive)$/],
  });
  if (caseSensitive !== undefined && typeof caseSensitive !== 'boolean') {
    throw new InvalidArgumentError('caseSensitive', caseSensitive, 'true or false');
  }
  const exact = readAlphabet(alphabet, base).map((character, digit) => [character, BigInt(digit)] as const);
  const lower = exact.map(([character, digit]) => [character.toLowerCase(), digit] as const);
  const hasBothCases = new Map(lower).size < exact.length;
  if (hasBothCases && caseSensitive === false) {
    throw new InvalidArgumentError('caseSensitive', false, 'true, as the alphabet has a letter in both cases');
  }
  if (hasBothCases || caseSensitive) return new Map(exact);
  return new Map([...lower, ...exact.map(([character, digit]) => [character.toUpperCase(), digit] as const), ...exact]);
}

/**
 * Reads what `toBase` writes. A sign and surrounding spaces are allowed, unless the alphabet has them for digits.
 *
 * @example
 * parseBase('FF', 16); // 255n
 * parseBase('<56><78><90>', 100); // 567890n
 */
export function parseBase(text: string, base: NumberLike, options: ParseBaseOptions = {}): bigint {
  if (typeof text !== 'string') throw new InvalidArgumentError('text', text, 'a string');
  const radix = readBase(base);
  const [bound, most] = [radixOf(radix), mostDigits(radix)];
  const table = digitTable(options, radix);
  const isMark = (at: number, marks: RegExp): boolean => marks.test(text.charAt(at)) && !table.has(text[at]);
  let [at, end] = [0, text.length];
  while (isMark(at, /\s/)) at += 1;
  while (end > at && isMark(end - 1, /\s/)) end -= 1;
  const negative = isMark(at, /-/);
  if (isMark(at, /[+-]/)) at += 1;
  const digits: bigint[] = [];
  const bracketed = /<\d+>/y;
  do {
    let token = at < end ? String.fromCodePoint(text.codePointAt(at) as number) : '';
    let digit = table.get(token);
    if (digit === undefined) {
      bracketed.lastIndex = at;
      token = bracketed.exec(text)?.[0] ?? '';
      if (token) digit = toBigInt(token.slice(1, -1));
    }
    if (digit === undefined || digit >= bound) {
      throw new ParseError(text, at, `expected a digit of base ${describe(radix)}`);
    }
    if (digits.push(digit) > most) throw tooLong();
    at += token.length;
  } while (at < end);
  const size = joinDigits(digits, radix);
  return negative ? -size : size;
}
