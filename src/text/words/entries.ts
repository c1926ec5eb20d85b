// The catalogue's entries by symbol, with their names.
import { NAMES, type FamilyName, type Names } from '../../catalogue/extracts.js';
import { SHOWN } from '../../catalogue/lines.js';
import { findSymbol } from '../../core/unit/lookup.js';

let entries: ReadonlyMap<string, Names> | undefined;

/** Every unit before prefixes. */
export function listEntries(): ReadonlyMap<string, Names> {
  return (entries ??= new Map(
    Object.entries(NAMES).map(([symbol, names]) => [symbol, { ...names, shown: names.shown ?? SHOWN[symbol] }]),
  ));
}

/** Whether a symbol is in one of some families. */
export function isInFamily(symbol: string, ...families: FamilyName[]): boolean {
  return families.includes(listEntries().get(symbol)?.family as FamilyName);
}

/** A name with an `s` on its noun, which comes first in "degrees Celsius" and "parts per million", and last elsewhere. */
export function withS(name: string): string {
  return name.startsWith('degree ') ? name.replace(' ', 's ') : name.replace(/ of | per |$/, 's$&');
}

/** The plural of a unit's name. */
export function pluralOf({ name, plural }: Names): string {
  return plural ?? (/[sxz]$/.test(name) && !/ of | per |^degree /.test(name) ? name : withS(name));
}

/** The prefix and the entry of a catalogue symbol. */
export function splitSymbol(symbol: string): [prefix: string, stem: string, names: Names] {
  const at = [0, 1, 2].find((length) => {
    const stem = symbol.slice(length);
    // A prefixed atom shares its stem's bases, which tells `dam` from a deci-attometre.
    return listEntries().has(stem) && findSymbol(stem)?.bases === findSymbol(symbol)?.bases;
  }) as number;
  return [symbol.slice(0, at), symbol.slice(at), listEntries().get(symbol.slice(at)) as Names];
}

/** The prefixes that any unit may have, and the few units that have the others. */
const IN_USE =
  /^([pnumkM]|[GT](?!rad|sr|cd|mol|kat|lm|lx|tex|rem)|f(m|g|s|L|mol|A|F|C|J|W|T|V)$|[cd](m|g|L|mol|Gy|Sv|S|N|bar|tex|rad)$|h(m|g|L|Pa)$|da[mgLN]$|[PE](J|W|Wh|eV|Bq|Hz|g)$|a(s|mol|F|J)$)/;

/** Whether a symbol of the catalogue has a prefix that nobody puts on that unit, as `Pam` and `fAh` do. */
export function hasRarePrefix(symbol: string): boolean {
  const [prefix] = findSymbol(symbol) ? splitSymbol(symbol) : [];
  return !!prefix && !prefix.endsWith('i') && !IN_USE.test(symbol.replace(/^[µμ]/, 'u'));
}

/** Whether a symbol is a US customary unit, or a cup or a spoon of the US size. */
export function isUsSymbol(symbol: string): boolean {
  return isInFamily(symbol, 'customary') || /^(cup|tbsp|tsp)$/.test(symbol);
}
