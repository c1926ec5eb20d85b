//   unit = quotient | the locale's own name, whichever is longer
import { isSymbol } from '../../words/english.js';
import { NUMBER } from '../../words/local.js';
import { sameSize, USUAL, type Reading } from '../../words/reading.js';
import { readPattern, readWord, type PatternReading } from '../../words/vocabulary.js';
import { readingsOf } from '../meaning/combine.js';
import { backTo, endOfLast, peek, type Cursor } from './cursor.js';
import { startsLink } from './links.js';
import { countedThings, quotient } from './quotient.js';
import { localReach } from './reach.js';
import type { Figure, Label } from './syntax.js';

/** The longest run of tokens from `first`, ending at `least` or later, that the locale knows after `before`. */
export function localName(
  c: Cursor,
  before: string,
  first: number,
  least: number,
): [end: number, readings: readonly PatternReading[]] | undefined {
  const { tokens, source, settings } = c;
  for (let end = localReach(c, first); end >= Math.max(least, first + 1); end -= 1) {
    const readings = readPattern(
      before + source.text.slice(tokens[first].start, tokens[end - 1].end),
      settings.vocabulary,
    );
    if (readings.length > 0) return [end, readings];
  }
  return undefined;
}

/** A time that touches its number may be the locale's narrow one, as `5d` is five minutes in Turkish. */
function asNarrow(readings: readonly Reading[]): readonly Reading[] {
  const [{ unit, rank }] = readings;
  const rivals = (each: Reading): boolean => !!each.local && rank === USUAL && each.unit.dimension === 'time';
  return unit.dimension === 'time' && !readings[0].local && readings.some(rivals)
    ? readings.map((each) => (rivals(each) ? { ...each, rank } : each))
    : readings;
}

/** The unit that stands here. With `rate`, a slash and a second measure are a divisor. */
export function unit(c: Cursor, figure: Figure, rate = false): Label | undefined {
  const { base } = c.settings.vocabulary;
  if (!base) return longestUnit(c, figure, rate);
  // The option `names` only adds, so what the locale alone reads as far keeps its meaning.
  const alone = { ...c, settings: { ...c.settings, vocabulary: base } };
  const [known, named] = [longestUnit(alone, figure, rate), longestUnit(c, figure, rate)];
  if (known?.readings[0].rank !== USUAL || alone.at < c.at) return named;
  c.at = alone.at;
  return known;
}

function longestUnit(c: Cursor, figure: Figure, rate: boolean): Label | undefined {
  const first = c.at;
  const { kind, start, spaced } = peek(c);
  if (kind === 'end' || startsLink(c)) return undefined;
  const { vocabulary } = c.settings;
  countedThings(c);
  const factors = quotient(c, { figure, first: c.at, rate, depth: 0, divisor: false, open: false }) ?? backTo(c, first);
  let readings = factors && readingsOf(c.source, [start, endOfLast(c)], factors, vocabulary);
  const { locale } = vocabulary;
  // A locale's own quotient may read otherwise word by word: in Greek λ. is a minute, but a litre after a slash.
  const foreign =
    locale?.language !== 'en' && factors?.length !== 1 && factors?.some(({ word }) => word && !isSymbol(word));
  // So may one of symbols that it lists whole: the Danish km/t is no kilometre per tonne.
  const listed =
    locale && factors?.length === 2 && readWord(c.source.text.slice(start, endOfLast(c)), vocabulary)[0]?.local;
  // English names are all read word by word, but for those of the option `names`.
  const named = locale && (locale.language !== 'en' || locale.lexicon);
  const local =
    named && (foreign || listed || c.at < c.limit) && localName(c, NUMBER, first, c.at + Number(!foreign && !listed));
  const plain = readings?.[0].unit;
  if (
    local &&
    (local[0] > c.at ||
      (listed && readings?.[1]?.rank === USUAL) ||
      !local[1].some((each) => plain && sameSize(each.unit, plain)))
  )
    [c.at, readings] = local;
  return (
    readings && {
      start,
      end: endOfLast(c),
      readings: spaced ? readings : asNarrow(readings),
      touching: !spaced,
      first,
      plain: true,
    }
  );
}
