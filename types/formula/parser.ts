// The twin of src/formula/syntax/parser.ts.
//
//   sum     = product {('+' | '-') product}
//   product = signed {('*' | '/') signed}
//   signed  = '-' signed | primary [('^' | '**') signed]
//   primary = number ['[' unit ']'] | name | call | if | '(' sum ')'
//   call    = function '(' sum {',' sum} ')'
//   if      = 'if' '(' sum ('<' | '<=' | '>' | '>=') sum ',' sum ',' sum ')'
//
// Steps that call each other would reach the compiler's depth limit within ten parentheses. So what waits for an operand
// goes on a list, `Open`, and the result is no tree but its nodes in the order in which they are worked out.
import type { ScaleSymbol } from '../dimensions/lookup.js';
import type { Digit } from '../dimensions/strings.js';
import type { PastNumber, Skip, TakeName, UpTo } from './tokens.js';

/** Why a formula is wrong, and where. */
export interface Fault<in out Sentence, in out Place> {
  sentence: Sentence;
  place: Place;
}

/** A leaf or an operation. `'call'` follows its arguments, and `'arguments'` goes before them. */
export interface Node<in out Type, in out Text, in out Place> {
  type: Type;
  text: Text;
  place: Place;
}

/** What a call or a parenthesis waits for. An `if` waits for its comparison, and that for a comma. */
type Opening = '(' | 'call' | 'if' | 'compare';

export type AnyNode = { type: unknown; text: unknown; place: unknown };

type Nodes = AnyNode[];

/** The parser between two tokens. An operand comes next, or else an operator. */
interface Reading<in out Next, in out Text, in out Open, in out Done extends Nodes> {
  next: Next;
  text: Text;
  open: Open;
  done: Done;
}

/** The nodes of a formula, or a `Fault`. */
export type Parse<Text> = Read<Reading<'operand', Skip<Text>, [], []>>;

type Read<State> = State extends { next: string; text: unknown; open: unknown; done: Nodes }
  ? Read<
      State['next'] extends 'operand'
        ? ParseSigned<State['text'], State['open'], State['done']>
        : ParsePower<State['text'], State['open'], State['done']>
    >
  : State;

type Operand<Text, Open, Done extends Nodes> = Reading<'operand', Skip<Text>, Open, Done>;

type Operator<Text, Open, Done extends Nodes> = Reading<'operator', Skip<Text>, Open, Done>;

type ParseSigned<Text, Open, Done extends Nodes> = Text extends `-${infer Rest}`
  ? Operand<Rest, [Node<'negate', '-', Text>, Open], Done>
  : ParsePrimary<Text, Open, Done>;

type ParsePrimary<Text, Open, Done extends Nodes> = Text extends `(${infer Rest}`
  ? Operand<Rest, [Node<'(', '(', Text>, Open], Done>
  : Text extends `${'' | '.'}${Digit}${string}`
    ? ParseNumber<Text, PastNumber<Text>, Open, Done>
    : TakeName<Text> extends [infer Name, infer Rest]
      ? Name extends ''
        ? Fault<"Expected a number, a name or '('", Text>
        : Skip<Rest> extends `(${infer Arguments}`
          ? ParseCall<Name, Text, Arguments, Open, Done>
          : Operator<Rest, Open, [...Done, Node<'name', Name, Text>]>
      : never;

type ParseNumber<Text, Rest, Open, Done extends Nodes> =
  Skip<Rest> extends `[${infer Inside}`
    ? Inside extends `${infer Unit}]${infer Outside}`
      ? Operator<Outside, Unit extends ScaleSymbol ? WithoutSign<Open> : Open, [...Done, Node<'unit', Unit, Text>]>
      : Fault<"Expected ']'", ''>
    : Operator<Rest, Open, [...Done, Node<'number', UpTo<Text, Rest>, Text>]>;

/** A point has no negative, so the minus of `-5[degC]` is its number's. */
type WithoutSign<Open> = Open extends [{ type: 'negate' }, infer Outer] ? Outer : Open;

type ParseCall<Name, Place, Arguments, Open, Done extends Nodes> = Operand<
  Arguments,
  [Node<Name extends 'if' ? 'if' : 'call', Name, Place>, Open],
  [...Done, Node<'arguments', Name, Place>]
>;

/** After a primary. This step and the next two each close what binds at least as tightly as they do. */
type ParsePower<Text, Open, Done extends Nodes> = Text extends `^${infer Rest}` | `**${infer Rest}`
  ? Operand<Rest, [Node<'^', Text extends `^${string}` ? '^' : '**', Text>, Open], Done>
  : ParseProduct<Text, Open, Done>;

type ParseProduct<Text, Open, Done extends Nodes> = Open extends [
  infer Last extends AnyNode & { type: 'negate' | '^' | '*' | '/' },
  infer Outer,
]
  ? ParseProduct<Text, Outer, [...Done, Last]>
  : Text extends `${infer Mark extends '*' | '/'}${infer Rest}`
    ? Operand<Rest, [Node<Mark, Mark, Text>, Open], Done>
    : ParseSum<Text, Open, Done>;

type ParseSum<Text, Open, Done extends Nodes> = Open extends [
  infer Last extends AnyNode & { type: '+' | '-' },
  infer Outer,
]
  ? ParseSum<Text, Outer, [...Done, Last]>
  : Text extends `${infer Mark extends '+' | '-'}${infer Rest}`
    ? Operand<Rest, [Node<Mark, Mark, Text>, Open], Done>
    : Open extends [infer Last extends AnyNode & { type: Opening }, infer Outer]
      ? AfterSum<Text, Last, Outer, Done>
      : Text extends ''
        ? Done
        : Fault<'Expected an operator', Text>;

type AfterSum<Text, Last extends AnyNode, Outer, Done extends Nodes> = Last['type'] extends 'if' | 'compare'
  ? ParseIf<Text, Last, Outer, Done>
  : Text extends `)${infer Rest}`
    ? Operator<Rest, Outer, Last['type'] extends '(' ? Done : [...Done, Last]>
    : [Last['type'], Text] extends ['call', `,${infer Rest}`]
      ? Operand<Rest, [Last, Outer], Done>
      : Fault<"Expected ')'", Text>;

/** Once its test is read, `if` is a call of two arguments. */
type ParseIf<Text, Last extends AnyNode, Outer, Done extends Nodes> = Last['type'] extends 'if'
  ? Text extends `${infer Mark extends '<' | '>'}${infer Rest}`
    ? Operand<
        Rest extends `=${infer Right}` ? Right : Rest,
        [
          Node<'compare', Rest extends `=${string}` ? `${Mark}=` : Mark, Text>,
          [Node<'call', 'if', Last['place']>, Outer],
        ],
        Done
      >
    : Fault<"Expected '<', '<=', '>' or '>='", Text>
  : Text extends `,${infer Rest}`
    ? Operand<Rest, Outer, [...Done, Last]>
    : Fault<"Expected ','", Text>;
