// The English name of a whole unit, put together from those of its symbols.
import { internUnit } from '../../core/quantity/resolve.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Atom } from '../../core/unit/atom.js';
import { formulaOf } from '../../core/unit/dimension.js';
import { isCatalogued } from '../../core/unit/lookup.js';
import type { Powers } from '../../core/unit/powers.js';
import { specOfAtom } from '../../core/unit/spec.js';
import { standSideBySide } from '../words/neighbours.js';
import { readWord, type Vocabulary } from '../words/vocabulary.js';
import { isClear } from './clear.js';
import { isNumber, withDecimal } from './factors.js';
import { spell } from './symbol.js';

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
  const [[, n], [, m]] = terms;
  const [first, second] = terms.map(([atom]) => internUnit(specOfAtom(atom)));
  const [lead, next] = [`${a[1]}${a[2]} `, b[0] + b[1]];
  const runs = [next, next.split(/[ -]/)[0]].map((words) => readWord(lead + words, vocabulary));
  if (runs.every(({ length }) => length === 0)) return m < 0 || standSideBySide(first, n, second, m);
  // The two are one name. It must be whole, and take no power.
  const product = first.pow(Math.sign(n)).multiplyBy(second.pow(m));
  return !b[2] && !next.includes('-') && isClear(lead + next, product, vocabulary);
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
