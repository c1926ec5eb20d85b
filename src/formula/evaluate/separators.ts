// Which commas part the arguments of a function, and which belong to a number such as 1,5 or 1,500.
import type { Marks } from '../../text/locale.js';
import { ambiguous, type Source } from '../../text/read/characters.js';
import { ARITIES, type FunctionName } from '../syntax/functions.js';

const PUNCTUATION = /([\p{L}\p{Nd}_]+)\s*(\(?)|[(),;]/gu;

/** The commas and semicolons directly inside one pair of parentheses. */
interface Group {
  readonly takesSeveral: boolean;
  readonly marks: number[];
}

function takesSeveral(name: string | undefined): boolean {
  return name === 'if' || (!!name && Object.hasOwn(ARITIES, name) && ARITIES[name as FunctionName][1] > 1);
}

/** Whether a comma between digits parts arguments. How the call parts its others shows the writer's habit. */
function parts(source: Source, at: number, spaced: boolean, locale: Marks | undefined): boolean {
  const before = source.text.slice(Math.max(0, at - 4), at);
  const groups =
    /(^|[^\d.])[1-9]\d{0,2}$|[.,]\d{3}$/.test(before) && /^\d{3}(?![\d])/.test(source.text.slice(at + 1, at + 5));
  const inNumber = locale?.decimal === ',' || (groups && !/\.\d{3}$/.test(before));
  if (inNumber === spaced) return !inNumber;
  const advice = 'Write a semicolon between arguments, or a comma and a space.';
  throw ambiguous(source, at, ['one number', 'two arguments'], advice);
}

function separatorsOf(source: Source, marks: readonly number[], locale: Marks | undefined): number[] {
  const { text } = source;
  if (marks.some((at) => text[at] === ';')) return [];
  const spaced = marks.some((at) => /\s/.test(text[at + 1] ?? ''));
  return marks.filter((at) => !/\d,\d/.test(text.slice(at - 1, at + 2)) || parts(source, at, spaced, locale));
}

/** The same text with a semicolon for each comma that parts arguments. */
export function withSemicolons(source: Source, locale: Marks | undefined): Source {
  const characters = source.text.split('');
  const open: Group[] = [];
  const close = (group: Group | undefined): void => {
    if (group?.takesSeveral) for (const at of separatorsOf(source, group.marks, locale)) characters[at] = ';';
  };
  for (const { 0: found, 1: name, 2: call, index } of source.text.matchAll(PUNCTUATION)) {
    if (call || found === '(') open.push({ takesSeveral: takesSeveral(name), marks: [] });
    else if (found === ')') close(open.pop());
    else if (!name) open.at(-1)?.marks.push(index);
  }
  open.forEach(close);
  return { ...source, text: characters.join('') };
}
