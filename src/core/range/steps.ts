import { DAY } from '../base/gregorian.js';
import { isRecord, isText } from '../base/guards.js';
import { timePart } from '../duration/units.js';
import { hasFormat, isName } from '../format/look-up.js';
import { throughDaysOf, throughOther, type ZoneUse } from '../format/printed.js';
import { daysIn } from '../presets/limit.js';
import { isInOnePeriod } from '../presets/period.js';
import type { CheckedStep } from '../presets/steps.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { RangeLayout, RangeStep } from '../types/range-options.js';
import type { PlacedTime } from '../value/place.js';
import { hasDateEnd, isReversed, lengthOfRange, wallClockLength } from './ends.js';

/**
 * The `endFormat` of the built-in step for an overnight range. It stands for the time alone of whichever
 * format is in use, which an app's step has no way to say.
 */
export const TIME_ALONE: FormatDefinition = {};

/** A range's ends in the zone of its format. Under `endExclusive`, `last` is just before `end`. */
export interface Ends {
  start: PlacedTime;
  end: PlacedTime;
  last: PlacedTime;
  showsTime: boolean;
  table: TableName;
}

function isOvernight({ start, end, showsTime }: Ends): boolean {
  return (
    showsTime &&
    !hasDateEnd(start, end) &&
    end.value.kind !== 'time' &&
    end.epochDay === start.epochDay + 1 &&
    wallClockLength(start, end) < DAY
  );
}

/** Whether a step is the one for a range. */
export function holdsForRange(
  call: FormatCall<RangeLayout>,
  ends: Ends,
  { limit, options }: CheckedStep<RangeLayout>,
): boolean {
  const { start, end } = ends;
  const last = isReversed(start, ends.last) ? end : ends.last;
  // An endFormat of the app's own beats the built-in one.
  if (options?.endFormat === TIME_ALONE && (call.options.endFormat != null || !isOvernight(ends)))
    return false;
  if (!limit) return true;
  if (!isText(limit))
    return lengthOfRange(start, end) < daysIn(limit, start) * DAY + timePart(limit);
  if (end.value.kind === 'time') return limit !== 'day' || wallClockLength(start, end) >= 0;
  const { format, startFormat } = { ...call.options, ...options };
  const shown = startFormat ?? format;
  // Two calendar dates may be given a name that only the dateTime table has.
  const isUsable = !isName(shown) || hasFormat(call.locale, ends.table, shown);
  return isInOnePeriod(call, limit, start, last, ends.table, isUsable ? shown : undefined);
}

/** How the choice of a step, and whether the ends are in order, depend on the viewer's zone. */
export function zoneUseOfChoice(
  { start, end, last }: Ends,
  steps: readonly RangeStep[] | undefined,
): ZoneUse | undefined {
  const isAlike = start.viewerDecides === end.viewerDecides;
  if (isAlike && !steps?.length) return;
  // From an instant to a date or a time as written, the length is another in each zone.
  const measures =
    !hasDateEnd(start, end) ||
    steps?.some((step) => isRecord(step?.within) && step.endFormat !== TIME_ALONE);
  if (!isAlike && measures) return throughOther([start.epochMilliseconds, end.epochMilliseconds]);
  return throughDaysOf([start, end, last]);
}
