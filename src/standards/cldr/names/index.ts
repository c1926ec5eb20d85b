import { toUnit } from '../../../core/quantity/resolve.js';
import type { Lexicon, UnitNames } from '../../../text/names.js';
import { readNames, type Width } from './data.js';
import { indexOf, piecesOf, readName } from './read.js';
import { writeName } from './write.js';

/**
 * A locale's names for units, for the option `names` of `parseQuantity`, `formatQuantity` and their kin. It takes the
 * locale's `units.json` from the npm package `cldr-units-full`. Call it once, and keep the result.
 *
 * @example
 * const names = unitNames(russian);
 * formatQuantity(quantity(3, 'kW'), { names, unitDisplay: 'long' }); // '3 киловатта'
 */
export function unitNames(json: unknown): UnitNames {
  const [locale, widths] = readNames(json);
  let index: ReturnType<typeof indexOf> | undefined;
  const lexicon: Lexicon = {
    read: (pattern, folded) => readName(pattern, folded, (index ??= indexOf(widths))),
    leads: () => piecesOf((index ??= indexOf(widths))),
    write: (unit, display, category) =>
      writeName(toUnit(unit), widths.find((width) => width.display === display) as Width, category),
  };
  return Object.freeze({ locale, '~names': lexicon });
}
