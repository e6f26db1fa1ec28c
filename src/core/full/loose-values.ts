// The root's standalone functions that read a value. They bring `looseValues`, and need no other feature.

import { isRecord } from '../base/guards.js';
import { looseValues } from '../features/loose-values.js';
import { strftime as bareStrftime, type StrftimeOptions } from '../format/strftime/strftime.js';
import {
  describeTimeZone as bareDescribeTimeZone,
  listTimeZones as bareListTimeZones,
  type TimeZoneInfo,
  type TimeZoneOptions,
} from '../reference/time-zones.js';
import type { Feature } from '../types/settings.js';
import type { DateValue } from '../types/values.js';
import { LEFT_OUT } from './flags.js';

export const keptLooseValues: Feature =
  typeof DATELINE_WITHOUT_LOOSE_VALUES === 'undefined' ? looseValues : LEFT_OUT;

function withLooseValues<Options>(options: Options | undefined): Options {
  // Options that are no object are passed on, to be refused.
  const isUsable = options == null || isRecord(options);
  return (isUsable ? { ...options, features: [keptLooseValues] } : options) as Options;
}

/**
 * Formats a value with a pattern, as Ruby's `strftime` does. It returns `""` for a missing value.
 *
 * @throws {DatelineError} where a formatter would report to `onError`.
 * @example
 * strftime('2013-11-03T19:22:18Z', '%b %o, %-l:%M%P %Z', { timeZone: 'America/New_York' });
 * // → "Nov 3rd, 2:22pm EST"
 */
export function strftime(value: DateValue, pattern: string, options?: StrftimeOptions): string {
  return bareStrftime(value, pattern, withLooseValues({ ...options }));
}

/**
 * Describes one time zone: an IANA name, `"UTC"`, an offset, or `"auto"` for the viewer's.
 *
 * @throws {DatelineError} for a bad zone or option.
 * @example
 * describeTimeZone('Europe/Paris', { at: '2026-06-17T12:00Z' }).name;
 * // → "Central European Summer Time"
 */
export function describeTimeZone(timeZone: string, options?: TimeZoneOptions): TimeZoneInfo {
  return bareDescribeTimeZone(timeZone, withLooseValues(options));
}

/**
 * Describes UTC and every zone that the runtime has, sorted from west to east and then by id. It takes
 * about a tenth of a second, so call it once and keep the result.
 *
 * @throws {DatelineError} for a bad option.
 * @example
 * listTimeZones({ at: '2026-06-17T12:00Z' }).at(-1)?.city;
 * // → "Kiritimati"
 */
export function listTimeZones(options?: TimeZoneOptions): TimeZoneInfo[] {
  return bareListTimeZones(withLooseValues(options));
}
