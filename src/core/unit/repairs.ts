// What an unknown symbol stands for. A near spelling is no guide: `mcg` is one letter from `mg`, and 1,000 times less.
import { PLAIN_LINES, PREFIXED_LINES } from '../../catalogue/lines.js';
import { readLines } from './listing.js';

/** Other ways to write a symbol, none of which changes its size. */
const REPAIRS: readonly (readonly [RegExp, string])[] = [
  [/[°º] ?/, 'deg'],
  [/^(μ|mc(?=[gl]))/, 'u'],
  [/Ω/, 'ohm'],
  [/^(.?)l$/, '$1L'],
  [/^([kmgt]i?)b$/i, '$1bit'],
  [/^K/, 'k'],
  [/(?<=..)s$/, ''],
  [/(?<=..)(?<=(.))\1$/, ''],
  [/^h(ou)?r$/, 'h'],
  [/sec$/, 's'],
];

/** What `text` may be in another case, with a common prefix or none. `gm` is no gigametre, nor `ml` a megalitre. */
function inOtherCase(text: string): string[] {
  const lower = text.toLowerCase();
  return [...readLines(`${PREFIXED_LINES} ${PLAIN_LINES} _ degC _ degF`).keys()]
    .filter((symbol) => lower.endsWith(symbol.toLowerCase()))
    .flatMap((symbol) => ['', ...'kcmu', ...(/[A-KM-Z]/.test(symbol) ? 'MG' : '')].map((prefix) => prefix + symbol))
    .filter((symbol) => symbol.toLowerCase() === lower);
}

/** The symbols that `word` is another spelling of, among those that `exists` knows. */
export function repairSymbol(word: string, exists: (symbol: string) => unknown): string[] {
  const [, stem, power] = /^([^]*?)(-?\d*)$/.exec(word.normalize('NFKC').replace('−', '-').trim()) as string[];
  let symbol = stem;
  const found = [stem, ...REPAIRS.map(([pattern, text]) => (symbol = symbol.replace(pattern, text)))].find(exists);
  // In a word of one case the case says nothing. In `Nm` or `mM` it does.
  const cased = (text: string): string[] =>
    /^[^a-z]*$|^[^A-Z]*$|^...../.test(stem) ? inOtherCase(text).filter(exists) : [];
  const sameLetters = cased(stem);
  const all =
    sameLetters.length > 0 && !exists(stem) && !/b$/.test(stem) ? sameLetters : found ? [found] : cased(symbol);
  return all.map((each) => each + (power && `^${power}`));
}

/** What to say of a word that is a unit of another entry. */
export function entryFor(word: string): string {
  return /^dB/.test(word)
    ? ' Use exact-units/levels.'
    : /^(psi|m?bar|.?Pa)\(?g\)?$/i.test(word)
      ? ' Use exact-units/positions.'
      : '';
}
