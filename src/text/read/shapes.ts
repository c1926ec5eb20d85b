// The short cut for text that differs from one already read only in its digits: `8 lb 6.5 oz` after `7 lb 2.1 oz`.
// It is six times as fast as the grammar.
import type { RationalNumber } from '../../core/number/rational.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import { positionOf } from './characters.js';
import { decimalOf } from './grammar/digits.js';
import { loneSum, type Part } from './grammar/syntax.js';
import { repeats, unitsOfParts } from './meaning/parts.js';
import { negate } from './meaning/sum.js';
import type { Parsed } from './whole.js';

/** A number whose digits have no say in how the text is read, and where it lies in that text. */
interface Slot {
  readonly start: number;
  readonly end: number;
  readonly value: RationalNumber;
}

/** A text with the digits of its slots masked. */
export interface Shape {
  readonly key: string;
  readonly slots: readonly Slot[];
}

/** How each text of a shape is read, under these options. A part is its `constant`, plus the slot that it starts with. */
export interface Recipe {
  readonly as: UnitValue | undefined;
  readonly assume: UnitValue | undefined;
  readonly negative: boolean;
  readonly parts: readonly { readonly unit: UnitValue; readonly constant: RationalNumber; readonly slot: number }[];
}

/**
 * A slot starts the text, or follows a space or a sign for feet, minutes or degrees, and more follows it. The grammar looks
 * at the digits of all other numbers: the terms of a fraction, a last bare number, and one after a dash or a word. It does so
 * for a later single digit, 10 or 100 too, which may belong to a unit.
 */
function slotPattern(mark: string): RegExp {
  return new RegExp(
    `(?:(?<=^-?)|(?<=[ '’′°])(?!(?:\\d|100?)[^\\d${mark}]))(\\d{1,20})(?:[${mark}](\\d{1,20}))?(?= ?[\\p{L}'"’”′″°¼-¾⅐-⅞]| \\d)`,
    'gu',
  );
}

const SLOTS = { '.': /* @__PURE__ */ slotPattern('.'), ',': /* @__PURE__ */ slotPattern(',') };

/** All that a figure may have after its slot. */
const FRACTION = /^( ?[¼-¾⅐-⅞]| \d+\/\d+)?$/;

/** The shape of a text with this decimal mark. Its key keeps the length of each number, and a whole part that starts with 0. */
export function shapeOf(text: string, mark: '.' | ','): Shape {
  const pattern = SLOTS[mark];
  const slots: Slot[] = [];
  let [key, end] = ['', 0];
  for (let match; (match = pattern.exec(text)); end = pattern.lastIndex) {
    const { 1: whole, 2: places = '', index } = match;
    key += text.slice(end, index) + (whole[0] === '0' ? whole : '9'.repeat(whole.length));
    if (places) key += mark.padEnd(places.length + 1, '9');
    slots.push({ start: index, end: pattern.lastIndex, value: decimalOf(whole + places, places.length) });
  }
  return { key: key + text.slice(end), slots };
}

/** The recipe for a text that was read as `value`, if it is one sum of plain parts and each slot starts one of them. */
export function recipeFor(parsed: Parsed, { slots }: Shape, value: QuantityValue): Recipe | undefined {
  const { phrase, source, settings } = parsed;
  const sum = loneSum(phrase);
  const isPlain = ({ figure, label }: Part, index: number): boolean =>
    !figure.style && figure.scale === undefined && (label ? !!label.plain : index > 0);
  if (!sum?.parts.every(isPlain)) return undefined;
  const units = sum.choices ? unitsOfParts(parsed, sum) : [value.unit];
  const parts = sum.parts.map(({ figure, label, joint }, index) => {
    const [start, end] = [positionOf(source, figure.start), positionOf(source, figure.end)];
    const fills = (each: Slot): boolean => each.start === start && FRACTION.test(source.input.slice(each.end, end));
    // After a dash, the size of a number tells a part from the end of a range.
    const slot = label && joint !== '-' ? slots.findIndex(fills) : -1;
    return { unit: units[index], constant: figure.value.minus(slots[slot]?.value ?? 0), slot };
  });
  const placed = parts.filter(({ slot }) => slot >= 0).length === slots.length;
  return placed ? { as: settings.as, assume: settings.assume, negative: sum.negative, parts } : undefined;
}

/** What a text of the recipe's shape stands for. It is for the grammar to refuse one that says its amount twice. */
export function follow({ negative, parts }: Recipe, { slots }: Shape): QuantityValue | undefined {
  let total: QuantityValue | undefined;
  for (const { unit, constant, slot } of parts) {
    const next = unit.amount(
      slot < 0 ? constant : constant.isZero() ? slots[slot].value : constant.plus(slots[slot].value),
    );
    if (total && repeats(total, next)) return undefined;
    total = total?.plus(next) ?? next;
  }
  return total && negative ? negate(total) : total;
}
