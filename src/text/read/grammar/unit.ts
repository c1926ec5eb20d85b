//   unit = quotient | the locale's own name, whichever is longer
import { isSymbol } from '../../words/english.js';
import { NUMBER } from '../../words/local.js';
import { sameSize } from '../../words/reading.js';
import { readPattern, type PatternReading } from '../../words/vocabulary.js';
import { readingsOf } from '../meaning/combine.js';
import { backTo, endOfLast, isNumeral, peek, type Cursor } from './cursor.js';
import { countedThings, quotient } from './quotient.js';
import type { Figure, Label } from './syntax.js';

/** The most tokens in a locale's name for a quotient. */
const MAX_LOCAL_TOKENS = 28;

/** The longest run of tokens from `first`, ending at `least` or later, that the locale knows after `before`. */
export function localName(
  c: Cursor,
  before: string,
  first: number,
  least: number,
): [end: number, readings: readonly PatternReading[]] | undefined {
  const { tokens, limit, source, settings } = c;
  let furthest = first;
  // Only `L/100 km` and its like hold a number.
  while (
    furthest < Math.min(limit, first + MAX_LOCAL_TOKENS) &&
    // The x of `33clx6` makes no centilux.
    !(tokens[furthest].key === 'x' && furthest > first) &&
    (!isNumeral(tokens[furthest]) || (furthest > first && /^(100|[23])$/.test(tokens[furthest].text)))
  )
    furthest += 1;
  for (let end = furthest; end >= Math.max(least, first + 1); end -= 1) {
    const readings = readPattern(
      before + source.text.slice(tokens[first].start, tokens[end - 1].end),
      settings.vocabulary,
    );
    if (readings.length > 0) return [end, readings];
  }
  return undefined;
}

/** The unit that stands here. With `rate`, a slash and a second measure are a divisor. */
export function unit(c: Cursor, figure: Figure, rate = false): Label | undefined {
  const first = c.at;
  const { kind, start, spaced } = peek(c);
  if (kind === 'end') return undefined;
  const { vocabulary } = c.settings;
  countedThings(c);
  const factors = quotient(c, { figure, first: c.at, rate, depth: 0, divisor: false, open: false }) ?? backTo(c, first);
  let readings = factors && readingsOf(c.source, [start, endOfLast(c)], factors, vocabulary);
  const { locale } = vocabulary;
  // A locale's own quotient may read otherwise word by word: in Greek λ. is a minute, but a litre after a slash.
  const foreign =
    locale?.language !== 'en' && factors?.length !== 1 && factors?.some(({ word }) => word && !isSymbol(word));
  const local = locale && (foreign || c.at < c.limit) && localName(c, NUMBER, first, c.at + Number(!foreign));
  const plain = readings?.[0].unit;
  if (local && (local[0] > c.at || !local[1].some((each) => plain && sameSize(each.unit, plain))))
    [c.at, readings] = local;
  return readings && { start, end: endOfLast(c), readings, touching: !spaced, first, plain: true };
}
