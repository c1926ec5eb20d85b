export { describeUnit, type UnitDescription } from './describe.js';
export { ticks, type TicksOptions } from './ticks.js';
