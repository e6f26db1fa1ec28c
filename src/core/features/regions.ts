import { getIntlFormat, type SwapFinder } from '../format/intl/format.js';
import { printUncached } from '../format/intl/print.js';
import { chooseSwap, textsToSwap } from '../format/intl/region.js';
import type { Feature } from '../types/settings.js';

const findSwap: SwapFinder['findSwap'] = (tag, options, region) => {
  const swap = chooseSwap(tag, options, region);
  if (!swap) return;
  const { isDigitsOnly } = swap;
  const from = getIntlFormat(swap.from, 'date', tag);
  const to = getIntlFormat(swap.to, 'date', swap.tag);
  return {
    from,
    to,
    isDigitsOnly,
    textsAt: (time) =>
      textsToSwap(printUncached(from, time), printUncached(to, time), isDigitsOnly),
  };
};

/**
 * Adds a `formatLocale` in another language than `locale`, such as English words in a German layout.
 *
 * @example
 * import { createFormatter, regions } from 'react-dateline/mini';
 * createFormatter({ formatLocale: 'de-DE', features: [regions] }).date('2013-11-03', 'short');
 * // → "03.11.13"
 */
export const regions = { feature: 'regions', findSwap } satisfies Feature & SwapFinder as Feature;
