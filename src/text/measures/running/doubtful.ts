// The spellings of units that are also words or labels. One of one or two letters that no list holds needs a cue.
import { setOf } from './words.js';

/** Spellings of two letters that after a number are seldom anything but the unit. `sq` and `cu` start one. */
export const SURE = /* @__PURE__ */ setOf(`
  km dm cm mm nm um μm ft yd mi au AU ly kg mg ug μg ng pg fg gm gr Mt Gt kt lb oz Da Km Kg Lb Oz KM CM MM KG LB OZ FT
  YD GM hl dl cl ml ul μl nl pl fl kl hL dL cL mL uL μL nL pL fL kL ML Ml CL cc CC lt qt pt bu sq cu Sq Cu SQ CU sf SF
  ms μs ns ps fs hr Hr wk mo yr Hz hz HZ kn kN mN MN μN nN pN Nm Pa cP kJ kj KJ mJ MJ GJ TJ PJ EJ μJ nJ pJ eV ev Wh wh
  kW kw Kw KW mW MW GW TW PW μW uW nW pW hp HP VA kA mA μA uA nA pA Ah AH kV kv KV mV mv MV μV uV nV kΩ KΩ MΩ mΩ GΩ μΩ
  mS μS uS nS pS mF μF uF uf UF nF nf pF pf mH μH uH nH mT μT uT nT Wb Oe Mx mK μK nK mC μC uC nC pC lm LM lx cd sr Bq
  Gy Sv Ci Jy mM μM uM nM pM IU iu mU kU μU Eq kB KB MB GB TB PB EB ZB kb Kb Mb Gb Tb mb gb tb px PX dz gf tf oC oF
  cg dg hg Gg Tg ks cN uN uJ uK kC kS pV GV YB
`);

/** A sign that a doubtful spelling is a unit. evidence.ts defines each. A number is the least amount. */
export type Sign =
  'apart' | 'touching' | 'closed' | 'decimal' | 'shaped' | 'article' | 'preposition' | 'portion' | 'foreign' | number;

/** The ways to be taken for a unit. All the signs of one way must hold, so a way with none always does. */
export type Ways = readonly (readonly Sign[])[];

/** What each doubtful spelling needs. It is taken also where an option, a cue or a second unit bears it out. */
// prettier-ignore
export const WAYS: Readonly<Record<string, Ways>> = {
  // These are the unit unless their number is a name: `5 m` and `200g`, but not `Fig. 2g`.
  'm g s h l L V W J Ω Å y v w ha st Mg Mm MK dr kp': [[]],
  // 4K screens and 2U racks.
  'K U': [['apart']],
  // Seat 12A, and the article after a heading's number.
  A: [['shaped'], ['apart', 'closed'], ['apart', 'article'], ['apart', 5]],
  // 1 N acid, 18 G needles and 2 B cells.
  N: [['apart', 'closed'], ['apart', 13]],
  'B G': [['apart', 'closed'], ['apart', 40]],
  // 3d printing.
  d: [['apart'], ['closed'], [5]],
  // Cooks write t and T for spoons. Their c is a cup, and anyone else's is a label, a cent or a temperature.
  t: [['closed'], ['article'], ['foreign'], [10]],
  T: [['apart', 'closed', 'decimal'], ['apart', 10]],
  c: [['portion']],
  // 24 H is a day, and 16S a subunit.
  'H S': [['apart', 'closed', 'decimal']],
};

/** The same for a spelling that the locale or the jargon gives, which otherwise needs nothing. */
export const ASKED_WAYS: Readonly<Record<string, Ways>> = {
  // Below the heat of a body, it is as often a catheter's size or a patient's sex.
  F: [[90], ['shaped'], ['preposition']],
};

/** What a word of the locale's language needs. */
export const FOREIGN_WAYS: Ways = [['touching'], ['closed']];

/** Longer spellings that are more often ordinary words, with or without an `s`. */
export const ORDINARY = /* @__PURE__ */ setOf(`
  are each gross point pts hand chain link rod cord league turn revolution gray quad slug barn mass toe ins nit dam
  equivalent hogshead scruple peck minim bars pass has was
`);

/** Words that are the unit after digits, but not after a number in words: `8 bits`, but "two bits of advice". */
export const AFTER_DIGITS = /* @__PURE__ */ setOf('bit knot mole grain min pcs');

/** Spellings that are everyday words of another language, by language. */
// prettier-ignore
export const FOREIGN: Readonly<Record<string, string>> = {
  de: 'um in', nl: 'in', it: 'in', es: 'y mil mas', pt: 'um mil mas', pl: 'w', cs: 'v s', sk: 'v s', ru: 'с в', uk: 'в', bg: 'с в',
};

/** Words that no cue and no option makes a unit. */
export const NEVER = /* @__PURE__ */ setOf('a am pm as at are us has was');

/** Units that "a" or "an" counts even with no "of" after them, by how their names end. */
export const COUNTED = /(hour|mile|inch|dozen|metre|meter|litre|liter|gram|spoon|kilo|gallon|ounce|pint|quart)$/;

/** Words that tell what a measure nearby is of, by a unit that measures it. */
// prettier-ignore
export const CUES: Readonly<Record<string, string>> = {
  m: `long wide tall high thick deep across apart square round diameter dia length width height depth thickness radius
    wavelength distance size screen display monitor tv pan tin cubes pieces slices strips chunks`,
  kg: 'weigh weighs weighed weighing weight wt net mass payload load capacity',
  s: 'after every within during lasted lasts ago later old aged duration period incubated',
  A: `current currents fuse fuses breaker draw draws drawing rated rating output input charger charging supply adapter
    socket plug circuit relay load amperage rms dc ac peak`,
  V: 'voltage battery batteries supply charger adapter dc ac',
  W: 'power bulb charger output',
  K: 'temperature temperatures temp fever oven fridge heated cooled warm cool white daylight',
  N: 'force forces thrust load tension weight',
  F: 'capacitor capacitors capacitance supercapacitor',
  C: 'coulomb charge',
  H: 'inductor inductance choke',
  S: 'conductance',
  T: 'field fields magnet magnetic mri scanner',
  B: 'memory file header packet payload',
  U: 'insulin enzyme heparin polymerase activity',
  Gy: 'dose radiation',
  bar: 'pressure pressures manometer peep cpap suction vacuum',
};
