// Runs a plan on amounts: fractions, and floats where a value is one or a result is irrational.
import { describe, DivisionByZeroError, InvalidArgumentError } from '../../core/errors.js';
import { nonFinitePart } from '../../core/number/order.js';
import type { Amount } from '../../core/number/protocol.js';
import { locate, reword } from '../errors.js';
import type { Plan, Step } from '../plan/steps.js';
import { checkWork, sizeOf } from '../work.js';
import { OPERATIONS } from './operations.js';

/** The result of each step, or nothing where it was not needed or an operand was not known. */
export type Results = (Amount | undefined)[];

/** What it costs to make or pass over one bit of a long fraction, in the measure of work.ts. */
const WORK_PER_BIT = 10_000;

/** The operations whose cost is the product of their operands' lengths. That of any other is the square of their sum. */
const BILINEAR = ['convert', 'negate', 'abs', '+', '-', '*', '/', '<', '<='];

function workOf({ operation }: Step, operands: Amount[]): number {
  let total = 0;
  for (const operand of operands) total += sizeOf(operand);
  if (!total) return 0;
  const first = sizeOf(operands[0]);
  return total * WORK_PER_BIT + (BILINEAR.includes(operation) ? first * (total - first) : total * total);
}

function notFinite(operands: Amount[], expected: string): Error {
  const error = new InvalidArgumentError('operand', operands[0], `one whose result is ${expected}`);
  return reword(error, `The result for ${operands.map(describe).join(' and ')} is not ${expected}.`);
}

/**
 * The results of a plan's steps for these values. Unless `floats` were asked for, NaN and an infinite result are errors.
 * An infinity on the way is none, as 1 / (1 + exp(1000)) is rightly zero.
 */
export function runExact({ text, steps, result: last }: Plan, values: Results, floats: boolean): Results {
  const results = values.slice();
  let work = 0;
  let overflow: unknown;
  try {
    while (results.length < steps.length) {
      const step = steps[results.length];
      const { operation, guard } = step;
      const operands = step.operands.map(({ index }) => results[index]) as Amount[];
      let result: Amount | undefined;
      if (operation === 'number') result = step.constant as Amount;
      else if (guard && results[guard.test]?.sign() !== guard.outcome) result = undefined;
      else if (operation === 'if') result = operands[0] && operands[2 - operands[0].sign()];
      else if (!operands.includes(undefined as never)) {
        work = checkWork(work + workOf(step, operands));
        result = OPERATIONS[operation as keyof typeof OPERATIONS](operands, step);
        if (!floats && nonFinitePart(result) !== 0) {
          if (operation === '/' && operands[1].isZero()) throw new DivisionByZeroError(operands[0]);
          if (Number.isNaN(result.toNumber())) throw notFinite(operands, 'a real number');
          overflow ??= locate(notFinite(operands, 'finite as a float'), text, step.token);
        }
      }
      results.push(result);
    }
  } catch (error) {
    throw locate(error, text, steps[results.length].token);
  }
  if (overflow && nonFinitePart(results[last.index] ?? 0) !== 0) throw overflow;
  return results;
}
