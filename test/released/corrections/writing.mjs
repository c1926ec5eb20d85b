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
  { row: '`mile-scandinavian`', was: /mile-scandinavian/, now: /mi_scand/ },
];

export default [...FIRST.map((correction) => ({ ...correction, release: '0.1.0' }))];
