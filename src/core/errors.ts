import { brand, tagOf } from './class-tags.js';

/** Names an error class in a way that survives minification and shows in stack traces. */
export function nameError(type: { prototype: Error }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, 'name', { value: name, writable: true });
}

/** Any value as short text for a message. Never throws, and never prints more than a line. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (
    typeof value === 'object' &&
    value &&
    !(tagOf(value) && typeof value.toString === 'function' && value.toString !== {}.toString)
  )
    return 'an object';
  // Printing a bigint takes time that grows faster than its length.
  const text =
    typeof value === 'bigint' && !Number.isFinite(Number(value)) ? 'a bigint of over 300 digits' : String(value);
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/**
 * The parent of every error that this package throws, except the `TypeError` for a JavaScript operator.
 *
 * @example
 * try {
 *   parseQuantity(text);
 * } catch (error) {
 *   if (!(error instanceof UnitsError)) throw error;
 *   console.log(error.message);
 * }
 */
export class UnitsError extends Error {}
nameError(UnitsError, 'UnitsError');

/** A comparison, sum or conversion met units of different dimensions, such as `kg` and `L`. */
export class NonEquivalentUnitsComparisonError extends UnitsError {
  constructor(
    /** The unit of the receiver, or the one converted from. */
    readonly left: { readonly symbol: string; readonly dimension: string },
    /** The unit of the argument, or the one converted to. */
    readonly right: { readonly symbol: string; readonly dimension: string },
    advice = '',
  ) {
    super(`${left.symbol} (${left.dimension}) is not equivalent to ${right.symbol} (${right.dimension}).${advice}`);
  }
}
nameError(NonEquivalentUnitsComparisonError, 'NonEquivalentUnitsComparisonError');

/** Text names a unit that does not exist. */
export class UnknownUnitError extends UnitsError {
  constructor(
    /** The whole text. */
    readonly input: string,
    /** The part of it that is no unit. */
    readonly symbol: string,
    /** Where that part starts, counted in UTF-16 code units from 0. */
    readonly position: number,
    /** Units with a similar spelling, nearest first. */
    readonly suggestions: readonly string[] = [],
    advice = '',
  ) {
    super(
      `Unknown unit ${describe(symbol)}${input === symbol ? '' : ` in ${describe(input)}`}.` +
        (suggestions.length > 0 ? ` Did you mean ${suggestions.join(' or ')}?` : '') +
        advice,
    );
  }
}
nameError(UnknownUnitError, 'UnknownUnitError');

/** Text has more than one reading, and nothing settles which was meant. */
export class AmbiguousInputError extends UnitsError {
  constructor(
    /** The whole text. */
    readonly input: string,
    /** The possible readings. */
    readonly candidates: readonly string[],
    /** Where the doubtful part starts, counted in UTF-16 code units from 0. */
    readonly position: number,
    advice: string,
  ) {
    super(`${describe(input)} is ambiguous: it could mean ${candidates.join(' or ')}. ${advice}`);
  }
}
nameError(AmbiguousInputError, 'AmbiguousInputError');

/** Text is malformed. */
export class ParseError extends UnitsError {
  constructor(
    /** The whole text. */
    readonly input: string,
    /** Where reading stopped, counted in UTF-16 code units from 0. */
    readonly position: number,
    /** What was wrong there. */
    readonly reason: string,
  ) {
    super(`Cannot read ${describe(input)} at position ${position}: ${reason}.`);
  }
}
nameError(ParseError, 'ParseError');

/** A reading on a temperature scale, such as 20 °C, was used as if it were an amount of temperature. */
export class TemperaturePointError extends UnitsError {
  constructor(
    /** What was attempted. */
    readonly operation: string,
    /** The symbol of the scale. */
    readonly unit: string,
  ) {
    super(
      `Cannot ${operation}: ${unit} is a point on a temperature scale. ` +
        'Use deltaC or deltaF for a difference, or convert the point to K.',
    );
  }
}
nameError(TemperaturePointError, 'TemperaturePointError');

/** An exact number was divided by zero. */
export class DivisionByZeroError extends UnitsError {
  constructor(
    /** What was divided. */
    readonly dividend: unknown,
  ) {
    super(`Cannot divide ${describe(dividend)} by zero.`);
  }
}
nameError(DivisionByZeroError, 'DivisionByZeroError');

/** An argument has the wrong type or lies outside its range. */
export class InvalidArgumentError extends UnitsError {
  constructor(
    /** The name of the argument or option. */
    readonly argument: string,
    /** What was passed. */
    readonly value: unknown,
    /** What would have been accepted. */
    readonly expected: string,
  ) {
    super(`Invalid ${argument}: got ${describe(value)}, expected ${expected}.`);
  }
}
nameError(InvalidArgumentError, 'InvalidArgumentError');

/** Input or a result passes one of the limits that keep every call quick. */
export class LimitExceededError extends UnitsError {
  constructor(
    /** What was too large. */
    readonly subject: string,
    /** The most that is allowed. */
    readonly limit: number,
    advice = '',
  ) {
    super(`${subject} exceeds the limit of ${limit}.${advice}`);
  }
}
nameError(LimitExceededError, 'LimitExceededError');
