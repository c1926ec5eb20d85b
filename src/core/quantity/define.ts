import type { BaseDimension, Dimension } from '../../../types/dimensions/dimension.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { Unit } from '../../../types/values/unit.js';
import { InvalidArgumentError } from '../errors.js';
import { multiply } from '../number/exact.js';
import { checkSlips, isFlag, type Slip } from '../options.js';
import { customAtom, makeAtom, type Atom } from '../unit/atom.js';
import { checkLength } from '../unit/expression.js';
import { specOfAtom } from '../unit/spec.js';
import { toQuantity } from './operands.js';
import { internUnit } from './resolve.js';
import type { UnitValue } from './unit.js';

/** How text may speak of a unit of your own. None of it changes what the unit equals, or what `toString` writes. */
export interface DefineUnitOptions {
  /** The name, which the readers take and `unitDisplay: 'long'` writes. */
  readonly name?: string;
  /** The plural of `name`, where that is not the name with an `s`. */
  readonly plural?: string;
  /** Lets the SI's prefixes stand before the symbol and the name, in text and in `bestUnit`. */
  readonly prefixes?: boolean;
}

const OPTIONS: Readonly<Record<string, Slip>> = {
  name: [isName, /^(singular|longname)$/],
  plural: [isName, /^pluralname$/],
  prefixes: [isFlag, /^(si)?prefix(ed|es)?$/],
};

function isName(value: unknown): boolean {
  return typeof value === 'string' && /^[^\s\d](.*\S)?$/.test(checkLength(value));
}

/** The unit of an atom, with the words that the options give it. `map` passes an index in their place. */
function unitWith(atom: Atom, options: DefineUnitOptions | number | undefined): UnitValue {
  if (typeof options !== 'object' || !options) return internUnit(specOfAtom(atom));
  const { name, plural, prefixes } = checkSlips(options, OPTIONS);
  for (const [option, word] of Object.entries({ name, plural })) {
    if (word !== undefined && !isName(word))
      throw new InvalidArgumentError(option, word, 'text with no leading digit or outer spaces');
  }
  if (plural && !name) throw new InvalidArgumentError('name', name, `the singular of ${plural}`);
  if (prefixes !== undefined && !isFlag(prefixes))
    throw new InvalidArgumentError('prefixes', prefixes, 'true or false');
  return internUnit(specOfAtom(name || prefixes ? { ...atom, words: { name, plural, prefixes } } : atom));
}

/** A symbol must read back from stored text, alone and inside a compound unit. */
export function checkSymbol(symbol: string, argument = 'symbol'): string {
  if (typeof symbol !== 'string' || !/^[^\s\d*/^()][^*/^()]*$/.test(checkLength(symbol)) || symbol !== symbol.trim()) {
    throw new InvalidArgumentError(argument, symbol, 'text with no leading digit, outer spaces or any of * / ^ ( )');
  }
  return symbol;
}

/**
 * A unit of the given size, with a name or prefixes for reading and writing text.
 *
 * @example
 * const Pallet = defineUnit('plt', Kg.amount(750), { name: 'pallet' });
 * parseQuantity('2 pallets', { units: [Pallet] }); // 2 plt
 */
export function defineUnit<U extends string, D extends Dimension>(
  symbol: U,
  size: Quantity<D>,
  options: DefineUnitOptions | undefined,
): Unit<D, U>;
/**
 * A unit of the given size, which is above zero and not a temperature point. Nothing is registered, so use the object
 * where a unit is wanted: unit strings do not know its symbol.
 *
 * @example
 * const Pallet = defineUnit('pallet', Kg.amount(750));
 * Kg.amount(1500).to(Pallet); // 2 pallet
 */
export function defineUnit<U extends string, D extends Dimension>(symbol: U, size: Quantity<D>): Unit<D, U>;
export function defineUnit(symbol: string, size: unknown, options?: DefineUnitOptions): unknown {
  const { amount, unit } = toQuantity(size);
  const spec = unit.linear('define a unit');
  if (!amount.isPositive()) throw new InvalidArgumentError('size', size, 'a quantity above zero');
  const factor = multiply(spec.factor, amount.toRationalNumber().pow(spec.root));
  return unit.toward(unitWith(makeAtom(checkSymbol(symbol), { ...spec, factor }), options));
}

/**
 * The unit of a new dimension, with a name or prefixes for reading and writing text.
 *
 * @example
 * const Flop = defineBaseUnit('FLOP', { prefixes: true });
 * parseQuantity('3 kFLOP', { as: Flop }); // 3000 FLOP
 */
export function defineBaseUnit<U extends string>(
  name: U,
  options: DefineUnitOptions | undefined,
): Unit<BaseDimension<U>, U>;
/**
 * The unit of a new dimension. Base units are equal by name. Nothing is registered.
 *
 * @example
 * const Seat = defineBaseUnit('seat');
 * Kg.amount(90).divideBy(Seat.amount(4)); // 22.5 kg/seat
 */
export function defineBaseUnit<U extends string>(name: U): Unit<BaseDimension<U>, U>;
export function defineBaseUnit(name: string, options?: DefineUnitOptions): unknown {
  return unitWith(customAtom(checkSymbol(name)), options);
}
