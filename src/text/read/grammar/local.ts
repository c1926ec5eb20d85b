//   local = name [sign] number [name] | name [sign] number {name number} | name        時速 5 キロ, futi 5 inchi 3, متران
import { toRational } from '../../../core/number/read.js';
import { NUMBER } from '../../words/local.js';
import type { Reading } from '../../words/reading.js';
import { readPattern } from '../../words/vocabulary.js';
import { shortlist } from '../meaning/parts.js';
import { backTo, endOfLast, isNumeral, peek, type Cursor } from './cursor.js';
import { number } from './number.js';
import { localReach } from './reach.js';
import { extend } from './sum.js';
import type { Label, Part, Sum } from './syntax.js';
import { localName } from './unit.js';

/** A name and then its number, with what the locale may put after that. */
function namedFirst(c: Cursor, maySign: boolean): (Part & { negative: boolean }) | undefined {
  const first = c.at;
  const { start } = peek(c);
  // The sign may come after all of the name.
  const reach = localReach(c, first) + 1;
  while (c.at < reach && peek(c).kind !== 'end' && !isNumeral(peek(c))) c.at += 1;
  const sign = maySign && /^[+-]$/.test(peek(c, -1).key) ? peek(c, -1) : undefined;
  const before = c.source.text.slice(start, (sign ?? peek(c)).start).trim();
  const negative = sign?.key === '-';
  const figure = before && isNumeral(peek(c)) ? number(c, negative) : undefined;
  if (!figure) return backTo(c, first);
  const [end, readings] = localName(c, before + NUMBER, c.at, c.at) ?? [
    c.at,
    readPattern(before + NUMBER, c.settings.vocabulary),
  ];
  if (readings.length === 0) return backTo(c, first);
  c.at = end;
  return { figure, label: { start, end: start + before.length, readings, touching: false }, negative };
}

/** A form with no digits, such as the Arabic dual. */
function wordAlone(c: Cursor): Part | undefined {
  const { start } = peek(c);
  const [end, readings] = localName(c, '', c.at, c.at) ?? [];
  const amount = readings?.[0].amount;
  if (!end || !readings || amount === undefined) return undefined;
  c.at = end;
  const figure = { value: toRational(amount), start, end: endOfLast(c), last: 1, style: 'words' } as const;
  const meant = readings.filter((reading) => reading.amount === amount);
  return { figure, label: { start, end: figure.end, readings: meant, touching: false } };
}

/** An amount that does not start with its number, as only a locale's own forms may. */
export function localForm(c: Cursor, signed: boolean): Omit<Sum, 'start'> | undefined {
  const first = namedFirst(c, !signed);
  if (!first) {
    const alone = wordAlone(c);
    return alone && { negative: false, parts: [alone] };
  }
  const parts = [first];
  let choices: Reading[][] | undefined;
  for (let at = c.at, later; (later = namedFirst(c, false)); at = c.at) {
    const extended = extend(
      c,
      choices ?? shortlist((first.label as Label).readings, c.settings).map((each) => [each]),
      later,
    );
    if (extended.length === 0) {
      c.at = at;
      break;
    }
    parts.push(later);
    choices = extended;
  }
  return { negative: first.negative, parts, choices };
}
