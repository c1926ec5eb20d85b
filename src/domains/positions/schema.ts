import {
  formatQuantity,
  InvalidArgumentError,
  quantitySchema,
  type Quantity,
  type QuantitySchema,
  type RoundingMode,
} from '../../index.js';
import { exampleAmount } from '../../text/schema/issues.js';
import { positionShape } from '../../text/schema/json-schema.js';
import { isTyped, makeSchema } from '../../text/schema/standard.js';
import { checkOptions } from '../arguments.js';
import { isPosition, offsetFrom, PositionValue, withOrigin } from './position.js';
import { openPosition, readPosition } from './read.js';
import type { PositionJSON, PositionSchemaOptions } from './types.js';

const OPTION_NAMES = [
  'assume',
  'locale',
  'names',
  'prefer',
  'units',
  'jargon',
  'clock',
  'min',
  'max',
  'messages',
] as const;

/** The schema of positions from `origin`, whose offsets are like `model`. */
export function positionSchema(
  origin: string,
  model: Quantity,
  options: PositionSchemaOptions,
): QuantitySchema<PositionValue, PositionValue, PositionJSON> {
  const { min, max, messages, ...reading } = checkOptions(options, OPTION_NAMES);
  const { assume, locale, names, units } = reading;
  // The schema of an offset checks the options now, and later drops what data says of rounding and of its own units.
  const { validate } = quantitySchema(model.unit, { ...reading, keepUnit: true })['~standard'];
  const offsets = (input: unknown): Quantity => {
    const { value, issues } = validate(input);
    if (issues)
      throw new InvalidArgumentError(
        issues[0].code === 'unit' ? 'unit' : 'offset',
        input,
        'a finite amount with a unit',
      );
    return value;
  };
  const shown = assume === undefined ? model.unit : model.to(assume).unit;
  const amounts = [min, max].map((limit) => limit && offsetFrom(origin, model, limit).toNumber(shown));
  const show = ({ offset }: PositionValue, roundingMode?: RoundingMode): string =>
    withOrigin(formatQuantity(offset, { locale, names, roundingMode }), origin);

  const readOffset = (input: unknown): Quantity => {
    if (isTyped(input)) return readPosition(input, origin, model, reading).offset;
    if (typeof input === 'number') return offsets(input);
    return offsets(
      isPosition(input) ? offsetFrom(origin, model, input) : openPosition(input, origin, model, units).offset.toJSON(),
    );
  };
  return makeSchema<PositionValue, PositionJSON>({
    ...positionShape(origin, assume !== undefined),
    label: 'unit',
    example: () => show(new PositionValue(origin, shown.amount(exampleAmount(...amounts)))),
    show,
    choice: (text) => ([text, `5 ${text}`].some((each) => validate(each).value) ? text : undefined),
    min: min as PositionValue | undefined,
    max: max as PositionValue | undefined,
    messages: messages as never,
    read: (input) => {
      const position = new PositionValue(origin, readOffset(input));
      return [position, position];
    },
  });
}
