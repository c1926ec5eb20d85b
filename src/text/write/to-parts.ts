// The pieces of a quantity's text, for a page that styles them apart or shows only the unit.
import type { Temperature } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { UnitLike } from '../../../types/values/unit-like.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { checkNames } from '../../core/options.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { checkOptionsObject } from '../arguments.js';
import type { FormatOptions } from './format.js';
import type { QuantityPart } from './line.js';
import { FORMAT_OPTIONS, toPlainOptions } from './options.js';
import { layoutOf, linesOf } from './quantity.js';

/** One side of a number: a name, with the spaces and direction marks around it as literals. */
function sideParts(side: string): QuantityPart[] {
  const [, lead, name, trail] = /^([\s\p{Cf}]*)(.*?)([\s\p{Cf}]*)$/su.exec(side) as string[];
  return [lead, name, trail].flatMap((value, index) =>
    value ? [{ type: index === 1 ? 'unit' : 'literal', value }] : [],
  );
}

function partsOf(value: QuantityValue, options: object): QuantityPart[] {
  const layout = layoutOf(value, options);
  return linesOf(layout).flatMap(({ form: { before, after }, number }, index) => [
    ...(index > 0 ? sideParts(' ') : []),
    ...sideParts(before),
    ...number(layout.shown[index].amount),
    ...sideParts(after),
  ]);
}

/**
 * The text of `formatQuantity` in pieces, as `Intl.NumberFormat`'s `formatToParts` gives them. Their values, joined, are
 * that text.
 *
 * @example
 * formatQuantityToParts(quantity(1.5, 'uA')).map(({ type }) => type); // integer, decimal, fraction, literal, unit
 */
export function formatQuantityToParts<
  D extends Dimension = Temperature,
  const L extends readonly UnitLike[] = readonly UnitLike[],
>(
  value: Quantity<D> | Point | Quantity,
  options?: FormatOptions<L, [D][D extends unknown ? 0 : never]>,
): QuantityPart[];
export function formatQuantityToParts(value: unknown, options: object = {}, list?: unknown): QuantityPart[] {
  // `map` passes an index and its list.
  return partsOf(toQuantity(value), list ? {} : checkNames(checkOptionsObject(options), FORMAT_OPTIONS));
}

/** The options of `formatUnit`. */
export interface FormatUnitOptions extends Pick<FormatOptions, 'locale' | 'unitDisplay' | 'names'> {
  /** The amount that the name agrees with. The default is 1. */
  readonly count?: number;
}

const UNIT_OPTIONS = ['locale', 'unitDisplay', 'names', 'count'];

/**
 * A unit's label, as a menu or an axis shows it: the name that `formatQuantity` writes beside a number. That of a pure
 * number is empty.
 *
 * @example
 * formatUnit('uA'); // 'µA'
 * formatUnit('km', { locale: 'de', unitDisplay: 'long' }); // 'Kilometer'
 * formatUnit('ft', { unitDisplay: 'long', count: 2 }); // 'feet'
 */
export function formatUnit(unit: UnitLike, options?: FormatUnitOptions): string;
export function formatUnit(unit: unknown, options: object = {}, list?: unknown): string {
  // `map` passes an index and its list.
  const { count = 1, ...naming } = list ? {} : toPlainOptions(checkNames(checkOptionsObject(options), UNIT_OPTIONS));
  if (typeof count !== 'number' || !Number.isFinite(count))
    throw new InvalidArgumentError('count', count, 'a finite number');
  const [before, after = ''] = partsOf(toUnit(unit).amount(count), naming)
    .filter(({ type }) => type === 'unit')
    .map(({ value }) => value);
  // A name may stand on both sides of its number, and Chinese and Japanese part no words.
  return after && !/[\u2e80-\u9fff]$/.test(before) ? `${before} ${after}` : (before ?? '') + after;
}
