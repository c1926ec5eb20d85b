/** The functions of a formula, each with the fewest and the most arguments that it takes. */
export const ARITIES = {
  sqrt: [1, 1],
  cbrt: [1, 1],
  abs: [1, 1],
  min: [1, Infinity],
  max: [1, Infinity],
  hypot: [1, Infinity],
  round: [1, 2],
  floor: [1, 2],
  ceil: [1, 2],
  exp: [1, 1],
  ln: [1, 1],
  log10: [1, 1],
  sinh: [1, 1],
  cosh: [1, 1],
  tanh: [1, 1],
  sin: [1, 1],
  cos: [1, 1],
  tan: [1, 1],
  asin: [1, 1],
  acos: [1, 1],
  atan: [1, 1],
  atan2: [2, 2],
} as const;

/** The name of a function. `if` is none: it has a rule of the grammar to itself. */
export type FunctionName = keyof typeof ARITIES;
