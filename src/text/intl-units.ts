// The names of units in the parts that `Intl.NumberFormat` gives.

/** The three lengths of a unit's name. */
export type UnitDisplay = 'short' | 'narrow' | 'long';

/** What stands before and after the number in formatted parts. `undefined` for a form with no digits, such as a dual. */
export function affixesOf(parts: readonly Intl.NumberFormatPart[]): [before: string, after: string] | undefined {
  const inNumber = parts.map(({ type }) => type !== 'unit' && type !== 'literal');
  if (!inNumber.includes(true)) return undefined;
  return [joinParts(parts.slice(0, inNumber.indexOf(true))), joinParts(parts.slice(inNumber.lastIndexOf(true) + 1))];
}

/** Formatted parts as text. */
export function joinParts(parts: readonly { readonly value: string }[]): string {
  return parts.map(({ value }) => value).join('');
}
