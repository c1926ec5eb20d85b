// Whether a result is one value, a series or an uncertain value. Those two are told by a member, since their types lie
// in the layers above.
import type { Is, Known } from './generic.js';

type Form = 'one' | 'series' | 'uncertain';

type AnySeries = { percentile: unknown };

type FormOfEach<Value> = Value extends AnySeries
  ? 'series'
  : Value extends { '~kind': 'uncertain' }
    ? 'uncertain'
    : 'one';

/** The forms that a value may have. `any`, which is assignable even to `null`, counts as one value. */
type FormOfValue<Value, Call> =
  Is<FormOfEach<Value>, 'one', Call> extends true
    ? 'one'
    : Is<Value, null, Call> extends true
      ? 'one'
      : Known<FormOfEach<Value>, Is<FormOfEach<Value>, 'series', Call> extends true ? 'series' : Form, Call>;

type FormsOf<Values, Names> = Names extends keyof Values ? FormOfValue<Values[Names], Names> : never;

/** Those of the names whose values are surely no single ones. */
type Several<Values, Names> = Names extends unknown
  ? 'one' extends FormsOf<Values, Names>
    ? never
    : Names & keyof Values
  : never;

/** The forms that a result may have. A text that the compiler cannot read may name any of the values, or none. */
export type FormOf<Values, Names> = string extends Names
  ? 'one' | FormsOf<Values, keyof Values>
  : [Several<Values, Names>] extends [never]
    ? 'one' | FormsOf<Values, Names>
    : Exclude<FormsOf<Values, Names>, 'one'>;
