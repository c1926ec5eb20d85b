// Turns the catalogue's lines into atoms. A line is read when its unit is first used, so importing costs nothing.
import { BINARY_LINES, LATER, PLAIN_LINES, PREFIX_LINES, PREFIXED_LINES } from '../../catalogue/lines.js';
import { SI_PREFIXES } from '../../catalogue/prefixes.js';
import { SCALES } from '../../catalogue/temperature.js';
import { multiply, toPower } from '../number/exact.js';
import { readDouble, readText } from '../number/literals.js';
import { baseAtom, customAtom, makeAtom, numberAtom, sizeOf, type Atom } from './atom.js';
import { BASE_UNITS } from './dimension.js';
import { parseTerms } from './expression.js';
import { readLines } from './listing.js';

type Definitions = Map<string, string>;

let tables: Definitions[] | undefined;

/** The units that take no prefix, those that take the SI's, and those that take the binary ones. */
function definitions(): Definitions[] {
  return (tables ??= [PLAIN_LINES, PREFIXED_LINES, BINARY_LINES].map(readLines));
}

/** Holds only symbols that exist, so the catalogue bounds it. */
const atoms = new Map<string, Atom>();

/** The catalogue's unit of this symbol. A whole symbol wins over a prefix and a symbol. */
export function findSymbol(symbol: string): Atom | undefined {
  let atom = atoms.get(symbol);
  if (!atom && (atom = readSymbol(symbol))) atoms.set(symbol, atom);
  return atom;
}

/** Whether a symbol and its size are the catalogue's, and not a user's unit of the same symbol. */
export function isCatalogued({ symbol, key }: Pick<Atom, 'symbol' | 'key'>): boolean {
  return findSymbol(symbol)?.key === key;
}

/** Whether a symbol of the catalogue is one that 0.1.0 lacked, with a prefix or without. */
export function isLater(symbol: string): boolean {
  const [plain, prefixed] = definitions();
  if (plain.has(symbol) || prefixed.has(symbol)) return LATER.includes(symbol);
  return LATER.some(
    (stem) => prefixed.has(stem) && symbol.endsWith(stem) && Object.hasOwn(SI_PREFIXES, symbol.slice(0, -stem.length)),
  );
}

function readSymbol(symbol: string): Atom | undefined {
  const [plain, prefixed, binary] = definitions();
  const definition = plain.get(symbol) ?? prefixed.get(symbol);
  if (definition) {
    const difference = Object.values(SCALES).some(([step]) => step === symbol);
    return makeAtom(symbol, { ...sizeOf(parseTerms(definition, findInDefinition)), difference });
  }
  if (Object.hasOwn(SCALES, symbol)) {
    const [stepSymbol, stepsBelowZero] = SCALES[symbol as keyof typeof SCALES];
    const step = findSymbol(stepSymbol) as Atom;
    const zero = multiply(step.factor, readText(stepsBelowZero));
    return makeAtom(symbol, { ...step, difference: false }, { step, zero });
  }
  return (
    readPrefixed(symbol, PREFIX_LINES[0], 10, -30, prefixed) ?? readPrefixed(symbol, PREFIX_LINES[1], 1024, 0, binary)
  );
}

function readPrefixed(
  symbol: string,
  prefixes: string,
  radix: number,
  first: number,
  units: Definitions,
): Atom | undefined {
  // A prefix has one letter or two.
  for (const length of [1, 2]) {
    const rest = symbol.slice(length);
    const index = units.has(rest) ? prefixes.split(' ').indexOf(symbol.slice(0, length).replace(/[µμ]/, 'u')) : -1;
    if (index < 0) continue;
    const atom = findSymbol(rest) as Atom;
    return makeAtom(symbol, { ...atom, factor: multiply(atom.factor, toPower(readDouble(radix), first + index)) });
  }
  return undefined;
}

/** The catalogue's own definitions may also name a base dimension. */
function findInDefinition(word: string): Atom | undefined {
  if (word[0] === '#') return customAtom(word.slice(1));
  return BASE_UNITS.has(word) ? baseAtom(word, { key: word }) : findUnitOrNumber(word);
}

/** Besides units, a definition may name a decimal number or π. */
export function findUnitOrNumber(word: string): Atom | undefined {
  if (word === 'pi') return makeAtom(word, { ...numberAtom('1'), pi: 1 });
  return /^\d/.test(word) ? numberAtom(word) : findSymbol(word);
}
