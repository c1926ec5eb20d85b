// What the readers of /text give.
import type { Temperature } from '../../../types/dimensions/aliases.js';
import type { StepSymbol } from '../../../types/dimensions/lookup.js';
import type { AnyPoint, Point } from '../../../types/values/point.js';
import type { Quantity } from '../../../types/values/quantity.js';
import { checkNames } from '../../core/options.js';
import { bareQuantity, ofKindOf } from '../../core/quantity/kinds.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { stepOf } from '../../core/quantity/sums.js';
import { checkOptionsObject } from '../arguments.js';
import { openAs } from '../data/kinds.js';
import type { Comparator, Phrase } from '../read/grammar/syntax.js';
import type { Reader } from '../read/meaning/choose.js';
import { meaningOf } from '../read/meaning/measure.js';
import { toSettings, type Settings } from '../read/settings.js';

/**
 * The type of a difference between two values of type Q: a step of temperature for a `Point`, and otherwise Q.
 *
 * @example
 * type Step = DifferenceOf<Point<'degC'>>; // Quantity<Temperature, 'deltaC'>
 */
export type DifferenceOf<Q> = Q extends AnyPoint
  ? Q extends Point<infer Scale>
    ? Quantity<Temperature, StepSymbol<Scale>>
    : never
  : Q;

/**
 * What a text says: one amount, or several that belong together. Each value is a Q.
 *
 * @example
 * const measure: Measure = parseMeasure('5-10 kg');
 * if (measure.form === 'range') measure.high; // 10 kg
 */
export type Measure<Q = Quantity> =
  | {
      /** `5 kg`, `about 5 kg`. */
      readonly form: 'amount';
      readonly value: Q;
      /** Whether the text hedges it. */
      readonly approximate: boolean;
    }
  | {
      /** `5-10 kg`, `between 2 and 3 h`. */
      readonly form: 'range';
      readonly low: Q;
      readonly high: Q;
    }
  | {
      /** `<5 mg/L`, `at least 2 m`. */
      readonly form: 'bound';
      /** How the true value stands to `value`. */
      readonly comparator: '<' | '<=' | '>' | '>=';
      readonly value: Q;
    }
  | {
      /** `5 ± 0.1 kg`, `10 kΩ ±5%`, `9.81(2) m/s²`. */
      readonly form: 'tolerance';
      readonly value: Q;
      /** How far the true value may lie to either side. */
      readonly tolerance: DifferenceOf<Q>;
    }
  | {
      /** `10 x 20 x 5 cm`. */
      readonly form: 'size';
      readonly sides: Q[];
    }
  | {
      /** `120/80 mmHg`, `110/220 V`. */
      readonly form: 'pair';
      readonly values: [Q, Q];
    };

const OPTIONS = ['as', 'assume', 'locale', 'prefer', 'units', 'clock', 'stored', 'names', 'jargon'];

/** The settings for the options of a reader of /text, which takes no others. */
export function toMeasureSettings(options: unknown): Settings {
  return toSettings(options === undefined ? undefined : checkNames(checkOptionsObject(options), OPTIONS));
}

/** The measure that a phrase is, in `as` if there is one. */
export function toMeasure(reader: Reader, phrase: Phrase): Measure<QuantityValue> {
  const { as, target } = reader.settings;
  const { form, values: given } = meaningOf(reader, phrase);
  const checked = (value: QuantityValue): QuantityValue =>
    target?.spec.kind ? bareQuantity(openAs(target, value)) : value;
  const values =
    as && target
      ? given.map((value, index) =>
          ofKindOf(target, checked(value).to(form === 'tolerance' && index > 0 ? stepOf(as) : as)),
        )
      : [...given];
  const [value, other] = values;
  switch (form) {
    case 'amount':
      return { form, value, approximate: !!phrase.approximate };
    case 'range':
      return { form, low: value, high: other };
    case 'bound':
      return { form, comparator: phrase.comparator as Comparator, value };
    case 'tolerance':
      return { form, value, tolerance: other };
    case 'size':
      return { form, sides: values };
    default:
      return { form, values: [value, other] };
  }
}
