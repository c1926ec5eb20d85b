import type { UnitLike } from '../../types/values/unit-like.js';
import { checkObject } from '../core/options.js';
import { toUnit } from '../core/quantity/resolve.js';
import type { UnitValue } from '../core/quantity/unit.js';
import { convertAmount } from '../core/unit/conversion.js';
import { entryFor, planFor } from './cache.js';
import { locate, mismatch, nameOf } from './errors.js';
import { runExact } from './exact/run.js';
import { compile } from './float/compile.js';
import { onNumbers } from './float/numbers.js';
import { runPlan } from './run.js';
import type { DeclaredUnits, Formula, FormulaText, FormulaUnit, Output, OutputIn } from './signatures.js';
import type { Token } from './syntax/tokens.js';
import { builtIn, toInput, type Input } from './values.js';

type Values = Readonly<Record<string, unknown>>;

/** A name of the formula with its declared unit. Only `pi` has an amount already. */
interface Parameter extends Input {
  readonly name: Token;
}

/**
 * A value for a parameter. It keeps its own unit, since 180° is exact and its radians are not. A temperature is converted,
 * because the formula was checked for a point or for kelvins, and the two add differently.
 */
function inputFor(text: string, { name, unit }: Parameter, values: Values): Input {
  const input = toInput(name.text, Object.hasOwn(values, name.text) ? values[name.text] : undefined);
  try {
    if (input.unit.dimension !== unit.dimension)
      throw mismatch(input.unit, unit, `Cannot convert ${nameOf(input.unit)} to ${unit} (${nameOf(unit)})`);
    return unit.dimension === 'temperature' ? converted(name.text, input, unit) : input;
  } catch (error) {
    throw locate(error, text, name);
  }
}

function converted(name: string, input: Input, unit: UnitValue): Input {
  const whole = input.series ?? input.uncertain;
  if (whole) return toInput(name, whole.to(unit));
  return { unit, amount: input.amount && convertAmount(input.amount, unit.conversionFrom(input.unit)) };
}

/**
 * A formula as a function, checked once against the units that are declared for its values. It takes quantities in any
 * units, series and uncertain values. Its `numbers` takes and gives doubles in the declared units, for hot loops.
 *
 * @example
 * const speed = formula('d / t', { d: 'km', t: 'min' }, 'km/h');
 * speed({ d: quantity(500, 'm'), t: quantity(30, 's') }); // 60 km/h
 * speed.numbers({ d: 10, t: 40 }); // 15
 */
export function formula<T extends string, const I extends Record<keyof I, UnitLike>>(
  text: FormulaText<T, I>,
  units: DeclaredUnits<I>,
): Formula<I, Output<T, I>>;
/** The formula with its result in `unit`. */
export function formula<T extends string, const I extends Record<keyof I, UnitLike>, U extends UnitLike>(
  text: FormulaText<T, I>,
  units: DeclaredUnits<I>,
  unit: FormulaUnit<T, I, U>,
): Formula<I, OutputIn<T, I, U>>;
export function formula(text: string, units: object, unit?: unknown): unknown {
  const { syntax } = entryFor(text);
  const declared = new Map(Object.entries(checkObject('units', units)).map(([key, given]) => [key, toUnit(given)]));
  const parameters = syntax.names.map((name): Parameter => {
    const own = declared.get(name.text);
    return own ? { name, unit: own, amount: undefined } : { name, ...builtIn(text, name) };
  });
  const entry = { syntax, plans: [] };
  const plan = planFor(entry, parameters, unit === undefined ? undefined : toUnit(unit));
  const run = (values: Values): unknown => {
    checkObject('values', values);
    const inputs = parameters.map((parameter) => (parameter.amount ? parameter : inputFor(text, parameter, values)));
    return runPlan(planFor(entry, inputs, plan.result.unit), inputs);
  };
  const constants = parameters.map(({ amount }) => amount);
  const keys = parameters.map(({ name, amount }) => (amount ? undefined : name.text));
  const numbers = onNumbers(compile(plan, runExact(plan, constants, false)), keys);
  return Object.assign(run, { unit: plan.result.unit, numbers });
}
