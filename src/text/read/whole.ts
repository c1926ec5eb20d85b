// A whole text as one phrase, and as one quantity.
//   text = ['℮'] {filler} measure {filler} ['℮']
import { InvalidArgumentError, type UnitsError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import { checkLength } from '../../core/unit/expression.js';
import { ambiguous, malformed, toSource } from './characters.js';
import { accept, peek, type Cursor } from './grammar/cursor.js';
import { fillers } from './grammar/part.js';
import { measure } from './grammar/phrase.js';
import type { Phrase } from './grammar/syntax.js';
import type { Reader } from './meaning/choose.js';
import { amountOf, hasSides, packOf } from './meaning/measure.js';
import type { Settings } from './settings.js';
import { tokenize } from './tokens.js';

/** A phrase, and what its meaning depends on. */
export interface Parsed extends Reader {
  readonly phrase: Phrase;
}

/** What each form is called in an error. */
const FORMS = {
  range: 'a range',
  bound: 'a bound',
  tolerance: 'one with a tolerance',
  size: 'a size',
  pair: 'two values, which a fraction or one amount repeated would not be',
};

/** Returns `text` after checking that it is a string. */
export function checkText(text: unknown): string {
  if (typeof text !== 'string') throw new InvalidArgumentError('text', text, "a string such as '1.5 kg'");
  return text;
}

/** The ℮ of a European label says that the amount is an average. Keyboards have only an e for it. */
function estimatedSign(c: Cursor): void {
  if (!accept(c, '℮') && peek(c).spaced && /^(k?g|[mc]?l)$/.test(peek(c, -1).key)) accept(c, 'e');
}

function leftOver(c: Cursor, read: boolean): UnitsError {
  const at = c.tokens[c.at]?.start ?? 0;
  if (c.fault && (c.fault.at >= at || !read)) return c.fault.make();
  if (!read) return malformed(c.source, at, 'expected a number, as in 1.5 kg');
  const rest = c.source.text.slice(at).trim();
  return malformed(c.source, at, `unexpected ${JSON.stringify(rest.length > 20 ? `${rest.slice(0, 17)}...` : rest)}`);
}

/** The phrase that a text is. Anything left over is an error. */
export function parseWhole(input: string, settings: Settings): Parsed {
  const { vocabulary } = settings;
  const source = toSource(checkLength(input), vocabulary.locale?.digits);
  const tokens = tokenize(source.text, vocabulary);
  // A second line is a second value, and must not be added on as a part.
  const broken = tokens.findIndex(({ newLine }, index) => newLine && index > 0);
  if (broken > 0) throw malformed(source, tokens[broken - 1].end, 'expected one line');
  const c: Cursor = {
    source,
    settings,
    tokens,
    running: false,
    at: 0,
    limit: tokens.length,
    between: false,
    fault: undefined,
  };
  accept(c, '℮');
  fillers(c);
  const phrase = measure(c);
  fillers(c);
  if (phrase && c.at < c.limit) estimatedSign(c);
  if (!phrase || c.at < c.limit) throw leftOver(c, !!phrase);
  return { source, settings, phrase };
}

function notOneAmount({ source, phrase }: Parsed, what: string, more = ''): UnitsError {
  return malformed(
    source,
    phrase.at,
    `expected one amount, not ${what}: parseMeasure of exact-units/text reads it${more}`,
  );
}

function packTotal(parsed: Parsed): QuantityValue {
  const { source, phrase } = parsed;
  const sides = hasSides(parsed, phrase);
  const counts = phrase.items.map(({ sums }) => sums[0].parts[0]).filter(({ label }) => !label);
  const plausible = counts.length >= phrase.items.length - 1 && counts.every(({ figure }) => figure.last === 1);
  // Three bare numbers are sides, whatever unit is assumed.
  if (phrase.again || (counts.length > 2 && counts.length === phrase.items.length && !sides) || (sides && !plausible))
    throw notOneAmount(parsed, FORMS.size);
  const total = packOf(parsed, phrase);
  if (!sides) return total;
  const advice = 'Write one amount, or read a size with parseMeasure of exact-units/text.';
  throw ambiguous(source, counts[0].figure.start, [`a total of ${total}`, `sides in ${total.unit}`], advice);
}

/** The one amount that a phrase is, in the unit that it names. */
export function quantityOf(parsed: Parsed): QuantityValue {
  const { form, approximate, items } = parsed.phrase;
  if (form !== 'amount' && form !== 'product') throw notOneAmount(parsed, FORMS[form]);
  if (approximate) throw notOneAmount(parsed, 'an estimate');
  if (form === 'product') return packTotal(parsed);
  const { values } = amountOf(parsed, items[0]);
  if (values.length === 1) return values[0];
  throw notOneAmount(
    parsed,
    FORMS.pair,
    items[0].sums.length === 1 ? '. For the text of toString, pass stored: true' : '',
  );
}
