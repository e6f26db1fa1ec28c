import { store } from '../base/cache.js';
import { evenSpaces, partOf } from '../locale/intl-objects.js';
import type { PlacedTime } from '../value/place.js';
import { timeOnly } from '../value/value.js';
import { printAtOffset } from './at-offset.js';
import { getIntlFormat, type IntlFormat, inZone, printWith, wallClockOf } from './format.js';
import { DATE_OPTION, hasOption, showsZone } from './options.js';
import { optionsForPart } from './partial.js';

// The rows of a feed fall on few days, however many they are.
const dayTexts = new Map<number, string>();

/** Prints a time, or the range from it to an `end` in the same zone. */
export function printIntl(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  if (time.value.part)
    format = getIntlFormat(optionsForPart(format, time.value), 'date', format.tag, undefined);
  if (format.dayKey === undefined || end || time.value.kind === 'time')
    return printAnew(format, time, end);
  const key = format.dayKey + time.epochDay;
  return dayTexts.get(key) ?? store(dayTexts, key, printAnew(format, time), 10_000);
}

function printAnew(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  const { tag, options } = format;
  const { zone, offsetSeconds } = time;
  let text: string;
  if (time.value.kind === 'time') {
    if (hasOption(options, DATE_OPTION)) throw timeOnly(time.value.input);
    const timeStyle = options.timeStyle && showsZone(options) ? 'medium' : options.timeStyle;
    const zoneless = { ...options, timeStyle, timeZoneName: undefined };
    text = printWith(inZone(tag, zoneless, 'UTC'), wallClockOf, time, end);
  } else if (!format.shows.zone) {
    text = printWith((format.wallClock ??= inZone(tag, options, 'UTC')), wallClockOf, time, end);
  } else if (zone.id && zone.offsetAt(time.epochMilliseconds) === offsetSeconds) {
    text = printWith(
      inZone(tag, options, zone.id),
      (t) => new Date(t.epochMilliseconds),
      time,
      end,
    );
  } else {
    text = printAtOffset(format, time, end);
  }
  // Intl prints 44 BC as plain "44" unless it is asked for the era.
  if (time.year < 1 && !options.era && (options.year || options.dateStyle)) {
    const era = partOf(
      inZone(tag, { era: 'short', hour: 'numeric' }, 'UTC'),
      wallClockOf(time),
      'era',
    );
    if (!text.includes(era)) text += ` ${era}`;
  }
  return evenSpaces(text);
}
