import { formatDistance } from 'date-fns/formatDistance';
import { DAY } from '../core/base/gregorian.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { wordForToday } from '../core/relative/words.js';
import type { ZonedTime } from '../core/types/formats.js';
import type { RelativeOptions } from '../core/types/relative-options.js';
import { dateFnsOptionsFor } from './locale.js';
import { atOffset } from './zoned-date.js';

/**
 * The phrases of date-fns' `formatDistance`, as the `wording` of relative time. It counts elapsed time, so it can
 * differ from date-fns across a change of the clocks. `precision="second"` is date-fns' `includeSeconds`. A calendar
 * date counts in whole days.
 *
 * @example
 * <DateProvider now="2013-11-03T21:30Z">
 *   <RelativeTime value="2013-11-03T19:22Z" wording={distance} />
 * </DateProvider>
 * // → "about 2 hours ago"
 */
export function distance(t: ZonedTime, now: ZonedTime): string {
  const { suffix, precision }: RelativeOptions = (t as SourcedTime)[SOURCE]?.call.options ?? {};
  const options = {
    addSuffix: suffix !== false,
    includeSeconds: precision === 'second',
    ...dateFnsOptionsFor(t),
  };
  const [time, present] = [t, now].map((each: SourcedTime) => each[SOURCE]?.time);
  if (time?.value.kind === 'date' && present) {
    const [day, today] = [time, present].map(({ epochDay }) => atOffset(epochDay * DAY, 0));
    return wordForToday(t, now) ?? formatDistance(day!, today!, options);
  }
  // date-fns subtracts local times. Giving both the same offset makes that the elapsed time.
  const { offsetSeconds } = present ?? now;
  return formatDistance(
    atOffset(t.epochMilliseconds, offsetSeconds),
    atOffset(now.epochMilliseconds, offsetSeconds),
    options,
  );
}
