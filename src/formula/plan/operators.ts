// What the operators do to units. Each rule asks the units what the method of that name asks them.
import type { Amount } from '../../core/number/protocol.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import { toExponent, type UnitValue } from '../../core/quantity/unit.js';
import { exactExponent } from '../../core/unit/powers.js';
import { mismatch, nameOf } from '../errors.js';
import { addStep, convert, type Draft, type Operand } from './steps.js';

/** Whether an operand is a pure number. In a plan, every such operand is in `1`. */
export function isPure({ unit }: Operand): boolean {
  return unit.dimension === '1';
}

/** A number of the text, or one that a rule needs. */
export function planNumber(draft: Draft, amount: Amount, unit: UnitValue = toUnit('1')): Operand {
  return addStep(draft, 'number', unit, [], amount);
}

/** Refuses operands of two dimensions. The message is `before`, one property, `between` and the other. */
export function checkAlike({ unit: left }: Operand, { unit: right }: Operand, before: string, between = 'and'): void {
  if (left.dimension !== right.dimension)
    throw mismatch(left, right, `${before} ${nameOf(left)} ${between} ${nameOf(right)}`);
}

/** Refuses any operand but a pure number. The message is `demand`, and then what the operand is. */
export function checkPure(operand: Operand, demand: string): void {
  if (!isPure(operand))
    throw mismatch(operand.unit, toUnit('1'), `${demand} a pure number, not ${nameOf(operand.unit)}`);
}

/** Operands of one dimension, all in the unit of the first. */
export function inOneUnit(draft: Draft, operands: readonly Operand[], problem: string): Operand[] {
  return operands.map((operand) => {
    checkAlike(operands[0], operand, problem);
    return convert(draft, operand, operands[0].unit);
  });
}

/** `a + b` or `a - b`. */
export function planSum(draft: Draft, operator: '+' | '-', a: Operand, b: Operand): Operand {
  checkAlike(a, b, operator === '+' ? 'Cannot add' : 'Cannot subtract');
  if (!b.unit.spec.scale) return addStep(draft, operator, a.unit, [a, convert(draft, b, stepOf(a.unit))]);
  if (operator === '-') return addStep(draft, operator, stepOf(a.unit), [a, convert(draft, b, a.unit)]);
  a.unit.linear('add two points, whose mean is a + (b - a) / 2');
  return planSum(draft, operator, b, a);
}

/** `a * b` or `a / b`. A pure number scales, and so keeps the other's unit and kind. */
export function planProduct(draft: Draft, operator: '*' | '/', a: Operand, b: Operand): Operand {
  for (const { unit } of [a, b]) unit.linear(operator === '*' ? 'multiply' : 'divide');
  if (isPure(b)) return addStep(draft, operator, a.unit, [a, b]);
  if (isPure(a) && operator === '*') return addStep(draft, operator, b.unit, [a, b]);
  const { unit, conversion } = a.unit.productWith(b.unit, operator === '*' ? 1 : -1);
  return convert(draft, addStep(draft, operator, unit, [a, b]), unit, conversion);
}

/** A quantity to a power that units take. */
function planUnitPower(draft: Draft, base: Operand, power: number): Operand {
  const exponent = toExponent(power);
  const merged = base.unit.powerOf(1);
  const { unit, conversion } = merged.unit.powerOf(exponent);
  const operands = [convert(draft, base, merged.unit, merged.conversion), planNumber(draft, exactExponent(exponent))];
  return convert(draft, addStep(draft, '^', unit, operands), unit, conversion);
}

/** `base ^ exponent`. `literal` is the exponent's value if the text spells that out. */
export function planPower(draft: Draft, base: Operand, exponent: Operand, literal: number | undefined): Operand {
  base.unit.linear('take a power');
  checkPure(exponent, 'An exponent must be');
  if (isPure(base)) return addStep(draft, '^', base.unit, [base, exponent]);
  if (literal !== undefined) return planUnitPower(draft, base, literal);
  const problem = `A power of ${nameOf(base.unit)} needs an exponent written out, such as 2 or (2/3)`;
  throw mismatch(base.unit, exponent.unit, problem);
}

/** `a < b` and the like. */
export function planComparison(draft: Draft, operator: string, a: Operand, b: Operand): Operand {
  const sides = inOneUnit(draft, [a, b], 'Cannot compare');
  return addStep(
    draft,
    operator.endsWith('=') ? '<=' : '<',
    toUnit('1'),
    operator[0] === '<' ? sides : sides.reverse(),
  );
}
