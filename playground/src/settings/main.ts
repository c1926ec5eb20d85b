// The page with a unit menu, a field and a chart. All that it knows of units, it asks the package.
import { describeUnit, formatQuantityToParts, type ListUnitsOptions, type Quantity } from 'exact-units';
import { element, find } from '../dom.js';
import { directionOf, localeOptions } from '../locales.js';
import { chart } from './chart.js';
import { contentOf, edit, type Field, type View } from './field.js';
import { LOGS } from './logs.js';
import { fillMenu } from './menu.js';

const logMenu = find('#log', HTMLSelectElement);
const localeMenu = find('#locale', HTMLSelectElement);
const systemMenu = find('#system', HTMLSelectElement);
const unitMenu = find('#unit', HTMLSelectElement);
const input = find('#goal', HTMLInputElement);
const message = find('#message', HTMLElement);

/** The goal of each log. */
const fields: Field[] = LOGS.map(({ goal }) => ({ value: goal }));

function currentView(): View {
  return { unit: unitMenu.value, locale: localeMenu.value };
}

/** A large number beside a small unit, in the order that the locale gives them. */
function figure(value: Quantity, { unit, locale }: View): HTMLElement {
  const parts = formatQuantityToParts(value.to(unit), { locale, unitDisplay: 'long' });
  const pieces = parts.map(({ type, value: text }) => (type === 'unit' ? element('small', {}, text) : text));
  return element('bdi', { lang: locale }, ...pieces);
}

function show(): void {
  const [log, field, view] = [LOGS[logMenu.selectedIndex], fields[logMenu.selectedIndex], currentView()];
  const content = contentOf(field, view);
  // Setting the same text again would end a composition in an input method.
  if (input.value !== content.text) input.value = content.text;
  input.ariaInvalid = String(content.message !== undefined);
  message.textContent = content.message ?? '';
  find('#stored', HTMLElement).textContent = JSON.stringify(field.value);
  find('#figure', HTMLElement).replaceChildren(figure(field.value, view));
  find('#chart', HTMLElement).replaceChildren(...chart(log, field.value, view));
}

function showMenus(): void {
  const locale = localeMenu.value;
  const system = (systemMenu.value || undefined) as ListUnitsOptions['system'];
  find('main', HTMLElement).dir = directionOf(locale);
  unitMenu.lang = input.lang = find('#chart', HTMLElement).lang = locale;
  fillMenu(unitMenu, LOGS[logMenu.selectedIndex].goal, locale, system);
  show();
}

logMenu.append(...LOGS.map(({ goal }) => new Option(describeUnit(goal).measures)));
localeMenu.append(...localeOptions());
for (const menu of [logMenu, localeMenu, systemMenu]) menu.addEventListener('change', showMenus);
unitMenu.addEventListener('change', show);
input.addEventListener('input', () => {
  const index = logMenu.selectedIndex;
  fields[index] = edit(fields[index], input.value, currentView(), LOGS[index]);
  show();
});
showMenus();
