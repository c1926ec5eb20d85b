// How `quantitySchema` speaks to the person at the form: in the unit of the field, and only of what would fit it.
import { UnitsError } from '../../core/errors.js';
import { isUnit } from '../../core/quantity/create.js';
import { bareQuantity, bareUnit } from '../../core/quantity/kinds.js';
import { propertyOf, propertyOfKind } from '../../core/quantity/properties.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { toUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { ParseOptions } from '../read/options.js';
import { readText } from '../read/quick-path.js';
import type { Settings } from '../read/settings.js';
import { exampleAmount, type Wording } from '../schema/issues.js';
import { writeText } from '../write/quantity.js';

/** What the messages of a field depend on. */
export interface Field extends Pick<ParseOptions, 'locale' | 'names'> {
  readonly unit: UnitValue;
  readonly settings: Settings;
  readonly min: QuantityValue | undefined;
  readonly max: QuantityValue | undefined;
}

/** What the field reads a text as, if it does and that fits. */
function readingOf(text: string, { unit, settings }: Field): QuantityValue | undefined {
  try {
    const value = readText(text, settings);
    return bareUnit(unit).isEquivalentTo(value) ? value : undefined;
  } catch (error) {
    if (error instanceof UnitsError) return undefined;
    throw error;
  }
}

/** A unit by the first of its names that the field reads as that unit. */
function nameOf(unit: UnitValue, field: Field): string | undefined {
  const { locale, names } = field;
  // The metric pound has no name of its own but the ambiguous one.
  const [, count, rest] = /^(\d+)\*(.+)$/.exec(unit.symbol) ?? [];
  if (rest && unit.dimension === bareUnit(field.unit).dimension)
    return writeText(toUnit(rest).amount(count), { locale, names });
  const styles = [{ locale, names, unitDisplay: 'long' }, { unitDisplay: 'long' }, {}] as const;
  const labels = styles.map((style) => writeText(unit.amount(5), style).replace(/^\p{Nd}\s*/u, ''));
  return [...labels, unit.symbol].find((label) => readingOf(`5 ${label}`, field)?.equals(unit.amount(5)));
}

/** A candidate of an error is a unit, a whole text, or a description that nobody could type. */
function choiceOf(text: string, field: Field): string | undefined {
  if (isUnit(text)) return nameOf(toUnit(text), field);
  const shown = text.replace(/\^2/g, '²').replace(/\^3/g, '³');
  return readingOf(shown, field) || readingOf(`5 ${shown}`, field) ? shown : undefined;
}

/** What a unit measures. The table does not know a caller's own kind, and a pure number may be anything. */
function propertyNameOf(unit: UnitValue): string | undefined {
  return unit.dimension === '1' ? undefined : (unit.spec.kind ? propertyOfKind(unit) : propertyOf(unit))?.name;
}

/** The wording of a field. A form shows the unit that it assumes, so its example and its limits are in that one. */
export function wordingOf(field: Field): Wording<QuantityValue> {
  const { unit, settings, locale, names, min, max } = field;
  const shown = settings.assume ?? bareUnit(unit);
  const inField = (limit: QuantityValue): QuantityValue =>
    bareQuantity(limit).to(shown.isEquivalentTo(bareQuantity(limit)) ? shown : bareUnit(unit));
  const limits = (): (number | undefined)[] => [min, max].map((limit) => limit && inField(limit).toNumber());
  return {
    label: 'unit',
    measures: () => propertyNameOf(unit),
    example: () => writeText(shown.amount(exampleAmount(...limits())), { locale, names, maximumSignificantDigits: 17 }),
    show: (value, roundingMode) =>
      writeText(settings.assume && (value === min || value === max) ? inField(value) : value, {
        locale,
        names,
        roundingMode,
      }),
    choice: (text) => choiceOf(text, field),
  };
}
