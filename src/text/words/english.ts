// The meanings of a symbol, an abbreviation or an English name.
import { BINARY_PREFIXES, SI_PREFIXES } from '../../catalogue/prefixes.js';
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { listSymbols } from '../../core/unit/listing.js';
import { findSymbol, isCatalogued } from '../../core/unit/lookup.js';
import type { Locale } from '../locale.js';
import { fold } from '../read/characters.js';
import { hasRarePrefix, listEntries } from './entries.js';
import { readQualified } from './qualifiers.js';
import { ASKED, KINDRED, demote, distinct, FALLBACK, USUAL, type Reading } from './reading.js';
import { GERMAN, IMPERIAL, measuresOf, PREFIX_NAMES } from './spellings.js';
import { englishTables, keyOf, type Tables } from './tables.js';

const RANKS: Readonly<Record<string, number>> = { '~': FALLBACK, '!': KINDRED, '?': ASKED };

/** The readings of a meaning, as spellings.ts writes one. */
export function readMeaning(meaning = ''): Reading[] {
  return (meaning.match(/\S+/g) ?? []).map((entry) => {
    const rank = RANKS[entry[0]] ?? USUAL;
    return { unit: toUnit(rank === USUAL ? entry : entry.slice(1)), rank };
  });
}

/** What a prefix multiplies by. */
function sizeOfPrefix(prefix: string): RationalNumber {
  const [ten, two] = [SI_PREFIXES, BINARY_PREFIXES].map((table) => (table as Record<string, number>)[prefix]);
  return toRational(two ? 2n ** BigInt(two) : `1e${ten}`);
}

/** Whether `prefix` and `symbol` join into that multiple. They do not in `ft`, which is no femtotonne. */
function takesPrefix(prefix: string, symbol: string): boolean {
  const [whole, base] = [findSymbol(prefix + symbol), findSymbol(symbol)];
  if (!whole || !base || toUnit(prefix + symbol).dimension !== toUnit(symbol).dimension) return false;
  return whole.factor.divideBy(base.factor).equals(sizeOfPrefix(prefix));
}

/** A prefix on a unit: its symbol where it has one, or else the unit times a number, as `1000*ft` is for `kft`. */
function withPrefix(prefix: string, symbol: string): Reading {
  if (takesPrefix(prefix, symbol)) return { unit: toUnit(prefix + symbol), rank: USUAL };
  const { numerator, denominator } = sizeOfPrefix(prefix);
  return { unit: toUnit(`${numerator}*${symbol}/${denominator}`), rank: USUAL, multiple: true };
}

let prefixName: RegExp | undefined;

/** Whether a word in lower case starts with the name of a prefix. */
export function startsWithPrefix(key: string): boolean {
  return (prefixName ??= new RegExp(`^(?:${Object.keys(PREFIX_NAMES).join('|')})`)).test(key);
}

/** "kilograms", "microinches" and "kiloimperial gallons". */
function readPrefixedName(key: string, { names }: Tables): Reading[] | undefined {
  if (!startsWithPrefix(key)) return undefined;
  for (const name in PREFIX_NAMES) {
    const prefix = PREFIX_NAMES[name];
    const rest = key.startsWith(name) && key.slice(name.length).trim();
    const [symbol] =
      (rest && (names.get(rest)?.split(' ') ?? readQualified(rest).map(({ unit }) => unit.symbol))) || [];
    if (symbol && (takesPrefix(prefix, symbol) || listEntries().get(symbol)?.multiples !== undefined))
      return [withPrefix(prefix, symbol)];
  }
  return undefined;
}

/** `kft`, `µin` and `kBTU`, where the entry lists the prefix, and `µsecond`, `kvolt` and their like. */
function readPrefixedSymbol(word: string, { symbols, names }: Tables): Reading[] {
  for (const prefix of [word.slice(0, 1), word.slice(0, 2)]) {
    if (!Object.hasOwn(SI_PREFIXES, prefix) && !Object.hasOwn(BINARY_PREFIXES, prefix)) continue;
    const rest = word.slice(prefix.length);
    const [symbol] = symbols.get(fold(rest)) ?? names.get(keyOf(rest))?.split(' ') ?? (rest === '°' ? ['deg'] : []);
    const listed = listEntries().get(symbol)?.multiples?.split(' ').includes(prefix);
    if (listed || (symbol && /^[kunp]$/.test(prefix) && rest.length > 3 && takesPrefix(prefix, symbol)))
      return [withPrefix(prefix, symbol)];
  }
  return [];
}

/** The symbols that `word` may be in the wrong case: the everyday ones, and one that keeps its prefix as written. */
function readMiscased(word: string, { symbols }: Tables): string {
  const everyday = symbols.get(fold(word)) ?? [];
  // Two letters with no everyday reading are more likely an abbreviation: `pk` is a pack, not a picokelvin.
  if ((everyday.length === 0 && word.length < 3) || /^(U\.?[SK]|M[Ii][Uu])$/.test(word)) return '';
  const prefix = word[0] === 'K' ? 'k' : word[0];
  const literal = (symbols.get(word.slice(1).toLowerCase()) ?? [])
    .filter((symbol) => Object.hasOwn(SI_PREFIXES, prefix) && takesPrefix(prefix, symbol))
    .map((symbol) => prefix + symbol);
  // Only m and M, and p and P, are both in use as prefixes. Whoever writes `mOhm` has chosen between them.
  const rivals =
    everyday.length === 0 ||
    (/^[mMp]/.test(word) && everyday.some((symbol) => takesPrefix(symbol[0], symbol.slice(1))));
  if (literal.length > 0 && /^m.*[A-Z]/.test(word)) return literal.join(' ');
  return [...everyday, ...(rivals ? literal : [])].join(' ');
}

/** A reading in the wrong case. With a prefix that nobody puts on that unit too, it is more likely some other word. */
function recased(reading: Reading): Reading {
  return { ...reading, rank: hasRarePrefix(reading.unit.symbol) ? FALLBACK : USUAL, recased: true };
}

/** The catalogue's way to write micro, the ohm, the litre and the second. */
function respell(word: string): string {
  if (!/^μ|Ω$|l$|sec/.test(word)) return word;
  return word
    .replace(/^μ/, 'u')
    .replace(/Ω$/, 'ohm')
    .replace(/^(da|[hkdcmunpf])?l$/, '$1L')
    .replace(/^([munp])sec(ond)?s?$/, '$1s');
}

/** Whether `word` is a catalogue symbol as it stands. */
export function isSymbol(word: string): boolean {
  return findSymbol(word) !== undefined;
}

function splitJoined(word: string, pattern: RegExp): [UnitValue, UnitValue] | undefined {
  const [, first, second] = pattern.exec(word)?.map(respell) ?? [];
  return first && isSymbol(first) ? [toUnit(first), toUnit(second)] : undefined;
}

/** The products that are commonly written as one word: `Nm`, `kWd`, `mPas`, `Ωcm`. */
const PRODUCT = /^((?:da|[nμumcdkMGT])?(?:N|W|J|V|Pa|Ω))([mc]?m|s|(?<=W)d)$/;

/** The two symbols that a word with these readings is, before an exponent: `Nm²`, `kgm⁻³`, `ms⁻¹`. */
export function readJoined(
  word: string,
  exponent: number,
  readings: readonly Reading[],
): [UnitValue, UnitValue] | undefined {
  if (readings.some(({ unit }) => !unit.spec.terms.every(([atom]) => isCatalogued(atom)))) return undefined;
  if (isSymbol(respell(word))) return word === 'ms' && exponent < 0 ? [toUnit('m'), toUnit('s')] : undefined;
  // Of the words that are names too, only these are quotients: `kms⁻¹` is a speed, but `kms²` and `lbs⁻¹` are plurals.
  if (readings.length > 0 && !PRODUCT.test(word) && !(exponent < 0 && /^([kcm]ms|kgs|kmh|gm)$/.test(word)))
    return undefined;
  return splitJoined(word, /^(.+?)((?:[kcm]?m|m?[Ll]|k?g|mol|ha|yr|[shdK]))$/);
}

/** In a file's size, MB is often written for the binary unit. */
function withBinary(readings: Reading[]): Reading[] {
  const [, prefix] = (readings[1]?.rank !== USUAL && /^([kMGTP])B$/.exec(readings[0]?.unit.symbol)) || [];
  return prefix ? [...readings, { unit: toUnit(`${prefix.toUpperCase()}iB`), rank: ASKED }] : readings;
}

/** Whether a key is a name or a symbol, with or without the symbol of a prefix. Only `da` and those like `Ki` have two letters. */
function hasStem(key: string, { stems }: Tables): boolean {
  return stems.has(key) || stems.has(key.slice(1)) || (/^(da|.i)/.test(key) && stems.has(key.slice(2)));
}

/** The meanings of a word, without those that a qualifier or a locale gives. */
export function readSpelling(written: string): Reading[] {
  const known = englishTables();
  const bare = written.replace(/\.$/, '');
  const word = respell(bare);
  if (word.endsWith('.')) return [];
  const cased = known.cased.get(bare) ?? known.cased.get(word);
  if (cased) return readMeaning(cased);
  const key = keyOf(word);
  const meaning = known.names.get(key) ?? known.abbreviations.get(key);
  const listed = meaning ? readMeaning(meaning) : readPrefixedName(key, known);
  // Most words of running text end here.
  if (!listed && !hasStem(key, known) && !PRODUCT.test(bare)) return [];
  if (!isSymbol(word)) {
    const product = splitJoined(bare, PRODUCT);
    if (product) return [{ unit: product[0].multiplyBy(product[1]), rank: USUAL }];
    const found = listed ?? readMeaning(readMiscased(word, known)).map(recased);
    return withBinary(found.length > 0 ? found : readPrefixedSymbol(word, known));
  }
  const unit = toUnit(word);
  // A symbol means itself. But capitals may be a label's style: where a volume is wanted, QT is no quettatesla. In any
  // other case only a name, or the S that engineers write for seconds, gives a second reading: kN is never knots.
  const capitals = /^[A-Z]+$|^[mun]S$/.test(word) ? readMeaning(known.symbols.get(key)?.join(' ')) : [];
  const others =
    word === key
      ? (listed ?? []).filter(({ rank }) => rank !== USUAL)
      : demote(listed ?? capitals, FALLBACK).filter((other) => other.unit.dimension !== unit.dimension);
  return withBinary([{ unit, rank: USUAL }, ...others]);
}

/** The one reading that a locale leaves of `gr` or `ton`. */
function settledBy({ language, region }: Locale, symbols: string): string | undefined {
  if (symbols === 'g grain') return language === 'en' ? undefined : 'g';
  if (symbols !== 'ton_short ton_long t') return undefined;
  return region === 'US' ? 'ton_short' : region === 'GB' ? 'ton_long' : language === 'en' ? undefined : 't';
}

/** Everything that a word or phrase may mean, the usual readings first. */
export function readEnglish(word: string, locale: Locale | undefined): Reading[] {
  if (locale?.language === 'de' && Object.hasOwn(GERMAN, word)) return readMeaning(GERMAN[word]);
  return localized(readSpelling(word), locale);
}

/** The readings of a meaning in a jargon's table. */
export function readJargon(meaning: string, locale: Locale | undefined): Reading[] {
  return localized(readMeaning(meaning), locale).map((reading) => ({ ...reading, jargon: true }));
}

/** The readings, with the sizes that a locale gives to tons, pints, cups and their kin. */
function localized(readings: readonly Reading[], locale: Locale | undefined): Reading[] {
  if (readings.length === 0) return [];
  const settled = locale && settledBy(locale, readings.map(({ unit }) => unit.symbol).join(' '));
  const measures = measuresOf(locale?.region);
  const regional = readings.flatMap((reading): Reading[] => {
    const { unit } = reading;
    if (settled) return [{ unit, rank: unit.symbol === settled ? USUAL : ASKED }];
    // A multiple such as `kgal` is sized as its unit is.
    const symbol = reading.multiple
      ? (unit.spec.terms.find(([{ bases }]) => bases.length > 0)?.[0].symbol as string)
      : unit.symbol;
    const sized = (table: Readonly<Record<string, string>>): UnitValue | undefined =>
      Object.hasOwn(table, symbol) ? toUnit(unit.symbol.replace(symbol, table[symbol])) : undefined;
    const [own, imperial] = [sized(measures), sized(IMPERIAL)];
    if (own)
      return [
        { ...reading, unit: own },
        { ...reading, rank: ASKED },
      ];
    return imperial ? [reading, { ...reading, unit: imperial, rank: ASKED }] : [reading];
  });
  return distinct(regional.sort((a, b) => a.rank - b.rank));
}

/** The words that a misspelling may be near. */
export function listSpellings(): string[] {
  const prefixed = ['kilo', 'centi', 'milli'].flatMap((prefix) =>
    ['gram', 'metre', 'litre'].map((name) => prefix + name),
  );
  const names = [...prefixed, ...prefixed.map((name) => `${name}s`), ...englishTables().names.keys()];
  return [...listSymbols(), ...names.flatMap((name) => [name, name.replace(/(met|lit)re/, '$1er')])];
}
