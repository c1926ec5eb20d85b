// Chooses the units that a quantity is shown in.
import { describeUnit, listUnits, quantity, type Quantity } from 'exact-units';

/** The size of one step of a unit. Unlike 1 degC, it compares with every other unit of its dimension. */
function stepOf(symbol: string): Quantity {
  return quantity(1, symbol).minus(quantity(0, symbol));
}

/** The quantity in each of the units, from the smallest unit to the largest. */
function convertAll(value: Quantity, symbols: Iterable<string>): Quantity[] {
  return [...symbols].sort((a, b) => stepOf(a).comparedTo(stepOf(b))).map((symbol) => value.to(symbol));
}

/** The quantity in its own unit and the everyday ones for what it measures, and in the catalogue's others for that. */
export function equivalentsOf(value: Quantity): { everyday: Quantity[]; others: Quantity[] } {
  const { symbol, measures } = describeUnit(value);
  const everyday = new Set([...listUnits(value, { everyday: true }), symbol]);
  // A fuel consumption converts to square inches, but nobody measures it in them.
  const others = listUnits(value).filter((unit) => !everyday.has(unit) && describeUnit(unit).measures === measures);
  return { everyday: convertAll(value, everyday), others: convertAll(value, others) };
}
