// A locale's units.json, from the npm package cldr-units-full, as tables.
import { BINARY_PREFIXES, SI_PREFIXES } from '../../../catalogue/prefixes.js';
import { InvalidArgumentError, UnitsError } from '../../../core/errors.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import type { UnitDisplay } from '../../../text/intl-units.js';
import { parseCldr } from '../parse.js';

/** Patterns by their key, such as `unitPattern-count-one`. */
export type Patterns = Readonly<Record<string, string>>;

/** The names of one length. */
export interface Width {
  readonly language: string;
  readonly display: UnitDisplay;
  /** By the key of the unit. Of two names for one unit, the first is written. */
  readonly units: Map<string, readonly [unit: UnitValue, ...names: Patterns[]]>;
  /** From the symbol of a prefix to its pattern, such as `кило{0}`. */
  readonly prefixes: Map<string, string>;
  /** By exponent. */
  readonly powers: Map<number, Patterns>;
  readonly per: string | undefined;
  readonly times: string | undefined;
}

/** Names whose unit depends on what is measured, or that CLDR keeps for itself. */
const SKIPPED = /-person$|ofglucose|generic|^(coordinateUnit|per|times|power\d|10.*)$/;

function invalid(value: unknown): InvalidArgumentError {
  return new InvalidArgumentError('json', value, "a locale's units.json of cldr-units-full, parsed");
}

function patternsOf(entry: unknown): Patterns {
  return Object.fromEntries(
    Object.entries(Object(entry)).filter(([, text]) => typeof text === 'string' && text.length < 200),
  ) as Patterns;
}

/** The unit of a key such as `length-meter`. A later CLDR has some that we lack. */
function unitOf(key: string): UnitValue | undefined {
  try {
    const [unit] = SKIPPED.test(key)
      ? []
      : parseCldr(key.slice(key.indexOf('-') + 1).replace('part-per-1e6', 'permillion'));
    return unit?.symbol === '1' ? undefined : unit;
  } catch (error) {
    if (error instanceof UnitsError) return undefined;
    throw error;
  }
}

function readWidth(language: string, display: UnitDisplay, entries: Readonly<Record<string, unknown>>): Width {
  const units: Width['units'] = new Map();
  for (const [key, entry] of Object.entries(entries)) {
    const unit = unitOf(key);
    const patterns = patternsOf(entry);
    if (unit && patterns['unitPattern-count-other'])
      units.set(unit.key, [...(units.get(unit.key) ?? [unit]), patterns]);
  }
  const keys = [
    ...Object.entries(SI_PREFIXES).map(([symbol, power]) => [symbol, `10p${power}`]),
    ...Object.entries(BINARY_PREFIXES).map(([symbol, power]) => [symbol, `1024p${power / 10}`]),
  ];
  const prefixes = keys
    .map(([symbol, key]) => [symbol, patternsOf(entries[key]).unitPrefixPattern] as const)
    .filter(([, pattern]) => pattern);
  const [per, times] = ['per', 'times'].map((key) => patternsOf(entries[key]).compoundUnitPattern);
  const powers = new Map([2, 3].map((power) => [power, patternsOf(entries[`power${power}`])]));
  return { language, display, units, prefixes: new Map(prefixes), powers, per, times };
}

/** The locale of a file, and its names from long to narrow. */
export function readNames(json: unknown): [locale: string, widths: Width[]] {
  const [locale, data] = Object.entries(Object((json as { main?: unknown } | null)?.main))[0] ?? [];
  const units = (data as { units?: Record<string, unknown> } | null | undefined)?.units;
  if (!locale || !units?.long) throw invalid(json);
  const [language] = locale.split('-');
  return [
    locale,
    (['long', 'short', 'narrow'] as const).map((display) => readWidth(language, display, Object(units[display]))),
  ];
}
