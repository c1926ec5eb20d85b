// Positions from text and from data.
import {
  InvalidArgumentError,
  isUnit,
  NonEquivalentUnitsComparisonError,
  ParseError,
  parseQuantity,
  quantityFromJSON,
  tryParseQuantity,
  type FromJSONOptions,
  type ParseOptions,
  type Quantity,
} from '../../index.js';
import { checkText, storedData } from '../arguments.js';
import { GAUGE, offsetFrom, PositionValue, toOffset } from './position.js';

/** The options of `parseQuantity` that bear on an offset. */
export type OffsetOptions = Omit<ParseOptions, 'as' | 'stored'>;

/** What ends the unit of a gauge pressure. The g of `760 mmHg` is no mark. */
const GAUGE_MARK = /(?:\((?:g|gau?ge)\)|-?(?:(?<!H)g|gau?ge))\.?$/i;

/** What ends that of an absolute one. */
const ABSOLUTE_MARK = /(?:psia|bara|\(a\)|\babs(?:olute?)?\)?|\s+a)\.?$/i;

/** The text before the name of its origin, if it ends in that, and whether it is as `toString` writes it. */
function cutOrigin(text: string, origin: string): [offset: string, stored: boolean] | undefined {
  const before = text.slice(0, -origin.length);
  if (text.endsWith(origin) && /\sfrom\s$/.test(before)) return [before.slice(0, -6), true];
  if (origin === GAUGE) return GAUGE_MARK.test(text) ? [text.replace(GAUGE_MARK, ''), false] : undefined;
  // An origin may be called as a unit is, and then `5 m` has none.
  const isTheUnit = isUnit(origin) && /\p{N}\s*$/u.test(before);
  return text.endsWith(origin) && /\s$/.test(before) && !isTheUnit ? [before, false] : undefined;
}

/** An offset in the unit that its text names, with the kind of `model`. */
function readOffset(text: string, model: Quantity, options: OffsetOptions, stored: boolean): Quantity {
  const units = options.units ?? [model.unit];
  const ofModel = ({ amount, unit }: Quantity): Quantity => model.to(unit).unit.amount(amount);
  const exact = stored && tryParseQuantity(text, { units, stored }).value;
  if (exact) return ofModel(exact);
  // `as` refuses what does not fit, and only with it is `kg/cm²` a pressure. But it converts, so the unit is read apart.
  const converted: Quantity = parseQuantity(text, { ...options, units, as: model.unit });
  const { value } = tryParseQuantity(text, { ...options, units });
  const written = value?.isEquivalentTo(model.unit.pow(1)) && ofModel(value);
  return written && written.to(model.unit).equals(converted) ? written : converted;
}

/**
 * Reads an offset and the name of its origin. Text without the name passes, unless it is a pressure, which may be
 * absolute: then only a field that has `assume` says that it is not.
 */
export function readPosition(text: string, origin: string, model: Quantity, options: OffsetOptions): PositionValue {
  checkText(text, "a string such as '32 psig'");
  const whole = text.trimEnd();
  const cut = cutOrigin(whole, origin);
  if (!cut && origin === GAUGE && (options.assume === undefined || ABSOLUTE_MARK.test(whole)))
    throw new ParseError(text, whole.length, 'expected the mark of a gauge pressure, as in psig or bar(g)');
  const other = !cut && /\sfrom\s+(\S.*)$/.exec(whole);
  if (other) {
    const [left, right] = [other[1], origin].map((name) => ({ symbol: 'a position', dimension: `from ${name}` }));
    throw new NonEquivalentUnitsComparisonError(left, right, ' Link two origins with anchor().');
  }
  const [offset, stored] = cut ?? [whole, false];
  return new PositionValue(origin, toOffset('offset', readOffset(offset, model, options, stored)));
}

/** Restores what `toJSON` wrote for a position from `origin`. */
export function openPosition(
  data: unknown,
  origin: string,
  model: Quantity,
  own: FromJSONOptions['units'],
): PositionValue {
  const fields = storedData(data, 'expected JSON with an origin and an offset');
  if (typeof fields?.origin !== 'string')
    throw new InvalidArgumentError('position', data, 'an object with an origin and an offset');
  const units = own ?? [model.unit];
  const { unit }: Quantity = quantityFromJSON(fields.offset, { units });
  // Converting the model gives the stored unit the model's kind, if there is one, and `as` refuses another.
  const offset: Quantity = quantityFromJSON(fields.offset, { units, as: model.to(unit).unit });
  const position = new PositionValue(fields.origin, toOffset('offset', offset));
  offsetFrom(origin, model, position);
  return position;
}
