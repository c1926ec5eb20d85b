// A formula on one set of doubles at a time.
import { InvalidArgumentError } from '../../core/errors.js';
import { checkObject } from '../../core/options.js';
import { sineOfDegrees, type OnDoubles } from './functions.js';
import { isBelow, type Instruction, type Program } from './program.js';

/** Runs an instruction. Each case stores for itself, as a double that is passed on would be boxed. */
function execute(instruction: Instruction, memory: Float64Array): void {
  const { kind, out, c, d, e, p, q, r } = instruction;
  const a = memory[instruction.a];
  const b = memory[instruction.b];
  if (kind === 'term') memory[out] = (a * b * memory[c] * p + r) / (memory[d] * memory[e] * q);
  else if (kind === 'product') memory[out] = a * b * memory[c];
  else if (kind === 'sum') memory[out] = a * p + b * q;
  else if (kind === 'call') memory[out] = (instruction.apply as OnDoubles)(a, b);
  else if (kind === 'sine') memory[out] = sineOfDegrees(a, p);
  else if (kind === 'sqrt') memory[out] = Math.sqrt(a);
  else if (kind === 'abs') memory[out] = Math.abs(a);
  else if (kind === 'min') memory[out] = Math.min(a, b);
  else if (kind === 'max') memory[out] = Math.max(a, b);
  else if (kind === 'if') memory[out] = a ? b : memory[c];
  else memory[out] = isBelow(a, b, kind === '<=', p);
}

/** A program as a function of an object of doubles. `keys` has the key for each of the first slots that takes one. */
export function onNumbers(
  { instructions, slots, result }: Program,
  keys: readonly (string | undefined)[],
): (values: Readonly<Record<string, unknown>>) => number {
  const memory = Float64Array.from(slots);
  return (values) => {
    checkObject('values', values);
    for (let slot = 0; slot < keys.length; slot += 1) {
      const key = keys[slot];
      if (key === undefined) continue;
      const value = values[key];
      if (typeof value !== 'number') throw new InvalidArgumentError(`value of ${key}`, value, 'a JavaScript number');
      memory[slot] = value;
    }
    for (let index = 0; index < instructions.length; index += 1) execute(instructions[index], memory);
    return memory[result];
  };
}
