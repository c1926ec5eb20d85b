// What a schema says of input that it refuses, in words for the person at the form.
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import {
  AmbiguousInputError,
  describe,
  InvalidArgumentError,
  nameError,
  NonEquivalentUnitsComparisonError,
  ParseError,
  TemperaturePointError,
  UnitsError,
  UnknownUnitError,
} from '../../core/errors.js';
import { checkNames, checkObject } from '../../core/options.js';

const CODES = ['required', 'number', 'unit', 'dimension', 'ambiguous', 'min', 'max', 'precision'] as const;

/** Why a schema refused its input. `Limit` is the type of its `min` and `max`. */
export interface SchemaIssue<Limit = Quantity | Point> {
  /** What is wrong. `number` is any text that is not one amount, and `unit` a unit that is unknown or missing. */
  readonly code: (typeof CODES)[number];
  /** What to show beside the field. */
  readonly message: string;
  /** The limit that was passed, for `min` and `max`. The least step, for `precision`. */
  readonly limit?: Limit;
  /** What may have been meant, for `ambiguous` and `unit`. */
  readonly choices?: readonly string[];
}

/** Messages to give in place of the English ones, by code. A function receives the issue with its English message. */
export type SchemaMessages<Limit = Quantity | Point> = {
  readonly [Code in SchemaIssue['code']]?: string | ((issue: SchemaIssue<Limit>) => string);
};

/** The `parse` of a schema refused its input. The message is that of the issue. */
export class SchemaError extends UnitsError {
  constructor(
    /** What `validate` gives for the same input. */
    readonly issues: readonly SchemaIssue[],
  ) {
    super(issues[0].message);
  }
}
nameError(SchemaError, 'SchemaError');

/** How one schema speaks of its values, which are of type T. */
export interface Wording<T> {
  /** A text that the schema would accept. */
  example(): string;
  /** A value as its reader would write it. It rounds in `mode`, so that a limit as shown is within the limit. */
  show(value: T, mode: 'floor' | 'ceil'): string;
  /** A candidate of an error as the person could type it, or `undefined` if it would not help in this field. */
  choice(text: string): string | undefined;
  /** What follows the number: "unit" or "currency". */
  readonly label: string;
  /** What the field measures, such as "mass", where that has a name. */
  measures?(): string | undefined;
}

/** The longest value that a message repeats. */
const MAX_SHOWN = 40;

/** The issue for input that is not there. */
export function missing({ example }: Wording<never>): SchemaIssue<never> {
  return { code: 'required', message: `Enter an amount, such as ${example()}.` };
}

/** A number is its own choice. */
function choicesOf(candidates: readonly string[], { choice }: Wording<never>): string[] {
  return [...new Set(candidates.flatMap((text) => (/^-?\d+(\.\d+)?$/.test(text) ? text : (choice(text) ?? []))))];
}

/** The issue for an error of a reader. */
export function issueOf(error: UnitsError, wording: Wording<never>): SchemaIssue {
  if (error instanceof SchemaError) return error.issues[0];
  // Only a missing part of `Intl` has no class of its own. No other input would help, so the cause must show.
  if (error.name === 'UnitsError') return { code: 'unit', message: error.message };
  const { example, label, measures } = wording;
  const choices = error instanceof AmbiguousInputError ? choicesOf(error.candidates, wording) : [];
  if (choices.length > 1)
    return { code: 'ambiguous', message: `This could mean ${choices.join(' or ')}. Write the one you mean.`, choices };
  if (error instanceof UnknownUnitError) {
    const choices = choicesOf(error.suggestions, wording);
    const advice =
      choices.length > 0 ? `Did you mean ${choices.join(' or ')}?` : `Enter an amount such as ${example()}.`;
    return { code: 'unit', message: `${describe(error.symbol)} is not a known ${label}. ${advice}`, choices };
  }
  if (error instanceof NonEquivalentUnitsComparisonError || error instanceof TemperaturePointError) {
    const name = measures?.();
    const advice = name ? `Use a unit of ${name}, as in ${example()}.` : `Enter an amount such as ${example()}.`;
    return { code: 'dimension', message: `That ${label} does not fit here. ${advice}` };
  }
  const unitless =
    error instanceof ParseError
      ? /^expected (a unit|a scale|the mark)/.test(error.reason)
      : error instanceof InvalidArgumentError && error.argument === 'unit';
  return unitless
    ? { code: 'unit', message: `Enter an amount with a ${label}, such as ${example()}.` }
    : { code: 'number', message: `Enter one amount, such as ${example()}.` };
}

/** The issue for a value that has passed a limit. */
export function outOfRange<T>(code: 'min' | 'max', value: T, limit: T, { show }: Wording<T>): SchemaIssue<T> {
  const [inwards, outwards] = code === 'min' ? (['ceil', 'floor'] as const) : (['floor', 'ceil'] as const);
  const given = show(value, outwards);
  const got = given.length > MAX_SHOWN ? '' : `, got ${given}`;
  return { code, message: `Expected at ${code === 'min' ? 'least' : 'most'} ${show(limit, inwards)}${got}.`, limit };
}

/** The amount of an example: 5, or if the limits would refuse that, a round number that they allow. */
export function exampleAmount(min = -Infinity, max = Infinity): number {
  if (min <= 5 && max >= 5) return 5;
  const middle = max === Infinity ? min * 1.5 : min === -Infinity ? max - Math.abs(max) / 2 : min / 2 + max / 2;
  const rounded = Array.from({ length: 17 }, (_, index) => Number(middle.toPrecision(index + 1)));
  return rounded.find((amount) => Number.isFinite(amount) && amount >= min && amount <= max) ?? 5;
}

/** A copy of the option `messages`, after checking it. */
export function toMessages<T>(option: SchemaMessages<T> = {}): SchemaMessages<T> {
  for (const [code, message] of Object.entries(checkNames(checkObject('messages', option), CODES))) {
    if (!/^(string|function|undefined)$/.test(typeof message)) {
      throw new InvalidArgumentError(`message for ${code}`, message, 'a text or a function');
    }
  }
  return { ...option };
}
