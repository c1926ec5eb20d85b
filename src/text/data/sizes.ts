// The field `unitSizes` of stored JSON: the sizes of a caller's own units whose symbols the catalogue has too.
import { InvalidArgumentError, LimitExceededError } from '../../core/errors.js';
import { toRational } from '../../core/number/read.js';
import { makeAtom, type Atom } from '../../core/unit/atom.js';
import { BASE_UNITS, baseFrom, formulaOf, sortBases, type Base } from '../../core/unit/dimension.js';
import { checkLength, MAX_TEXT_LENGTH } from '../../core/unit/expression.js';
import { checkExponent, exactExponent, type Powers } from '../../core/unit/powers.js';

/** A factor of a formula. A base whose name would read as a formula is quoted. */
const FACTOR = /([*/]?)\(?("(?:[^"\\]|\\.)*"|[^*/^()"]+)(?:\^(\d+)|\^\((\d+)\/(\d+)\))?\)?/gy;

/** A twelfth of a twelfth. */
const MAX_DEGREE = 144;

const MAX_SIZE_DIGITS = 20_000;

function invalid(value: unknown): InvalidArgumentError {
  return new InvalidArgumentError('unitSizes', value, 'a list such as toJSON writes');
}

function baseOf(key: string): Base {
  if (BASE_UNITS.has(key)) return { key };
  const bracketed = BASE_UNITS.has(key.slice(1, -1)) && key[0] === '[';
  try {
    return baseFrom(key[0] === '"' ? (JSON.parse(key) as string) : bracketed ? key.slice(1, -1) : key);
  } catch {
    throw invalid(key);
  }
}

function readFormula(formula: string): Powers<Base> {
  let sign = 1;
  const bases = [...checkLength(formula).matchAll(FACTOR)].flatMap(
    ([, operator, key, whole = 1, top = whole, bottom = 1]): Powers<Base> => {
      if (operator === '/') sign = -1;
      return key === '1' ? [] : [[baseOf(key), (sign * Number(top)) / Number(bottom)]];
    },
  );
  const sorted = sortBases(bases);
  if (formulaOf(sorted) !== formula) throw invalid(formula);
  return sorted;
}

/** Exponents are twelfths, so the degree of a root that `toJSON` writes is made of twos and threes. */
function isRoot(root: unknown): root is number {
  return typeof root === 'number' && Number.isInteger(root) && root > 0 && root < 100 && 6 ** 6 % root === 0;
}

function readAtom(entry: unknown): Atom[] {
  const { symbol, size, dimension, pi = 0, root = 1, difference = false } = Object(entry) as Record<string, unknown>;
  if (typeof symbol !== 'string' || typeof size !== 'string' || typeof dimension !== 'string') throw invalid(entry);
  // A unit that was an object has no identity in JSON, so only `units` can bring it back.
  if (/object#\d/.test(dimension)) return [];
  const wellFormed = /^[1-9]\d*(\/[1-9]\d*)?$/.test(size) && Number.isInteger(pi) && isRoot(root);
  if (!wellFormed || typeof difference !== 'boolean') throw invalid(entry);
  const bases = readFormula(dimension);
  return [makeAtom(symbol, { bases, factor: toRational(size), pi: checkExponent(pi as number), root, difference })];
}

/** The atoms that the field describes, in the order in which the unit names them. */
export function readSizes(field: unknown): Atom[] {
  if (field === undefined) return [];
  if (!Array.isArray(field) || field.length > MAX_TEXT_LENGTH) throw invalid(field);
  return field.flatMap(readAtom);
}

/**
 * Refuses a product of stored sizes that would take long to work out. Each size is within the limits, but exponents
 * multiply them: the work grows with the common degree of the roots, times the digits and the powers of π under it.
 */
export function checkWork(terms: Powers<Atom>): void {
  const degrees = terms.map(([{ root }, exponent]) => root * Number(exactExponent(exponent).denominator));
  let degree = 1;
  while (degrees.some((each) => degree % each)) {
    if ((degree += 1) > MAX_DEGREE) throw new LimitExceededError('The degree of the root in unitSizes', MAX_DEGREE);
  }
  let digits = 0;
  for (const [{ factor, pi, root }, exponent] of terms) {
    const times = (Math.abs(exponent) * degree) / root;
    // A size that is only read costs no more than its text.
    if (terms.length > 1 || times > 1) digits += times * (`${factor}`.length + Math.abs(pi));
  }
  if (digits > MAX_SIZE_DIGITS)
    throw new LimitExceededError('The number of digits in the size of a unit', MAX_SIZE_DIGITS);
}
