// What a formula is given. It reaches only own keys, and of those only the ones that it names.
import type { SeriesValue } from '../bulk/series/series.js';
import { tagOf } from '../core/class-tags.js';
import { describe, InvalidArgumentError, ParseError } from '../core/errors.js';
import { FastFloat } from '../core/number/float.js';
import type { Amount, NumberLike } from '../core/number/protocol.js';
import { toAmount, toQuantity } from '../core/quantity/operands.js';
import { toUnit } from '../core/quantity/resolve.js';
import type { UnitValue } from '../core/quantity/unit.js';
import type { Token } from './syntax/tokens.js';
import type { UncertainValue } from './uncertain/uncertain.js';

/** A value, as a formula takes it. */
export interface Input {
  readonly unit: UnitValue;
  /** A fraction or a float. A series has none. */
  readonly amount: Amount | undefined;
  readonly series?: SeriesValue;
  readonly uncertain?: UncertainValue;
}

/** The amount of `pi`. Unlike a float that a caller gives, it does not ask for NaN in place of an error. */
export const PI: Amount = /* @__PURE__ */ new FastFloat(Math.PI);

/** A fixed-point amount enters as its fraction, so that no step rounds. */
function inputOf(unit: UnitValue, amount: Amount): Input {
  return { unit, amount: amount['~kind'] === 'fixed' ? amount.value : amount };
}

/** A value as an input. */
export function toInput(name: string, value: unknown): Input {
  const tag = tagOf(value);
  if (tag === 'quantity') {
    const { unit, amount } = toQuantity(value);
    return inputOf(unit, amount);
  }
  if (tag === 'series')
    return { unit: toUnit((value as SeriesValue).unit), amount: undefined, series: value as SeriesValue };
  if (tag === 'uncertain')
    return { ...toInput(name, (value as UncertainValue).value), uncertain: value as UncertainValue };
  try {
    return inputOf(toUnit('1'), toAmount(value as NumberLike));
  } catch (error) {
    if (!(error instanceof InvalidArgumentError || error instanceof ParseError)) throw error;
    const expected = 'a quantity, a point, a finite number, a series or an uncertain value';
    throw new InvalidArgumentError(`value of ${name}`, value, expected);
  }
}

/** The input for a name that the caller gave no value: only `pi` has one. */
export function builtIn(text: string, name: Token): Input {
  if (name.text === 'pi') return { unit: toUnit('1'), amount: PI };
  throw new ParseError(text, name.at, `unknown name ${describe(name.text)}`);
}
