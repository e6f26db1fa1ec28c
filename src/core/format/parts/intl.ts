import { getDateTimeFormat, getIntl } from '../../locale/intl-objects.js';
import { normalizeIntlText, normalizeSpaces } from '../../locale/runtime-faults.js';
import type { DatePart } from '../../types/formats.js';
import type { PlacedTime } from '../../value/place.js';
import { getIntlFormat, type IntlFormat, wallClockOf } from '../intl/format.js';
import {
  DATE_OPTION,
  hasOption,
  TIME_OPTION,
  withoutOptions,
  withoutZone,
} from '../intl/options.js';
import { formatForPartial } from '../intl/partial.js';
import { printIntl } from '../intl/print.js';
import { withoutDirectionMarks } from '../intl/region.js';
import { sliceParts, textOfParts } from './list.js';
import { isSafeToSplit } from './week-year.js';

type Options = Intl.DateTimeFormatOptions;

function partsFromIntl(tag: string, options: Options, time: PlacedTime): DatePart[] {
  return getDateTimeFormat(tag, options, 'UTC')
    .formatToParts(wallClockOf(time))
    .map(({ type, value }) => ({
      type,
      value: type === 'dayPeriod' ? normalizeIntlText(value, tag) : normalizeSpaces(value),
    }));
}

/**
 * Splits a text with `formatToParts`. That runs in UTC, so the zone's name is taken from the text.
 */
function splitByIntl({ tag, options }: IntlFormat, time: PlacedTime, text: string): DatePart[] {
  const parts = partsFromIntl(
    tag,
    time.value.kind === 'time' ? withoutZone(options) : options,
    time,
  );
  const zone = parts.find(({ type }) => type === 'timeZoneName');
  if (zone) {
    const start = textOfParts(parts.slice(0, parts.indexOf(zone))).length;
    zone.value = text.slice(
      start,
      start + zone.value.length + text.length - textOfParts(parts).length,
    );
  }
  return parts;
}

/**
 * Splits a text where `formatToParts` is not safe. It asks Intl for each field except the year, and
 * finds those in the text. Any number that is left over is the year.
 */
function splitByFields({ tag, options }: IntlFormat, time: PlacedTime, text: string): DatePart[] {
  const { calendar, numberingSystem } = options;
  const dates = (['long', 'short', 'numeric'] as const).flatMap((month): Options[] => [
    { month, day: 'numeric', weekday: month === 'long' ? month : 'short' },
    { month },
  ]);
  const clock = getIntlFormat(withoutOptions(options, DATE_OPTION), 'time', tag);
  const wholeDay = inWholeDay(time);
  const fields = dates
    .flatMap((each) => partsFromIntl(tag, { calendar, numberingSystem, ...each }, time))
    .concat(
      hasOption(options, TIME_OPTION) ? splitByIntl(clock, time, printIntl(clock, wholeDay)) : [],
    )
    // A year in two digits could pass for a day that the format does not show.
    .filter(
      ({ type }) => type !== 'literal' && (type !== 'day' || options.day || options.dateStyle),
    )
    .sort((a, b) => b.value.length - a.value.length);

  const zero = getIntl('NumberFormat', tag, { numberingSystem }).format(0);
  const parts: DatePart[] = [];
  const isNew = ({ type }: DatePart): boolean => !parts.some((part) => part.type === type);
  for (let rest = text; rest; rest = rest.slice(parts.at(-1)!.value.length)) {
    const number = /^\p{Nd}+/u.exec(rest)?.[0];
    const field = fields
      .filter(isNew)
      .find(({ value }) =>
        number ? number === value || number === zero + value : rest.startsWith(value),
      );
    const type = field?.type ?? (number ? 'year' : 'literal');
    parts.push({ type, value: number ?? field?.value ?? rest[0]! });
  }
  return parts;
}

/** Returns the parts of the text that `printIntl` returns. */
export function partsOfIntl(given: IntlFormat, time: PlacedTime): DatePart[] {
  const format = time.value.partial ? formatForPartial(given, time.value) : given;
  const { swap } = format;
  const text = swap
    ? printIntl({ ...format, swap: undefined, isDateOnly: false }, inWholeDay(time))
    : printIntl(given, time);
  let parts = isSafeToSplit(format) ? splitByIntl(format, time, text) : [];
  // Intl's parts also differ from the text if the kit has added an era, or
  // mended the order of fields.
  if (textOfParts(parts) !== text) parts = splitByFields(format, time, text);
  if (!swap) return parts;

  const [from, to] = swap.textsAt(time);
  const start = text.indexOf(from);
  if (start < 0) return parts;
  const wanted = partsOfIntl(swap.to, inWholeDay(time)).map(({ type, value }) => ({
    type,
    value: withoutDirectionMarks(value),
  }));
  const offset = textOfParts(wanted).indexOf(to);
  return [
    ...sliceParts(parts, 0, start),
    ...sliceParts(wanted, offset, offset + to.length),
    ...sliceParts(parts, start + from.length),
  ];
}

/** Hides that a value is a partial date, for a format that has already been fitted to it. */
function inWholeDay(time: PlacedTime): PlacedTime {
  return { ...time, value: { ...time.value, partial: undefined } };
}
