import { DAY } from '../base/gregorian.js';
import { isRecord, isText } from '../base/guards.js';
import { calendarOf } from '../format/compiled-format.js';
import { hasFormat, isName } from '../format/look-up.js';
import { chosenByDates, chosenByOffsets, type Printed } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { type CheckedStep, checkWithinDates, readSteps } from '../presets/check-steps.js';
import { daysIn, findStep, isInSamePeriod } from '../presets/match-steps.js';
import type { FormatCall } from '../settings/call.js';
import {
  checkBoolean,
  checkedWhereUsed,
  checkText,
  type OptionCheck,
  type OptionChecks,
} from '../settings/options.js';
import { firstDayOfWeek } from '../settings/week-start.js';
import type { TableName } from '../types/formats.js';
import type {
  OpenRangeOptions,
  RangeLayout,
  RangeOptions,
  RangeStep,
} from '../types/range-options.js';
import { timeLength } from '../value/duration/units.js';
import type { PlacedTime } from '../value/place.js';
import { hasCalendarDate, isReversed, lengthOfRange, wallClockLength } from './measure.js';

export const RANGE_LAYOUT_CHECKS: OptionChecks<RangeLayout> = {
  format: checkedWhereUsed,
  separator: checkText,
  startFormat: checkedWhereUsed,
  endFormat: checkedWhereUsed,
};

const checkFallback: OptionCheck = (text, name) =>
  isText(text) ? checkText(text, name) : `cannot be ${name}. Give text, such as "Present".`;

export const OPEN_RANGE_CHECKS: OptionChecks<OpenRangeOptions> = {
  endOptional: checkBoolean,
  endFallback: checkFallback,
  startOptional: checkBoolean,
  startFallback: checkText,
};

export const STEP_CHECKS = {
  within: checkWithinDates,
  ...RANGE_LAYOUT_CHECKS,
  ...OPEN_RANGE_CHECKS,
};

/**
 * A step with this key shows only the time of an end that is on the next day: "Oct 16, 10:00 PM –
 * 1:00 AM". The preset `event` has such a step. The key is a private symbol, so that apps cannot
 * set it on their own steps.
 */
export const SHORTENS_OVERNIGHT_END: unique symbol = Symbol();

export interface BuiltInRangeStep extends RangeStep {
  [SHORTENS_OVERNIGHT_END]?: true;
}

/** A range as steps measure it: in the zone of its format, before any step has changed that. */
export interface PlacedRange {
  start: PlacedTime;
  end: PlacedTime;
  /** The last moment that the range includes. Under `endExclusive`, it is just before `end`. */
  lastIncluded: PlacedTime;
  /** Whether the end's format shows a time of day. */
  showsTime: boolean;
  table: TableName;
}

type RangeCall = FormatCall<RangeOptions>;

export function findRangeStep(
  call: RangeCall,
  { start, end, lastIncluded, table }: PlacedRange,
): CheckedStep<RangeLayout> | undefined {
  return findStep(readSteps<RangeLayout>(call, call.options.steps, STEP_CHECKS), {
    isShorterThan: (limit) =>
      lengthOfRange(start, end) < daysIn(limit, start) * DAY + timeLength(limit),
    isInOnePeriod(period, { options }) {
      // Two times of day have no dates. They are in one day unless they run past midnight.
      if (end.value.kind === 'time') return period !== 'day' || wallClockLength(start, end) >= 0;
      const { format, startFormat } = { ...call.options, ...options };
      const shown = startFormat ?? format;
      // Two calendar dates may be given a name that only the `dateTime` table has.
      const isUsable = !isName(shown) || hasFormat(call.locale, table, shown);
      const last = isReversed(start, lastIncluded) ? end : lastIncluded;
      return isInSamePeriod(
        period,
        start,
        last,
        () => firstDayOfWeek(call),
        () => withFormat(call, table, isUsable ? shown : undefined, calendarOf),
      );
    },
  });
}

/** Returns whether the step that matched makes the end only its time. */
export function shortensOvernightEnd(
  step: BuiltInRangeStep | undefined,
  { endFormat }: RangeLayout,
  { start, end, showsTime }: PlacedRange,
): boolean {
  return (
    !!step?.[SHORTENS_OVERNIGHT_END] &&
    // An app's own `endFormat` overrides the shortening.
    endFormat == null &&
    showsTime &&
    !hasCalendarDate(start, end) &&
    end.value.kind !== 'time' &&
    end.epochDay === start.epochDay + 1 &&
    wallClockLength(start, end) < DAY
  );
}

/** Records what decided which step matched, and that the ends were in order. */
export function chosenBySteps(
  printed: Printed,
  steps: readonly BuiltInRangeStep[] | undefined,
  { start, end, lastIncluded }: PlacedRange,
): Printed {
  if (start.viewerDecides === end.viewerDecides)
    return steps?.length ? chosenByDates(printed, [start, end, lastIncluded]) : printed;
  // From an instant to a time as written, the length differs in each zone. Beside a calendar date,
  // only a step that measures the length can tell.
  const measuresLength = steps?.some(
    (step) => isRecord(step?.within) && !step[SHORTENS_OVERNIGHT_END],
  );
  return measuresLength || !hasCalendarDate(start, end)
    ? chosenByOffsets(printed, [start, end])
    : chosenByDates(printed, [start, end, lastIncluded]);
}
