export { describeTimeZone, listTimeZones, strftime } from './full/loose-values.js';
export * from './shared-exports.js';
export { createFormatter } from './full/create-formatter.js';
