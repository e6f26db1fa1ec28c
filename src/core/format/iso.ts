import type { FormatFunction } from '../types/formats.js';

/** Returns the ISO 8601 pattern for a time. Offsets from before standard time need their seconds. */
export function isoPattern(timeZone: string, offsetSeconds: number): string {
  return timeZone === 'UTC' ? '%FT%TZ' : offsetSeconds % 60 ? '%FT%T%::z' : '%FT%T%:z';
}

export const printIso: FormatFunction = (t) => t.strftime(isoPattern(t.timeZone, t.offsetSeconds));
