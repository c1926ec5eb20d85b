/** The magnitude of `n`. */
export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of bits in `n`, which is not negative. */
export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The greatest common divisor of two safe integers that are not negative. `%` is many times slower on doubles. */
export function gcdSmall(a: number, b: number): number {
  return b ? gcdSmall(b, a - Math.floor(a / b) * b) : a;
}

/**
 * The greatest common divisor, by Lehmer's method: Euclid's steps are found from the leading 50 bits, in doubles,
 * and about 14 of them are applied to the long numbers at once.
 */
export function gcd(a: bigint, b: bigint): bigint {
  a = abs(a);
  b = abs(b);
  if (a < b) [a, b] = [b, a];
  // Below a few words, plain steps cost less than finding the leading bits.
  while (b > 0x1fffffffffffffn && b < 1n << 96n) [a, b] = [b, a % b];
  let shift = -1;
  while (b > 0x1fffffffffffffn) {
    const top = shift < 0 ? 0 : Number(a >> BigInt(shift));
    shift = top > 0 ? shift + Math.floor(Math.log2(top)) - 49 : bitLength(a) - 50;
    let x = Number(a >> BigInt(shift));
    let y = Number(b >> BigInt(shift));
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [a * BigInt(p) + b * BigInt(q), a * BigInt(r) + b * BigInt(s)];
  }
  return b > 1n ? BigInt(gcdSmall(Number(a % b), Number(b))) : b || a;
}

/** Divides `factor` out of `n`, which is not zero, as often as it goes. Gives what is left and the count. */
export function removeFactor(n: bigint, factor: bigint): [rest: bigint, count: number] {
  if (n % factor) return [n, 0];
  const [rest, pairs] = removeFactor(n / factor, factor * factor);
  return rest % factor ? [rest, 2 * pairs + 1] : [rest / factor, 2 * pairs + 2];
}

/** The whole part of the `degree`th root of `n`, which is not negative, by Newton's method. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const k = BigInt(degree);
  // Any start above the root will do. A double has 40 of its bits right, and the root of the upper half has half of them.
  const rough = Number(n) ** (1 / degree) * (1 + 1e-12);
  const half = rough < Infinity ? 0n : BigInt(bitLength(n)) / (2n * k);
  let root = half
    ? (integerRoot(n >> (half * k), degree) + 1n) << half
    : BigInt(Math.ceil(rough < Infinity ? rough : 4));
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** The binary logarithm of `n`, which is positive and may be too large for a double. */
export function log2(n: bigint): number {
  const dropped = Math.max(bitLength(n) - 64, 0);
  return Math.log2(Number(n >> BigInt(dropped))) + dropped;
}

/** Splits a denominator into its twos, its fives and the rest, which is 1 just when the decimal ends. */
export function splitTwosAndFives(d: bigint): [twos: number, fives: number, rest: bigint] {
  const [odd, twos] = removeFactor(d, 2n);
  const [rest, fives] = removeFactor(odd, 5n);
  return [twos, fives, rest];
}
