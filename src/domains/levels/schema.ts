import {
  formatQuantity,
  InvalidArgumentError,
  quantity,
  type Dimension,
  type ParseOptions,
  type QuantitySchema,
  type RoundingMode,
  type SchemaMessages,
} from '../../index.js';
import { exampleAmount } from '../../text/schema/issues.js';
import { levelShape } from '../../text/schema/json-schema.js';
import { isTyped, makeSchema } from '../../text/schema/standard.js';
import { checkOptions } from '../arguments.js';
import { isLevel, level } from './level.js';
import { levelFromJSON, parseLevel } from './read.js';
import { displayOf, toScale } from './scales.js';
import type { CheckedScale, Level, LevelJSON, LevelSymbol, Measured } from './types.js';

/** The options of `levelSchema`, for levels that measure D. */
export interface LevelSchemaOptions<D extends Dimension = Dimension> {
  /** The scale of a bare number. */
  readonly assume?: CheckedScale<LevelSymbol, D> & LevelSymbol;
  /** Settles separators, and writes the amounts in messages. */
  readonly locale?: ParseOptions['locale'];
  /** The lowest level allowed. */
  readonly min?: Level<D>;
  /** The highest level allowed. */
  readonly max?: Level<D>;
  /** Messages to give in place of the English ones. */
  readonly messages?: SchemaMessages<Level<D>>;
}

function toLimit(name: string, option: unknown, scale: LevelSymbol): Level | undefined {
  if (option === undefined) return undefined;
  if (!isLevel(option)) throw new InvalidArgumentError(name, option, `a level, such as level(0, '${scale}')`);
  // This throws for a level of something else.
  option.to(scale);
  return option as unknown as Level;
}

function readInput(input: unknown, { assume, locale }: LevelSchemaOptions): Level {
  if (isLevel(input)) return input as unknown as Level;
  if (typeof input === 'number') {
    if (!assume) throw new InvalidArgumentError('unit', input, 'a level with its scale');
    return level(input, assume);
  }
  if (!isTyped(input)) return levelFromJSON(input);
  return parseLevel(assume && !/db/i.test(input) ? `${input} ${assume}` : input, { locale });
}

/**
 * A Standard Schema validator from text, JSON or a level to a level on `scale`. With `assume`, it takes a number too.
 *
 * @example
 * levelSchema('dBm', { max: level(30, 'dBm') }).parse('-10 dBW'); // 20 dBm
 */
export function levelSchema<S extends LevelSymbol>(
  scale: S,
  options?: LevelSchemaOptions<Measured<[S][S extends unknown ? 0 : never]>>,
): QuantitySchema<Level<Measured<S>, S>, Level<Measured<S>>, LevelJSON>;
export function levelSchema(given: unknown, options: LevelSchemaOptions = {}): unknown {
  const scale = toScale(given);
  const { assume, locale, messages } = checkOptions(options, ['assume', 'locale', 'min', 'max', 'messages']);
  const shown = assume === undefined ? scale : toScale(assume);
  const [min, max] = [toLimit('min', options.min, scale), toLimit('max', options.max, scale)];
  const onScale = (value: Level): Level => value.to(scale as never);
  const show = (value: Level, roundingMode?: RoundingMode): string =>
    `${formatQuantity(quantity(value.amount, '1'), { locale, roundingMode })} ${displayOf(value.scale as LevelSymbol)}`;
  const amounts = [min, max].map((limit) => limit?.toNumber(shown as never));
  const example = level(exampleAmount(...amounts), shown) as Level;
  // A bad locale or `assume` is the programmer's mistake, and no issue of the first input.
  parseLevel(show(onScale(example)), { locale });
  return makeSchema<Level, LevelJSON>({
    ...levelShape(scale, !!assume),
    label: 'scale',
    example: () => show(example),
    show,
    choice: (text) => text,
    min,
    max,
    messages,
    read: (input) => {
      const value = readInput(input, { assume, locale });
      return [value, onScale(value)];
    },
  });
}
