// The words around a measure that the rules of running text consult, in lower case.

/** The words of a list that white space parts. */
export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

// What stands before a number.

/** Words whose number is a name or a rank, with or without an `s`. */
export const LABELS = /* @__PURE__ */ setOf(`
  fig figure table tab eq eqn equation ref chapter section sect page step number version room flat apt suite seat gate
  route highway model type grade class item scheme example compound sample experiment group stage phase cycle day week
  patient case ph iphone abb abbildung tabelle tableau tabla figura tabella рис
`);

/** Words before a year. */
export const BEFORE_YEARS = /* @__PURE__ */ setOf(`
  in since until till year en im seit depuis desde nel em в january february march april may june july august september october november december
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
export const CONJUNCTIONS = /* @__PURE__ */ setOf('and or & vs versus und oder et ou y o e en и или');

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
export const FACTORS = /* @__PURE__ */ setOf('m km dm cm mm s h g kg mol sr');

/** What makes another amount of the one before it, by a unit of its dimension. `1` stands for any. */
// prettier-ignore
export const QUALIFIERS: Readonly<Record<string, string>> = {
  1: 'below zero,below freezing,unter null,sous zéro,bajo cero,sotto zero,onder nul,et demi,et demie,y medio,y media,e mezzo,e mezza,e meio,e meia,半',
  Pa: 'gauge,gage,g,( gauge,( gage,( g ),vacuum',
  m: 'of hg,of mercury,mercury,hg,h2o,of h2o,water column,water gauge,of water column,wc,people,dollars,euros,pounds,users',
  kg: 'force,- force,sterling,positive,negative,- positive,- negative,stain',
  'mol/L': 'jup,jupiter,earth,sun',
  deg: 'brix,baumé,baume,plato,proof,api,of freedom,days',
};
