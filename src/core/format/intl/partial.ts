// Formats for a partial date: "2010", "2010-06" or "--05-12".

import { languageOf } from '../../locale/tag.js';
import { missingYearError, type Value } from '../../value/value.js';
import { getIntlFormat, type IntlFormat } from './format.js';

type Options = Intl.DateTimeFormatOptions;

const MONTH_STYLES = { short: 'numeric', medium: 'short', long: 'long', full: 'long' } as const;

/** Returns options that show only the fields that the value has. */
function optionsForPartial({ tag, options }: IntlFormat, { partial, input }: Value): Options {
  const { dateStyle, numberingSystem } = options;
  // A Gregorian month spans two months of most other calendars. The Thai one
  // only renumbers the years.
  const calendar = languageOf(tag) === 'th' ? options.calendar : 'gregory';
  // A time needs the zone's offset on that day, which depends on the year.
  if (partial === 'month-day' && options.timeStyle) throw missingYearError(input);
  if (!dateStyle) {
    if (partial !== 'month-day') return options;
    if (options.year || options.weekday || options.era) throw missingYearError(input);
    return { ...options, calendar };
  }
  return {
    calendar,
    numberingSystem,
    year: partial === 'month-day' ? undefined : 'numeric',
    month: partial === 'year' ? undefined : MONTH_STYLES[dateStyle],
    day: partial === 'month-day' ? 'numeric' : undefined,
  };
}

export function formatForPartial(format: IntlFormat, value: Value): IntlFormat {
  const { tag, region } = format;
  return getIntlFormat(optionsForPartial(format, value), 'date', tag, undefined, region, format);
}
