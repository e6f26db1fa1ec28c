export { calendar } from './calendar.js';
export { distance } from './distance.js';
export { dateFns } from './pattern.js';
