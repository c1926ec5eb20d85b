import { readLines } from './listing.js';
import { collect, print, type Powers } from './powers.js';

/** A base dimension. Its key is its name in a formula. */
export interface Base {
  readonly key: string;
  /** The name or object that a user made it from. The built-in bases have none. */
  readonly origin?: string | object;
  /** The symbol of its unit, for an origin that is an object. */
  readonly symbol?: string;
}

/** The built-in bases, each with the unit in which its factor is 1. */
export const BASE_UNITS: ReadonlyMap<string, string> = /* @__PURE__ */ readLines(
  'm length kg mass s time A current K temperature mol amount cd luminosity rad angle Bq*s decay bit information Sv/Gy weighting',
);

const objectKeys = new WeakMap<object, string>();
let objectCount = 0;

/** The base that a name stands for, or an object by its identity. No two origins share a key. */
export function baseFrom(origin: string | object): Base {
  if (typeof origin !== 'string') {
    if (!objectKeys.has(origin)) objectKeys.set(origin, `object#${(objectCount += 1)}`);
    return { key: objectKeys.get(origin) as string, origin };
  }
  // A user's "mass" is not the built-in one, and a name must not read as a formula or as another key.
  if (BASE_UNITS.has(origin)) return { key: `[${origin}]`, origin };
  const quoted = /^\d|[*/^()"#]/.test(origin) || BASE_UNITS.has(origin.replace(/^\[(.*)]$/, '$1'));
  return { key: quoted ? JSON.stringify(origin) : origin, origin };
}

/** Collects bases and puts them in alphabetical order. */
export function sortBases(bases: Powers<Base>): Powers<Base> {
  const rank = ({ key }: Base): string => `${key.toLowerCase()}\0${key}`;
  return collect(bases).sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1));
}

/** The canonical formula of sorted bases, such as `length*mass/time^2`. */
export function formulaOf(bases: Powers<Base>): string {
  return print(bases, (base) => base.key);
}

/** The formula as the SI has it, where angle, decay and weighting count as 1. */
export function siFormulaOf(bases: Powers<Base>): string {
  return formulaOf(bases.filter(([{ key }]) => !/^(angle|decay|weighting)$/.test(key)));
}
