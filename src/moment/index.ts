export { fromNow } from './from-now.js';
export { momentPattern } from './pattern.js';
