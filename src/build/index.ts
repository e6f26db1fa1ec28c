export { keepOnly } from './keep-only.js';
export { scriptHashes } from './script-hashes.js';
