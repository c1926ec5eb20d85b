// Turns a plan into a program for doubles.
import { toRational } from '../../core/number/read.js';
import { convertAmount, type Conversion } from '../../core/unit/conversion.js';
import type { Results } from '../exact/run.js';
import type { Operation, Plan, Step } from '../plan/steps.js';
import { functionOf, ROUNDING_ERROR } from './functions.js';
import { emit, type Program } from './program.js';
import { add, constant, divide, inSlot, isConstant, multiply, negate, slotOf, type Term } from './terms.js';

/** The highest power that is worked out by products, which are many times quicker than `Math.pow`. */
const MAX_PRODUCTS = 8;

function convert(program: Program, x: Term, conversion: Conversion): Term {
  if (isConstant(x)) return constant(convertAmount(x.factor, conversion));
  const { offset, factor } = conversion;
  const product = multiply(program, x, constant(offset ? factor : convertAmount(toRational(1), conversion)));
  return offset ? add(program, product, constant(offset)) : product;
}

/** The slot for the result of a step that takes its operands as they are. */
function call(program: Program, step: Step, slots: number[]): number {
  const operation = step.operation as Operation;
  if (operation === 'sqrt' || operation === 'abs' || operation === 'if') return emit(program, operation, slots);
  if (operation === 'min' || operation === 'max') return slots.reduce((a, b) => emit(program, operation, [a, b]));
  if (['sin', 'cos', 'tan'].includes(operation) && step.operands[0].unit.symbol === 'deg') {
    const sine = (ahead: number): number => emit(program, 'sine', slots, { p: ahead });
    return operation === 'tan'
      ? emit(program, 'term', [sine(0)], { p: 1, d: sine(1) })
      : sine(Number(operation === 'cos'));
  }
  const apply = functionOf(operation);
  if (operation !== 'hypot') return emit(program, 'call', slots, { apply });
  return slots.length > 1
    ? slots.reduce((a, b) => emit(program, 'call', [a, b], { apply }))
    : emit(program, 'abs', slots);
}

function compileStep(program: Program, step: Step, terms: Term[], steps: readonly Step[]): Term {
  const { operation, operands } = step;
  const [a, b] = terms;
  if (operation === 'convert') return convert(program, a, step.constant as Conversion);
  if (operation === 'negate') return negate(a);
  if (operation === '+' || operation === '-') return add(program, a, operation === '+' ? b : negate(b));
  if (operation === '*' || operation === '/') return (operation === '*' ? multiply : divide)(program, a, b);
  const count = operation === '^' && isConstant(b) ? b.factor.toNumber() : NaN;
  if (Number.isInteger(count) && count > 0 && count <= MAX_PRODUCTS)
    return Array<Term>(count)
      .fill(a)
      .reduce((total) => multiply(program, total, a));
  const slots = terms.map((term) => slotOf(program, term));
  if (operation !== '<' && operation !== '<=') return inSlot(call(program, step, slots));
  // A constant is converted exactly. A value is not, and 1100 g must not be less than 1.1 kg.
  const converted = operands.some(
    ({ index }, side) => steps[index].operation === 'convert' && !isConstant(terms[side]),
  );
  return inSlot(emit(program, operation, slots, { p: converted ? ROUNDING_ERROR : 0 }));
}

/** The program for a plan. `known` are the results of the steps that are the same for every row. */
export function compile({ steps, result }: Plan, known: Results): Program {
  const one = steps.filter(({ operation }) => operation === 'value').length;
  const program: Program = { instructions: [], slots: Array<number>(one + 1).fill(1), one, result: 0 };
  const terms: Term[] = [];
  steps.forEach((step, index) => {
    const amount = known[index];
    const operands = step.operands.map((operand) => terms[operand.index]);
    terms.push(amount ? constant(amount) : index < one ? inSlot(index) : compileStep(program, step, operands, steps));
  });
  program.result = slotOf(program, terms[result.index]);
  return program;
}
