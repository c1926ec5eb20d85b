import type { Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import type { Unit } from '../../../types/values/unit.js';
import { checkSlips, type Slip } from '../../core/options.js';
import { bareQuantity } from '../../core/quantity/kinds.js';
import { toQuantity } from '../../core/quantity/operands.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { LOCALE } from '../../text/arguments.js';
import type { FormatOptions } from '../../text/write/format.js';
import { toPlainOptions } from '../../text/write/options.js';
import { writeText } from '../../text/write/quantity.js';
import { choose, isUsage } from './choose.js';
import { parseCldr } from './parse.js';

/** What a quantity measures, as far as CLDR has preferences for it. */
export type Usage =
  | 'default'
  | 'barometric'
  | 'baromtrc'
  | 'blood-glucose'
  | 'engine'
  | 'floor'
  | 'fluid'
  | 'focal-length'
  | 'food'
  | 'geograph'
  | 'geographic'
  | 'land'
  | 'media'
  | 'oil'
  | 'person'
  | 'person-age'
  | 'person-height'
  | 'rainfall'
  | 'road'
  | 'snowfall'
  | 'vehicle'
  | 'vehicle-fuel'
  | 'visibility'
  | 'visiblty'
  | 'weather'
  | 'wind';

/** The options of `preferredUnit`. */
export interface PreferenceOptions {
  /** Its region chooses, unless `-u-rg`, `-u-ms` or `-u-mu` overrides it. Without one, the units are the world's. */
  readonly locale?: FormatOptions['locale'];
  /** One that CLDR lacks falls back by its hyphens, and at last to `default`. */
  readonly usage?: Usage | (string & Record<never, never>);
}

/** The options of `formatPreferred`. */
export interface FormatPreferredOptions extends PreferenceOptions, Omit<FormatOptions, 'locale' | 'parts' | 'best'> {}

const OPTIONS: Readonly<Record<string, Slip>> = { locale: LOCALE, usage: [isUsage, /^(context|use)$/] };

/**
 * The units in which a locale gives a quantity of this size, largest first, for the `parts` of `formatQuantity`.
 * There are two for a mixed unit, and otherwise one.
 *
 * For fuel consumption the unit may be the reciprocal of the quantity's, as `mpg` is of `L/(100*km)`.
 * `formatPreferred` then inverts the quantity.
 *
 * @example
 * const height = quantity(180, 'cm');
 * preferredUnit(height, { locale: 'en-US', usage: 'person-height' }); // [ft, in]
 * preferredUnit(height, { locale: 'de', usage: 'person-height' }); // [cm]
 */
export function preferredUnit(quantity: Quantity | Point, options?: PreferenceOptions): Unit[];
export function preferredUnit(quantity: unknown, options: PreferenceOptions = {}): unknown {
  const { locale, usage } = checkSlips(options, OPTIONS);
  return [...choose(toQuantity(quantity), locale, usage).parts];
}

/** CLDR's default precision: a whole number, but two digits at least. */
const PRECISION = { maximumFractionDigits: 0, maximumSignificantDigits: 2, roundingPriority: 'morePrecision' } as const;

function setsPrecision(options: object): boolean {
  for (const name in options) {
    const digits = /^(m\w+(Fraction|Significant)Digits|fraction|notation|rounding(Increment|Priority))$/.test(name);
    if (digits && options[name as never] !== undefined) return true;
  }
  return false;
}

/** People read milligrams of glucose as `mg/dL`, so the factor that made them moles is not shown. */
function withoutGlucose({ amount, unit }: QuantityValue): QuantityValue {
  const [glucose] = parseCldr('ofglucose');
  const exponent = unit.spec.terms.find(([atom]) => atom.key === glucose.key)?.[1] ?? 0;
  return unit.multiplyBy(glucose.pow(-exponent)).amount(amount);
}

/**
 * A quantity as text in the units of `preferredUnit`. Unless an option sets the digits, it is rounded as CLDR advises:
 * to a whole number but two digits at least, and a short road distance to 10 or 50.
 *
 * @example
 * formatPreferred(quantity(180, 'cm'), { locale: 'en-US', usage: 'person-height' }); // '5 ft 11 in'
 * formatPreferred(quantity(6, 'L/(100*km)'), { locale: 'en-US', usage: 'vehicle-fuel' }); // '39 mpg'
 */
export function formatPreferred(quantity: Quantity | Point, options?: FormatPreferredOptions): string;
export function formatPreferred(quantity: unknown, options: FormatPreferredOptions = {}): string {
  const given = checkSlips(options, OPTIONS);
  const plain = toPlainOptions(given);
  const original = bareQuantity(toQuantity(quantity));
  const { parts, step } = choose(toQuantity(quantity), given.locale, given.usage);
  const value = original.unit.dimension === parts[0].dimension ? original : original.reciprocal();
  const rounds = !setsPrecision(plain);
  // Spreading the options would take as long as all the rest.
  const format: Record<string, unknown> = {};
  for (const name in plain) if (name !== 'usage') format[name] = plain[name];
  if (rounds) Object.assign(format, PRECISION);
  format.parts = parts.length > 1 ? parts : undefined;
  if (format.parts) return writeText(value, format);
  let shown = value.to(parts[0]);
  const stepped = rounds && step ? shown.divideBy(step).round(0, given.roundingMode).multiplyBy(step) : shown;
  // Three metres ahead is not 0 m.
  if (!stepped.isZero()) shown = stepped;
  if (shown.unit.spec.terms.length > 1) shown = withoutGlucose(shown);
  return writeText(shown, format);
}
