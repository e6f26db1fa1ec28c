import { DAY, MINUTE, SECOND, toEpochDay } from '../core/base/gregorian.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { isCalendarDate, wordForToday } from '../core/relative/words.js';
import type { ZonedTime } from '../core/types/formats.js';
import type { RelativeOptions } from '../core/types/relative-options.js';
import { printPhrase } from './phrases.js';

const MINUTES_IN_DAY = 1440;
const MINUTES_IN_MONTH = 30 * MINUTES_IN_DAY;
const MINUTES_IN_YEAR = 365 * MINUTES_IN_DAY;

/** A key under `datetime.distance_in_words`, and the count for it. */
type Distance = [key: string, count: number];

function inSeconds(seconds: number): Distance {
  const bound = [5, 10, 20].find((each) => seconds < each);
  if (bound) return ['less_than_x_seconds', bound];
  if (seconds < 40) return ['half_a_minute', 1];
  return [seconds < 60 ? 'less_than_x_minutes' : 'x_minutes', 1];
}

function inYears(minutes: number, earlier: ZonedTime, later: ZonedTime): Distance {
  // Leap days are taken off, so that a span of whole years is "about" them however long it is.
  const leapDaysUpTo = ({ year, month }: ZonedTime): number => {
    const last = month < 3 ? year - 1 : year;
    return Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400);
  };
  const withoutLeapDays = minutes - (leapDaysUpTo(later) - leapDaysUpTo(earlier)) * MINUTES_IN_DAY;
  const years = Math.floor(withoutLeapDays / MINUTES_IN_YEAR);
  const fraction = (withoutLeapDays % MINUTES_IN_YEAR) / MINUTES_IN_YEAR;
  if (fraction < 0.25) return ['about_x_years', years];
  return fraction < 0.75 ? ['over_x_years', years] : ['almost_x_years', years + 1];
}

function describe(
  milliseconds: number,
  earlier: ZonedTime,
  later: ZonedTime,
  withSeconds: boolean,
): Distance {
  const minutes = Math.round(milliseconds / MINUTE);
  if (minutes < 2 && withSeconds) return inSeconds(Math.round(milliseconds / SECOND));
  if (minutes < 1) return ['less_than_x_minutes', 1];
  if (minutes < 45) return ['x_minutes', minutes];
  if (minutes < MINUTES_IN_DAY) return ['about_x_hours', Math.round(minutes / 60)];
  if (minutes < 42 * 60) return ['x_days', 1];
  if (minutes < MINUTES_IN_MONTH) return ['x_days', Math.round(minutes / MINUTES_IN_DAY)];
  const months = Math.round(minutes / MINUTES_IN_MONTH);
  if (minutes < 2 * MINUTES_IN_MONTH) return ['about_x_months', months];
  return minutes < MINUTES_IN_YEAR ? ['x_months', months] : inYears(minutes, earlier, later);
}

/**
 * ActionView's `distance_of_time_in_words`, as the `wording` of relative time, in the phrases of
 * the app's locale files. `precision="second"` is `include_seconds`. A calendar date counts in days.
 *
 * @example
 * <DateProvider now="2013-11-03T21:30Z">
 *   <RelativeTime value="2013-11-03T19:22Z" wording={timeAgoInWords} />
 * </DateProvider>
 * // → "about 2 hours ago"
 */
export function timeAgoInWords(t: ZonedTime, now: ZonedTime): string {
  const source = (t as SourcedTime)[SOURCE];
  const { precision, suffix, tense }: RelativeOptions = source?.call.options ?? {};
  const dayOf = ({ year, month, day }: ZonedTime): number => toEpochDay(year, month, day);
  const ahead = isCalendarDate(t)
    ? (dayOf(t) - dayOf(now)) * DAY
    : t.epochMilliseconds - now.epochMilliseconds;
  const today = wordForToday(t, now);
  if (today) return today;

  const [earlier, later] = ahead > 0 ? [now, t] : [t, now];
  const [key, count] = describe(Math.abs(ahead), earlier, later, precision === 'second');
  const direction = ahead > 0 || tense === 'future' ? 'future' : 'past';
  const phrases = source?.locale.rails;
  return printPhrase(phrases, t.locale, key, count, suffix === false ? undefined : direction);
}
