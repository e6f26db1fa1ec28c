// The options of a range.

import type { Format, FormatName, WithPlainNames } from './formats.js';
import type { FormatOptions } from './options.js';
import type { Duration, Period } from './values.js';

/** The options that lay out a range. Each step can have its own. */
export interface RangeLayout {
  /**
   * The format of both ends. A name is looked up in `formats.date` for two calendar dates, in
   * `formats.time` for two times of day, and otherwise in `formats.dateTime`.
   * @default "default"
   */
  format?: Format | undefined;
  /**
   * The text between the ends. With it, each end is printed in full.
   * @default the language's own between Intl formats, and otherwise " – "
   */
  separator?: string | undefined;
  /**
   * The format of the start. With it, each end is printed by itself.
   * @default format
   */
  startFormat?: Format | undefined;
  /**
   * The format of the end. With it, each end is printed by itself.
   * @default format
   */
  endFormat?: Format | undefined;
}

/** The options for a range that lacks one of its ends. */
export interface OpenRangeOptions {
  /**
   * Whether to show the start alone if the end is missing. `endFallback` overrides it. With
   * neither, a range with no end has no text, and the component shows its `fallback`.
   * @default false
   */
  endOptional?: boolean | undefined;
  /**
   * Text to show in place of a missing end: `"Present"` prints `Jun 2021 – Present`.
   * @default none
   */
  endFallback?: string | undefined;
  /**
   * Whether to show the end alone if the start is missing. `startFallback` overrides it.
   * @default false
   */
  startOptional?: boolean | undefined;
  /**
   * Text to show in place of a missing start: `"Launch"` prints `Launch – Nov 7, 2026`.
   * @default none
   */
  startFallback?: string | undefined;
}

export interface RangeStep extends WithPlainNames<RangeLayout>, OpenRangeOptions {
  /**
   * The step matches if both ends are in the same `"day"`, `"week"`, `"month"` or `"year"`, or if
   * the range is shorter than a duration. Without it, the step matches every range that has both ends. If it also has
   * an option such as `startFallback`, it matches a range that lacks that end too.
   */
  within?: Duration | Period | undefined;
}

/**
 * The options of `<FormattedDateRange>` and `formatter.range`.
 *
 * @example
 * const allDay: RangeOptions = { preset: 'event', endExclusive: true };
 */
export interface RangeOptions extends FormatOptions, RangeLayout, OpenRangeOptions {
  /**
   * The name of a preset in `formats.range`, or the built-in `"event"`. Other options override it.
   * @default "default"
   */
  preset?: FormatName<'range'> | undefined;
  /**
   * Different layouts for ranges of different lengths. The first step that matches is used.
   * @default none
   */
  steps?: readonly RangeStep[] | undefined;
  /**
   * Whether the end is the first moment outside the range, as in iCalendar.
   * @default false
   */
  endExclusive?: boolean | undefined;
}
