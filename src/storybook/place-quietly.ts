import { ALL_FEATURES } from '../core/full/features.js';
import { withErrorReporting } from '../core/settings/call.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { type PlacedTime, placeValue } from '../core/value/place.js';
import { readValue } from '../core/value/read.js';

/** Returns a value in the display zone, or `undefined` for a bad one, which the provider reports. */
export function placeQuietly(settings: ResolvedSettings, input: unknown): PlacedTime | undefined {
  const quiet = { ...settings, features: ALL_FEATURES, onError: ignoreError };
  return withErrorReporting(quiet, input, {}, (call) =>
    placeValue(call, readValue(call, input, 'milliseconds')),
  );
}
