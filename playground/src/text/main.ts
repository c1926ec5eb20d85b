// The panes that read a typed quantity and a paragraph.
import { button, find, note } from '../dom.js';
import { localeOptions } from '../locales.js';
import { equivalentsOf } from './equivalents.js';
import { EXAMPLES, PARAGRAPH } from './examples.js';
import { measureSummary, measureTable } from './measures.js';
import { findings } from './paragraph.js';
import { refusal } from './refusal.js';
import { callFor, read, type Request } from './request.js';
import { summary, table } from './results.js';

const input = find('#quantity', HTMLInputElement);
const picker = find('#locale', HTMLSelectElement);
const answer = find('#answer', HTMLElement);
const call = find('#call', HTMLElement);
const everydayRows = find('#everyday', HTMLElement);
const more = find('#more', HTMLDetailsElement);
const paragraph = find('#paragraph', HTMLTextAreaElement);

/** The visitor's own choice, which comes back after an example that needs another. */
let chosenLocale = '';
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
  if (result.error) return answer.replaceChildren(refusal(request, result.error, choose));
  if (result.measure) {
    answer.replaceChildren(measureSummary(result.measure, locale));
    return everydayRows.append(measureTable(result.measure, locale));
  }

  const { everyday, others } = equivalentsOf(result.value);
  answer.replaceChildren(summary(result.value, locale));
  everydayRows.append(table(everyday, locale));
  more.hidden = others.length === 0;
  find('#more summary', HTMLElement).textContent = `${others.length} more ${others.length === 1 ? 'unit' : 'units'}`;
  find('#others', HTMLElement).replaceChildren(table(others, locale));
}

function showFields(): void {
  show({ text: input.value, locale: picker.value || undefined });
}

function showParagraph(): void {
  find('#found', HTMLElement).replaceChildren(...findings(paragraph.value, chosenLocale || undefined));
}

function choose(request: Request): void {
  input.value = request.text;
  show(request);
  // The button that had the focus is gone.
  input.focus();
}

function showExample({ text, locale = chosenLocale }: Request): void {
  input.value = text;
  picker.value = locale;
  showFields();
}

picker.append(new Option('None', ''), ...localeOptions());
picker.addEventListener('change', () => {
  chosenLocale = picker.value;
  show({ ...shown, locale: chosenLocale || undefined });
  showParagraph();
});
input.addEventListener('input', showFields);
find('#examples', HTMLElement).append(...EXAMPLES.map((example) => button(() => showExample(example), example.text)));
showExample(EXAMPLES[0]);
paragraph.addEventListener('input', showParagraph);
paragraph.value = PARAGRAPH;
showParagraph();
