import { readFileSync } from 'node:fs';
import Reference from 'decimal.js';
import { buildSync } from 'esbuild';
import { FloatNumber, RationalNumber, quantity } from 'exact-units';
import * as constants from 'exact-units/constants';
import { expect, test } from 'vitest';

const { planck: h, speedOfLight: c, elementaryCharge: e, boltzmann: k, reducedPlanck: hBar } = constants;
const { electronMass, fineStructure: alpha, gravitationalConstant: G } = constants;

test('the defining constants give back the units that they define', () => {
  expect(String(c.multiplyBy(quantity(1, 'yr')).to('ly'))).toBe('1 ly');
  expect(String(e.multiplyBy(quantity(1, 'V')).to('eV'))).toBe('1 eV');
  expect(String(constants.standardGravity.multiplyBy(quantity(1, 'lb')).to('lbf'))).toBe('1 lbf');
  expect(String(constants.standardAtmosphere.to('Torr'))).toBe('760 Torr');
  expect(String(constants.atomicMass.to('Da'))).toBe('1 Da');
  expect(String(constants.caesiumFrequency.to('GHz'))).toBe('9.19263177 GHz');
  expect(String(constants.luminousEfficacy.to('cd*sr/W'))).toBe('683 cd*sr/W');
});

// CODATA 2022 prints the first ten digits of each, cut short.
test.each([
  ['gasConstant', '8.314462618', 0, 'J/(mol*K)'],
  ['faraday', '9.648533212', 4, 'C/mol'],
  ['josephson', '4.835978484', 14, 'Hz/V'],
  ['vonKlitzing', '2.581280745', 4, 'ohm'],
  ['magneticFluxQuantum', '2.067833848', -15, 'Wb'],
  ['conductanceQuantum', '7.748091729', -5, 'S'],
  ['secondRadiation', '1.438776877', -2, 'm*K'],
  ['molarVolume', '2.241396954', -2, 'm^3/mol'],
  ['loschmidt', '2.686780111', 25, '1/m^3'],
])('%s is a rational that starts %s', (name, digits, exponent, unit) => {
  expect(constants[name].amount).toBeInstanceOf(RationalNumber);
  expect(constants[name].trunc(9 - exponent)).toEqual(quantity(`${digits}e${exponent}`, unit));
});

test('exact constants cancel exactly', () => {
  const product = constants.josephson.pow(2).multiplyBy(constants.vonKlitzing).multiplyBy(h);
  expect(String(product.to('1'))).toBe('4');
});

test('irrational constants are the nearest doubles', () => {
  const Big = Reference.clone({ precision: 50 });
  const [H, C, K] = [h, c, k].map((constant) => new Big(constant.toJSON().amount));
  const pi = Big.acos(-1);
  let x = new Big(5);
  for (let round = 0; round < 40; round += 1) x = x.neg().exp().neg().plus(1).times(5);
  const expected = {
    reducedPlanck: [H.div(pi).div(2), 'J*s'],
    stefanBoltzmann: [
      pi
        .pow(5)
        .times(K.pow(4))
        .times(2)
        .div(H.pow(3).times(C.pow(2)).times(15)),
      'W/(m^2*K^4)',
    ],
    firstRadiation: [pi.times(2).times(H).times(C.pow(2)), 'W*m^2'],
    wienDisplacement: [H.times(C).div(K).div(x), 'm*K'],
  };
  for (const [name, [value, unit]] of Object.entries(expected)) {
    expect(constants[name]).toEqual(quantity(new FloatNumber(value.toNumber()), unit));
  }
});

// Each measured value against other rows of CODATA 2022, or a law that ties it to them, in value and in dimension.
const planckMass = hBar.multiplyBy(c).divideBy(G).sqrt();
const restEnergy = electronMass.multiplyBy(c.pow(2));
const bohrRadius = hBar.multiplyBy(c).divideBy(restEnergy.multiplyBy(alpha));
const impedance = constants.vonKlitzing.multiplyBy(alpha).multiplyBy(2);
const magneton = (mass) => e.multiplyBy(hBar).divideBy(mass).divideBy(2);
test.each([
  ['fineStructure', quantity('137.035999177', '1').reciprocal(), 2e-11],
  ['electronMass', quantity('5.485799090441e-4', 'Da'), 2e-11],
  ['protonMass', quantity('1.0072764665789', 'Da'), 2e-11],
  ['neutronMass', quantity('1.00866491606', 'Da'), 2e-11],
  ['muonMass', electronMass.multiplyBy('206.7682827'), 1e-9],
  ['vacuumImpedance', impedance, 2e-11],
  ['vacuumPermeability', impedance.divideBy(c), 2e-11],
  ['vacuumPermittivity', impedance.multiplyBy(c).reciprocal(), 2e-11],
  ['rydberg', quantity('3.2898419602500e15', 'Hz').divideBy(c), 1e-13],
  ['hartreeEnergy', quantity('27.211386245981', 'eV'), 1e-13],
  ['bohrRadius', bohrRadius, 2e-11],
  ['classicalElectronRadius', bohrRadius.multiplyBy(alpha.pow(2)), 4e-11],
  ['comptonWavelength', h.divideBy(electronMass.multiplyBy(c)), 2e-11],
  ['thomsonCrossSection', constants.classicalElectronRadius.pow(2).multiplyBy((8 * Math.PI) / 3), 4e-11],
  ['bohrMagneton', magneton(electronMass), 2e-11],
  ['nuclearMagneton', magneton(constants.protonMass), 2e-11],
  ['planckMass', planckMass, 4e-7],
  ['planckLength', hBar.divideBy(planckMass.multiplyBy(c)), 4e-7],
  ['planckTime', hBar.divideBy(planckMass.multiplyBy(c.pow(2))), 4e-7],
  ['planckTemperature', planckMass.multiplyBy(c.pow(2)).divideBy(k), 4e-7],
])('%s agrees with the rest of the table', (name, expected, tolerance) => {
  expect(Math.abs(constants[name].divideBy(expected).toNumber('1') - 1)).toBeLessThan(tolerance);
});

test('uncertaintyOf gives the digits that CODATA puts in parentheses, and zero for the rest', () => {
  const source = readFileSync('src/domains/constants/measured.ts', 'utf8');
  const printed = [...source.matchAll(/\.(\d+)\((\d+)\)(?:e(-?\d+))?, CODATA.*\nexport const (\w+)/g)];
  const expected = new Map(
    printed.map(([, places, digits, power = 0, name]) => [name, `${digits}e${power - places.length}`]),
  );
  expect(expected.size).toBe(source.match(/ quantity\(/g).length);
  for (const [name, constant] of Object.entries(constants).filter(([, value]) => value.unit))
    expect(constants.uncertaintyOf(constant)).toEqual(quantity(expected.get(name) ?? 0, constant.unit));
});

test('uncertaintyOf follows a conversion, and refuses other quantities', () => {
  expect(constants.uncertaintyOf(electronMass.to('g'))).toEqual(quantity('2.8e-37', 'g'));
  expect(constants.uncertaintyOf(hBar.to('eV*s'))).toEqual(quantity(0, 'eV*s'));
  for (const other of [electronMass.multiplyBy(2), quantity(1, 'degC'), 5, undefined])
    expect(() => constants.uncertaintyOf(other)).toThrow('Invalid constant');
});

// Runs on the built package: `npm test` builds it first.
test.each([
  ['speedOfLight', ['299792458']],
  ['faraday', ['1.602176634e-19', '6.02214076e23']],
])('a bundle of %s builds only what it needs', (name, amounts) => {
  const stdin = { contents: `export { ${name} } from 'exact-units/constants';`, resolveDir: process.cwd() };
  const { text } = buildSync({ stdin, bundle: true, format: 'esm', write: false, logLevel: 'error' }).outputFiles[0];
  const own = text.slice(text.indexOf('// dist/constants.js'));
  expect([...own.matchAll(/"(\d[\d.e-]*)"/g)].map((match) => match[1])).toEqual(amounts);
  expect(own.match(/^var /gm)).toHaveLength(amounts.length === 1 ? 1 : 3);
});
