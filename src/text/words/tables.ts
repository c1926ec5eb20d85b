// Every English spelling, gathered from the catalogue's entries and from spellings.ts.
import { listSymbols } from '../../core/unit/listing.js';
import { clean, fold } from '../read/characters.js';
import { listEntries, pluralOf, withS } from './entries.js';
import { ABBREVIATIONS, CASED, NAMES } from './spellings.js';

/** From a spelling to its meaning, as spellings.ts writes one. */
export interface Tables {
  /** Spellings whose case matters. */
  readonly cased: Map<string, string>;
  /** By `keyOf` a name, singular or plural, and by the same with no spaces: `fluidounce`. */
  readonly names: Map<string, string>;
  readonly abbreviations: Map<string, string>;
  /** From lower case to the everyday symbols that are spelt so. */
  readonly symbols: Map<string, string[]>;
  /** Every word that stands in a name after its first. */
  readonly later: Set<string>;
  /** Every first word of a name. */
  readonly first: Set<string>;
  /** By `keyOf`, all that a prefix may stand before: every name and symbol. */
  readonly stems: Set<string>;
}

let tables: Tables | undefined;

/** A name in lower case and British spelling. */
export function keyOf(name: string): string {
  const folded = fold(name);
  return folded.includes('ter') ? folded.replace(/(met|lit)er/g, '$1re') : folded;
}

function invert(table: Readonly<Record<string, string>>): [spelling: string, meaning: string][] {
  return Object.entries(table).flatMap(([meaning, list]) =>
    list.split(',').map((name): [string, string] => [name, meaning]),
  );
}

function build(): Tables {
  const known: Tables = {
    cased: new Map(),
    names: new Map(),
    abbreviations: new Map(),
    symbols: new Map(),
    later: new Set(),
    first: new Set(),
    stems: new Set(),
  };
  const { cased, names, abbreviations, symbols, later } = known;
  const addName = (name: string, meaning: string): void => {
    // "miles per hour" is read word by word, as any quotient is.
    if (/ per /.test(name) && !/^(part|dot|beat)/.test(name)) return;
    const key = keyOf(name);
    names.set(key, meaning);
    if (key.length > 8 && !names.has(key.replaceAll(' ', ''))) names.set(key.replaceAll(' ', ''), meaning);
  };
  for (const symbol of listSymbols()) {
    // In another case these are other things: u is the dalton, and MIU a million units.
    if (!/^(.?U|at)$/.test(symbol) || symbol === 'IU')
      symbols.set(fold(symbol), [...(symbols.get(fold(symbol)) ?? []), symbol]);
    if (/^[a-z_]{3,}$/.test(symbol)) addName(`${symbol}s`, symbol);
  }
  for (const [symbol, entry] of listEntries()) {
    const { name, also, short, shown } = entry;
    for (const each of [name, ...(also?.split(',') ?? [])].flatMap((singular) => [singular, withS(singular)]))
      addName(each, symbol);
    for (const each of [pluralOf(entry), withS(entry.plural ?? name)]) addName(each, symbol);
    for (const each of short?.split(',') ?? []) abbreviations.set(each, symbol);
    if (!shown || /^[°′″]$/.test(shown)) continue;
    cased.set(clean(shown), symbol);
    if (/[ °]/.test(shown)) abbreviations.set(keyOf(shown), symbol);
  }
  for (const [name, meaning] of invert(NAMES)) for (const each of [name, withS(name)]) addName(each, meaning);
  for (const [spelling, meaning] of invert(ABBREVIATIONS)) abbreviations.set(spelling, meaning);
  for (const [spelling, meaning] of Object.entries(CASED)) cased.set(spelling, meaning);
  for (const key of [...names.keys(), ...abbreviations.keys(), ...symbols.keys()]) {
    for (const word of key.split(/[ ()/]+|(?<=%)/).slice(1)) later.add(word);
    known.first.add(key.split(/[ ()/%]/)[0]);
  }
  for (const stem of [...names.keys(), ...listSymbols(), '°']) known.stems.add(keyOf(stem));
  return known;
}

/** The tables, which are built at their first use. */
export function englishTables(): Tables {
  return (tables ??= build());
}
