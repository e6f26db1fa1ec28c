import { cached } from '../../base/cache.js';
import { DAY } from '../../base/gregorian.js';
import { getDateTimeFormat, partOf } from '../../locale/intl-objects.js';
import { normalizeIntlText } from '../../locale/runtime-faults.js';
import type { PlacedTime } from '../../value/place.js';
import { missingDateError } from '../../value/value.js';
import { instantOf, type IntlFormat, printWith, wallClockOf } from './format.js';
import { DATE_OPTION, hasOption, withoutZone } from './options.js';
import { formatForPartial } from './partial.js';
import { printAtOffset } from './zone-name.js';

// The rows of a feed fall on few days. Without this cache, a list with a preset takes 20% longer.
const dayTexts = new Map<number, string>();

/** Prints a time, or the range from it to an `end` in the same zone. */
export function printIntl(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  if (time.value.partial) format = formatForPartial(format, time.value);
  if (!format.isDateOnly || end || time.value.kind === 'time')
    return printUncached(format, time, end);
  // Broken locale data can put a time into a date, as Chromium's does for the Hebrew calendar in Hebrew.
  // So the day is printed at its start, and never at the time of whichever call came first.
  const print = (): string =>
    printUncached(format, { ...time, epochMilliseconds: time.epochDay * DAY, offsetSeconds: 0 });
  return cached(dayTexts, format.dayKey + time.epochDay, print, 10_000);
}

export function printUncached(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  const { tag, options } = format;
  const { zone, offsetSeconds } = time;
  let text: string;
  if (time.value.kind === 'time') {
    if (hasOption(options, DATE_OPTION)) throw missingDateError(time.value.input);
    text = printWith(getDateTimeFormat(tag, withoutZone(options), 'UTC'), wallClockOf, time, end);
  } else if (!format.shownFields.zone) {
    format.wallClock ??= getDateTimeFormat(tag, options, 'UTC');
    text = printWith(format.wallClock, wallClockOf, time, end);
  } else if (zone.id && zone.offsetAt(time.epochMilliseconds) === offsetSeconds) {
    text = printWith(getDateTimeFormat(tag, options, zone.id), instantOf, time, end);
  } else {
    text = printAtOffset(format, time, end);
  }
  // Intl prints 44 BC as plain "44" unless it is asked for the era.
  if (time.year < 1 && !options.era && (options.year || options.dateStyle)) {
    const withEra = getDateTimeFormat(tag, { era: 'short', hour: 'numeric' }, 'UTC');
    const era = partOf(withEra, wallClockOf(time), 'era');
    if (!text.includes(era)) text += ` ${era}`;
  }
  text = normalizeIntlText(text, tag, options);
  return format.swap ? text.replace(...format.swap.textsAt(time)) : text;
}
