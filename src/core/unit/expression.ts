// The strict unit-string parser. Each step has a twin of the same name in types/.
//   expression = product ['/' power]      product = power {'*' power}      power = primary ['^' exponent]
//   primary    = '(' expression ')' | symbol | whole number             exponent = integer | '(' fraction ')'
import { AmbiguousInputError, LimitExceededError, ParseError, UnknownUnitError } from '../errors.js';
import { fractionText, nearestOf } from '../number/exact.js';
import { readText } from '../number/literals.js';
import { numberAtom, type Atom } from './atom.js';
import { checkExponent, collect, raise, type Powers } from './powers.js';
import { entryFor, repairSymbol } from './repairs.js';

/** The most characters in the text of a unit or a quantity. */
export const MAX_TEXT_LENGTH = 1000;

/** The most levels of parentheses in a unit. */
export const MAX_DEPTH = 16;

/** Gives the atom that a symbol names, if any. */
export type FindAtom = (symbol: string) => Atom | undefined;

interface Cursor {
  readonly text: string;
  readonly find: FindAtom;
  at: number;
}

/** Returns `text` after checking its length. */
export function checkLength(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) throw new LimitExceededError(`Text of ${text.length} characters`, MAX_TEXT_LENGTH);
  return text;
}

/** The atoms of a unit string with their exponents. */
export function parseTerms(text: string, find: FindAtom): Powers<Atom> {
  const cursor = { text: checkLength(text), find, at: 0 };
  const terms = parseExpression(cursor, 0);
  if (cursor.at < text.length) fail(cursor, `unexpected "${text[cursor.at]}"`);
  return terms;
}

function fail(cursor: Cursor, reason: string): never {
  throw new ParseError(cursor.text, cursor.at, reason);
}

function accept(cursor: Cursor, character: string): boolean {
  const found = cursor.text[cursor.at] === character;
  if (found) cursor.at += 1;
  return found;
}

/** The characters up to the next operator or parenthesis. */
function peekWord({ text, at }: Cursor): string {
  return text.slice(at).split(/[*/^()]/, 1)[0];
}

function parseExpression(cursor: Cursor, depth: number): Powers<Atom> {
  const start = cursor.at;
  const terms = parseProduct(cursor, depth);
  if (!accept(cursor, '/')) return collect(terms);
  const slash = cursor.at;
  const divisor = parsePower(cursor, depth);
  const { text, at } = cursor;
  if (accept(cursor, '*') || accept(cursor, '/')) {
    parsePower(cursor, depth);
    const readings = [
      `${text.slice(0, slash)}(${text.slice(slash, cursor.at)})`,
      `${text.slice(0, start)}(${text.slice(start, at)})${text.slice(at, cursor.at)}`,
    ].map((reading) => reading + text.slice(cursor.at));
    throw new AmbiguousInputError(text, readings, at, 'Add parentheses.');
  }
  return collect([...terms, ...raise(divisor, -1)]);
}

function parseProduct(cursor: Cursor, depth: number): Powers<Atom> {
  const terms = [];
  do terms.push(...parsePower(cursor, depth));
  while (accept(cursor, '*'));
  return terms;
}

function parsePower(cursor: Cursor, depth: number): Powers<Atom> {
  const terms = parsePrimary(cursor, depth);
  if (!accept(cursor, '^')) return terms;
  const [word, text = word] = /^\((-?\d+\/\d+)\)/.exec(cursor.text.slice(cursor.at)) ?? [peekWord(cursor)];
  // A fraction must be in lowest terms, as it is printed.
  if (!/^-?\d+(\/[1-9]\d*)?$/.test(text) || fractionText(readText(text)) !== text)
    fail(cursor, 'expected a whole exponent, or one such as (1/2)');
  const exponent = checkExponent(nearestOf(readText(text)));
  cursor.at += word.length;
  return collect(raise(terms, exponent));
}

function parsePrimary(cursor: Cursor, depth: number): Powers<Atom> {
  if (accept(cursor, '(')) {
    if (depth === MAX_DEPTH) throw new LimitExceededError('The depth of parentheses in a unit', MAX_DEPTH);
    const terms = parseExpression(cursor, depth + 1);
    return accept(cursor, ')') ? terms : fail(cursor, 'expected ")"');
  }
  const word = peekWord(cursor) || fail(cursor, 'expected a unit');
  const atom = /^[1-9]\d*$/.test(word) ? numberAtom(word) : cursor.find(word);
  if (!atom) {
    const repairs = repairSymbol(word, cursor.find);
    const money = !repairs[0] && /^[A-Z]{3}$/.test(word) ? ` For money, pass currency('${word}').` : '';
    throw new UnknownUnitError(cursor.text, word, cursor.at, repairs, entryFor(word) || money);
  }
  cursor.at += word.length;
  return word === '1' ? [] : [[atom, 1]];
}
