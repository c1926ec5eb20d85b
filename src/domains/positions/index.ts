export { Gauge, parseGauge } from './gauge.js';
export { defineOrigin } from './origin.js';
export type { Anchor, Origin, Position, PositionJSON, PositionSchemaOptions } from './types.js';
