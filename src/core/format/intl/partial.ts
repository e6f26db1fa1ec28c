import { languageOf } from '../../locale/tag.js';
import { missingYearError, type Value } from '../../value/value.js';
import { getIntlFormat, type IntlFormat } from './format.js';

type Options = Intl.DateTimeFormatOptions;

const MONTH_STYLES = { short: 'numeric', medium: 'short', long: 'long', full: 'long' } as const;

/** Intl options that show a year, a month or a day with no year, and add nothing to it. */
function optionsForPart({ tag, options }: IntlFormat, { part, input }: Value): Options {
  const { dateStyle, numberingSystem } = options;
  // In another calendar, the same days would be parts of other months. Thai's only renumbers years.
  const calendar = languageOf(tag) === 'th' ? options.calendar : 'gregory';
  // Which day's time it is, and so at what offset, depends on the year.
  if (part === 'month-day' && options.timeStyle) throw missingYearError(input);
  if (!dateStyle) {
    if (part !== 'month-day') return options;
    if (options.year || options.weekday || options.era) throw missingYearError(input);
    return { ...options, calendar };
  }
  return {
    calendar,
    numberingSystem,
    year: part === 'month-day' ? undefined : 'numeric',
    month: part === 'year' ? undefined : MONTH_STYLES[dateStyle],
    day: part === 'month-day' ? 'numeric' : undefined,
  };
}

export function formatForPart(format: IntlFormat, value: Value): IntlFormat {
  return getIntlFormat(optionsForPart(format, value), 'date', format.tag, undefined, format.region);
}
