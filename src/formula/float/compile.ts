// Turns a plan into a program for doubles. Constants and the factors of units are not applied where they stand: they are
// carried along, multiplied together exactly, and applied once where a sum, a function or the result needs it.
import { termsOf } from '../../core/number/canonical.js';
import { FastFloat } from '../../core/number/float.js';
import type { Amount } from '../../core/number/protocol.js';
import { toRational } from '../../core/number/read.js';
import { convertAmount, type Conversion } from '../../core/unit/conversion.js';
import { isExact } from '../exact/powers.js';
import type { Results } from '../exact/run.js';
import type { Operation, Plan, Step } from '../plan/steps.js';
import { functionOf, OF_DEGREES, ROUNDING_ERROR } from './functions.js';
import type { Instruction, Program } from './machine.js';

/** What a slot holds times a factor, or with no slot, just the factor. */
interface Scaled {
  readonly slot?: number;
  readonly factor: Amount;
}

interface Compiler {
  readonly instructions: Instruction[];
  readonly slots: number[];
}

type Details = Partial<Pick<Instruction, 'p' | 'q' | 'r' | 'apply'>>;

/** The highest power that is worked out by products, which are many times quicker than `Math.pow`. */
const MAX_PRODUCTS = 8;

function emit(compiler: Compiler, kind: Instruction['kind'], [a, b = a, c = a]: number[], details?: Details): number {
  const out = compiler.slots.push(0) - 1;
  const { p = 0, q = 1, r = 0, apply } = details ?? {};
  compiler.instructions.push({ kind, out, a, b, c, p, q, r, apply });
  return out;
}

function plain(slot: number): Scaled {
  return { slot, factor: toRational(1) };
}

/** A factor as `p / q`, in whole numbers if they are small. 12 in is then 1 ft, which times the double of 1/12 it need not be. */
function asQuotient(factor: Amount): { p: number; q: number } {
  const [p, q] = isExact(factor) ? termsOf(factor).map(Number) : [NaN, NaN];
  return Math.abs(p) + q < 1e9 ? { p, q } : { p: factor.toNumber(), q: 1 };
}

/** The slot that holds a value with its factor applied. */
function slotOf(compiler: Compiler, { slot, factor }: Scaled): number {
  if (slot === undefined) return compiler.slots.push(factor.toNumber()) - 1;
  return factor.equals(1) ? slot : emit(compiler, 'scale', [slot], asQuotient(factor));
}

/**
 * A slot times a factor. A long factor becomes a float. One far from 1 is applied now, so that no slot leaves the range
 * of doubles where the value itself is well within it.
 */
function scaled(compiler: Compiler, slot: number | undefined, exact: Amount): Scaled {
  const factor = isExact(exact) && exact.terms ? exact.toFloatNumber() : exact;
  const size = Math.abs(factor.toNumber());
  return slot === undefined || (size > 1e-20 && size < 1e20)
    ? { slot, factor }
    : plain(slotOf(compiler, { slot, factor }));
}

function multiply(compiler: Compiler, a: Scaled, b: Scaled): Scaled {
  const slot =
    a.slot === undefined || b.slot === undefined ? (a.slot ?? b.slot) : emit(compiler, '*', [a.slot, b.slot]);
  return scaled(compiler, slot, a.factor.multiplyBy(b.factor));
}

function divide(compiler: Compiler, a: Scaled, b: Scaled): Scaled {
  // As with any float, dividing by zero gives an infinity.
  const factor = a.factor.divideBy(b.factor.isZero() ? new FastFloat(0) : b.factor);
  if (b.slot === undefined) return scaled(compiler, a.slot, factor);
  if (a.slot === undefined) return plain(emit(compiler, '/', [slotOf(compiler, { factor }), b.slot]));
  return scaled(compiler, emit(compiler, '/', [a.slot, b.slot]), factor);
}

function negate({ slot, factor }: Scaled): Scaled {
  return { slot, factor: factor.negate() };
}

function add(compiler: Compiler, a: Scaled, b: Scaled): Scaled {
  if (a.slot === undefined)
    return b.slot === undefined ? scaled(compiler, undefined, a.factor.plus(b.factor)) : add(compiler, b, a);
  if (b.slot === undefined) {
    const { p, q } = asQuotient(a.factor);
    return plain(emit(compiler, 'scale', [a.slot], { p, q, r: b.factor.multiplyBy(q).toNumber() }));
  }
  // With b's factor at p / q of a's, the sum is (a * q + b * p) / q of a's.
  const { p, q } = asQuotient(b.factor.divideBy(a.factor));
  return scaled(compiler, emit(compiler, 'sum', [a.slot, b.slot], { p: q, q: p }), a.factor.divideBy(q));
}

function convert(compiler: Compiler, x: Scaled, conversion: Conversion): Scaled {
  if (x.slot === undefined) return scaled(compiler, undefined, convertAmount(x.factor, conversion));
  const { offset, factor } = conversion;
  const product = multiply(compiler, x, { factor: offset ? factor : convertAmount(toRational(1), conversion) });
  return offset ? add(compiler, product, { factor: offset }) : product;
}

function call(compiler: Compiler, { operation, operands }: Step, values: Scaled[]): Scaled {
  const slots = values.map((value) => slotOf(compiler, value));
  if (operation === 'sqrt' || operation === 'abs' || operation === 'if') return plain(emit(compiler, operation, slots));
  if (operation === 'min' || operation === 'max')
    return plain(slots.reduce((a, b) => emit(compiler, operation, [a, b])));
  const name = operation as Operation;
  const apply = (operands[0].unit.symbol === 'deg' && OF_DEGREES[name]) || functionOf(name);
  if (operation !== 'hypot') return plain(emit(compiler, 'call', slots, { apply }));
  const [first, ...rest] = slots;
  return plain(rest.reduce((a, b) => emit(compiler, 'call', [a, b], { apply }), emit(compiler, 'abs', [first])));
}

function compileStep(compiler: Compiler, step: Step, values: Scaled[], steps: readonly Step[]): Scaled {
  const [a, b] = values;
  switch (step.operation) {
    case 'convert':
      return convert(compiler, a, step.constant as Conversion);
    case 'negate':
      return negate(a);
    case '+':
      return add(compiler, a, b);
    case '-':
      return add(compiler, a, negate(b));
    case '*':
      return multiply(compiler, a, b);
    case '/':
      return divide(compiler, a, b);
    case '^': {
      const count = b.slot === undefined ? b.factor.toNumber() : NaN;
      if (!Number.isInteger(count) || count < 1 || count > MAX_PRODUCTS) return call(compiler, step, values);
      return Array<Scaled>(count)
        .fill(a)
        .reduce((total) => multiply(compiler, total, a));
    }
    case '<':
    case '<=': {
      // A constant is converted exactly. A value is not, and 1100 g must not be less than 1.1 kg.
      const converted = step.operands.some(
        ({ index }, side) => steps[index].operation === 'convert' && values[side].slot !== undefined,
      );
      const slots = values.map((value) => slotOf(compiler, value));
      return plain(emit(compiler, step.operation, slots, { p: converted ? ROUNDING_ERROR : 0 }));
    }
    default:
      return call(compiler, step, values);
  }
}

/** The program for a plan. `known` are the results of the steps that are the same for every row. */
export function compile({ steps, result }: Plan, known: Results): Program {
  const compiler: Compiler = { instructions: [], slots: [] };
  const values: Scaled[] = [];
  steps.forEach((step, index) => {
    const slot = step.operation === 'value' ? compiler.slots.push(0) - 1 : undefined;
    const constant = known[index];
    if (constant) values.push(scaled(compiler, undefined, constant));
    else if (slot !== undefined) values.push(plain(slot));
    else
      values.push(
        compileStep(
          compiler,
          step,
          step.operands.map((operand) => values[operand.index]),
          steps,
        ),
      );
  });
  return { ...compiler, result: slotOf(compiler, values[result.index]) };
}
