export { amplitudeRatio, dB, fromPH, nepers, powerRatio, toNepers, toPH, type Gain } from './gain.js';
export { level, powerSum, toLevel } from './level.js';
export { levelFromJSON, parseLevel } from './read.js';
export { levelSchema, type LevelSchemaOptions } from './schema.js';
export type { Level, LevelJSON, LevelSymbol } from './types.js';
