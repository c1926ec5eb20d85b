import { brand, tagOf } from '../class-tags.js';
import { InvalidArgumentError, NonEquivalentUnitsComparisonError, TemperaturePointError } from '../errors.js';
import type { NumberLike } from '../number/protocol.js';
import { toRational } from '../number/read.js';
import { sizeOf, type Atom } from '../unit/atom.js';
import { remember } from '../unit/cache.js';
import { makeConversion, type Conversion } from '../unit/conversion.js';
import { adviceFor, pointClash } from '../unit/mismatch.js';
import { checkExponent, collect, raise, type Powers } from '../unit/powers.js';
import { baseTerms, merge, specOfTerms, type UnitSpec } from '../unit/spec.js';
import { toAmount } from './operands.js';
import { FastQuantity, type QuantityValue } from './quantity.js';
import { internUnit, toUnit } from './resolve.js';

/** The unit of a product of quantities, and what simplifying it does to the amount. */
export interface Derived {
  readonly unit: UnitValue;
  readonly conversion: Conversion;
}

/**
 * What a unit remembers of one operation. The key is five times the other unit's id or the exponent, plus 0 for a
 * conversion, 1 for a product, -1 for a quotient, 2 for a power or 3 for a root. The odd stride spreads keys over all slots.
 */
interface Known extends Derived {
  readonly key: number;
}

let unitCount = 0;

/**
 * The class behind the public `Unit`. Its caches are private fields of a frozen object, so deep equality and deep
 * freezing do not see them, and reactive proxies leave it alone. They are keyed by id, which keeps no other unit alive.
 */
export class UnitValue {
  readonly symbol: string;
  readonly dimension: string;
  /** Lets deep equality tell apart two units with one symbol. */
  readonly key: string;
  readonly #spec: UnitSpec;
  readonly #id = (unitCount += 1);
  readonly #known = new Map<number, Known>();
  /** The latest entries in slots by key, which is several times quicker than the map. */
  readonly #recent: (Known | undefined)[] = Array(32).fill(undefined);

  constructor(spec: UnitSpec) {
    this.symbol = spec.symbol;
    this.dimension = spec.dimension;
    this.key = spec.key;
    this.#spec = spec;
    Object.freeze(this);
  }

  /** With a tag of its own, a unit is shared, not copied, by deep clones such as lodash's. */
  get [Symbol.toStringTag](): string {
    return 'Unit';
  }

  get spec(): UnitSpec {
    return this.#spec;
  }

  amount(amount: NumberLike): QuantityValue {
    return new FastQuantity(toAmount(amount), this);
  }

  multiplyBy(other: unknown): UnitValue {
    return internUnit(specOfTerms([...this.#spec.terms, ...toUnit(other).#spec.terms]));
  }

  divideBy(other: unknown): UnitValue {
    return internUnit(specOfTerms([...this.#spec.terms, ...raise(toUnit(other).#spec.terms, -1)]));
  }

  pow(exponent: NumberLike): UnitValue {
    return internUnit(specOfTerms(raise(this.#spec.terms, toExponent(exponent))));
  }

  /** Whether amounts convert between the two: they have one dimension, and are not a point and a difference. */
  isEquivalentTo(other: unknown): boolean {
    const source = toUnit(tagOf(other) === 'quantity' ? (other as QuantityValue).unit : other);
    return source.dimension === this.dimension && !this.linkFrom(source).clash;
  }

  equals(other: unknown): boolean {
    return (typeof other === 'string' || tagOf(other) === 'unit') && toUnit(other).key === this.key;
  }

  toString(): string {
    return this.symbol;
  }

  toJSON(): string {
    return this.symbol;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Unit(${this.symbol})`;
  }

  /** The conversion from `source`, clash or not. If there is none, the error names `left` first. */
  linkFrom(source: UnitValue, left: UnitValue = this): Conversion {
    const key = 5 * source.#id;
    const recent = this.#recent[key & 31];
    return (recent?.key === key ? recent : this.#findLink(source, left)).conversion;
  }

  #findLink(source: UnitValue, left: UnitValue): Known {
    return this.#recall(5 * source.#id, () => {
      if (source.dimension !== this.dimension) throw notEquivalent(left, left === this ? source : this);
      return { unit: this, conversion: makeConversion(source.#spec, this.#spec) };
    });
  }

  #recall(key: number, compute: () => Derived): Known {
    return (this.#recent[key & 31] = this.#known.get(key) ?? remember(this.#known, key, { key, ...compute() }, 128));
  }

  /** The conversion from `source`. Refuses to take a point for a difference, or the reverse. */
  conversionFrom(source: UnitValue, left: UnitValue = source): Conversion {
    const conversion = this.linkFrom(source, left);
    if (conversion.clash) throw pointClash(source.#spec, this.#spec);
    return conversion;
  }

  /** What quantities in this unit give when multiplied (`sign` 1) or divided (-1) by quantities in `other`. */
  productWith(other: UnitValue, sign: number): Derived {
    const key = 5 * other.#id + sign;
    const recent = this.#recent[key & 31];
    return recent?.key === key ? recent : this.#findProduct(key, other, sign);
  }

  #findProduct(key: number, other: UnitValue, sign: number): Known {
    const name = sign > 0 ? 'multiply' : 'divide';
    return this.#recall(key, () => derive([...this.linear(name).terms, ...raise(other.linear(name).terms, sign)]));
  }

  /** The unit that a quantity in this one is converted to when it is asked for `target`: that, with this one's kind. */
  toward(target: unknown): UnitValue {
    const unit = toUnit(target);
    return this.#spec.kind ? toUnit(this.#spec.kind.keep(unit)) : unit;
  }

  /** What quantities in this unit give when raised to a power. */
  powerOf(exponent: number): Derived {
    return this.#recall(5 * exponent + 2, () => derive(raise(this.linear('take a power').terms, exponent)));
  }

  /** The unit of a square or cube root of quantities in this one, and what takes them to its square or cube. */
  rootOf(degree: number): Derived {
    return this.#recall(5 * degree + 3, () => {
      const name = degree === 2 ? 'square root' : 'cube root';
      const { bases, terms: given } = this.linear(`take a ${name}`);
      if (bases.some(([, exponent]) => exponent % degree))
        throw new InvalidArgumentError(name, this, `a dimension that has one, which ${this.dimension} lacks`);
      // The unit's own symbols if they divide, or else base units: the square root of `ha` is in `m`.
      const own = merge(given);
      const terms = collect(raise(own.some(([, exponent]) => exponent % degree) ? baseTerms(bases) : own, 1 / degree));
      return {
        unit: internUnit(specOfTerms(terms)),
        conversion: makeConversion(this.#spec, sizeOf(raise(terms, degree))),
      };
    });
  }

  /** The spec, unless this is a temperature scale, for which `operation` has no meaning. */
  linear(operation: string): UnitSpec {
    if (this.#spec.scale) throw new TemperaturePointError(operation, this.symbol);
    return this.#spec;
  }
}

brand(UnitValue, 'unit');

function derive(terms: Powers<Atom>): Derived {
  const unit = internUnit(specOfTerms(merge(terms)));
  return { unit, conversion: makeConversion(sizeOf(collect(terms)), unit.spec) };
}

/** The error for two units of different dimensions. */
export function notEquivalent(left: UnitValue, right: UnitValue): NonEquivalentUnitsComparisonError {
  return new NonEquivalentUnitsComparisonError(left, right, adviceFor(left.spec, right.spec));
}

/** An operand as the exponent of a unit. `2 / 3` is the double nearest to two thirds, and stands for them. */
export function toExponent(value: NumberLike): number {
  return checkExponent(toRational(value).toNumber());
}
