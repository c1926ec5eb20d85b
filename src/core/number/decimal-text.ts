import { abs, splitTwosAndFives } from './bigint.js';
import { termsOf } from './canonical.js';
import { TEN } from './double.js';
import type { RationalNumber } from './rational.js';
import { toRational } from './read.js';

/** `x` as a plain decimal of at least `places` places, or `undefined` if its decimal does not end. */
export function decimalText(x: RationalNumber, places = 0): string | undefined {
  // Most values are what their double spells, and reading that gives their digits with no bigint.
  const spelled = toRational(x.head);
  let digits = String(Math.abs(spelled.n));
  let scale = spelled.tail === x.tail && !x.terms && Math.abs(spelled.n) < 2 ** 53 ? TEN.indexOf(spelled.d) : -1;
  if (scale < 0) {
    const [n, d] = termsOf(x);
    const [twos, fives, rest] = splitTwosAndFives(d);
    if (rest !== 1n) return undefined;
    scale = Math.max(twos, fives);
    digits = String((abs(n) * 10n ** BigInt(scale)) / d);
  }
  digits = digits.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point, digits.endsWith('0') ? -1 : undefined).padEnd(places, '0');
  return (x.head < 0 ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}
