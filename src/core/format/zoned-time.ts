import { printOrdinal } from '../locale/ordinal.js';
import type { FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import { compilePattern } from '../strftime/compile.js';
import type { PlacedTime } from '../value/place.js';

/**
 * What a format function is given: a value's fields in the display zone.
 *
 * @example
 * const quarter = (t: ZonedTime): string => `Q${Math.ceil(t.month / 3)} ${t.year}`;
 */
export interface ZonedTime {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The whole fraction of the second: 0 to 999,999,999. */
  readonly nanosecond: number;
  /** 1 for Monday to 7 for Sunday. */
  readonly weekday: number;
  /** East of UTC. */
  readonly offsetSeconds: number;
  readonly epochMilliseconds: number;
  /** An IANA name, "UTC", or an offset such as "+09:00". */
  readonly timeZone: string;
  /** The BCP 47 tag in use. */
  readonly locale: string;
  /** Prints this time with a strftime pattern. */
  readonly strftime: (pattern: string) => string;
  /** Prints a number as an ordinal in this locale. */
  readonly ordinal: (n: number) => string;
}

/** The key to what the kit's own format functions need beyond the public fields. */
export const SOURCE: unique symbol = Symbol();

export interface SourcedTime extends ZonedTime {
  [SOURCE]?: {
    call: FormatCall;
    time: PlacedTime;
    locale: ResolvedLocale;
    ownText?: string | undefined;
  };
}

/** The `t` of a format function, or of a wording, for which the kit has its `ownText`. */
export function toZonedTime(
  call: FormatCall,
  time: PlacedTime,
  locale: ResolvedLocale,
  ownText?: string,
): SourcedTime {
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
    locale: locale.tag,
    strftime: (pattern) => compilePattern(pattern)(time, locale),
    ordinal: (n) => printOrdinal(n, locale.tag),
    [SOURCE]: { call, time, locale, ownText },
  };
}

/** Checks what an app's function returned. */
export function toText(result: unknown): string {
  if (typeof result === 'string' || Number.isFinite(result)) return String(result);
  throw new TypeError('it returned no text');
}
