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

/** Why a schema refused its input. */
export interface SchemaIssue {
  /** What is wrong. `number` is any text that is not one amount, and `unit` a unit that is unknown or missing. */
  readonly code: (typeof CODES)[number];
  /** What to show beside the field. */
  readonly message: string;
  /** The limit that was passed, for `min` and `max`. The least step, for `precision`. */
  readonly limit?: Quantity | Point;
  /** What may have been meant, for `ambiguous` and `unit`. */
  readonly choices?: readonly string[];
}

/** Messages to give in place of the English ones, by code. A function receives the issue with its English message. */
export type SchemaMessages = { readonly [Code in SchemaIssue['code']]?: string | ((issue: SchemaIssue) => string) };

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

/** How one schema speaks of its values. */
export interface Wording {
  /** A text that the schema would read. */
  example(): string;
  /** A value as its reader would write it. It rounds in `mode`, so that a limit as shown is within the limit. */
  show(value: Quantity | Point, mode: 'floor' | 'ceil'): string;
  /** A candidate of an error, without identifiers. */
  choice(text: string): string;
  /** What follows the number: "unit" or "currency". */
  readonly label: string;
}

/** The issue for input that is not there. */
export function missing({ example }: Wording): SchemaIssue {
  return { code: 'required', message: `Enter an amount, such as ${example()}.` };
}

/** The issue for an error of a reader. */
export function issueOf(error: UnitsError, { example, choice, label }: Wording): SchemaIssue {
  if (error instanceof SchemaError) return error.issues[0];
  if (error instanceof AmbiguousInputError) {
    const choices = [...new Set(error.candidates.map(choice))];
    return { code: 'ambiguous', message: `This could mean ${choices.join(' or ')}. Write the one you mean.`, choices };
  }
  if (error instanceof UnknownUnitError) {
    const choices = error.suggestions.map(choice);
    const advice =
      choices.length > 0 ? `Did you mean ${choices.join(' or ')}?` : `Enter an amount such as ${example()}.`;
    return { code: 'unit', message: `${describe(error.symbol)} is not a known ${label}. ${advice}`, choices };
  }
  if (error instanceof NonEquivalentUnitsComparisonError || error instanceof TemperaturePointError) {
    return { code: 'dimension', message: `That ${label} does not fit here. Enter an amount such as ${example()}.` };
  }
  const unitless =
    error instanceof ParseError
      ? error.reason.startsWith('expected a unit')
      : error instanceof InvalidArgumentError && error.argument === 'unit';
  return unitless
    ? { code: 'unit', message: `Enter an amount with a ${label}, such as ${example()}.` }
    : { code: 'number', message: `Enter one amount, such as ${example()}.` };
}

/** The issue for a value outside its limits, if it is. */
export function outOfRange(
  value: Quantity,
  min: Quantity | undefined,
  max: Quantity | undefined,
  { show }: Wording,
): SchemaIssue | undefined {
  if (min && value.lowerThan(min)) {
    return { code: 'min', message: `Expected at least ${show(min, 'ceil')}, got ${show(value, 'floor')}.`, limit: min };
  }
  if (!max || !value.greaterThan(max)) return undefined;
  return { code: 'max', message: `Expected at most ${show(max, 'floor')}, got ${show(value, 'ceil')}.`, limit: max };
}

/** A copy of the option `messages`, after checking it. */
export function toMessages(option: SchemaMessages = {}): SchemaMessages {
  for (const [code, message] of Object.entries(checkNames(checkObject('messages', option), CODES))) {
    if (!/^(string|function|undefined)$/.test(typeof message)) {
      throw new InvalidArgumentError(`message for ${code}`, message, 'a text or a function');
    }
  }
  return { ...option };
}
