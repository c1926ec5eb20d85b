import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { DimensionOf, QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import { checkSlips, isFlag } from '../../core/options.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import { checkOptionsObject } from '../arguments.js';
import type { ParseOptions } from '../read/options.js';
import { readText } from '../read/quick-path.js';
import { toSettings, type Settings } from '../read/settings.js';
import type { SchemaMessages } from '../schema/issues.js';
import { quantityShape } from '../schema/json-schema.js';
import { isTyped, makeSchema, type QuantitySchema } from '../schema/standard.js';
import { openAs } from './kinds.js';
import { isLive, openData, readData } from './read.js';
import { wordingOf } from './wording.js';

/** A limit for quantities in V: a quantity of that dimension, or a point if it may be a temperature. */
type Bound<V extends UnitLike> =
  Quantity<DimensionOf<V>> | ('temperature' extends DimensionOf<V>['formula'] ? Point : never);

/** The options of `quantitySchema`: those of `parseQuantity`, and limits. */
export interface SchemaOptions<V extends UnitLike = string, A extends UnitLike = string> extends Omit<
  ParseOptions<V, A>,
  'as'
> {
  /** The least value allowed. */
  readonly min?: Bound<V>;
  /** The greatest value allowed. */
  readonly max?: Bound<V>;
  /** Messages to give in place of the English ones. */
  readonly messages?: SchemaMessages;
}

/** A result that keeps the unit that it came in. A temperature may then be a point or not. */
type InAnyUnit<V extends UnitLike> = Dimension extends DimensionOf<V> ? Quantity : Bound<V>;

function toBound(name: string, option: unknown, unit: UnitValue): QuantityValue | undefined {
  if (option === undefined) return undefined;
  if (!isQuantity(option)) throw new InvalidArgumentError(name, option, `a quantity, such as quantity(1, '${unit}')`);
  const bound = toQuantity(option);
  unit.conversionFrom(bound.unit);
  if (Number.isNaN(bound.sign())) throw new InvalidArgumentError(name, option, 'an amount that is a number');
  return bound;
}

/** The value of an input in its own unit, with the kind of `unit`. */
function readInput(input: unknown, unit: UnitValue, settings: Settings): QuantityValue {
  // A number goes around the text reader, where a German locale would take 1.125 for 1125.
  if (typeof input === 'number' && settings.assume) return openAs(unit, settings.assume.amount(input));
  // The text of `toString` does not name its kind, whatever its unit.
  if (isTyped(input))
    return openAs(unit, readText(input, settings), settings.stored ? unit.spec.kind?.name : undefined);
  if (isLive(input)) return openAs(unit, toQuantity(input));
  if (typeof input === 'string' || (typeof input === 'object' && input)) {
    // Data from outside must not choose how later arithmetic rounds.
    const value = openData(input, settings.own, unit);
    return nonFinitePart(value.amount) === 0 ? value.exact() : value;
  }
  throw new InvalidArgumentError(typeof input === 'number' ? 'unit' : 'quantity', input, 'an amount with a unit');
}

/** Whether a unit is the catalogue's or the caller's, and not one that the input itself defined by `unitSizes`. */
function isKnown({ spec }: UnitValue, { own }: Settings): boolean {
  return spec.terms.every(
    ([atom]) =>
      isCatalogued(atom) ||
      /^\d/.test(atom.symbol) ||
      own.bySymbol.get(atom.symbol)?.some(({ key }) => key === atom.key),
  );
}

/**
 * A Standard Schema validator from text, JSON or a quantity to a finite quantity in `unit`. With `assume`, it takes a
 * number too.
 *
 * @example
 * const weight = quantitySchema('kg', { max: quantity(30, 'kg') });
 * weight.parse('500 g'); // 0.5 kg
 * weight['~standard'].validate('70 lb'); // { issues: [{ code: 'max', message: 'Expected at most 30 kg, got 70 lb.' }] }
 */
export function quantitySchema<V extends UnitLike, A extends UnitLike = string, Keep extends boolean = false>(
  unit: CheckedUnit<V>,
  options?: SchemaOptions<[V][V extends unknown ? 0 : never], A> & {
    /** Gives the value in the unit that it came in, and not in that of the schema. */
    readonly keepUnit?: Keep;
  },
): QuantitySchema<true extends Keep ? InAnyUnit<V> : QuantityOf<V>>;
export function quantitySchema(target: unknown, given: object = {}): QuantitySchema<unknown> {
  const unit = toUnit(target);
  const options: SchemaOptions & { keepUnit?: boolean } = checkOptionsObject(given);
  for (const [name, value] of Object.entries(options)) {
    // A limit under another name would let every amount pass.
    if (value !== undefined && /^(?:m(?:in|ax).+|[gl]te?)$/.test(name)) {
      throw new InvalidArgumentError(name, value, 'none: the limits are min and max');
    }
  }
  const { keepUnit = false, messages } = checkSlips(options, {
    min: [isQuantity],
    max: [isQuantity],
    keepUnit: [isFlag],
  });
  if (typeof keepUnit !== 'boolean') throw new InvalidArgumentError('keepUnit', keepUnit, 'true or false');
  const settings = toSettings(Object.create(options, { as: { value: unit } }));
  const read = (input: unknown): [QuantityValue, QuantityValue] => {
    const value = readInput(input, unit, settings);
    const converted = readData(value, settings.own, unit);
    if (nonFinitePart(converted.amount) !== 0) throw new InvalidArgumentError('amount', value, 'a finite one');
    return [value, keepUnit && (isLive(input) || isKnown(value.unit, settings)) ? value : converted];
  };
  const [min, max] = [toBound('min', options.min, unit), toBound('max', options.max, unit)];
  return makeSchema({
    ...wordingOf({ unit, settings, min, max, locale: settings.vocabulary.locale?.tag, names: options.names }),
    ...quantityShape(keepUnit ? undefined : unit.symbol, !!settings.assume),
    min,
    max,
    messages: messages as never,
    read,
  }) as never;
}
