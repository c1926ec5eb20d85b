export * from './defined.js';
export * from './derived.js';
export * from './measured.js';
export { uncertaintyOf } from './uncertainty.js';
