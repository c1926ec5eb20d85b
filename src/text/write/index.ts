export { bestUnit, type BestUnitOptions } from './best-unit.js';
export { formatQuantity, type FormatOptions } from './format.js';
export type { QuantityPart } from './line.js';
export { formatQuantityToParts, formatUnit, type FormatUnitOptions } from './to-parts.js';
export { split } from './split.js';
export { simplify, toBaseUnits } from './simplify.js';
