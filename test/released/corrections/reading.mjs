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

export default [...FIRST.map((correction) => ({ ...correction, release: '0.1.0' }))];
