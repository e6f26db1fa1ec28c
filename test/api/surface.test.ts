// Released programs depend on every name here. Add to these lists; never take away.
import { expect, test } from 'vitest';
import { readExports } from '../support/exports.js';

const exports = readExports();
const sorted = (words) => words.split(/\s+/).filter(Boolean).sort();

const CORE = {
  values: 'createFormatter strftime strptime timeZoneFromCookie DatelineError',
  types: `CalendarOptions DateValue DatelineErrorCode Duration DurationOptions DurationValue Format
    FormatFunction FormatName FormatOptions Formats Formatter LocaleSettings Names OrdinalOptions
    Register RelativeOptions Settings StrftimeOptions StrptimeOptions Wording ZonedTime`,
};

test.each(
  Object.entries({
    'react-dateline': {
      values: `${CORE.values} DateProvider FormattedDate FormattedTime FormattedDateTime Ordinal
        RelativeTime CalendarTime FormattedDateRange FormattedDuration useFormatter useRelativeTime`,
      types: `${CORE.types} DateProviderProps FormattedDateProps FormattedTimeProps
        FormattedDateTimeProps OrdinalProps RelativeTimeProps CalendarTimeProps
        FormattedDateRangeProps FormattedDurationProps SsrSettings UseRelativeTimeOptions`,
    },
    'react-dateline/core': CORE,
    'react-dateline/date-fns': { values: 'dateFns distance calendar', types: '' },
    'react-dateline/rails': { values: 'railsFormats railsTimeZone fromRailsLocale', types: '' },
  }),
)('%s exports these names and no others', (entry, { values, types }) => {
  const names = (isValue) =>
    exports
      .filter((each) => each.entry === entry && each.isValue === isValue)
      .map(({ name }) => name)
      .sort();
  expect(names(true)).toEqual(sorted(values));
  expect(names(false)).toEqual(sorted(types));
});

const OVERRIDES = 'locale timeZone inputTimeZone epochUnit';
const SETTINGS = `${OVERRIDES} formats locales now onError`;
const RELATIVE = `${OVERRIDES} width numeric precision threshold format wording`;
const ELEMENT = 'as fallback children';

test.each(
  Object.entries({
    Settings: SETTINGS,
    DateProviderProps: `${SETTINGS} fallback ssr timeZoneCookie children`,
    SsrSettings: 'timeZone locale now relativeTime',
    Formats: 'date time dateTime',
    LocaleSettings: 'formats names dateFns',
    Names: 'months shortMonths weekdays shortWeekdays dayPeriods',
    Formatter: 'date time dateTime ordinal relative calendar range duration',
    ZonedTime: `year month day hour minute second nanosecond weekday offsetSeconds epochMilliseconds
      timeZone locale strftime ordinal`,
    Duration: 'years months weeks days hours minutes seconds milliseconds',
    StrftimeOptions: `${OVERRIDES} locales`,
    UseRelativeTimeOptions: `${RELATIVE} live`,
    FormattedDateProps: `${OVERRIDES} ${ELEMENT} value format`,
    FormattedTimeProps: `${OVERRIDES} ${ELEMENT} value format`,
    FormattedDateTimeProps: `${OVERRIDES} ${ELEMENT} value format`,
    OrdinalProps: `${OVERRIDES} ${ELEMENT} value gender`,
    RelativeTimeProps: `${RELATIVE} ${ELEMENT} value live title`,
    CalendarTimeProps: `${OVERRIDES} ${ELEMENT} value format wording live`,
    FormattedDateRangeProps: `${OVERRIDES} ${ELEMENT} start end format`,
    FormattedDurationProps: `${OVERRIDES} ${ELEMENT} value width maxUnits`,
  }),
)('%s has these members and no others', (name, members) => {
  expect(exports.find((each) => each.name === name).members.sort()).toEqual(sorted(members));
});

test('every export has a description and an example', () => {
  expect(exports.filter(({ summary, example }) => !summary || !example)).toEqual([]);
});
