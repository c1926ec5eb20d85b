import type { Jargon, JargonTable } from '../words/jargon.js';

// prettier-ignore
const TABLE: JargonTable = {
  cased: { T: 'tbsp ?tbsp_metric ?tbsp_au', t: 'tsp ?tsp_metric' },
  anyCase: {
    tb: 'tbsp ?tbsp_metric ?tbsp_au', tbls: 'tbsp ?tbsp_metric ?tbsp_au', ts: 'tsp ?tsp_metric',
    c: 'cup ~degC ?cup_metric ?cup_label', f: 'degF', degree: 'degC degF ~deg', degrees: 'degC degF ~deg',
    '°': 'degC degF ~deg', g: 'g', gr: 'g ?grain', grs: 'g ?grain', mg: 'mg', ml: 'mL', mm: 'mm', pt: 'pt', pts: 'pt',
    cal: 'kcal ?cal', cals: 'kcal ?cal', calorie: 'kcal ?cal', calories: 'kcal ?cal', pc: 'each', '#': 'lb',
  },
  // Sixteen cups are a gallon, and no oven passes 300 °C.
  large: { c: [16, 'degC ~cup'], degrees: [300, 'degF ~degC'], '°': [300, 'degF ~degC'] },
  fillers: [
    'heaped', 'heaping', 'level', 'levelled', 'leveled', 'rounded', 'scant', 'generous', 'good', 'full', 'packed',
    'firmly', 'lightly', 'loosely', 'tightly', 'slightly',
  ],
  // Canadian recipes give 1 mL for ¼ tsp, which is a fifth less.
  leeway: 0.25,
};

/**
 * The jargon of recipes, for the option `jargon`: `T`, `t` and `C` as spoons and cups, `350 F` and `180C` as
 * temperatures, words such as "heaped" and "scant", and a second measure as loose as `¼ cup (50 mL)`.
 *
 * @example
 * parseQuantity('2 heaped T', { jargon: cooking }); // 2 tbsp
 */
export const cooking: Jargon = { name: 'cooking', '~jargon': TABLE };
