//   part = number prefix [digits]                    4k7, where a resistance or the like is wanted
//        | (number | words) ['and a half'] [scale] ['of a' | '-'] [unit] ['and a half']
//        | clock [unit]
import type { RationalNumber } from '../../../core/number/rational.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import type { UnitValue } from '../../../core/quantity/unit.js';
import { compactWordsAt } from '../../words/compact.js';
import { readEnglish, readJargon } from '../../words/english.js';
import { entryIn } from '../../words/jargon.js';
import { USUAL, type Reading } from '../../words/reading.js';
import { readWord } from '../../words/vocabulary.js';
import { isUnspaced } from '../characters.js';
import { accept, acceptTouching, backTo, endOfLast, isWhole, peek, takeUpTo, type Cursor } from './cursor.js';
import { decimalOf } from './digits.js';
import { acceptOf } from './links.js';
import { startsLongName } from './name.js';
import { andShare, numberWords } from './number-words.js';
import { number, scaled } from './number.js';
import { startsPer } from './quotient.js';
import type { Figure, Label, Part } from './syntax.js';
import { clock, startsClock } from './time.js';
import { unit } from './unit.js';

/** The prefixes that stand alone, by a unit of each dimension that has the habit. `R` is the ohm itself. */
const LONE_PREFIXES: Readonly<Record<string, string>> = { ohm: 'RmkKMG', F: 'pnuμm', H: 'pnuμm', B: 'kKMGTP' };

/** What a lone prefix stands for, given the unit that the caller wants. */
function readLonePrefix(letter: string, wanted: UnitValue, c: Cursor): readonly Reading[] | undefined {
  const stem = Object.keys(LONE_PREFIXES).find((symbol) => toUnit(symbol).dimension === wanted.dimension);
  if (!stem || !LONE_PREFIXES[stem].includes(letter) || c.settings.vocabulary.own.has(letter)) return undefined;
  const prefix = letter.replace('K', 'k').replace('R', '');
  return readEnglish(prefix + (stem === 'B' && wanted.symbol.includes('bit') ? 'bit' : stem), undefined);
}

/** `10k`, `4k7`, `220R` and `R47`, with no space and nothing after. */
function prefixed(c: Cursor, figure: Figure | undefined): Part | undefined {
  const wanted = c.settings.as ?? c.settings.assume;
  const [letter, digits] = [peek(c), peek(c, 1)];
  if (!wanted || letter.kind !== 'word' || letter.text.length > 1 || (figure && letter.spaced)) return undefined;
  const readings = readLonePrefix(letter.text, wanted, c);
  const places =
    isWhole(digits) && !digits.spaced && (figure?.last ?? 1) === 1 && wanted.dimension !== 'information'
      ? digits.text
      : '';
  const after = peek(c, places ? 2 : 1);
  const unitFollows =
    after.kind === 'word' && readWord(after.text, c.settings.vocabulary)[0]?.unit.dimension === wanted.dimension;
  if (!readings || (!figure && (!places || letter.text !== 'R')) || (unitFollows && !places)) return undefined;
  c.at += places ? 2 : 1;
  // `4k7Ω`
  if (unitFollows && /^(Ω|ohms?|F|H)$/.test(after.text)) c.at += 1;
  const value = decimalOf(`0${places}`, places.length).plus(figure?.value ?? 0);
  const [start, end] = [figure?.start ?? letter.start, endOfLast(c)];
  const label = { start: letter.start, end: letter.end, readings, touching: true };
  return { figure: { value, start, end, last: places ? 10 ** -places.length : (figure as Figure).last }, label };
}

/** Whether a number is a fraction below 1, and not a decimal: `1/2 a day` is half of one, but `0.5 a day` is a rate. */
function isShare({ value, last, terms, style }: Figure): boolean {
  return (!!terms || !!style || !Number.isInteger(Math.log10(last))) && value.lowerThan(1);
}

/** Takes the jargon's words that leave a unit's size as it is, such as "heaped". */
export function fillers(c: Cursor): void {
  while (c.settings.vocabulary.jargon?.fillers?.includes(peek(c).key)) c.at += 1;
}

/** The label with what the jargon means by it after such an amount: `2 C` is cups, and `180 C` a temperature. */
function bySize(c: Cursor, { value }: Figure, negative: boolean, label: Label | undefined): Label | undefined {
  const { jargon, locale, own } = c.settings.vocabulary;
  if (!label || !jargon?.large) return label;
  const word = c.source.text.slice(label.start, label.end).replace(/\.$/, '');
  const [above, meaning] = (!own.has(word) && entryIn(jargon.large, word.toLowerCase())) || [];
  if (!above || !meaning) return label;
  const readings = value.greaterThan(above) ? readJargon(meaning, locale) : label.readings;
  // Nothing is measured out in less than none.
  const cold = negative ? readings.filter(({ unit }) => unit.dimension === 'temperature') : [];
  return { ...label, readings: cold.length === 1 ? [{ ...cold[0], rank: USUAL }] : readings, plain: false };
}

/** The unit after a number. A hyphen may join them, as in `12-ounce`, and an article follow a fraction. */
function unitAfter(c: Cursor, figure: Figure): Label | undefined {
  const at = c.at;
  if (peek(c).text !== 'A' && peek(c, 1).kind === 'word' && isShare(figure)) {
    accept(c, 'of');
    if (!(peek(c, 1).text.length > 2 && (accept(c, 'a') || accept(c, 'an')))) c.at = at;
  }
  fillers(c);
  if (peek(c, 1).kind === 'word' && !peek(c, 1).spaced) acceptTouching(c, '-');
  const plain = c.at === at;
  const label = unit(c, figure);
  return label ? (plain ? label : { ...label, touching: false, plain: false }) : backTo(c, at);
}

/** `1.2K km` and `3 million tonnes`, which as units would be kelvin kilometres and an error. */
function scaledPart(c: Cursor, figure: Figure): Part | undefined {
  const at = c.at;
  for (const [word, exponent] of compactWordsAt(c.source.text, figure.end, c.settings.vocabulary.locale)) {
    if (!takeUpTo(c, figure.end + word.length)) continue;
    const larger = scaled(figure, exponent, endOfLast(c));
    const { kind, key, spaced } = peek(c);
    const end = c.at;
    acceptOf(c);
    // Scripts that put no space between words are the only ones in which the unit follows at once.
    const follows = spaced ? !startsPer(c) && !/^[*·^]$/.test(key) : isUnspaced(word);
    const label = follows || (key === '-' && word.length > 2) ? unitAfter(c, larger) : undefined;
    if (label) return { figure: larger, label: { ...label, plain: false } };
    c.at = end;
    // On its own, a word that is a unit too is the unit: 5K. So is one that starts a name: 1 mille scandinave.
    if (
      readWord(word.trim(), c.settings.vocabulary).length === 0 &&
      (kind !== 'word' || spaced) &&
      !startsLongName({ ...c, at })
    ) {
      return { figure: larger, label: unitAfter(c, larger) };
    }
    c.at = at;
  }
  return undefined;
}

function plus(figure: Figure, share: RationalNumber | undefined, end: number): Figure {
  return share
    ? { value: figure.value.plus(share), start: figure.start, end, last: 1 / Number(share.denominator), style: 'words' }
    : figure;
}

/** A number and its unit. `negative` is for the candidates of an error. */
export function part(c: Cursor, negative: boolean): Part | undefined {
  const at = c.at;
  if (startsClock(c)) return clock(c);
  const first = number(c, negative) ?? numberWords(c);
  const lone = first?.style ? undefined : prefixed(c, first);
  if (lone || !first) return lone;
  const whole = first.last === 1 && first.style !== 'article';
  const figure = whole ? plus(first, andShare(c), endOfLast(c)) : first;
  const compact = scaledPart(c, figure);
  if (compact) return compact;
  const label = bySize(c, figure, negative, unitAfter(c, figure));
  // "a gallon" is one, but "a m" is nothing.
  if (figure.style === 'article' && !(label && label.end - label.start > 2)) return backTo(c, at);
  const half = label && figure.last === 1 ? andShare(c) : undefined;
  return half
    ? { figure: plus(figure, half, figure.end), label: { ...(label as Label), plain: false } }
    : { figure, label };
}
