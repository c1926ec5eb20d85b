// Words that say which of several sizes a unit has: `US gal`, `fl oz (UK)`, `ton (short)`. None is a unit itself.
import { toUnit } from '../../core/quantity/resolve.js';
import { readSpelling } from './english.js';
import { isUsSymbol } from './entries.js';
import { FALLBACK, USUAL, type Reading } from './reading.js';
import { IMPERIAL } from './spellings.js';

/** Each qualifier's spellings, folded. */
// prettier-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  us: 'us,u s,usa,us liquid,us customary', uk: 'uk,u k,imp,imperial,british', au: 'au,a u,australian',
  metric: 'metric', troy: 'troy', short: 'short', long: 'long', dry: 'dry,us dry', survey: 'survey,us survey',
};

/** What each qualifier makes of a unit, by the symbol of the unit's first reading. */
// prettier-ignore
const SIZES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  us: { therm: 'therm_us', bbl_beer: 'bbl_beer' },
  uk: { ton_short: 'ton_long', cwt_short: 'cwt_long', tbsp: 'tbsp_metric', tsp: 'tsp_metric', therm: 'therm', st: 'st' },
  au: { tbsp: 'tbsp_au', tsp: 'tsp_metric', cup: 'cup_metric' },
  metric: { tbsp: 'tbsp_metric', tsp: 'tsp_metric', cup: 'cup_metric', ton_short: 't', t: 't', hp: 'hp_metric' },
  troy: { oz: 'ozt', lb: 'lb_troy' },
  short: { ton_short: 'ton_short', t: 'ton_short', cwt_short: 'cwt_short' },
  long: { ton_short: 'ton_long', t: 'ton_long', cwt_short: 'cwt_long' },
  dry: { qt: 'qt_dry', pt: 'pt_dry' },
  survey: { ft: 'ft_survey', mi: 'mi_survey', acre: 'acre_survey' },
};

/** The units that are the same on both sides of the Atlantic. */
const SHARED = /^(in|ft|yd|mi|acre|lb|oz|grain|mph)$/;

let spellings: [qualifier: string, list: string[]][] | undefined;
let qualifierWords: ReadonlySet<string> | undefined;

/** Whether a word, in lower case, is part of a qualifier. */
export function isQualifierWord(word: string): boolean {
  return (qualifierWords ??= new Set(Object.values(SPELLINGS).join().split(/[, ]/))).has(word);
}

function sizeFor(qualifier: string, symbol: string): string | undefined {
  if (Object.hasOwn(SIZES[qualifier], symbol)) return SIZES[qualifier][symbol];
  if (qualifier === 'us') return isUsSymbol(symbol) ? symbol : undefined;
  if (qualifier !== 'uk') return undefined;
  return Object.hasOwn(IMPERIAL, symbol) ? IMPERIAL[symbol] : SHARED.test(symbol) ? symbol : undefined;
}

function qualify(qualifier: string, word: string): Reading[] {
  const [first] = readSpelling(word);
  const stem = first?.multiple
    ? first.unit.spec.terms.find(([{ bases }]) => bases.length > 0)?.[0].symbol
    : first?.unit.symbol;
  const symbol = stem && sizeFor(qualifier, stem);
  if (!symbol) return [];
  const reading = { ...first, unit: toUnit(first.unit.symbol.replace(stem, symbol)), rank: USUAL };
  // Only the fluid ounce differs between the two countries, so `US oz` may well be one.
  return symbol === 'oz'
    ? [reading, { unit: toUnit(qualifier === 'us' ? 'floz' : 'floz_imp'), rank: FALLBACK }]
    : [reading];
}

/** A unit with a qualifier before it, after it, or in parentheses. It has the same readings in every locale. */
export function readQualified(phrase: string): Reading[] {
  if (!/[ .(-]|^u[sk].../i.test(phrase)) return [];
  const words = phrase.split(/[\s.()_-]+/).filter(Boolean);
  if (phrase.includes('(') !== /\(.*\)$/.test(phrase) || (phrase.includes(')') && !phrase.includes('('))) return [];
  if (words.length === 1) words.splice(0, 1, ...(/^(u[sk])(...+)$/i.exec(words[0])?.slice(1) ?? []));
  if (!words.some((word) => isQualifierWord(word.toLowerCase()))) return [];
  const lower = words.join(' ').toLowerCase();
  for (const [qualifier, list] of (spellings ??= Object.entries(SPELLINGS).map(([key, all]) => [
    key,
    all.split(','),
  ]))) {
    if (!list.some((spelling) => lower.includes(spelling))) continue;
    for (const count of [3, 2, 1].filter((each) => each < words.length)) {
      const spells = (part: string[]): boolean => list.includes(part.join(' ').toLowerCase());
      // "5 tons long" is a length of something.
      const after = phrase.endsWith(')') || qualifier === 'us' || qualifier === 'uk' || qualifier === 'troy';
      const rest = spells(words.slice(0, count))
        ? words.slice(count)
        : after && spells(words.slice(-count))
          ? words.slice(0, -count)
          : [];
      const readings = rest.length > 0 ? qualify(qualifier, rest.join(' ')) : [];
      if (readings.length > 0) return readings;
    }
  }
  return [];
}
