import { DAY } from '../base/gregorian.js';
import { isRecord, isText } from '../base/guards.js';
import { calendarOf } from '../format/compiled-format.js';
import { hasFormat, isName } from '../format/look-up.js';
import { throughDaysOf, throughOther, type ZoneUse } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { type CheckedStep, readSteps } from '../presets/steps.js';
import { daysIn, isInSamePeriod } from '../presets/within.js';
import type { FormatCall } from '../settings/call.js';
import { checkedWhereUsed, checkText, type OptionChecks } from '../settings/options.js';
import type { TableName } from '../types/formats.js';
import type { RangeLayout, RangeOptions, RangeStep } from '../types/range-options.js';
import { timePart } from '../value/duration/units.js';
import type { PlacedTime } from '../value/place.js';
import { hasDateEnd, isReversed, lengthOfRange, wallClockLength } from './measure.js';

export const RANGE_LAYOUT_CHECKS: OptionChecks<RangeLayout> = {
  format: checkedWhereUsed,
  separator: checkText,
  startFormat: checkedWhereUsed,
  endFormat: checkedWhereUsed,
};

/**
 * The steps of the preset "event". They give an overnight end the time alone of whichever format is in
 * use, which a step has no way to say. So `chooseStep` knows them by name.
 */
export const EVENT_STEPS: readonly RangeStep[] = [{ within: { hours: 24 } }];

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

/** What a range's steps come to. */
export interface Choice {
  options: RangeLayout | undefined;
  endsWithTimeAlone: boolean;
  /** How that, and whether the ends are in order, depend on the viewer's zone. */
  zoneUse: ZoneUse | undefined;
}

export function chooseStep(call: FormatCall<RangeOptions>, ends: Ends): Choice {
  const { steps, endFormat } = call.options;
  const step = readSteps<RangeLayout>(call, steps, RANGE_LAYOUT_CHECKS).find((each) =>
    holds(call, ends, each),
  );
  const isEvent = steps === EVENT_STEPS;
  const measuresLength = !isEvent && !!steps?.some((each) => isRecord(each?.within));
  return {
    options: step?.options,
    // An endFormat of the app's own beats the built-in one.
    endsWithTimeAlone: isEvent && !!step && endFormat == null && isOvernight(ends),
    zoneUse: zoneUseOfChoice(ends, !!steps?.length, measuresLength),
  };
}

function holds(
  call: FormatCall<RangeLayout>,
  ends: Ends,
  { limit, options }: CheckedStep<RangeLayout>,
): boolean {
  const { start, end } = ends;
  if (!limit) return true;
  if (!isText(limit))
    return lengthOfRange(start, end) < daysIn(limit, start) * DAY + timePart(limit);
  if (end.value.kind === 'time') return limit !== 'day' || wallClockLength(start, end) >= 0;
  const { format, startFormat } = { ...call.options, ...options };
  const shown = startFormat ?? format;
  // Two calendar dates may be given a name that only the dateTime table has.
  const isUsable = !isName(shown) || hasFormat(call.locale, ends.table, shown);
  const last = isReversed(start, ends.last) ? end : ends.last;
  return isInSamePeriod(limit, start, last, () =>
    withFormat(call, ends.table, isUsable ? shown : undefined, calendarOf),
  );
}

function zoneUseOfChoice(
  { start, end, last }: Ends,
  hasSteps: boolean,
  measuresLength: boolean,
): ZoneUse | undefined {
  const isAlike = start.viewerDecides === end.viewerDecides;
  if (isAlike && !hasSteps) return;
  // From an instant to a date or a time as written, the length is another in each zone.
  if (!isAlike && (measuresLength || !hasDateEnd(start, end)))
    return throughOther([start.epochMilliseconds, end.epochMilliseconds]);
  return throughDaysOf([start, end, last]);
}
