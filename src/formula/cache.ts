// Formulas that have been read, each with its latest plans. No result depends on what is here.
import type { UnitValue } from '../core/quantity/unit.js';
import { makePlan } from './plan/plan.js';
import type { Plan } from './plan/steps.js';
import { parse, type Syntax } from './syntax/parser.js';
import { checkText, tokenize } from './syntax/tokens.js';
import type { Input } from './values.js';

/** The cache is bounded by its tokens and steps, as one formula may be a thousand times the size of another. */
const CAPACITY = 50_000;

/** The most sets of units for which one formula keeps a plan. */
const MAX_PLANS = 32;

/** A formula and the plans that were made of it, the latest first. */
export interface Entry {
  readonly syntax: Syntax;
  readonly plans: { readonly units: UnitValue[]; readonly target: UnitValue | undefined; readonly plan: Plan }[];
}

const entries = new Map<string, Entry>();
let load = 0;

/** Counts what is about to be stored, and empties the cache if that overfills it. */
function makeRoom(size: number): void {
  if ((load += size) <= CAPACITY) return;
  entries.clear();
  load = size;
}

/** The entry for a text. */
export function entryFor(given: string): Entry {
  const known = entries.get(given);
  if (known) return known;
  // A slice of a string keeps all of that string alive, and a copy does not.
  const text = [...checkText(given)].join('');
  const entry = { syntax: parse(text, tokenize(text)), plans: [] };
  makeRoom(text.length);
  entries.set(text, entry);
  return entry;
}

/** The plan of a formula for the units of these inputs. */
export function planFor({ syntax, plans }: Entry, inputs: readonly Input[], target: UnitValue | undefined): Plan {
  for (const known of plans) {
    if (known.target === target && known.units.every((unit, index) => unit === inputs[index].unit)) return known.plan;
  }
  const units = inputs.map(({ unit }) => unit);
  const plan = makePlan(syntax, units, target);
  makeRoom(plan.steps.length);
  if (plans.unshift({ units, target, plan }) > MAX_PLANS) plans.pop();
  return plan;
}
