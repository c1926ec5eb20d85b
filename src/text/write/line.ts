// One amount with its unit, in one of the ways to name that unit.
import type { RationalNumber } from '../../core/number/rational.js';
import { toRational } from '../../core/number/read.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { remember } from '../../core/unit/cache.js';
import { intlUnitOf } from '../../core/unit/display.js';
import { affixesOf, joinParts, type UnitDisplay } from '../intl-units.js';
import { needIntl } from '../locale.js';
import type { Lexicon } from '../names.js';
import { clean, isDigit } from '../read/characters.js';
import type { Vocabulary } from '../words/vocabulary.js';
import type { Form } from './clear.js';
import { englishSuffix } from './english.js';
import { nameOf } from './name.js';
import { numberWriter, type IntlOptions, type Written } from './number.js';
import { symbolOf } from './symbol.js';

/**
 * A piece of a quantity's text, as `Intl.NumberFormat` gives one. The slash of a fraction is a `literal`.
 *
 * @example
 * const part: QuantityPart = { type: 'unit', value: 'kg' };
 */
export interface QuantityPart {
  /** As in `Intl.NumberFormat`'s parts, or a term of a fraction. */
  readonly type: Intl.NumberFormatPartTypes | 'numerator' | 'denominator';
  /** The text of this part. */
  readonly value: string;
}

/** How to write one part. */
export interface Style {
  readonly tag: string | undefined;
  readonly vocabulary: Vocabulary;
  /** `undefined` for symbols. */
  readonly display: UnitDisplay | undefined;
  readonly options: IntlOptions;
  /** Whether to write what is not whole as a fraction. */
  readonly fraction: boolean;
  /** Whether it is one of several. It is then in digits, even where the locale has a word for "two hours". */
  readonly several: boolean;
}

/** An amount as text. */
export interface Line {
  readonly text: string;
  readonly form: Form;
  /** Gives the pieces of the number, which stands between the sides of the form. */
  readonly number: (amount: Written) => QuantityPart[];
}

/** Writes amounts of one unit in one style. */
export type LineWriter = (amount: Written) => Line;

/** `1 1/2` or `3/4`, in the locale's digits. */
function fractionParts(amount: RationalNumber, { tag, options }: Style): QuantityPart[] {
  const whole = amount.trunc();
  const { numerator, denominator } = amount.mod(1).abs();
  const { numberingSystem, signDisplay } = options;
  const term = (type: QuantityPart['type'], value: bigint, sign?: unknown): QuantityPart[] =>
    numberWriter(tag, { numberingSystem, signDisplay: sign, useGrouping: false })
      .parts(toRational(value))
      .map((part) => (part.type === 'integer' ? { type, value: part.value } : part));
  const top: QuantityPart[] = whole.isZero()
    ? term('numerator', amount.isNegative() ? -numerator : numerator, signDisplay)
    : [...numberWriter(tag, options).parts(whole), { type: 'literal', value: ' ' }, ...term('numerator', numerator)];
  return [...top, { type: 'literal', value: '/' }, ...term('denominator', denominator)];
}

function fractionOf(amount: Written, style: Style): RationalNumber | undefined {
  return style.fraction && typeof amount !== 'number' && amount.denominator > 1n ? amount : undefined;
}

/** Writes the number alone, and puts the form that `formOf` picks around it. */
function around(style: Style, formOf: (amount: Written, digits: string) => Form): LineWriter {
  const numbers = numberWriter(style.tag, style.options);
  const asFraction = (amount: Written): QuantityPart[] => fractionParts(amount as RationalNumber, style);
  return (amount) => {
    const fraction = fractionOf(amount, style);
    const digits = fraction ? joinParts(asFraction(fraction)) : numbers.text(amount);
    const form = formOf(amount, digits);
    return { text: form.before + digits + form.after, form, number: fraction ? asFraction : numbers.parts };
  };
}

/** A singular and a plural. The digits shown decide, as in `Intl`: 1 megalitre, but 1.0 megalitres, and 1/2 inch. */
function inEnglish(style: Style, formOf: (plural: boolean) => Form): LineWriter {
  const [one, other] = [false, true].map(formOf);
  if (one.after === other.after) return around(style, () => other);
  return around(style, (amount, digits) => {
    const fraction = fractionOf(amount, style);
    return (fraction ? fraction.abs().lowerThan(1) : /^[+-]?0*1$/.test(clean(digits))) ? one : other;
  });
}

/** Symbols, or the names of the catalogue and of the caller. */
function spelt(unit: UnitValue, style: Style): LineWriter {
  const { display, options, vocabulary } = style;
  return inEnglish(style, (plural) => {
    const name = display === 'long' ? nameOf(unit, vocabulary, plural) : undefined;
    const symbol = name ?? symbolOf(unit, vocabulary, plural, display === 'narrow' && style.several);
    const attached = display === 'narrow' && options.notation !== 'compact' && /^(?!e)[\p{L}°′″]\S*$/iu.test(symbol);
    return { before: '', after: (attached || !symbol ? '' : ' ') + symbol, composed: true };
  });
}

/** A line with no digits. */
function wordLine(word: string): Line {
  return { text: word, form: { before: word, after: '', wordOnly: true }, number: () => [] };
}

/** Whether a text is a number in a form, with nothing more: "20 de metri" is not in the form of "2 metri". */
function isInForm(text: string, { before, after }: Form): boolean {
  if (!text.endsWith(after) || !text.startsWith(before)) return false;
  const end = text.length - after.length;
  // Western digits at both ends are the rule, and spare the pattern.
  const plain = isDigit(text.charCodeAt(before.length)) && isDigit(text.charCodeAt(end - 1));
  return plain || /^[-+−]?\p{Nd}(?:.*\p{Nd})?$/u.test(text.slice(before.length, end));
}

/** The names that `Intl` has. */
function named(id: string, style: Style): LineWriter {
  const tag = style.tag ?? 'en';
  const unit = { style: 'unit', unit: id, unitDisplay: style.display };
  const numbers = numberWriter(tag, { ...style.options, ...unit });
  const forms: Form[] = [];
  const formOf = (parts: readonly Intl.NumberFormatPart[]): Form | undefined => {
    const [before, after] = affixesOf(parts) ?? [];
    if (before === undefined || after === undefined) return undefined;
    return (
      forms.find((form) => form.before === before && form.after === after) ?? forms[forms.push({ before, after }) - 1]
    );
  };
  const sample = (...amounts: number[]): Form =>
    amounts.map((amount) => formOf(numberWriter(tag, unit).parts(toRational(amount)))).find(Boolean) as Form;
  // English says "1/2 inch" but "1 1/2 inches".
  const [one, other] = [sample(1, 1.5, 100), sample(1.5, 100)];
  const apart = around(style, (amount) => (fractionOf(amount, style)?.abs().lowerThan(1) ? one : other));
  const number = (amount: Written): QuantityPart[] => {
    const parts = numbers.parts(amount);
    const inNumber = parts.map(({ type }) => type !== 'unit' && type !== 'literal');
    return parts.slice(inNumber.indexOf(true), inNumber.lastIndexOf(true) + 1);
  };
  // A form with no digits must mean just this amount. It has no sign, and Danish has one that also covers 1.5.
  const isWordFor = (amount: Written, text: string): boolean =>
    typeof amount !== 'number' &&
    (amount.equals(1) || amount.equals(2)) &&
    text !== numbers.text(toRational(amount.equals(1) ? 2 : 1));
  return (amount) => {
    if (fractionOf(amount, style)) return apart(amount);
    const text = numbers.text(amount);
    // Finding the form from the parts takes three times as long as writing.
    const form = forms.find((each) => isInForm(text, each)) ?? formOf(numbers.parts(amount));
    if (form) return { text, form, number };
    return !style.several && isWordFor(amount, text) ? wordLine(text) : apart(amount);
  };
}

/** The plural category of an amount as it is shown: 1 is `one` in English, but 1.0 is `other`. */
function categoriser({ tag, options }: Style): (amount: Written) => string {
  const plain = numberWriter('en', {
    ...options,
    numberingSystem: 'latn',
    notation: 'standard',
    signDisplay: 'never',
    useGrouping: false,
  });
  const rules: Intl.PluralRules[] = [];
  return (amount) => {
    // No rule looks at more than the last six digits, and whether there are more.
    const [, long, whole, places = ''] = /^(\d*?)(\d{1,7})(?:\.(\d+))?$/.exec(plain.text(amount)) ?? [];
    if (whole === undefined) return 'other';
    const count = Math.min(places.length, 6);
    rules[count] ??= new (needIntl('PluralRules'))(tag, { minimumFractionDigits: count, maximumFractionDigits: count });
    return rules[count].select(Number(`${long && 1}${whole}.${places.slice(-6)}0`));
  };
}

/** The names of the option `names`, if it has this unit. */
function fromLexicon(unit: UnitValue, lexicon: Lexicon, style: Style): LineWriter | undefined {
  const forms = new Map<string, Form | null>();
  const formOf = (category: string): Form | null => {
    if (forms.has(category)) return forms.get(category) as Form | null;
    const [before, after, more] = lexicon.write(unit, style.display as UnitDisplay, category)?.split('{0}') ?? [];
    const form = { before, after: after ?? '', wordOnly: after === undefined };
    return remember(forms, category, before === undefined || more !== undefined ? null : form);
  };
  const other = formOf('other');
  if (!other || other.wordOnly) return undefined;
  const categoryOf = categoriser(style);
  const withDigits = around(style, (amount) => {
    const fraction = fractionOf(amount, style);
    const form = formOf(categoryOf(fraction ? toRational(fraction.abs().lowerThan(1) ? 1 : 1.5) : amount));
    return form && !form.wordOnly ? form : other;
  });
  return (amount) => {
    const category =
      style.several || typeof amount === 'number' ? '' : amount.equals(1) ? 'one' : amount.equals(2) ? 'two' : '';
    const form = category && categoryOf(amount) === category ? formOf(category) : undefined;
    return form?.wordOnly ? wordLine(form.before) : withDigits(amount);
  };
}

/** The writer for a unit in a style. */
export function lineWriter(unit: UnitValue, style: Style): LineWriter {
  const { display, tag, options, vocabulary } = style;
  const lexicon = vocabulary.locale?.lexicon;
  const local = display && lexicon && fromLexicon(unit, lexicon, style);
  const id = display && intlUnitOf(unit.spec);
  if (local || !id) return local || spelt(unit, style);
  if (!numberWriter(tag, options).plain) return named(id, style);
  return inEnglish(style, (plural) => ({ before: '', after: englishSuffix(id, display, plural) }));
}
