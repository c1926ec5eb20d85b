import { InvalidArgumentError, Quantity, type Dimension, type Unit } from '../../index.js';
import * as defined from './defined.js';
import * as derived from './derived.js';
import * as measured from './measured.js';

/** Each constant with its standard uncertainty in its own unit, from CODATA 2022. */
function table(): (readonly [constant: Quantity, uncertainty: string])[] {
  return [
    [measured.gravitationalConstant, '1.5e-15'],
    [measured.fineStructure, '1.1e-12'],
    [measured.vacuumPermeability, '2.0e-16'],
    [measured.vacuumPermittivity, '1.4e-21'],
    [measured.vacuumImpedance, '5.9e-8'],
    [measured.atomicMass, '5.2e-37'],
    [measured.electronMass, '2.8e-40'],
    [measured.muonMass, '4.2e-36'],
    [measured.protonMass, '5.2e-37'],
    [measured.neutronMass, '8.5e-37'],
    [measured.rydberg, '1.2e-5'],
    [measured.bohrRadius, '8.2e-21'],
    [measured.hartreeEnergy, '4.8e-30'],
    [measured.bohrMagneton, '2.9e-33'],
    [measured.nuclearMagneton, '1.6e-36'],
    [measured.classicalElectronRadius, '1.3e-24'],
    [measured.comptonWavelength, '7.6e-22'],
    [measured.thomsonCrossSection, '6.2e-38'],
    [measured.planckLength, '1.8e-40'],
    [measured.planckMass, '2.4e-13'],
    [measured.planckTime, '6.0e-49'],
    [measured.planckTemperature, '1.6e27'],
    ...Object.values({ ...defined, ...derived }).map((constant) => [constant, '0'] as const),
  ];
}

/**
 * CODATA's standard uncertainty of a constant of this entry, in the unit that the constant is given in. It is zero for
 * one that the SI or a convention fixes. Any other quantity is refused.
 *
 * @example
 * uncertaintyOf(vacuumImpedance); // 0.000000059 ohm
 * uncertain(gravitationalConstant, uncertaintyOf(gravitationalConstant)); // an input for calc
 */
export function uncertaintyOf<D extends Dimension, U extends string>(constant: Quantity<D, U>): Quantity<D, U>;
export function uncertaintyOf(constant: Quantity): Quantity {
  // Converting a float rounds, so the table's constant is converted as the caller's was.
  const isIt = (known: Quantity): boolean =>
    known.isEquivalentTo(constant) && known.to(constant.unit as Unit).equals(constant);
  const row = constant instanceof Quantity && table().find(([known]) => isIt(known));
  if (!row) throw new InvalidArgumentError('constant', constant, 'one of exact-units/constants');
  return row[0].unit.amount(row[1]).to(constant.unit);
}
