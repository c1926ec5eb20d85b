// The shapes of text that the readers are tried on. In a shape, N is a small whole number, M a larger one, X any
// number, U and V are the smaller and the larger of two units that measure one thing, and W is any everyday unit.
import { list } from './sources.mjs';

/** Units as people write them, in groups that measure one thing, from small to large. */
export const WRITTEN = [
  'mm | cm | m | km',
  'millimetres | centimeters | metres | kilometers',
  'in | ft | yd | mi',
  'inches | feet | yards | miles',
  'mcg | mg | g | kg',
  'milligrams | grams | kilos | tonnes',
  'oz | lb | st',
  'ounces | lbs | stone',
  'ml | cl | dl | l',
  'µL | mL | L | m³',
  'tsp | tbsp | fl oz | cups | quarts | gallons',
  'ms | s | min | h | d',
  'seconds | minutes | hours | days | weeks',
  'cm² | sq ft | m2 | acres | ha',
  'km/h | mph | knots | m/s',
  'Pa | mmHg | kPa | psi | bar',
  'J | kJ | kcal | kWh',
  'mW | W | hp | kW',
  'mV | V | kV',
  'µA | mA | A',
  'Hz | kHz | MHz',
  'kB | MB | GB | TB',
  '°F | °C',
  'ppm | %',
  'µmol | mmol | mol',
].map(list);

export const NUMBERS =
  list(`1 | 2 | 5 | 12 | 250 | 0 | 0.5 | 1.25 | .75 | 72,6 | 1,500 | 1.500 | 1,234.5 | 1.234,5 | 1 234 |
  1'234 | 1_000 | 1,23,456 | -5 | −5 | +5 | 3/4 | 5/16 | 3/2 | 1 1/2 | 85-1/2 | 1½ | ¾ | 1 1⁄2 | 1e3 | 2.5E-4 | 5 × 10³ |
  4.5x10^9 | 10³ | 3 million | 1.2K | ５０ | ١٢٫٥ | १२.५ | two | twenty-five | half a | one and a half | two point five | a`);

/** One amount, by the family that its cases belong to. */
export const AMOUNT_SHAPES = {
  numbers: 'X W | XW | X-W | X W. | X  W ',
  parts: 'N V N U | NV NU | N V and N U | N V, N U | N V + N U | -N V N U | N V N | NVM | N U N V | N V and a half',
  packs: 'N x M W | N×MW | M W x N | N (M W) | N (M-W) | N x N x M W | M (N) W | N.M(N) W',
  'measures in parentheses': 'N V (M U) | N W (M W) | N (M W) W | M (N%) | N W (M W, M W) | N V (about M U)',
  'slashes between numbers': 'N/M W | N/N W | M/N W | M/M W | M/MW | N/100 W | 1/M W',
  'slashes between measures': 'M U/N V | M W/N W | MW/NW | M W / 100 W | M W per N W | N W/100W',
  quotients: 'N W/W | N W per W | N W / W | N W/W/W | N W a W | N W/(W·W) | N /W | N per W | N W W-1 | N W·W⁻¹',
  products: 'N W*W | N W·W | N W*W/W',
  'names side by side': 'N W W | N W-W | N W.W | N W/W W | N W W W',
  powers: 'N W^2 | N W² | N W3 | N W-1 | N W⁻² | N square W | N sq W | N cubic W | N W squared | N W cubed | N W/√W',
  qualifiers: 'N US W | N W (US) | N imp W | N W (UK) | N metric W | N W(s) | N fluid W | N W ℮',
  times:
    'N:30 | N:05:09 | N:30 min | N:30 h | N:45 min/km | N day 02:03:04 | PTNHM\\M | PNDTNH | PTN.5S | PN\\W | -PTN\\M',
  marks: `N'N" | N' N'' | N′N″ | N'N | M°N′ | M° N' N" | M° | N" | N' | NkN | MR | Nn`,
};

/** More than one amount. */
export const MEASURE_SHAPES = {
  ranges: `N-M W | N – M W | N to M W | N..M W | between N and M W | from N to M W | N U - M V | N W-M W | -N to M W |
    N or M W | M to N W | N-MU/N-MV | N-to-M-W | N.5-M.5 W`,
  bounds: `<N W | > N W | ≤ M W | >=N W | at least N W | up to M W | less than N W | more than M W | over M W |
    under N W | N W or more | max M W | no more than M W | N+ W`,
  hedges: '~N W | about M W | approx. N W | ca. M W | around N-M W | ≈ M W | roughly N W',
  tolerances: 'M ± N W | M V ± N U | M W ±N% | M +/- 0.N W | N.25(N) W | (M ± N) × 10³ W | (M ± N) W',
  sizes: 'N x M W | N×M×N W | N U x M V | MxM | N by M W',
  pairs: 'M/N W | M/M W | MU/MV | 120/80 mmHg | 110/220 \\V',
};

/** Fills in a shape. A letter after a backslash stands for itself. */
export function fill(shape, { pick, below }) {
  const group = pick(WRITTEN);
  const smaller = below(group.length - 1);
  const draw = {
    N: () => 1 + below(9),
    M: () => pick([10, 12, 15, 24, 30, 45, 50, 80, 100, 131, 250, 454]),
    X: () => pick(NUMBERS),
    U: () => group[smaller],
    V: () => group[smaller + 1],
    W: () => pick(pick(WRITTEN)),
  };
  return shape.replace(/\\(.)|[NMXUVW]/g, (letter, escaped) => escaped ?? draw[letter]());
}
