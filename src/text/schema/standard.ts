// Standard Schema and Standard JSON Schema, version 1, around a reader.
import type { QuantityJSON } from '../../../types/values/json.js';
import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { InvalidArgumentError, UnitsError } from '../../core/errors.js';
import {
  issueOf,
  missing,
  outOfRange,
  SchemaError,
  toMessages,
  type SchemaIssue,
  type SchemaMessages,
  type Wording,
} from './issues.js';
import { jsonSchemasOf, type JSONSchemas, type Shape } from './json-schema.js';

type Success<Q> = { readonly value: Q; readonly issues?: undefined };

/**
 * A validator that follows Standard Schema and Standard JSON Schema, and gives a Q. It never returns a promise.
 * Besides text and numbers it reads a `Value`, which is also the type of its limits, and its JSON, `Data`.
 */
export interface QuantitySchema<Q = Quantity, Value = Quantity | Point, Data = QuantityJSON> {
  /** The value of the input. Throws a `SchemaError` where `validate` would give issues. */
  readonly parse: (input: unknown) => Q;
  /** What a consumer of Standard Schema calls. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'exact-units';
    // Calls take the first signature, which can be destructured. Libraries infer Q from the last, and would add the
    // `undefined` of the first to it.
    readonly validate: {
      (value: unknown): Success<Q> | { readonly issues: readonly SchemaIssue<Value>[]; readonly value?: undefined };
      (value: unknown): Success<Q> | { readonly issues: readonly SchemaIssue<Value>[] };
    };
    readonly jsonSchema: JSONSchemas;
    /** Carries the types for the compiler. It has no value. */
    readonly types?: { readonly input: string | number | Data | Value; readonly output: Q };
  };
}

/** A quantity, a position or a level. */
interface Ordered {
  comparedTo(other: never): number;
}

/** What a schema of values of type T is made of. */
export interface Rules<T> extends Shape, Wording<T> {
  readonly min: T | undefined;
  readonly max: T | undefined;
  readonly messages: SchemaMessages<T> | undefined;
  /** The value as it was given, and the result. Throws a `UnitsError` for what it refuses. */
  read(input: unknown): readonly [given: T, result: T];
}

/** Whether an input is text as a person types it, and not JSON. */
export function isTyped(input: unknown): input is string {
  return typeof input === 'string' && !input.trimStart().startsWith('{');
}

/** The schema that follows some rules. */
export function makeSchema<T extends Ordered, Data = QuantityJSON>(rules: Rules<T>): QuantitySchema<T, T, Data> {
  const { min, max } = rules;
  const order = (a: T, b: T | undefined): number => (b ? a.comparedTo(b as never) : 0);
  if (min && order(min, max) > 0) throw new InvalidArgumentError('max', max, `at least min, which is ${min}`);
  const messages = toMessages(rules.messages);
  const refuse = (issue: SchemaIssue<T>): { issues: SchemaIssue<T>[] } => {
    const message = messages[issue.code] ?? issue.message;
    return { issues: [{ ...issue, message: typeof message === 'string' ? message : message(issue) }] };
  };
  const check = (input: unknown): T | SchemaIssue<T> => {
    if (input === undefined || input === null || (typeof input === 'string' && !input.trim())) return missing(rules);
    try {
      const [given, value] = rules.read(input);
      if (order(given, min) < 0) return outOfRange('min', given, min as T, rules);
      return order(given, max) > 0 ? outOfRange('max', given, max as T, rules) : value;
    } catch (error) {
      if (error instanceof UnitsError) return issueOf(error, rules) as SchemaIssue<never>;
      throw error;
    }
  };
  const validate = (input: unknown): Success<T> | { issues: SchemaIssue<T>[] } => {
    const outcome = check(input);
    return 'code' in outcome ? refuse(outcome) : { value: outcome };
  };
  const parse = (input: unknown): T => {
    const result = validate(input);
    if (result.issues) throw new SchemaError(result.issues as SchemaIssue<never>[]);
    return result.value;
  };
  const jsonSchema = jsonSchemasOf(rules, rules.example);
  return { parse, '~standard': { version: 1, vendor: 'exact-units', validate, jsonSchema } };
}
