import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import type { Unit } from '../../../types/values/unit.js';
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import { checkDecimals } from '../../core/number/arguments.js';
import { decimalText } from '../../core/number/decimal-text.js';
import type { Amount, NumberLike } from '../../core/number/protocol.js';
import { isNumberObject, toRational } from '../../core/number/read.js';
import { checkRounding, ROUNDING, type RoundingMode } from '../../core/number/rounding.js';
import { checkObject, checkSlips, isFlag, PLACES, type Slip } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { convertForRounding } from '../../core/unit/conversion.js';
import { checkLength } from '../../core/unit/expression.js';
import type { AsIn, IfConverted } from '../../text/read/options.js';
import { fromUcum, toUcum } from './codes.js';
import { parseUcum } from './parse.js';

/** How the true value stands to the stated one. `ad`, "enough to reach this total", is new in FHIR R5. */
export type FhirComparator = '<' | '<=' | '>=' | '>' | 'ad';

/** What `fromFhirQuantity` reads. Every field is optional, as in FHIR's own types, and the run time checks them. */
export interface FhirQuantityInput {
  /** A number, or the decimal's text where it has more digits than a double holds. */
  readonly value?: NumberLike | undefined;
  /** Marks the value as a bound. A quantity that has one is refused. */
  readonly comparator?: string | undefined;
  /** The unit for people to read. It is ignored. */
  readonly unit?: string | undefined;
  /** Must be UCUM's URL. */
  readonly system?: string | undefined;
  /** The UCUM code. */
  readonly code?: string | undefined;
}

/** The FHIR `Quantity` that `toFhirQuantity` writes. */
export interface FhirQuantity<Value extends number | string = number, C extends FhirComparator = FhirComparator> {
  /** The amount of `code`. */
  value: Value;
  /** Present if the value is a bound. */
  comparator?: C;
  /** The unit for people to read. */
  unit: string;
  /** Says that `code` is UCUM's. */
  system: 'http://unitsofmeasure.org';
  /** The UCUM code. */
  code: string;
}

/** The options of `toFhirQuantity`. */
export interface FhirQuantityOptions<C extends FhirComparator = FhirComparator> {
  /** The UCUM code to convert to. It is written as given, with any annotations. */
  readonly code?: string | undefined;
  /** Marks the value as a bound. */
  readonly comparator?: C | undefined;
  /** The decimal places to round to. Without it, a value that cannot be written exactly is refused. */
  readonly decimals?: number | undefined;
  /** How to round to `decimals`. The default is `halfExpand`. A bound is always rounded outwards, to stay true. */
  readonly rounding?: RoundingMode | undefined;
  /** Gives the value as text, which keeps any number of digits and trailing zeros. */
  readonly text?: boolean | undefined;
}

const SYSTEM = 'http://unitsofmeasure.org';
const COMPARATORS = ['<', '<=', '>=', '>', 'ad'];
const isComparator = (value: string): boolean => COMPARATORS.includes(value);
const OPTIONS: Readonly<Record<string, Slip>> = {
  code: [fromUcum, /^(as|to|unit)$/],
  comparator: [isComparator, /^(comparison|operator)$/],
  decimals: PLACES,
  rounding: ROUNDING,
  text: [isFlag],
};
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e([+-]?\d+))?$/i;
const MAX_DECIMAL_EXPONENT = 1000;

function checkValue(value: unknown): NumberLike {
  if (Number.isFinite(value) || typeof value === 'bigint' || isNumberObject(value)) return value as NumberLike;
  const match = typeof value === 'string' && DECIMAL.exec(checkLength(value));
  if (!match) throw new InvalidArgumentError('value', value, "a finite number, or a decimal's text such as '1.50'");
  if (Math.abs(Number(match[1])) > MAX_DECIMAL_EXPONENT) {
    throw new LimitExceededError(`The decimal exponent ${match[1]}`, MAX_DECIMAL_EXPONENT);
  }
  return match[0];
}

/**
 * The quantity in a FHIR `Quantity` whose `system` is UCUM. `as` converts it and types the result.
 *
 * One with a `comparator` is refused, since "< 5" is not 5. To read the bound, take the comparator off and keep it:
 * `const { comparator, ...bound } = data`.
 *
 * @example
 * fromFhirQuantity({ value: 150, system: 'http://unitsofmeasure.org', code: '[lb_av]' }, { as: 'kg' }); // 68.0388555 kg
 */
export function fromFhirQuantity<V extends UnitLike = string, O = unknown>(
  data: FhirQuantityInput,
  options?: { readonly as?: CheckedUnit<V> } & AsIn<O>,
): IfConverted<O, QuantityOf<V>>;
export function fromFhirQuantity(data: FhirQuantityInput, options: { readonly as?: unknown } = {}): unknown {
  const { value, comparator, system, code } = checkObject('FHIR Quantity', data);
  const { as } = checkSlips(options, { as: [toUnit, /^(to|unit)$/] });
  checkSlips(data, { comparator: [isComparator], _comparator: [isComparator] });
  // FHIR's JSON puts a comparator that is given only by an extension under the second name.
  const bound = comparator ?? (data as { _comparator?: unknown })._comparator ?? undefined;
  if (bound !== undefined) {
    const advice = 'none, as the value is then only a bound. To read it, use const { comparator, ...bound } = data';
    throw new InvalidArgumentError(comparator === bound ? 'comparator' : '_comparator', bound, advice);
  }
  if (system !== SYSTEM) throw new InvalidArgumentError('system', system, `"${SYSTEM}", which marks the code as UCUM`);
  const quantity = parseUcum(code).amount(checkValue(value));
  return as === undefined ? quantity : quantity.to(as);
}

/** The amount as a decimal's text or as a number, if that loses nothing. A float is its shortest spelling. */
function writeValue(amount: Amount, places: number, asText: boolean): number | string {
  const exact = amount['~kind'] === 'float' ? toRational(amount.toNumber()) : amount.toRationalNumber();
  const text = decimalText(exact, places);
  if (text === undefined)
    throw new InvalidArgumentError('value', exact, 'a decimal that ends: pass decimals to round it');
  if (asText) return text;
  const number = exact.toNumber();
  if (Number.isFinite(number) && exact.equals(number)) return number;
  throw new InvalidArgumentError('value', text, 'no more digits than a number holds: pass decimals, or text: true');
}

/** Our symbol, unless people know the unit by its code: it is UCUM's alone, is annotated, or cancels as `L/L` does. */
function displayOf(symbol: string, code: string): string {
  const names = code.split(/[./()]/).filter(Boolean);
  return code.includes('{') || symbol.includes('[') || symbol === '1' || new Set(names).size < names.length
    ? code
    : symbol;
}

/**
 * A quantity as a FHIR `Quantity` with a UCUM code. A value that a JavaScript number cannot hold exactly, such as 1/3,
 * is refused unless `decimals` rounds it.
 *
 * @example
 * toFhirQuantity(quantity(37, 'degC')); // { value: 37, unit: 'degC', system: 'http://unitsofmeasure.org', code: 'Cel' }
 * toFhirQuantity(quantity(70, 'kg'), { code: '[lb_av]', decimals: 1 }).value; // 154.3
 */
export function toFhirQuantity<C extends FhirComparator = never, Text extends boolean | undefined = false>(
  quantity: Quantity | Point,
  options?: FhirQuantityOptions<C> & { readonly text?: Text },
): FhirQuantity<Text extends true ? string : number, NoInfer<C>>;
export function toFhirQuantity(quantity: unknown, options: FhirQuantityOptions = {}): FhirQuantity<number | string> {
  const { code, comparator, decimals, rounding = 'halfExpand', text = false } = checkSlips(options, OPTIONS);
  if (comparator !== undefined && !COMPARATORS.includes(comparator)) {
    throw new InvalidArgumentError('comparator', comparator, `one of ${COMPARATORS.join(' ')}`);
  }
  if (typeof text !== 'boolean') throw new InvalidArgumentError('text', text, 'true or false');
  checkRounding(rounding);
  const given = bareQuantity(toQuantity(quantity));
  const { amount, unit } = code === undefined ? given : given.to(parseUcum(code));
  const written = code ?? toUcum(unit as unknown as Unit);
  // "< 0.04" rounded to "< 0.0" would be false.
  const mode = comparator?.[0] === '<' ? 'ceil' : comparator?.[0] === '>' ? 'floor' : rounding;
  const roundTo = (places: number): Amount =>
    convertForRounding(given.amount, unit.conversionFrom(given.unit), Math.max(places, 0) + 1).round(places, mode);
  const rounded = decimals === undefined ? amount : roundTo(checkDecimals(decimals, true));
  const places = decimals ?? (given.amount['~kind'] === 'fixed' && unit.equals(given.unit) ? given.amount.decimals : 0);
  return {
    value: writeValue(rounded, Math.max(places, 0), text),
    ...(comparator && { comparator }),
    unit: displayOf(unit.symbol, written),
    system: SYSTEM,
    code: written,
  };
}
