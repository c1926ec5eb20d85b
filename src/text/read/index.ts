export type { UnitNames } from '../names.js';
export type { FromJSONOptions, ParseOptions } from './options.js';
export { parseQuantity, tryParseQuantity, type ParseResult } from './parse.js';
export type { Jargon } from '../words/jargon.js';
