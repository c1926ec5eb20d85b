import { InvalidArgumentError } from '../errors.js';
import type { Slip } from '../options.js';

/** The name of every rounding mode. */
export const MODES = [
  'halfExpand',
  'halfEven',
  'halfTrunc',
  'halfCeil',
  'halfFloor',
  'ceil',
  'floor',
  'expand',
  'trunc',
] as const;

/**
 * The nine rounding modes of `Intl.NumberFormat`. `ceil` and `floor` go towards +∞ and -∞, `expand` and `trunc` away
 * from and towards zero. The `half` modes go to the nearest value, and their name says where a tie goes.
 */
// prettier-ignore
export type RoundingMode =
  'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven';

/** Returns `mode` after checking it, so that a misspelt mode fails even where nothing needs rounding. */
export function checkRounding(mode: RoundingMode): RoundingMode {
  if (!MODES.includes(mode)) throw new InvalidArgumentError('rounding mode', mode, `one of ${MODES.join(', ')}`);
  return mode;
}

/** The rounding mode as an option. */
export const ROUNDING: Slip = [checkRounding, /^(rm|mode|round(ing)?(mode)?)$/];

/**
 * Whether an inexact value, cut towards zero, must take one step away from zero.
 * `half` is negative, zero or positive as the part cut off is below, at or above half a step.
 * `odd` is the parity of the last digit kept.
 */
function roundsAway(mode: RoundingMode, negative: boolean, half: number, odd: boolean): boolean {
  switch (mode) {
    case 'halfExpand':
      return half >= 0;
    case 'halfEven':
      return half > 0 || (half === 0 && odd);
    case 'halfTrunc':
      return half > 0;
    case 'halfCeil':
      return half > 0 || (half === 0 && !negative);
    case 'halfFloor':
      return half > 0 || (half === 0 && negative);
    case 'ceil':
      return !negative;
    case 'floor':
      return negative;
    default:
      return mode === 'expand';
  }
}

/** `n / d` rounded to a whole number. `d` is positive. */
export function divideRounded(n: bigint, d: bigint, mode: RoundingMode): bigint {
  const quotient = n / d;
  const rest = n - quotient * d;
  if (!rest) return quotient;
  const step = n < 0n ? -1n : 1n;
  const twice = 2n * rest * step;
  const half = twice < d ? -1 : twice > d ? 1 : 0;
  return roundsAway(mode, n < 0n, half, (quotient & 1n) === 1n) ? quotient + step : quotient;
}

/** `divideRounded` for safe integers, whose quotient as a double never rounds across a whole number. */
export function divideRoundedSmall(n: number, d: number, mode: RoundingMode): number {
  // Away from a tie, this spares a branch that random amounts mispredict, and a tenth of the time of a fixed-point product.
  const nearest = Math.floor(n / d + 0.5);
  return Math.abs(n / d - nearest) < 0.5 && mode[0] === 'h' ? nearest : divideDirected(n, d, mode);
}

function divideDirected(n: number, d: number, mode: RoundingMode): number {
  const quotient = Math.trunc(n / d);
  const rest = Math.abs(n - quotient * d);
  const odd = !Number.isInteger(quotient / 2);
  return rest > 0 ? quotient + Math.sign(n) * +roundsAway(mode, n < 0, 2 * rest - d, odd) : quotient;
}
