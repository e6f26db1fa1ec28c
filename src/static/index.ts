export { createStaticComponents, type StaticComponents } from './create-static-components.js';
