import { getDateTimeFormat } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { PinnedFormat } from '../types/formats.js';
import type { PlacedTime, ShownFields, TextWithFields } from '../value/place.js';
import type { IntlFormat } from './intl/format.js';

/** A format of any kind, ready to print in one language. */
export interface CompiledFormat {
  print: (time: PlacedTime, call: FormatCall) => TextWithFields;
  /** Known beforehand, unless it is a function. */
  shownFields: ShownFields | undefined;
  /** The zone that it is pinned to. */
  timeZone: string | undefined;
  intl: IntlFormat | undefined;
  /** What it was made from, if not from Intl options. */
  pinned: PinnedFormat | undefined;
  /** Whether it is pinned to the viewer's locale. */
  usesViewerLocale: boolean;
}

/** The calendar that Intl options print in. A pattern or a function is Gregorian, and gives nothing. */
export function calendarOf({ intl }: Pick<CompiledFormat, 'intl'>): string | undefined {
  return (
    intl &&
    (intl.calendar ??= getDateTimeFormat(intl.tag, intl.options, 'UTC').resolvedOptions().calendar)
  );
}
