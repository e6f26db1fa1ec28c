import { patternFormats } from '../features/pattern-formats.js';
import { regions } from '../features/regions.js';
import { printWording } from '../relative/wording.js';
import type { FeatureFunctions } from '../settings/features.js';
import { LEFT_OUT } from './flags.js';
import { keptLooseValues } from './loose-values.js';

/** Every feature, less the wordings, which a component such as `FormattedDate` cannot have. */
export const FORMAT_FEATURES: FeatureFunctions = /* @__PURE__ */ Object.assign(
  {},
  typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? patternFormats : LEFT_OUT,
  typeof DATELINE_WITHOUT_REGIONS === 'undefined' ? regions : LEFT_OUT,
  keptLooseValues,
);

export const ALL_FEATURES: FeatureFunctions =
  typeof DATELINE_WITHOUT_PATTERNS === 'undefined'
    ? /* @__PURE__ */ Object.assign({ printWording }, FORMAT_FEATURES)
    : FORMAT_FEATURES;
