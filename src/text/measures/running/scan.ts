// The measures among the tokens of running text. The grammar reads a phrase, and four questions decide on it: where it
// starts and ends (extent.ts), whether it is whole (neighbours.ts), whether it is meant (evidence.ts), and whether
// numbers before it share its unit (lists.ts).
import { UnitsError } from '../../../core/errors.js';
import type { QuantityValue } from '../../../core/quantity/quantity.js';
import { originalAt, positionOf, toSource } from '../../read/characters.js';
import { peek, type Cursor } from '../../read/grammar/cursor.js';
import { measure } from '../../read/grammar/phrase.js';
import { loneSum, type Phrase } from '../../read/grammar/syntax.js';
import { fittingReadings } from '../../read/meaning/choose.js';
import type { Settings } from '../../read/settings.js';
import { tokenize } from '../../read/tokens.js';
import { toMeasure, type Measure } from '../measure.js';
import { isMeant } from './evidence.js';
import { earlierEnd, seamOf, startsEarly } from './extent.js';
import { membersBefore, type Member } from './lists.js';
import { endsWhole, standsApart, startsWhole } from './neighbours.js';
import { mayStart } from './starts.js';

/** The most tokens in one measure. The bound keeps the scan linear. */
const REACH = 64;

/** Stands for the error of each phrase that is left out. */
const REFUSAL = /* @__PURE__ */ new UnitsError('The phrase is no measure.');

/** A measure, and where it lies. */
export type Found = Measure<QuantityValue> & { start: number; end: number };

/** A piece of a text. Measures are sought that start from `from` up to `to`, and the rest is their surroundings. */
export interface Piece {
  readonly text: string;
  /** Where it starts in the whole text. The other positions count in the piece. */
  readonly offset: number;
  readonly from: number;
  readonly to: number;
  /** Whether the text goes on after it. */
  readonly cut: boolean;
}

interface Scan {
  readonly c: Cursor;
  readonly offset: number;
  readonly found: Found[];
  /** The index after the last measure that has a unit. */
  floor: number;
  /** The phrases that had no meaning, as they were written. Tables repeat their cells. */
  readonly refused: Set<string>;
}

/** The phrase that starts at the token `first`, and takes none from `end` on. */
function readUpTo(c: Cursor, first: number, end: number): Phrase | undefined {
  const { limit } = c;
  c.at = first;
  c.limit = end;
  try {
    return measure(c);
  } catch (error) {
    if (error instanceof UnitsError) return undefined;
    throw error;
  } finally {
    c.limit = limit;
    c.between = false;
  }
}

/** The measure of a phrase, unless it is ambiguous, contradicts itself or does not fit `as`. */
function tryMeasure(c: Cursor, phrase: Phrase): Measure<QuantityValue> | undefined {
  // Most of what does not fit is seen here, which spares it an error.
  const sum = c.settings.as && loneSum(phrase);
  const label = sum && !sum.choices ? sum.parts[0].label : undefined;
  if (label && fittingReadings(label.readings, c.settings).length === 0) return undefined;
  try {
    return toMeasure(c, phrase);
  } catch (error) {
    if (error instanceof UnitsError) return undefined;
    throw error;
  }
}

/** Adds the measure of a phrase, if it has one. */
function add({ c, offset, found }: Scan, { phrase, first, end }: Member): boolean {
  const each = tryMeasure(c, phrase) as Found | undefined;
  if (!each) return false;
  // A last dot is the sentence's, unless the text goes on as it does after `2 tbsp.`.
  const [last, next] = [c.tokens[end - 1], peek(c, end - c.at)];
  const at = (last.key === '.' && !/^[\p{Ll}(]/u.test(next.text) ? last.start : last.end) - 1;
  each.start = offset + positionOf(c.source, c.tokens[first].start);
  each.end = offset + positionOf(c.source, at) + originalAt(c.source, at).length;
  found.push(each);
  return true;
}

/** Adds a measure, and before it those that share its unit. With `assume` they were taken for bare amounts. */
function addList(scan: Scan, last: Member): boolean {
  const { c, offset, found, refused } = scan;
  const written = c.source.text.slice(c.tokens[last.first].start, c.tokens[last.end - 1].end);
  if ((refused.size > 0 && refused.has(written)) || !add(scan, last)) {
    refused.add(written);
    return false;
  }
  const members = membersBefore(c, last, scan.floor);
  if (members.length === 0) return true;
  const own = found.pop() as Found;
  const start = offset + positionOf(c.source, c.tokens[members[0].first].start);
  while (found.length > 0 && found[found.length - 1].end > start) found.pop();
  for (const member of members) add(scan, member);
  found.push(own);
  return true;
}

/**
 * Reads what starts at the token `first`, and leaves the cursor past all of a phrase that it leaves out. It is `parted`
 * where another measure starts at `limit`.
 */
function findAt(scan: Scan, first: number, limit: number, parted = false): void {
  const { c } = scan;
  const phrase = readUpTo(c, first, limit);
  if (!phrase) return;
  if (startsEarly(c, phrase, first)) {
    c.at = first;
    return;
  }
  const [end, earlier] = [c.at, earlierEnd(c, phrase, first)];
  if (earlier !== undefined) return findAt(scan, first, earlier);
  const follows = first - scan.floor <= 1 && scan.floor > 0;
  if (!startsWhole(c, phrase, first, follows)) return;
  if (!parted && !endsWhole(c, phrase)) {
    // The 2 of `310 m 2 /kg` starts nothing.
    if (peek(c).kind === 'digits') c.at += 1;
    return;
  }
  if (isMeant(c, phrase, first, follows) && addList(scan, { phrase, first, end })) {
    if (phrase.items.some(({ sums }) => sums[0].parts[0].label)) scan.floor = end;
    return;
  }
  const seam = seamOf(c, phrase, first);
  if (seam === undefined) return;
  findAt(scan, first, seam, true);
  // The X of `50V X7R` starts a code.
  if (c.tokens[seam].spaced || c.tokens[seam - 1].text !== 'X') findAt(scan, seam, end);
  c.at = end;
}

/** Adds the measures of a piece to `found`. Gives the position in it at which the search is to go on. */
export function scanPiece({ text, offset, from, to, cut }: Piece, settings: Settings, found: Found[]): number {
  const { text: cleaned, positions } = toSource(text, settings.vocabulary.locale?.digits);
  const source = { input: text, text: cleaned, positions, refusal: REFUSAL };
  const tokens = tokenize(source.text, settings.vocabulary);
  // What reaches the cut may be only the start of a word or a number.
  while (cut && tokens.length > 0 && tokens[tokens.length - 1].end >= source.text.length - 4) tokens.pop();
  const c: Cursor = { source, settings, tokens, running: true, at: 0, limit: 0, between: false, fault: undefined };
  const scan: Scan = { c, offset, found, floor: 0, refused: new Set() };
  const positionAt = (index: number): number => positionOf(source, tokens[index].start);
  while (c.at < tokens.length && positionAt(c.at) < from) c.at += 1;
  for (let lineEnd = 0; c.at < tokens.length && positionAt(c.at) < to;) {
    const first = c.at;
    if (first >= lineEnd) for (lineEnd = first + 1; lineEnd < tokens.length && !tokens[lineEnd].newLine;) lineEnd += 1;
    c.limit = lineEnd;
    if (mayStart(c) && standsApart(c, first)) findAt(scan, first, Math.min(lineEnd, first + REACH));
    c.at = Math.max(c.at, first + 1);
  }
  return Math.max(to, c.at > 0 ? positionOf(source, tokens[c.at - 1].end) : 0);
}
