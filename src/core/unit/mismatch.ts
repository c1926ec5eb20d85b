// Why two units do not convert, and the step that a user may have meant.
import { TemperaturePointError } from '../errors.js';
import { formulaOf, siFormulaOf } from './dimension.js';
import { collect, raise } from './powers.js';
import type { UnitSpec } from './spec.js';

/** The error for taking a point as a difference, or the reverse. */
export function pointClash(from: UnitSpec, to: UnitSpec): TemperaturePointError {
  return new TemperaturePointError(`take ${from.symbol} as ${to.symbol}`, (to.scale ? to : from).symbol);
}

/** Counting turns and counting radians differ by 2π, so each is offered only where it can be right, and with its case. */
function adviceForAngle({ bases, terms }: UnitSpec, gained: boolean): string {
  const turns = `${gained ? 'multiplyBy' : 'divideBy'}(quantity(1, 'rev')).`;
  const has = (name: string): boolean => bases.some(([{ key }]) => key === name);
  // The laws of rotation count radians: power is torque times angular speed.
  if (has('mass') && has('length')) return ' With a torque or a radius, angles count in radians: use reinterpret().';
  if (!/^(1\/)?time$/.test(siFormulaOf(bases)))
    return ` With a radius, use reinterpret(). For an amount per turn, ${turns}`;
  // Hertz are cycles, and counting radians would make 314 Hz of 3000 rpm.
  if (has('angle') || terms[0][0].symbol.endsWith('Hz')) return ` To count whole turns, ${turns}`;
  return ` If this is in radians already, as sqrt(k/m) and v/r are, use reinterpret(). If it counts cycles, ${turns}`;
}

/** What makes one dimension of another, where a step that the user may have meant does. */
export function adviceFor(source: UnitSpec, { bases: to }: UnitSpec): string {
  const from = source.bases;
  if (formulaOf(from) === formulaOf(to)) return ' Use withoutKind().';
  if (formulaOf(raise(to, -1)) === source.dimension) return ' One is the reciprocal() of the other.';
  const angles = collect([...to, ...raise(from, -1)]).find(([{ key }]) => key === 'angle')?.[1] ?? 0;
  if (siFormulaOf(from) !== siFormulaOf(to) || Math.abs(angles) > 1) return '';
  return angles
    ? adviceForAngle(source, angles > 0)
    : ' To count decay and weighting as 1, as the SI does, use reinterpret().';
}
