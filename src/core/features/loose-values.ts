import type { Feature } from '../types/settings.js';
import { readLoosely } from '../value/read-loosely.js';
import type { LooseReader } from '../value/read.js';

/**
 * Adds every value beyond a Date, an epoch number, ISO or SQL text and the objects of date libraries,
 * such as `"Nov 3, 2013"` and the JSON of back ends.
 *
 * @example
 * import { createFormatter, looseValues } from 'react-dateline/mini';
 * createFormatter({ features: [looseValues] }).date('3 November 2013');
 * // → "Nov 3, 2013"
 */
export const looseValues = {
  feature: 'looseValues',
  readLoosely,
} satisfies Feature & LooseReader as Feature;
