// The text of a formula as tokens.
import { InvalidArgumentError, LimitExceededError, ParseError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { locate, reword } from '../errors.js';

/** The most characters in a formula. */
export const MAX_LENGTH = 10_000;

/** The limits of a literal, so that a few characters do not make a number or a unit of many thousand digits. */
const MAX_POWER_OF_TEN = 1000;
const MAX_UNIT_LENGTH = 100;

/** The name of a value or a function. */
export const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;

const NUMBER = /((?:\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?)(?:\s*\[([^\]]*)(]?))?/iy;
const MARK = /\*\*|[<>]=?|[-+*/^(),]/y;
const SPACES = /\s*/y;

/** A number with any unit that it has, a name, or an operator, parenthesis or comma. */
export interface Token {
  readonly type: 'number' | 'name' | 'mark';
  readonly text: string;
  /** Where it starts, counted in UTF-16 code units from 0. */
  readonly at: number;
  /** What a number stands for. */
  readonly amount?: QuantityValue;
}

/** Returns `text` after checking that it is a string within the limit. */
export function checkText(text: unknown): string {
  if (typeof text !== 'string') throw new InvalidArgumentError('formula', text, "a string such as 'm * v^2 / 2'");
  if (text.length > MAX_LENGTH) throw new LimitExceededError(`A formula of ${text.length} characters`, MAX_LENGTH);
  return text;
}

function match(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function readNumber(text: string, at: number, [whole, digits, exponent, unit = '1', closed]: string[]): Token {
  if (closed === '') throw new ParseError(text, at + whole.length, 'expected "]"');
  const token = { type: 'number', text: whole, at } as const;
  try {
    if (Math.abs(Number(exponent)) > MAX_POWER_OF_TEN)
      throw new LimitExceededError('The decimal exponent', MAX_POWER_OF_TEN);
    if (unit.length > MAX_UNIT_LENGTH) throw new LimitExceededError('The length of a unit', MAX_UNIT_LENGTH);
    return { ...token, amount: toUnit(unit).amount(digits) };
  } catch (error) {
    // The core's advice, to pass a currency as the unit, cannot be followed inside brackets.
    const { message } = error as Error;
    throw locate(reword(error as Error, message.replace(/For money.*/, 'Pass money as a value.')), text, token);
  }
}

function readToken(text: string, at: number): Token {
  const number = match(NUMBER, text, at);
  if (number) return readNumber(text, at, number);
  const name = match(NAME, text, at);
  if (name) return { type: 'name', text: name[0], at };
  const mark = match(MARK, text, at);
  if (mark) return { type: 'mark', text: mark[0], at };
  const [character] = text.slice(at);
  const reason = character === '[' ? 'a unit follows a number, as in 1[kg]' : `unexpected "${character}"`;
  throw new ParseError(text, at, reason);
}

/** The tokens of a formula. */
export function tokenize(text: string): Token[] {
  const skipSpaces = (at: number): number => at + (match(SPACES, text, at) as string[])[0].length;
  const tokens: Token[] = [];
  for (let at = skipSpaces(0); at < text.length;) {
    const token = readToken(text, at);
    tokens.push(token);
    at = skipSpaces(at + token.text.length);
  }
  return tokens;
}
