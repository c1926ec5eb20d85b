// From the factors of a unit to all that it may mean.
import { internUnit, toUnit } from '../../../core/quantity/resolve.js';
import { remember } from '../../../core/unit/cache.js';
import { raise } from '../../../core/unit/powers.js';
import { specOfTerms } from '../../../core/unit/spec.js';
import { isSymbol, readMeaning } from '../../words/english.js';
import { entryIn } from '../../words/jargon.js';
import { ASKED, FALLBACK, USUAL, type Reading } from '../../words/reading.js';
import { PER_VOLUME } from '../../words/spellings.js';
import { readWord, type Vocabulary } from '../../words/vocabulary.js';
import { ambiguous, copyOf, type Source } from '../characters.js';
import type { Factor } from '../grammar/power.js';
import { isMeasured } from './forgiveness.js';

/** The most readings of one unit. Each doubtful word doubles them. */
const MAX_READINGS = 32;

/** The readings of the unit between two positions. There is at least one. */
export function readingsOf(
  source: Source,
  [start, end]: readonly [number, number],
  factors: readonly Factor[],
  vocabulary: Vocabulary,
): readonly Reading[] {
  const label = source.text.slice(start, end);
  const packed = vocabulary.jargon && label.replaceAll(' ', '');
  if (packed && /[-/⁻]/.test(packed) && entryIn(vocabulary.jargon?.cased, packed)) return readWord(packed, vocabulary);
  if (factors.length === 1 && factors[0].exponent === 1) return factors[0].readings;
  // What stands around a label has a say in its factors, so they belong in the key.
  const key = `${label}${factors.map(({ exponent, readings, forgiven }) => `\n${exponent} ${readings[0].rank} ${forgiven}`).join('')}`;
  const known = vocabulary.labels.get(key);
  if (known) return known;
  const whole = readAsWhole(label, vocabulary);
  const readings =
    whole.length > 0 ? whole : combine(source, start, asTorque(perVolume(lowerTimes(factors, vocabulary), vocabulary)));
  return remember(vocabulary.labels, copyOf(key), readings, 500);
}

/** A few compounds have meanings of their own, as `G/L` has in a blood count. */
function readAsWhole(label: string, vocabulary: Vocabulary): readonly Reading[] {
  const isCount = /^\p{L}\/\p{L}+\.?$/u.test(label) && !entryIn(vocabulary.jargon?.perVolume, label[0]);
  return isCount ? readWord(label, vocabulary) : [];
}

/** The factors, with what the first means where a volume divides it: the Thou of `Thou/µL` is a thousand. */
function perVolume(factors: readonly Factor[], { jargon, own }: Vocabulary): readonly Factor[] {
  const [first, second] = factors;
  const meaning =
    first?.word && !own.has(first.word) && (entryIn(jargon?.perVolume, first.word) ?? entryIn(PER_VOLUME, first.word));
  const divides = meaning && second?.readings.some(({ unit }) => unit.pow(second.exponent).dimension === '1/length^3');
  return divides ? [{ ...first, readings: readMeaning(meaning) }, ...factors.slice(1)] : factors;
}

/** Where another word shows that capitals mean nothing, as in `KM/H`, H and S are no henries or siemens. */
function lowerTimes(factors: readonly Factor[], vocabulary: Vocabulary): readonly Factor[] {
  const isMine = (word: string): boolean => vocabulary.own.has(word);
  if (!factors.some(({ word = '' }) => /^[A-Z][A-Za-z]*\.?$/.test(word) && !isSymbol(word) && !isMine(word)))
    return factors;
  return factors.map((factor) => {
    const { word = '' } = factor;
    return /^[HS]$/.test(word) && !isMine(word)
      ? { ...factor, readings: readWord(word.toLowerCase(), vocabulary) }
      : factor;
  });
}

/** A locale's words for "pound foot" are a torque, as the English ones are. */
function asTorque(factors: readonly Factor[]): readonly Factor[] {
  const symbols = factors.map(({ readings: [{ unit, local }], exponent }) => local && exponent === 1 && unit.symbol);
  if (!/^(lb,ft|ft,lb)$/.test(symbols.join())) return factors;
  return factors.map((factor, index) =>
    symbols[index] === 'lb' ? { ...factor, readings: readMeaning('lbf') } : factor,
  );
}

/** In a compound `m` is never minutes, whatever `prefer` says, or `m/s` would change its meaning. */
function readingsInCompound({ readings, word }: Factor): Reading[] {
  // Alone, ST is a weight in stones. In a rate it is as likely the short ton.
  if (word === 'ST' && readings[0].unit.symbol === 'st')
    return [...readings, { unit: toUnit('ton_short'), rank: USUAL }];
  return readings.filter(({ unit, rank }) => rank !== ASKED || unit.dimension === readings[0].unit.dimension);
}

/** The readings of each factor. Where together they are too many, only the usual ones are kept. */
function readingsToCombine(source: Source, start: number, factors: readonly Factor[]): Reading[][] {
  const count = (lists: readonly Reading[][]): number => lists.reduce((total, { length }) => total * length, 1);
  const all = factors.map(readingsInCompound);
  if (count(all) <= MAX_READINGS) return all;
  const usual = all.map((readings) => readings.filter(({ rank }) => rank === USUAL));
  if (count(usual) > 0 && count(usual) <= MAX_READINGS) return usual;
  const doubtful = all[usual.findIndex(({ length }) => length !== 1)];
  throw ambiguous(
    source,
    start,
    doubtful.map(({ unit }) => unit.symbol),
    'Write each unit by its symbol or name.',
  );
}

function combine(source: Source, start: number, factors: readonly Factor[]): Reading[] {
  let choices: Reading[][] = [[]];
  for (const readings of readingsToCombine(source, start, factors))
    choices = choices.flatMap((chosen) => readings.map((reading) => [...chosen, reading]));
  const unbracketed = factors.some((factor) => factor.unbracketed);
  return choices.flatMap((chosen) => {
    const units = (unbracketed ? [1, -1] : [1]).map((side) => {
      const terms = factors.flatMap((factor, index) =>
        raise(chosen[index].unit.spec.terms, factor.exponent * (factor.unbracketed ? side : 1)),
      );
      return internUnit(specOfTerms(terms));
    });
    const forgiven = factors.some((factor, index) => factor.forgiven || chosen[index].recased);
    const least = forgiven && !units.some(isMeasured) ? FALLBACK : USUAL;
    const rank = Math.max(least, ...chosen.map((reading) => reading.rank));
    return units.map((unit) => ({ unit, rank, words: chosen.map((reading) => reading.unit), unbracketed }));
  });
}
