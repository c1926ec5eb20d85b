import { InvalidArgumentError, NonEquivalentUnitsComparisonError, Quantity } from '../../index.js';
import { Ordered } from '../ordered.js';
import type { PositionJSON } from './types.js';

/** Whether a value is a position, made by any copy of the package. */
export function isPosition(value: unknown): value is PositionValue {
  // Data from outside may hold the mark, but no method.
  const position = value as Partial<PositionValue> | undefined;
  return position?.['~position'] === true && typeof position.to === 'function';
}

/** Returns an argument after checking that it is a quantity that can be an offset, which a temperature point cannot. */
export function toOffset(name: string, value: unknown): Quantity {
  if (isPosition(value)) throw new InvalidArgumentError(name, String(value), 'a difference, not a position');
  if (!(value instanceof Quantity)) throw new InvalidArgumentError(name, value, "a Quantity, such as quantity(1, 'm')");
  // A point has no negative, and says so.
  value.negate();
  return value;
}

/** The offset of an argument that must be a position from `origin`, whose offsets are like `model`. */
export function offsetFrom(origin: string, model: Quantity, value: unknown): Quantity {
  if (!isPosition(value)) throw new InvalidArgumentError('position', value, `one from ${origin}`);
  if (value.origin === origin && model.unit.dimension === value.offset.unit.dimension) return value.offset;
  const side = ({ unit }: Quantity, name: string): { symbol: string; dimension: string } => ({
    symbol: unit.symbol,
    dimension: `${unit.dimension} from ${name}`,
  });
  const advice = value.origin === origin ? '' : ' Link two origins with anchor().';
  throw new NonEquivalentUnitsComparisonError(side(model, origin), side(value.offset, value.origin), advice);
}

/** The name of the origin that has a mark of its own in text. */
export const GAUGE = 'gauge';

/** The text of an offset with its origin, in no language: `3,500 ft MSL`, `2.5 bar (g)`. */
export function withOrigin(offset: string, origin: string): string {
  return `${offset}\u00a0${origin === GAUGE ? '(g)' : origin}`;
}

/** The class behind `Position`, which holds the types and the documentation. */
export class PositionValue extends Ordered {
  constructor(
    readonly origin: string,
    readonly offset: Quantity,
  ) {
    super();
  }

  get '~position'(): true {
    return true;
  }

  /** With a tag, an error shows the value as text. */
  get '~kind'(): string {
    return 'position';
  }

  plus(difference: unknown): PositionValue {
    return new PositionValue(this.origin, this.offset.plus(toOffset('addend', difference)));
  }

  minus(other: unknown): PositionValue | Quantity {
    if (isPosition(other)) return this.offset.minus(offsetFrom(this.origin, this.offset, other));
    return new PositionValue(this.origin, this.offset.minus(toOffset('subtrahend', other)));
  }

  to(unit: string): PositionValue {
    return new PositionValue(this.origin, toOffset('unit', this.offset.to(unit)));
  }

  comparedTo(other: unknown): number {
    return this.offset.comparedTo(offsetFrom(this.origin, this.offset, other));
  }

  equals(other: unknown): boolean {
    return isPosition(other) && other.origin === this.origin && this.offset.equals(other.offset);
  }

  override toString(): string {
    return `${this.offset} from ${this.origin}`;
  }

  override toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    return withOrigin(this.offset.toLocaleString(locale, options), this.origin);
  }

  toJSON(): PositionJSON {
    return { origin: this.origin, offset: this.offset.toJSON() };
  }
}
