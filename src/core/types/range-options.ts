// The options of a range.

import type { Format, FormatName, WithPlainNames } from './formats.js';
import type { FormatOptions } from './options.js';
import type { Duration, Period } from './values.js';

/** The options that lay a range out, and so can differ from step to step. */
export interface RangeLayout {
  /** Names come from `date` for two calendar dates, `time` for two times of day, else `dateTime`. */
  format?: Format | undefined;
  /** What stands between the ends. With this or either of the next two, each end is printed by itself. */
  separator?: string | undefined;
  /** Default: `format`. */
  startFormat?: Format | undefined;
  /** Default: `format`. */
  endFormat?: Format | undefined;
}

export interface RangeStep extends WithPlainNames<RangeLayout> {
  /** Both ends in one `"day"`, `"month"` or `"year"`, or shorter than a duration. With none, it always holds. */
  within?: Duration | Period | undefined;
}

/**
 * The options of `<FormattedDateRange>` and `formatter.range`.
 *
 * @example
 * const allDay: RangeOptions = { preset: 'event', endExclusive: true };
 */
export interface RangeOptions extends FormatOptions, RangeLayout {
  /** A name from `formats.range`, or `"event"`. Other options override it. */
  preset?: FormatName<'range'> | undefined;
  /** How to lay out ranges of each length. The first step that holds decides. */
  steps?: readonly RangeStep[] | undefined;
  /** The end is the first moment outside the range, as in iCalendar. */
  endExclusive?: boolean | undefined;
  /** With a missing end, the start is shown alone. */
  endOptional?: boolean | undefined;
  /** Stands for a missing end: `"Present"` gives `Jun 2021 – Present`. */
  endFallback?: string | undefined;
}
