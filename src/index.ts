export type * from '../types/index.js';
export {
  AmbiguousInputError,
  DivisionByZeroError,
  InvalidArgumentError,
  LimitExceededError,
  NonEquivalentUnitsComparisonError,
  ParseError,
  TemperaturePointError,
  UnitsError,
  UnknownUnitError,
} from './core/errors.js';
export * from './core/number/index.js';
export * from './core/quantity/index.js';
export { MusicalScale } from './domains/music/index.js';
export { SchemaError, type SchemaIssue, type SchemaMessages } from './text/schema/issues.js';
export type { QuantitySchema } from './text/schema/standard.js';
export * from './text/data/index.js';
export * from './text/properties/index.js';
export * from './text/read/index.js';
export * from './text/write/index.js';
