// Shows the measures in running text.
import { UnitsError } from 'exact-units';
import { findMeasures, type Measure } from 'exact-units/text';
import { element, note } from '../dom.js';
import { formattedMeasure } from './measures.js';
import type { Settings } from './request.js';
import { tableOf } from './results.js';

type Found = Measure & { readonly start: number; readonly end: number };

/** The most measures to show. A pasted book would otherwise make thousands of rows at each key. */
const MAX_SHOWN = 200;

function marked(text: string, found: readonly Found[]): HTMLElement {
  const pieces = found.flatMap(({ start, end }, index) => [
    text.slice(found[index - 1]?.end ?? 0, start),
    element('mark', {}, text.slice(start, end)),
  ]);
  return element('p', { className: 'prose', dir: 'auto' }, ...pieces, text.slice(found[found.length - 1].end));
}

function row(text: string, measure: Found, locale: string | undefined): HTMLElement {
  const written = element('bdi', {}, text.slice(measure.start, measure.end));
  const cells = [written, element('code', {}, measure.form), formattedMeasure(measure, locale)];
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell)));
}

/** The text with its measures marked, and a table of them. */
export function findings(text: string, { locale, jargon }: Settings): HTMLElement[] {
  try {
    const all = findMeasures(text, { locale, jargon });
    if (all.length === 0) return [note(text.trim() ? 'No measures found.' : 'Paste a recipe, a label or a report.')];
    const shown = all.slice(0, MAX_SHOWN);
    const rows = shown.map((measure) => row(text, measure, locale));
    const rest = all.length > MAX_SHOWN ? [note(`The first ${MAX_SHOWN} of ${all.length} measures.`)] : [];
    return [marked(text, shown), tableOf(['Text', 'Form', 'Read as'], rows), ...rest];
  } catch (error) {
    if (!(error instanceof UnitsError)) throw error;
    return [
      element('div', { className: 'card refused' }, element('strong', {}, error.name), element('p', {}, error.message)),
    ];
  }
}
