export { seriesFromJSON } from './json.js';
export { series } from './series.js';
export type { IntegrateOptions, Series, SeriesJSON, StatisticOptions } from './types.js';
