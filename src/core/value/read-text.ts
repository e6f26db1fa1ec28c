import { errorAbout } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import { parseOffset } from '../zone/offset-text.js';
import { findZone, offsetOfWallClock } from '../zone/zone.js';
import { htmlDate, htmlTime } from './html.js';
import { readDate } from './read-date.js';
import { readZone } from './read-zone.js';
import { createValue, impossible, unreadable, type Value } from './value.js';

// Applied in turn to lower-case text, these leave "date time zone" with single spaces between.
const TIDYING: [RegExp, string][] = [
  // Annotations, Go's monotonic clock, and a comment, which may only follow a zone
  [/(\[[^\s\]]+\])+$| m=[+-][\d.]+$/, ''],
  [/(:\d\d\s*(?:[a-z]*[+-]\d{4}|[a-z]{1,2}[tc]))\s*\(.*\)$/, '$1'],
  [/−/g, '-'],
  // Times without colons
  [/^(\d{8})(\d{6})/, '$1t$2'],
  [/(\d|^)t(\d\d)(\d\d)(\d\d)/, '$1 $2:$3:$4'],
  [/(\d|^)t(\d\d)(\d\d)/, '$1 $2:$3'],
  [/(\d)t(\d\d)(?!:)/, '$1 $2:00'],
  // Separators and filler words
  [/(\d|^)\s*t\s*(?=\d)|(\/\d{4}):|(\d{4}) - (?=\d+:)/, '$1$2$3 '],
  [/(:\d\d:\d\d)[,:](?=\d)/, '$1.'],
  [/(\d)(?:st|nd|rd|th)\b|([a-z])\.(?=[\s,]|$)|[,()]|\b(?:at|of|the|ad|bc)\b/g, '$1$2 '],
  [/\s+/g, ' '],
  [/\+ /, '+'],
  // XML gives a calendar date an offset, which does not change the day.
  [/^(\d{4}-\d\d-\d\d)(z|[+-]\d\d:\d\d)$/, '$1'],
];

// Groups: the text before, hour, minute, second, fraction, a or p, and the text after.
const TIME =
  /^(?:(.*?) )??(\d\d?)(?=:| ?[ap]\.?m\b)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(?: ?([ap])\.?m\b)? ?(.*)$/;

/** Reads every spelling of a date or time other than an epoch. */
export function readText(input: string): Value {
  const text = TIDYING.reduce(
    (untidy, [from, to]) => untidy.replace(from, to),
    input.trim().toLowerCase(),
  ).trim();
  const isBC = /\bbc\b/i.test(input);

  const match = TIME.exec(text);
  if (!match) {
    const date = readDate(input, text, { isBC });
    if (!date) throw unreadable(input);
    return createValue(input, 'date', date.epochDay * DAY, 0, undefined, date.html);
  }

  const [, before = '', hour, minute = 0, second, fraction = '', period, after = ''] = match;
  const [dateText, zoneText] = splitDateAndZone(before, after);
  const nanoseconds = +fraction.padEnd(9, '0').slice(0, 9);
  const hours = period ? (+hour! % 12) + (period === 'p' ? 12 : 0) : +hour!;
  // A leap second is shown as the second before it, and 24:00 ends the day.
  const time =
    (hours * 3600 + +minute * 60 + Math.min(+(second ?? 0), 59)) * SECOND +
    Math.floor(nanoseconds / 1e6);
  if (time > DAY || +minute > 59 || +second! > 60 || (period && +hour! > 12)) {
    throw impossible(input);
  }
  const clock = htmlTime(time % DAY).slice(0, fraction ? 9 + fraction.length : second ? 8 : 5);

  if (!dateText && !zoneText) {
    return createValue(input, 'time', time % DAY, nanoseconds % 1e6, undefined, clock);
  }
  // An IANA name stands in brackets, or in place of the offset.
  const zoneName = /\[!?([^=\]]+)\]| ([a-z]+\/[a-z]\S+)\s*$/i.exec(input)?.findLast(Boolean);
  const offset = zoneText && zoneText !== zoneName?.toLowerCase() ? readZone(input, zoneText) : '';
  if (!dateText) {
    throw errorAbout(
      'ambiguous-value',
      input,
      'has a zone but no date. Add one, or drop the zone.',
    );
  }
  const date = readDate(input, dateText, { hasZone: !!offset, isBC });
  if (!date?.hasDay) throw unreadable(input);
  const wall = date.epochDay * DAY + time;
  if (isNaN(wall)) throw impossible(input);

  if (!offset && !zoneName) {
    const day = htmlDate(Math.floor(wall / DAY));
    return createValue(
      input,
      'wall-clock',
      wall,
      nanoseconds % 1e6,
      undefined,
      day && `${day}T${clock}`,
    );
  }
  const zone = findZone(zoneName);
  if (!offset && !zone) throw unreadable(input);
  const written = parseOffset(offset) || 0;
  const inZone = zone ? offsetOfWallClock(zone, wall) : written;
  // Temporal rounds an offset to the minute, and leaves the seconds to the zone.
  const seconds = offset && Math.abs(written - inZone) > 30 ? written : inZone;
  return createValue(
    input,
    'instant',
    wall - seconds * SECOND,
    nanoseconds % 1e6,
    zone?.name ?? offset,
  );
}

/** asctime and its kin put the year after the time, and people put the whole date there. */
function splitDateAndZone(before: string, after: string): [date: string, zone: string] {
  const year = /(?:^| )(\d{4,6})(?= |$)/.exec(after);
  if (!year) return [before, after];
  if (!before) return [after, ''];
  return [`${before} ${year[1]}`, after.replace(year[0], '').trim()];
}
