// The options of the readers, checked and resolved.
import { InvalidArgumentError } from '../../core/errors.js';
import { bareUnit } from '../../core/quantity/kinds.js';
import { toUnit } from '../../core/quantity/resolve.js';
import { notEquivalent, type UnitValue } from '../../core/quantity/unit.js';
import { checkReaderOptions } from '../arguments.js';
import { toNamedLocale } from '../names.js';
import { toJargon } from '../words/jargon.js';
import { including, toOwnUnits, type OwnUnits } from '../words/own.js';
import { vocabularyOf, type Vocabulary } from '../words/vocabulary.js';

/** What a reader knows besides the text. */
export interface Settings {
  /** Text has no kinds, so this has none. */
  readonly as: UnitValue | undefined;
  /** The option `as`, with its kind. */
  readonly target?: UnitValue;
  readonly assume: UnitValue | undefined;
  readonly prefer: readonly UnitValue[];
  readonly clock?: 'h:mm' | 'm:ss';
  readonly stored?: boolean;
  readonly own: OwnUnits;
  readonly vocabulary: Vocabulary;
}

const NONE: readonly UnitValue[] = [];

let defaults: Settings | undefined;

/** The unit of an option that may be left out. */
export function optionalUnit(option: unknown): UnitValue | undefined {
  return option === undefined ? undefined : toUnit(option);
}

function toPreferred(list: unknown): UnitValue[] {
  if (!Array.isArray(list)) throw new InvalidArgumentError('prefer', list, "an array of units, such as ['g']");
  return Array.from(list, (unit) => bareUnit(toUnit(unit)));
}

/** The settings for the options of `parseQuantity`. */
export function toSettings(options: unknown): Settings {
  if (options === undefined) return (defaults ??= toSettings({}));
  const given = checkReaderOptions(options);
  const target = optionalUnit(given.as);
  const as = target && bareUnit(target);
  const assume = given.assume === undefined ? undefined : bareUnit(toUnit(given.assume));
  if (as && assume && as.dimension !== assume.dimension) throw notEquivalent(assume, as);
  const prefer = given.prefer === undefined ? NONE : toPreferred(given.prefer);
  let own = including(including(toOwnUnits(given.units), as), assume);
  for (const unit of prefer) own = including(own, unit);
  const { clock, stored } = given;
  if (clock !== undefined && clock !== 'h:mm' && clock !== 'm:ss')
    throw new InvalidArgumentError('clock', clock, "'h:mm' or 'm:ss'");
  if (stored !== undefined && typeof stored !== 'boolean')
    throw new InvalidArgumentError('stored', stored, 'true or false');
  return {
    as,
    target,
    assume,
    prefer,
    clock,
    stored,
    own,
    vocabulary: vocabularyOf(own, toNamedLocale(given.locale, given.names), toJargon(given.jargon)),
  };
}
