import type { FormatDefinition, PinnedFormat, TableName } from '../types/formats.js';
import { DEFAULT_INTL_OPTIONS } from './intl/options.js';

function table(
  style: (length: 'short' | 'medium' | 'long' | 'full') => Intl.DateTimeFormatOptions,
  defaultFormat: FormatDefinition,
  iso8601: FormatDefinition,
): Record<string, FormatDefinition> {
  return {
    default: defaultFormat,
    short: style('short'),
    medium: style('medium'),
    long: style('long'),
    full: style('full'),
    iso8601,
  };
}

/** `compileCustom` knows it by identity, and prints UTC as "Z" and an old offset with its seconds. */
export const ISO_DATE_TIME: PinnedFormat = { pattern: '%FT%T%:z' };

export const BUILT_IN: Record<TableName, Record<string, FormatDefinition>> = {
  date: table((dateStyle) => ({ dateStyle }), DEFAULT_INTL_OPTIONS.date, '%F'),
  time: table((timeStyle) => ({ timeStyle }), DEFAULT_INTL_OPTIONS.time, '%T'),
  dateTime: table(
    (dateStyle) => ({ dateStyle, timeStyle: dateStyle === 'full' ? 'long' : 'short' }),
    DEFAULT_INTL_OPTIONS.dateTime,
    ISO_DATE_TIME,
  ),
};

/** Prints "Nov 3" in the built-in presets. It is frozen so that it is compiled only once. */
export const MONTH_AND_DAY: Intl.DateTimeFormatOptions = /* @__PURE__ */ Object.freeze({
  month: 'short',
  day: 'numeric',
});
