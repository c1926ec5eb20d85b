// Spellings that belong to no one entry of the catalogue: those with several meanings, and those of compounds. A meaning
// is a list of unit strings: a plain one is usual, `~` marks a fallback, `?` one that must be asked for, and `!` one that
// is usual among its kin (see reading.ts).

/** Spellings whose case matters. They come before the catalogue, so an entry for a symbol must list that symbol. */
// prettier-ignore
export const CASED: Readonly<Record<string, string>> = {
  // The only two symbols that are refused as they stand.
  ML: 'mL ML', pt: 'pt point',
  // Symbols with a second life.
  m: 'm ?min ?mo', t: 't ?tsp', oz: 'oz ?floz ?ozt', T: 'T ~tbsp ~t', C: 'C ~degC ~cup', F: 'F ~degF', MT: 'MT ~t',
  cal: 'cal ?kcal', deg: 'deg ~degC ~degF', rad: 'rad ~rad_dose', mil: 'mil ?mL', nm: 'nm ?nmi',
  pc: 'pc ~each !pica', mK: 'mK ~m*K', 'Nm^3': 'Nm3', 'Sm^3': 'Sm3',
  'n mile': 'nmi', 'n miles': 'nmi', 'n mi': 'nmi',
  // Waterworks mean a million gallons by it, and their bills a thousand. Neither means the milligal.
  Mgal: '1000000*gal 1000*gal', MGal: '1000000*gal 1000*gal', MGAL: '1000000*gal 1000*gal ?mGal',
  mgal: '~mGal ~1000000*gal',
  // Bits and bytes.
  b: 'bit B', kb: 'kbit !kB', Kb: 'kbit ?kB', Mb: 'Mbit ?MB', Gb: 'Gbit ?GB', Tb: 'Tbit ?TB ~tbsp', Pb: 'Pbit ?PB',
  Eb: 'Ebit ?EB', Zb: 'Zbit ?ZB', Yb: 'Ybit ?YB', Eib: 'Eibit ?EiB', Zib: 'Zibit ?ZiB', Yib: 'Yibit ?YiB',
  Kib: 'Kibit ?KiB', Mib: 'Mibit ?MiB', Gib: 'Gibit ?GiB', Tib: 'Tibit ?TiB', Pib: 'Pibit ?PiB',
  KB: 'kB ?KiB', Bps: 'B/s', kBps: 'kB/s', KBps: 'kB/s', MBps: 'MB/s', GBps: 'GB/s',
  BPS: 'bps B/s', KBPS: 'kbps kB/s', MBPS: 'Mbps MB/s', GBPS: 'Gbps GB/s',
  // Food energy, molar concentration, and products written as one word.
  Cal: 'kcal', Cals: 'kcal', Calorie: 'kcal', Calories: 'kcal',
  M: 'm mol/L ?min ?mo', mM: 'mmol/L', uM: 'umol/L', nM: 'nmol/L', pM: 'pmol/L',
  NM: 'nmi nm N*m', mAs: 'mA*s', Gal: 'gal ~galileo', St: 'st ~stokes', G: 'g ~gauss', k: '~K', a: 'A yr',
  oC: 'degC', oF: 'degF', PS: 'PS ~hp_metric', qm: 'qm ~m^2', 'r/min': 'rpm',
  // Sizes in configuration files.
  Ki: 'KiB', Mi: 'mi ~MiB', Gi: 'GiB', Ti: 'TiB', Pi: 'PiB', Ei: 'EiB',
  // Blood counts, where a prefix stands alone: G/L is 10⁹ to the litre.
  'G/L': 'g/L 1/nL', 'G/l': 'g/L 1/nL', 'T/L': 'T/L ~1/pL', 'T/l': 'T/L ~1/pL', 'K/uL': 'K/uL ~1/nL',
  'K/μL': 'K/uL ~1/nL', 'k/uL': '1/nL', 'k/μL': '1/nL', 'M/uL': '1/pL', 'M/μL': '1/pL',
};

/** What a word means where a volume divides it. Nobody means mils per litre, nor millimolar per litre. */
// prettier-ignore
export const PER_VOLUME: Readonly<Record<string, string>> = {
  Thou: '1000', thou: '1000', THOU: '1000', mM: '~mmol', μM: '~umol', uM: '~umol', nM: '~nmol', pM: '~pmol',
};

/** Everyday German abbreviations that spell a symbol with a rare prefix: `2 EL` is two spoons, not two exalitres. */
export const GERMAN: Readonly<Record<string, string>> = {
  EL: 'tbsp_metric ?EL',
  TL: 'tsp_metric ?TL',
  PS: 'hp_metric ?PS',
  qm: 'm^2 ?qm',
};

/** Names in any case, by meaning. Each also takes a plural `s`, and the prefixes that its symbol takes. */
// prettier-ignore
export const NAMES: Readonly<Record<string, string>> = {
  kg: 'kilo', kohm: 'kilohm', Mohm: 'megohm', Gg: 'kilotonne', 'deg ~degC ~degF': 'degree,deg',
  'oz ?floz ?ozt': 'ounce,oz', 'ton_short ton_long t': 'ton', 'cwt_short cwt_long': 'hundredweight,cwt',
  'cup ?cup_metric ?cup_label': 'cup', 'cal kcal': 'calorie,cal', '1/min': 'beat per minute',
  'tbsp ?tbsp_metric ?tbsp_au': 'tablespoon,tablespoonful,tbsp,tbl,tblsp,tblspn',
  'tsp ?tsp_metric': 'teaspoon,teaspoonful,tsp,tspn,teasp',
  'ft*lbf': 'foot pound,ft lb,pound foot,pound feet,lb ft,ftlb,foot pound force,foot pounds force', 'in*lbf': 'inch pound,in lb,lb in',
};

/** Abbreviations and signs in any case, by meaning. They take no plural and no prefix. */
// prettier-ignore
export const ABBREVIATIONS: Readonly<Record<string, string>> = {
  'ft ~arcmin ~min': "'", 'in ~arcsec ~s': `",''`, 'deg ~degC ~degF': '°', deltaF: '∆°r',
  'g grain': 'gr,grs', kg: 'kgs', mg: 'mgs', ug: 'mcg,mcgs', 't m': 'mt', 'm t': 'mts', cm: 'cms', km: 'kms',
  'm^2': 'sqm', 'km^2': 'sqkm', 'ft^2': 'sqft,sf', 'in^2': 'sqin', 'yd^2': 'sqyd', 'mi^2': 'sqmi', 'm^3': 'cbm',
  'ft^3': 'cuft', 'mm^3': 'cumm', 'yd^3': 'cuyd', mL: 'mls', uL: 'mcl', 'cup ~degC ?cup_metric ?cup_label': 'c',
  'tbsp ?tbsp_metric ?tbsp_au': 'tbs', 'pt point': 'pt,pts', 'kn Gg': 'kt', '~carat ~each': 'ct', kWh: 'kwhr',
  kcal: 'kcals', 'W ~wk': 'w', 'MB Mbit mbar': 'mb', 'GB Gbit': 'gb', 'TB Tbit ~tbsp': 'tb', 'PB Pbit': 'pb',
  '~lb': '#', dag: 'dkg', 'g/m^2': 'gsm', 'km/L': 'kmpl', '1/min': 'bpm', '~min': 'mn',
  'L/s': 'lps', 'L/h': 'lph', 'L/d': 'lpd', 'bbl/d': 'bpd,bopd',
  // What a share is of does not change its size.
  '%': 'wt%,wt %,vol%,vol %,mol%,mol %,at%,% w/w,% v/v,% (w/w),% (v/v),% wt,% vol,%vol,% abv,%rh,% rh,' +
    '%w/w,%v/v,%wt,% wt/wt,% vol/vol,% by weight,% by mass,% by volume,percent by weight,percent by mass,percent by volume',
  'g/dL': '% w/v,%w/v,% (w/v),% wt/vol',
  degC: '° celsius,°celsius,° centigrade,°centigrade', degF: '° fahrenheit,°fahrenheit', K: '° kelvin,°kelvin',

};

/** The names of the prefixes, with their symbols. */
// prettier-ignore
export const PREFIX_NAMES: Readonly<Record<string, string>> = {
  deca: 'da', deka: 'da', hecto: 'h', kilo: 'k', mega: 'M', giga: 'G', tera: 'T', peta: 'P', exa: 'E', zetta: 'Z',
  yotta: 'Y', ronna: 'R', quetta: 'Q', deci: 'd', centi: 'c', milli: 'm', micro: 'u', nano: 'n', pico: 'p', femto: 'f',
  atto: 'a', zepto: 'z', yocto: 'y', ronto: 'r', quecto: 'q',
  kibi: 'Ki', mebi: 'Mi', gibi: 'Gi', tebi: 'Ti', pebi: 'Pi', exbi: 'Ei', zebi: 'Zi', yobi: 'Yi',
};

/** The US measures whose names mean an imperial one in Britain. */
// prettier-ignore
export const IMPERIAL: Readonly<Record<string, string>> = {
  gal: 'gal_imp', qt: 'qt_imp', pt: 'pt_imp', gill: 'gill_imp', floz: 'floz_imp', mpg: 'mpg_imp', bu: 'bu_imp',
  gpm: 'gal_imp/min', gph: 'gal_imp/h',
};

const METRIC_KITCHEN = { cup: 'cup_metric', tbsp: 'tbsp_metric', tsp: 'tsp_metric' };

/** Whether a locale's word for the pound is also 500 g there, as it is at a German or a French market. */
export function hasMetricPound(language: string, region = ''): boolean {
  return /^(de|gsw|lb|nl|fy|da)$/.test(language) || (language === 'fr' && region !== 'CA') || region === 'CO';
}

/** The measures that a country sizes in its own way, by the symbol of the US one. */
export function measuresOf(region = ''): Readonly<Record<string, string>> {
  if (region === 'GB' || region === 'IE') return { ...IMPERIAL, ...METRIC_KITCHEN };
  if (region === 'AU') return { ...METRIC_KITCHEN, tbsp: 'tbsp_au' };
  return /^(CA|NZ|ZA)$/.test(region) ? METRIC_KITCHEN : {};
}

/** The name of a prefix, or `''` for none. */
export function prefixName(prefix = ''): string {
  return Object.keys(PREFIX_NAMES).find((name) => PREFIX_NAMES[name] === prefix.replace(/[µμ]/, 'u')) ?? '';
}
