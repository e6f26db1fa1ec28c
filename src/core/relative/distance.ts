import { addMonths, DAY, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import type { PlacedTime } from '../value/place.js';

export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

export interface Distance {
  /** Negative in the past. */
  count: number;
  unit: Unit;
  /** When a count of elapsed time changes. A count of calendar units changes only at midnight. */
  until?: number;
}

/** Under 24 hours, or within one long day, elapsed time counts. Beyond that, only the dates do. */
export function countsElapsedTime(time: PlacedTime, now: PlacedTime): boolean {
  return (
    time.value.kind !== 'date' &&
    (Math.abs(time.epochMilliseconds - now.epochMilliseconds) < DAY ||
      time.epochDay === now.epochDay)
  );
}

export function measure(time: PlacedTime, now: PlacedTime, showsSeconds: boolean): Distance {
  const at = time.epochMilliseconds;
  const ahead = at - now.epochMilliseconds;
  if (countsElapsedTime(time, now)) {
    const size = Math.abs(ahead);
    const step = size >= HOUR ? HOUR : size >= MINUTE || !showsSeconds ? MINUTE : SECOND;
    const count = Math.trunc(ahead / step);
    return {
      count,
      unit: step === HOUR ? 'hour' : step === MINUTE && count ? 'minute' : 'second',
      until: count > 0 ? at - count * step + 1 : at + (1 - count) * step,
    };
  }

  const days = time.epochDay - now.epochDay;
  // A time ahead turns into hours 24 hours before it.
  const until = ahead >= DAY && time.value.kind !== 'date' ? at - DAY + 1 : undefined;
  if (Math.abs(days) < 7) return { count: days, unit: 'day', until };

  const [earlier, later] = days < 0 ? [time, now] : [now, time];
  let months = (later.year - earlier.year) * 12 + later.month - earlier.month;
  if (addMonths(earlier, months) > later.epochDay) months--;
  if (!months) return { count: Math.trunc(days / 7), unit: 'week', until };
  const count = months * Math.sign(days);
  return months < 12
    ? { count, unit: 'month', until }
    : { count: Math.trunc(count / 12), unit: 'year', until };
}
