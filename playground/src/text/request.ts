import { parseQuantity, UnitsError, type Quantity } from 'exact-units';
import { evaluate } from 'exact-units/formula';
import { clinical, cooking, electronics, parseMeasure, science, type Measure } from 'exact-units/text';

export const JARGONS = [cooking, clinical, science, electronics];

/** The options that the menus set. */
export interface Settings {
  readonly locale?: string;
  readonly jargon?: (typeof JARGONS)[number];
}

/** The typed text, and the options that it is read with. */
export interface Request extends Settings {
  readonly text: string;
  readonly prefer?: readonly string[];
  readonly as?: string;
  /** Whether the visitor has said that the text is arithmetic. */
  readonly arithmetic?: boolean;
}

/** A quantity, a measure or an error, with the function that gave it. */
export type Result = { readonly reader: 'parseQuantity' | 'parseMeasure' | 'evaluate' } & (
  | { readonly value: Quantity; readonly measure?: undefined; readonly error?: undefined }
  | { readonly value?: undefined; readonly measure: Measure; readonly error?: undefined }
  | { readonly value?: undefined; readonly measure?: undefined; readonly error: UnitsError }
);

/**
 * The signs of arithmetic: an operator, an opening parenthesis or function, or a closing conversion. Not all that the
 * reader refuses may go to `evaluate`, or `250 × 109/L`, which has lost its superscript, would be multiplied out.
 */
const ARITHMETIC = /[+*÷^]|\s[-−/]\s|^[\s−-]*(?:[a-z]\w*)?\(|\s(?:to|in)\s+[^\d\s]/;

function attempt(reader: Result['reader'], call: () => { value: Quantity } | { measure: Measure }): Result {
  try {
    return { reader, ...call() };
  } catch (error) {
    if (!(error instanceof UnitsError)) throw error;
    return { reader, error };
  }
}

/** Reads one amount, or else a range or the like, or else arithmetic. */
export function read({ text, arithmetic, ...options }: Request): Result {
  const workOut = (): Result => attempt('evaluate', () => ({ value: evaluate(text, options) }));
  if (arithmetic) return workOut();
  const one = attempt('parseQuantity', () => ({ value: parseQuantity(text, options) }));
  if (one.value) return one;
  const more = attempt('parseMeasure', () => ({ measure: parseMeasure(text, options) }));
  // `2 m * 3 m` may be a size, but who types a star here wants the product.
  if (more.measure) return more.measure.form === 'size' && text.includes('*') ? workOut() : more;
  if (ARITHMETIC.test(text)) return workOut();
  return more.error?.message === one.error?.message ? one : more;
}

/** The call that a program would make for the same result. */
export function callFor({ text, locale, jargon, prefer, as }: Request, { reader }: Result): string {
  const written = { locale, prefer, as };
  const fields = Object.entries(written).flatMap(([name, value]) => (value ? `${name}: ${JSON.stringify(value)}` : []));
  if (jargon) fields.push(`jargon: ${jargon.name}`);
  return `${reader}(${JSON.stringify(text)}${fields.length > 0 ? `, { ${fields.join(', ')} }` : ''})`;
}
