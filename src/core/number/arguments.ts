import { InvalidArgumentError, LimitExceededError } from '../errors.js';

/** The most digits in a numerator or a denominator. */
export const MAX_DIGITS = 100_000;

/** The error for a numerator or denominator of more than `MAX_DIGITS`. */
export function tooManyDigits(): LimitExceededError {
  return new LimitExceededError(
    'The number of digits in a numerator or denominator',
    MAX_DIGITS,
    ' Exact fractions grow in a loop: use FloatNumber, or round() between steps.',
  );
}

/** Returns a count of decimal places after checking it. Negative places stand for tens, hundreds and so on. */
export function checkDecimals(decimals: number, allowNegative: boolean): number {
  if (!Number.isInteger(decimals) || (decimals < 0 && !allowNegative)) {
    throw new InvalidArgumentError('decimals', decimals, `a whole number${allowNegative ? '' : ' from 0'}`);
  }
  if (Math.abs(decimals) > MAX_DIGITS) throw new LimitExceededError(`A count of ${decimals} decimals`, MAX_DIGITS);
  return decimals;
}
