// What people measure. The compiler and the run time both read this table, so adding a property is one row.

/** The systems of units. `binary` has KiB and its kin. */
export type System = 'metric' | 'us' | 'imperial' | 'binary';

/** A system, or `any` for the units that every system uses. */
export type Column = System | 'any';

/**
 * One thing that people measure. Each column holds its everyday units, apart by spaces and from small to large, and no
 * two in a row have one size. Where a column is missing, `imperial` is as `us`, and the others are as `metric`.
 */
export interface Property extends Readonly<Partial<Record<Column, string>>> {
  /** The English name. */
  readonly name: string;
  /** The canonical formula. Of the rows that share one, the first names it. */
  readonly dimension: string;
  /** The name of its kind in `exact-units/kinds`. */
  readonly kind?: string;
  /** Further units that belong here. An editor offers them, and a menu does not. */
  readonly rare?: string;
  /**
   * The steps of `bestUnit`, where they are not a symbol's prefixes. They skip what a menu offers, such as yards, and go
   * on where it ends. A column has several where people count in several ways, as in bits and in bytes.
   */
  readonly ladders?: Readonly<Partial<Record<Column, readonly string[]>>>;
}

/** The properties, one a line. */
// prettier-ignore
export const PROPERTIES = [
  // Space and time (ISO 80000-3)
  { name: 'length', dimension: 'length', metric: 'um mm cm m km', us: 'in ft yd mi', any: 'nmi', rare: 'pm nm dm',
    ladders: { metric: ['pm nm um mm cm m km'], us: ['in ft mi'] } },
  { name: 'area', dimension: 'length^2', metric: 'mm^2 cm^2 m^2 ha km^2', us: 'in^2 ft^2 yd^2 acre mi^2',
    ladders: { metric: ['mm^2 cm^2 m^2 ha km^2'], us: ['in^2 ft^2 acre mi^2'] } },
  { name: 'volume', dimension: 'length^3', metric: 'uL mL cL L m^3', us: 'tsp tbsp floz cup pt qt gal ft^3', imperial: 'floz_imp pt_imp gal_imp', rare: 'nL dL hL mm^3 cm^3 dm^3 km^3 in^3 yd^3',
    ladders: { metric: ['nL uL mL L m^3'], us: ['tsp tbsp floz cup qt gal'], imperial: ['floz_imp pt_imp gal_imp'] } },
  { name: 'time', dimension: 'time', any: 'ms s min h d wk mo yr', rare: 'ps ns us',
    ladders: { any: ['ps ns us ms s min h d yr'] } },
  { name: 'angle', dimension: 'angle', any: 'arcsec arcmin deg rad rev', rare: 'mrad' },
  { name: 'solid angle', dimension: 'angle^2', any: 'deg^2 sr' },
  { name: 'speed', dimension: 'length/time', metric: 'km/h m/s', us: 'ft/s mph', any: 'kn', rare: 'mm/s cm/s km/s m/min mi/h ft/min',
    ladders: { metric: ['km/h'], us: ['mph'] } },
  { name: 'rainfall rate', dimension: 'length/time', metric: 'mm/yr mm/d mm/h', us: 'in/yr in/d in/h' },
  { name: 'pace', dimension: 'time/length', metric: 's/km min/km', us: 'min/mi', rare: 's/m s/mi s/(100*m) min/(100*m) min/(500*m)' },
  { name: 'acceleration', dimension: 'length/time^2', metric: 'm/s^2', us: 'ft/s^2', any: 'gn', rare: 'cm/s^2 km/(h*s)' },
  { name: 'jerk', dimension: 'length/time^3', metric: 'm/s^3', us: 'ft/s^3' },
  { name: 'frequency', dimension: '1/time', metric: 'Hz kHz MHz GHz', rare: 'mHz THz 1/s' },
  { name: 'event rate', dimension: '1/time', any: '1/yr 1/d 1/h 1/min' },
  { name: 'angular speed', dimension: 'angle/time', any: 'deg/s rpm rad/s rps' },
  { name: 'angular acceleration', dimension: 'angle/time^2', any: 'deg/s^2 rpm/s rad/s^2' },
  { name: 'wavenumber', dimension: '1/length', metric: '1/m 1/cm', rare: '1/km 1/mm' },
  { name: 'curvature', dimension: 'angle/length', metric: 'deg/m rad/m', us: 'deg/(100*ft) deg/ft' },
  { name: 'resolution', dimension: '1/length', us: 'dpi' },

  // Mechanics (ISO 80000-4)
  { name: 'mass', dimension: 'mass', metric: 'ug mg g kg t', us: 'oz lb ton_short', imperial: 'oz lb st ton_long', rare: 'pg ng kDa',
    ladders: { metric: ['pg ng ug mg g kg t'], us: ['oz lb ton_short'], imperial: ['oz lb st ton_long'] } },
  { name: 'density', dimension: 'mass/length^3', metric: 'kg/m^3 g/cm^3', us: 'lb/ft^3 lb/gal lb/in^3', imperial: 'lb/ft^3 lb/gal_imp lb/in^3', rare: 'kg/L g/mL t/m^3' },
  { name: 'specific volume', dimension: 'length^3/mass', metric: 'L/kg m^3/kg', us: 'ft^3/lb', rare: 'cm^3/g' },
  { name: 'linear density', dimension: 'mass/length', metric: 'g/m kg/m', us: 'lb/ft', rare: 'g/km kg/km' },
  { name: 'yarn count', dimension: 'mass/length', metric: 'denier tex' },
  { name: 'area density', dimension: 'mass/length^2', metric: 'g/m^2 kg/m^2', us: 'oz/yd^2 lb/ft^2', rare: 'g/cm^2' },
  { name: 'specific surface area', dimension: 'length^2/mass', metric: 'm^2/kg m^2/g', rare: 'cm^2/g' },
  { name: 'force', dimension: 'length*mass/time^2', metric: 'mN N kgf kN MN', us: 'ozf lbf kip',
    ladders: { us: ['lbf'] } },
  { name: 'momentum', dimension: 'length*mass/time', metric: 'kg*m/s', us: 'lb*ft/s' },
  { name: 'impulse', dimension: 'length*mass/time', metric: 'N*s kN*s', us: 'lbf*s' },
  { name: 'angular momentum', dimension: 'length^2*mass/time', metric: 'kg*m^2/s', us: 'lb*ft^2/s', rare: 'N*m*s' },
  { name: 'action', dimension: 'length^2*mass/time', metric: 'eV*s J*s' },
  { name: 'moment of inertia', dimension: 'length^2*mass', metric: 'g*cm^2 kg*cm^2 kg*m^2', us: 'lb*in^2 lb*ft^2 slug*ft^2' },
  { name: 'second moment of area', dimension: 'length^4', metric: 'mm^4 cm^4 m^4', us: 'in^4 ft^4' },
  { name: 'pressure', dimension: 'mass/(length*time^2)', metric: 'Pa hPa kPa bar MPa', us: 'inHg psi', any: 'mmHg atm', rare: 'mbar GPa kgf/cm^2',
    ladders: { us: ['psi'] } },
  { name: 'stress', dimension: 'mass/(length*time^2)', metric: 'kN/m^2 N/mm^2 GPa', us: 'psf psi ksi', rare: 'N/m^2 lbf/in^2' },
  { name: 'compressibility', dimension: 'length*time^2/mass', metric: '1/GPa 1/MPa 1/bar 1/Pa', us: '1/psi' },
  { name: 'stiffness', dimension: 'mass/time^2', metric: 'N/m N/mm kN/mm', us: 'lbf/ft lbf/in kip/in' },
  { name: 'force per length', dimension: 'mass/time^2', metric: 'kN/m', us: 'lbf/ft kip/ft' },
  { name: 'surface tension', dimension: 'mass/time^2', metric: 'mN/m', rare: 'dyn/cm' },
  { name: 'rotational stiffness', dimension: 'length^2*mass/(angle*time^2)', metric: 'N*m/rad N*m/deg kN*m/rad', us: 'lbf*ft/rad lbf*ft/deg' },
  { name: 'bending stiffness', dimension: 'length^3*mass/time^2', metric: 'N*mm^2 N*m^2 kN*m^2', us: 'lbf*in^2 kip*in^2' },
  { name: 'specific weight', dimension: 'mass/(length^2*time^2)', metric: 'N/m^3 kN/m^3', us: 'lbf/ft^3' },
  { name: 'pressure gradient', dimension: 'mass/(length^2*time^2)', metric: 'Pa/m kPa/m bar/m', us: 'psi/ft' },
  { name: 'pressure rate', dimension: 'mass/(length*time^3)', metric: 'hPa/h Pa/s bar/min', us: 'psi/min' },
  { name: 'force rate', dimension: 'length*mass/time^3', metric: 'N/s kN/s', us: 'lbf/s' },
  { name: 'fracture toughness', dimension: 'mass/(length^(1/2)*time^2)', metric: 'MPa*m^(1/2)', us: 'ksi*in^(1/2)' },
  { name: 'dynamic viscosity', dimension: 'mass/(length*time)', metric: 'mPa*s poise Pa*s', us: 'lb/(ft*s)', rare: 'cP' },
  { name: 'kinematic viscosity', dimension: 'length^2/time', metric: 'cSt stokes m^2/s', us: 'ft^2/s', rare: 'mm^2/s cm^2/s' },
  { name: 'flow rate', dimension: 'length^3/time', metric: 'mL/h mL/min L/h L/min m^3/h L/s m^3/s', us: 'gph gpm cfm cfs', imperial: 'gal_imp/h gal_imp/min cfm cfs', rare: 'L/d m^3/d gal/min bbl/d' },
  { name: 'mass flow rate', dimension: 'mass/time', metric: 'kg/h g/s t/h kg/s', us: 'lb/h lb/min lb/s', rare: 't/d t/yr' },
  { name: 'damping coefficient', dimension: 'mass/time', metric: 'N*s/m kN*s/m', us: 'lbf*s/in' },
  { name: 'mass flux', dimension: 'mass/(length^2*time)', metric: 'g/(m^2*d) kg/(m^2*h) kg/(m^2*s)', us: 'lb/(ft^2*h)' },
  { name: 'energy', dimension: 'length^2*mass/time^2', metric: 'J cal kJ Wh kcal MJ kWh MWh', us: 'Btu therm', rare: 'mJ GJ GWh TWh keV MeV GeV' },
  { name: 'torque', dimension: 'length^2*mass/time^2', kind: 'torque', metric: 'N*mm N*cm N*m kN*m', us: 'lbf*in lbf*ft kip*ft', rare: 'mN*m kgf*m kgf*cm ozf*in' },
  { name: 'power', dimension: 'length^2*mass/time^3', metric: 'mW W hp_metric kW MW GW', us: 'Btu/h hp', rare: 'uW TW J/s kcal/h kcal/d' },

  // Heat (ISO 80000-5)
  { name: 'temperature', dimension: 'temperature', metric: 'degC K', us: 'degF', imperial: 'degF degC', rare: 'mK',
    ladders: { metric: ['degC'], us: ['degF'], imperial: ['degC'] } },
  { name: 'temperature difference', dimension: 'temperature', metric: 'deltaC', us: 'deltaF', imperial: 'deltaF deltaC',
    ladders: { metric: ['deltaC'], us: ['deltaF'], imperial: ['deltaC'] } },
  { name: 'temperature gradient', dimension: 'temperature/length', metric: 'K/km K/m', us: 'deltaF/ft' },
  { name: 'heating rate', dimension: 'temperature/time', metric: 'K/h K/min K/s', us: 'deltaF/h deltaF/min' },
  { name: 'degree days', dimension: 'temperature*time', metric: 'K*h K*d', us: 'deltaF*d' },
  { name: 'thermal expansion coefficient', dimension: '1/temperature', metric: 'ppm/K 1/K', us: '1/deltaF', rare: 'um/(m*K)' },
  { name: 'thermal conductivity', dimension: 'length*mass/(temperature*time^3)', metric: 'mW/(m*K) W/(m*K)', us: 'Btu*in/(h*ft^2*deltaF) Btu/(h*ft*deltaF)' },
  { name: 'heat transfer coefficient', dimension: 'mass/(temperature*time^3)', metric: 'W/(m^2*K) kW/(m^2*K)', us: 'Btu/(h*ft^2*deltaF)' },
  { name: 'thermal insulance', dimension: 'temperature*time^3/mass', metric: 'm^2*K/W', us: 'h*ft^2*deltaF/Btu' },
  { name: 'thermal resistivity', dimension: 'temperature*time^3/(length*mass)', metric: 'm*K/W' },
  { name: 'thermal resistance', dimension: 'temperature*time^3/(length^2*mass)', metric: 'K/W', us: 'h*deltaF/Btu', rare: 'deltaC/W' },
  { name: 'thermal conductance', dimension: 'length^2*mass/(temperature*time^3)', metric: 'W/K kW/K', us: 'Btu/(h*deltaF)' },
  { name: 'heat capacity', dimension: 'length^2*mass/(temperature*time^2)', metric: 'J/K kJ/K', us: 'Btu/deltaF' },
  { name: 'specific heat capacity', dimension: 'length^2/(temperature*time^2)', metric: 'J/(kg*K) kJ/(kg*K)', us: 'Btu/(lb*deltaF)', rare: 'J/(g*K) cal/(g*K)' },
  { name: 'volumetric heat capacity', dimension: 'mass/(length*temperature*time^2)', metric: 'kJ/(m^3*K) MJ/(m^3*K)', us: 'Btu/(ft^3*deltaF)' },
  { name: 'specific energy', dimension: 'length^2/time^2', metric: 'J/kg kJ/kg Wh/kg MJ/kg kWh/kg', us: 'Btu/lb', rare: 'J/g' },
  { name: 'energy density', dimension: 'mass/(length*time^2)', metric: 'J/m^3 MJ/m^3 Wh/L MJ/L', us: 'Btu/ft^3 Btu/gal', rare: 'kWh/m^3' },
  { name: 'heat flux', dimension: 'mass/time^3', metric: 'W/m^2 mW/cm^2 kW/m^2', us: 'Btu/(h*ft^2) W/ft^2', rare: 'W/cm^2' },
  { name: 'power density', dimension: 'mass/(length*time^3)', metric: 'W/m^3 kW/m^3', us: 'Btu/(h*ft^3)' },
  { name: 'specific power', dimension: 'length^2/time^3', metric: 'W/kg kW/kg', us: 'hp/lb' },
  { name: 'linear power density', dimension: 'length*mass/time^3', metric: 'W/m kW/m', us: 'Btu/(h*ft) W/ft' },
  { name: 'power ramp rate', dimension: 'length^2*mass/time^4', metric: 'W/s MW/min' },

  // Electricity and magnetism (IEC 80000-6)
  { name: 'current', dimension: 'current', metric: 'uA mA A kA', rare: 'pA nA' },
  { name: 'charge', dimension: 'current*time', metric: 'uC mC C mAh Ah', rare: 'pC nC' },
  { name: 'voltage', dimension: 'length^2*mass/(current*time^3)', metric: 'uV mV V kV', rare: 'MV' },
  { name: 'resistance', dimension: 'length^2*mass/(current^2*time^3)', metric: 'mohm ohm kohm Mohm', rare: 'Gohm' },
  { name: 'conductance', dimension: 'current^2*time^3/(length^2*mass)', metric: 'uS mS S' },
  { name: 'capacitance', dimension: 'current^2*time^4/(length^2*mass)', metric: 'pF nF uF mF F' },
  { name: 'inductance', dimension: 'length^2*mass/(current^2*time^2)', metric: 'nH uH mH H' },
  { name: 'resistivity', dimension: 'length^3*mass/(current^2*time^3)', metric: 'ohm*mm^2/m ohm*cm ohm*m', rare: 'uohm*cm' },
  { name: 'conductivity', dimension: 'current^2*time^3/(length^3*mass)', metric: 'uS/cm mS/cm S/m MS/m', rare: 'dS/m S/cm' },
  { name: 'resistance per length', dimension: 'length*mass/(current^2*time^3)', metric: 'ohm/km ohm/m', us: 'ohm/(1000*ft) ohm/ft' },
  { name: 'electric field strength', dimension: 'length*mass/(current*time^3)', metric: 'V/m kV/m kV/mm', rare: 'V/cm kV/cm' },
  { name: 'current density', dimension: 'current/length^2', metric: 'A/m^2 mA/cm^2 A/mm^2' },
  { name: 'charge density', dimension: 'current*time/length^3', metric: 'C/m^3' },
  { name: 'surface charge density', dimension: 'current*time/length^2', metric: 'uC/cm^2 C/m^2' },
  { name: 'permittivity', dimension: 'current^2*time^4/(length^3*mass)', metric: 'pF/m F/m' },
  { name: 'capacitance per area', dimension: 'current^2*time^4/(length^4*mass)', metric: 'uF/cm^2 F/m^2' },
  { name: 'magnetic permeability', dimension: 'length*mass/(current^2*time^2)', metric: 'uH/m H/m' },
  { name: 'electric dipole moment', dimension: 'current*length*time', metric: 'C*m' },
  { name: 'magnetic flux', dimension: 'length^2*mass/(current*time^2)', metric: 'uWb mWb Wb' },
  { name: 'magnetic flux density', dimension: 'mass/(current*time^2)', metric: 'nT uT gauss mT T' },
  { name: 'magnetic field strength', dimension: 'current/length', metric: 'A/m Oe kA/m' },
  { name: 'magnetic moment', dimension: 'current*length^2', metric: 'A*m^2', rare: 'J/T' },
  { name: 'slew rate', dimension: 'length^2*mass/(current*time^4)', metric: 'V/s V/ms V/us', rare: 'mV/s' },
  { name: 'current rate', dimension: 'current/time', metric: 'A/s A/ms A/us' },
  { name: 'electron mobility', dimension: 'current*time^2/mass', metric: 'cm^2/(V*s) m^2/(V*s)' },
  { name: 'Seebeck coefficient', dimension: 'length^2*mass/(current*temperature*time^3)', metric: 'uV/K mV/K V/K' },
  { name: 'motor speed constant', dimension: 'angle*current*time^2/(length^2*mass)', metric: 'rpm/V' },
  { name: 'voltage noise density', dimension: 'length^2*mass/(current*time^(5/2))', metric: 'nV/Hz^(1/2) uV/Hz^(1/2)' },
  { name: 'active power', dimension: 'length^2*mass/time^3', kind: 'active', metric: 'W kW MW GW' },
  { name: 'apparent power', dimension: 'length^2*mass/time^3', kind: 'apparent', metric: 'VA kVA MVA GVA', rare: 'mVA V*A' },
  { name: 'reactive power', dimension: 'length^2*mass/time^3', kind: 'reactive', metric: 'var kvar Mvar Gvar' },
  { name: 'apparent energy', dimension: 'length^2*mass/time^2', metric: 'VAh kVAh MVAh' },
  { name: 'reactive energy', dimension: 'length^2*mass/time^2', metric: 'varh kvarh Mvarh' },

  // Light and sound (ISO 80000-7 and -8)
  { name: 'luminous intensity', dimension: 'luminosity', metric: 'mcd cd' },
  { name: 'luminous flux', dimension: 'angle^2*luminosity', metric: 'lm klm' },
  { name: 'illuminance', dimension: 'angle^2*luminosity/length^2', metric: 'lx klx', us: 'footcandle' },
  { name: 'luminance', dimension: 'luminosity/length^2', metric: 'cd/m^2', us: 'footlambert' },
  { name: 'luminous efficacy', dimension: 'angle^2*luminosity*time^3/(length^2*mass)', metric: 'lm/W' },
  { name: 'luminous exposure', dimension: 'angle^2*luminosity*time/length^2', metric: 'lx*s lx*h' },
  { name: 'radiant intensity', dimension: 'length^2*mass/(angle^2*time^3)', metric: 'mW/sr W/sr' },
  { name: 'radiance', dimension: 'mass/(angle^2*time^3)', metric: 'W/(m^2*sr)' },
  { name: 'radiant exposure', dimension: 'mass/time^2', metric: 'J/m^2 mJ/cm^2 J/cm^2 MJ/m^2 kWh/m^2', us: 'Btu/ft^2' },
  { name: 'spectral irradiance', dimension: 'mass/(length*time^3)', metric: 'W/(m^2*um) W/(m^2*nm)' },
  { name: 'spectral flux density', dimension: 'mass/time^2', any: 'mJy Jy' },
  { name: 'characteristic acoustic impedance', dimension: 'mass/(length^2*time)', metric: 'Pa*s/m' },
  { name: 'flow resistance', dimension: 'mass/(length^4*time)', metric: 'Pa*s/m^3 cmH2O*s/L mmHg*min/L' },

  // Chemistry (ISO 80000-9)
  { name: 'amount of substance', dimension: 'amount', metric: 'nmol umol mmol mol kmol', us: 'lbmol', rare: 'pmol' },
  { name: 'amount concentration', dimension: 'amount/length^3', metric: 'pmol/L nmol/L umol/L mmol/L mol/L', rare: 'mol/m^3' },
  { name: 'mass concentration', dimension: 'mass/length^3', metric: 'ug/m^3 ng/mL mg/L mg/dL g/L g/dL', rare: 'mg/m^3 g/m^3 ng/L ug/L pg/mL ng/dL ug/dL ug/mL mg/mL' },
  { name: 'molality', dimension: 'amount/mass', metric: 'mmol/kg mol/kg', rare: 'umol/g' },
  { name: 'amount per area', dimension: 'amount/length^2', metric: 'mmol/m^2 mol/m^2' },
  { name: 'molar mass', dimension: 'mass/amount', metric: 'g/mol kg/mol', rare: 'lb/lbmol' },
  { name: 'molar volume', dimension: 'length^3/amount', metric: 'cm^3/mol L/mol m^3/mol' },
  { name: 'molar energy', dimension: 'length^2*mass/(amount*time^2)', metric: 'J/mol kJ/mol kcal/mol', us: 'Btu/lbmol' },
  { name: 'molar heat capacity', dimension: 'length^2*mass/(amount*temperature*time^2)', metric: 'J/(mol*K) cal/(mol*K) kJ/(mol*K)' },
  { name: 'molar flow rate', dimension: 'amount/time', metric: 'mol/h kmol/h mol/s', us: 'lbmol/h', rare: 'mmol/d' },
  { name: 'catalytic activity', dimension: 'amount/time', metric: 'nkat U ukat kat' },
  { name: 'catalytic concentration', dimension: 'amount/(length^3*time)', metric: 'U/L ukat/L', rare: 'mU/L U/mL' },
  { name: 'specific catalytic activity', dimension: 'amount/(mass*time)', metric: 'U/g U/mg kat/kg', rare: 'mmol/(kg*d)' },
  { name: 'reaction rate', dimension: 'amount/(length^3*time)', metric: 'mmol/(L*min) mol/(L*s)' },
  { name: 'mass concentration rate', dimension: 'mass/(length^3*time)', metric: 'mg/(L*d) mg/(L*h) g/(L*h)' },
  { name: 'second-order rate constant', dimension: 'length^3/(amount*time)', metric: 'L/(mol*s)' },
  { name: 'molar flux', dimension: 'amount/(length^2*time)', metric: 'umol/(m^2*s) mol/(m^2*s)', rare: 'mol/(m^2*d)' },
  { name: 'molar absorptivity', dimension: 'length^2/amount', metric: 'L/(mol*cm) m^2/mol' },
  { name: 'molar conductivity', dimension: 'current^2*time^3/(amount*mass)', metric: 'S*cm^2/mol S*m^2/mol' },
  { name: 'number concentration', dimension: '1/length^3', metric: '1/m^3 1/L 1/mL', rare: '1/cm^3' },
  { name: 'number per area', dimension: '1/length^2', metric: '1/km^2 1/ha 1/m^2 1/cm^2', us: '1/mi^2 1/acre 1/ft^2' },
  { name: 'number per mass', dimension: '1/mass', metric: '1/kg 1/g' },
  { name: 'particle flux', dimension: '1/(length^2*time)', metric: '1/(m^2*s) 1/(cm^2*s)' },

  // Ionising radiation (ISO 80000-10)
  { name: 'radioactivity', dimension: 'decay/time', metric: 'Bq kBq MBq GBq', us: 'uCi mCi Ci' },
  { name: 'specific activity', dimension: 'decay/(mass*time)', metric: 'Bq/kg Bq/g', us: 'pCi/g' },
  { name: 'activity concentration', dimension: 'decay/(length^3*time)', metric: 'Bq/m^3 Bq/L', us: 'pCi/L' },
  { name: 'absorbed dose', dimension: 'length^2/time^2', metric: 'uGy mGy Gy', us: 'rad_dose', rare: 'cGy' },
  { name: 'absorbed dose rate', dimension: 'length^2/time^3', metric: 'uGy/h mGy/h Gy/min' },
  { name: 'equivalent dose', dimension: 'length^2*weighting/time^2', metric: 'uSv mSv Sv', us: 'mrem rem' },
  { name: 'equivalent dose rate', dimension: 'length^2*weighting/time^3', metric: 'mSv/yr uSv/h mSv/h', us: 'mrem/h' },
  { name: 'radiation exposure', dimension: 'current*time/mass', metric: 'C/kg', us: 'roentgen' },
  { name: 'specific capacity', dimension: 'current*time/mass', metric: 'mAh/g', rare: 'Ah/kg' },

  // Data (IEC 80000-13)
  { name: 'information', dimension: 'information', metric: 'bit B kB MB GB TB', binary: 'bit B KiB MiB GiB TiB',
    ladders: { metric: ['B kB MB GB TB PB EB', 'bit kbit Mbit Gbit Tbit Pbit'], binary: ['B KiB MiB GiB TiB PiB EiB', 'bit Kibit Mibit Gibit Tibit'] } },
  { name: 'data rate', dimension: 'information/time', metric: 'bit/s kbit/s kB/s Mbit/s MB/s Gbit/s GB/s', binary: 'KiB/s MiB/s GiB/s', rare: 'B/s TB/s Tbit/s',
    ladders: { metric: ['B/s kB/s MB/s GB/s TB/s', 'bit/s kbit/s Mbit/s Gbit/s Tbit/s', 'bps kbps Mbps Gbps Tbps'], binary: ['B/s KiB/s MiB/s GiB/s TiB/s'] } },
  { name: 'data density', dimension: 'information/length^2', any: 'Gbit/in^2' },

  // Ratios and counts
  { name: 'ratio', dimension: '1', any: 'ppb ppm permille %', rare: '1' },
  { name: 'dose per body mass', dimension: '1', metric: 'ug/kg mg/kg g/kg', us: 'mg/lb' },
  { name: 'mass fraction', dimension: '1', metric: 'mg/(100*g) mg/g', rare: 'ug/g ng/g' },
  { name: 'volume fraction', dimension: '1', metric: 'uL/L mL/L' },
  { name: 'amount fraction', dimension: '1', metric: 'umol/mol mmol/mol' },
  { name: 'slope', dimension: '1', metric: 'mm/m cm/m', us: 'ft/mi in/ft', rare: 'm/km' },
  { name: 'count', dimension: 'each', any: 'each pair dozen gross' },
  { name: 'count rate', dimension: 'each/time', any: 'each/d each/h each/min each/s' },
  { name: 'growth rate', dimension: '1/time', any: '%/yr %/mo %/d' },

  // Medicine
  { name: 'blood count', dimension: '1/length^3', metric: '1/uL 1/nL 1/pL', rare: '1/mm^3' },
  { name: 'dose rate per body mass', dimension: '1/time', metric: 'mg/(kg*d) ug/(kg*min) mg/(kg*h)' },
  { name: 'dose per body surface', dimension: 'mass/length^2', metric: 'mg/m^2' },
  { name: 'drug delivery rate', dimension: 'mass/time', metric: 'ug/h mg/d mg/h mg/min', rare: 'ug/d g/d ug/min' },
  { name: 'drug exposure', dimension: 'mass*time/length^3', metric: 'ng*h/mL mg*h/L' },
  { name: 'elastic compliance', dimension: 'length^4*time^2/mass', metric: 'mL/mmHg mL/cmH2O' },
  { name: 'volume per body mass', dimension: 'length^3/mass', metric: 'mL/kg' },
  { name: 'flow per body mass', dimension: 'length^3/(mass*time)', metric: 'mL/(kg*d) mL/(kg*h) mL/(kg*min)' },
  { name: 'flow per body surface', dimension: 'length/time', metric: 'mL/(min*m^2) L/(min*m^2)' },
  { name: 'osmolality', dimension: 'amount/mass', metric: 'mOsm/kg' },
  { name: 'osmolarity', dimension: 'amount/length^3', metric: 'mOsm/L' },
  { name: 'biological activity', dimension: 'IU', any: 'mIU IU kIU' },
  { name: 'biological activity concentration', dimension: 'IU/length^3', any: 'mIU/L IU/L IU/mL', rare: 'uIU/mL mIU/mL kIU/L' },
  { name: 'biological activity per body mass', dimension: 'IU/mass', any: 'IU/kg' },
  { name: 'biological activity rate', dimension: 'IU/time', any: 'IU/d IU/h' },
  { name: 'biological activity rate per body mass', dimension: 'IU/(mass*time)', any: 'IU/(kg*d) IU/(kg*h)' },
  { name: 'chemical equivalents', dimension: 'Eq', any: 'mEq Eq' },
  { name: 'equivalent concentration', dimension: 'Eq/length^3', any: 'mEq/L Eq/L' },
  { name: 'equivalents per body mass', dimension: 'Eq/mass', any: 'mEq/kg' },
  { name: 'equivalent rate', dimension: 'Eq/time', any: 'mEq/d mEq/h' },
  { name: 'equivalent rate per body mass', dimension: 'Eq/(mass*time)', any: 'mEq/(kg*d) mEq/(kg*h)' },

  // Travel, food, farms and fuel
  { name: 'fuel consumption', dimension: 'length^2', metric: 'L/(100*km) L/km', us: 'gal/(100*mi)', imperial: 'gal_imp/(100*mi)', rare: 'gal/mi' },
  { name: 'fuel economy', dimension: '1/length^2', metric: 'km/L', us: 'mpg', imperial: 'mpg_imp', rare: 'mi/gal' },
  { name: 'energy consumption', dimension: 'length*mass/time^2', metric: 'Wh/km kWh/(100*km)', us: 'Wh/mi kWh/(100*mi)', rare: 'kWh/km' },
  { name: 'energy economy', dimension: 'time^2/(length*mass)', metric: 'km/kWh', us: 'mi/kWh' },
  { name: 'specific fuel consumption', dimension: 'time^2/length^2', metric: 'g/kWh g/MJ kg/kWh', us: 'lb/(hp*h)', rare: 'kg/MWh' },
  { name: 'freight transport', dimension: 'length*mass', metric: 't*km', us: 'ton_short*mi' },
  { name: 'food energy', dimension: 'length^2/time^2', metric: 'kJ/(100*g) kcal/(100*g) kcal/g' },
  { name: 'time per mass', dimension: 'time/mass', metric: 'min/kg', us: 'min/lb' },
  { name: 'time per volume', dimension: 'time/length^3', metric: 's/L s/(100*mL)' },
  { name: 'crop yield', dimension: 'mass/length^2', metric: 'kg/ha t/ha', us: 'lb/acre ton_short/acre' },
  { name: 'application rate', dimension: 'length', metric: 'L/ha L/m^2', us: 'gal/acre' },
  { name: 'coverage', dimension: '1/length', metric: 'm^2/L', us: 'ft^2/gal' },
  { name: 'normal gas volume', dimension: 'Nm3', metric: 'Nm3' },
  { name: 'normal gas flow', dimension: 'Nm3/time', metric: 'Nm3/h' },
  { name: 'standard gas volume', dimension: 'Sm3', metric: 'Sm3' },
  { name: 'standard gas flow', dimension: 'Sm3/time', metric: 'Sm3/d Sm3/h' },
] as const satisfies readonly Property[];
