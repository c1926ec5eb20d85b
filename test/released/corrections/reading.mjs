// Results of parseQuantity and parseMeasure that were wrong. ../README.md describes the fields.
const REFUSED = /^throws (Parse|AmbiguousInput|UnknownUnit|TemperaturePoint)Error/;

/** Wrong in 0.1.0 alone. */
const FIRST = [
  { row: '`70 (12) kg`', call: /\d ?\(\d+\) /, now: REFUSED },
  { row: '`4 (8 oz)`', call: /"\d+ \(\d+[ -]/, was: /^\d+ \(\d+\*/, now: /^\d+ [^ (]+$|^throws/ },
  { row: '`131/80 mmHg`', family: 'text of toString', call: /"1\d\d\/[4-9]\d mmHg"/, now: /^throws ParseError/ },
  {
    row: '`131/80 mmHg`',
    family: 'slashes between numbers',
    call: /"(\d{2,3}\/\d+|\d\/(100|\d\d))\D/,
    now: /not two values/,
  },
  { row: '`9/6 mm`', family: 'slashes between numbers', call: /"([2-9])\/(\1|6) /, now: /not two values/ },
  { row: '`1 cup/150 g`', call: /(TB|tbsp)\/\d ?ounces/, was: /\//, now: /^\d+ tbsp$/ },
  { row: '`1 milă/gal.`', family: 'formatted text', was: / mp[hg]$/, now: / mi\/(h|gal)$/ },
  { row: '`160GB/230GB`', family: 'slashes between measures', was: /\/\(.*\d+\*|\(1\/\d+\)/, now: /not two values/ },
  { row: '`1 cup/150 g`', call: /"(1 cup\/150 g|150 g\/1 cup)"\)/, now: /^(1 cup|150 g)$/ },
  { row: '`2 US oz`', call: /"(\d ?US|\d US .*)"/, was: /\bus\b/, now: /^\d|"US/ },
  { row: '`5 kg N`', family: 'names side by side', call: /\.%/, now: /^throws ParseError/ },
  {
    row: '`5 kg N`',
    family: [
      'spellings',
      'wrong case',
      'names side by side',
      'measures in parentheses',
      'qualifiers',
      'quotients',
      'as and assume',
    ],
    call: /"\d ?[^ "]+( [^ "]+)+"/,
    was: /\*/,
    now: /^throws ParseError: .* unexpected/,
  },
  { row: '`Nm³`', call: /Nm³/i, now: /Nm3/ },
  { row: '`lb in-1`', call: /lb (in|ft)-\d/i, now: /^\d+ lb\/(in|ft)/ },
  { row: '`ms-1`', call: /ms(-1|⁻[¹²])/, now: /^throws AmbiguousInputError/ },
  { row: '`lb mol`', call: /lb mol"/i, now: /^\d+ lbmol$/ },
  { row: 'Cups and spoons in a locale', call: /-(GB|CA|AU)"/, was: /\b(cup|tb?sp)\b/, now: /(cup|tb?sp)_(metric|au)/ },
  { row: '`1.2K km`', call: /"1\.2K /, was: /^1\.2 K\*/, now: /^1200 |^throws ParseError/ },
  { row: '`Eb`', call: /"5 [EZYRQ]b"/, now: /^5 .bit$/ },
  { row: '`kb`, where', call: /"5 kb", {"as"/, now: /^throws AmbiguousInputError/ },
  { row: "`prefer: ['MiB']`", call: /"5 MB", {"prefer":\["MiB"/, now: /^5 MiB$/ },
  { row: '`mile-scandinavian`', was: /10\*km/, now: /mi_scand/ },
];

/** Wrong in 0.2.0 alone. Most are as they were in 0.1.0 again. */
const SECOND = [
  { row: '`100 A hour`', call: /\d A (hour|day)/i, was: /^\d+ (1\/)?[hd]$/, now: /^\d+ A[*/][hd]$/ },
  { row: '`5 lb mol-1`', call: /lb (mol|t)-1/i, was: /1\/lb(mol|_troy)/, now: /^\d+ lb\// },
  { row: '`2 per mil`', call: /"\d+ ?per mil/i, now: /permille/ },
  { row: '`250 mg/2 tsp`', call: /\/ ?\d+ ?(tsp|tbsp|cups?|oz)"/, was: /^\d+ [^/]+$/, now: /^\d+ \w+\/\(\d+\*/ },
  { row: '`4-to-5-pound`', call: /\d-to-\d/, was: /low: -/, now: /low: \d/ },
  { row: '`50g/1oz`', call: /acres\/10ha/, was: /form: amount/, now: /form: pair/ },
  { row: '`km/t`', call: /km\/t", {"locale":"da"/, now: /km\/h$/ },
];

/** Wrong in both. */
const BOTH = [
  { row: '`12 (40%)`', call: /"\d+ \(\d/, now: /a count multiplies only/ },
  { row: '`2 Mgal`', call: /(mgal|miu)"/i, was: /mGal|mIU/, now: REFUSED },
  {
    row: '`5 dah`',
    family: ['wrong case', 'prefixes'],
    was: /^5 [cdhP](Pa|Ah|Wh|Hz)$/,
    now: /^throws UnknownUnitError/,
  },
  {
    row: '`3 cups cubed`',
    family: ['wrong case', 'prefixes', 'quotients', 'names side by side', 'powers', 'qualifiers'],
    was: /[*^]/,
    now: /^throws UnknownUnitError: .* Nothing is usually measured so/,
  },
  { row: '`9V/2A`', family: 'slashes between measures', was: /\//, now: /these seem to be two measures/ },
  { row: '`3 cups cubed`', call: /T\/HA/, was: /T\/ha/, now: REFUSED },
  { row: '`2 Pfund`', call: /(Pfund|livres?|pund)"/, was: / lb$/, now: /could mean lb or 500\*g/ },
  { row: '`3d 4sn`', call: /\d[dsh]", {"locale":"tr"/, now: /^throws AmbiguousInputError/ },
];

export default [
  ...FIRST.map((correction) => ({ ...correction, release: '0.1.0' })),
  ...SECOND.map((correction) => ({ ...correction, release: '0.2.0' })),
  ...BOTH,
];
