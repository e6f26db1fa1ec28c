import type { FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { ZonedTime } from '../types/formats.js';
import type { PlacedTime, ShownFields } from '../value/place.js';
import { missingYearError } from '../value/value.js';
import { isHour12 } from './intl/format.js';
import { printOrdinal } from './ordinal.js';
import { compilePattern } from './strftime/compile.js';

/**
 * The key under which `t` holds what the kit's own functions need, such as `dateFns` and `fromNow`.
 */
export const SOURCE: unique symbol = Symbol();

export interface SourcedTime extends ZonedTime {
  [SOURCE]?: {
    call: FormatCall;
    time: PlacedTime;
    locale: ResolvedLocale;
    /** A function that reads `time` in place of `t` must record here which fields it shows. */
    shownFields: ShownFields;
  };
}

const TIME_FIELDS: unknown[] = ['hour', 'minute', 'second', 'nanosecond'];
const ZONE_FIELDS: unknown[] = ['offsetSeconds', 'timeZone'];

/**
 * Creates the `t` that a format function or a wording receives. The kit cannot look inside a
 * function, so `t` is a proxy that records in `shownFields` which fields the function reads.
 */
export function toZonedTime(
  call: FormatCall,
  time: PlacedTime,
  locale: ResolvedLocale,
): { t: SourcedTime; shownFields: ShownFields } {
  const { kind, partial, input } = time.value;
  const shownFields = { time: false, zone: false };
  const fields: SourcedTime = {
    year: time.year,
    month: time.month,
    day: time.day,
    hour: time.hour % 24,
    minute: time.minute,
    second: time.second,
    nanosecond: time.nanosecond,
    weekday: time.weekday,
    offsetSeconds: time.offsetSeconds,
    epochMilliseconds: time.epochMilliseconds,
    timeZone: time.zone.name,
    precision:
      kind !== 'date' ? 'time' : partial === 'year' || partial === 'month' ? partial : 'day',
    locale: locale.tag,
    // Few functions read it, and asking Intl is slow.
    get hour12() {
      return isHour12(call, locale.tag);
    },
    strftime(pattern) {
      const compiled = compilePattern(pattern);
      shownFields.time ||= compiled.shownFields.time;
      shownFields.zone ||= compiled.shownFields.zone;
      return compiled.print(time, locale);
    },
    ordinal: (n) => printOrdinal(call, locale, n),
    [SOURCE]: { call, time, locale, shownFields },
  };
  const lacks = (name: unknown): boolean =>
    partial === 'month-day' && (name === 'year' || name === 'weekday');
  const t = new Proxy(fields, {
    get(_, name: keyof SourcedTime) {
      if (lacks(name)) throw missingYearError(input);
      shownFields.time ||= TIME_FIELDS.includes(name);
      // An instant's epoch is the same in every zone.
      shownFields.zone ||=
        ZONE_FIELDS.includes(name) || (name === 'epochMilliseconds' && kind !== 'instant');
      return fields[name];
    },
    ownKeys: () => Reflect.ownKeys(fields).filter((name) => !lacks(name)),
  });
  return { t, shownFields };
}
