// Tests that answer at once inside a generic function. A conditional type would wait there for its type parameter, and no
// text is assignable to a type that waits.
//
// `Call` is any type that is generic here and known in a call. It keeps the test from being made on its own parameters.

/**
 * Whether A, or its constraint, is assignable to B. The compiler checks what it infers against the constraint at once,
 * and takes the whole constraint if that fails.
 */
export type Is<A, B, Call> = [Call, { it: A }] extends [unknown, Inferring<infer Found extends { it: B } | false>]
  ? false extends Found
    ? false
    : true
  : never;

/** Matches anything. The last branch is where X is inferred. */
type Inferring<X> = [X] extends [unknown] ? unknown : X;

/** T, or `Otherwise` where T waits for a type parameter. */
export type Known<T, Otherwise, Call> = Is<Waits<T>, false, Call> extends true ? T : Otherwise;

/** While this waits, it may be either branch. */
type Waits<T> = [T] extends [unknown] ? false : true;
