import { isMissing } from '../base/empty.js';
import { quote } from '../base/errors.js';
import { isText } from '../base/guards.js';
import { chosenBy, madeFrom } from '../format/combine.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { label, printValue } from '../format/print.js';
import { type Printed, throughIntl, zoneUseOf } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { wallClockOf } from '../intl/format.js';
import { showsZone } from '../intl/options.js';
import { printIntl } from '../intl/print.js';
import { missingIntl } from '../locale/missing-intl.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import { addError } from '../settings/error-list.js';
import {
  checkedElsewhere,
  FORMAT_CHECKS,
  mergeOptions,
  type OptionChecks,
} from '../settings/options.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { RangeOptions } from '../types/options.js';
import { place, type PlacedTime } from '../value/place.js';
import { readValue } from '../value/read.js';
import { timeOnly, UnsuitableValueError, type Value } from '../value/value.js';

export const RANGE_CHECKS: OptionChecks<RangeOptions> = {
  ...FORMAT_CHECKS,
  end: checkedElsewhere,
  format: checkedElsewhere,
  endFallback: (text) =>
    isText(text) ? undefined : 'cannot be endFallback. Give text, such as "Present".',
};

export const formatRange: TextFunction<RangeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    const { end, endFallback, format } = mergeOptions(call, RANGE_CHECKS, options);
    if (isMissing(end) && endFallback == null) return;
    const start = readValue(call, input);
    if (!isMissing(end))
      return toFormattedText(call, printRange(call, start, readValue(call, end), format));
    const first = printValue(call, tableFor([start]), start, format);
    return toFormattedText(call, madeFrom(`${first.text} – ${endFallback}`.trimEnd(), first));
  });

function tableFor(values: Value[]): TableName {
  if (values.every(({ kind }) => kind === 'date')) return 'date';
  const times = values.filter(({ kind }) => kind === 'time');
  if (times.length === values.length) return 'time';
  if (times[0]) throw timeOnly(times[0].input);
  return 'dateTime';
}

/** Times of day, and days with no year, come round again: an end before the start is the next one. */
function recurs({ kind, part }: Value): boolean {
  return kind === 'time' || part === 'month-day';
}

function printRange(call: FormatCall, from: Value, to: Value, format?: FormatDefinition): Printed {
  return withFormat(
    call,
    tableFor([from, to]),
    format,
    ({ print, timeZone, intl, usesViewerLocale }) => {
      const start = place(call, from, timeZone);
      const end = place(call, to, timeZone);
      const order =
        start.epochMilliseconds - end.epochMilliseconds || start.nanosecond - end.nanosecond;
      const isInsideEnd =
        start.year === end.year &&
        (to.part === 'year' || (to.part === 'month' && start.month === end.month));
      if (order > 0 && !isInsideEnd && !recurs(from) && !recurs(to)) {
        throw new UnsuitableValueError(
          from.input,
          `is after the end, ${quote(to.input)}. Swap them.`,
        );
      }
      let text: string;
      let shows = intl?.shows;
      const shares = intl && canShare(intl.options, start, end);
      const hasApi = typeof Intl.DateTimeFormat.prototype.formatRange === 'function';
      if (shares && !hasApi) addError(call, missingIntl('DateTimeFormat.prototype.formatRange'));
      if (shares && hasApi) text = printIntl(intl, start, end);
      else {
        const shown = print(start, call);
        const first = shown.text;
        const last = print(end, call).text;
        shows = shown.shows;
        // 00:00 to 24:00 is a whole day.
        const isWholeDay = from.kind === 'time' && !order && `${from.input}` !== `${to.input}`;
        const isOne =
          first === last &&
          !isWholeDay &&
          (!intl || start.epochMilliseconds === end.epochMilliseconds);
        text = isOne ? first : `${first} – ${last}`;
      }
      text = label(text, start.needsLabel ? start : end);
      const zoneUse =
        shares && start.viewerDecides === 'fields' && end.viewerDecides === 'fields'
          ? throughIntl(intl, [start.epochMilliseconds, end.epochMilliseconds])
          : chosenBy(zoneUseOf(start, shows!), zoneUseOf(end, shows!));
      return { text, zoneUse, usesViewerLocale };
    },
  );
}

/**
 * Intl prints a range with one set of fields, one zone name and no era, which must then be true of
 * both ends. It would also take the two 1:30s of a night on which the clocks go back for one time.
 */
function canShare(
  options: Intl.DateTimeFormatOptions,
  start: PlacedTime,
  end: PlacedTime,
): boolean {
  return (
    start.year > 0 &&
    (start.value.part === end.value.part ||
      !(options.dateStyle || recurs(start.value) || recurs(end.value))) &&
    +wallClockOf(start) < +wallClockOf(end) &&
    start.zone === end.zone &&
    (start.offsetSeconds === end.offsetSeconds || !showsZone(options))
  );
}
