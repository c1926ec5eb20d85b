// What a word may mean, and how readily.
import type { UnitValue } from '../../core/quantity/unit.js';

/** What the word means when nothing else is known. Two such readings make it ambiguous. */
export const USUAL = 0;

/** Taken where `as` or a neighbouring part rules out the usual readings, as Fahrenheit is for `F`. */
export const FALLBACK = 1;

/** As `ASKED`, but as likely as the usual reading where `as` is of its kin: `kb` among bytes, and `pc` among pixels. */
export const KINDRED = 1.5;

/** Taken only where `prefer` names it, as the fluid ounce is for `oz`. `as` alone would hide a real mistake. */
export const ASKED = 2;

/** One meaning of a word or of a unit expression. */
export interface Reading {
  readonly unit: UnitValue;
  readonly rank: number;
  /** For an expression, what each of its words was taken as. */
  readonly words?: readonly UnitValue[];
  /** True where the expression lacks the parentheses that would make this its only reading. */
  readonly unbracketed?: boolean;
  /** True for a prefix on a unit that takes none in unit strings, as in `kft`. */
  readonly multiple?: boolean;
  /** True where the word was written in the wrong case. */
  readonly recased?: boolean;
  /** True where only the locale gives it. */
  readonly local?: boolean;
  /** True where the option `jargon` gave it. */
  readonly jargon?: boolean;
}

/** Whether two units give every amount the same meaning, whatever their symbols. */
export function sameSize(a: UnitValue, b: UnitValue): boolean {
  return a.dimension === b.dimension && a.linkFrom(b).identity && !a.linkFrom(b).clash;
}

/** The readings with only the first of each size. */
export function distinct(readings: readonly Reading[]): Reading[] {
  return readings.filter(({ unit }, index) => readings.findIndex((other) => sameSize(other.unit, unit)) === index);
}

/** The readings, none more ready than `rank`. */
export function demote(readings: readonly Reading[], rank: number): Reading[] {
  return readings.map((reading) => ({ ...reading, rank: Math.max(reading.rank, rank) }));
}

/** The items with the lowest score. */
export function lowest<T>(items: readonly T[], score: (item: T) => number): T[] {
  if (items.length < 2) return [...items];
  const best = Math.min(...items.map(score));
  return items.filter((item) => score(item) === best);
}

/** Whether a reading is a mass, a volume or a count, in which goods are packed and food is measured out. */
export function isPortion({ unit: { spec } }: Reading): boolean {
  const counted = spec.bases.length === 1 && spec.bases[0][1] === 1 && !!spec.bases[0][0].origin;
  return counted || spec.dimension === 'mass' || spec.dimension === 'length^3';
}
