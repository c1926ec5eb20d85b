import type { Add, FractionalExponent, Negate, Times } from '../dimensions/exponent.js';
import type { ExponentText, WholeOf } from '../dimensions/whole-exponent.js';

/**
 * The exponent that a literal such as `-2`, `2/3` or `0.5` spells, or `never` if no unit has that power. A rare spelling,
 * such as `5e-1`, gives `number`, and is left to the run time.
 */
export type LiteralOf<Text> = Text extends ExponentText
  ? WholeOf<Text>
  : Text extends FractionalExponent
    ? Text
    : Text extends `-${infer Size}`
      ? Opposite<LiteralOf<Size>>
      : Text extends `${infer Top}/${infer Bottom}`
        ? Fraction<Top, Bottom>
        : Text extends `${string}${'e' | 'E'}${string}`
          ? number
          : Text extends `${infer Whole}.${infer Places}`
            ? Decimal<Whole extends '' ? '0' : Whole, Places>
            : Text extends `0${string}`
              ? number
              : never;

type Opposite<N> = number extends N ? N : N extends number | string ? Negate<N> : never;

type Fraction<Top, Bottom extends string> = [Top, Bottom] extends [ExponentText, ExponentText]
  ? `1/${Bottom}` extends FractionalExponent
    ? Times<WholeOf<Top>, `1/${Bottom}`>
    : [Top, Bottom] extends ['1', Exclude<Bottom, '1'>]
      ? never
      : number
  : number;

/** The twelfths that have a decimal. */
interface Quarters {
  '25': '1/4';
  '5': '1/2';
  '75': '3/4';
}

type Decimal<Whole, Places> = Places extends `${infer Shorter}0`
  ? Decimal<Whole, Shorter>
  : Places extends ''
    ? LiteralOf<Whole>
    : Places extends keyof Quarters
      ? Whole extends ExponentText
        ? Add<WholeOf<Whole>, Quarters[Places]>
        : number
      : never;
