// An app can leave parts of the kit out of its bundle. For each such part, `keepOnly` has
// the bundler define one of the flags below. Wherever the rest of the kit leads into a
// part, there is a gate:
//
//   typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? thePart() : anError()
//
// - The test must be written out at each gate, or esbuild keeps the imports of the dead branch.
// - It must use `typeof`, because Next.js defines a string where other bundlers define code.
// - Without `keepOnly` it looks for a global that does not exist, which is slow in browsers. So
//   keep gates off the path that every plain date takes.
import { DatelineError, type DatelineErrorCode } from './errors.js';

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

export type OptionalPart = keyof typeof FLAGS;

/** Returns the error for using a part that the build leaves out. */
export function leftOutError(
  part: OptionalPart,
  code: DatelineErrorCode,
  subject: string,
): DatelineError {
  return new DatelineError(
    code,
    `${subject} needs "${part}", which this build leaves out. Add it to keepOnly().`,
  );
}
