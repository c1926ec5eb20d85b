// Which meaning wins between the caller's units, the catalogue, English and the locale.
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { listSymbols } from '../../core/unit/listing.js';
import { isCatalogued, isLater } from '../../core/unit/lookup.js';
import type { Locale } from '../locale.js';
import { clean, copyOf, fold } from '../read/characters.js';
import type { Recipe } from '../read/shapes.js';
import { hasRarePrefix, pluralOf } from './entries.js';
import { isSymbol, readEnglish, readJargon, readMeaning, startsWithPrefix } from './english.js';
import { meaningIn, type JargonTable } from './jargon.js';
import { findExact, findFolded, lettersOf, NUMBER, splitQuotient, startsLead, type LocalName } from './local.js';
import type { OwnUnits } from './own.js';
import { isQualifierWord, readQualified } from './qualifiers.js';
import { ASKED, demote, distinct, FALLBACK, lowest, sameSize, USUAL, type Reading } from './reading.js';
import { hasMetricPound, prefixName } from './spellings.js';
import { englishTables, keyOf } from './tables.js';

/** The words that one locale, one jargon and one set of the caller's units make known. */
export interface Vocabulary {
  readonly locale: Locale | undefined;
  readonly jargon: JargonTable | undefined;
  /** With the option `names`, the same vocabulary without it. */
  readonly base: Vocabulary | undefined;
  /** The caller's units by their folded names, singular and plural. */
  readonly named: ReadonlyMap<string, readonly UnitValue[]>;
  /** The words that stand after the first in the names of the jargon, and in the caller's. */
  readonly later: ReadonlySet<string>;
  /** The caller's units by clean symbol, longest first. */
  readonly own: ReadonlyMap<string, readonly UnitValue[]>;
  /** The readings of words and phrases met so far, and none for those that are unknown. */
  readonly words: Map<string, readonly Reading[]>;
  /** The same for unit expressions. */
  readonly labels: Map<string, readonly Reading[]>;
  /** The same by all that follows a plain number, as it was typed. */
  readonly tails: Map<string, readonly Reading[]>;
  /** The same for a locale's patterns. */
  readonly patterns: Map<string, readonly PatternReading[]>;
  /** How to read a text, by the key of its shape. */
  readonly recipes: Map<string, Recipe>;
}

type ByLocale = Map<Locale | undefined, Vocabulary>;

const vocabularies = new WeakMap<OwnUnits, Map<JargonTable | undefined, ByLocale>>();

/** The one vocabulary for these units, this locale and this jargon. */
export function vocabularyOf(units: OwnUnits, locale: Locale | undefined, jargon?: JargonTable): Vocabulary {
  let byJargon = vocabularies.get(units);
  if (!byJargon) vocabularies.set(units, (byJargon = new Map()));
  const byLocale: ByLocale = byJargon.get(jargon) ?? remember(byJargon, jargon, new Map(), 10);
  return byLocale.get(locale) ?? remember(byLocale, locale, makeVocabulary(units, locale, jargon), 50);
}

/** The singular and the plural of a unit that the caller gave a name, with the name of its prefix. */
function namesOf({ spec }: UnitValue): string[] {
  const { words } = spec.terms[0][0];
  const { name, plural } = (words?.stem ?? spec.terms[0][0]).words ?? {};
  const prefix = prefixName(words?.prefix);
  return [name, name ? pluralOf({ name, plural }) : plural].flatMap((each) => (each ? [prefix + each] : []));
}

function makeVocabulary(mine: OwnUnits, locale: Locale | undefined, jargon?: JargonTable): Vocabulary {
  const { bySymbol } = mine;
  const base = locale?.base && vocabularyOf(mine, locale.base, jargon);
  const own = new Map<string, UnitValue[]>();
  for (const [symbol, units] of [...bySymbol].sort(([a], [b]) => b.length - a.length)) {
    const key = clean(symbol, locale?.digits).trim();
    if (key) own.set(key, [...(own.get(key) ?? []), ...units]);
  }
  for (const [symbol, units] of [...own])
    if (units[0].spec.terms[0][0].words?.prefix === 'u') own.set(`μ${symbol.slice(1)}`, units);
  const named = new Map<string, UnitValue[]>();
  for (const unit of [...bySymbol.values()].flat())
    for (const name of new Set(namesOf(unit).map((each) => fold(clean(each)))))
      named.set(name, [...(named.get(name) ?? []), unit]);
  // The last word of a symbol may take a plural.
  const phrases = [...named.keys(), ...[...own.keys()].flatMap((symbol) => [symbol, `${symbol}s`, `${symbol}es`])];
  const spellings = [...phrases, ...Object.keys({ ...jargon?.cased, ...jargon?.anyCase })];
  const later = new Set(
    spellings.flatMap((spelling) =>
      keyOf(spelling)
        .split(/[ ()]+/)
        .slice(1),
    ),
  );
  return {
    locale,
    jargon,
    base,
    named,
    later,
    own,
    words: new Map(),
    labels: new Map(),
    tails: new Map(),
    patterns: new Map(),
    recipes: new Map(),
  };
}

function usual(units: readonly UnitValue[]): Reading[] {
  return units.map((unit) => ({ unit, rank: USUAL }));
}

/** A narrow name gives way to a longer one: many locales write metres, minutes and months alike as `m`. */
function rankNames(names: readonly LocalName[]): Reading[] {
  if (names.length === 0) return [];
  const first = lowest(names, ({ display }) => +(display === 'narrow'));
  return names.map((name) => ({ unit: name.unit, rank: first.includes(name) ? USUAL : ASKED, local: true }));
}

/** The option `names` only adds: what has a usual meaning without it keeps just that. */
function withNames<T extends Reading>(locale: Locale, read: (locale: Locale) => readonly T[]): readonly T[] {
  const alone = locale.lexicon ? read(locale.base as Locale) : [];
  return alone.some(({ rank }) => rank === USUAL) ? alone : read(locale);
}

/** Where the locale's word for the pound is also 500 g, it is ambiguous. */
function withMetricPound(word: string, readings: readonly Reading[], { language, region }: Locale): readonly Reading[] {
  if (!hasMetricPound(language, region)) return readings;
  const named = readings.some(({ unit, local }) => local && unit.symbol === 'lb');
  // `Intl` has only the English word in Dutch.
  return named || (language === 'nl' && /^pond(en)?$/.test(fold(word))) ? readMeaning('lb 500*g') : readings;
}

function readStandard(word: string, locale: Locale | undefined): readonly Reading[] {
  if (!locale) return readEnglish(word, undefined);
  return withMetricPound(
    word,
    withNames(locale, (each) => readInLocale(word, each)),
    locale,
  );
}

function readInLocale(word: string, locale: Locale): Reading[] {
  const english = readEnglish(word, locale);
  if (locale.language === 'en' && english.length > 0) return english;
  const exact = findExact(NUMBER + word, locale);
  if (exact.length === 0) {
    // A name in another case or with a dot is likelier than a rare prefix: the German `Grad.` is no gigaradian.
    const doubtful = english.every(({ unit }) => hasRarePrefix(unit.symbol) && word.length > 2);
    const folded = doubtful ? rankNames(findFolded(NUMBER + word, locale)) : [];
    return folded.length > 0 ? folded : english;
  }
  const local = rankNames(exact);
  const [first] = english;
  if (!first) return local;
  const agrees = local.some(({ unit }) => sameSize(unit, first.unit));
  const narrow = exact.every(({ display }) => display === 'narrow');
  const bare = word.replace(/\.$/, '');
  if ((agrees && first.rank === USUAL && english[1]?.rank !== USUAL) || (narrow && isSymbol(bare))) {
    // What the locale writes so is in no wrong case.
    return distinct([{ ...first, recased: first.recased && !agrees }, ...english, ...demote(local, ASKED)]);
  }
  // Symbols are international, so an everyday one stays beside the locale's word: in Norwegian `t` is a tonne or an hour.
  // A narrow name does not hide one in capitals either: in German `1,80 M` is more likely metres than months.
  const everyday = [bare, narrow ? bare.toLowerCase() : bare].some((symbol) => listSymbols().includes(symbol));
  return distinct([...local, ...(bare.length < 3 && everyday ? english : demote(english, ASKED))]);
}

/** No name is longer, but for a symbol of the caller's. */
const MAX_NAME = 100;

/** Everything that a word or phrase may mean. */
export function readWord(word: string, vocabulary: Vocabulary): readonly Reading[] {
  const known = vocabulary.words.get(word);
  if (known || word.length > MAX_NAME) return known ?? usual(vocabulary.own.get(word) ?? []);
  const key = copyOf(word);
  return remember(vocabulary.words, key, findWord(key, vocabulary));
}

/** Whether the option `names` has a word, by itself or put together. */
function isNamed(word: string, { lexicon }: Locale): boolean {
  return [false, true].some((folded) => lexicon?.read(NUMBER + word, folded).length);
}

function findWord(word: string, { own, named, locale, jargon, base }: Vocabulary): readonly Reading[] {
  // What is unknown without the option `names` need not be sought everywhere again.
  if (base && readWord(word, base).length === 0 && !isNamed(word, locale as Locale)) return [];
  const meaning = jargon && meaningIn(jargon, word);
  const qualified = readQualified(word);
  const standard =
    qualified.length > 0 ? qualified : meaning ? readJargon(meaning, locale) : readStandard(word, locale);
  if (own.size === 0 && named.size === 0) return standard;
  const bare = word.replace(/\.$/, '');
  const singulars = isSymbol(bare) ? [] : [bare.replace(/s$/, ''), bare.replace(/es$/, '')];
  const byName = named.get(fold(word));
  const mine =
    [word, bare, ...singulars].map((symbol) => own.get(symbol)).find(Boolean) ??
    (byName && isSymbol(bare) && bare !== fold(bare) ? undefined : byName);
  if (mine) {
    const others = standard.filter(({ unit }) => mine.every(({ dimension }) => dimension !== unit.dimension));
    return [...usual(mine), ...demote(others, FALLBACK)];
  }
  if (qualified.length > 0 || own.size === 0) return standard;
  // The wrong case comes after the catalogue of 0.1.0, so that the currency CUP leaves `cup` alone, but before what the
  // catalogue gained since.
  const keys = [word, ...singulars].map(fold);
  const recased: Reading[] = [];
  for (const [symbol, units] of own) if (keys.includes(fold(symbol))) recased.push(...usual(units));
  if (
    recased.length > 0 &&
    standard.every(({ unit, multiple }) => multiple || (isCatalogued(unit.spec) && isLater(unit.symbol)))
  )
    return recased;
  if (standard.length === 0) return standard;
  // Whoever defines `cup` means it by `cups` and `c` too, in any country.
  const shadowsOf = ({ unit }: Reading): UnitValue[] =>
    own.get(unit.symbol)?.filter(({ dimension }) => dimension === unit.dimension) ?? [];
  const plain = readEnglish(word, undefined);
  const shadowed = plain[0] && shadowsOf(plain[0]).length > 0 && locale?.language === 'en' ? plain : standard;
  return shadowed.flatMap((reading) =>
    shadowsOf(reading).length > 0 ? shadowsOf(reading).map((unit) => ({ unit, rank: reading.rank })) : [reading],
  );
}

/** Whether a word may stand after the first in a name that is not the locale's. The test spares running text a look-up for each run. */
export function mayContinue(word: string, vocabulary: Vocabulary): boolean {
  const key = keyOf(word);
  const { later, names } = englishTables();
  return (
    later.has(key) ||
    vocabulary.later.has(key) ||
    names.has(key) ||
    isQualifierWord(key) ||
    /^(k?gal|mpg|gp[mhd]|pts?|floz|mi|min|ft|in|bu)$/.test(key)
  );
}

/** Whether a word may start a longer name in English or a jargon, as most words of running text cannot. */
export function mayOpen(word: string, vocabulary: Vocabulary): boolean {
  const key = keyOf(word);
  if (word.length < 3 || vocabulary.own.size > 0 || englishTables().first.has(key)) return true;
  return mayContinue(word, vocabulary) || startsWithPrefix(key) || readWord(word, vocabulary).length > 0;
}

/** A reading of a locale's pattern, with the amount that a form with no digits stands for. */
export type PatternReading = Reading & { readonly amount?: number };

function readSimplePattern(pattern: string, vocabulary: Vocabulary, locale: Locale): readonly PatternReading[] {
  if (pattern.startsWith(NUMBER)) return readWord(pattern.slice(1), vocabulary);
  return withNames(locale, (each) => {
    const exact = findExact(pattern, each);
    const names = exact.length > 0 ? exact : findFolded(pattern, each);
    return rankNames(names).map((reading, index) => ({ ...reading, amount: names[index].amount }));
  });
}

/** What the locale means by a pattern that is no plain word: a name around its number, a quotient, or a dual. */
export function readPattern(pattern: string, vocabulary: Vocabulary): readonly PatternReading[] {
  const { locale, patterns } = vocabulary;
  if (!locale || pattern.length > 2 * MAX_NAME) return [];
  return patterns.get(pattern) ?? remember(patterns, copyOf(pattern), findPattern(pattern, vocabulary, locale));
}

function findPattern(pattern: string, vocabulary: Vocabulary, locale: Locale): readonly PatternReading[] {
  const simple = readSimplePattern(pattern, vocabulary, locale);
  if (simple.length > 0) return simple;
  const quotients = splitQuotient(pattern, locale).flatMap(([dividend, divisor]) =>
    readSimplePattern(dividend, vocabulary, locale)
      .filter(({ rank }) => rank === USUAL)
      .map((reading) => ({ ...reading, unit: reading.unit.divideBy(divisor), words: [reading.unit, divisor] })),
  );
  return distinct(quotients);
}

/** Whether a locale has a name that starts with this token and stands before its number, or has none. */
export function mayPrecedeNumber(token: string, { locale }: Vocabulary): boolean {
  const key = locale && lettersOf(token);
  return !!locale && !!key && startsLead(key, locale);
}
