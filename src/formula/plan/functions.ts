// What the functions do to units.
import { toRational } from '../../core/number/read.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { FunctionName } from '../syntax/functions.js';
import { checkAlike, checkPure, inOneUnit, planNumber } from './operators.js';
import { addStep, convert, type Draft, type Operand } from './steps.js';

function planRoot(draft: Draft, name: FunctionName, x: Operand): Operand {
  const degree = name === 'sqrt' ? 2 : 3;
  // Where the dimension has no whole root, as in the sqrt(pi * a) of a crack, the result is in a unit such as m^(1/2).
  if (x.unit.linear('take a root').bases.some(([, exponent]) => exponent % degree)) {
    const { unit, conversion } = x.unit.powerOf(1);
    return addStep(draft, name, unit.powerOf(1 / degree).unit, [convert(draft, x, unit, conversion)]);
  }
  const { unit, conversion } = x.unit.rootOf(degree);
  return addStep(draft, name, unit, [convert(draft, x, x.unit, conversion)]);
}

function planRounding(draft: Draft, name: FunctionName, x: Operand, given: Operand | undefined): Operand {
  if (!given) checkPure(x, `With no step, ${name} needs`);
  const step = given ?? planNumber(draft, toRational(1));
  checkAlike(x, step, 'Cannot round', 'to a step of');
  return addStep(draft, name, step.unit, [convert(draft, x, step.unit), step]);
}

/** The operand is left in `deg` where that is exact, so that sin(180°) is zero, and otherwise in `rad`. */
function planTrigonometry(draft: Draft, name: FunctionName, x: Operand): Operand {
  const [degree, radian] = [toUnit('deg'), toUnit('rad')];
  const isAngle = x.unit.dimension === radian.dimension;
  if (!isAngle) checkPure(x, `${name} needs an angle or`);
  const angle = isAngle ? x : { index: x.index, unit: radian };
  const unit = degree.linkFrom(angle.unit).irrational ? radian : degree;
  return addStep(draft, name, toUnit('1'), [convert(draft, angle, unit)]);
}

/** A call of a function, whose number of arguments has been checked. */
export function planCall(draft: Draft, name: FunctionName, operands: readonly Operand[]): Operand {
  const [x, second] = operands;
  switch (name) {
    case 'sqrt':
    case 'cbrt':
      return planRoot(draft, name, x);
    case 'min':
    case 'max':
      return addStep(draft, name, x.unit, inOneUnit(draft, operands, 'Cannot compare'));
    case 'abs':
    case 'hypot':
    case 'atan2': {
      for (const { unit } of operands) unit.linear(`take ${name}`);
      const sides = inOneUnit(draft, operands, `${name} needs one dimension, not`);
      return addStep(draft, name, name === 'atan2' ? toUnit('rad') : x.unit, sides);
    }
    case 'round':
    case 'floor':
    case 'ceil':
      return planRounding(draft, name, x, second);
    case 'sin':
    case 'cos':
    case 'tan':
      return planTrigonometry(draft, name, x);
    default:
      checkPure(x, `${name} needs`);
      return addStep(draft, name, toUnit(['asin', 'acos', 'atan'].includes(name) ? 'rad' : '1'), operands);
  }
}
