// Works out the units of a formula, once, and refuses one whose dimensions do not fit. No amount is looked at.
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { locate, mismatch, nameOf } from '../errors.js';
import type { FunctionName } from '../syntax/functions.js';
import type { Syntax, Tree } from '../syntax/parser.js';
import type { Token } from '../syntax/tokens.js';
import { checkWork, sizeOf } from '../work.js';
import { planCall } from './functions.js';
import { inOneUnit, isPure, planComparison, planNumber, planPower, planProduct, planSum } from './operators.js';
import { resultUnit } from './result.js';
import { addStep, convert, type Draft, type Operand, type Plan } from './steps.js';

interface Planner extends Draft {
  readonly values: Map<string, Operand>;
  /** The units of the values, and then those of the numbers in the text. */
  readonly units: UnitValue[];
}

function signedNumber(tree: Tree, inner: (tree: Tree) => number | undefined): number | undefined {
  if (tree.type === 'number') return tree.token.amount?.unit.symbol === '1' ? tree.token.amount.toNumber() : undefined;
  const size = tree.type === 'negate' ? inner(tree.parts[0]) : undefined;
  return size && -size;
}

/** The value of an exponent that is written out: a number or a quotient of two, with any minus signs. */
function literalOf(tree: Tree): number | undefined {
  if (tree.type !== 'chain') return signedNumber(tree, literalOf);
  const term = (part: Tree): number | undefined => signedNumber(part, term);
  const [top, bottom] = tree.parts.map(term);
  const isQuotient = tree.operators.length === 1 && tree.operators[0].text === '/';
  return isQuotient && top !== undefined && bottom ? top / bottom : undefined;
}

/**
 * Turns to the operator or function at `token`, and counts what its units may cost. Relating two units raises the size of
 * each to the other's root, and takes a power of π to 128 bits.
 */
function turnTo(planner: Planner, token: Token | undefined, operands: readonly Operand[]): void {
  planner.token = token;
  for (const { unit } of operands) {
    const [a, b] = [operands[0].unit.spec, unit.spec];
    const bits = [a, b].reduce((total, { factor, pi }) => total + sizeOf(factor) + 128 * Math.abs(pi), 128);
    planner.work = checkWork(planner.work + (bits * a.root * b.root) ** 2);
  }
}

/** A value or a number as the formula takes it: a pure number in `%` or `ppm` becomes a plain one. */
function planLeaf(planner: Planner, leaf: Operand): Operand {
  planner.units.push(leaf.unit);
  return isPure(leaf) ? convert(planner, leaf, toUnit('1')) : leaf;
}

function planChain(planner: Planner, operators: readonly Token[], parts: readonly Tree[]): Operand {
  return operators.reduce(
    (left, token, index) => {
      const right = planTree(planner, parts[index + 1]);
      turnTo(planner, token, [left, right]);
      const operator = token.text;
      if (operator === '+' || operator === '-') return planSum(planner, operator, left, right);
      return planProduct(planner, operator as '*' | '/', left, right);
    },
    planTree(planner, parts[0]),
  );
}

function planIf(planner: Planner, token: Token, comparison: Token, parts: readonly Tree[]): Operand {
  const [left, right] = parts.slice(0, 2).map((part) => planTree(planner, part));
  turnTo(planner, comparison, [left, right]);
  const test = planComparison(planner, comparison.text, left, right);
  const { guard } = planner;
  planner.guard = { test: test.index, outcome: 1 };
  const first = planTree(planner, parts[2]);
  planner.guard = { test: test.index, outcome: 0 };
  const second = planTree(planner, parts[3]);
  turnTo(planner, token, [first, second]);
  // Only the second branch is converted, so that is done under its guard.
  const branches = inOneUnit(planner, [first, second], 'Cannot choose between');
  planner.guard = guard;
  return addStep(planner, 'if', first.unit, [test, ...branches]);
}

function planTree(planner: Planner, tree: Tree): Operand {
  if (tree.type === 'chain') return planChain(planner, tree.operators, tree.parts);
  const { token } = tree;
  if (!('parts' in tree)) {
    if (tree.type === 'name') return planner.values.get(token.text) as Operand;
    const { amount, unit } = token.amount as QuantityValue;
    const number = planNumber(planner, amount, unit);
    turnTo(planner, token, [number]);
    return planLeaf(planner, number);
  }
  if (tree.type === 'if') return planIf(planner, token, tree.comparison, tree.parts);
  const operands = tree.parts.map((part) => planTree(planner, part));
  const [x, exponent] = operands;
  turnTo(planner, token, operands);
  if (tree.type === 'call') return planCall(planner, token.text as FunctionName, operands);
  if (tree.type === 'power') return planPower(planner, x, exponent, literalOf(tree.parts[1]));
  x.unit.linear('negate');
  return addStep(planner, 'negate', x.unit, operands);
}

function planResult(planner: Planner, natural: Operand, target: UnitValue | undefined): Operand {
  turnTo(planner, undefined, [natural]);
  const from = natural.unit;
  const unit = target ? from.toward(target) : resultUnit(from, planner.units);
  if (target && unit.dimension !== from.dimension)
    throw mismatch(from, target, `Cannot convert ${nameOf(from)} to ${target} (${nameOf(target)})`);
  return convert(planner, natural, unit);
}

/**
 * The plan of a formula whose values, in the order of its names, are in `units`. The result is in `target`, if there is one.
 */
export function makePlan(
  { text, tree, names }: Syntax,
  units: readonly UnitValue[],
  target: UnitValue | undefined,
): Plan {
  const planner: Planner = { steps: [], token: undefined, guard: undefined, work: 0, values: new Map(), units: [] };
  try {
    const values = units.map((unit, index) => {
      planner.token = names[index];
      return addStep(planner, 'value', unit, []);
    });
    names.forEach((name, index) => planner.values.set(name.text, planLeaf(planner, values[index])));
    return { text, steps: planner.steps, result: planResult(planner, planTree(planner, tree), target) };
  } catch (error) {
    throw locate(error, text, planner.token);
  }
}
