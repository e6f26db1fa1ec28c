import { printOrdinal } from '../locale/ordinal.js';
import type { Job } from '../settings/job.js';
import type { Language } from '../settings/language.js';
import { compilePattern } from '../strftime/compile.js';
import type { ZonedTime } from '../types.js';
import type { Placed } from '../value/place.js';

/** The key to what the kit's own format functions need beyond the public fields. */
export const SOURCE: unique symbol = Symbol();

export interface SourcedTime extends ZonedTime {
  [SOURCE]?: { job: Job; time: Placed; language: Language };
}

/** The `t` of a format or wording function. */
export function toZonedTime(job: Job, time: Placed, language: Language): SourcedTime {
  return {
    year: time.year,
    month: time.month,
    day: time.day,
    hour: time.hour,
    minute: time.minute,
    second: time.second,
    nanosecond: time.nanosecond,
    weekday: time.weekday,
    offsetSeconds: time.offsetSeconds,
    epochMilliseconds: time.epochMilliseconds,
    timeZone: time.zone.name,
    locale: language.tag,
    strftime: (pattern) => compilePattern(pattern)(time, language),
    ordinal: (n) => printOrdinal(n, language.tag),
    [SOURCE]: { job, time, language },
  };
}

/** Checks what an app's function returned. */
export function toText(result: unknown): string {
  if (typeof result === 'string' || Number.isFinite(result)) return String(result);
  throw new TypeError('it returned no text');
}
