import { isUnset } from '../base/guards.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { findLocale, type FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { FixedFormat, FormatFunction, PinnedFormat } from '../types/formats.js';
import type { PlacedTime, ShownFields, TextWithFields } from '../value/place.js';
import type { IntlFormat } from './intl/format.js';

/** A format that is neither a name nor Intl options. It needs the feature `patterns`. */
export type CustomFormat = string | FormatFunction | PinnedFormat | FixedFormat;

/** A format of any kind, ready to print in one language. */
export interface CompiledFormat {
  print: (time: PlacedTime, call: FormatCall) => TextWithFields;
  /** It is `undefined` for a function, where only a call can tell what it shows. */
  shownFields: ShownFields | undefined;
  /** The zone that the format is pinned to, if any. */
  timeZone: string | undefined;
  /** It is set for Intl options. */
  intl: IntlFormat | undefined;
  /** It is set for any other format, with the pattern or the function that it was made from. */
  source: PinnedFormat | undefined;
  /** Whether it is pinned to the viewer's locale. */
  usesViewerLocale: boolean;
}

/**
 * Returns the calendar of Intl options. Patterns and functions are Gregorian,
 * and return `undefined`.
 */
export function calendarOf({ intl }: Pick<CompiledFormat, 'intl'>): string | undefined {
  return (
    intl &&
    (intl.calendar ??= getDateTimeFormat(intl.tag, intl.options, 'UTC').resolvedOptions().calendar)
  );
}

/** Returns the locale that a format is pinned to, or else that of the call. */
export function localeOf({ locale }: PinnedFormat, call: FormatCall): ResolvedLocale {
  return isUnset(locale) ? call.locale : findLocale(call, call.settings, locale!);
}
