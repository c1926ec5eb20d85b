// The words that the rules of running text consult. They are in lower case, but for spellings of units.

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

// How far the spelling of a unit can be trusted. One of one or two letters that no list holds needs a cue.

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

/** Letters that are the unit unless their number is a name: `5 m` and `200g`, but not `Fig. 2g`. */
export const LETTERS = /* @__PURE__ */ setOf('m g s h l L V W J Ω Å');

/** Spellings that are the unit about as often as a word, an initial or a label. */
export const EVEN = /* @__PURE__ */ setOf('in IN A B G K N T U c d t y v w ha st Mg Mm MK dr kp');

/** Longer spellings that are more often ordinary words, with or without an `s`. */
export const ORDINARY = /* @__PURE__ */ setOf(`
  are each gross point pts hand chain link rod cord league turn revolution gray quad slug barn mas mass toe ins nit dam
  equivalent hogshead scruple peck minim bars pass has was
`);

/** Words that are the unit after digits, but not after a number in words: `8 bits`, but "two bits of advice". */
export const AFTER_DIGITS = /* @__PURE__ */ setOf('bit knot mole grain min pcs');

/** Spellings that are everyday words of another language, by language. */
// prettier-ignore
export const FOREIGN: Readonly<Record<string, string>> = {
  de: 'um in', nl: 'in', it: 'in', es: 'y mil', pt: 'um mil', pl: 'w', cs: 'v s', sk: 'v s', ru: 'с в', uk: 'в', bg: 'с в',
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
  bar: 'pressure pressures manometer peep cpap',
};

// What stands before a number.

/** Words whose number is a name or a rank, with or without an `s`. */
export const LABELS = /* @__PURE__ */ setOf(`
  fig figure table tab eq eqn equation ref chapter section sect page step number version room flat apt suite seat gate
  route highway model type grade class item scheme example compound sample experiment group stage phase cycle day week
  patient case ph iphone abb abbildung tabelle tableau tabla figura tabella рис
`);

/** Words before a year. */
export const BEFORE_YEARS = /* @__PURE__ */ setOf(`
  in since until till year january february march april may june july august september october november december
`);

/** Words that make the noun after them an ordinary one: "the table 5 m away", "per day 5 g". */
export const DETERMINERS = /* @__PURE__ */ setOf(
  'a an the this that these those each every per my your his her its our their',
);

/** Words that join, and so neither count as a noun nor need one before them. */
export const LINKS = /* @__PURE__ */ setOf(`
  and or but to of in on at by for from with per x than as is was are were be when while if over under between
`);

/** Words before the last number of a list. */
export const CONJUNCTIONS = /* @__PURE__ */ setOf('and or & und oder et ou y o e en и или');

/** Words that take a share of the number after them: "half a million". */
export const SHARES = /* @__PURE__ */ setOf('half third quarter');

/** Signs in words, which the grammar does not read. */
export const SIGNS = /* @__PURE__ */ setOf('minus negative moins menos meno минус');

/** Words that scale a number, with or without an `s`. */
export const SCALES = /* @__PURE__ */ setOf(`
  hundred thousand million billion trillion lakh crore bn mio mrd millionen milliarden milliard millones milioni тыс млн млрд
`);

/** Signs, scales, shares and the start of a date or a time, in scripts that put no space between words. */
export const UNSPACED_BEFORE =
  /(?:[负負万萬億亿兆千百十]|零下|氷点下|マイナス|分之|分の|\d[点點年月時时]|영하|마이너스|\d[만억천]) ?$/;

/** Words that deny a bound after them. The `t` is that of "don't". */
export const NEGATIONS = /* @__PURE__ */ setOf('not no never cannot t nor without avoid');

/** Words that a negation does not reach past. */
export const CLAUSES = /* @__PURE__ */ setOf('and but if when while because who that which in for with');

/** Words after which "over" means "more than" even before a time. */
export const BEFORE_OVER = /* @__PURE__ */ setOf('for just well little slightly aged age take takes took lasts lasted');

/** Verbs whose "over" names where something goes. */
export const POURING = /* @__PURE__ */ setOf('pour spread sprinkle scatter drizzle spoon');

/** Verbs whose "to" names where something goes, and starts no range. */
export const ADDING = /* @__PURE__ */ setOf('add adds added adding transfer transferred');

// What stands within a measure, and after it.

/** Abbreviations that need a word after them, so that their dot ends no sentence. */
export const LEADING = /* @__PURE__ */ setOf('fl sq cu deg imp approx ca c max');

/** Abbreviations whose dot may stand between the parts of one amount, as in `2 lb. 3 oz.`. */
export const DOTTED = /* @__PURE__ */ setOf(
  'ft in yd mi lb lbs oz st gal qt pt tbsp tsp hr hrs h min mins sec yr yrs mo wk',
);

/** The symbols of units that people go on from with a comma or "and" and a smaller unit: "5 feet, 3 inches". */
export const BEFORE_COMMA = /* @__PURE__ */ setOf('mi yd ft st lb yr mo wk d h min deg arcmin');

/** Those that they go on from with "and" alone. */
export const BEFORE_AND = /* @__PURE__ */ setOf('km m t kg L ton gal qt pt cup tbsp');

/** Words after a slash that are no divisor: `220°C/gas 7`. */
export const AFTER_SLASH = /* @__PURE__ */ setOf('gas fan');

/** Symbols that, straight after a unit, are more of it. */
export const FACTORS = /* @__PURE__ */ setOf('m km cm mm s h g kg mol sr');

/** What makes another amount of the one before it, by a unit of its dimension. `1` stands for any. */
// prettier-ignore
export const QUALIFIERS: Readonly<Record<string, string>> = {
  1: 'below zero,below freezing,unter null,sous zéro,bajo cero,sotto zero,onder nul,et demi,et demie,y medio,y media,e mezzo,e mezza,e meio,e meia,半',
  Pa: 'gauge,gage,g,( gauge,( gage,( g ),vacuum',
  m: 'of hg,of mercury,mercury,hg,h2o,of h2o,water column,water gauge,of water column,wc,people,dollars,euros,pounds,users',
  kg: 'force,sterling,positive,negative,- positive,- negative,stain',
  'mol/L': 'jup,jupiter,earth,sun',
  deg: 'brix,baumé,baume,plato,proof,api,of freedom',
};
