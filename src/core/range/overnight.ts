// Shortens the end of an overnight range to its time: "Oct 16, 10:00 PM – 1:00 AM".

import { isText } from '../base/guards.js';
import { localeOf } from '../format/compiled-format.js';
import { DATE_OPTION, withoutOptions } from '../format/intl/options.js';
import { hasFormat } from '../format/look-up.js';
import { textOfParts } from '../format/parts/list.js';
import { partsOfPattern } from '../format/parts/pattern.js';
import { withFormat } from '../format/with-format.js';
import type { FormatCall } from '../settings/call.js';
import type { DatePart } from '../types/formats.js';
import type { RangeOptions } from '../types/range-options.js';
import type { PlacedTime } from '../value/place.js';
import { createEnd, endInFormat, type RangeEnd } from './end-format.js';

/** Returns the end with a format that shows only its time. */
export function withTimeAlone(
  call: FormatCall<RangeOptions>,
  start: PlacedTime,
  end: RangeEnd,
): RangeEnd {
  const { time, compiled } = end;
  if (!compiled.intl) return withTimeOfPattern(call, start, end);
  return endInFormat(
    call,
    'time',
    time.value,
    withoutOptions(compiled.intl.appOptions, DATE_OPTION),
  );
}

function withTimeOfPattern(
  call: FormatCall<RangeOptions>,
  start: PlacedTime,
  end: RangeEnd,
): RangeEnd {
  const { time, compiled } = end;
  // If the format prints the same text on the day before, it shows only the time already.
  const { epochDay, year, month, day, weekday } = start;
  const dayBefore = compiled.print({ ...time, epochDay, year, month, day, weekday }, call).text;
  if (dayBefore === (end.text ?? compiled.print(time, call).text))
    return { ...end, text: dayBefore };
  const { format } = call.options;
  const name = hasFormat(call.locale, 'time', format) ? format : undefined;
  const { source } = compiled;
  const text =
    !name &&
    isText(source!.pattern) &&
    timeIn(partsOfPattern(call, source!.pattern, time, localeOf(source!, call)));
  if (text) return { ...end, text };
  return withFormat(call, 'time', name, (timeFormat) => createEnd(call, timeFormat, time));
}

const TIME_PART = /^(hour|minute|second|fractionalSecond|dayPeriod|timeZoneName)$/;

/**
 * Returns the time within a date and time, if it is in one piece. It includes
 * words after it, like "Uhr".
 */
function timeIn(parts: DatePart[]): string | undefined {
  const isTime = ({ type }: DatePart): boolean => TIME_PART.test(type);
  const hasNoDate = (some: DatePart[]): boolean =>
    some.every((part) => isTime(part) || part.type === 'literal');
  const first = parts.findIndex(isTime);
  if (first < 0) return;
  const time = [parts.slice(first), parts.slice(first, parts.findLastIndex(isTime) + 1)].find(
    hasNoDate,
  );
  return time && textOfParts(time);
}
