import type { Jargon, JargonTable } from '../words/jargon.js';

// prettier-ignore
const TABLE: JargonTable = {
  cased: {
    // Reports are often in capitals, and nobody is given a megagram.
    MG: 'mg', Mg: 'mg', ML: 'mL', Ml: 'mL', MM: 'mm', Mm: 'mm', MMOL: 'mmol', Mmol: 'mmol', PG: 'pg', FL: 'fL',
    UI: 'IU', 'U.I': 'IU', IE: 'IU', kUI: 'kIU', mUI: 'mIU', μUI: 'uIU', uUI: 'uIU',
    'M/L': 'mol/L', 'M/l': 'mol/L', 'T/L': '1/pL', 'T/l': '1/pL',
  },
  anyCase: {
    f: 'degF', c: 'degC', cmm: 'mm^3', 'mm of hg': 'mmHg', 'cm of hg': 'cmHg', 'cm of h2o': 'cmH2O',
    'mm of mercury': 'mmHg', 'cm of water': 'cmH2O',
    mill: '~1000000', th: '~1000', thous: '~1000', lakh: '~100000', lakhs: '~100000',
    // A mass per cent is that mass in 100 mL.
    'mg%': 'mg/dL', 'mg %': 'mg/dL', 'g%': 'g/dL', 'g %': 'g/dL', 'gm%': 'g/dL', 'gm %': 'g/dL', 'μg%': 'ug/dL',
    'ug%': 'ug/dL', 'mcg%': 'ug/dL', cal: 'kcal ?cal', calories: 'kcal ?cal',
  },
  perVolume: {
    K: '1000', k: '1000', M: '1000000', mil: '1000000', Mil: '1000000',
    MIL: '1000000', mill: '1000000', Mill: '1000000', th: '1000', thous: '1000', lakh: '100000', lakhs: '100000',
    mM: 'mmol', MM: 'mmol', μM: 'umol', uM: 'umol', nM: 'nmol', pM: 'pmol',
  },
  counted: [
    '#', 'beat', 'beats', 'breath', 'breaths', 'cell', 'cells', 'cfu', 'copies', 'cycles', 'leukocytes',
    'platelets', 'rbc', 'rbcs', 'respirations', 'wbc', 'wbcs',
  ],
  pairs: ['over'],
  flat: true,
};

/**
 * The jargon of clinical notes and laboratory reports, for the option `jargon`: `101.3 F`, `K/uL`, `mg%`, `mM/L`, `UI`,
 * `mm of Hg`, `250 × 109/L`, `140 over 90 mmHg`, and counted things, as in `breaths per minute`.
 *
 * @example
 * parseQuantity('120 mg%', { jargon: clinical }); // 120 mg/dL
 */
export const clinical: Jargon = { name: 'clinical', '~jargon': TABLE };
