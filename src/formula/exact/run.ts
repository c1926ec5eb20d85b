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

function notFinite({ operation }: Step, operands: Amount[], result: Amount): Error {
  if (operation === '/' && operands[1].isZero()) return new DivisionByZeroError(operands[0]);
  const expected = Number.isNaN(result.toNumber()) ? 'real' : 'finite as a float';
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
  for (let index = values.length; index < steps.length; index += 1) {
    const step = steps[index];
    const { operation, guard } = step;
    let result: Amount | undefined;
    if (operation === 'number') result = step.constant as Amount;
    else if (!guard || results[guard.test]?.sign() === guard.outcome) {
      const operands = step.operands.map((operand) => results[operand.index]) as Amount[];
      try {
        if (operation === 'if') result = operands[0] && operands[2 - operands[0].sign()];
        else if (operands.every(Boolean)) {
          work = checkWork(work + workOf(step, operands));
          result = OPERATIONS[operation as keyof typeof OPERATIONS](operands, step);
          if (!floats && nonFinitePart(result) !== 0) {
            const error = notFinite(step, operands, result);
            if (Number.isNaN(result.toNumber()) || error instanceof DivisionByZeroError) throw error;
            overflow ??= locate(error, text, step.token);
          }
        }
      } catch (error) {
        throw locate(error, text, step.token);
      }
    }
    results.push(result);
  }
  if (overflow && nonFinitePart(results[last.index] ?? 0) !== 0) throw overflow;
  return results;
}
