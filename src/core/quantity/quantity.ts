import { asInstance, brand, fastConstructor } from '../class-tags.js';
import { checkDecimals } from '../number/arguments.js';
import { fromFraction } from '../number/canonical.js';
import { decimalText } from '../number/decimal-text.js';
import { divide, multiply } from '../number/exact.js';
import type { FixedPointNumber, FixedPointOptions, Remainder } from '../number/fixed-point.js';
import type { FloatNumber } from '../number/float.js';
import { Arithmetic, methodOf, type Amount, type ArithmeticOperator, type NumberLike } from '../number/protocol.js';
import type { RationalNumber } from '../number/rational.js';
import type { RoundingMode } from '../number/rounding.js';
import { checkNames } from '../options.js';
import { convertAmount, convertForRounding, convertToDouble, makeConversion } from '../unit/conversion.js';
import { siFormulaOf } from '../unit/dimension.js';
import { afterAmount, storedSizes } from '../unit/spec.js';
import { namedUnits } from './named.js';
import { isQuantity, toAmount, toQuantity } from './operands.js';
import { compareQuantities, compareQuantitiesWithPrecision } from './order.js';
import { toUnit } from './resolve.js';
import { powerOfQuantity, rootOfQuantity } from './roots.js';
import { consoleText, localeText } from './show.js';
import { addQuantities, remainderOf } from './sums.js';
import { notEquivalent, type UnitValue } from './unit.js';

let readUnit: ((unit: unknown) => UnitValue) | undefined;

/** Gives the class, after setting how its constructor reads a unit. See lenient.ts. */
export function constructWith(read: typeof readUnit): typeof QuantityValue {
  readUnit = read;
  return QuantityValue;
}

/** The class behind the public `Quantity` and `Point`, which hold the types and the documentation. */
export class QuantityValue extends Arithmetic<unknown, QuantityValue> {
  declare readonly amount: Amount;
  declare readonly unit: UnitValue;

  constructor(amount: NumberLike, unit: unknown) {
    super();
    return asInstance(this, new FastQuantity(toAmount(amount), (readUnit ?? toUnit)(unit)));
  }

  op(operator: ArithmeticOperator, other: unknown, remainder?: Remainder): QuantityValue {
    return this[methodOf(operator)](other, remainder);
  }

  plus(other: unknown, remainder?: Remainder): QuantityValue {
    return add(this, toQuantity(other), 1, remainder);
  }

  minus(other: unknown, remainder?: Remainder): QuantityValue {
    return add(this, toQuantity(other), -1, remainder);
  }

  multiplyBy(other: unknown, remainder?: Remainder): QuantityValue {
    if (isQuantity(other)) return product(this, toQuantity(other), 1, remainder);
    return withAmount(this, 'multiply', this.amount.multiplyBy(other as NumberLike, remainder));
  }

  divideBy(other: unknown, remainder?: Remainder): QuantityValue {
    if (isQuantity(other)) return product(this, toQuantity(other), -1, remainder);
    return withAmount(this, 'divide', this.amount.divideBy(other as NumberLike, remainder));
  }

  mod(other: unknown): QuantityValue {
    return remainderOf(this, toQuantity(other));
  }

  negate(): QuantityValue {
    return withAmount(this, 'negate', this.amount.negate());
  }

  abs(): QuantityValue {
    return withAmount(this, 'take the magnitude', this.amount.abs());
  }

  pow(exponent: NumberLike): QuantityValue {
    return powerOfQuantity(this, exponent);
  }

  reciprocal(): QuantityValue {
    return this.pow(-1);
  }

  sqrt(): QuantityValue {
    return rootOfQuantity(this, 2);
  }

  cbrt(): QuantityValue {
    return rootOfQuantity(this, 3);
  }

  sign(): number {
    return this.amount.sign();
  }

  comparedTo(other: unknown): number {
    return compareQuantities(this, toQuantity(other));
  }

  comparedToWithPrecision(other: unknown, precision?: unknown): number {
    return compareQuantitiesWithPrecision(this, toQuantity(other), precision);
  }

  override equals(other: unknown): boolean {
    return isQuantity(other) && this.isEquivalentTo(other) && super.equals(other);
  }

  override equalsWithPrecision(other: unknown, precision?: unknown): boolean {
    return isQuantity(other) && this.isEquivalentTo(other) && super.equalsWithPrecision(other, precision);
  }

  isEquivalentTo(other: unknown): boolean {
    return this.unit.isEquivalentTo(other);
  }

  round(decimals?: number, mode?: RoundingMode): QuantityValue {
    return new FastQuantity(this.amount.round(decimals, mode), this.unit);
  }

  to(target: unknown): QuantityValue {
    const unit = this.unit.toward(target);
    return new FastQuantity(convertAmount(this.amount, unit.conversionFrom(this.unit)), unit);
  }

  reinterpret(target: unknown): QuantityValue {
    const unit = toUnit(target);
    if (unit.dimension === this.unit.dimension) return this.to(unit);
    if (siFormulaOf(unit.spec.bases) !== siFormulaOf(this.unit.spec.bases)) throw notEquivalent(this.unit, unit);
    const conversion = makeConversion(this.unit.linear('reinterpret'), unit.linear('reinterpret'));
    return new FastQuantity(convertAmount(this.amount, conversion), unit);
  }

  toNumber(unit?: unknown): number {
    const { amount } = this;
    if (unit === undefined || amount['~kind'] !== 'rational') return amountIn(this, unit).toNumber();
    return convertToDouble(amount, this.unit.toward(unit).conversionFrom(this.unit));
  }

  toRationalNumber(unit?: unknown): RationalNumber {
    return amountIn(this, unit).toRationalNumber();
  }

  toFloatNumber(unit?: unknown): FloatNumber {
    return amountIn(this, unit).toFloatNumber();
  }

  toFixedPointNumber(options?: FixedPointOptions): FixedPointNumber {
    return this.amount.toFixedPointNumber(options);
  }

  toFixed(decimals: number, options: { unit?: unknown; rounding?: RoundingMode } = {}): string {
    const { unit = this.unit, rounding } = checkNames(options, ['unit', 'rounding']);
    const places = checkDecimals(decimals, false);
    const exact = convertForRounding(this.amount, this.unit.toward(unit).conversionFrom(this.unit), places + 1);
    return exact.toFixed(places, rounding ?? (this.amount as FixedPointNumber).rounding);
  }

  exact(): QuantityValue {
    return new FastQuantity(this.amount.toRationalNumber(), this.unit);
  }

  toString(): string {
    const { symbol } = this.unit;
    if (symbol === '1') return amountText(this.amount);
    return `${amountText(this.amount)} ${afterAmount(symbol)}`;
  }

  override toLocaleString(locales?: unknown, options?: Intl.NumberFormatOptions): string {
    return localeText(this, locales, options);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return consoleText(this);
  }

  toJSON(): object {
    const { amount } = this;
    const { spec } = this.unit;
    const data = {
      amount: amountText(amount),
      unit: spec.symbol,
      ...(spec.kind && { kind: spec.kind.name }),
      ...storedSizes(spec),
    };
    if (amount['~kind'] !== 'fixed') return amount['~kind'] === 'float' ? { ...data, float: true } : data;
    const { decimals, rounding } = amount;
    return rounding === 'halfExpand' ? { ...data, decimals } : { ...data, decimals, rounding };
  }
}

brand(QuantityValue, 'quantity');
for (const [name, symbol] of namedUnits()) {
  Object.defineProperty(QuantityValue.prototype, `to${name}`, {
    value(this: QuantityValue): QuantityValue {
      return this.to(symbol);
    },
    writable: true,
    configurable: true,
  });
}

/** Takes an amount and a unit of this copy of the package. */
export const FastQuantity = fastConstructor(QuantityValue, function (amount: Amount, unit: UnitValue) {
  this.amount = amount;
  this.unit = unit;
});

function amountText(amount: Amount): string {
  return (amount['~kind'] === 'rational' && decimalText(amount)) || amount.toString();
}

function amountIn(quantity: QuantityValue, unit: unknown): Amount {
  const { amount } = quantity;
  return unit === undefined ? amount : convertAmount(amount, quantity.unit.toward(unit).conversionFrom(quantity.unit));
}

/** Another amount in the unit of `quantity`, made by an operation that a temperature point does not have. */
function withAmount({ unit }: QuantityValue, operation: string, amount: Amount): QuantityValue {
  unit.linear(operation);
  return new FastQuantity(amount, unit);
}

function add(a: QuantityValue, b: QuantityValue, sign: number, remainder?: Remainder): QuantityValue {
  const { linear, p, q } = a.unit.linkFrom(b.unit);
  const x = a.amount;
  const y = b.amount;
  // A running total soon has a denominator that takes in those of its addends. That case is written out, as V8 then
  // inlines all of it, and a loop of `plus` takes a seventh less time.
  if (linear && x['~kind'] === 'rational' && y['~kind'] === 'rational') {
    const { n, d } = x;
    const times = d / (y.d * q);
    const addend = y.n * sign * p * times;
    if (Number.isInteger(times) && d + Math.abs(n) + Math.abs(addend) < 2 ** 53)
      return new FastQuantity(fromFraction(n + addend, d), a.unit);
  }
  return addQuantities(a, b, sign, remainder);
}

function product(a: QuantityValue, b: QuantityValue, sign: number, remainder?: Remainder): QuantityValue {
  const { unit, conversion } = a.unit.productWith(b.unit, sign);
  const x = a.amount;
  const y = b.amount;
  if (x['~kind'] === 'fixed') {
    // Fixed places belong to a unit: those of yen must not round dollars. So only a pure number keeps them.
    if (!unit.equals(a.unit)) return product(a.exact(), b, sign);
    const exact = (sign < 0 ? divide : multiply)(x.value, y.toRationalNumber());
    return unit.amount(x.fit(convertForRounding(exact, conversion, x.decimals + 20), remainder));
  }
  // Rationals skip their methods' checks, and an eighth of the time.
  const direct = x['~kind'] === 'rational' && y['~kind'] === 'rational';
  const amount = sign < 0 ? (direct ? divide(x, y) : x.divideBy(y)) : direct ? multiply(x, y) : x.multiplyBy(y);
  return new FastQuantity(conversion.identity ? amount : convertAmount(amount, conversion), unit);
}
