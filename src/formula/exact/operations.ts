// What each step does to amounts. A result is a fraction where the operands are and the true result is rational.
import { FastFloat } from '../../core/number/float.js';
import { root } from '../../core/number/irrational.js';
import type { Amount } from '../../core/number/protocol.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { atan2, cos, sin, tan } from '../../core/quantity/angles.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { roundTo } from '../../core/quantity/round-to.js';
import { convertAmount, type Conversion } from '../../core/unit/conversion.js';
import type { Operation, Step } from '../plan/steps.js';
import { isExact, logarithm, power, squareRoot } from './powers.js';

type Apply = (operands: Amount[], step: Step) => Amount;

/** Calls a function of quantities on bare amounts, which are in one unit. */
function onAmounts(apply: unknown, amounts: Amount[], ...rest: unknown[]): Amount {
  const quantities = amounts.map((amount) => toUnit('1').amount(amount));
  return (apply as (...given: unknown[]) => QuantityValue)(...quantities, ...rest).amount;
}

function rounding(mode: RoundingMode): Apply {
  return (operands) => onAmounts(roundTo, operands, mode);
}

/** The operand furthest in `direction`. NaN wins, as in `Math.min`. */
function extreme(direction: number): Apply {
  return (operands) => operands.reduce((a, b) => (b.comparedTo(a) === direction || Number.isNaN(b.sign()) ? b : a));
}

/** A function whose result is irrational for every fraction but those that `isRationalAt` accepts. */
function transcendental(
  toDouble: (x: Amount, step: Step) => number,
  isRationalAt: (x: RationalNumber, result: number, step: Step) => boolean = (x) => x.isZero(),
): Apply {
  return ([x], step) => {
    const result = toDouble(x, step);
    return isExact(x) && isRationalAt(x, result, step) ? toRational(result) : new FastFloat(result);
  };
}

function ofDouble(apply: (x: number) => number): Apply {
  return transcendental((x) => apply(x.toNumber()));
}

/** By Niven's theorem, a whole number of halves at a multiple of 15° is all that is rational. */
function trigonometric(apply: (angle: never) => number): Apply {
  return transcendental(
    (x, { operands }) => apply(operands[0].unit.amount(x) as never),
    (x, result, { operands }) =>
      x.isZero() || (Number.isInteger(2 * result) && operands[0].unit.symbol === 'deg' && x.mod(15).isZero()),
  );
}

function hypotenuse(sides: Amount[]): Amount {
  if (!sides.every(isExact)) return new FastFloat(Math.hypot(...sides.map((side) => side.toNumber())));
  return squareRoot(sides.reduce((total, side) => total.plus(side.multiplyBy(side)), toRational(0)));
}

function commonLogarithm([x]: Amount[]): Amount {
  if (!isExact(x)) return new FastFloat(Math.log10(x.toNumber()));
  const result = logarithm(x) / Math.LN10;
  const whole = Math.round(result);
  return Math.abs(result - whole) < 1e-9 && x.equals(`1e${whole}`) ? toRational(whole) : new FastFloat(result);
}

/** The operations, but for `if`, which must not need the branch that it leaves. */
export const OPERATIONS: Readonly<Record<Exclude<Operation, 'if'>, Apply>> = {
  convert: ([x], { constant }) => convertAmount(x, constant as Conversion),
  negate: ([x]) => x.negate(),
  '+': ([a, b]) => a.plus(b),
  '-': ([a, b]) => a.minus(b),
  '*': ([a, b]) => a.multiplyBy(b),
  '/': ([a, b]) => a.divideBy(b),
  '^': ([a, b]) => power(a, b),
  '<': ([a, b]) => toRational(Number(a.lowerThan(b))),
  '<=': ([a, b]) => toRational(Number(a.lowerOrEqualThan(b))),
  sqrt: ([x]) => (isExact(x) ? squareRoot(x) : new FastFloat(Math.sqrt(x.toNumber()))),
  cbrt: ([x]) => (isExact(x) ? root(x, 3) : new FastFloat(Math.cbrt(x.toNumber()))),
  abs: ([x]) => x.abs(),
  min: extreme(-1),
  max: extreme(1),
  hypot: hypotenuse,
  round: rounding('halfExpand'),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  exp: ofDouble(Math.exp),
  ln: transcendental(logarithm, (x) => x.equals(1)),
  log10: commonLogarithm,
  sinh: ofDouble(Math.sinh),
  cosh: ofDouble(Math.cosh),
  tanh: ofDouble(Math.tanh),
  sin: trigonometric(sin),
  cos: trigonometric(cos),
  tan: trigonometric(tan),
  asin: ofDouble(Math.asin),
  acos: transcendental(
    (x) => Math.acos(x.toNumber()),
    (x) => x.equals(1),
  ),
  atan: ofDouble(Math.atan),
  atan2: (sides) => onAmounts(atan2, sides),
};
