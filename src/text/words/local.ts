// The names that `Intl` has for units in a locale, learnt by formatting sample amounts.
import { INTL_QUOTIENTS, INTL_UNITS } from '../../catalogue/intl.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { affixesOf, joinParts, type UnitDisplay } from '../intl-units.js';
import { hasIntl, type Locale } from '../locale.js';
import { clean, copyOf, fold } from '../read/characters.js';
import { sameSize } from './reading.js';

/** Stands for the number in a pattern such as `時速#キロメートル`. `clean` removes it, so no text holds one. */
export const NUMBER = '\u200b';

/** A unit as a locale writes it. */
export interface LocalName {
  readonly unit: UnitValue;
  readonly display: UnitDisplay;
  /** The amount that a form with no digits stands for: 2 for the Arabic dual متران. */
  readonly amount?: number;
}

/** What a locale puts around a pattern to divide it by a unit, such as "pro Liter". */
type Divisor = readonly [before: string, after: string, unit: UnitValue];

interface Names {
  readonly exact: Map<string, LocalName[]>;
  readonly folded: Map<string, LocalName[]>;
  divisors?: Divisor[];
}

/** The letters of a locale's patterns, sorted, so that a run of tokens is seen at once to start no name. */
interface Lists {
  leads?: Starts;
  pieces?: Starts;
}

/** Sorted texts, by their first character and by their first two. */
type Starts = ReadonlyMap<string, readonly string[]>;

const DISPLAYS = ['long', 'short', 'narrow'] as const;
const tables = new Map<string, Names>();
const starts = new Map<Locale, Lists>();

/** The key for a unit written around a number. */
export function patternOf(before: string, after: string): string {
  return before.trim() + NUMBER + after.trim();
}

/** An amount for each plural form of the locale, after 1, 2 and 0, which some write in words. */
function samplesOf({ tag }: Locale): number[] {
  const rules = hasIntl('PluralRules') ? new Intl.PluralRules(tag) : undefined;
  const amounts = [1e6, 100, 21, 22, 11, 10, 7, 6, 5, 4, 3, 0.1, 0.5, 1.5];
  const forms = new Map(amounts.map((n) => [rules?.select(n) ?? n, n]));
  return [1, 2, 0, ...forms.values()];
}

/** The pattern of each sample, or its whole text where it has no digits. */
function patternsOf(locale: Locale, unit: string, unitDisplay: UnitDisplay, samples: number[]): string[] {
  let format: Intl.NumberFormat;
  try {
    format = new Intl.NumberFormat(locale.tag, { style: 'unit', unit, unitDisplay });
  } catch {
    // Engines from before 2023 lack the microsecond and the nanosecond.
    return [];
  }
  return samples.map((sample) => {
    const parts = format.formatToParts(sample);
    const [before, after] = (affixesOf(parts) ?? [joinParts(parts)]).map((text) => clean(text, locale.digits));
    return after === undefined ? before.trim() : patternOf(before, after);
  });
}

function add(table: Map<string, LocalName[]>, key: string, name: LocalName): void {
  const names = table.get(key) ?? [];
  if (!names.some(({ unit }) => unit === name.unit)) table.set(key, [...names, name]);
}

function namesIn(locale: Locale): Names {
  const known = tables.get(locale.tag);
  if (known) return known;
  const names: Names = { exact: new Map(), folded: new Map() };
  const samples = samplesOf(locale);
  for (const display of DISPLAYS) {
    for (const [id, symbol] of Object.entries({ ...INTL_UNITS, ...INTL_QUOTIENTS })) {
      patternsOf(locale, id, display, samples).forEach((pattern, index) => {
        const name = { unit: toUnit(symbol), display, amount: pattern.includes(NUMBER) ? undefined : samples[index] };
        add(names.exact, pattern, name);
        add(names.folded, fold(pattern), name);
        // Where Intl puts the name first, people may still type it last.
        if (pattern.endsWith(NUMBER)) add(names.folded, fold(NUMBER + pattern.slice(0, -1)), name);
      });
    }
  }
  return remember(tables, locale.tag, names, 50);
}

/** The names that `Intl` has, and those of other sizes that the option `names` adds. */
function withLexicon(known: readonly LocalName[] = [], more: readonly LocalName[] = []): readonly LocalName[] {
  if (more.length === 0) return known;
  const adopted = more.map((name) => ({ ...name, unit: toUnit(name.unit) }));
  return [...known, ...adopted].filter(
    ({ unit }, index, all) => index < known.length || all.findIndex((other) => sameSize(other.unit, unit)) === index,
  );
}

/** The units that the locale writes exactly so, longest display first. */
export function findExact(pattern: string, locale: Locale): readonly LocalName[] {
  return withLexicon(namesIn(locale).exact.get(pattern), locale.lexicon?.read(pattern, false));
}

/** The units that the locale writes so, case and dots aside. */
export function findFolded(pattern: string, locale: Locale): readonly LocalName[] {
  return withLexicon(namesIn(locale).folded.get(fold(pattern)), locale.lexicon?.read(pattern, true));
}

/** There are 2,000 quotients, so what each divisor adds is learnt from one dividend. */
function listDivisors(locale: Locale): Divisor[] {
  return DISPLAYS.flatMap((display) => {
    const [gram] = patternsOf(locale, 'gram', display, [5]);
    return Object.entries(INTL_UNITS).flatMap(([id, symbol]): Divisor[] => {
      const [pattern = ''] = patternsOf(locale, `gram-per-${id}`, display, [5]);
      const at = pattern.indexOf(gram);
      return at < 0 ? [] : [[pattern.slice(0, at).trim(), pattern.slice(at + gram.length).trim(), toUnit(symbol)]];
    });
  });
}

function divisorsIn(locale: Locale): Divisor[] {
  return (namesIn(locale).divisors ??= listDivisors(locale));
}

/** Each way to take a pattern as a quotient: the pattern of the dividend, and the divisor. */
export function splitQuotient(pattern: string, locale: Locale): [dividend: string, divisor: UnitValue][] {
  const last = pattern[pattern.length - 1];
  return divisorsIn(locale)
    .filter(([before, after]) => (after ? after[after.length - 1] === last : before[0] === pattern[0]))
    .filter(([before, after]) => pattern.startsWith(before) && pattern.endsWith(after))
    .map(([before, after, unit]) => [pattern.slice(before.length, pattern.length - after.length).trim(), unit]);
}

const folded = new Map<string, string>();

/** A text without its case, spaces, dots, dashes and brackets, in which patterns may differ from what is typed. */
export function lettersOf(text: string): string {
  if (/^[a-z\d]*$/.test(text) || text.length > 100) return text;
  return folded.get(text) ?? remember(folded, copyOf(text), fold(copyOf(text)).replace(/[ ()]/g, ''));
}

/** Whether an entry starts with `key`. */
function hasStart(index: Starts, key: string): boolean {
  const sorted = index.get(key.slice(0, 2));
  if (!sorted || key.length < 3) return !!sorted;
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low].startsWith(key);
}

function sortedLetters(texts: readonly string[]): Starts {
  const index = new Map<string, string[]>();
  for (const text of [...new Set(texts.map(lettersOf))].sort()) {
    for (const start of new Set([text.slice(0, 1), text.slice(0, 2)]))
      if (!index.get(start)?.push(text)) index.set(start, [text]);
  }
  return index;
}

function patternsIn(locale: Locale): string[] {
  return [...namesIn(locale).folded.keys(), ...(locale.lexicon?.leads() ?? [])];
}

/** Whether some letters start a pattern that has a name before its number, or has no number. */
export function startsLead(letters: string, locale: Locale): boolean {
  const lists = listsOf(locale);
  return hasStart(
    (lists.leads ??= sortedLetters(patternsIn(locale).filter((each) => !each.startsWith(NUMBER)))),
    letters,
  );
}

/** Whether some letters start one side of a pattern, or what the locale puts beside one to divide it. */
export function startsPiece(letters: string, locale: Locale): boolean {
  const lists = listsOf(locale);
  lists.pieces ??= sortedLetters([
    ...patternsIn(locale).flatMap((pattern) => pattern.split(NUMBER)),
    ...divisorsIn(locale).flatMap(([before, after]) => [before, after]),
  ]);
  return hasStart(lists.pieces, letters);
}

function listsOf(locale: Locale): Lists {
  return starts.get(locale) ?? remember(starts, locale, {}, 50);
}
