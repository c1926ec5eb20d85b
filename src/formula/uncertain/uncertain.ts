import { FastFloat } from '../../core/number/float.js';
import type { Amount } from '../../core/number/protocol.js';
import { checkObject } from '../../core/options.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Results } from '../exact/run.js';
import type { Plan } from '../plan/steps.js';
import type { Input } from '../values.js';
import { sensitivities, stretchOf } from './slopes.js';
import { combine, componentOf, inputsOf, uncertaintyOf, type Node } from './sources.js';
import { localText, plainText } from './text.js';

function spreadIn(unit: UnitValue, size: number): QuantityValue {
  return stepOf(unit).amount(new FastFloat(size));
}

/** The class behind the public `Uncertain`, which holds the types and the documentation. */
export class UncertainValue {
  readonly value: QuantityValue;
  declare readonly uncertainty: QuantityValue;
  readonly #node: Node;
  /** That of an input, which is exact. */
  readonly #given: QuantityValue | undefined;

  constructor(value: QuantityValue, node: Node, given?: QuantityValue) {
    this.value = value;
    this.#node = node;
    this.#given = given;
    // That of a result is worked out when it is first read, as that may visit every input. It is kept in no private
    // field, since React Native's build makes those properties, which the freeze below would lock.
    let known = given;
    const get = (): QuantityValue => (known ??= spreadIn(this.unit, uncertaintyOf(node)));
    // As an own key, it counts in deep equality.
    Object.defineProperty(this, 'uncertainty', { get, enumerable: true });
    // What `console.log` shows. As a method with a computed name, it would keep this class in every bundle of `calc`.
    Object.defineProperty(this, Symbol.for('nodejs.util.inspect.custom'), { value: this.toString });
    Object.freeze(this);
  }

  get '~kind'(): string {
    return 'uncertain';
  }

  get '~node'(): Node {
    return this.#node;
  }

  get unit(): UnitValue {
    return this.value.unit;
  }

  /** The result of a formula that has this among its inputs, from the results of its steps. */
  '~propagate'(plan: Plan, inputs: readonly Input[], results: Results): UncertainValue {
    const nodes = inputs.map(({ uncertain }) => uncertain?.['~node']);
    const varies = nodes.map((node) => !!node && (node.terms.length > 0 || !!node.input?.uncertainty));
    const slopes = sensitivities(plan, results, varies);
    const terms = nodes.flatMap((node, index) =>
      node && varies[index] ? [{ node, slope: slopes[index] ?? 0, name: plan.steps[index].token?.text }] : [],
    );
    return new UncertainValue(toUnit(plan.result.unit).amount(results[plan.result.index] as Amount), combine(terms));
  }

  to(target: unknown): UncertainValue {
    const value = this.value.to(target);
    const term = { node: this.#node, slope: stretchOf(value.unit.linkFrom(this.unit)), name: undefined };
    return new UncertainValue(value, combine([term]), this.#given?.to(stepOf(value.unit)));
  }

  budget(): object[] {
    return inputsOf(this.#node)
      .map((term) => ({ name: term.node.input?.name ?? term.name, size: Math.abs(componentOf(term)) }))
      .sort((a, b) => b.size - a.size)
      .map(({ name, size }) => ({ name, contribution: spreadIn(this.unit, size) }));
  }

  toString(): string {
    return plainText(this.value, this.uncertainty);
  }

  toLocaleString(locales?: unknown, options: Intl.NumberFormatOptions = {}): string {
    return localText(this.value, this.uncertainty, locales, checkObject('options', options));
  }

  toJSON(): object {
    return { value: this.value.toJSON(), uncertainty: this.uncertainty.toJSON() };
  }

  /** Without this, `a < b` would compare text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError(`Cannot use ${this} with a JavaScript operator. Use calc(), or its value.`);
  }
}
