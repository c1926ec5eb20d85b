import type { Bare, Dimension } from './dimension.js';
import type { Entry } from './lookup.js';
import type { PropertyEntry } from './property.js';

/** From formula to symbols. Nothing is parsed here, since the compiler looks this up for calls that are complete too. */
interface Offered extends ByFormula {}

type ByFormula = { [E in Entry | PropertyEntry as E[1]]: E[0] };

/** The unit strings that an editor offers where a unit with this formula is wanted: all of them for `string`. */
export type Suggestions<Formula extends string> = Offered[Formula & keyof Offered];

/**
 * The unit strings that an editor offers for dimension D: the catalogue's symbols, and the prefixed and compound units
 * that people use. It suits a prop, a column or a setting. To take every valid unit, use `CheckedUnit`.
 *
 * @example
 * interface Settings {
 *   weight: UnitSymbol<Mass>; // 'kg', 'lb', 'st' and so on
 * }
 */
export type UnitSymbol<D extends Dimension> = Suggestions<Bare<D['formula']>>;
