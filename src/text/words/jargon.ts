// The option `jargon`. Only the shape of its tables is known here, so that no bundle holds one that it does not use.
import { InvalidArgumentError } from '../../core/errors.js';
import { fold } from '../read/characters.js';

/**
 * How one trade writes its measures: `cooking`, `clinical`, `science` or `electronics` of `exact-units/text`.
 *
 * @example
 * parseQuantity('350 F', { jargon: cooking }); // 350 degF
 */
export interface Jargon {
  /** Which trade it is. */
  readonly name: string;
  /** Tells the compiler that it is one of ours. */
  readonly '~jargon': object;
}

/** From a spelling to its meaning, as spellings.ts writes one. */
type Meanings = Readonly<Record<string, string>>;

/** What stands behind `~jargon`. It is plain data, so it may come from another copy of the package. */
export interface JargonTable {
  /** Spellings whose case matters. One with a slash or an exponent is a whole unit, written without spaces. */
  readonly cased: Meanings;
  /** Spellings in any case, as `fold` leaves them. */
  readonly anyCase: Meanings;
  /** What a word in lower case means instead, where its amount is above some number or below zero. */
  readonly large?: Readonly<Record<string, readonly [above: number, meaning: string]>>;
  /** What a word means where a volume divides it. */
  readonly perVolume?: Meanings;
  /** Things that are counted, and so add nothing to a rate: the cells of `cells/µL`. */
  readonly counted?: readonly string[];
  /** Words beside a unit that leave its size as it is. */
  readonly fillers?: readonly string[];
  /** Words that part the two values of a pair, as a slash does. */
  readonly pairs?: readonly string[];
  /** What leads from a value to its condition or its rating. */
  readonly conditions?: readonly string[];
  /** The share by which a measure may differ from the one that it gives again. */
  readonly leeway?: number;
  /** Whether superscripts have often dropped to the line: `cm 3`, `s −1`, `× 109`. */
  readonly flat?: boolean;
}

/** The table of the option `jargon`. */
export function toJargon(option: unknown): JargonTable | undefined {
  if (option === undefined) return undefined;
  const table = (option as Jargon | null)?.['~jargon'] as JargonTable | undefined;
  if (table?.cased && table.anyCase) return table;
  throw new InvalidArgumentError('jargon', option, 'cooking, clinical, science or electronics of exact-units/text');
}

/** A table's entry for a word that may be anything, such as `constructor`. */
export function entryIn<T>(table: Readonly<Record<string, T>> | undefined, word: string): T | undefined {
  return table && Object.hasOwn(table, word) ? table[word] : undefined;
}

/** What a trade means by a word, if it has a meaning of its own for it. */
export function meaningIn({ cased, anyCase }: JargonTable, word: string): string | undefined {
  return entryIn(cased, word.replace(/\.$/, '')) ?? entryIn(anyCase, fold(word));
}
