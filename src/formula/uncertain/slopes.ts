// The partial derivatives of a formula at its values, by the chain rule from the result back.
import { InvalidArgumentError } from '../../core/errors.js';
import { toRational } from '../../core/number/read.js';
import { convertToDouble, type Conversion } from '../../core/unit/conversion.js';
import { locate, reword } from '../errors.js';
import type { Results } from '../exact/run.js';
import type { Operation, Plan, Step } from '../plan/steps.js';

/** The derivative by each operand, from their values `x` and the result `y`. An operand that plays no part has none. */
type Slopes = (x: number[], y: number, step: Step) => (number | undefined)[];

/** By how much a conversion stretches a difference. */
export function stretchOf(conversion: Conversion): number {
  return conversion.offset ? conversion.factor.toNumber() : convertToDouble(toRational(1), conversion);
}

function perAngle({ operands }: Step): number {
  return operands[0].unit.symbol === 'deg' ? Math.PI / 180 : 1;
}

const chosen: Slopes = (x, y) => {
  const first = x.indexOf(y);
  return x.map((_, index) => (index === first ? 1 : undefined));
};

const stepped: Slopes = ([, step], y) => [undefined, y / step];

const SLOPES: Readonly<Record<Operation, Slopes>> = {
  convert: (_, __, { constant }) => [stretchOf(constant as Conversion)],
  negate: () => [-1],
  '+': () => [1, 1],
  '-': () => [1, -1],
  '*': ([a, b]) => [b, a],
  '/': ([, b], y) => [1 / b, -y / b],
  '^': ([x, n], y) => [n && n * (x && y ? y / x : x ** (n - 1)), y && y * Math.log(x)],
  '<': () => [],
  '<=': () => [],
  if: ([holds]) => (holds ? [undefined, 1] : [undefined, undefined, 1]),
  sqrt: (_, y) => [1 / (2 * y)],
  cbrt: (_, y) => [1 / (3 * y * y)],
  abs: ([x]) => [x < 0 ? -1 : 1],
  min: chosen,
  max: chosen,
  hypot: (sides, y) => sides.map((side) => side / y),
  round: stepped,
  floor: stepped,
  ceil: stepped,
  exp: (_, y) => [y],
  ln: ([x]) => [1 / x],
  log10: ([x]) => [1 / (x * Math.LN10)],
  sinh: ([x]) => [Math.cosh(x)],
  cosh: ([x]) => [Math.sinh(x)],
  tanh: ([x]) => [Math.cosh(x) ** -2],
  sin: ([x], y, step) => [Math.abs(y) === 1 && perAngle(step) < 1 ? 0 : Math.cos(x * perAngle(step)) * perAngle(step)],
  cos: ([x], y, step) => [Math.abs(y) === 1 && perAngle(step) < 1 ? 0 : -Math.sin(x * perAngle(step)) * perAngle(step)],
  tan: (_, y, step) => [(1 + y * y) * perAngle(step)],
  asin: ([x]) => [1 / Math.sqrt((1 - x) * (1 + x))],
  acos: ([x]) => [-1 / Math.sqrt((1 - x) * (1 + x))],
  atan: ([x]) => [1 / (1 + x * x)],
  atan2: ([rise, run]) => [run, -rise].map((side) => side / Math.hypot(rise, run) / Math.hypot(rise, run)),
};

function noDerivative(text: string, { token }: Step, at: number, slope: number): unknown {
  const error = new InvalidArgumentError('uncertain value', at, 'one at which the derivative is finite');
  const problem = `The derivative at ${at} is ${Number.isNaN(slope) ? 'undefined' : 'infinite'}`;
  return locate(reword(error, `${problem}, so uncertainty cannot be propagated to first order.`), text, token);
}

/** The derivative of the result by each value for which `uncertain` is true. One that plays no part has none. */
export function sensitivities(
  { text, steps, result }: Plan,
  results: Results,
  uncertain: readonly boolean[],
): (number | undefined)[] {
  const varies = [...uncertain];
  for (const { operands } of steps.slice(uncertain.length)) varies.push(operands.some(({ index }) => varies[index]));
  const doubles = results.map((amount) => amount?.toNumber() ?? NaN);
  const totals = steps.map((_, index): number | undefined => (index === result.index ? 1 : undefined));
  for (let at = result.index; at >= uncertain.length; at -= 1) {
    const [step, total] = [steps[at], totals[at]];
    if (total === undefined || !varies[at]) continue;
    const operands = step.operands.map(({ index }) => doubles[index]);
    SLOPES[step.operation as Operation](operands, doubles[at], step).forEach((slope, side) => {
      const { index } = step.operands[side];
      if (slope === undefined || !varies[index]) return;
      if (!Number.isFinite(total * slope)) throw noDerivative(text, step, operands[side], slope);
      totals[index] = (totals[index] ?? 0) + total * slope;
    });
  }
  return totals;
}
