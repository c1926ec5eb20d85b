// From a formula and its values to a result: a quantity, a series or an uncertain value.
import { InvalidArgumentError } from '../core/errors.js';
import type { Amount } from '../core/number/protocol.js';
import { checkObject } from '../core/options.js';
import { toUnit } from '../core/quantity/resolve.js';
import { planFor, type Entry } from './cache.js';
import { runExact } from './exact/run.js';
import type { Plan } from './plan/steps.js';
import type { Syntax } from './syntax/parser.js';
import { builtIn, PI, toInput, type Input } from './values.js';

/** The result of a plan for inputs in the units that it was made for. */
export function runPlan(plan: Plan, inputs: readonly Input[]): unknown {
  const amounts = inputs.map(({ amount }) => amount);
  const floats = amounts.some((amount) => amount?.['~kind'] === 'float' && amount !== PI);
  const series = inputs.find((input) => input.series)?.series;
  const uncertain = inputs.find((input) => input.uncertain)?.uncertain;
  if (series && uncertain)
    throw new InvalidArgumentError('value', uncertain, 'no uncertain value in a formula of a series');
  const results = runExact(plan, amounts, floats && !uncertain);
  // Each of these values knows how to go on, so a bundle holds the blocks or the derivatives only if it makes one.
  if (series)
    return series['~run'](
      plan,
      inputs.map((input) => input.series?.amounts),
      results,
    );
  if (uncertain) return uncertain['~propagate'](plan, inputs, results);
  return plan.result.unit.amount(results[plan.result.index] as Amount);
}

/** The result of a formula for the values that a caller gave, in `unit` if there is one. */
export function runEntry(entry: Entry, values: unknown, unit: unknown): unknown {
  const { text, names } = entry.syntax;
  const given = checkObject('values', values as Record<string, unknown>);
  const inputs = names.map((name) =>
    Object.hasOwn(given, name.text) ? toInput(name.text, given[name.text]) : builtIn(text, name),
  );
  return runPlan(planFor(entry, inputs, unit === undefined ? undefined : toUnit(unit)), inputs);
}

/** As `runEntry`, for a formula that is not kept. */
export function calculate(syntax: Syntax, values: unknown, unit?: unknown): unknown {
  return runEntry({ syntax, plans: [] }, values, unit);
}
