//   hedge      = '~' | 'about' | 'approx.' | 'circa' …
//   comparator = '<' | '≥' | 'at least' | 'up to' | 'less than' …, or after the amount, 'or more' | 'max' …
import { remember } from '../../../core/unit/cache.js';
import type { Token } from '../tokens.js';
import { acceptAll, acceptTouching, peek, type Cursor } from './cursor.js';
import type { Comparator } from './syntax.js';

const HEDGES =
  '~,≈,∼,about,approx,approximately,around,roughly,circa,ca,c .,nearly,almost,etwa,ungefähr,environ,aprox,aproximadamente,ongeveer';

const BEFORE: Readonly<Record<Comparator, string>> = {
  '<=': '< =,= <,≤,≦,⩽,at most,up to,no more than,not more than,not exceeding,max,maximum',
  '>=': '> =,= >,≥,≧,⩾,at least,no less than,not less than,no fewer than,min,minimum',
  '<': '<,less than,fewer than,under,below',
  '>': '>,more than,greater than,over,above',
};

const AFTER: Readonly<Record<string, string>> = {
  '<=': 'or less,or fewer,or below,or under,max,maximum',
  '>=': 'or more,or above,or over,minimum',
};

type Phrases = ReadonlyMap<string, readonly (readonly [keys: readonly string[], meaning: string])[]>;

const indexes = new Map<object | string, Phrases>();

/** The phrases of a table, by their first word. */
function phrasesOf(table: Readonly<Record<string, string>> | string): Phrases {
  const known = indexes.get(table);
  if (known) return known;
  const index = new Map<string, [string[], string][]>();
  for (const [meaning, list] of Object.entries(typeof table === 'string' ? { '~': table } : table)) {
    for (const keys of list.split(',').map((phrase) => phrase.split(' ')))
      index.set(keys[0], [...(index.get(keys[0]) ?? []), [keys, meaning]]);
  }
  return remember(indexes, table, index);
}

/** Takes one of a table's phrases, and the dot of an abbreviation. */
function oneOf(c: Cursor, table: Readonly<Record<string, string>> | string): string | undefined {
  if (!peek(c).key) return undefined;
  const found = phrasesOf(table)
    .get(peek(c).key)
    ?.find(([keys]) => acceptAll(c, keys));
  if (found && /^(app?rox|ca|max|min)$/.test(found[0][0]) && !(c.running && table === AFTER)) acceptTouching(c, '.');
  return found?.[1];
}

/** Whether a token may start a hedge or a comparator. */
export function startsHedge({ key }: Token): boolean {
  return phrasesOf(HEDGES).has(key) || phrasesOf(BEFORE).has(key);
}

/** Takes a word or mark that makes an amount approximate. */
export function hedge(c: Cursor): boolean {
  return !!oneOf(c, HEDGES);
}

/** Whether an arrow starts or ends here, or a tag ends: `->`, `=>`, `<td>`. */
function isMarkup(c: Cursor): boolean {
  const { key, spaced, start } = peek(c);
  const before = c.source.text.slice(Math.max(start - 80, 0), start);
  if (key === '=') return peek(c, 1).key === '>';
  return key === '>' && ((!spaced && /[-=]$/.test(before)) || /<\/?[a-z][^<>]*$/i.test(before));
}

/** Takes what makes the amount that follows a bound. */
export function comparatorBefore(c: Cursor): Comparator | undefined {
  return c.running && isMarkup(c) ? undefined : (oneOf(c, BEFORE) as Comparator | undefined);
}

/** Takes what makes the amount before it a bound. */
export function comparatorAfter(c: Cursor): Comparator | undefined {
  return oneOf(c, AFTER) as Comparator | undefined;
}
