// One spelling for each character that has several, and errors that point back into the text as it was given.
import { AmbiguousInputError, ParseError, type UnitsError } from '../../core/errors.js';

/** Text being read. Positions count in `text`, and errors turn them into positions in `input`. */
export interface Source {
  readonly input: string;
  readonly text: string;
  /** For each position in `text`, and its end, the position in `input`. Absent where the two are the same. */
  readonly positions?: readonly number[];
  /** Where nobody is shown an error, the one that stands for all. Each would take longer to make than its text to read. */
  readonly refusal?: UnitsError;
}

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in order from zero, and some scripts' runs touch. */
function digitValue(character: string): string {
  const code = character.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first -= 1;
  return String((code - first) % 10);
}

/** Scripts that put no space between words. Each of their characters is a token, and names are runs of tokens. */
export const UNSPACED = '\u2e80-\ud7af';

/** Whether a text ends in such a script. */
export function isUnspaced(text: string): boolean {
  return /[\u2e80-\ud7af]$/.test(text);
}

function cleanCharacter(character: string, digits?: string): string {
  if (digits?.includes(character)) return String(digits.indexOf(character));
  if (DIGIT.test(character)) return digitValue(character);
  // Direction marks, byte-order marks and joiners.
  if (/\p{Cf}/u.test(character)) return '';
  if (/\p{Zs}/u.test(character)) return ' ';
  if (/[\u2010-\u2013−﹣]/.test(character)) return '-';
  if (/[‘’′´ʹʼ]/.test(character)) return "'";
  if (/[“”″ʺ]/.test(character)) return '"';
  if (/[º˚]/.test(character)) return '°';
  if (character === 'µ') return 'μ';
  // Full-width forms, letter-like signs such as ℃, and East Asian squares such as ㎏. All of NFKC would turn 10³ into 103.
  if (/[\uff01-\uff5e\u3300-\u33ff℃℉ℓ\u2126\u212a\u212b∕]/.test(character)) {
    return character.normalize('NFKC').replace('∕', '/');
  }
  return character;
}

/** `input` with plain digits, spaces, signs and quotes, and without invisible marks. */
export function clean(input: string, digits?: string): string {
  return input.replace(/[^\0-\x7f]/gu, (character) => cleanCharacter(character, digits));
}

/** A name without its case or a last dot, and with one space wherever its words are parted. */
export function fold(name: string): string {
  if (/^[a-z\d\u200b]*$/i.test(name)) return name.toLowerCase();
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/\.$/, '')
    .replace(/\.?\s+|[._-]/g, ' ');
}

/** A text of its own, for the key of a cache. A slice may keep alive the whole document that it was cut from. */
export function copyOf(text: string): string {
  return text.split('').join('');
}

/** `input` made clean, with the way back to its positions. */
export function toSource(input: string, digits?: string): Source {
  if (!/[^\0-\x7f]/.test(input)) return { input, text: input };
  const cleaned = new Map<string, string>();
  let moved = false;
  const text = input.replace(/[^\0-\x7f]/gu, (character) => {
    const plain = cleaned.get(character) ?? cleanCharacter(character, digits);
    cleaned.set(character, plain);
    moved ||= plain.length !== 1 || character.length !== 1;
    return plain;
  });
  if (!moved) return { input, text };
  const positions: number[] = [];
  let position = 0;
  for (const character of input) {
    for (let count = cleaned.get(character)?.length ?? 1; count > 0; count -= 1) positions.push(position);
    position += character.length;
  }
  positions.push(position);
  return { input, text, positions };
}

/** The position in the input of what is at `at` in the clean text. */
export function positionOf({ positions }: Source, at: number): number {
  return positions?.[at] ?? at;
}

/** The character of the input behind the one at `at` in the clean text. */
export function originalAt(source: Source, at: number): string {
  return String.fromCodePoint(source.input.codePointAt(positionOf(source, at)) ?? 0);
}

/** The error for malformed text. */
export function malformed(source: Source, at: number, reason: string): UnitsError {
  return source.refusal ?? new ParseError(source.input, positionOf(source, at), reason);
}

/** The error for text with several readings. */
export function ambiguous(source: Source, at: number, candidates: string[], advice: string): UnitsError {
  return source.refusal ?? new AmbiguousInputError(source.input, candidates, positionOf(source, at), advice);
}

/** The match of a sticky pattern at a position. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether a code unit is a Western digit. */
export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
