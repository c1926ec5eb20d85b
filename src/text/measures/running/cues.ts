// Words near a measure that tell what it is of.
import { toUnit } from '../../../core/quantity/resolve.js';
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import type { Label } from '../../read/grammar/syntax.js';
import { before } from './context.js';
import { CUES } from './doubtful.js';
import { setOf } from './words.js';

/** How many tokens to either side a cue may stand. */
const REACH = 4;

let cues: Map<string, ReadonlySet<string>> | undefined;

/** The words that speak of what a label measures. */
export function cuesFor({ readings }: Label): ReadonlySet<string> | undefined {
  cues ??= new Map(Object.entries(CUES).map(([unit, words]) => [toUnit(unit).dimension, setOf(words)]));
  return cues.get(readings[0].unit.dimension);
}

/** Whether one of them is near the phrase from the token `first` to the cursor, and in its sentence: "a 16A fuse". */
export function hasCue(c: Cursor, label: Label, first: number): boolean {
  const words = cuesFor(label);
  for (let step = 0; words && step < REACH; step += 1) {
    const { kind, key } = before(c, first - step);
    if (words.has(key)) return true;
    if (kind === 'end' || key === ';' || (key === '.' && step > 0)) break;
  }
  for (let step = 0; words && step < REACH && !/^[.;]$/.test(peek(c, step - 1).key); step += 1)
    if (words.has(peek(c, step).key)) return true;
  return false;
}
