// Scales a recipe from its ingredient lines, as they were written.
//
//   npx tsx examples/recipe.ts                       the sample, pancakes.txt, times 1 1/2
//   npx tsx examples/recipe.ts FILE --times 2/3 --locale en-GB
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseQuantity } from 'exact-units';
import type { Quantity, RationalNumber } from 'exact-units';
import { cooking, findMeasures, formatMeasure, parseMeasure } from 'exact-units/text';
import type { FormatMeasureOptions, Measure } from 'exact-units/text';

/** Cooks measure these in fractions, and the rest in decimals. */
const IN_FRACTIONS = /^(1$|dozen|cup|tbsp|tsp|lb|oz|floz|pt|qt|gal)/;

/** The bullet or number of a list item. */
const MARKER = /^\s*(?:[-*•]|\d+[.)])\s+/;

/** The count of `2 (14 oz) cans` or `2 x 400 g tins`. It scales, and the size of a can does not. */
const COUNT_OF_PACK = /^\d+(?=\s*[x×(]\s*\d)/;

type Found = Measure & { readonly start: number; readonly end: number };

function valueOf(measure: Measure): Quantity | undefined {
  return measure.form === 'range' ? measure.low : 'value' in measure ? measure.value : undefined;
}

/** Masses, volumes and counts grow with a recipe. Times, temperatures and the sides of a tin do not. */
function grows(measure: Measure): boolean {
  const value = valueOf(measure);
  return value?.unit.symbol === '1' || ['g', 'mL', 'each'].some((unit) => value?.isEquivalentTo(unit));
}

function scale(measure: Measure, times: RationalNumber): Measure {
  const by = (value: Quantity): Quantity => value.multiplyBy(times);
  if (measure.form === 'range') return { ...measure, low: by(measure.low), high: by(measure.high) };
  if (measure.form === 'tolerance') return { ...measure, value: by(measure.value), tolerance: by(measure.tolerance) };
  return 'value' in measure ? { ...measure, value: by(measure.value) } : measure;
}

function styleOf(measure: Measure): FormatMeasureOptions {
  const symbol = valueOf(measure)?.unit.symbol ?? '';
  if (!IN_FRACTIONS.test(symbol)) return { maximumSignificantDigits: 3 };
  return { fraction: [2, 3, 4, 8], unitDisplay: symbol.startsWith('cup') ? 'long' : 'short' };
}

/** The amounts in a line that grow with the recipe. */
function amountsIn(line: string, locale?: string): Found[] {
  // With `assume`, the 3 of "3 eggs" is a measure too.
  const found = findMeasures(line, { assume: '1', jargon: cooking, locale });
  const opening = found.find(({ start }) => start === 0)?.form;
  const [count] = (opening === 'size' ? null : COUNT_OF_PACK.exec(line)) ?? [];
  if (!count) return found.filter(grows);
  const rest = found.filter(({ start }) => start > count.length);
  return [{ ...parseMeasure(count), start: 0, end: count.length }, ...rest.filter(grows)];
}

/** The line with its first amount scaled, and what a cook should check in it. */
function scaleLine(line: string, times: RationalNumber, locale?: string): { text: string; doubt?: string } {
  const [marker = ''] = MARKER.exec(line) ?? [];
  const item = line.slice(marker.length);
  const [first, ...others] = amountsIn(item, locale);
  if (!first) return { text: line, doubt: /\p{N}/u.test(item) ? 'nothing was scaled' : undefined };
  const amount = formatMeasure(scale(first, times), { locale, ...styleOf(first) });
  const text = marker + item.slice(0, first.start) + amount + item.slice(first.end);
  return { text, doubt: others.length > 0 ? 'only the first amount was scaled' : undefined };
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { times: { type: 'string' }, locale: { type: 'string' } },
  });
  const { times: factor = '1 1/2', locale } = values;
  const times = parseQuantity(factor, { as: '1', locale }).toRationalNumber();
  if (!times.isPositive()) throw new Error('--times must be above zero.');
  if (positionals.length > 1) throw new Error('Give one file.');
  const recipe = readFileSync(positionals[0] ?? new URL('pancakes.txt', import.meta.url), 'utf8');
  if (/[\0\ufffd]/.test(recipe)) throw new Error('The file is not UTF-8 text.');

  for (const [index, line] of recipe
    .trimEnd()
    .split(/\r\n?|\n/)
    .entries()) {
    const { text, doubt } = scaleLine(line, times, locale);
    console.log(text);
    if (doubt) console.error(`Line ${index + 1}: ${doubt}.`);
  }
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
