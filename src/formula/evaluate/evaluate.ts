import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { QuantityOf, UnitLike } from '../../../types/values/unit-like.js';
import { NonEquivalentUnitsComparisonError, TemperaturePointError, UnitsError } from '../../core/errors.js';
import type { NumberLike } from '../../core/number/protocol.js';
import { checkNames, checkObject } from '../../core/options.js';
import { bareUnit, ofKindOf } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { positionOf, toSource } from '../../text/read/characters.js';
import type { AsIn, IfConverted, ParseOptions } from '../../text/read/options.js';
import { toSettings } from '../../text/read/settings.js';
import { checkText } from '../syntax/tokens.js';
import { workOut, type Wanted } from './result.js';
import { inWhole, original, type Scanner } from './scanner.js';
import { withSemicolons } from './separators.js';
import { findConversion, isEveryday, ONE, readUnit, type Conversion } from './units.js';

/**
 * The options of `evaluate`: those of `parseQuantity` but `stored`, and `values`. V is the type of `as`, and A that of
 * `assume`, which is the unit of a result that is a pure number. W has the names of the values.
 *
 * @example
 * const field: EvaluateOptions<'mm', 'mm'> = { as: 'mm', assume: 'mm', locale: 'de' };
 */
export interface EvaluateOptions<
  V extends UnitLike = string,
  A extends UnitLike = string,
  W = Record<string, unknown>,
> extends Omit<ParseOptions<V, A>, 'stored'> {
  /** What the names in the text stand for. Only own keys are reached. */
  readonly values?: { readonly [Name in keyof W]: Quantity | Point | NumberLike };
}

const OPTIONS = ['as', 'assume', 'values', 'locale', 'prefer', 'units', 'names', 'jargon', 'clock'];

/** The result in the unit that closes the text. Each side may settle what the other's unit means. */
function converted(scanner: Scanner, wanted: Wanted, { end, start, inch }: Conversion): QuantityValue {
  const { source, settings } = scanner;
  const before = { ...scanner, source: { ...source, text: source.text.slice(0, end) } };
  const part = { text: original(scanner, start, source.text.length).trim(), at: positionOf(source, start) };
  const usual = readUnit(part.text, settings);
  // Farads do not convert to coulombs, so `100 F to C` has one meaning.
  const named = /^[CF]$/.test(part.text) ? toUnit('degC') : usual instanceof UnitsError ? undefined : usual;
  // The number of `12 in cm` is more likely in inches than in the assumed unit.
  const assume = inch ? undefined : wanted.assume;
  return withHint(before, wanted.as ?? named, (hinted) =>
    workOut(hinted, { ...wanted, assume, as: undefined }, (result) => {
      const fitting = readUnit(part.text, { ...settings, as: bareUnit(result.unit) });
      const unit = fitting instanceof NonEquivalentUnitsComparisonError ? usual : fitting;
      if (unit instanceof UnitsError) throw inWhole(unit, source.input, part, ONE.length);
      return unit;
    }),
  );
}

/** A hint settles what each amount's unit means, so that `72 F` is a temperature. It misleads in `100m / 8 m/s` for a time. */
function withHint(scanner: Scanner, as: UnitValue | undefined, run: (hinted: Scanner) => QuantityValue): QuantityValue {
  try {
    return run({ ...scanner, settings: { ...scanner.settings, as } });
  } catch (error) {
    if (!as || !(error instanceof NonEquivalentUnitsComparisonError || error instanceof TemperaturePointError))
      throw error;
    try {
      return run(scanner);
    } catch (second) {
      // `20 C + 5 C` is refused as two temperatures, and not as a charge.
      throw error instanceof TemperaturePointError ? error : second;
    }
  }
}

function resultOf(scanner: Scanner, wanted: Wanted): QuantityValue {
  const conversion = findConversion(scanner);
  try {
    if (conversion) return converted(scanner, wanted, conversion);
  } catch (error) {
    // The `in` of `30 in Hg` and `20 in lbf` is the inch.
    const whole =
      conversion?.inch && readUnit(original(scanner, conversion.end, scanner.source.text.length), scanner.settings);
    if (!whole || whole instanceof UnitsError || !isEveryday(whole)) throw error;
  }
  return withHint(scanner, wanted.as, (hinted) => workOut(hinted, wanted, () => wanted.as));
}

/**
 * Works out arithmetic as a person types it: the operators and functions of `calc`, on amounts as `parseQuantity` reads
 * them, with a closing `to UNIT` or `in UNIT`. An amount binds tighter than any operator. Text with two readings is refused.
 * The text reaches nothing but `values`, so it may come from anyone.
 *
 * @example
 * evaluate('5 ft 3 in + 20 cm to cm'); // 180.02 cm
 * evaluate('width / 2 - 3 mm', { values: { width: quantity(10, 'cm') }, as: 'mm' }); // 47 mm
 */
export function evaluate<
  V extends UnitLike = string,
  A extends UnitLike = string,
  O = unknown,
  W = Record<string, unknown>,
>(text: string, options?: EvaluateOptions<V, A, W> & AsIn<O>): IfConverted<O, QuantityOf<V>>;
export function evaluate(text: string, options: { values?: object } = {}): unknown {
  const { values = {} } = checkNames(options, OPTIONS);
  const given = toSettings(options);
  const { locale } = given.vocabulary;
  const scanner: Scanner = {
    source: withSemicolons(toSource(checkText(text), locale?.digits), locale),
    values: checkObject('values', values),
    settings: { ...given, as: undefined, assume: undefined },
    assuming: !!given.assume,
  };
  const result = resultOf(scanner, given);
  return given.target ? ofKindOf(given.target, result).to(given.target) : result;
}
