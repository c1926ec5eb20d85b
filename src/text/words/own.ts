// The caller's own units, by symbol.
import { SI_PREFIXES } from '../../catalogue/prefixes.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { tagOf } from '../../core/class-tags.js';
import { internUnit, toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { remember } from '../../core/unit/cache.js';
import { findSymbol, isCatalogued } from '../../core/unit/lookup.js';
import { withPrefix } from '../../core/unit/prefixed.js';
import { specOfAtom } from '../../core/unit/spec.js';

/** A set of the caller's units. One object serves every call that passes the same ones, so caches can hang on it. */
export interface OwnUnits {
  /** Two units may share a symbol, which makes it ambiguous. */
  readonly bySymbol: ReadonlyMap<string, readonly UnitValue[]>;
  readonly extended: Map<UnitValue, OwnUnits>;
}

interface Seen {
  readonly items: readonly unknown[];
  readonly own: OwnUnits;
  /** Whether the collection was frozen when it was read, and so cannot have changed. */
  readonly fixed: boolean;
}

/** No units of the caller's. */
export const NO_UNITS: OwnUnits = { bySymbol: /* @__PURE__ */ new Map(), extended: /* @__PURE__ */ new Map() };

const collections = new WeakMap<object, Seen>();

/** Serves `units: [Pallet]` written in a loop, which is a new array each time. */
let latest: Seen | undefined;

/** The prefixed forms of a unit that takes prefixes. One that spells something else, as `ft` would, keeps that meaning. */
function multiplesOf(stem: Atom): Atom[] {
  if (!stem.words?.prefixes) return [];
  return Object.keys(SI_PREFIXES)
    .flatMap((prefix) => withPrefix(stem, prefix) ?? [])
    .filter(({ symbol }) => !findSymbol(symbol) || findSymbol(symbol)?.bases === findSymbol(stem.symbol)?.bases);
}

function extend(own: OwnUnits, atoms: readonly Atom[]): OwnUnits {
  if (atoms.length === 0) return own;
  const bySymbol = new Map(own.bySymbol);
  for (const atom of atoms) {
    const units = bySymbol.get(atom.symbol) ?? [];
    const unit = internUnit(specOfAtom(atom));
    // Of equal units, the one that has names is kept.
    const others = units.filter(({ key }) => key !== unit.key);
    if (others.length === units.length || atom.words) bySymbol.set(atom.symbol, [...others, unit]);
  }
  for (const atom of atoms.flatMap(multiplesOf))
    if (!bySymbol.has(atom.symbol)) bySymbol.set(atom.symbol, [internUnit(specOfAtom(atom))]);
  return { bySymbol, extended: new Map() };
}

/** The atoms of a unit that the catalogue lacks. The 100 of `L/(100*km)` is no one's own. */
function ownAtoms(unit: UnitValue): Atom[] {
  return unit.spec.terms
    .flatMap(([atom]) => (atom.words?.stem ? [atom, atom.words.stem] : [atom]))
    .filter((atom) => !isCatalogued(atom) && (atom.bases.length > 0 || !/^\d+$/.test(atom.symbol)));
}

function listItems(units: object): unknown[] {
  if (units instanceof Map) return [...units.values()];
  return Symbol.iterator in units ? [...(units as Iterable<unknown>)] : Object.values(units);
}

function invalid(value: unknown): InvalidArgumentError {
  return new InvalidArgumentError('units', value, 'an array or a record of Units');
}

/** The units of a `units` option. */
export function toOwnUnits(units: unknown): OwnUnits {
  if (units === undefined) return NO_UNITS;
  if (typeof units !== 'object' || !units || tagOf(units)) throw invalid(units);
  const seen = collections.get(units);
  if (seen?.fixed) return seen.own;
  const items = listItems(units);
  const same = [seen, latest].find(
    (other) => other?.items.length === items.length && other.items.every((item, index) => item === items[index]),
  );
  const own = same?.own ?? extend(NO_UNITS, items.flatMap(atomsOfItem));
  // Freezing a Set or a Map does not stop it from changing.
  const fixed = Object.isFrozen(units) && (Array.isArray(units) || !(Symbol.iterator in units));
  collections.set(units, (latest = { items, own, fixed }));
  return own;
}

function atomsOfItem(item: unknown): Atom[] {
  if (tagOf(item) !== 'unit') throw invalid(item);
  return ownAtoms(toUnit(item));
}

/** `own`, with whatever is the caller's in a unit given as another option, such as `as`. */
export function including(own: OwnUnits, unit: UnitValue | undefined): OwnUnits {
  if (!unit) return own;
  return own.extended.get(unit) ?? remember(own.extended, unit, extend(own, ownAtoms(unit)), 200);
}
