// A bundle of `convert` holds no class of numbers, so a method called on its way would fail there and nowhere else.
import { buildSync } from 'esbuild';
import * as whole from 'exact-units';
import { expect, test } from 'vitest';

const stdin = { contents: "export { convert, converter } from 'exact-units';", resolveDir: process.cwd() };
const [{ text }] = buildSync({ stdin, bundle: true, format: 'iife', globalName: 'alone', write: false }).outputFiles;
const alone = new Function(`${text}; return alone;`)();

const AMOUNTS = [0, 1, -40, 0.1, 1 / 3, 123456.789012345, 5e-324, 1e-9 / 7, 1e16 / 3, 1e300, NaN];

function outcomeOf({ convert, converter }, from, to) {
  try {
    return [AMOUNTS.map((x) => convert(x, from, to)), [...converter(from, to).array(AMOUNTS)]];
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** The same through quantities, which share no cache with `convert`. */
function throughQuantity(from, to) {
  try {
    return whole.quantity(0.1, from).toNumber(to);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

test('the bundle lacks the classes', () => {
  expect(['toFixedPointNumber', 'reinterpret(target'].filter((mark) => text.includes(mark))).toEqual([]);
});

test('it converts and refuses as the whole package does', () => {
  const roots = [
    'm^(1/2)',
    'ft^(1/2)',
    'ha^(1/4)',
    'deg^(1/3)',
    'rad^(1/3)',
    'L/(100*km)',
    'm^(2/4)',
    'm/s/s',
    'kgg',
    'm^100',
  ];
  const units = [...whole.listUnits(), ...roots];
  const pairs = [
    ...units.map((from, index) => [from, units[(index + 1) % units.length]]),
    ...whole.listUnits().map((from) => [from, whole.listUnits(from)[0]]),
    ...['degC', 'degF', 'K', 'deltaC'].flatMap((from) => ['degC', 'degF', 'degR', 'deltaF'].map((to) => [from, to])),
    [whole.defineUnit('pace', whole.quantity(30, 'in')), 'm'],
  ];
  for (const [from, to] of pairs) {
    const outcome = outcomeOf(alone, from, to);
    expect(outcome).toEqual(outcomeOf(whole, from, to));
    expect(typeof outcome === 'string' ? outcome : outcome[0][3]).toBe(throughQuantity(from, to));
  }
});
