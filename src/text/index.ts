export { clinical } from './jargon/clinical.js';
export { cooking } from './jargon/cooking.js';
export { electronics } from './jargon/electronics.js';
export { science } from './jargon/science.js';
export { findMeasures } from './measures/find.js';
export { formatMeasure, type FormatMeasureOptions } from './measures/format.js';
export type { DifferenceOf, Measure } from './measures/measure.js';
export { parseMeasure } from './measures/parse.js';
