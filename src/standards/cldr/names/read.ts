// From a pattern as text has it to its units: one that CLDR lists, or one that its compound patterns put together.
import { toUnit } from '../../../core/quantity/resolve.js';
import { UnitValue } from '../../../core/quantity/unit.js';
import { findSymbol } from '../../../core/unit/lookup.js';
import type { UnitDisplay } from '../../../text/intl-units.js';
import { clean, fold } from '../../../text/read/characters.js';
import { splitSymbol } from '../../../text/words/entries.js';
import { NUMBER, patternOf, type LocalName } from '../../../text/words/local.js';
import type { Width } from './data.js';
import { coreOf } from './write.js';

/** What stands around the parts of a compound: `кило{0}`, `{0} pro {1}`. */
type Frame<Meaning> = readonly [sides: readonly string[], meaning: Meaning];

interface Index {
  readonly exact: Map<string, LocalName[]>;
  readonly folded: Map<string, LocalName[]>;
  /** For each length, its names without a number, and its frames. Long ones are in lower case. */
  readonly widths: readonly Parts[];
}

interface Parts {
  readonly display: UnitDisplay;
  readonly cores: Map<string, UnitValue[]>;
  readonly prefixes: Frame<string>[];
  readonly powers: Frame<number>[];
  /** The divisors that have a pattern of their own, as `{0} в час` is. */
  readonly divisors: Frame<UnitValue>[];
  /** `per` and `times`, by the exponent of their second part. */
  readonly joins: Frame<number>[];
  /** The names and the sides of frames, by their first character. */
  readonly edges: Map<string, string[]>;
}

/** The amount that a form with no digits stands for. */
const AMOUNTS: Readonly<Record<string, number>> = { zero: 0, one: 1, two: 2 };

/** The most parts that one name is taken apart into. */
const MAX_DEPTH = 4;

function add<T>(table: Map<string, T[]>, key: string, item: T, isSame: (other: T) => boolean): void {
  const items = table.get(key) ?? [];
  if (!items.some(isSame)) table.set(key, [...items, item]);
}

function inCase(text: string, display: UnitDisplay): string {
  return display === 'long' ? text.toLowerCase() : text;
}

function normal(text: string, display: UnitDisplay): string {
  return inCase(clean(text), display);
}

function partsOf({ display, units, prefixes, powers, per, times }: Width, widths: readonly Width[]): Parts {
  const frame = <T>(pattern: string, meaning: T): Frame<T> => [normal(pattern, display).split(/\{[01]}/), meaning];
  const parts: Parts = {
    display,
    cores: new Map(),
    divisors: [],
    prefixes: [],
    powers: [],
    joins: [],
    edges: new Map(),
  };
  for (const [unit, ...names] of units.values()) {
    for (const [key, pattern] of names.flatMap(Object.entries<string>)) {
      const core = key.includes('count') && coreOf(pattern);
      const meant = unitMeant(unit, pattern, widths);
      if (core) add(parts.cores, normal(core, display).trim(), meant, (other) => other === meant);
      if (key === 'perUnitPattern') parts.divisors.push(frame(pattern, unit));
    }
  }
  for (const [symbol, pattern] of prefixes) if (!/[µμ]/.test(symbol)) parts.prefixes.push(frame(pattern, symbol));
  for (const [power, patterns] of powers)
    for (const pattern of new Set(Object.values(patterns))) parts.powers.push(frame(pattern, power));
  // The few locales that put the divisor first are read by their own divisor patterns alone.
  for (const [pattern, sign] of [
    [per, -1],
    [times, 1],
  ] as const)
    if (pattern && /\{0}.*\{1}/.test(pattern)) parts.joins.push(frame(pattern, sign));
  const frames = [...parts.divisors, ...parts.prefixes, ...parts.powers, ...parts.joins];
  for (const edge of [...parts.cores.keys(), ...frames.flatMap(([sides]) => sides.map((side) => side.trim()))])
    if (edge) add(parts.edges, edge[0], edge, (other) => other === edge);
  return parts;
}

/**
 * The unit of a pattern. Where CLDR calls the tonne a "metric ton", it has the plain word for the short ton, but whoever
 * writes "tonnellate" means the metric one.
 */
function unitMeant(unit: UnitValue, text: string, widths: readonly Width[]): UnitValue {
  if (unit.symbol !== 'ton_short') return unit;
  const tonne = toUnit('t');
  const metric = widths.flatMap(({ units }) => Object.values(units.get(tonne.key)?.[1] ?? {}));
  const core = fold(coreOf(text) ?? '').trim();
  return core && metric.some((name) => fold(name).includes(core)) ? tonne : unit;
}

/** The tables for reading. */
export function indexOf(widths: readonly Width[]): Index {
  const index: Index = { exact: new Map(), folded: new Map(), widths: widths.map((width) => partsOf(width, widths)) };
  for (const { display, units } of widths) {
    for (const [listed, ...names] of units.values()) {
      for (const [key, text] of names.flatMap(Object.entries<string>).filter(([each]) => each.includes('count'))) {
        const unit = unitMeant(listed, text, widths);
        const [before, after] = text.split('{0}').map((side) => clean(side));
        const amount = after === undefined ? AMOUNTS[key.replace(/.*-/, '')] : undefined;
        const pattern = after === undefined ? before.trim() : patternOf(before, after);
        // The Beaufort scale has patterns that are only a number.
        if ((after === undefined && amount === undefined) || pattern === NUMBER) continue;
        const isSame = (other: LocalName): boolean => other.unit === unit;
        add(index.exact, pattern, { unit, display, amount }, isSame);
        add(index.folded, fold(pattern), { unit, display, amount }, isSame);
        // Where CLDR puts the name first, people may still type it last.
        if (pattern.endsWith(NUMBER)) add(index.folded, fold(NUMBER + pattern.slice(0, -1)), { unit, display }, isSame);
      }
    }
  }
  return index;
}

/** The folded patterns, and the sides of the frames as if each followed a number. */
export function piecesOf({ folded, widths }: Index): string[] {
  const frames = widths.flatMap(({ prefixes, powers, divisors, joins }) => [prefixes, powers, divisors, joins].flat());
  return [...folded.keys(), ...frames.flatMap(([sides]) => sides.map((side) => NUMBER + side))];
}

/** What a frame holds of a text, if the text has its first and last sides. */
function inside(text: string, sides: readonly string[]): string | undefined {
  const [first, last] = [sides[0].trimStart(), sides[sides.length - 1].trimEnd()];
  const fits = text.length > first.length + last.length && text.startsWith(first) && text.endsWith(last);
  return fits ? text.slice(first.length, text.length - last.length).trim() : undefined;
}

function withPrefix(prefix: string, { symbol, spec }: UnitValue): UnitValue[] {
  const whole = findSymbol(prefix + symbol);
  return whole && spec.terms.length === 1 && splitSymbol(prefix + symbol)[1] === symbol
    ? [toUnit(prefix + symbol)]
    : [];
}

/** Whether a text is all names and sides of frames, with or without space between, as is all that is put together. Few words are. */
function mayBeComposed(text: string, { edges }: Parts): boolean {
  if (!edges.has(text[0])) return false;
  // Whether an edge may start at each position.
  const reached = [true];
  for (let at = 0; at < reached.length; at += 1) {
    if (!reached[at]) continue;
    for (const edge of edges.get(text[at]) ?? []) {
      if (!text.startsWith(edge, at)) continue;
      if (at + edge.length === text.length) return true;
      reached[at + edge.length] = true;
    }
    if (/\s/.test(text.charAt(at))) reached[at + 1] = true;
  }
  return false;
}

/** The units of a name. The first way to take it apart that gives any is the one meant: quotients bind loosest. */
function compose(text: string, parts: Parts, depth: number): UnitValue[] {
  const known = parts.cores.get(text);
  if (known || depth === MAX_DEPTH || !mayBeComposed(text, parts)) return known ?? [];
  const read = (part: string): UnitValue[] => (part && part !== text ? compose(part, parts, depth + 1) : []);
  const joined = ([sides, sign]: Frame<number>): UnitValue[] => {
    const whole = inside(text, sides) ?? '';
    const at = sides[1] ? whole.indexOf(sides[1], 1) : -1;
    const firsts = at < 0 ? [] : read(whole.slice(0, at).trim());
    const seconds = firsts.length > 0 ? read(whole.slice(at + sides[1].length).trim()) : [];
    return firsts.flatMap((first) => seconds.map((second) => first.multiplyBy(second.pow(sign))));
  };
  const framed = <T>(frames: readonly Frame<T>[], units: (inner: string, meaning: T) => UnitValue[]): UnitValue[] => {
    const found: UnitValue[] = [];
    for (const [sides, meaning] of frames) {
      const inner = inside(text, sides);
      if (inner) found.push(...units(inner, meaning));
    }
    return found;
  };
  const ways = [
    () => framed(parts.divisors, (inner, divisor) => read(inner).map((unit) => unit.divideBy(divisor))),
    ...parts.joins.map((join) => () => joined(join)),
    () =>
      framed(parts.powers, (inner, power) =>
        read(inner)
          .filter(({ spec }) => spec.terms.length === 1)
          .map((unit) => unit.pow(power)),
      ),
    () =>
      framed(parts.prefixes, (inner, prefix) =>
        (parts.cores.get(inner) ?? []).flatMap((unit) => withPrefix(prefix, unit)),
      ),
  ];
  for (const way of ways) {
    const units = way();
    if (units.length > 0) return units;
  }
  return [];
}

/** The units of a pattern. With `folded`, case and dots aside, or else put together from parts. */
export function readName(
  pattern: string,
  folded: boolean,
  { exact, folded: loose, widths }: Index,
): readonly LocalName[] {
  if (!folded) return exact.get(pattern) ?? [];
  // Only a name on one side of its number is put together.
  const at = pattern.indexOf(NUMBER);
  const side = at === 0 ? pattern.slice(1) : at === pattern.length - 1 ? pattern.slice(0, -1) : '';
  const core = pattern.length < 100 && !side.includes(NUMBER) ? clean(side) : '';
  // A prefix in its exact case comes first, so that МВт is never taken for мВт.
  const composed: LocalName[] = [];
  for (const parts of core ? widths : [])
    for (const unit of compose(inCase(core, parts.display), parts, 0)) composed.push({ unit, display: parts.display });
  return composed.length > 0 ? composed : (loose.get(fold(pattern)) ?? []);
}
