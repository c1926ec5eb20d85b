// The parser of formulas. Each step has a twin of the same name in types/formula.
//   sum     = product {('+' | '-') product}
//   product = signed {('*' | '/') signed}
//   signed  = '-' signed | primary [('^' | '**') signed]
//   primary = number | name | call | if | '(' sum ')'
//   call    = function '(' sum {',' sum} ')'
//   if      = 'if' '(' sum ('<' | '<=' | '>' | '>=') sum ',' sum ',' sum ')'
import { describe, LimitExceededError, ParseError } from '../../core/errors.js';
import { locate } from '../errors.js';
import { ARITIES, type FunctionName } from './functions.js';
import type { Token } from './tokens.js';

/** The most levels of parentheses, signs and powers. */
const MAX_LEVELS = 64;

/** A part of a formula. A run of sums or of products is one `chain`, so that no tree is much deeper than `MAX_LEVELS`. */
export type Tree =
  | { readonly type: 'number' | 'name'; readonly token: Token }
  | { readonly type: 'negate' | 'power' | 'call'; readonly token: Token; readonly parts: readonly Tree[] }
  | { readonly type: 'chain'; readonly operators: readonly Token[]; readonly parts: readonly Tree[] }
  | { readonly type: 'if'; readonly token: Token; readonly comparison: Token; readonly parts: readonly Tree[] };

/** A formula that has been read. */
export interface Syntax {
  readonly text: string;
  readonly tree: Tree;
  /** The first use of each name, in the order of the text. */
  readonly names: readonly Token[];
}

interface Cursor {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly names: Map<string, Token>;
  next: number;
  level: number;
}

/** Reads the tokens of `text`. */
export function parse(text: string, tokens: readonly Token[]): Syntax {
  const cursor = { text, tokens, names: new Map<string, Token>(), next: 0, level: 0 };
  const tree = parseSum(cursor);
  if (cursor.next < tokens.length) fail(cursor, 'expected an operator');
  return { text, tree, names: [...cursor.names.values()] };
}

function fail({ text, tokens, next }: Cursor, reason: string, token: Token | undefined = tokens[next]): never {
  throw new ParseError(text, token?.at ?? text.length, reason);
}

function accept(cursor: Cursor, ...marks: string[]): Token | undefined {
  const token = cursor.tokens[cursor.next];
  if (token?.type !== 'mark' || !marks.includes(token.text)) return undefined;
  cursor.next += 1;
  return token;
}

function expect(cursor: Cursor, ...marks: string[]): Token {
  return accept(cursor, ...marks) ?? fail(cursor, `expected ${marks.map(describe).join(' or ')}`);
}

/** Reads a part one level further in. */
function nested(cursor: Cursor, rule: (cursor: Cursor) => Tree): Tree {
  if (cursor.level === MAX_LEVELS)
    throw locate(new LimitExceededError('The depth of a formula', MAX_LEVELS), cursor.text, cursor.tokens[cursor.next]);
  cursor.level += 1;
  const tree = rule(cursor);
  cursor.level -= 1;
  return tree;
}

function parseChain(cursor: Cursor, rule: (cursor: Cursor) => Tree, ...marks: string[]): Tree {
  const parts = [rule(cursor)];
  const operators: Token[] = [];
  for (let operator; (operator = accept(cursor, ...marks));) {
    operators.push(operator);
    parts.push(rule(cursor));
  }
  return operators.length > 0 ? { type: 'chain', operators, parts } : parts[0];
}

function parseSum(cursor: Cursor): Tree {
  return parseChain(cursor, parseProduct, '+', '-');
}

function parseProduct(cursor: Cursor): Tree {
  return parseChain(cursor, parseSigned, '*', '/');
}

function parseSigned(cursor: Cursor): Tree {
  const minus = accept(cursor, '-');
  const { amount, text } = cursor.tokens[cursor.next] ?? {};
  // A point has no negative, so the minus of -5[degC] is the sign of its number.
  if (minus && amount?.unit.spec.scale) {
    cursor.next += 1;
    const below = amount.unit.amount(amount.amount.negate());
    return { type: 'number', token: { type: 'number', text: `-${text}`, at: minus.at, amount: below } };
  }
  if (minus) return { type: 'negate', token: minus, parts: [nested(cursor, parseSigned)] };
  const base = parsePrimary(cursor);
  const token = accept(cursor, '^', '**');
  return token ? { type: 'power', token, parts: [base, nested(cursor, parseSigned)] } : base;
}

function parsePrimary(cursor: Cursor): Tree {
  if (accept(cursor, '(')) {
    const inner = nested(cursor, parseSum);
    expect(cursor, ')');
    return inner;
  }
  const token = cursor.tokens[cursor.next];
  if (!token || token.type === 'mark') fail(cursor, 'expected a number, a name or "("');
  cursor.next += 1;
  if (token.type === 'number') return { type: 'number', token };
  if (accept(cursor, '(')) return token.text === 'if' ? parseIf(cursor, token) : parseCall(cursor, token);
  if (!cursor.names.has(token.text)) cursor.names.set(token.text, token);
  return { type: 'name', token };
}

function parseCall(cursor: Cursor, token: Token): Tree {
  const name = token.text;
  // Other languages mean either logarithm by `log`.
  const advice = name === 'log' ? ': use ln or log10' : '';
  if (!Object.hasOwn(ARITIES, name)) fail(cursor, `unknown function ${describe(name)}${advice}`, token);
  const parts = [];
  do parts.push(nested(cursor, parseSum));
  while (accept(cursor, ','));
  expect(cursor, ')');
  const [fewest, most] = ARITIES[name as FunctionName];
  if (parts.length < fewest || parts.length > most)
    fail(cursor, `${name} takes ${fewest < most ? `${fewest} or ` : ''}${most} argument${most > 1 ? 's' : ''}`, token);
  return { type: 'call', token, parts };
}

function parseIf(cursor: Cursor, token: Token): Tree {
  const parts = [nested(cursor, parseSum)];
  const comparison = expect(cursor, '<', '<=', '>', '>=');
  for (const mark of ',,)') {
    parts.push(nested(cursor, parseSum));
    expect(cursor, mark);
  }
  return { type: 'if', token, comparison, parts };
}
