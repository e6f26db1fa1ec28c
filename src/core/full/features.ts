import { patterns } from '../features/patterns.js';
import { regions } from '../features/regions.js';
import type { FeatureFunctions } from '../settings/features.js';
import { LEFT_OUT } from './flags.js';
import { keptLooseValues } from './loose-values.js';

export const ALL_FEATURES: FeatureFunctions = /* @__PURE__ */ Object.assign(
  {},
  typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? patterns : LEFT_OUT,
  typeof DATELINE_WITHOUT_REGIONS === 'undefined' ? regions : LEFT_OUT,
  keptLooseValues,
);
