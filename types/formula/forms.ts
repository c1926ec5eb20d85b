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

/** Each in a tuple of its own, so that a value which may be a series stays apart from one that is. */
type FormsOf<Values, Names> = Names extends keyof Values ? [FormOfValue<Values[Names], Names>] : never;

/** The forms that a result may have. A text that the compiler cannot read may name any of the values, or none. */
export type FormOf<Values, Names> = string extends Names
  ? 'one' | FormsOf<Values, keyof Values>[0]
  : [Extract<FormsOf<Values, Names>, ['series' | 'uncertain']>] extends [never]
    ? 'one' | FormsOf<Values, Names>[0]
    : Exclude<FormsOf<Values, Names>[0], 'one'>;
