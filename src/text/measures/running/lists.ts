// The numbers of a list that share the unit of its last: `2, 4 and 8 mg` is three measures.
import { isNumeral, type Cursor } from '../../read/grammar/cursor.js';
import { measure } from '../../read/grammar/phrase.js';
import { once, type Phrase } from '../../read/grammar/syntax.js';
import { before, isName, leadOf, mayBeYear } from './context.js';
import { standsApart, startsWhole } from './neighbours.js';
import { CONJUNCTIONS, DETERMINERS, LINKS } from './words.js';

/** The most numbers before the last. */
const MAX_MEMBERS = 20;

/** A member of a list, from the token `first` to the one before `end`. */
export interface Member {
  readonly phrase: Phrase;
  readonly first: number;
  readonly end: number;
}

/** The index after the member that comes before the token at `index`, if a comma, "and" or "or" parts them. */
function endBefore(c: Cursor, index: number): number | undefined {
  const word = before(c, index).key === '.' && before(c, index - 1).key === 'vs' ? index - 1 : index;
  let end = CONJUNCTIONS.has(before(c, word).key) ? word - 1 : index;
  if (before(c, end).key === ',') end -= 1;
  if (end === index) return undefined;
  // "80- and 161-km races"
  if (before(c, end).key === '-' && !before(c, end).spaced) end -= 1;
  return isNumeral(before(c, end)) || before(c, end).kind === 'power' ? end : undefined;
}

/** The index at which the bare number or tolerance that ends before `end` starts. */
function startBefore(c: Cursor, end: number): number {
  let first = end - 1;
  const joins = (): boolean => /^[/±]$/.test(before(c, first).key) && isNumeral(before(c, first - 1));
  while (end - first < 8 && (joins() || (c.tokens[first].kind !== 'digits' && before(c, first).kind === 'digits')))
    first -= joins() ? 2 : 1;
  return /^[-+]$/.test(before(c, first).key) && !c.tokens[first].spaced && standsApart(c, first - 1)
    ? first - 1
    : first;
}

/** Whether the number at `first` may open a list of amounts. After most nouns it is a value of its own: "aged 40 and 80 kg". */
function opensList(c: Cursor, first: number, length: number): boolean {
  const { kind, key, text } = before(c, first);
  if (isName(c, first) || (mayBeYear(c.tokens[first].text) && !c.tokens[first].text.endsWith('00'))) return false;
  if (/^(ph|n|score|age|ratio|bmi)$/.test(before(c, first - 1).key) || /^(age[ds]?|scores?)$/.test(key)) return false;
  return length > 1 || kind !== 'word' || LINKS.has(key) || DETERMINERS.has(key) || /(s|ed|ing)$/.test(text);
}

/** The members before a last one, each with its unit, in order. None lies before the token `floor`. */
export function membersBefore(c: Cursor, last: Member, floor: number): Member[] {
  const { figure, label } = leadOf(last.phrase.items[last.phrase.items.length - 1]);
  // Nothing tells whether the others have the "million" or the `× 10⁵` of the last.
  if (!label || figure.scale !== undefined || figure.style || !/^(amount|tolerance)$/.test(last.phrase.form)) return [];
  const members: Member[] = [];
  for (let end = endBefore(c, last.first); end && members.length < MAX_MEMBERS; end = endBefore(c, members[0].first)) {
    const first = startBefore(c, end);
    const reader = { ...c, at: first, limit: end };
    const bare = first >= floor && standsApart(c, first) ? measure(reader) : undefined;
    if (!bare || reader.at < end || bare.form !== last.phrase.form || !startsWhole(c, bare, first, false)) break;
    const items = bare.items.map((item) => once({ ...item.sums[0], parts: [{ figure: leadOf(item).figure, label }] }));
    members.unshift({ phrase: { ...bare, items }, first, end });
  }
  // One number before a comma is more often the end of a clause: "Of the 12, 5 kg was lost".
  if (members.length === 1 && c.tokens[members[0].end].key === ',') return [];
  return members.length > 0 && opensList(c, members[0].first, members.length) ? members : [];
}
