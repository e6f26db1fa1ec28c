// An app can leave parts of the kit out of its bundle: `keepOnly` has the bundler define one of the
// flags below for each. Wherever the rest of the kit leads into such a part, there is one gate:
//
//   typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? thePart() : anError()
//
// The test is written out at each gate, since esbuild drops a dead branch's imports only then. It
// asks for no value, since Next.js makes text of what other bundlers take as code. Without
// `keepOnly` it looks for a global that is not there, which browsers do slowly: keep it off usual paths.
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

/** The error of a closed gate. */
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
