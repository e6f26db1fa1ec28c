import { pad } from '../core/base/digits.js';
import type { FormatFunction, PinnedFormat, ZonedTime } from '../core/types/formats.js';
import type { Formats } from '../core/types/settings.js';

/** Each era's letter and first day, as a number like 20190501. Meiji counts from 1868. */
const ERAS: [letter: string, start: number, firstYear: number][] = [
  ['R', 20190501, 2019],
  ['H', 19890108, 1989],
  ['S', 19261225, 1926],
  ['T', 19120730, 1912],
  // Japan took up the Gregorian calendar in Meiji 6. Earlier dates are written as ISO ones.
  ['M', 18730101, 1868],
];

function jisDate(t: ZonedTime): string {
  const era = ERAS.find(([, start]) => t.year * 10_000 + t.month * 100 + t.day >= start);
  return era ? era[0] + pad(t.year - era[2] + 1) + t.strftime('.%m.%d') : t.strftime('%F');
}

/** Pins a format to English, because machines read it. */
function english(pattern: string, timeZone?: string): PinnedFormat {
  // It is not "en-US", to which an app's locale files may give other names, such as "Sept".
  return { pattern, locale: 'und', ...(timeZone && { timeZone }) };
}

const iso8601: FormatFunction = (t) => t.strftime(t.timeZone === 'UTC' ? '%FT%TZ' : '%FT%T%:z');
const rfc822 = /* @__PURE__ */ english('%a, %d %b %Y %T %z');

/**
 * Rails' `DATE_FORMATS`, with the results of Rails 6.1 and the `rfc2822` date of Rails 8. The
 * formats of Rails' `Time` are in the `dateTime` table.
 *
 * @example
 * <DateProvider formats={railsFormats} timeZone="America/New_York">
 *   <FormattedDateTime value="2013-11-03T19:22:18Z" format="long_ordinal" />
 * </DateProvider>
 * // → "November 3rd, 2013 14:22"
 */
export const railsFormats = {
  date: {
    default: '%F',
    db: '%F',
    inspect: '%F',
    number: '%Y%m%d',
    short: '%d %b',
    long: '%B %d, %Y',
    long_ordinal: '%B %o, %Y',
    rfc822: /* @__PURE__ */ english('%d %b %Y'),
    rfc2822: /* @__PURE__ */ english('%d %b %Y'),
    iso8601: '%F',
    jisx0301: jisDate,
  },
  dateTime: {
    default: (t: ZonedTime): string => t.strftime(t.timeZone === 'UTC' ? '%F %T UTC' : '%F %T %z'),
    db: /* @__PURE__ */ english('%F %T', 'UTC'),
    inspect: '%F %T.%9N %z',
    number: '%Y%m%d%H%M%S',
    nsec: '%Y%m%d%H%M%S%9N',
    usec: '%Y%m%d%H%M%S%6N',
    time: '%H:%M',
    short: '%d %b %H:%M',
    long: '%B %d, %Y %H:%M',
    long_ordinal: '%B %o, %Y %H:%M',
    rfc822,
    rfc2822: rfc822,
    httpdate: /* @__PURE__ */ english('%a, %d %b %Y %T GMT', 'UTC'),
    iso8601,
    xmlschema: iso8601,
    asctime: /* @__PURE__ */ english('%c'),
    jisx0301: (t: ZonedTime): string => jisDate(t) + t.strftime('T%T%:z'),
  },
  time: {
    default: '%H:%M',
  },
} satisfies Formats;
