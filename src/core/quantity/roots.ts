import { DivisionByZeroError, InvalidArgumentError } from '../errors.js';
import { integerRoot } from '../number/bigint.js';
import { fromDecimal, fromScaled, termsOf } from '../number/canonical.js';
import { add, multiply } from '../number/exact.js';
import { FloatNumber } from '../number/float.js';
import { root } from '../number/irrational.js';
import type { Amount, NumberLike } from '../number/protocol.js';
import { toRational } from '../number/read.js';
import { convertAmount, convertForRounding } from '../unit/conversion.js';
import { exactExponent, isExponent } from '../unit/powers.js';
import type { QuantityValue } from './quantity.js';
import { toExponent, type UnitValue } from './unit.js';

/** The square or cube root of an amount. It stays exact where the root is rational. */
function rootOfAmount(amount: Amount, degree: 2 | 3): Amount {
  if (amount['~kind'] !== 'float') return root(amount.toRationalNumber(), degree);
  return new FloatNumber((degree === 2 ? Math.sqrt : Math.cbrt)(amount.value));
}

/** The square or cube root of a quantity. */
export function rootOfQuantity(quantity: QuantityValue, degree: 2 | 3): QuantityValue {
  const { unit, conversion } = quantity.unit.rootOf(degree);
  const radicand = convertAmount(quantity.amount, conversion);
  return unit.amount(rootOfAmount(radicand, degree));
}

/** A quantity to a power. Only a unit limits the exponent, so a pure number takes any. */
export function powerOfQuantity(quantity: QuantityValue, exponent: NumberLike): QuantityValue {
  const { bases, terms } = quantity.unit.spec;
  const x = toRational(exponent).toNumber();
  const fits = isExponent(x) && terms.every(([, n]) => isExponent(n * x));
  if (bases.length === 0 && !fits) return powerOfPure(quantity, exponent);
  const times = toExponent(exponent);
  if (times % 1) return fractionalPower(quantity, times);
  const { unit, conversion } = quantity.unit.powerOf(times);
  const base = quantity.amount['~kind'] === 'fixed' ? quantity.amount.value : quantity.amount;
  return unit.amount(convertAmount(base.pow(times), conversion));
}

/** A pure number to a power that no unit could take. It is exact where the exponent is whole. */
function powerOfPure(quantity: QuantityValue, exponent: NumberLike): QuantityValue {
  const { unit, conversion } = quantity.unit.powerOf(1);
  const base = convertAmount(quantity.amount, conversion);
  const x = toRational(exponent);
  if (x.denominator === 1n || base['~kind'] === 'float') return unit.amount(base.pow(x));
  if (base.isNegative()) throw new InvalidArgumentError('exponent', exponent, `a whole number for ${base}`);
  if (base.isZero() && x.isNegative()) throw new DivisionByZeroError(1);
  return unit.amount(base.toFloatNumber().pow(x));
}

/** A quantity to a power that is not whole. A float is raised as by `**`. */
function fractionalPower(quantity: QuantityValue, exponent: number): QuantityValue {
  const { unit, conversion } = quantity.unit.powerOf(1);
  const base = convertAmount(quantity.amount, conversion);
  const [n, d] = termsOf(exactExponent(exponent));
  const result = base['~kind'] === 'float' ? base.pow(exponent) : root(base.pow(n), Number(d));
  return unit.powerOf(exponent).unit.amount(result);
}

/**
 * The root of the sum of the squares of finite quantities, in `unit`. With `sample`, that of their variance. It is exact
 * where it can be, and is otherwise rounded once: to the places of `format` if that is fixed-point, and else to a float.
 */
export function rootOfSquares(
  items: readonly QuantityValue[],
  unit: UnitValue,
  format: Amount,
  sample = false,
): QuantityValue {
  let squares = fromDecimal(0, 0);
  let total = squares;
  let inexact = false;
  for (const item of items) {
    const conversion = unit.linkFrom(item.unit);
    inexact ||= conversion.irrational || item.amount['~kind'] === 'float';
    // So many places are 60 digits of the smallest double.
    const x = convertForRounding(item.amount, conversion, 400);
    squares = add(squares, multiply(x, x), 1);
    if (sample) total = add(total, x, 1);
  }
  if (sample) squares = squares.minus(total.pow(2).divideBy(items.length)).divideBy(items.length - 1);
  const length = root(squares, 2);
  if (format['~kind'] !== 'fixed') return unit.amount(inexact ? length.toFloatNumber() : length);
  if (length['~kind'] !== 'float') return unit.amount(format.fit(length));
  // The root lies strictly inside a step of one more place, so the middle of that step rounds as it does.
  const places = format.decimals + 1;
  const below = integerRoot(squares.multiplyBy(100n ** BigInt(places)).trunc().numerator, 2);
  return unit.amount(format.fit(fromScaled(10n * below + 5n, -places - 1)));
}
