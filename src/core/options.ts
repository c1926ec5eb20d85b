// Checks on the names of options. Ignoring a wrong name would change a result without a word.
import { InvalidArgumentError } from './errors.js';
import { distance } from './spelling.js';

/**
 * What shows that an unknown key was meant as a certain option: a test of the option's values, which may throw for one
 * that it refuses, and what other libraries call the option, in lower case.
 */
export type Slip = readonly [accepts: (value: never) => unknown, otherNames?: RegExp];

/** The test of an option that is a count, as of digits. */
export function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

/** The test of an option that is on or off. */
export function isFlag(value: unknown): boolean {
  return typeof value === 'boolean';
}

/** The test of an option that is one of some words. */
export function isOneOf(...words: readonly unknown[]): (value: unknown) => boolean {
  return (value) => words.includes(value);
}

/** The places to round to. */
export const PLACES: Slip = [isCount, /^(dp|scale|precision|(decimal)?places|(\w*fraction)?digits|decimals)$/];

/** Returns `value` after checking that it is an object, as options are. */
export function checkObject<T>(name: string, value: T): T {
  if (typeof value !== 'object' || !value) throw new InvalidArgumentError(name, value, 'an object');
  return value;
}

/** Whether a word in lower case is `name`, or for a long name, is one letter or one swap from it. */
function isSlip(word: string, name: string): boolean {
  const swapped = `${[...word].sort()}` === `${[...name].sort()}`;
  return distance(word, name) <= (name.length < 5 ? 0 : swapped ? 2 : 1);
}

function passes(accepts: Slip[0], value: unknown): boolean {
  try {
    return !!accepts(value as never);
  } catch {
    return false;
  }
}

/**
 * Returns `options` after refusing each key that resembles one of `known` and has a value that would be valid for it.
 * Other keys pass, since callers may hand over an object that holds more: `mode: 'dark'` is not ours.
 */
export function checkSlips<T>(options: T, known: Readonly<Record<string, Slip>>): T {
  for (const key in checkObject('options', options)) {
    if (known[key] !== undefined || options[key] === undefined) continue;
    const word = key.toLowerCase().replace(/[_-]/g, '');
    for (const [name, [accepts, otherNames]] of Object.entries(known)) {
      const resembles = otherNames?.test(word) || isSlip(word, name.toLowerCase());
      if (resembles && options[name as keyof T] === undefined && passes(accepts, options[key]))
        throw new InvalidArgumentError('option', key, name);
    }
  }
  return options;
}

/** Returns `options` after refusing every name that is not among `names`. */
export function checkNames<T>(options: T, names: readonly string[]): T {
  for (const key in checkObject('options', options)) {
    if (!names.includes(key)) throw new InvalidArgumentError('option', key, `one of ${names.join(', ')}`);
  }
  return options;
}
