// JSON format 1. It is strict: no spelling that `parseQuantity` learns later can change what stored data means.
import { AmbiguousInputError, InvalidArgumentError, ParseError, UnknownUnitError } from '../../core/errors.js';
import { FixedPointNumber, type FixedPointOptions } from '../../core/number/fixed-point.js';
import { FloatNumber } from '../../core/number/float.js';
import type { Amount } from '../../core/number/protocol.js';
import { isForeignDecimal, toRational } from '../../core/number/read.js';
import { isQuantity, toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { checkLength, parseTerms, type FindAtom } from '../../core/unit/expression.js';
import { findSymbol } from '../../core/unit/lookup.js';
import { parseSpec } from '../../core/unit/spec.js';
import { checkPower } from '../read/grammar/number.js';
import type { OwnUnits } from '../words/own.js';
import { openAs } from './kinds.js';
import { checkWork, readSizes } from './sizes.js';

type Fields = Readonly<Record<string, unknown>>;

/** Whether a value is a quantity of the program. Data may hold the tag of one, to get past every limit, but no method. */
export function isLive(value: unknown): boolean {
  return isQuantity(value) && typeof (value as QuantityValue).toJSON === 'function';
}

/** The quantity that data or JSON text stands for, in its own unit. It fits `target`, and has its kind. */
export function openData(data: unknown, own: OwnUnits, target: UnitValue | undefined): QuantityValue {
  if (isLive(data)) return target ? openAs(target, toQuantity(data)) : toQuantity(data);
  const fields = typeof data === 'string' ? parseJSON(data) : data;
  const value = readFields(fields, own);
  return target ? openAs(target, value, (fields as Fields).kind) : value;
}

/** The same, in `as` if there is one. */
export function readData(data: unknown, own: OwnUnits, as: UnitValue | undefined): QuantityValue {
  const value = openData(data, own, as);
  // Converting would turn a fixed-point amount into a rational.
  return !as || as.key === value.unit.key ? value : value.to(as);
}

/** The data of JSON text. */
export function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    throw new ParseError(text, position, 'expected JSON, such as {"amount":"1.5","unit":"kg"}');
  }
}

function readFields(data: unknown, own: OwnUnits): QuantityValue {
  if (typeof data !== 'object' || !data || Array.isArray(data)) {
    throw new InvalidArgumentError('quantity', data, "an object such as { amount: '1.5', unit: 'kg' }");
  }
  const { unit, unitSizes } = refuseForeign(data as Fields);
  if (typeof unit !== 'string') throw new InvalidArgumentError('unit', unit, "a string such as 'kg'");
  return readUnit(unit, own, readSizes(unitSizes)).amount(readAmount(data as Fields));
}

/** The JSON of the other values, by a field that only it has, and what opens it. */
const OTHER_VALUES = {
  offset: "position: read that with its origin's fromJSON",
  level: 'level: read that with levelFromJSON',
  values: 'series: read that with seriesFromJSON',
  uncertainty: 'uncertain value: read that with uncertainFromJSON',
};

/** Returns the fields unless they are of another format that has a `unit` too. What we wrote has `amount`, not `value`. */
function refuseForeign(data: Fields): Fields {
  const { amount, unit, system, comparator = data._comparator } = data;
  // In FHIR, `unit` is only for display, where C may be Celsius, and "< 5" is not 5.
  if (
    amount === undefined &&
    ((comparator ?? false) !== false || /^(https?|urn):/.test(typeof system === 'string' ? system : ''))
  ) {
    throw new InvalidArgumentError('quantity', data, 'no FHIR Quantity: read that with fromFhirQuantity');
  }
  if (amount === undefined && (unit === undefined || data.value === undefined)) {
    const other = Object.entries(OTHER_VALUES).find(([field]) => data[field] !== undefined);
    if (other) throw new InvalidArgumentError('quantity', data, `no ${other[1]}`);
  }
  if (typeof amount === 'object' && typeof unit === 'object' && unit && 'symbol' in unit) {
    throw new InvalidArgumentError('quantity', data, 'what toJSON() gives, as a structured clone loses the amount');
  }
  return data;
}

function readAmount({ amount: first, value, decimals, rounding, float }: Fields): Amount {
  if (first !== undefined && value !== undefined) throw new InvalidArgumentError('value', value, 'none beside amount');
  const given = first === undefined ? value : first;
  const amount = isForeignDecimal(given) ? given.toExponential() : given;
  if (typeof amount !== 'string' && typeof amount !== 'number' && typeof amount !== 'bigint') {
    throw new InvalidArgumentError('amount', amount, "a number, or a string such as '1.5' or '1/3'");
  }
  if (typeof amount === 'string') checkPower(Number(/e([+-]?\d+)/i.exec(amount)?.[1] ?? 0));
  if (float !== undefined && typeof float !== 'boolean')
    throw new InvalidArgumentError('float', float, 'true or false');
  if (decimals === undefined) {
    if (rounding !== undefined) throw new InvalidArgumentError('rounding', rounding, 'none without decimals');
    return float ? readFloat(amount) : toRational(amount);
  }
  if (float) throw new InvalidArgumentError('decimals', decimals, 'none beside float');
  const exact = toRational(amount);
  const fixed = new FixedPointNumber(exact, { decimals, rounding } as FixedPointOptions);
  if (!fixed.equals(exact)) throw new InvalidArgumentError('amount', amount, `at most ${decimals} decimals`);
  return fixed;
}

function readFloat(amount: string | number | bigint): FloatNumber {
  const float = new FloatNumber(amount);
  if (Number.isFinite(float.toNumber()) || !/\d/.test(String(amount))) return float;
  throw new InvalidArgumentError('amount', amount, 'one within the range of a float');
}

/** A strict unit string that may name the caller's units. Those among `sizes` are used up in turn. */
export function readUnit(text: string, { bySymbol }: OwnUnits, sizes: readonly Atom[]): UnitValue {
  if (bySymbol.size === 0 && sizes.length === 0) return toUnit(text);
  // `new Quantity` takes any name, even one with operators. Each such symbol is read as one private-use character.
  const odd = [...bySymbol.keys()].filter((symbol) => text.includes(symbol) && /^\d|[*/^()]/.test(symbol));
  const masked = odd
    .sort((a, b) => b.length - a.length)
    .reduce((rest, symbol, index) => mask(rest, symbol, String.fromCharCode(0xe000 + index)), checkLength(text));
  const find = (word: string, unused: Atom[]): Atom | undefined => {
    const symbol = (word.length === 1 && odd[word.charCodeAt(0) - 0xe000]) || word;
    const stored = unused.findIndex((atom) => atom.symbol === symbol);
    if (stored >= 0) return unused.splice(stored, 1)[0];
    const units = bySymbol.get(symbol);
    if (!units) return findSymbol(symbol);
    if (units.length === 1) return units[0].spec.terms[0][0];
    const rivals = units.map(({ spec }) => `${symbol} (${spec.factor} ${spec.dimension})`);
    throw new AmbiguousInputError(text, rivals, text.indexOf(symbol), 'Pass only one of them in units.');
  };
  const finder =
    (unused = [...sizes]): FindAtom =>
    (word) =>
      find(word, unused);
  try {
    if (sizes.length > 0) checkWork(parseTerms(masked, finder()));
    return internUnit(parseSpec(masked, finder()));
  } catch (error) {
    if (masked === text || (error as { input?: string }).input !== masked) throw error;
    if (!(error instanceof UnknownUnitError)) throw new ParseError(text, 0, 'expected a strict unit string');
    throw new UnknownUnitError(text, error.symbol, Math.max(text.indexOf(error.symbol), 0), error.suggestions);
  }
}

/** Replaces `symbol` wherever it stands as a whole factor. */
function mask(text: string, symbol: string, replacement: string): string {
  const literal = symbol.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
  return text.replace(new RegExp(`(?<=^|[*/(])${literal}(?=$|[*/^)])`, 'g'), replacement);
}
