import { TemperaturePointError } from '../errors.js';
import { fromFraction, termsOf, type Terms } from '../number/canonical.js';
import { decimalScale, nearestDouble, productError } from '../number/double.js';
import { add, divide, exactRoot, multiplyTerms, nearestOf, toPower } from '../number/exact.js';
import { FastFloat, type FloatNumber } from '../number/float.js';
import { approximate, settle, type Addend, type Ratio } from '../number/irrational.js';
import { readDouble } from '../number/literals.js';
import type { Amount } from '../number/protocol.js';
import type { RationalNumber } from '../number/rational.js';
import type { Scale, Size } from './atom.js';
import { remember } from './cache.js';
import { makeCanceller, type Canceller } from './cancel.js';

/** The map from amounts in one unit to amounts in another: `x * ratio + offset`. */
export interface Conversion extends Ratio {
  /** Those of the factor, which take a gcd to find. */
  readonly terms: Terms;
  /** Whether no rational is the exact factor. */
  readonly irrational: boolean;
  /** Present only between temperatures with different zeros. */
  readonly offset: RationalNumber | undefined;
  /** Whether amounts stay as they are. */
  readonly identity: boolean;
  /** Whether neither side is a point. */
  readonly linear: boolean;
  /** Whether one side is a point on a scale and the other a difference. Only a sum can join those. */
  readonly clash: boolean;
  /** The same map as `(x * p + r) / q` in whole doubles. `q` is NaN if the ratio is irrational. */
  readonly p: number;
  readonly q: number;
  readonly r: number;
  /** The ratio and the offset to 106 bits, as sums. NaN where products could leave the range of doubles. */
  readonly high: number;
  readonly low: number;
  readonly shift: number;
  readonly shiftLow: number;
  /** For each denominator that amounts have had, how often, or once that is often enough, its `Canceller`. */
  readonly cancellers: Map<number, Canceller | number>;
}

/** Making a `Canceller` takes up to about as long as so many conversions without one. */
const USES_TO_PAY = 50;

type Side = Size & { readonly scale?: Scale };

/** One size over another. It has a root only if that is irrational. */
function ratioOf(from: Size, to: Size): Ratio {
  const degree = from.root * to.root;
  const factor = divide(toPower(from.factor, to.root), toPower(to.factor, from.root));
  const pi = from.pi * to.root - to.pi * from.root;
  const exact = degree > 1 && !pi ? exactRoot(factor, degree) : undefined;
  return exact ? { factor: exact, pi, root: 1 } : { factor, pi, root: degree };
}

/** The conversion between two sizes. It is for the caller to see that their dimensions agree. */
export function makeConversion(from: Side, to: Side): Conversion {
  const zero = fromFraction(0, 1);
  const ratio = ratioOf(from, to);
  const { factor } = ratio;
  const irrational = !!ratio.pi || ratio.root > 1;
  const gap = divide(add(from.scale?.zero ?? zero, to.scale?.zero ?? zero, -1), to.factor);
  const offset = gap.head === 0 ? undefined : gap;
  if (offset && (irrational || to.root > 1))
    throw new TemperaturePointError('convert with a root or a multiple of π', 'a degree');
  const [[n, d], [shiftN, shiftD]] = [termsOf(factor), termsOf(gap)];
  const [high, low] = twoDoubles([fromFraction(1, 1), ratio]);
  const [shift, shiftLow] = offset ? twoDoubles([offset]) : [0, 0];
  return {
    factor,
    pi: ratio.pi,
    root: ratio.root,
    terms: [n, d],
    irrational,
    offset,
    identity: !irrational && !offset && n === d,
    linear: !from.scale && !to.scale,
    clash: !!((from.scale && to.difference) || (from.difference && to.scale)),
    p: Number(n * shiftD),
    q: irrational ? NaN : Number(d * shiftD),
    r: Number(shiftN * d),
    high,
    low,
    shift,
    shiftLow,
    cancellers: new Map(),
  };
}

/** The double nearest to an addend, and that nearest to the rest. Both are NaN beyond 10^±200. */
export function twoDoubles(addend: Addend): [high: number, low: number] {
  const high = settle([addend], nearestDouble);
  if (!(Math.abs(high) > 1e-200 && Math.abs(high) < 1e200)) return [NaN, NaN];
  // This makes `high` a whole number, and keeps it a double.
  const bits = Math.abs(high) < 1 ? 720 : 52;
  return [
    high,
    settle([addend], (n, d) => nearestDouble((n << BigInt(bits)) - BigInt(high * 2 ** bits) * d, d << BigInt(bits))),
  ];
}

/** Converts without rounding, unless the amount is a float or the ratio is irrational: then the result is a float. */
export function convertAmount(amount: Amount, conversion: Conversion): RationalNumber | FloatNumber {
  if (amount['~kind'] === 'float') return new FastFloat(convertDouble(amount.value, conversion));
  const exact = amount.toRationalNumber();
  if (conversion.irrational) return new FastFloat(convertToDouble(exact, conversion));
  return conversion.identity ? exact : applyFactor(exact, conversion);
}

/** A conversion that is rational. */
function applyFactor(x: RationalNumber, conversion: Conversion): RationalNumber {
  const { d } = x;
  const top = x.n * conversion.p;
  const shift = d * conversion.r;
  const bottom = d * conversion.q;
  // The second bound is `MAX_DENOMINATOR`, which V8 would load afresh each time if another chunk imported it.
  return Math.abs(top) + Math.abs(shift) < 2 ** 53 && bottom <= 2 ** 49
    ? fromFraction(top + shift, bottom)
    : applyLongFactor(x, conversion);
}

function applyLongFactor(x: RationalNumber, conversion: Conversion): RationalNumber {
  const quick = convertShort(x, conversion, true);
  if (quick) return quick as RationalNumber;
  const { cancellers } = conversion;
  const uses = x.d ? (cancellers.get(x.d) ?? 0) : undefined;
  if (typeof uses === 'number')
    remember(cancellers, x.d, uses === USES_TO_PAY ? makeCanceller(conversion, x.d) : uses + 1, 200);
  return applyTerms(x, conversion);
}

function applyTerms(x: RationalNumber, conversion: Conversion): RationalNumber {
  const product = multiplyTerms(termsOf(x), conversion.terms);
  return conversion.offset ? add(product, conversion.offset, 1) : product;
}

/**
 * Converts a short `x` in 106 bits. It gives the nearest double, or if `exact`, the rational. It gives 0 where that takes
 * bigint throughout. The two are one function because V8 cannot return two doubles without boxing them.
 */
function convertShort(x: RationalNumber, conversion: Conversion, exact: boolean): RationalNumber | number {
  const { head, d } = x;
  const { high, shift, cancellers } = conversion;
  const product = head * high;
  const sum = product + shift;
  const part = sum - product;
  const rounding = productError(head, high, product) + (product - (sum - part) + (shift - part));
  const rest = rounding + head * conversion.low + conversion.shiftLow + x.tail * high;
  const doubt = (Math.abs(product) + Math.abs(shift)) * 1e-28;
  const nearest = sum + (rest + doubt);
  if (!d || nearest !== sum + (rest - doubt)) return 0;
  if (!exact) return nearest;
  const cancel = cancellers.get(d);
  return typeof cancel === 'function' ? cancel(x, nearest, sum - nearest + rest) : 0;
}

/** The double nearest to the converted value. */
export function convertToDouble(x: RationalNumber, conversion: Conversion): number {
  if (x.head === 0 && !conversion.offset) return 0;
  return (
    (convertShort(x, conversion, false) as number) ||
    (conversion.irrational ? settle([[x, conversion]], nearestDouble) : nearestOf(applyTerms(x, conversion)))
  );
}

/** Converts the decimal that `x` spells: correctly rounded up to 15 significant digits, within one ulp beyond. */
export function convertDouble(x: number, conversion: Conversion): number {
  if (conversion.identity || !Number.isFinite(x)) return x + 0;
  const { high, low, offset } = conversion;
  // In this range, having no scale proves that x has more than 15 digits.
  return decimalScale(x) < 0 && high && !offset && Math.abs(x) > 1e-7 && Math.abs(x) < 1e15
    ? x * high + (productError(x, high, x * high) + x * low)
    : convertToDouble(readDouble(x), conversion);
}

/** The converted value: exact if it is rational, or else a decimal that rounds as it does to fewer than `places`. */
export function convertForRounding(amount: Amount, conversion: Conversion, places: number): RationalNumber {
  const exact = amount.toRationalNumber();
  return conversion.irrational ? approximate([[exact, conversion]], places) : applyFactor(exact, conversion);
}
