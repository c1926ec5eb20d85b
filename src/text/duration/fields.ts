// Between quantities and the fields of `Temporal.Duration`.
import type { Time } from '../../../types/dimensions/aliases.js';
import type { Dimension } from '../../../types/dimensions/dimension.js';
import type { Matching } from '../../../types/values/operands.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import { checkNames, checkObject } from '../../core/options.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { toUnit } from '../../core/quantity/resolve.js';

/** A duration from hours down. Every field is a whole number, and none has another sign than the rest. */
export interface DurationFields {
  /** Any count: they are not carried into days, whose length a time zone may change. */
  readonly hours: number;
  /** Below 60. */
  readonly minutes: number;
  /** Below 60. */
  readonly seconds: number;
  /** Below 1,000. */
  readonly milliseconds: number;
  /** Below 1,000. */
  readonly microseconds: number;
  /** Below 1,000. */
  readonly nanoseconds: number;
}

/** A `Temporal.Duration`, or an object with some of its fields. */
export type DurationLike = {
  readonly [Field in keyof DurationFields | 'years' | 'months' | 'weeks' | 'days']?: number | undefined;
};

// prettier-ignore
const UNITS = {
  weeks: 'wk', days: 'd', hours: 'h', minutes: 'min', seconds: 's', milliseconds: 'ms', microseconds: 'us', nanoseconds: 'ns',
};

const FIELDS = ['years', 'months', ...Object.keys(UNITS)] as (keyof DurationLike)[];

/** Temporal takes durations below 2^53 seconds. */
const MAX_SECONDS = 2 ** 53;

/** An interval of the driver `pg`. It leaves out each field that is zero, so only its method marks a zero interval. */
const isInterval = (duration: object): boolean => 'toPostgres' in duration && typeof duration.toPostgres === 'function';

function readField(duration: DurationLike, field: keyof DurationLike): RationalNumber {
  const value = duration[field] ?? 0;
  if (!Number.isFinite(value)) throw new InvalidArgumentError(field, value, 'a finite number');
  // Temporal counts a large field by the integer that its double is, not by that double's shortest spelling.
  return toRational(Number.isInteger(value) ? BigInt(value) : value);
}

/**
 * The exact length of a `Temporal.Duration`, or of an object with its fields, in seconds. An interval of `pg` is one.
 * A day is 24 hours and a week 7 days. Years and months have no fixed length, and are refused.
 *
 * @example
 * fromDuration({ hours: 1, minutes: 30 }).to('min'); // 90 min
 */
export function fromDuration(duration: DurationLike): Quantity<Time, 's'>;
export function fromDuration(duration: DurationLike): unknown {
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(checkObject('duration', duration)) ?? {});
  // A misspelt field would count as zero.
  if (isPlain) checkNames(duration, FIELDS);
  else if (!isInterval(duration) && !FIELDS.some((field) => typeof duration[field] === 'number')) {
    throw new InvalidArgumentError('duration', duration, 'a Temporal.Duration, or an object such as { minutes: 90 }');
  }
  for (const field of ['years', 'months'] as const) {
    if (readField(duration, field).isZero()) continue;
    throw new InvalidArgumentError(
      field,
      duration[field],
      `0, as ${field} have no fixed length: use total() with relativeTo`,
    );
  }
  const parts = Object.entries(UNITS).map(([field, unit]) =>
    toUnit(unit).amount(readField(duration, field as keyof DurationLike)),
  );
  return parts.reduce((total, part) => total.plus(part), toUnit('s').amount(0));
}

/** A time as a whole count of nanoseconds, the nearest one. */
function nanosecondsOf(time: unknown): bigint {
  const seconds = toQuantity(time).exact().toRationalNumber('s');
  const count = seconds.multiplyBy(1e9).round();
  if (count.abs().divideBy(1e9).greaterOrEqualThan(MAX_SECONDS))
    throw new LimitExceededError('The number of seconds in a duration', MAX_SECONDS - 1);
  return count.numerator;
}

/**
 * A time as balanced fields from hours down, rounded to the nearest nanosecond. They suit `Temporal.Duration.from` and
 * `Intl.DurationFormat`.
 *
 * @example
 * toDuration(quantity(5965, 's')); // { hours: 1, minutes: 39, seconds: 25, milliseconds: 0, ... }
 */
export function toDuration<E extends Dimension = never>(time: Quantity<Matching<Time, E>>): DurationFields;
export function toDuration(time: unknown): DurationFields {
  let rest = nanosecondsOf(time);
  const [nanoseconds, microseconds, milliseconds, seconds, minutes] = [1000n, 1000n, 1000n, 60n, 60n].map((size) => {
    const field = Number(rest % size);
    rest /= size;
    return field;
  });
  return { hours: Number(rest), minutes, seconds, milliseconds, microseconds, nanoseconds };
}
