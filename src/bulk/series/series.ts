import type { CheckedUnit } from '../../../types/values/checked-unit.js';
import type { QuantityJSON } from '../../../types/values/json.js';
import type { DimensionOf, SymbolOf, UnitLike } from '../../../types/values/unit-like.js';
import { tagOf } from '../../core/class-tags.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { FastFloat } from '../../core/number/float.js';
import { checkNames } from '../../core/options.js';
import { toDoubles } from '../../core/quantity/convert.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { toShare } from '../../core/quantity/statistics.js';
import { stepOf } from '../../core/quantity/sums.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { runSeries } from '../../formula/float/series.js';
import { addColumns, converted, multiplyAmounts, multiplyColumns, type Column } from './arithmetic.js';
import { areaOf } from './integral.js';
import { deviationOf, extremeOf, rankOf, sumOf, withoutNaN } from './statistics.js';
import type { IntegrateOptions, Series, StatisticOptions } from './types.js';

function checkIndex(name: string, index: number | undefined): number | undefined {
  if (index !== undefined && !Number.isInteger(index) && index !== Infinity)
    throw new InvalidArgumentError(name, index, 'a whole number');
  return index;
}

function skipsNaN({ skipNaN = false }: StatisticOptions): boolean {
  if (typeof skipNaN !== 'boolean') throw new InvalidArgumentError('skipNaN', skipNaN, 'true or false');
  return skipNaN;
}

/** The values that a statistic is of, after checking that there are enough. */
function sampleOf({ amounts }: SeriesValue, options: StatisticOptions = {}, least = 1): Float64Array {
  const values = skipsNaN(checkNames(options, ['skipNaN'])) ? withoutNaN(amounts) : amounts;
  if (values.length < least) throw new InvalidArgumentError('number of values', values.length, `at least ${least}`);
  return values;
}

/** An operand of `series`: a quantity, or a series of the same length from any copy of the package. */
function toColumn(series: SeriesValue, operand: unknown): Column {
  if (tagOf(operand) !== 'series') {
    const { amount, unit } = toQuantity(operand);
    return { amounts: Float64Array.of(amount.toNumber()), unit, stride: 0 };
  }
  const { amounts, unit } = operand as SeriesValue;
  if (amounts.length !== series.length)
    throw new InvalidArgumentError('series length', amounts.length, `${series.length}`);
  return { amounts, unit: toUnit(unit), stride: 1 };
}

function add(series: SeriesValue, other: unknown, sign: number): SeriesValue {
  const { amounts, unit } = addColumns(toColumn(series, series), toColumn(series, other), sign, series.length);
  return new SeriesValue(amounts, unit);
}

function multiply(series: SeriesValue, other: unknown, sign: number): SeriesValue {
  if (typeof other === 'number') {
    series.unit.linear(sign > 0 ? 'multiply' : 'divide');
    return new SeriesValue(multiplyAmounts(series.amounts, Float64Array.of(other), 0, sign), series.unit);
  }
  const { amounts, unit } = multiplyColumns(toColumn(series, series), toColumn(series, other), sign);
  return new SeriesValue(amounts, unit);
}

function floatIn(unit: UnitValue, amount: number): QuantityValue {
  return unit.amount(new FastFloat(amount));
}

/** The class behind the public `Series`, which holds the types and the documentation. */
export class SeriesValue {
  constructor(
    readonly amounts: Float64Array,
    readonly unit: UnitValue,
  ) {}

  /** Tells a series apart, across the ESM and CommonJS builds too. */
  get '~kind'(): string {
    return 'series';
  }

  /** The result of a formula that has this among its values. */
  '~run'(...[plan, columns, known]: Parameters<typeof runSeries>): SeriesValue {
    return new SeriesValue(runSeries(plan, columns, known), toUnit(plan.result.unit));
  }

  get length(): number {
    return this.amounts.length;
  }

  at(index: number): QuantityValue | undefined {
    const amount = this.amounts.at(checkIndex('index', index ?? NaN) as number);
    return amount === undefined ? undefined : floatIn(this.unit, amount);
  }

  *[Symbol.iterator](): Iterator<QuantityValue> {
    for (const amount of this.amounts) yield floatIn(this.unit, amount);
  }

  values(unit?: unknown): Float64Array {
    if (unit === undefined) return this.amounts;
    const { amounts } = this.to(unit);
    return amounts === this.amounts ? amounts.slice() : amounts;
  }

  to(target: unknown): SeriesValue {
    const unit = this.unit.toward(target);
    return new SeriesValue(converted(this.amounts, unit.conversionFrom(this.unit)), unit);
  }

  slice(start?: number, end?: number): SeriesValue {
    return new SeriesValue(this.amounts.slice(checkIndex('start', start), checkIndex('end', end)), this.unit);
  }

  plus(other: unknown): SeriesValue {
    return add(this, other, 1);
  }

  minus(other: unknown): SeriesValue {
    return add(this, other, -1);
  }

  multiplyBy(factor: unknown): SeriesValue {
    return multiply(this, factor, 1);
  }

  divideBy(divisor: unknown): SeriesValue {
    return multiply(this, divisor, -1);
  }

  sum(options?: StatisticOptions): QuantityValue {
    this.unit.linear('sum');
    return floatIn(this.unit, sumOf(sampleOf(this, options, 0)));
  }

  mean(options?: StatisticOptions): QuantityValue {
    const values = sampleOf(this, options);
    return floatIn(this.unit, sumOf(values, values.length));
  }

  min(options?: StatisticOptions): QuantityValue {
    return floatIn(this.unit, extremeOf(sampleOf(this, options), -1));
  }

  max(options?: StatisticOptions): QuantityValue {
    return floatIn(this.unit, extremeOf(sampleOf(this, options), 1));
  }

  percentile(p: number, options?: StatisticOptions): QuantityValue {
    const values = sampleOf(this, options);
    const rank = toShare(p).multiplyBy(values.length - 1);
    return floatIn(this.unit, rankOf(values, rank.floor().toNumber(), rank.mod(1).toNumber()));
  }

  standardDeviation(options?: StatisticOptions): QuantityValue {
    return floatIn(stepOf(this.unit), deviationOf(sampleOf(this, options, 2)));
  }

  integrate(times: unknown, options: IntegrateOptions = {}): QuantityValue {
    const { rule = 'trapezoid' } = checkNames(options, ['rule', 'skipNaN']);
    if (rule !== 'trapezoid' && rule !== 'left') throw new InvalidArgumentError('rule', rule, "'trapezoid' or 'left'");
    if (tagOf(times) !== 'series')
      throw new InvalidArgumentError('times', times, "a series, such as series([0, 60], 's')");
    const { amounts, unit } = toColumn(this, times);
    this.unit.linear('integrate');
    const area = areaOf(this.amounts, amounts, rule === 'left', skipsNaN(options));
    return floatIn(this.unit, area).multiplyBy(stepOf(unit).amount(1));
  }

  toString(): string {
    return `${this.length} ${this.length === 1 ? 'value' : 'values'} in ${this.unit}`;
  }

  toJSON(): object {
    const { kind, unitSizes } = this.unit.amount(0).toJSON() as QuantityJSON;
    const values = Array.from(this.amounts, (amount) => (Number.isFinite(amount) ? amount : `${amount}`));
    return { values, unit: this.unit.symbol, ...(kind && { kind }), ...(unitSizes && { unitSizes }) };
  }
}

/**
 * Many numbers in one unit. A `Float64Array` is wrapped, so later changes to it show. Any other list is copied.
 *
 * @example
 * series([32, 212], 'degF').mean().to('degC'); // 50 degC
 */
export function series<V extends UnitLike>(
  values: ArrayLike<number> | Iterable<number>,
  unit: CheckedUnit<V>,
): Series<DimensionOf<V>, SymbolOf<V>>;
export function series(values: ArrayLike<number> | Iterable<number>, unit: unknown): unknown {
  const list =
    typeof values === 'object' &&
    values &&
    (Number.isInteger((values as ArrayLike<number>).length) || Symbol.iterator in values);
  if (!list) throw new InvalidArgumentError('values', values, 'a list of numbers');
  return new SeriesValue(toDoubles('length' in values ? values : Array.from(values)), toUnit(unit));
}
