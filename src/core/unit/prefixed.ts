// Prefixes on a unit of the caller's that was defined to take them.
import { SI_PREFIXES } from '../../catalogue/prefixes.js';
import { multiply } from '../number/exact.js';
import { toRational } from '../number/read.js';
import { makeAtom, type Atom } from './atom.js';

/** The unit with an SI prefix before its symbol, or `undefined` if it takes none or `prefix` is none. */
export function withPrefix(stem: Atom, prefix: string): Atom | undefined {
  if (!stem.words?.prefixes || !Object.hasOwn(SI_PREFIXES, prefix)) return undefined;
  const times = toRational(10).pow(SI_PREFIXES[prefix as keyof typeof SI_PREFIXES] * stem.root);
  const plain = prefix.replace(/[µμ]/, 'u');
  const atom = makeAtom(plain + stem.symbol, { ...stem, factor: multiply(stem.factor, times) });
  return { ...atom, words: { prefix: plain, stem } };
}
