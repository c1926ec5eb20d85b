// The errors of a formula. Each says what went wrong, between which properties, and where.
import { PROPERTY_NAMES } from '../catalogue/extracts.js';
import { describe, NonEquivalentUnitsComparisonError, UnitsError } from '../core/errors.js';
import type { UnitValue } from '../core/quantity/unit.js';
import { formulaOf, siFormulaOf } from '../core/unit/dimension.js';
import { collect, raise } from '../core/unit/powers.js';

/** Gives an error of the core another message, and keeps its class and fields. The stack trace repeats the message. */
export function reword<E extends Error>(error: E, message: string): E {
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}

/** Adds to an error of this package where in the formula it arose: at a token, or with none, at its result. */
export function locate(error: unknown, text: string, token?: { text: string; at: number }): unknown {
  if (!(error instanceof UnitsError)) return error;
  const place = token ? `${describe(token.text)} at position ${token.at}` : 'the result';
  return reword(error, `${error.message} See ${place} of ${describe(text)}.`);
}

/** What a unit measures, as a compile error names it: `resistance`, or `active (power)` for a kind. */
export function nameOf({ spec: { dimension, kind, bases } }: UnitValue): string {
  if (dimension === '1') return 'a pure number';
  const formula = formulaOf(bases);
  const name = Object.hasOwn(PROPERTY_NAMES, formula) ? PROPERTY_NAMES[formula] : formula;
  return kind ? `${kind.name} (${name})` : name;
}

/** What to write, where a step that the user may have meant takes the dimension of `from` to that of `to`. */
function adviceFor({ spec: from }: UnitValue, { spec: to }: UnitValue): string {
  if (formulaOf(from.bases) === formulaOf(to.bases))
    return ' A kind mixes only with itself: add one with its of(), or use withoutKind().';
  const angles = collect([...from.bases, ...raise(to.bases, -1)]).find(([{ key }]) => key === 'angle')?.[1];
  const si = siFormulaOf(from.bases);
  if (!angles || si !== siFormulaOf(to.bases)) return '';
  const cure = ` An angle is a dimension: ${angles > 0 ? 'divide' : 'multiply'} the first by 1[rad]`;
  if (Math.abs(angles) > 1) return `${cure} for each power of it.`;
  // The laws of rotation count radians. Anything else may count turns, and the wrong choice is off by 2π.
  if (si.includes('mass') && si.includes('length')) return `${cure}.`;
  return `${cure} where radians are counted, as with a radius, a torque or sqrt(k / m), or by 1[rev] where whole turns are, as in a frequency or an amount per turn.`;
}

/** The error for two units that an operator or a function cannot take together. */
export function mismatch(left: UnitValue, right: UnitValue, problem: string): NonEquivalentUnitsComparisonError {
  return reword(new NonEquivalentUnitsComparisonError(left, right), `${problem}.${adviceFor(left, right)}`);
}
