// Shows text that was refused: where, why, and the ways on.
import { AmbiguousInputError, ParseError, UnknownUnitError, type UnitsError } from 'exact-units';
import { button, element } from '../dom.js';
import { choicesFor, type Choice } from './choices.js';
import { formatted } from './formatted.js';
import { read, type Request } from './request.js';

/** The text with the fault marked. Most errors give only its start, so the mark covers one word or one character. */
function echo(text: string, error: UnitsError): HTMLElement[] {
  if (!(error instanceof ParseError || error instanceof UnknownUnitError || error instanceof AmbiguousInputError)) {
    return [];
  }
  const rest = text.slice(error.position);
  const { length } =
    error instanceof UnknownUnitError ? error.symbol : (/^(?:[\p{L}\p{M}]+|\d+|.)/su.exec(rest)?.[0] ?? '');
  const mark = element('mark', {}, rest.slice(0, length));
  return [element('p', { className: 'echo', dir: 'auto' }, text.slice(0, error.position), mark, rest.slice(length))];
}

function offer({ label, request }: Choice, choose: (request: Request) => void): HTMLElement {
  if (!request) return element('span', {}, label);
  const { value } = read(request);
  return button(() => choose(request), value ? formatted(value, request.locale) : label);
}

export function refusal(request: Request, error: UnitsError, choose: (request: Request) => void): HTMLElement {
  const card = element(
    'div',
    { className: `card ${error instanceof AmbiguousInputError ? 'ambiguous' : 'refused'}` },
    element('strong', {}, error.name),
    ...echo(request.text, error),
    element('p', {}, error.message),
  );
  const offers = choicesFor(request, error).map((choice) => offer(choice, choose));
  if (offers.length > 0) {
    card.append(element('div', { className: 'chips', role: 'group', ariaLabel: 'Did you mean' }, ...offers));
  }
  return card;
}

/** A button for the arithmetic in a text that was read in another way, or refused: `5 kg - 8 kg` is a range first. */
export function arithmeticOffer(request: Request, choose: (request: Request) => void): HTMLElement[] {
  const next = { ...request, arithmetic: true };
  const { value } = read(next);
  if (!value) return [];
  const chip = button(() => choose(next), 'As arithmetic: ', formatted(value, request.locale));
  return [element('div', { className: 'chips' }, chip)];
}
