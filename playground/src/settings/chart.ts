// A line chart of a log. The labels are HTML and only the lines are SVG, so that text keeps its size at any width.
import { max, min, ticks, type Quantity } from 'exact-units';
import { element } from '../dom.js';
import type { View } from './field.js';
import type { Log } from './logs.js';
import { labelOf } from './menu.js';

/** The ends of an axis. */
type Span = readonly [low: Quantity, high: Quantity];

/** How far along an axis a value lies, from 0 to 100. */
function percentOf(value: Quantity, [low, high]: Span): number {
  return value.minus(low).divideBy(high.minus(low)).toNumber('%');
}

function shape(tag: string, attributes: Record<string, string | number>, ...children: Node[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

function axis(id: string, marks: readonly Quantity[], span: Span, locale: string): HTMLElement {
  const labels = marks.map((mark) => {
    // A tick is a short decimal, but it may have more places than the three that Intl shows by default.
    const text = mark.toLocaleString(locale, { style: 'decimal', maximumSignificantDigits: 15 });
    const label = element('bdi', {}, text);
    label.style.setProperty('--at', `${percentOf(mark, span)}%`);
    return label;
  });
  return element('div', { id, className: 'axis' }, ...labels);
}

/** The readings and the goal, over ticks that are round in the unit of the view. */
export function chart({ readings, duration }: Log, goal: Quantity, { unit, locale }: View): Element[] {
  const amounts: Span = [min([goal, ...readings]), max([goal, ...readings])];
  const times: Span = [duration.multiplyBy(0), duration];
  const marks = ticks(...amounts, { unit });
  const heightOf = (value: Quantity): number => 100 - percentOf(value, amounts);
  const level = (value: Quantity, name: string): SVGElement =>
    shape('line', { class: name, x2: 100, y1: heightOf(value), y2: heightOf(value) });
  const points = readings.map((value, index) => `${(100 * index) / (readings.length - 1)},${heightOf(value)}`);
  return [
    element('p', { id: 'amount-unit' }, element('bdi', {}, labelOf(unit, locale))),
    axis('amounts', marks, amounts, locale),
    shape(
      'svg',
      { viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
      ...marks.map((mark) => level(mark, 'grid')),
      level(goal, 'goal'),
      shape('polyline', { points: points.join(' ') }),
    ),
    axis('times', ticks(...times), times, locale),
    element('p', { id: 'time-unit' }, element('bdi', {}, labelOf(duration.unit.symbol, locale))),
  ];
}
