// A typed formula as the tokens of `calc`'s parser. Each amount is one number.
import { AmbiguousInputError, describe, ParseError, UnitsError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { ambiguous, malformed, positionOf } from '../../text/read/characters.js';
import type { Token } from '../syntax/tokens.js';
import { endOfAmount, type Context } from './extent.js';
import { inWhole, nameAt, original, skipSpaces, textAt, tryReading, WORD, type Scanner } from './scanner.js';

const MARK = /\*\*|[<>]=?|[-+*×/÷^()≤≥;]/y;
const RAISED = /⁻?[⁰¹²³⁴-⁹]{1,9}/y;
const SPELLINGS: Readonly<Record<string, string>> = { '×': '*', '÷': '/', '≤': '<=', '≥': '>=', ';': ',', '**': '^' };

function isMark(token: Token | undefined, mark: string): boolean {
  return token?.type === 'mark' && token.text === mark;
}

function endsOperand(token: Token | undefined): boolean {
  return !!token && (token.type !== 'mark' || token.text === ')');
}

function contextOf({ source }: Scanner, tokens: readonly Token[], at: number): Context {
  const before = tokens.at(isMark(tokens.at(-1), '-') ? -2 : -1);
  if (isMark(before, '^')) return 'power';
  if (!isMark(before, '/')) return 'other';
  return /\/-?$/.test(source.text.slice(Math.max(0, at - 2), at)) ? 'slash' : 'spaced slash';
}

/** The reader takes `100/4 mm` for two values. Here a slash divides, and `as` tells whether the unit is above it. */
function readQuotient(scanner: Scanner, text: string, start: number): QuantityValue | undefined {
  const [, top, bottom, unit] = /^(\d+)\/(\d+)(\D.*)$/.exec(text) ?? [];
  const dividend = unit === undefined ? undefined : tryReading(top + unit, scanner.settings);
  if (!dividend || dividend instanceof UnitsError) return undefined;
  if (dividend.unit.dimension === scanner.settings.as?.dimension)
    return dividend.unit.amount(dividend.amount.divideBy(bottom));
  throw ambiguous(
    scanner.source,
    start,
    [`${top + unit} / ${bottom}`, `${top} / ${bottom + unit}`],
    'Write one of these.',
  );
}

/** `as` settles what a unit means where it can. It has no say on a bare number, or on an amount that does not fit it. */
function readAmount(scanner: Scanner, text: string, start: number): QuantityValue | UnitsError {
  const { settings } = scanner;
  const plain = tryReading(text, { ...settings, as: undefined });
  if (!(plain instanceof UnitsError) && (plain.unit.symbol === '1' || !settings.as)) return plain;
  const hinted = tryReading(text, settings);
  if (!(hinted instanceof UnitsError)) return hinted;
  if (hinted instanceof AmbiguousInputError) return hinted;
  return plain instanceof UnitsError ? (readQuotient(scanner, text, start) ?? plain) : plain;
}

/** Adds the amount at `start`, and gives its end. */
function addAmount(scanner: Scanner, tokens: Token[], start: number): number {
  const { source } = scanner;
  const end = endOfAmount(scanner, start, contextOf(scanner, tokens, start));
  if (end === start) throw malformed(source, start, `unexpected ${describe(original(scanner, start, start + 1))}`);
  const part = { text: original(scanner, start, end), at: positionOf(source, start) };
  const amount = readAmount(scanner, part.text, start);
  if (amount instanceof UnitsError) {
    const word = amount instanceof ParseError && amount.position === 0 ? textAt(scanner, WORD, start) : '';
    if (!word) throw inWhole(amount, source.input, part);
    // The parser and the values then say which name or function is unknown.
    tokens.push({ type: 'name', text: original(scanner, start, start + word.length), at: part.at });
    return start + word.length;
  }
  tokens.push({ type: 'number', ...part, amount });
  return end;
}

/** Adds the tokens at `start`, and gives their end. */
function addNext(scanner: Scanner, tokens: Token[], start: number): number {
  const at = positionOf(scanner.source, start);
  const afterOperand = endsOperand(tokens.at(-1));
  const mark = textAt(scanner, MARK, start);
  if (mark) {
    // A plus sign changes nothing.
    if (mark !== '+' || afterOperand) tokens.push({ type: 'mark', text: SPELLINGS[mark] ?? mark, at });
    return start + mark.length;
  }
  const raised = afterOperand && textAt(scanner, RAISED, start);
  if (raised) {
    const amount = toUnit('1').amount(raised.normalize('NFKC').replace('−', '-'));
    tokens.push({ type: 'mark', text: '^', at }, { type: 'number', text: raised, at, amount });
    return start + raised.length;
  }
  const name = nameAt(scanner, start);
  if (name === undefined) return addAmount(scanner, tokens, start);
  tokens.push({ type: 'name', text: name, at });
  return start + textAt(scanner, WORD, start).length;
}

/** The tokens of a text. */
export function tokenize(scanner: Scanner): Token[] {
  const tokens: Token[] = [];
  for (let at = skipSpaces(scanner, 0); at < scanner.source.text.length;)
    at = skipSpaces(scanner, addNext(scanner, tokens, at));
  return tokens;
}
