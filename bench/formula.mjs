// Rows for /formula: each formula on exact quantities, on doubles and on series, with its values in mixed units.
import { quantity } from 'exact-units';
import { calc, formula } from 'exact-units/formula';
import { series } from 'exact-units/series';
import { amounts, longAmounts, many } from './inputs.mjs';

const CALLS = 2000;
const MILLION = 1e6;

/**
 * `bare` is the same formula for doubles in those units, with the unit factors worked out beforehand. `loop` is that over
 * arrays, written out for each formula, as one would by hand.
 */
const FORMULAS = [
  {
    name: 'energy',
    text: 'm * v^2 / 2 + m * g * h',
    units: { m: 'lb', v: 'km/h', g: 'm/s^2', h: 'ft' },
    result: 'kJ',
    bare: 'm * v^2 * 1.7499705632716049e-5 + m * g * h * 1.38254954376e-4',
    loop({ m, v, g, h }) {
      const out = new Float64Array(m.length);
      for (let i = 0; i < out.length; i += 1)
        out[i] = m[i] * v[i] * v[i] * 1.7499705632716049e-5 + m[i] * g[i] * h[i] * 1.38254954376e-4;
      return out;
    },
  },
  {
    name: 'beam',
    text: 'P * L^3 / (48 * E * I)',
    units: { P: 'kN', L: 'ft', E: 'GPa', I: 'cm^4' },
    result: 'mm',
    bare: 'P * L^3 / (E * I) * 58.9934304',
    loop({ P, L, E, I }) {
      const out = new Float64Array(P.length);
      for (let i = 0; i < out.length; i += 1) out[i] = ((P[i] * L[i] * L[i] * L[i]) / (E[i] * I[i])) * 58.9934304;
      return out;
    },
  },
  {
    name: 'pipe',
    text: 'f * L / D * rho * v^2 / 2',
    units: { f: '1', L: 'm', D: 'in', rho: 'g/L', v: 'ft/s' },
    result: 'kPa',
    bare: 'f * L / D * rho * v^2 * 0.0018288',
    loop({ f, L, D, rho, v }) {
      const out = new Float64Array(f.length);
      for (let i = 0; i < out.length; i += 1) out[i] = ((f[i] * L[i]) / D[i]) * rho[i] * v[i] * v[i] * 0.0018288;
      return out;
    },
  },
  {
    name: 'impedance',
    text: 'sqrt(R^2 + (f * L)^2)',
    units: { R: 'ohm', f: 'kHz', L: 'uH' },
    result: 'kohm',
    bare: 'sqrt(R^2 + (f * L * 0.001)^2) * 0.001',
    loop({ R, f, L }) {
      const out = new Float64Array(R.length);
      for (let i = 0; i < out.length; i += 1) {
        const X = f[i] * L[i] * 0.001;
        out[i] = Math.sqrt(R[i] * R[i] + X * X) * 0.001;
      }
      return out;
    },
  },
];

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

/** One record of amounts for each call. */
function scopesFor(units, inputs) {
  const columns = mapValues(units, () => inputs(CALLS));
  return many((index) => mapValues(columns, (column) => column[index]), CALLS);
}

function exactRow({ name, text, units, result }) {
  return {
    name: `\`calc\` on exact quantities, ${name}`,
    count: CALLS,
    target: 0.25,
    async setup() {
      const [scopes, math] = [scopesFor(units, amounts), await import('mathjs')];
      const valuesBy = (make) =>
        scopes.map((scope) => mapValues(scope, (x, key) => (units[key] === '1' ? x : make(x, units[key]))));
      // mathjs takes a Map without wrapping it, which is its quickest way.
      const [ours, theirs] = [valuesBy(quantity), valuesBy(math.unit).map((scope) => new Map(Object.entries(scope)))];
      const [compiled, target] = [math.compile(text), math.unit(result)];
      return {
        ours: () => ours.reduce((total, values) => total + calc(text, values, result).toNumber(), 0),
        'mathjs, compiled': () => theirs.reduce((total, scope) => total + compiled.evaluate(scope).toNumber(target), 0),
      };
    },
  };
}

function numbersRow({ name, text, units, result, bare }) {
  return {
    name: `\`numbers\`, ${name}`,
    count: CALLS,
    target: 0.2,
    async setup() {
      const [scopes, math] = [scopesFor(units, longAmounts), await import('mathjs')];
      const maps = scopes.map((scope) => new Map(Object.entries(scope)));
      const [{ numbers }, compiled] = [formula(text, units, result), math.compile(bare)];
      return {
        ours() {
          let total = 0;
          for (let i = 0; i < CALLS; i += 1) total += numbers(scopes[i]);
          return total;
        },
        'mathjs, bare numbers'() {
          let total = 0;
          for (let i = 0; i < CALLS; i += 1) total += compiled.evaluate(maps[i]);
          return total;
        },
      };
    },
  };
}

function seriesRow({ name, text, units, result, loop }) {
  return {
    name: `\`calc\` on series of a million, ${name}`,
    count: MILLION,
    target: 4,
    setup() {
      const columns = mapValues(units, () => Float64Array.from(longAmounts(MILLION)));
      const values = mapValues(columns, (column, key) => series(column, units[key]));
      return {
        ours: () => calc(text, values, result).values()[MILLION - 1],
        'plain loop': () => loop(columns)[MILLION - 1],
      };
    },
  };
}

export const FORMULA = [exactRow, numbersRow, seriesRow].flatMap((row) => FORMULAS.map(row));
