export { keepOnly } from './keep-only.js';
