// Shows a quantity that was read.
import { describeUnit, FloatNumber, quantity, type Quantity } from 'exact-units';
import { element, note } from '../dom.js';
import { formatted } from './formatted.js';

/** Units that people use together, for amounts from 1 to 100 of the first. */
const PARTS = [
  ['ft', 'in'],
  ['lb', 'oz'],
  ['h', 'min', 's'],
];

function row(value: Quantity, locale: string | undefined): HTMLElement {
  const exact = element('td', {}, element('code', {}, value.toString()));
  if (value.amount instanceof FloatNumber) exact.append(element('small', {}, 'a float: no fraction is exact'));
  return element('tr', {}, element('td', {}, formatted(value, locale)), exact);
}

export function tableOf(names: readonly string[], rows: readonly HTMLElement[]): HTMLElement {
  const heads = names.map((name) => element('th', { scope: 'col' }, name));
  return element(
    'table',
    { className: 'units' },
    element('thead', {}, element('tr', {}, ...heads)),
    element('tbody', {}, ...rows),
  );
}

export function table(values: readonly Quantity[], locale: string | undefined): HTMLElement {
  return tableOf(
    ['Formatted', 'Exact'],
    values.map((value) => row(value, locale)),
  );
}

function kindOf(value: Quantity): string {
  const { symbol, measures } = describeUnit(value);
  if (symbol === '1') return 'A pure number';
  return measures ? `Measures: ${measures}` : `Dimension: ${value.unit.dimension}`;
}

function inParts(value: Quantity, locale: string | undefined): HTMLElement[] {
  const fits = ([first]: string[]): boolean =>
    value.isEquivalentTo(first) && value.is('>=', quantity(1, first)) && value.is('<', quantity(100, first));
  return PARTS.filter(fits).map((parts) =>
    element('p', {}, formatted(value, locale, { parts, maximumFractionDigits: 1 })),
  );
}

export function summary(value: Quantity, locale: string | undefined): HTMLElement {
  const headline = element('p', { className: 'headline' }, formatted(value, locale));
  return element('div', { className: 'card' }, headline, ...inParts(value, locale), note(kindOf(value)));
}
