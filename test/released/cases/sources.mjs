// What the families of cases draw on: seeded choices, and the words that a release knows.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../builds.mjs';
import { QUALIFIED } from '../outcomes.mjs';

/** A value as the text of an argument. */
export const literal = (value) => JSON.stringify(value);

/** The text of a call on plain data. Trailing arguments that are undefined are left out. */
export function call(name, ...values) {
  while (values.length && values.at(-1) === undefined) values.pop();
  return `${name}(${values.map((value) => literal(value) ?? 'undefined').join(', ')})`;
}

/** A list written as words, or with `|` between its items. */
export const list = (text) => text.trim().split(text.includes('|') ? /\s*\|\s*/ : /\s+/);

export const LOCALES = list(`en en-US en-GB en-CA en-AU en-IN de de-CH de-AT fr fr-CA es es-MX it pt pt-PT nl sv da fi
  pl cs hu ro tr el ru uk he ar ar-EG fa hi bn th vi id ja ko zh zh-TW`);

/** Units of daily life, in groups that measure one thing, from small to large. */
export const EVERYDAY = [
  'mm cm m km',
  'in ft yd mi',
  'mg g kg t',
  'oz lb st',
  'mL dL L m^3',
  'tsp tbsp floz cup qt gal',
  'ms s min h d wk',
  'cm^2 m^2 ft^2 acre ha',
  'm/s km/h mph kn',
  'Pa kPa mmHg psi bar atm',
  'J kJ kcal Wh kWh',
  'mW W kW hp',
  'mV V kV',
  'uA mA A',
  'ohm kohm',
  'N lbf kN',
  'Hz kHz MHz',
  'B kB MB MiB GB',
  'degC degF K',
  'deg rad',
  'ppm %',
  'mg/dL g/L kg/m^3',
].map(list);

export const AMOUNTS = list('1 2 5 12 250 0 -3 0.5 1.25 0.004 72.6 999.9996 1500 1234567.891 1/3 22/7 1e-9 3e15');

/** Words and quoted phrases of the source of a release's catalogue and reader. The first release kept them in unit/ and io/. */
function wordsIn(folder) {
  const folders = ['src/catalogue', 'src/text', 'src/unit', 'src/io']
    .map((path) => join(folder, path))
    .filter(existsSync);
  const files = folders.flatMap((path) => readdirSync(path, { recursive: true }).map((file) => join(path, file)));
  const source = files.filter((file) => file.endsWith('.ts')).map((file) => readFileSync(file, 'utf8'));
  const code = source.join('\n').replace(/\/\*[^]*?\*\/|\/\/ .*/g, '');
  const quoted = [...code.matchAll(/'([^'\n]*)'|`([^`]*)`/g)].map(([, single, template]) => single ?? template);
  const words = [
    ...quoted.flatMap((text) => [...text.split(/\s*[,|;\n]\s*/), ...text.split(/[\s,|;:=]+/)]),
    ...code.match(/\b\w+(?=: )/g),
  ];
  return [...new Set(words)].filter((word) => /^[\p{L}\p{S}%‰′″][^*/^()+=<>{}$]{0,30}$/u.test(word)).sort();
}

/** The functions of a release, as a case names them. Those that draw at random or keep a story cannot be compared. */
const functionsOf = (entries) =>
  Object.entries(entries)
    .filter(([entry]) => entry !== 'check')
    .flatMap(([entry, exports]) =>
      Object.keys(exports)
        .filter((name) => typeof exports[name] === 'function' && /^(?!random)[a-z]/.test(name))
        .map((name) => (QUALIFIED.includes(entry) ? `${entry}.${name}` : name)),
    );

const vocabularies = new Map();

function vocabularyOf(folder, run) {
  if (!vocabularies.has(folder)) {
    const symbols = run('listUnits()').value;
    const words = new Set([...symbols, ...wordsIn(folder)]);
    const spellings = [...words].filter((word) => !run(call('parseQuantity', `5 ${word}`)).error);
    vocabularies.set(folder, { symbols, spellings, functions: functionsOf(load(folder)) });
  }
  return vocabularies.get(folder);
}

/**
 * Each family has its own stream of choices, so a new family leaves the cases of the others as they are. The seed is
 * fixed, since a correction must go on excusing something.
 */
export function sourcesOf({ version, folder }, run, family) {
  let state = createHash('sha256').update(family).digest().readUInt32BE() || 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const pick = (items) => items[below(items.length)];
  return {
    ...vocabularyOf(folder, run),
    below,
    pick,
    /** Whether the release is this one or a later. An earlier one ignores a new option. */
    since: (first) => version.localeCompare(first, 'en', { numeric: true }) >= 0,
    /** What the release gives for a call, or undefined where it refuses. */
    released: (text) => run(text).value,
    /** An everyday quantity, as text. */
    someQuantity: (units = pick(EVERYDAY)) => call('quantity', pick(AMOUNTS), pick(units)),
    /** Some of the options in a table of their values. */
    someOptions: (table, count = 2) =>
      Object.fromEntries(
        Array.from({ length: count }, () => pick(Object.keys(table))).map((key) => [key, pick(table[key])]),
      ),
    *times(count, make) {
      for (let index = 0; index < count; index++) yield make();
    },
  };
}
