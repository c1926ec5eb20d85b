import type { Jargon, JargonTable } from '../words/jargon.js';

// prettier-ignore
const TABLE: JargonTable = {
  cased: {
    R: 'ohm', mR: 'mohm', kR: 'kohm', C: 'degC ~C', mS: 'ms mS', uS: 'us uS', μS: 'us uS', nS: 'ns ~nS',
    // Parts lists are in capitals, and no part is rated in petafarads or megaamperes.
    PF: 'pF', MF: 'uF mF', MA: 'mA', MH: 'mH',
  },
  anyCase: {
    vdc: 'V', vac: 'V', 'v dc': 'V', 'v ac': 'V', vrms: 'V', 'v rms': 'V', kvdc: 'kV', kvac: 'kV',
    mfd: 'uF', meg: 'Mohm', mah: 'mAh', mhz: 'MHz ?mHz',
  },
  conditions: ['@', '/', 'at'],
};

/**
 * The jargon of datasheets and parts lists, for the option `jargon`: a value with its condition or its rating
 * (`3uA@20V`, `10uF/16V`), of which `as` picks one, and spellings such as `VDC`, `mfd` and `85C`.
 *
 * @example
 * parseQuantity('10uF/16V', { jargon: electronics, as: 'V' }); // 16 V
 */
export const electronics: Jargon = { name: 'electronics', '~jargon': TABLE };
