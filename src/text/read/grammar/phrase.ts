//   measure   = [hedge] (range | tolerance | product | pair | amount) | comparator amount | amount comparator
//   range     = amount ('-' | 'to' | '..') amount | 'between' amount 'and' amount | 'from' amount 'to' amount
//   tolerance = amount '±' amount | '(' number '±' number ')' [power] unit | digits '(' digits ')' [power] unit
//   product   = amount {'x' amount} | whole '(' amount ')'
//   pair      = number '/' amount
// A range or a product may be given again as a whole: `20-25 cm/8-10 in`, `10 x 20 cm (4 x 8 in)`.
import { fromDecimal } from '../../../core/number/canonical.js';
import { isPortion } from '../../words/reading.js';
import { malformed } from '../characters.js';
import { after, amount } from './amount.js';
import {
  accept,
  acceptAll,
  backTo,
  complain,
  endOfLast,
  isNumeral,
  isWhole,
  next,
  peek,
  type Cursor,
} from './cursor.js';
import { comparatorAfter, comparatorBefore, hedge } from './hedges.js';
import { acceptLink, linkKey } from './links.js';
import { decimal, number, scaled, withPower } from './number.js';
import { measureAlike } from './power.js';
import { once, withLabel, type Figure, type Label, type Phrase, type Stated } from './syntax.js';
import { unit } from './unit.js';

/** The most amounts in a product. */
const MAX_ITEMS = 8;

function labelOf({ sums }: Stated): Label | undefined {
  return sums[0].parts[0].label;
}

/** In running text, two amounts of different dimensions are not one measure: "add 5 g to 100 mL". */
function belongTogether(c: Cursor, a: Stated, b: Stated): boolean {
  const [left, right] = [labelOf(a), labelOf(b)];
  if (!c.running || (!left && c.settings.assume)) return true;
  return !!right && (!left || measureAlike(left.readings, right.readings));
}

/** Takes what parts the ends of a range. Gives whether it is a word. */
function rangeMark(c: Cursor, first: Stated): 'word' | 'mark' | undefined {
  // "a 4-to-5-pound hen" and "a 10- to 12-inch pan"
  if (!peek(c, 2).spaced && !peek(c, 1).spaced && acceptAll(c, ['-', 'to', '-'])) return 'word';
  if (acceptLink(c, 'to') || acceptAll(c, ['-', 'to']) || (!labelOf(first) && acceptLink(c, 'or'))) return 'word';
  const dots = acceptAll(c, ['.', '.']);
  if (dots) accept(c, '.');
  return dots || (/^[-—~〜…]$/.test(peek(c).key) && next(c)) ? 'mark' : undefined;
}

function range(c: Cursor, first: Stated): Phrase | undefined {
  const at = c.at;
  const { start } = peek(c);
  const mark = rangeMark(c, first);
  const second = mark && amount(c);
  if (!second || !belongTogether(c, first, second)) return backTo(c, at);
  return { form: 'range', items: [first, second], at: start, worded: mark === 'word' };
}

function between(c: Cursor): Phrase | undefined {
  const at = c.at;
  const [key, { start }] = [linkKey(c), peek(c)];
  if (key !== 'between' && key !== 'from') return undefined;
  acceptLink(c, key);
  c.between = key === 'between';
  const first = amount(c);
  c.between = false;
  const second = first && after(c, () => acceptLink(c, key === 'from' ? 'to' : 'and'), amount);
  if (first && second && belongTogether(c, first, second))
    return { form: 'range', items: [first, second], at: start, worded: true };
  return (first && !second && range(c, first)) || backTo(c, at);
}

function plusMinus(c: Cursor): boolean {
  return accept(c, '±') || acceptAll(c, ['+', '/', '-']) || acceptAll(c, ['+', '-']);
}

function tolerance(c: Cursor, first: Stated): Phrase | undefined {
  const at = c.at;
  const { start } = peek(c);
  const open = accept(c, '(');
  const second = after(c, plusMinus, amount);
  if (!second || (open && !accept(c, ')'))) return backTo(c, at);
  // `113 (± 1) nM`
  const label = open && !labelOf(first) && !labelOf(second) && unit(c, first.sums[0].parts[0].figure);
  return { form: 'tolerance', items: [label ? once(withLabel(first.sums[0], label)) : first, second], at: start };
}

/** Two bare figures that share the power and the unit after them. */
function sharing(c: Cursor, figures: readonly Figure[], negative: boolean, at: number): Phrase {
  const power = withPower(c, { ...figures[0], value: fromDecimal(1, 0) });
  const label = unit(c, power);
  const items = figures.map((figure, index) => {
    const parts = [{ figure: { ...figure, value: figure.value.multiplyBy(power.value) }, label }];
    return once({ start: figure.start, negative: negative && index === 0, parts });
  });
  return { form: 'tolerance', items, at };
}

/** `(5 ± 0.1) kg`. */
function bracketed(c: Cursor): Phrase | undefined {
  const at = c.at;
  const { start } = peek(c);
  if (!accept(c, '(')) return undefined;
  const negative = accept(c, '-');
  const value = number(c, negative);
  const error = value && after(c, plusMinus, number);
  return value && error && accept(c, ')') ? sharing(c, [value, error], negative, start) : backTo(c, at);
}

/** `9.81(2) m/s²`, where the digits in parentheses count in the last place. With a decimal mark they stand for themselves. */
function concise(c: Cursor): Phrase | undefined {
  const at = c.at;
  const negative = peek(c).key === '-';
  const [open, digits, close] = [peek(c, +negative + 1), peek(c, +negative + 2), peek(c, +negative + 3)];
  if (open.key !== '(' || open.spaced || digits.kind !== 'digits' || close.key !== ')') return undefined;
  c.at += +negative;
  const value = decimal(c, negative);
  const error = value && after(c, next, decimal);
  if (!value || !error || !accept(c, ')')) return backTo(c, at);
  const inLastPlace = isWhole(digits) ? scaled(error, Math.round(Math.log10(value.last))) : error;
  return sharing(c, [value, { ...inLastPlace, scale: undefined }], negative, open.start);
}

function timesMark(c: Cursor): boolean {
  // "an 8-by-8-inch pan"
  if (!peek(c, 2).spaced && acceptAll(c, ['-', 'by', '-'])) return true;
  return /^(x|×|\*|by)$/.test(peek(c).key) && ++c.at > 0;
}

/** `4 (8-ounce)`. Only portions come in such packs: `12 (40%)` is a count and its share, and `10 (6-inch)` ten of a size. */
function pack(c: Cursor, count: Stated): Phrase | undefined {
  const at = c.at;
  const { start } = peek(c);
  const each = labelOf(count) ? undefined : after(c, () => accept(c, '('), amount);
  const label = each && labelOf(each);
  if (!each || !label || !accept(c, ')')) return backTo(c, at);
  // One of a size is that size.
  const single = count.sums[0].parts[0].figure.value.equals(1) && label.readings[0].unit.dimension === 'length';
  if (single || label.readings.some(isPortion)) return { form: 'product', items: [count, each], at: start };
  complain(c, endOfLast(c), () => malformed(c.source, start, 'a count multiplies only a mass, a volume or a count'));
  return backTo(c, at);
}

function product(c: Cursor, first: Stated): Phrase | undefined {
  const { start, key } = peek(c);
  const at = c.at;
  const items = [first];
  for (let item; items.length < MAX_ITEMS && (item = after(c, timesMark, amount));) items.push(item);
  // "increased 5 kg by 2 kg" is no size.
  const sides =
    (key !== 'by' && key !== '-') ||
    items.every((item) => (labelOf(item)?.readings[0].unit.dimension ?? 'length') === 'length');
  return items.length > 1 && sides ? { form: 'product', items, at: start } : backTo(c, at);
}

function pair(c: Cursor, first: Stated): Phrase | undefined {
  const { start } = peek(c);
  const mark = (): unknown =>
    (peek(c).key === '/' || c.settings.vocabulary.jargon?.pairs?.includes(peek(c).key)) && next(c);
  const second = labelOf(first) || first.sums[0].parts[0].figure.terms ? undefined : after(c, mark, amount);
  return second && { form: 'pair', items: [first, second], at: start };
}

function plainForm(c: Cursor): Phrase | undefined {
  const opening = between(c) ?? bracketed(c) ?? concise(c);
  const first = opening ? undefined : amount(c);
  if (!first) return opening;
  // Each longer form goes on with a mark or a word.
  const longer =
    peek(c).kind === 'end' || isNumeral(peek(c))
      ? undefined
      : (tolerance(c, first) ?? range(c, first) ?? product(c, first) ?? pack(c, first) ?? pair(c, first));
  return longer ?? { form: 'amount', items: [first], at: first.sums[0].start };
}

/** A range or a product with the same again, in other units. */
function restated(c: Cursor, phrase: Phrase): Phrase {
  const at = c.at;
  const open = peek(c).key === '(';
  const other = after(c, () => accept(c, open ? '(' : '/'), plainForm);
  const alike = other?.form === phrase.form && other.items.length === phrase.items.length && other.items.some(labelOf);
  if (!other || !alike || (open && !accept(c, ')'))) return backTo(c, at) ?? phrase;
  return { ...phrase, again: other };
}

/** The measure that stands here. */
export function measure(c: Cursor): Phrase | undefined {
  const at = c.at;
  const { start } = peek(c);
  const before = comparatorBefore(c);
  const approximate = hedge(c);
  const found = plainForm(c);
  if (!found) return backTo(c, at);
  if (found.form === 'range' || found.form === 'product')
    return before ? backTo(c, at) : Object.assign(restated(c, found), { approximate });
  if (found.form !== 'amount') return before ? backTo(c, at) : found;
  const comparator = before ?? (labelOf(found.items[0]) && comparatorAfter(c));
  if (comparator) return { form: 'bound', items: found.items, at: start, comparator };
  return approximate ? { ...found, at: start, approximate } : found;
}
