// The text of a PostgreSQL interval, where it is not as people write durations (its manual, 8.5.5 "Interval Output").
//   interval = signed ('day' | 'days') sign clock                 postgres: each field has its own sign
//            | ['+0-0'] signed [sign] clock | '0'                 sql_standard: a lone sign covers both fields
//            | '@' ({signed name} | '0') ['ago']                  postgres_verbose: "ago" turns every sign
import { toRational } from '../../../core/number/read.js';
import { toUnit } from '../../../core/quantity/resolve.js';
import { malformed, matchAt } from '../characters.js';
import { peek, takeUpTo, type Cursor } from './cursor.js';
import { labelFor, type Part } from './syntax.js';

const DAYS_AND_CLOCK =
  /(?:[+-]0-0 )?([+-]?)(\d+) (?:days? (?=[+-]))?([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)(?=\s*$)/y;
const VERBOSE = /@(?: 0|((?: -?\d+(?:\.\d+)? (?:year|mon|day|hour|min|sec)s?)+))( ago)?(?=\s*$)/y;

const SYMBOLS: Readonly<Record<string, string>> = { day: 'd', hour: 'h', min: 'min', sec: 's' };

type Field = readonly [digits: string, negative: boolean, symbol: string];

function daysAndClock([, sign, days, later, ...clock]: RegExpExecArray): Field[] {
  const fields = clock.map((digits, index): Field => [digits, (later || sign) === '-', ['h', 'min', 's'][index]]);
  return [[days, sign === '-', 'd'], ...fields];
}

function verbose({ source }: Cursor, { 1: list = '0 sec', 2: ago, index }: RegExpExecArray): Field[] {
  return Array.from(list.matchAll(/(-?)([\d.]+) (year|mon|day|hour|min|sec)/g), ([, sign, digits, name]) => {
    if (!SYMBOLS[name]) throw malformed(source, index, 'years and months have no fixed length');
    return [digits, !sign === !!ago, SYMBOLS[name]];
  });
}

function fieldsAt(c: Cursor, start: number): Field[] | undefined {
  const { text } = c.source;
  if (c.limit === 1)
    return peek(c).text === '0' && c.settings.as?.dimension === 'time' ? [['0', false, 's']] : undefined;
  const match = matchAt(text[start] === '@' ? VERBOSE : DAYS_AND_CLOCK, text, start);
  return match ? (text[start] === '@' ? verbose(c, match) : daysAndClock(match)) : undefined;
}

/** The fields of an interval that is the whole text. */
export function interval(c: Cursor): Part[] | undefined {
  const { start } = peek(c);
  const fields = c.at === 0 && !c.running && c.limit > 0 ? fieldsAt(c, start) : undefined;
  const end = fields && c.source.text.trimEnd().length;
  if (!fields || !end || !takeUpTo(c, end)) return undefined;
  return fields.map(([digits, negative, symbol]) => ({
    figure: { value: toRational(negative ? `-${digits}` : digits), start, end, last: 1, style: 'iso' },
    label: labelFor(toUnit(symbol), { start, end }),
  }));
}
