import { UnitsError } from '../../../core/errors.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import type { Lexicon, UnitNames } from '../../../text/names.js';
import { readText } from '../../../text/read/quick-path.js';
import { toSettings } from '../../../text/read/settings.js';
import type { Form, FormJudge } from '../../../text/write/clear.js';
import { readNames, type Width } from './data.js';
import { indexOf, piecesOf, readName } from './read.js';
import { writeName } from './write.js';

/** Whether a sample amount in a form reads as that much of a unit. A form with no digits stands for 1 or 2. */
function readsAs({ before, after, wordOnly }: Form, unit: UnitValue, options: object): boolean {
  try {
    const value = readText(wordOnly ? before : `${before}2${after}`, toSettings({ ...options, units: [unit] }));
    return value.equals(unit.amount(2)) || (!!wordOnly && value.equals(unit.amount(1)));
  } catch (error) {
    if (error instanceof UnitsError) return false;
    throw error;
  }
}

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
  const lexicon: Lexicon & FormJudge = {
    read: (pattern, folded) => readName(pattern, folded, (index ??= indexOf(widths))),
    leads: () => piecesOf((index ??= indexOf(widths))),
    write: (unit, display, category) =>
      writeName(toUnit(unit), widths.find((width) => width.display === display) as Width, category),
    isClear: (form, unit, tag) => readsAs(form, toUnit(unit), { locale: tag, names }),
  };
  const names = Object.freeze({ locale, '~names': lexicon });
  return names;
}
