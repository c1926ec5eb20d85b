export { clamp, hypot, max, mean, min, sum } from './aggregates.js';
export { atan2, cos, sin, tan } from './angles.js';
export { Quantity } from './constructor.js';
export * from './constants.js';
export { convert, converter, type Converter } from './convert.js';
export { isUnit, listUnits, quantity, unit } from './create.js';
export { roundTo } from './round-to.js';
export { median, percentile, standardDeviation } from './statistics.js';
export { defineBaseUnit, defineUnit, type DefineUnitOptions } from './define.js';
