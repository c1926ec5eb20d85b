// Results of the formatters and /cldr that were wrong. ../README.md describes the fields.

/** Wrong in 0.1.0 alone. */
const FIRST = [
  {
    row: 'a unit that has a display symbol',
    was: /_|delta|angstrom|permille|H2O|Nm3|fldr|floz|ozt|foot[cl]|\p{Nd}US |deg[A-Z]/u,
    now: /^(?!throws)[^_]+$/,
  },
  {
    row: "`unitDisplay: 'long'` in English",
    call: /^(?!.*"locale":"(?!en)).*"long"/,
    now: /^(?!throws).* [\p{L}]{3}/u,
  },
  { row: 'A US cup or spoon', call: /"locale":"\w+-(GB|CA|AU)"/, was: /cup|tb?sp/, now: /US (cup|tb?sp)/ },
  { row: 'A small amount', was: /^[^1-9]*([0٠۰০]|$)(?![.,٫]\p{Nd})/u, now: /[0٠۰০][.,٫]\p{Nd}/u },
  { row: 'A name that starts with a number', was: /\d 14 पौंड/, now: /st$/ },
  { row: '`mile-scandinavian`', was: /mile-scandinavian/, now: /mi_scand/ },
];

export default [
  ...FIRST.map((correction) => ({ ...correction, release: '0.1.0' })),
  // A second value of one, ten or a hundred made a rate of the two.
  {
    row: '`11 m / 10 cm`',
    family: 'measures',
    call: /'pair'/,
    was: /\D \/ \D*10*\D+$/,
    now: /\d\/\d|\d(\D+) \/ \D*[\d.,]+\1$/,
  },
];
