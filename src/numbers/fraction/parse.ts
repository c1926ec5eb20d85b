import { InvalidArgumentError } from '../../core/errors.js';
import type { NumberLike } from '../../core/number/protocol.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { isForeignDecimal, isNumberObject, toRational } from '../../core/number/read.js';
import {
  fromDegrees,
  fromMixed,
  fromPair,
  fromRepeating,
  type DegreeParts,
  type MixedParts,
  type RepeatingParts,
} from './forms.js';
import { readNotation } from './notation.js';

/** What `parseFraction` reads. Every function of this entry takes it. */
export type FractionLike =
  | NumberLike
  | readonly [numerator?: NumberLike, denominator?: NumberLike]
  | { readonly numerator: NumberLike; readonly denominator: NumberLike }
  | MixedParts
  | DegreeParts
  | RepeatingParts;

/**
 * Reads a fraction from any number, or from:
 * - text: `'3/4'`, `'+3/-2'`, `'1 1/2'`, `'1_1/2'`, `'1½'`, `'2.5e-3'`, `'0.1(6)'`, `'0.[6]'`, `"1.12'5''"`, `'1°12′5″'`
 * - a pair: `[3, 4]`, `{ numerator, denominator }`
 * - parts: `{ int, n, d }`, `{ deg, min, sec }`, `{ sign, int, nonrepeat, repeat }`
 *
 * @example
 * parseFraction('-0.1(2)'); // -11/90
 * parseFraction({ int: 2, n: 1, d: 2 }); // 5/2
 */
export function parseFraction(input: FractionLike): RationalNumber {
  if (typeof input === 'string') return readNotation(input);
  if (typeof input !== 'object' || !input || isNumberObject(input) || isForeignDecimal(input)) return toRational(input);
  if (!Array.isArray(input)) return readParts(input);
  if (input.length > 2) throw new InvalidArgumentError('fraction', input, 'a numerator and a denominator at most');
  return fromPair(input[0], input[1]);
}

/** An object's keys must all belong to one form: a misspelt `d` would otherwise count as 1. */
function readParts(input: object): RationalNumber {
  const keys = Object.keys(input);
  const hasOnly = (...allowed: string[]): boolean => keys.length > 0 && keys.every((key) => allowed.includes(key));
  if ('numerator' in input && 'denominator' in input) {
    return fromPair(toRational(input.numerator), toRational(input.denominator));
  }
  if ('n' in input && hasOnly('int', 'n', 'd')) return fromMixed(input as MixedParts);
  if (hasOnly('sign', 'deg', 'min', 'sec')) return fromDegrees(input);
  if (hasOnly('sign', 'int', 'nonrepeat', 'repeat')) return fromRepeating(input);
  const forms =
    '{ int, n, d }, { sign, deg, min, sec }, { sign, int, nonrepeat, repeat } or { numerator, denominator }';
  throw new InvalidArgumentError('fraction', input, `a number, text, a pair, or the keys ${forms}`);
}
