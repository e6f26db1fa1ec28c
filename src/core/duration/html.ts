import { DAY, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import { type Counts, timePart } from './units.js';

/** HTML's durations have no years or months, and a fraction only in the seconds. */
export function htmlDuration(counts: Counts): string | undefined {
  const [years, months, weeks, days] = counts;
  const allDays = weeks * 7 + days;
  const total = Math.round(timePart(counts) + (allDays % 1) * DAY);
  const fields = {
    H: Math.floor(total / HOUR),
    M: Math.floor(total / MINUTE) % 60,
    S: (total % MINUTE) / SECOND,
  };
  const time = Object.entries(fields)
    .map(([letter, count]) => (count ? count + letter : ''))
    .join('');
  const text = `P${allDays >= 1 ? `${Math.floor(allDays)}D` : ''}${time && `T${time}`}`;
  return years || months || text.includes('e') ? undefined : text === 'P' ? 'PT0S' : text;
}
