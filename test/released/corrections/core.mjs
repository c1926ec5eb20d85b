// Results of arithmetic and of the root's other functions that were wrong. ../README.md describes the fields.
const ROUNDED = /\[(float|decimals)/;

/** Wrong in 0.1.0 alone. */
const FIRST = [
  { row: 'all but one symbol cancels', family: 'products', was: /^\S+ \S+[*/]/, now: /^\S+( [^ */]+)?( \[.*)?$/ },
  { row: '`sum` and `mean` of fixed-point', call: /^(sum|mean)\(.*(Float|Fixed)/, now: ROUNDED },
  { row: '`mean` and `hypot` of floats', call: /^hypot\(.*(Float|Fixed)/, now: ROUNDED },
  { row: 'units that differ by π', call: /^(?=.*"rad")(?=.*"deg").*(mod|Fixed|sum|mean|hypot)/, now: ROUNDED },
  { row: '`clamp` where the bound', call: /^clamp\(.*"rad"/, now: /\[float/ },
  { row: 'A float added to a fixed-point', call: /^quantity\(new Fixed.*(plus|minus)\(.*Float/, now: /\[decimals/ },
  { row: '`bestUnit` of 1,000 `Gbps`', family: 'bestUnit', was: / Gbps$/, now: / Tbps$/ },
  { row: 'A misspelt option', call: /^integer\.parseBase\(.*digits: "\w\w+"/, now: /expected alphabet/ },
];

export default [...FIRST.map((correction) => ({ ...correction, release: '0.1.0' }))];
