import { fromCoprimeTerms, fromFraction } from '../number/canonical.js';
import { fractionText, multiply, toPower } from '../number/exact.js';
import { readText } from '../number/literals.js';
import type { RationalNumber } from '../number/rational.js';
import { baseFrom, formulaOf, sortBases, type Base } from './dimension.js';
import { raise, type Powers } from './powers.js';

/** How large a unit is: the `root`th root of `factor * π^pi`, of the base units of `bases`. */
export interface Size {
  readonly bases: Powers<Base>;
  readonly factor: RationalNumber;
  readonly pi: number;
  /** Above 1 only where a fractional exponent went into the unit. The atoms of 0.1.0 lack it. */
  readonly root: number;
  /** True for a step of temperature, such as `deltaC`, which cannot stand for a point on a scale. */
  readonly difference?: boolean;
}

/** What sets a temperature scale, such as `degC`, apart from the unit of its steps. */
export interface Scale {
  readonly step: Atom;
  /** The scale's zero in kelvins. */
  readonly zero: RationalNumber;
}

/** How text may speak of a unit of the caller's. It is no part of the unit's identity. */
export interface Words {
  readonly name?: string;
  readonly plural?: string;
  /** Whether the SI's prefixes may stand before it. */
  readonly prefixes?: boolean;
  /** For a unit that `withPrefix` made: the prefix, and the unit that it stands before. */
  readonly prefix?: string;
  readonly stem?: Atom;
}

/**
 * A unit with a single symbol. Other copies of the package read these fields (see `adoptAtom`), so they only grow.
 * The key holds the size too, which keeps two units with one symbol apart.
 */
export interface Atom extends Size {
  readonly key: string;
  readonly symbol: string;
  readonly scale?: Scale;
  readonly words?: Words;
}

/** The atom of this symbol and size. */
export function makeAtom(
  symbol: string,
  { bases, factor, pi, root = 1, difference }: Partial<Size> & Omit<Size, 'root'>,
  scale?: Scale,
): Atom {
  const zero = scale && fractionText(scale.zero);
  const key = JSON.stringify([symbol, formulaOf(bases), fractionText(factor), pi, root, !!difference, zero]);
  return { key, symbol, bases, factor, pi, root, difference, scale };
}

/** The unit of a base dimension. */
export function baseAtom(symbol: string, base: Base): Atom {
  return makeAtom(symbol, { bases: [[base, 1]], factor: fromFraction(1, 1), pi: 0 });
}

/** A pure number as a unit, like the 100 of `L/(100*km)`. */
export function numberAtom(digits: string): Atom {
  return makeAtom(digits, { bases: [], factor: readText(digits), pi: 0 });
}

/** The unit of the base that a user names, or makes from an object. */
export function customAtom(origin: string | object, symbol = origin as string): Atom {
  return baseAtom(symbol, { ...baseFrom(origin), symbol });
}

/** This copy's atom for one that another copy of the package made. */
export function adoptAtom(atom: Atom): Atom {
  const adopt = (x: RationalNumber): RationalNumber => fromCoprimeTerms(x.numerator, x.denominator);
  const bases = sortBases(
    atom.bases.map(([base, n]) => [base.origin ? { ...base, ...baseFrom(base.origin) } : base, n]),
  );
  const scale = atom.scale && { step: adoptAtom(atom.scale.step), zero: adopt(atom.scale.zero) };
  const words = atom.words && { ...atom.words, stem: atom.words.stem && adoptAtom(atom.words.stem) };
  return { ...makeAtom(atom.symbol, { ...atom, bases, factor: adopt(atom.factor) }, scale), words };
}

/** The dimension of a product of atoms. */
export function basesOf(terms: Powers<Atom>): Powers<Base> {
  return sortBases(terms.flatMap(([atom, n]) => raise(atom.bases, n)));
}

/** The size of a product of atoms. A degree of a scale counts as its step. */
export function sizeOf(terms: Powers<Atom>): Size {
  const bases = basesOf(terms);
  let root = 1;
  while (terms.some(([atom, n]) => (Math.round(12 * n) * root) % (12 * atom.root))) root += 1;
  const whole = terms.map(([atom, n]) => [atom, Math.round((n * root) / atom.root)] as const);
  return {
    bases,
    factor: whole.reduce((total, [atom, n]) => multiply(total, toPower(atom.factor, n)), fromFraction(1, 1)),
    pi: whole.reduce((total, [atom, n]) => total + atom.pi * n, 0),
    root,
    difference: formulaOf(bases) === 'temperature' && terms.some(([atom]) => atom.difference || atom.scale),
  };
}
