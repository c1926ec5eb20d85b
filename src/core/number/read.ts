import { tagOf } from '../class-tags.js';
import { InvalidArgumentError } from '../errors.js';
import { fromCoprimeTerms } from './canonical.js';
import { readDouble, readText } from './literals.js';
import type { ForeignDecimal, NumberObject } from './protocol.js';
import { RationalNumber } from './rational.js';

/** Whether `value` is of one of this package's number types. */
export function isNumberObject(value: unknown): value is NumberObject {
  const kind = tagOf(value);
  return (
    (kind === 'rational' || kind === 'fixed' || kind === 'float' || kind === 'decimal') &&
    typeof (value as NumberObject).toRationalNumber === 'function'
  );
}

/** Whether `value` is a number of decimal.js, big.js, bignumber.js or Prisma. */
export function isForeignDecimal(value: unknown): value is ForeignDecimal {
  return (
    (value as ForeignDecimal | undefined)?.e !== undefined &&
    typeof (value as ForeignDecimal).toExponential === 'function'
  );
}

/** The exact value of any operand. */
export function toRational(value: unknown): RationalNumber {
  if (typeof value === 'number') return readDouble(value);
  return (value as object | undefined)?.constructor === RationalNumber ? (value as RationalNumber) : readOther(value);
}

function readOther(value: unknown): RationalNumber {
  if (typeof value === 'string') return readText(value);
  if (typeof value === 'bigint') return fromCoprimeTerms(value, 1n);
  if (isForeignDecimal(value)) return readText(`${value.toExponential()}`);
  if (!isNumberObject(value)) throw new InvalidArgumentError('number', value, 'a number, bigint or numeric string');
  const exact = value.toRationalNumber();
  return exact.constructor === RationalNumber ? exact : fromCoprimeTerms(exact.numerator, exact.denominator);
}
