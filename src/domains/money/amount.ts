// Reads one amount of money: its currency, its number, and a compact word.
import {
  AmbiguousInputError,
  LimitExceededError,
  NonEquivalentUnitsComparisonError,
  ParseError,
  parseQuantity,
  quantity,
  UnitsError,
  UnknownUnitError,
  type Quantity,
  type RationalNumber,
} from '../../index.js';
import { cutCompact } from './compact.js';
import { currencyDecimals, toCurrency } from './currency.js';
import { lacksMinorUnit, looksGrouped } from './grouped.js';
import { currencyFormat, memoize } from './intl.js';
import { codesFor, isShopSign } from './labels.js';
import { readLayout, type Layout, type Piece } from './layout.js';
import type { Currency } from './types.js';

function codesOfLabel(text: string, label: Piece, layout: Layout, locale?: string, wanted?: string): string[] {
  let codes = codesFor(label.text, locale, wanted);
  // A full stop may follow. Right before the digits it could as well be a decimal point, so there it is not dropped.
  if (codes.length === 0 && /.\.$/.test(label.text) && label.at + label.text.length !== layout.number.at) {
    codes = codesFor(label.text.slice(0, -1), locale, wanted);
  }
  if (codes.length > 0) return codes;
  if (label.text === '.' || label.text === ',' || /^.?\p{Nd}/u.test(label.text)) {
    throw new ParseError(text, label.at, 'expected one amount and its currency');
  }
  throw new UnknownUnitError(text, label.text, label.at);
}

function readCurrency(text: string, layout: Layout, locale?: string, wanted?: Currency): Currency {
  const { labels, number } = layout;
  if (labels.length === 0) {
    // Cape Verde writes its escudo as a decimal sign and a symbol of no width.
    const [code] = !wanted && locale && /[$\u200b]/.test(text) ? codesFor('', locale, undefined) : [];
    if (wanted || code) return wanted ?? toCurrency(code);
    throw new ParseError(text, number.at, 'expected a currency, such as USD, or the option `as`');
  }
  // In "$5 CAD" the code says which dollar, whatever the locale would take "$" for.
  const [last, other] = [...labels].reverse();
  const read = (label: Piece, hint?: string): string[] => codesOfLabel(text, label, layout, locale, hint);
  let codes = read(last, wanted?.symbol);
  if (other) {
    codes = [...new Set([...codes, ...read(other, wanted?.symbol)])].filter((code) =>
      labels.every((label) => read(label, code).includes(code)),
    );
    if (codes.length === 0) throw new ParseError(text, last.at, 'the currencies before and after the amount differ');
  }
  if (wanted && codes.includes(wanted.symbol)) return wanted;
  if (wanted) throw new NonEquivalentUnitsComparisonError(toCurrency(codes[0]), wanted);
  if (codes.length === 1) return toCurrency(codes[0]);
  throw new AmbiguousInputError(
    text,
    codes,
    labels[0].at,
    'Write the code, or pass `as` or a locale that has the symbol.',
  );
}

function separatorsOf(format: Intl.NumberFormat): (string | undefined)[] {
  const parts = format.formatToParts(1234567.5);
  return ['group', 'decimal'].map((name) => parts.find(({ type }) => type === name)?.value);
}

/** From a locale's separators for money to those for other numbers. They differ in `de-AT` and `fr-CH`, for instance. */
const plainSeparators = /* @__PURE__ */ memoize(200, (key) => {
  const [locale, code, system] = key.split(' ');
  const numberingSystem = system || undefined;
  const plain = separatorsOf(new Intl.NumberFormat(locale, { numberingSystem }));
  const monetary = separatorsOf(currencyFormat(locale, code, { minimumFractionDigits: 1, numberingSystem }));
  return new Map(monetary.map((separator, index) => [separator, plain[index]]));
});

function readAmount(text: string, { number, negative }: Layout, unit: Currency, locale?: string): RationalNumber {
  // Western digits have marks of their own, in a locale that writes others.
  const system = /\d/.test(number.text) ? 'latn' : '';
  const separators =
    locale && /^[A-Z]{3}$/.test(unit.symbol) ? plainSeparators(`${locale} ${unit} ${system}`) : undefined;
  const digits = number.text.replace(/\P{Nd}/gu, (mark) => separators?.get(mark) ?? mark);
  try {
    const { amount, unit: rest }: Quantity = parseQuantity(digits, { locale, assume: '1' });
    // 1/2/3 would be a half of the unit 1/3.
    if (rest.symbol === '1') return (negative ? amount.negate() : amount).toRationalNumber();
  } catch (error) {
    // Positions count from the start of the caller's text.
    if (error instanceof AmbiguousInputError) {
      throw new AmbiguousInputError(
        text,
        error.candidates.map((candidate) => (negative ? `-${candidate}` : candidate)),
        number.at + error.position,
        'Pass the locale that it was written in.',
      );
    }
    if (error instanceof ParseError) throw new ParseError(text, number.at + error.position, error.reason);
    // The rest are about units, such as the feet and inches that 5'11 would be.
    if (error instanceof LimitExceededError || !(error instanceof UnitsError)) throw error;
  }
  throw new ParseError(text, number.at, 'expected one number');
}

/** What a text is read with. */
export interface Setting {
  readonly locale: string | undefined;
  readonly wanted: Currency | undefined;
  /** Whether the text ended in a footnote's mark. */
  readonly noted: boolean;
  /** Whether it goes on with the unit of a price. */
  readonly perUnit?: boolean;
}

/**
 * Refuses three places that are as likely a group of thousands. Shops group by any mark, whatever their locale, so this
 * holds wherever the minor unit is out of use, and for what only a shop would write.
 */
function checkPlaces(text: string, { number, labels }: Layout, value: Quantity, setting: Setting): void {
  const { amount, unit } = value;
  if (!looksGrouped(number.text) || amount.abs().greaterOrEqualThan(1000) || currencyDecimals(unit) === 3) return;
  const { locale, noted, perUnit = false } = setting;
  const ofShop = !perUnit && (noted || labels.some((label) => isShopSign(label.text, unit.symbol, locale)));
  if (!ofShop && !lacksMinorUnit(unit.symbol, perUnit)) return;
  const candidates = [amount.multiplyBy(1000), amount].map((each) => String(quantity(each, '1')));
  const advice = 'Write thousands without a mark, or a decimal with a fourth place, or pass a locale that groups so.';
  throw new AmbiguousInputError(text, candidates, number.at, advice);
}

function readPlain(text: string, { locale, wanted }: Setting): [value: Quantity, layout: Layout] {
  const layout = readLayout(text);
  const unit = readCurrency(text, layout, locale, wanted);
  return [unit.amount(readAmount(text, layout, unit, locale)), layout];
}

/** A text that reads as it stands is not compact: with `as: 'MMK'`, the K of `5K` is the kyat. */
export function readMoney(text: string, setting: Setting): Quantity {
  try {
    const [value, layout] = readPlain(text, setting);
    checkPlaces(text, layout, value, setting);
    return value;
  } catch (error) {
    if (!(error instanceof UnitsError)) throw error;
    const { number } = readLayout(text);
    const [rest, size] = cutCompact(text, number.at + number.text.length, setting.locale) ?? [];
    if (!rest || !size) throw error;
    return readPlain(rest, setting)[0].multiplyBy(size);
  }
}
