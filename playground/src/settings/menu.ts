// The menu of units.
import { bestUnit, formatUnit, listUnits, type ListUnitsOptions, type Quantity } from 'exact-units';

/** "Kilogramm (kg)", or the symbol alone where `Intl` has no name in the language. */
export function labelOf(unit: string, locale: string): string {
  const [name, symbol] = [formatUnit(unit, { locale, unitDisplay: 'long' }), formatUnit(unit, { locale })];
  // The isolates keep the degree sign of °C on its left in a right-to-left line. An option can hold no <bdi>.
  return name === symbol ? `\u2068${symbol}\u2069` : `${name} (\u2068${symbol}\u2069)`;
}

/** Fills the menu with the everyday units for a quantity. It keeps its choice if it can, or takes the best for the amount. */
export function fillMenu(
  menu: HTMLSelectElement,
  like: Quantity,
  locale: string,
  system: ListUnitsOptions['system'],
): void {
  const units = listUnits(like, { everyday: true, system });
  const wanted = [menu.value, like.unit.symbol].find((unit) => units.includes(unit));
  menu.replaceChildren(...units.map((unit) => new Option(labelOf(unit, locale), unit)));
  menu.value = wanted ?? bestUnit(like, { units }).unit.symbol;
}
