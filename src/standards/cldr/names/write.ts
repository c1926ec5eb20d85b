// A unit's pattern: CLDR's own, or one put together as UTS #35, part 2, "Compound Units" describes.
import { internUnit, toUnit } from '../../../core/quantity/resolve.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import type { Atom } from '../../../core/unit/atom.js';
import { findSymbol, isCatalogued } from '../../../core/unit/lookup.js';
import { raise, type Powers } from '../../../core/unit/powers.js';
import { specOfAtom, specOfTerms } from '../../../core/unit/spec.js';
import { splitSymbol } from '../../../text/words/entries.js';
import type { Patterns, Width } from './data.js';

/** What stands for the number, or for the first part of a compound. */
const SLOT = '{0}';

/** A pattern with `text` in its slot. Unlike `replace`, it gives `$` no meaning. */
function fill(pattern: string, text: string, slot = SLOT): string {
  return pattern.split(slot).join(text);
}

/** The name in a pattern that has it on one side of the number. */
export function coreOf(pattern: string): string | undefined {
  const [before, after, more] = pattern.split(SLOT).map((side) => side.trim());
  return after === undefined ? before : more === undefined && !(before && after) ? before + after : undefined;
}

/** A pattern with its name changed. */
function withCore(pattern: string | undefined, change: (core: string) => string | undefined): string | undefined {
  const core = pattern?.includes(SLOT) ? coreOf(pattern) : undefined;
  const changed = core && change(core);
  return changed ? fill(pattern as string, changed, core) : undefined;
}

/** A symbol where a long name should be, as the Turkish farad is F. */
const SYMBOL = /^[A-Za-zΩ]{1,2}$|\S\p{Lu}/u;

/** A long name is in lower case after a prefix, as in Quadratkilometer. No word is made of a symbol. */
function joinCore(pattern: string | undefined, core: string, { display }: Width): string | undefined {
  if (!pattern || display !== 'long') return pattern && fill(pattern, core);
  if (SYMBOL.test(core) && /\p{L}\{0\}|\{0\}\p{L}/u.test(pattern)) return undefined;
  return fill(pattern, /\S\{0}/.test(pattern) ? core.toLowerCase() : core);
}

function patternsFor(unit: UnitValue, { units }: Width): Patterns | undefined {
  return units.get(unit.key === toUnit('kph').key ? toUnit('km/h').key : unit.key)?.[1];
}

function direct(unit: UnitValue, width: Width, category: string): string | undefined {
  const patterns = patternsFor(unit, width);
  return patterns && (patterns[`unitPattern-count-${category}`] ?? patterns['unitPattern-count-other']);
}

/** A prefixed unit has the gender of its stem. CLDR gives genders with the long names alone. */
function genderOf(atom: Atom, width: Width): string | undefined {
  const stem = isCatalogued(atom) ? (findSymbol(splitSymbol(atom.symbol)[1]) as Atom) : atom;
  return [atom, stem].map((each) => patternsFor(internUnit(specOfAtom(each)), width)?.gender).find(Boolean);
}

/** The pattern of a power that agrees with its unit. The count gives way last: UTS #35, "Lateral Inheritance". */
function powerPattern(patterns: Patterns, gender: string | undefined, category: string): string | undefined {
  const keys = [category, 'other'].flatMap((count) => [`-gender-${gender}-count-${count}`, `-count-${count}`]);
  return [...keys, ''].map((key) => patterns[`compoundUnitPattern1${key}`]).find(Boolean);
}

/** The pattern of one symbol to a positive power. As a part of a compound, it always has its slot. */
function single(atom: Atom, power: number, width: Width, category: string): string | undefined {
  const unit = internUnit(power === 1 ? specOfAtom(atom) : specOfTerms([[atom, power]]));
  const own = [category, 'other'].map((each) => direct(unit, width, each)).find((pattern) => pattern?.includes(SLOT));
  if (own) return own;
  if (power > 1) {
    const pattern = powerPattern(width.powers.get(power) ?? {}, genderOf(atom, width), category);
    return withCore(single(atom, 1, width, category), (core) => joinCore(pattern, core, width));
  }
  const [prefix, stem] = isCatalogued(atom) ? splitSymbol(atom.symbol) : [''];
  if (!prefix) return undefined;
  return withCore(single(findSymbol(stem as string) as Atom, 1, width, category), (core) =>
    joinCore(width.prefixes.get(prefix), core, width),
  );
}

/** In a product only the last name takes the plural, but in French all do: CLDR's grammaticalFeatures, `times`. */
function product(terms: Powers<Atom>, width: Width, category: string): string | undefined {
  const [[atom, power]] = terms.slice(-1);
  const last = single(atom, power, width, category);
  if (terms.length === 1) return last;
  const first = coreOf(product(terms.slice(0, -1), width, width.language === 'fr' ? category : 'one') ?? `a${SLOT}b`);
  return withCore(last, (core) => first && width.times && fill(fill(width.times, first), core, '{1}'));
}

/** The pattern of a unit for a plural category, if CLDR names all of its parts. */
export function writeName(unit: UnitValue, width: Width, category: string): string | undefined {
  const own = direct(unit, width, category);
  const [above, below] = [unit.spec.terms, raise(unit.spec.terms, -1)].map((side) =>
    side.filter(([, power]) => power > 0),
  );
  if (own || above.length === 0) return own;
  const dividend = product(above, width, category);
  if (!dividend || below.length === 0) return dividend;
  const per = patternsFor(internUnit(specOfTerms(below)), width)?.perUnitPattern;
  if (per) return fill(per, dividend);
  const divisor = coreOf(product(below, width, 'one') ?? `a${SLOT}b`);
  return divisor && width.per && fill(fill(width.per, divisor, '{1}'), dividend);
}
