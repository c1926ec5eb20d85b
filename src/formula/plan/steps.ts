// A plan: a formula as a flat list of steps on bare amounts, with every conversion written out. What runs a plan needs
// to know nothing of units.
import type { Amount } from '../../core/number/protocol.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Conversion } from '../../core/unit/conversion.js';
import type { FunctionName } from '../syntax/functions.js';
import type { Token } from '../syntax/tokens.js';

/** What a step does with its operands. A comparison gives 1 or 0, and `if` takes one and two branches. */
export type Operation = FunctionName | 'convert' | 'negate' | '+' | '-' | '*' | '/' | '^' | '<' | '<=' | 'if';

/** An amount that a plan works with: the result of a step, and the unit that it is in. */
export interface Operand {
  /** The step's place in the plan. */
  readonly index: number;
  readonly unit: UnitValue;
}

/** One step. Its operands come before it. */
export interface Step {
  readonly operation: Operation | 'value' | 'number';
  readonly operands: readonly Operand[];
  /** What an error points at. The last conversion has none. */
  readonly token: Token | undefined;
  /** In a branch of an `if`: the step is needed only where the comparison at `test` gives `outcome`. */
  readonly guard: { readonly test: number; readonly outcome: number } | undefined;
  /** The amount of a `number`, or the conversion of a `convert`. */
  readonly constant: Amount | Conversion | undefined;
}

/** A formula for values in certain units. Its first steps are those values, in the order of the formula's names. */
export interface Plan {
  readonly text: string;
  readonly steps: readonly Step[];
  readonly result: Operand;
}

/** A plan while it is made. A new step takes the token and the guard that are in force. */
export interface Draft {
  readonly steps: Step[];
  token: Step['token'];
  guard: Step['guard'];
  /** See work.ts. */
  work: number;
}

/** Adds a step, whose result is in `unit`. */
export function addStep(
  { steps, token, guard }: Draft,
  operation: Step['operation'],
  unit: UnitValue,
  operands: readonly Operand[],
  constant?: Step['constant'],
): Operand {
  return { index: steps.push({ operation, operands, token, guard, constant }) - 1, unit };
}

/** An operand in another unit. */
export function convert(
  draft: Draft,
  operand: Operand,
  unit: UnitValue,
  conversion: Conversion = unit.conversionFrom(operand.unit),
): Operand {
  return conversion.identity ? { index: operand.index, unit } : addStep(draft, 'convert', unit, [operand], conversion);
}
