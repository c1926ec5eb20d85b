// How a unit is spelt where no locale names it: `m/s²`, `N·m`, `imp gal`, `kilowatt hours`.
import { internUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { formulaOf } from '../../core/unit/dimension.js';
import { typeset } from '../../core/unit/display.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import { print, type Powers } from '../../core/unit/powers.js';
import { afterAmount, specOfAtom, specOfTerms } from '../../core/unit/spec.js';
import { pluralOf, splitSymbol } from '../words/entries.js';
import { standSideBySide } from '../words/neighbours.js';
import { measuresOf, PREFIX_NAMES } from '../words/spellings.js';
import { readWord, type Vocabulary } from '../words/vocabulary.js';
import { isClear } from './clear.js';
import { formatterFor } from './digits.js';
import { isNumber, withDecimal } from './factors.js';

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

function prefixName(prefix = ''): string {
  return Object.keys(PREFIX_NAMES).find((name) => PREFIX_NAMES[name] === prefix.replace(/[µμ]/, 'u')) ?? '';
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
function spell(atom: Atom, vocabulary: Vocabulary, long: boolean, plural: boolean, sign = false): string {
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
  return candidates.find((word) => isName(word) && isClear(word, unit, vocabulary)) ?? shown;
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

/** A name, and the words before and after it that raise it to a power. */
type Power = readonly [before: string, name: string, after: string];

function powerOf(atom: Atom, exponent: number, name: string): Power | undefined {
  if (exponent === 1) return ['', name, ''];
  if (exponent !== 2 && exponent !== 3) return undefined;
  if (formulaOf(atom.bases) === 'length') return [exponent === 2 ? 'square ' : 'cubic ', name, ''];
  return ['', name, exponent === 2 ? ' squared' : ' cubed'];
}

/** Whether two names in a row keep their meanings. A "foot pound" is a torque, and some would square all of "meters per second". */
function keepMeanings(terms: Powers<Atom>, [a, b]: readonly Power[], vocabulary: Vocabulary): boolean {
  const [[first, n], [second, m]] = terms;
  const phrase = `${a[1]}${a[2]} ${b[0]}${b[1]}`;
  const runs = [phrase, `${a[1]}${a[2]} ${(b[0] + b[1]).split(/[ -]/)[0]}`];
  if (runs.some((run) => readWord(run, vocabulary).length > 0))
    return (
      !b[2] &&
      !b[1].includes('-') &&
      isClear(
        phrase,
        internUnit(
          specOfTerms([
            [first, Math.sign(n)],
            [second, m],
          ]),
        ),
        vocabulary,
      )
    );
  return m < 0 || standSideBySide(internUnit(specOfAtom(first)), n, internUnit(specOfAtom(second)), m);
}

/** The English name of a unit, as in "newton metres per second". `undefined` where only symbols can say it. */
export function nameOf(unit: UnitValue, vocabulary: Vocabulary, plural: boolean): string | undefined {
  const terms = withDecimal(unit.spec.terms, vocabulary.locale?.decimal);
  // The caller names a unit in the language of the page, but the catalogue and the words that join names are English.
  const isOwn = terms.length === 1 && terms[0][1] === 1 && !isCatalogued(terms[0][0]);
  if (!isOwn && (vocabulary.locale?.language ?? 'en') !== 'en') return undefined;
  const powers: Power[] = [];
  for (const [index, [atom, exponent]] of terms.entries()) {
    const [before, after] = [terms[index - 1]?.[1] ?? 0, terms[index + 1]?.[1] ?? 0];
    // "per 100 kilometres"
    if (isNumber(atom) && (exponent !== -1 || after >= 0 || isNumber(terms[index + 1][0]))) return undefined;
    const counted = isNumber(terms[index - 1]?.[0]);
    const name = spell(atom, vocabulary, true, counted || (plural && exponent > 0 && after <= 0));
    const power = powerOf(atom, Math.abs(exponent), name);
    // A name that is read as a quotient can stand only where its divisor stays one.
    const divides = name.includes(' per ') && readWord(name, vocabulary).length === 0;
    if (!power || (divides && (exponent !== 1 || after > 0))) return undefined;
    // "3 cups cubed" is more often a way to cut than a power.
    if (exponent === 3 && power[2]) return undefined;
    powers.push([(exponent < 0 && !counted ? 'per ' : '') + power[0], name, power[2]]);
    if (before && !keepMeanings(terms.slice(index - 1), powers.slice(-2), vocabulary)) return undefined;
  }
  return powers.map((power) => power.join('')).join(' ');
}
