import { DAY, fromEpochDay, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import { pad } from '../base/pad.js';

/** "2013-11-03". HTML has no years before 1, so those give nothing. */
export function htmlDate(epochDay: number): string | undefined {
  const { year, month, day } = fromEpochDay(epochDay);
  return year > 0 ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined;
}

/** "14:22:18.000", from milliseconds since midnight. */
export function htmlTime(time: number): string {
  const field = (unit: number): string => pad(Math.floor(time / unit) % 60);
  return `${field(HOUR)}:${field(MINUTE)}:${field(SECOND)}.${pad(time % SECOND, 3)}`;
}

/** Like `Date#toISOString`, which is slower and writes distant years in a way that HTML forbids. */
export function htmlInstant(milliseconds: number): string | undefined {
  const epochDay = Math.floor(milliseconds / DAY);
  const date = htmlDate(epochDay);
  return date && `${date}T${htmlTime((milliseconds - epochDay * DAY) | 0)}Z`;
}
