import type { Jargon, JargonTable } from '../words/jargon.js';

// prettier-ignore
const TABLE: JargonTable = {
  cased: {
    M: 'mol/L ~m', fM: 'fmol/L', kD: 'kDa', kt: 'kn ~Gg', 'ms-1': 'm/s ~1/ms', 'ms⁻¹': 'm/s ~1/ms',
    // Geology counts years as annums.
    ka: 'kyr', Ma: 'Myr', Ga: 'Gyr', ky: 'kyr', My: 'Myr',
    G: 'gauss ~g', kG: '1000*gauss ~kg', mG: 'gauss/1000 ~mg', μG: 'gauss/1000000', nG: 'gauss/1000000000',
    // The signs of the Sun and the Earth are subscripts, and drop as superscripts do.
    'M⊙': 'M_sun', 'M ⊙': 'M_sun', 'M ☉': 'M_sun', Msun: 'M_sun', 'M ⊕': 'M_earth',
    'R⊙': 'R_sun', 'R ⊙': 'R_sun', 'R ☉': 'R_sun', Rsun: 'R_sun', 'R ⊕': 'R_earth', 'R Jup': 'R_jup', RJup: 'R_jup',
    'L⊙': 'L_sun', 'L ⊙': 'L_sun', 'L ☉': 'L_sun', Lsun: 'L_sun',
    // Scanned pages have these for the degree sign and the sign for seconds of arc.
    "'C": 'degC', "''": 'arcsec ~in', '"': 'arcsec ~in', "'": 'arcmin ~ft',
    C: 'C degC',
  },
  anyCase: { kya: 'kyr', mya: 'Myr', molar: 'mol/L', millimolar: 'mmol/L', micromolar: 'umol/L', nanomolar: 'nmol/L' },
  counted: [
    'atoms', 'beat', 'beats', 'cells', 'cfu', 'copies', 'counts', 'cycles', 'electrons', 'events', 'grains',
    'individuals', 'ions', 'molecules', 'particles', 'photons',
  ],
  flat: true,
};

/**
 * The jargon of papers, for the option `jargon`: exponents that have dropped to the line (`km s −1`, `g/cm 3`,
 * `3.1 × 10 4 km`), `M` as molar, `ka` and `Ma` as ages, `G` and `kG` as gauss, and counted things, as in `cells/mL`.
 *
 * @example
 * parseQuantity('120 ka', { jargon: science, as: 'yr' }); // 120000 yr
 */
export const science: Jargon = { name: 'science', '~jargon': TABLE };
