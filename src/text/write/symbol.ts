// How a unit is spelt where no locale names it: `m/s²`, `N·m`, `imp gal`, `kilowatt hours`.
import { PLAIN_LINES } from '../../catalogue/lines.js';
import { internUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { typeset } from '../../core/unit/display.js';
import { readLines } from '../../core/unit/listing.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import { print } from '../../core/unit/powers.js';
import { afterAmount, specOfAtom } from '../../core/unit/spec.js';
import { pluralOf, splitSymbol } from '../words/entries.js';
import { measuresOf, prefixName } from '../words/spellings.js';
import type { Vocabulary } from '../words/vocabulary.js';
import { isClear } from './clear.js';
import { formatterFor } from './digits.js';
import { withDecimal } from './factors.js';

/** Whether `Intl` writes "liter" in the reader's English. Other languages get the SI's own "litre". */
function isAmerican({ locale }: Vocabulary): boolean {
  if (!locale) return true;
  const liters = { style: 'unit', unit: 'liter', unitDisplay: 'long' };
  return locale.language === 'en' && formatterFor(locale.tag, liters).format(1).includes('liter');
}

function shownOf(symbol: string, sign: boolean): string {
  const [prefix, stem, { shown = stem }] = splitSymbol(symbol);
  return prefix.replace('u', 'µ') + (sign || !/^[°′″]$/.test(shown) ? shown : stem);
}

function namesOf(symbol: string, plural: boolean, vocabulary: Vocabulary): string[] {
  const [prefix, , entry] = splitSymbol(symbol);
  const names = [entry, ...(entry.also?.split(',') ?? []).slice(0, 1).map((name) => ({ name }))];
  const spelt = names.map((each) => prefixName(prefix) + (plural ? pluralOf(each) : each.name));
  return isAmerican(vocabulary) ? spelt.map((name) => name.replace(/(met|lit)re/g, '$1er')) : spelt;
}

/** A unit of the caller's: its name if it has one that is clear, and otherwise its symbol. */
function spellOwn(atom: Atom, vocabulary: Vocabulary, long: boolean, plural: boolean): string {
  const { prefix = '', stem = atom } = atom.words ?? {};
  const { name, plural: many } = stem.words ?? {};
  const word = long && name && prefixName(prefix) + (plural ? pluralOf({ name, plural: many }) : name);
  const spellings = [word, prefix === 'u' && `µ${stem.symbol}`];
  return spellings.find((each) => each && isClear(each, internUnit(specOfAtom(atom)), vocabulary)) || atom.symbol;
}

/**
 * The first spelling of a symbol that is clear, of those that suit `display`. In Britain an imperial pint is a "pint"
 * and the other a "US pint". `sign` asks for `′` and its like, which only the parts beside them make clear.
 */
export function spell(atom: Atom, vocabulary: Vocabulary, long: boolean, plural: boolean, sign = false): string {
  if (!isCatalogued(atom)) return spellOwn(atom, vocabulary, long, plural);
  const { symbol } = atom;
  const shown = shownOf(symbol, sign);
  if (sign && /^[°′″]$/.test(shown)) return shown;
  const measures = measuresOf(vocabulary.locale?.region);
  const local = Object.keys(measures).filter((us) => measures[us] === symbol);
  const names = [...local, symbol].flatMap((each) =>
    namesOf(each, plural, vocabulary).slice(0, each === symbol ? 2 : 1),
  );
  const symbols = [
    ...local.map((us) => shownOf(us, false)),
    shown,
    ...(/_|^delta/.test(symbol) ? [] : [symbol]),
    `US ${shown}`,
  ];
  const candidates = long
    ? [
        names[0],
        ...names.slice(1).filter((name) => /^(?!us ).* /.test(name)),
        `US ${names[0]}`,
        names[0].replace(/per (?!US)/, 'per US '),
        ...names,
        ...symbols,
      ]
    : [...symbols, ...names];
  const unit = internUnit(specOfAtom(atom));
  // The "per" of "per mille" would divide, unless a locale knows the name as a whole.
  const isName = (word: string): boolean => !!vocabulary.locale || !word.startsWith('per ');
  const clear = candidates.find((word) => isName(word) && isClear(word, unit, vocabulary));
  // In Frisian every name of the are is the acre's, which leaves its definition.
  const definition = !clear && vocabulary.own.size === 0 && readLines(PLAIN_LINES).get(symbol);
  return clear ?? (definition ? `(${typeset(definition)})` : shown);
}

/** The symbol of a unit. That of a pure number is empty. */
export function symbolOf(unit: UnitValue, vocabulary: Vocabulary, plural: boolean, sign: boolean): string {
  if (unit.symbol === '1') return '';
  const terms = withDecimal(unit.spec.terms, vocabulary.locale?.decimal);
  // Only the last name before the slash takes the plural, as in newton metres per second.
  const counted = terms.filter(([, exponent]) => exponent > 0).at(-1)?.[0];
  const plain = print(terms, (atom) =>
    spell(atom, vocabulary, false, plural && atom === counted, sign && terms.length === 1),
  );
  // Operators within a caller's own symbol must stay as they are.
  const text = terms.some(([{ symbol }]) => /[*^]/.test(symbol))
    ? plain
    : typeset(
        plain
          .replace(/([^*/()]+)\^\(1\/2\)/g, (all, name: string) => (/^\p{L}+$/u.test(name) ? `√${name}` : all))
          .replace(/([(*]\d+[.,]\d+)\*/, '$1 '),
      );
  return afterAmount(text);
}
