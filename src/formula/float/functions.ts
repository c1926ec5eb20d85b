// The functions of a formula on doubles.
import { nearestInteger } from '../../core/number/double.js';
import type { Operation } from '../plan/steps.js';

/** A function of one double or two. */
export type OnDoubles = (a: number, b: number) => number;

/** Two doubles this close, as a share of either, differ only by the rounding of a conversion or a quotient. */
export const ROUNDING_ERROR = 1e-15;

/** Rounds to a step. 1.1 kg is eleven steps of 100 g, though the quotient of their doubles is a little more. */
function rounding(toWhole: (count: number) => number): OnDoubles {
  return (x, step) => {
    const quotient = x / step;
    const halves = Math.round(2 * quotient) / 2;
    const count = toWhole(Math.abs(quotient - halves) < ROUNDING_ERROR * Math.abs(halves) ? halves : quotient);
    // 3 / 10 is 0.3, and 3 * 0.1 is not.
    return step > 0 ? (Number.isInteger(1 / step) ? count / (1 / step) : count * step) + 0 : NaN;
  };
}

/** The sine of an angle in degrees plus some quarter turns. Whole quarters are taken out first, so sin(180°) is zero. */
export function sineOfDegrees(degrees: number, ahead: number): number {
  const quarters = nearestInteger(degrees / 90);
  const rest = (degrees - 90 * quarters) * (Math.PI / 180);
  const size = (quarters + ahead) & 1 ? Math.cos(rest) : Math.sin(rest);
  return (quarters + ahead) & 2 ? 0 - size : size;
}

const OWN: Partial<Record<Operation, OnDoubles>> = {
  '^': Math.pow,
  ln: Math.log,
  round: /* @__PURE__ */ rounding((count) => Math.sign(count) * Math.round(Math.abs(count))),
  floor: /* @__PURE__ */ rounding(Math.floor),
  ceil: /* @__PURE__ */ rounding(Math.ceil),
};

/** The function for an operation that has no loop of its own. Those that are not listed are `Math`'s, by their names. */
export function functionOf(operation: Operation): OnDoubles {
  return OWN[operation] ?? Math[operation as 'atan2'];
}
