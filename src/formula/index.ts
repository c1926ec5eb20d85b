export { calc } from './calc.js';
export { formula } from './formula.js';
export type { Formula } from './signatures.js';
export { correlated, correlation } from './uncertain/correlation.js';
export { uncertain } from './uncertain/inputs.js';
export { uncertainFromJSON } from './uncertain/json.js';
export type { Uncertain, UncertainJSON, UncertainOptions } from './uncertain/types.js';
export { evaluate, type EvaluateOptions } from './evaluate/evaluate.js';
