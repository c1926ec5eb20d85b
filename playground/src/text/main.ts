// The panes that read a typed quantity and a paragraph.
import { button, find, note } from '../dom.js';
import { localeOptions } from '../locales.js';
import { equivalentsOf } from './equivalents.js';
import { EXAMPLES, PARAGRAPH } from './examples.js';
import { measureSummary, measureTable } from './measures.js';
import { findings } from './paragraph.js';
import { arithmeticOffer, refusal } from './refusal.js';
import { callFor, JARGONS, read, type Request, type Settings } from './request.js';
import { summary, table } from './results.js';

const input = find('#quantity', HTMLInputElement);
const picker = find('#locale', HTMLSelectElement);
const jargonPicker = find('#jargon', HTMLSelectElement);
const answer = find('#answer', HTMLElement);
const call = find('#call', HTMLElement);
const everydayRows = find('#everyday', HTMLElement);
const more = find('#more', HTMLDetailsElement);
const paragraph = find('#paragraph', HTMLTextAreaElement);

/** The visitor's own choices, which come back after an example that needs others. */
let chosen: Settings = {};
let shown: Request;

function show(request: Request): void {
  shown = request;
  const { text, locale } = request;
  const result = text.trim() === '' ? undefined : read(request);
  input.ariaInvalid = String(!!result?.error);
  call.textContent = result ? callFor(request, result) : '';
  everydayRows.replaceChildren();
  more.hidden = true;
  if (!result) return answer.replaceChildren(note('Type an amount and a unit, or pick an example.'));
  if (result.error)
    return answer.replaceChildren(refusal(request, result.error, choose), ...arithmeticOffer(request, choose));
  if (result.measure) {
    answer.replaceChildren(measureSummary(result.measure, locale), ...arithmeticOffer(request, choose));
    return everydayRows.append(measureTable(result.measure, locale));
  }

  const { everyday, others } = equivalentsOf(result.value);
  answer.replaceChildren(summary(result.value, locale));
  everydayRows.append(table(everyday, locale));
  more.hidden = others.length === 0;
  find('#more summary', HTMLElement).textContent = `${others.length} more ${others.length === 1 ? 'unit' : 'units'}`;
  find('#others', HTMLElement).replaceChildren(table(others, locale));
}

function settingsInMenus(): Settings {
  return { locale: picker.value || undefined, jargon: JARGONS.find(({ name }) => name === jargonPicker.value) };
}

function showFields(): void {
  show({ text: input.value, ...settingsInMenus() });
}

function showParagraph(): void {
  find('#found', HTMLElement).replaceChildren(...findings(paragraph.value, chosen));
}

function choose(request: Request): void {
  input.value = request.text;
  show(request);
  // The button that had the focus is gone.
  input.focus();
}

function change(setting: keyof Settings): void {
  const changed = { [setting]: settingsInMenus()[setting] };
  chosen = { ...chosen, ...changed };
  show({ ...shown, ...changed });
  showParagraph();
}

function showExample({ text, locale = chosen.locale, jargon = chosen.jargon }: Request): void {
  input.value = text;
  picker.value = locale ?? '';
  jargonPicker.value = jargon?.name ?? '';
  showFields();
}

picker.append(new Option('None', ''), ...localeOptions());
jargonPicker.append(new Option('None', ''), ...JARGONS.map(({ name }) => new Option(name)));
picker.addEventListener('change', () => change('locale'));
jargonPicker.addEventListener('change', () => change('jargon'));
input.addEventListener('input', showFields);
find('#examples', HTMLElement).append(...EXAMPLES.map((example) => button(() => showExample(example), example.text)));
showExample(EXAMPLES[0]);
paragraph.addEventListener('input', showParagraph);
paragraph.value = PARAGRAPH;
showParagraph();
