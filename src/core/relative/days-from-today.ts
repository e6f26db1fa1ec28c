import { type Computed, type TextFunction, toComputed } from '../format/formatted-text.js';
import { withErrorReporting } from '../settings/call.js';
import { checkBoolean, mergeOptions } from '../settings/options.js';
import type { FormatOptions, LiveOption, NowOption } from '../types/options.js';
import { placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import { requireDay } from '../value/value.js';
import { compareWithPresent } from './comparison.js';
import { withNowOption, withValidity } from './present.js';

export type DaysFromTodayOptions = FormatOptions & NowOption & LiveOption;

/** Counts the calendar days from today to a value, in the display zone. */
export const countDaysFromToday: TextFunction<DaysFromTodayOptions, Computed<number>> = (
  settings,
  input,
  options,
) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withNowOption({
      ...given,
      options: mergeOptions(given, { live: checkBoolean }, options),
    });
    const value = readValue(call, input);
    requireDay(value);
    if (call.settings.absoluteOnly) return;
    const { time, now, validUntil } = compareWithPresent(call, placeValue(call, value));
    const usesViewerZone = !!(time.viewerDecides ?? now.viewerDecides);
    const days = toComputed(call, time.epochDay - now.epochDay, usesViewerZone);
    return withValidity(call, days, now, validUntil);
  });
