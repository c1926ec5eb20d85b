// From a typed formula to its result: what `assume` and `as` do to it.
import { tagOf } from '../../core/class-tags.js';
import { AmbiguousInputError, InvalidArgumentError } from '../../core/errors.js';
import { bareUnit } from '../../core/quantity/kinds.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { openAs } from '../../text/data/kinds.js';
import type { Settings } from '../../text/read/settings.js';
import { calculate } from '../run.js';
import { parse } from '../syntax/parser.js';
import type { Token } from '../syntax/tokens.js';
import { makeupOf } from './percentages.js';
import type { Scanner } from './scanner.js';
import { tokenize } from './tokens.js';

/** What the caller asks of the result. */
export type Wanted = Pick<Settings, 'as' | 'target' | 'assume'>;

/** The quantity that a number or a name stands for, if it is one. */
function quantityAt(values: object, { type, amount, text }: Token): QuantityValue | undefined {
  if (type !== 'name' || !Object.hasOwn(values, text)) return amount;
  const value: unknown = values[text as keyof object];
  if (tagOf(value) === 'series' || tagOf(value) === 'uncertain')
    throw new InvalidArgumentError(`value of ${text}`, value, 'a quantity, a point or a number: calc takes the others');
  return isQuantity(value) ? toQuantity(value) : undefined;
}

/**
 * Text has no kinds. An amount that could be of the kind asked for must name no other, as `10 kVA` does. It takes that
 * kind where a value has it, so that the two can be added.
 */
function withKinds(tokens: Token[], values: object, { target }: Wanted): Token[] {
  const dimensions = tokens.map((token) => quantityAt(values, token)?.unit.dimension);
  if (!target?.spec.kind) return tokens;
  const mixed = dimensions.includes(target.dimension);
  return tokens.map((token, index) => {
    if (!token.amount || dimensions[index] !== bareUnit(target).dimension || token.amount.unit.symbol === '1')
      return token;
    const amount = openAs(target, token.amount);
    return mixed ? { ...token, amount } : token;
  });
}

/** The result of a text that closes with no conversion, in the unit that `unitFor` picks for it, if it picks one. */
export function workOut(
  scanner: Scanner,
  wanted: Wanted,
  unitFor: (result: QuantityValue) => UnitValue | undefined,
): QuantityValue {
  const { source, values } = scanner;
  const syntax = parse(source.input, withKinds(tokenize(scanner), values, wanted));
  const result = calculate(syntax, values) as QuantityValue;
  const makeup = makeupOf(syntax, (token) => quantityAt(values, token));
  const { assume } = wanted;
  // A share is no bare number: `50%` is not half a millimetre, and where % is assumed `3 g / 100 g` is not 0.03%.
  if (assume && result.unit.dimension === '1' && (assume.dimension === '1' ? makeup === 'bare' : makeup !== 'share')) {
    const assumed = assume.amount(result.amount);
    return assumed.to(unitFor(assumed) ?? assume);
  }
  const unit = unitFor(result);
  if (!unit) return result;
  if (makeup === 'bare' && unit === wanted.as && unit.dimension === '1' && unit.symbol !== '1') {
    const readings = [unit.amount(result.amount), result.to(unit)].map(String);
    throw new AmbiguousInputError(source.input, readings, 0, `Write the unit, or pass assume: '${unit}'.`);
  }
  // Converting the result would round twice where π does not cancel, and its error would speak of methods.
  return calculate(syntax, values, unit) as QuantityValue;
}
