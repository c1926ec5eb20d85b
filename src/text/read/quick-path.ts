// The way in for all text, and the short cut for its commonest shape: a plain number, then what was met after one before.
// It is 30 to 100 times as fast as the grammar.
import { fromDecimal } from '../../core/number/canonical.js';
import { FastQuantity, type QuantityValue } from '../../core/quantity/quantity.js';
import { remember } from '../../core/unit/cache.js';
import { checkLength } from '../../core/unit/expression.js';
import { copyOf } from './characters.js';
import { loneSum, type Label } from './grammar/syntax.js';
import { plainChoice } from './meaning/choose.js';
import type { Settings } from './settings.js';
import { follow, recipeFor, shapeOf } from './shapes.js';
import { readStored } from './stored.js';
import { checkText, parseWhole, quantityOf, type Parsed } from './whole.js';

/** The quantity that `text` stands for, in the unit that it names. */
export function readText(given: unknown, settings: Settings): QuantityValue {
  const text = checkText(given);
  if (settings.stored) return readStored(text, settings);
  const { length } = checkLength(text);
  const { tails, locale } = settings.vocabulary;
  const mark = !locale || locale.decimal === '.' ? 46 : locale.decimal === ',' ? 44 : -1;
  const start = length > 0 && text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let point = -1;
  let at = start;
  for (; at < length; at += 1) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === mark && point < 0) point = at;
    else break;
  }
  // Fifteen digits always fit a double.
  const plain = at > start && point !== at - 1 && at - start <= 15;
  const readings = plain ? tails.get(text.slice(at)) : undefined;
  const unit = readings && plainChoice(readings, settings);
  // Where farads are assumed, the m of `10m` is a prefix.
  if (unit && (!settings.assume || settings.assume.dimension === unit.dimension))
    return new FastQuantity(fromDecimal(start ? -digits : digits, point < 0 ? 0 : at - point - 1), unit);
  return readByShape(text, settings, plain && !readings ? at : -1);
}

/** Reads what is not a plain number before a known label. `at` is where such a number ends, or -1. */
function readByShape(text: string, settings: Settings, at: number): QuantityValue {
  const { tails, recipes, locale, own } = settings.vocabulary;
  const mark = locale?.decimal ?? '.';
  // The caller's own symbols may hold digits.
  const shaped = (mark === '.' || mark === ',') && own.size === 0 && settings.prefer.length === 0;
  const shape = shaped ? shapeOf(text, mark) : undefined;
  const known = shape && recipes.get(shape.key);
  const followed = known && known.as === settings.as && known.assume === settings.assume && follow(known, shape);
  if (followed) return followed;
  const parsed = parseWhole(text, settings);
  const value = quantityOf(parsed);
  const label = at >= 0 && plainLabel(parsed, at);
  if (label) remember(tails, copyOf(text.slice(at)), label.readings, 500);
  const recipe = shape && !label && recipeFor(parsed, shape, value);
  if (recipe) remember(recipes, copyOf(shape.key), recipe);
  return value;
}

/** The label of a phrase that is a number ending at `at`, and a unit that would read the same after any such number. */
function plainLabel({ phrase, source }: Parsed, at: number): Label | undefined {
  const sum = loneSum(phrase);
  if (!sum) return undefined;
  const [{ figure, label }, later] = sum.parts;
  const simple = !later && figure.end === at && !figure.style;
  // 5ft2 may be a height, and 50ft2 is an area.
  return simple && label?.plain && !/^f.*\d/i.test(source.text.slice(at)) ? label : undefined;
}
