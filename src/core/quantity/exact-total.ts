import { fromDecimal } from '../number/canonical.js';
import { add } from '../number/exact.js';
import { FastFloat } from '../number/float.js';
import { nonFinitePart } from '../number/order.js';
import type { Amount } from '../number/protocol.js';
import { Subtotal } from '../number/subtotal.js';
import { QuantityValue } from './quantity.js';
import { addendsOf, roundAddends } from './sums.js';
import { UnitValue } from './unit.js';

/** So many units keep a subtotal, which is found by a linear search. Any further one is converted at once. */
const MOST_SUBTOTALS = 16;

/**
 * Adds quantities with no rounding, so their order does not matter. A finite float counts as the decimal that it spells,
 * and a point as its reading. Each unit keeps a subtotal that is converted once: converting every pound or ounce would
 * push the total into bigint, which is 20 times slower.
 */
export class ExactTotal {
  readonly #units: UnitValue[] = [];
  readonly #subtotals: Subtotal[] = [];
  /** The part of each subtotal that is still held as a whole number of millionths, which allocates nothing. */
  readonly #millionths = Array<number>(MOST_SUBTOTALS).fill(0);
  /** The sum of the NaNs and infinities, or `undefined` while there was no float at all. */
  #floats: number | undefined;

  constructor(readonly unit: UnitValue) {
    this.#open(unit);
  }

  #open(unit: UnitValue): number {
    this.#subtotals.push(new Subtotal());
    return this.#units.push(unit) - 1;
  }

  add(item: QuantityValue): void {
    const { amount, unit } = item;
    const units = this.#units;
    let index = 0;
    while (index < units.length && units[index] !== unit) index += 1;
    if (index === units.length || amount['~kind'] !== 'rational') return this.#addOther(item, index);
    const addend = Number.isInteger(1e6 / amount.d) ? amount.n * (1e6 / amount.d) : Infinity;
    if (index < MOST_SUBTOTALS && Math.abs(this.#millionths[index]) + Math.abs(addend) < 2 ** 53)
      this.#millionths[index] += addend;
    else this.#subtotals[index].add(amount);
  }

  #addOther({ amount, unit }: QuantityValue, index: number): void {
    const beyond = nonFinitePart(amount);
    if (amount['~kind'] === 'float') this.#floats = (this.#floats ?? 0) + beyond;
    let exact = unit.amount(beyond === 0 ? amount.toRationalNumber() : 0);
    if (index === this.#units.length) {
      const { offset } = this.unit.conversionFrom(unit, this.unit);
      const alike = this.#units.find((other) => !other.linkFrom(unit).irrational);
      if (alike && (offset || index >= MOST_SUBTOTALS)) exact = exact.to(alike);
      else this.#open(unit);
    }
    this.add(exact);
  }

  /** The total divided by `count`, rounded once if `format` is fixed-point, a float went in, or π did not cancel. */
  result(format: Amount, count: number): QuantityValue {
    const subtotals = this.#units.map((unit, index) => {
      const subtotal = add(this.#subtotals[index].value, fromDecimal(this.#millionths[index] ?? 0, 6), 1);
      return unit.amount(subtotal.divideBy(count));
    });
    const addends = addendsOf(...subtotals);
    const [[exact]] = addends;
    const fixed = format['~kind'] === 'fixed';
    if ((this.#floats ?? 0) !== 0) {
      const beyond = new FastFloat(this.#floats as number);
      return this.unit.amount(fixed ? format.plus(beyond) : beyond);
    }
    if (addends.length > 1) return this.unit.amount(roundAddends(addends, format));
    return this.unit.amount(fixed ? format.fit(exact) : this.#floats === 0 ? exact.toFloatNumber() : exact);
  }
}
