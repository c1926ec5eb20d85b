import { fromBigTerms, fromTerms } from './canonical.js';
import type { RationalNumber } from './rational.js';
import { toRational } from './read.js';

/** The rational that shows these fields. A deep copy, a reactive proxy and an instance of a subclass have no others. */
export function recover({ head, tail, terms }: RationalNumber): RationalNumber {
  if (terms) return fromBigTerms(terms, head, 0);
  let x = toRational(head);
  if (x.head === head && x.tail === tail) return x;
  // Either it has 22 places, or by Legendre's theorem it is a convergent of `head + tail`.
  let [a, b, n, d, lastN, lastD] = [BigInt(head * 2 ** 300) + BigInt(tail * 2 ** 300), 1n << 300n, 1n, 0n, 0n, 1n];
  x = fromTerms((a * 10n ** 22n + b / 2n) >> 300n, 10n ** 22n);
  while (x.head !== head || x.tail !== tail) {
    [a, b, n, d, lastN, lastD] = [b, a % b, (a / b) * n + lastN, (a / b) * d + lastD, n, d];
    x = fromTerms(n, d);
  }
  return x;
}
