//   sum   = interval | [sign] (iso | part {[joint] part} | the locale's own form)
//   joint = [','] ['and' | 'plus' | '+' | '&'] | '-'        each part is in a smaller unit than the one before
import type { UnitValue } from '../../../core/quantity/unit.js';
import type { Reading } from '../../words/reading.js';
import { malformed, originalAt } from '../characters.js';
import { impliedAfter, objection, RANGE, shortlist } from '../meaning/parts.js';
import { accept, acceptTouching, backTo, complain, isNumeral, next, peek, type Cursor } from './cursor.js';
import { linkKey } from './links.js';
import { localForm } from './local.js';
import { startsWords } from './number-words.js';
import { part } from './part.js';
import type { Label, Part, Sum } from './syntax.js';
import { interval } from './interval.js';
import { iso } from './time.js';

/** From years to nanoseconds. The bound also keeps the search among readings short. */
const MAX_PARTS = 10;

function joint(c: Cursor): string {
  // Feet and inches are written 5'-3" and 5' - 3". In `5 ft -3 in` the dash is a sign.
  if (peek(c).key === '-' && peek(c).spaced === peek(c, 1).spaced) return next(c).key;
  const comma = acceptTouching(c, ',');
  const key = linkKey(c);
  if (key !== 'plus' && key !== '+' && key !== '&' && (key !== 'and' || c.between)) return comma ? ',' : '';
  c.at += 1;
  return key;
}

/** What the unit of a later part may be. A bare number is in the next smaller unit, where its digits leave no doubt. */
function optionsAfter(c: Cursor, unit: UnitValue, { figure, label, joint }: Part): readonly Reading[] {
  if (label) return shortlist(label.readings, c.settings);
  const digits = c.source.text.slice(figure.start, figure.end);
  const touching = c.source.text[figure.start - 1] !== ' ';
  // In running text the number of "5 ft 3 people" is not the amount's. And `5 lb2` is no more 2 oz than a power.
  const doubtful = (c.running && (!touching || joint)) || (touching && /^[23]$/.test(digits) && unit.symbol !== 'ft');
  return doubtful || figure.style || (joint === '-' && figure.value.greaterThan(11)) ? [] : impliedAfter(unit, digits);
}

/** The ways to read the parts so far that `later` can follow, each with its reading of `later`. */
export function extend(c: Cursor, choices: readonly (readonly Reading[])[], later: Part): Reading[][] {
  const extended: Reading[][] = [];
  let reason: string | undefined;
  for (const chosen of choices) {
    const { unit } = chosen[chosen.length - 1];
    for (const reading of optionsAfter(c, unit, later)) {
      const against =
        later.joint === '-' && later.figure.value.greaterThan(12) ? RANGE : objection(unit, reading.unit, later.joint);
      if (!against) extended.push([...chosen, reading]);
      reason ??= against;
    }
  }
  const { start, end } = later.figure;
  if (extended.length === 0 && later.joint !== '-') {
    complain(c, later.label?.end ?? end, () => malformed(c.source, start, reason ?? 'this number has no unit'));
  }
  return extended;
}

/** A first part and those that follow it. */
function parts(c: Cursor, negative: boolean): Pick<Sum, 'parts' | 'choices'> | undefined {
  const first = part(c, negative);
  if (!first?.label) return first && { parts: [first] };
  const list = [first];
  let choices: Reading[][] | undefined;
  while (list.length < MAX_PARTS && list[list.length - 1].label && peek(c).kind !== 'end') {
    const at = c.at;
    const joined = joint(c);
    const worded = !!first.figure.style && startsWords(peek(c));
    const found = isNumeral(peek(c)) || worded ? part(c, false) : undefined;
    const later = found && { figure: found.figure, label: found.label, joint: joined };
    const extended = later
      ? extend(c, choices ?? shortlist(first.label.readings, c.settings).map((each) => [each]), later)
      : [];
    if (!later || extended.length === 0) {
      c.at = at;
      break;
    }
    list.push(later);
    choices = extended;
  }
  return { parts: list, choices };
}

/** The sum of a duration's fields, each of which has one reading and its own sign. */
function ofFields(start: number, parts: readonly Part[]): Sum {
  const choices = parts.length > 1 ? [parts.map(({ label }) => (label as Label).readings[0])] : undefined;
  return { start, negative: false, parts, choices };
}

/** A signed amount in one part or several. */
export function sum(c: Cursor): Sum | undefined {
  const at = c.at;
  const { key, start } = peek(c);
  const stated = interval(c);
  if (stated) return ofFields(start, stated);
  const negative = accept(c, '-') || accept(c, '—');
  if (!negative) accept(c, '+');
  // Lists start their lines with a dash and a space. The minus sign proper is never such a bullet.
  const dash = negative && (key === '—' || (peek(c).spaced && originalAt(c.source, start) !== '−'));
  const signed = c.at > at;
  const fields = iso(c);
  if (fields) return { ...ofFields(start, fields), negative, dash };
  const local = c.settings.vocabulary.locale && !isNumeral(peek(c)) ? localForm(c, signed) : undefined;
  if (local) return { ...local, start, negative: negative || local.negative };
  const body = signed && startsWords(peek(c)) ? undefined : parts(c, negative);
  return body ? { start, negative, dash, parts: body.parts, choices: body.choices } : backTo(c, at);
}
