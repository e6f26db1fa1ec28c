import type { FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import { compilePattern } from '../strftime/compile.js';
import type { PlacedTime } from '../value/place.js';
import { lacksYear } from '../value/value.js';
import { printOrdinal } from './ordinal.js';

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
  /** How much the value says: `2010` is a year, `2010-06` a month, and anything with an hour a time. */
  readonly precision: 'year' | 'month' | 'day' | 'time';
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
  const { kind, part, input } = time.value;
  const zoned: SourcedTime = {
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
    precision: kind !== 'date' ? 'time' : part === 'year' || part === 'month' ? part : 'day',
    locale: locale.tag,
    strftime: (pattern) => compilePattern(pattern)(time, locale),
    ordinal: (n) => printOrdinal(call, locale, n),
    [SOURCE]: { call, time, locale, ownText },
  };
  if (part === 'month-day') {
    const get = (): never => {
      throw lacksYear(input);
    };
    Object.defineProperties(zoned, {
      year: { get, enumerable: false },
      weekday: { get, enumerable: false },
    });
  }
  return zoned;
}
