export type {
  Acceleration,
  AmountOfSubstance,
  Angle,
  AngularSpeed,
  Area,
  Capacitance,
  Charge,
  Current,
  DataRate,
  Density,
  Dimensionless,
  Energy,
  FlowRate,
  Force,
  Frequency,
  Illuminance,
  Inductance,
  Information,
  Length,
  Luminosity,
  Mass,
  Power,
  Pressure,
  Radioactivity,
  Resistance,
  SolidAngle,
  Speed,
  Temperature,
  Time,
  Voltage,
  Volume,
} from './dimensions/aliases.js';
export type { CheckedUnit } from './values/checked-unit.js';
export type { QuantityConstructor } from './values/constructor.js';
export type { AnyKind, BaseDimension, Dimension, Kind, Pow, Product, Quotient, Root } from './dimensions/dimension.js';
export type { FractionalExponent } from './dimensions/exponent.js';
export type { StepSymbol } from './dimensions/lookup.js';
export type { UnitSymbol } from './dimensions/suggestions.js';
export type { UnitText } from './dimensions/expression.js';
export type { QuantityJSON } from './values/json.js';
export type { Point } from './values/point.js';
export type { Converted, DimensionOf, Kinded, QuantityOf, UnitLike, UnitOf } from './values/unit-like.js';
export type { TemperatureScale, Unit } from './values/unit.js';
