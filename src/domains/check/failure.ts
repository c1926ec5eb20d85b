import { UnitsError } from '../../index.js';

/** A check that did not hold. */
export interface CheckFailure {
  /** Why, as a sentence. It starts with the label, where there is one. */
  readonly reason: string;
  /** The name of a built-in check, or what `getCheckId` of a custom one gives. */
  readonly checkId: string;
  /** The value that was checked. */
  readonly subject: unknown;
  /** The arguments of the check. */
  readonly params: readonly unknown[];
  /** The second argument of `that` or `whether`. */
  readonly label: string | undefined;
}

/** What a validation found. */
export interface ValidationResult<Failure = CheckFailure> {
  /** Every failure, in the order they happened. */
  readonly failures: readonly Failure[];
  /** The reason of each failure. */
  readonly reasons: readonly string[];
  /** Whether nothing failed. */
  isValid(): boolean;
}

export class Findings<Failure extends { reason: string }> implements ValidationResult<Failure> {
  readonly reasons: readonly string[];

  constructor(readonly failures: readonly Failure[]) {
    this.reasons = failures.map(({ reason }) => reason);
  }

  isValid(): boolean {
    return this.failures.length === 0;
  }
}

/** Shared by the ESM and CommonJS builds, and between releases. */
const MARK = '~ConditionCheckFailure';

/**
 * What a check after `that` throws when it does not hold. Its message is the reason.
 *
 * @example
 * validation((validate) => validate.that(' ').isNotBlank()); // throws: Expected " " not to be blank
 */
export class ConditionCheckFailure extends UnitsError implements CheckFailure {
  readonly reason: string;
  readonly checkId: string;
  readonly subject: unknown;
  readonly params: readonly unknown[];
  readonly label: string | undefined;

  constructor({ reason, checkId, subject, params, label }: CheckFailure) {
    super(reason);
    this.reason = reason;
    this.checkId = checkId;
    this.subject = subject;
    this.params = params;
    this.label = label;
  }
}

Object.defineProperties(ConditionCheckFailure.prototype, {
  name: { value: 'ConditionCheckFailure', writable: true },
  [MARK]: { value: true },
});
Object.defineProperty(ConditionCheckFailure, Symbol.hasInstance, {
  value(this: { prototype: object }, value: object): boolean {
    // A subclass inherits this method, and must not accept its parent's instances.
    if (this === ConditionCheckFailure) return MARK in Object(value);
    return Object.prototype.isPrototypeOf.call(this.prototype, value);
  },
});
