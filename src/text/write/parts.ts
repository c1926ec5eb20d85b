// Cutting an amount into parts of falling units.
import { InvalidArgumentError } from '../../core/errors.js';
import { fromDecimal } from '../../core/number/canonical.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { bareUnit } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { convertForRounding } from '../../core/unit/conversion.js';

/** The units of a list, after checking that `value` converts to each and that each is smaller than the one before. */
export function toPartUnits(name: string, list: unknown, value: QuantityValue): UnitValue[] {
  if (!Array.isArray(list) || list.length === 0) {
    throw new InvalidArgumentError(name, list, "at least one unit in an array, such as ['ft', 'in']");
  }
  const units = Array.from(list, (unit) => (name === 'parts' ? bareUnit(toUnit(unit)) : value.unit.toward(unit)));
  units.forEach((unit, index) => {
    unit.conversionFrom(value.unit);
    if (units.length > 1) for (const each of [value.unit, unit]) each.linear('split into parts');
    if (index > 0 && !units[index - 1].amount(1).greaterThan(unit.amount(1))) {
      throw new InvalidArgumentError(name, units.join(', '), 'each unit smaller than the one before');
    }
  });
  return units;
}

/** The amount of `value` in `unit`. A float counts as the decimal that it spells. */
function exactAmount(value: QuantityValue, unit: UnitValue): RationalNumber {
  return value.exact().toRationalNumber(unit);
}

/** As `exactAmount`, but where π does not cancel, to more digits than any text shows and not to those of a double. */
export function preciseAmount({ amount, unit: from }: QuantityValue, unit: UnitValue): RationalNumber {
  if (from === unit) return amount.toRationalNumber();
  const conversion = unit.conversionFrom(from);
  const size = conversion.irrational ? Math.log10(Math.abs(amount.toNumber() * conversion.high)) : 0;
  return convertForRounding(amount, conversion, 40 - Math.floor(Number.isFinite(size) ? Math.min(size, 0) : -400));
}

/** Whole amounts of each unit, and what remains in the last. Each has the sign of `value`, or is zero. */
export function splitAmounts(value: QuantityValue, units: readonly UnitValue[]): RationalNumber[] {
  let rest = value;
  return units.map((unit, index) => {
    const amount = exactAmount(rest, unit);
    if (index === units.length - 1) return amount;
    const whole = amount.trunc();
    rest = unit.amount(amount.minus(whole));
    return whole;
  });
}

function isWhole(x: RationalNumber): boolean {
  return x.d === 1 || x.denominator === 1n;
}

/** `splitAmounts` after rounding, so that 3.9999 ft is 4 ft 0 in and never 3 ft 12 in. */
export function roundedAmounts(
  value: QuantityValue,
  units: readonly UnitValue[],
  round: (amount: RationalNumber) => RationalNumber,
): RationalNumber[] {
  const last = units[units.length - 1];
  if (units.length === 1 || units.every((unit) => isWhole(exactAmount(unit.amount(1), last)))) {
    return splitAmounts(last.amount(round(preciseAmount(value, last))), units);
  }
  // A year is 365.25 days, so rounding it to days first would leave less than a year. Here only the rest is rounded.
  const amounts = splitAmounts(value, units);
  const rest = round(amounts.pop() as RationalNumber);
  const before = units.slice(0, -1);
  const step = before[before.length - 1].amount(rest.sign());
  if (rest.isZero() || last.amount(rest.abs()).lowerThan(step.abs())) return [...amounts, rest];
  const carried = amounts.reduce((total, amount, index) => total.plus(units[index].amount(amount)), step);
  return [...roundedAmounts(carried, before, (amount) => amount.trunc()), fromDecimal(0, 0)];
}
