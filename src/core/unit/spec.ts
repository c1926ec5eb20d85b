// The algebra of units, on plain immutable data. The public `Unit` wraps a spec and adds the caches.
import { tagOf } from '../class-tags.js';
import { InvalidArgumentError } from '../errors.js';
import { adoptAtom, basesOf, customAtom, sizeOf, type Atom, type Scale, type Size } from './atom.js';
import { BASE_UNITS, formulaOf, type Base } from './dimension.js';
import { parseTerms, type FindAtom } from './expression.js';
import { findSymbol, isCatalogued } from './lookup.js';
import { collect, print, raise, type Powers } from './powers.js';

/** All there is to know of a unit. */
export interface UnitSpec extends Size {
  /** Equal for two specs only if they have the same symbol and the same size. */
  readonly key: string;
  readonly symbol: string;
  readonly dimension: string;
  /** Positive powers first. */
  readonly terms: Powers<Atom>;
  /** Present if amounts in this unit are points on a temperature scale. */
  readonly scale?: Scale;
  /** Its kind, whose name `key` and `dimension` then hold too. */
  readonly kind?: KindTag;
}

/** What a unit knows of its kind. `exact-units/kinds` makes these, so that other bundles hold no code for them. */
export interface KindTag {
  readonly name: string;
  /** The same unit with this kind, unless it has one. */
  keep(unit: unknown): unknown;
}

function build(terms: Powers<Atom>, size: Size, scale?: Scale): UnitSpec {
  const [key, symbol] = [print(terms, (atom) => atom.key), print(terms, (atom) => atom.symbol)];
  return { ...size, key, symbol, dimension: formulaOf(size.bases), terms, scale };
}

/** The unit that is just this atom. Only so does a temperature scale stay one. */
export function specOfAtom(atom: Atom): UnitSpec {
  return build([[atom, 1]], atom, atom.scale);
}

/** The product of some atoms. A degree that is left on its own becomes a difference: `degC/s * s` is `deltaC`. */
export function specOfTerms(powers: Powers<Atom>): UnitSpec {
  const terms = collect(powers).sort((a, b) => Math.sign(b[1]) - Math.sign(a[1]));
  const [atom, exponent] = terms.length === 1 ? terms[0] : [];
  return atom && exponent === 1 ? specOfAtom(atom.scale?.step ?? atom) : build(terms, sizeOf(terms));
}

/** The same unit as one of a kind. */
export function specOfKind(spec: UnitSpec, kind: KindTag): UnitSpec {
  return { ...spec, kind, key: `${kind.name} (${spec.key})`, dimension: `${kind.name} (${spec.dimension})` };
}

/** This copy's spec for a `Unit`, which another copy of the package may have made. */
export function adoptSpec(unit: unknown): UnitSpec {
  const spec = tagOf(unit) === 'unit' && (unit as { spec?: UnitSpec }).spec;
  if (!spec) throw new InvalidArgumentError('unit', unit, "a Unit or a string such as 'km/h'");
  const terms = spec.terms.map(([atom, exponent]) => [adoptAtom(atom), exponent] as const);
  const bare = spec.scale ? specOfAtom(terms[0][0]) : specOfTerms(terms);
  return spec.kind ? specOfKind(bare, spec.kind) : bare;
}

/** Reads a strict unit string. `find` may add to the catalogue's symbols, or shadow them. */
export function parseSpec(text: string, find: FindAtom = findSymbol): UnitSpec {
  const atom = find(text);
  return atom ? specOfAtom(atom) : specOfTerms(parseTerms(text, find));
}

/** A symbol as it stands after an amount. Without parentheses, 5 of 100*km would read as 5 100, and 2 of 1/3 as 2 1/3. */
export function afterAmount(symbol: string): string {
  return /^(?!1\/\D)\d/.test(symbol) ? `(${symbol})` : symbol;
}

/**
 * Lets equal symbols cancel, merges symbols of one dimension into the first, and drops pure numbers. Where the rest
 * cancels too, as in `EUR*kW*min/kWh`, one symbol is left, or none.
 */
export function merge(powers: Powers<Atom>): Powers<Atom> {
  const terms = collect(powers).filter(([atom]) => atom.bases.length > 0);
  const formulas = terms.map(([atom]) => formulaOf(atom.bases));
  const merged = collect(terms.map(([, exponent], index) => [terms[formulas.indexOf(formulas[index])][0], exponent]));
  const whole = formulaOf(basesOf(merged));
  return [[], ...merged.map((term) => [term])].find((part) => formulaOf(basesOf(part)) === whole) ?? merged;
}

/** The base units of a dimension. */
export function baseTerms(bases: Powers<Base>): Powers<Atom> {
  return bases.flatMap(([{ key, origin, symbol }, exponent]) =>
    raise(origin ? [[customAtom(origin, symbol), 1]] : parseTerms(BASE_UNITS.get(key) as string, findSymbol), exponent),
  );
}

/** The JSON field that keeps a caller's own `cup` from opening as the catalogue's. Other units need none. */
export function storedSizes({ terms }: UnitSpec): object | undefined {
  const atoms = terms.map(([atom]) => atom);
  const unitSizes = atoms
    .filter(({ symbol }) => findSymbol(symbol) && atoms.some((atom) => atom.symbol === symbol && !isCatalogued(atom)))
    .map(({ symbol, factor, bases, pi, root, difference }) => ({
      symbol,
      size: `${factor}`,
      dimension: formulaOf(bases),
      pi: pi || undefined,
      root: root > 1 ? root : undefined,
      difference: difference || undefined,
    }));
  return unitSizes[0] && { unitSizes };
}
