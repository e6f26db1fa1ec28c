// The core imports no optional code. An app gives it features, each of which is an object of
// functions, and the settings hold all of those functions merged into one object. A file that calls
// one declares its type, and handles its absence:
//
//   const { readLoosely }: Partial<LooseReader> = call.settings.features;
//   if (!readLoosely) throw missingFeatureError(…);

import {
  addError,
  DatelineError,
  type DatelineErrorCode,
  type ErrorList,
  invalidFormat,
} from '../base/errors.js';
import type { Feature, Settings } from '../types/settings.js';

/** The functions of all the features that were given. */
export type FeatureFunctions = object;

/** It is given in place of a feature that `keepOnly` has left out, since that needs another fix. */
export interface FeatureLeftOut {
  fixForMissing: string;
}

/** Merges the features of some providers. Anything else in their lists is reported and left out. */
export function mergeFeatures(list: ErrorList, layers: Settings[]): FeatureFunctions {
  const functions = {};
  for (const { features } of layers) {
    if (!features) continue;
    for (const each of ([] as Feature[]).concat(features)) {
      if (each?.feature) Object.assign(functions, each);
      else addError(list, invalidFormat(each, NOT_A_FEATURE));
    }
  }
  return functions;
}

const NOT_A_FEATURE =
  'is not a feature. Import patterns, looseValues or regions from "react-dateline/mini".';

/** Returns the error for using a feature that was not given. */
export function missingFeatureError(
  features: FeatureFunctions,
  name: Feature['feature'],
  code: DatelineErrorCode,
  subject: string,
): DatelineError {
  const { fixForMissing }: Partial<FeatureLeftOut> = features;
  const fix = `. Import it from "react-dateline/mini", and give the provider or the settings features={[${name}]}.`;
  return new DatelineError(code, `${subject} needs "${name}"${fixForMissing ?? fix}`);
}

/**
 * A function such as `weekdayNames` reads `formatLocale` but prints no date in its layout. With this
 * in place of `regions`, it accepts any `formatLocale` and does not bundle that code.
 */
export const ANY_REGION = { feature: 'regions', findSwap(): void {} } as Feature;
