// The root entry is "react-dateline/mini" with every feature and method given. `keepOnly` takes some
// of them out again: for each, it has the bundler define one of the flags below. The files of this
// folder have a gate for each flag:
//
//   typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? patterns : LEFT_OUT
//
// - The test must be written out at each gate, or esbuild keeps the imports of the dead branch.
// - It must use `typeof`, because Next.js defines a string where other bundlers define code.

import type { FeatureLeftOut } from '../settings/features.js';
import type { Feature } from '../types/settings.js';

declare global {
  var DATELINE_WITHOUT_PATTERNS: unknown;
  var DATELINE_WITHOUT_LOOSE_VALUES: unknown;
  var DATELINE_WITHOUT_REGIONS: unknown;
  var DATELINE_WITHOUT_RELATIVE: unknown;
  var DATELINE_WITHOUT_CALENDAR: unknown;
  var DATELINE_WITHOUT_RANGES: unknown;
  var DATELINE_WITHOUT_DURATIONS: unknown;
  var DATELINE_WITHOUT_PARTS: unknown;
  var DATELINE_WITHOUT_ORDINALS: unknown;
}

export const FLAGS = {
  patterns: 'DATELINE_WITHOUT_PATTERNS',
  looseValues: 'DATELINE_WITHOUT_LOOSE_VALUES',
  regions: 'DATELINE_WITHOUT_REGIONS',
  relative: 'DATELINE_WITHOUT_RELATIVE',
  calendar: 'DATELINE_WITHOUT_CALENDAR',
  ranges: 'DATELINE_WITHOUT_RANGES',
  durations: 'DATELINE_WITHOUT_DURATIONS',
  parts: 'DATELINE_WITHOUT_PARTS',
  ordinals: 'DATELINE_WITHOUT_ORDINALS',
} as const satisfies Record<string, keyof typeof globalThis>;

export type KeepOnlyName = keyof typeof FLAGS;

/** It stands in for a feature that is left out, so that the error for using that names `keepOnly`. */
export const LEFT_OUT = {
  feature: 'patterns',
  fixForMissing: ', which this build leaves out. Add it to keepOnly().',
} as const satisfies Feature & FeatureLeftOut;
