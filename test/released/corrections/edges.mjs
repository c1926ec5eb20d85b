// Results of money, schemas, codes, series, kinds, positions and levels that were wrong. ../README.md describes the fields.
export default [
  {
    row: '`25.000 ₫`',
    family: 'prices as typed',
    call: /[1-9]\d{0,2}[.,]\d{3}(?!\d)/,
    was: /^-?\d{1,3}(\.\d+)? (VND|IDR|JPY|HUF|SEK|RUB)$/,
    now: /^throws AmbiguousInputError/,
  },
  { row: '`€1.00/km/h`', family: 'prices per unit', was: /\/[^(]+\//, now: /\/\(.+\/.+\)$/ },
  { row: '`6.400000000000001`', family: 'series', call: /\.mean\(\)$/, was: /(0{6}|9{6})\d /, now: /float true/ },
  { row: '`dB(MW)`', family: 'levels', call: /dB\(MW\)/, now: /^throws UnknownUnitError/ },
];
