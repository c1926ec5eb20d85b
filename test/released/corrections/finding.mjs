// Finds of findMeasures that were wrong. `was` lists those that are lost, and `now` those in their place.
// ../README.md describes the fields.
const NOTHING = /^nothing$/;
const AMOUNT = /^"[^"]+" \{ form: amount, [^}]+\}$/;
const TWO_AMOUNTS = /^"[^"]+" \{ form: amount, [^}]+\}; "[^"]+" \{ form: amount, [^}]+\}$/;

/** A part of a measure was given for the whole. */
const CUT = [
  { row: '`12 km s −1`', family: 'neighbours', call: / (−1|2) there/, now: NOTHING },
  { row: '`12 km s −1`', family: 'qualifiers', call: /molS m2\)/, now: NOTHING },
  { row: '`12 km s −1`', family: 'neighbours', call: /(bar|Pa|psi|atm|Hg) gauge/, now: NOTHING },
  {
    row: '`12 km s −1`',
    family: 'parts',
    call: /\d (feet|ft|st|lbs?|m|h|min) \d+[^\d ]*( [a-z]{2,}|\))/,
    now: NOTHING,
  },
  {
    row: '`12 km s −1`',
    family: ['spellings', 'names side by side'],
    call: /\d [^ ]+ (m|m\/s|mol)[;" ]/,
    now: NOTHING,
  },
];

/** More than the measure was taken into it. */
const OVERRUN = [
  { row: '`3 cups cubed melon`', was: /(cubed|squared)" \{ form: amount, value: [\d./]+ \w+\^[23],/, now: AMOUNT },
  { row: '`3 cups cubed melon`', was: /cubed" .* (?!m\^|[kcm]m\^|ft\^3|in\^|yd\^|mi\^)\w+\^[36],/, now: NOTHING },
  { row: '`9V/2A`', was: /^"\d+ ?\w+\/\d+ ?\w+" .* [kmu]?[VAWF]\//, now: TWO_AMOUNTS },
  { row: '`3 cups cubed melon`', was: / of water" \{ form: amount, value: \d+ \w+H2O/, now: AMOUNT },
  { row: '`5 mg and 50 µg`', was: /^"[^"]+(,| and) \d[^"]+" \{ form: amount/, now: TWO_AMOUNTS },
  { row: '`18 (60%)`', was: /^"\d+ \(\d[^"]*\)" \{ form: (amount|size)/, now: /^"\d[^"(]+" \{ form: amount/ },
  {
    row: '`2 (500 mL) cups`',
    family: 'measures in parentheses',
    call: /\d \(\d[^)]+\) [^ "]+/,
    now: /^nothing|^"\d+ \(/,
  },
  { row: '`over 20 minutes`', was: /^"over .* comparator: >, value: \d+ (s|min|h|d|wk|mo|yr) \}$/, now: AMOUNT },
  { row: '`over 20 minutes`', call: /not over /, was: /comparator: >/, now: AMOUNT },
];

/** A word, a label or a letter of several meanings was taken for a unit. */
const DOUBTFUL = [
  { row: '`Fig. 2c`', family: 'neighbours', call: /(Figure|No\.) \d+ [a-zA-Z]{1,2} /, now: NOTHING },
  { row: '`Fig. 2c`', was: /^"\d+ ?([CFHSYcfn]|gn|da|hS|ST|TL|TR|mass)"/, now: NOTHING },
  { row: '`Fig. 2c`', call: / in enough/, now: NOTHING },
];

/** What the readers of one field had wrong too. */
const MISREAD = [
  { row: '`4-to-5-pound`', was: /^"\d+-to-\d+-.* low: -/, now: /form: range, low: \d/ },
  { row: '`2 per mil`', was: /per mil" .* 1\/mil/, now: /permille/ },
  { row: '`9V/2A`', was: /^"\d[^"]*\/ ?\d[^"]*" \{ form: amount, value: [\d./]+ \(?[^ ]+\//, now: NOTHING },
  { row: '`9V/2A`', family: ['names side by side', 'powers'], was: /^"\d [^"]+[.-][^"]+" .*\*/, now: NOTHING },
];

export default [...CUT, ...OVERRUN, ...DOUBTFUL, ...MISREAD];
