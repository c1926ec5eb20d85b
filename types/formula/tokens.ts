// The twin of src/formula/syntax/tokens.ts. A place in a text is the part of it that is left, and becomes a number only
// in an error.
import type { Digit } from '../dimensions/strings.js';

type Space = ' ' | '\n' | '\r' | '\t' | '\u00a0' | '\u2009' | '\u202f';

/** What no name holds: the rest of printable ASCII, and signs that come with a pasted formula. */
// prettier-ignore
type Mark =
  | '+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | ',' | '<' | '>' | '=' | '.' | '!' | '"' | '#' | '%' | '&' | "'"
  | ':' | ';' | '?' | '@' | '\\' | '`' | '{' | '|' | '}' | '~' | '$' | '×' | '÷' | '−' | '·' | '≤' | '≥';

/** The text without its leading white space. */
export type Skip<Text> = Text extends `${Space}${infer Rest}` ? Skip<Rest> : Text;

/** `[name, rest]`. The name is empty where a mark or the end comes first. */
export type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Mark | Space
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

/** The text after the number that it starts with. */
export type PastNumber<Text> = PastExponent<PastDecimals<PastDigits<Text>>>;

type PastDigits<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? PastDigits<Rest>
    : Text
  : Text;

type PastDecimals<Text> = Text extends `.${infer Rest}` ? PastDigits<Rest> : Text;

type PastExponent<Text> = Text extends `${'e' | 'E'}${infer Rest}`
  ? SomeDigits<Rest extends `${'+' | '-'}${infer Size}` ? Size : Rest, Text>
  : Text;

type SomeDigits<Text, Otherwise> = PastDigits<Text> extends Text ? Otherwise : PastDigits<Text>;

/** The text before a place in it. */
export type UpTo<Text, Place> = Text extends `${infer Head}${Place & string}` ? Head : never;

/** A placeholder before another matches one character. */
type PastTen<Text> =
  Text extends `${string}${string}${string}${string}${string}${string}${string}${string}${string}${string}${infer Rest}`
    ? Rest
    : undefined;

/** The number of characters, as text. */
export type LengthOf<Text, Tens extends 0[] = []> =
  PastTen<Text> extends string
    ? LengthOf<PastTen<Text>, [...Tens, 0]>
    : `${Tens extends [] ? '' : Tens['length']}${Units<Text>}`;

type Units<Text, Count extends 0[] = []> = Text extends `${string}${infer Rest}`
  ? Units<Rest, [...Count, 0]>
  : Count['length'];

/** Whether a text has 900 characters. The compiler ends a loop after 1,000 turns, and each of ours takes a character. */
export type IsLong<Text, Tens extends 0[] = []> = Text extends string
  ? Tens['length'] extends 90
    ? true
    : IsLong<PastTen<Text>, [...Tens, 0]>
  : false;
