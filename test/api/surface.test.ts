// Released programs depend on every name here. Add to these lists; never take away.
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { readExports } from '../support/exports.js';

const exports = readExports();
const sorted = (words) => words.split(/\s+/).filter(Boolean).sort();

const CORE = {
  values: `createFormatter strftime strptime timeZoneFromCookie DatelineError resolveDateSettings
    monthNames weekdayNames describeTimeZone listTimeZones windowsTimeZone`,
  types: `CalendarOptions DateValue DatelineErrorCode Duration DurationOptions DurationValue Format
    FormatFunction FormatName FormatOptions Formats Formatter LocaleSettings Names OrdinalOptions
    Register RelativeOptions Settings StrftimeOptions StrptimeOptions Wording ZonedTime
    ElapsedOptions CountdownOptions RangeOptions DatePart DateSettings NameOptions TimeZoneInfo
    TimeZoneOptions DurationFormatFunction`,
};

const ROOT = {
  values: `${CORE.values} DateProvider FormattedDate FormattedTime FormattedDateTime Ordinal
        RelativeTime CalendarTime FormattedDateRange FormattedDuration useFormatter useRelativeTime
        PrePaint ElapsedTime Countdown useCountdown useNow useDateSettings useDaysFromToday`,
  types: `${CORE.types} DateProviderProps FormattedDateProps FormattedTimeProps
        FormattedDateTimeProps OrdinalProps RelativeTimeProps CalendarTimeProps
        FormattedDateRangeProps FormattedDurationProps SsrSettings UseRelativeTimeOptions
        PrePaintProps ElapsedTimeProps CountdownProps`,
};

test.each(
  Object.entries({
    'react-dateline': ROOT,
    'react-dateline/build': { values: 'keepOnly scriptHashes', types: '' },
    'react-dateline/core': CORE,
    'react-dateline/date-fns': { values: 'dateFns distance calendar', types: '' },
    'react-dateline/mini': {
      values: `${ROOT.values} patterns looseValues regions relativeMethod calendarMethod rangeMethod
        durationMethod elapsedMethod countdownMethod ordinalMethod partsMethods`,
      types: `${ROOT.types} Feature FormatterMethod`,
    },
    'react-dateline/moment': { values: 'momentPattern fromNow', types: '' },
    'react-dateline/rails': {
      values: 'railsFormats railsTimeZone fromRailsLocale timeAgoInWords',
      types: '',
    },
    'react-dateline/static': { values: 'createStaticComponents', types: 'StaticComponents' },
    'react-dateline/storybook': {
      values: 'createDatePreview FormatGallery',
      types: 'DatePreview DatePreviewOptions',
    },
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

const OVERRIDES =
  'locale timeZone inputTimeZone epochUnit hour12 titleFormat inputDateOrder formatLocale weekStartsOn';
const SETTINGS = `${OVERRIDES} formats locales now onError clockOffset features`;
const RELATIVE = `${OVERRIDES} width numeric precision threshold format wording
  preset steps suffix tense rounding units capitalize now`;
const DURATION = `${OVERRIDES} width maxUnits preset units rounding fractionDigits keepZeros
  format separator steps labels minFractionDigits inputUnit useGrouping`;
const ELEMENT = 'as fallback fallbackAs children';

test.each(
  Object.entries({
    Settings: SETTINGS,
    DateProviderProps: `${SETTINGS} fallback fallbackAs element ssr timeZoneCookie children`,
    SsrSettings: 'timeZone locale now relativeTime',
    Formats: 'date time dateTime relative calendar duration range',
    LocaleSettings: 'formats names dateFns ordinal rails',
    Names: 'months shortMonths weekdays shortWeekdays dayPeriods',
    Formatter:
      'date time dateTime ordinal relative calendar range duration elapsed countdown dateParts timeParts dateTimeParts',
    ZonedTime: `year month day hour minute second nanosecond weekday offsetSeconds epochMilliseconds
      timeZone locale strftime ordinal precision hour12`,
    Duration: 'years months weeks days hours minutes seconds milliseconds',
    StrftimeOptions: `${OVERRIDES} locales features`,
    UseRelativeTimeOptions: `${RELATIVE} live`,
    FormattedDateProps: `${OVERRIDES} ${ELEMENT} value format`,
    FormattedTimeProps: `${OVERRIDES} ${ELEMENT} value format`,
    FormattedDateTimeProps: `${OVERRIDES} ${ELEMENT} value format`,
    OrdinalProps: `${OVERRIDES} ${ELEMENT} value gender`,
    RelativeTimeProps: `${RELATIVE} ${ELEMENT} value live title`,
    CalendarTimeProps: `${OVERRIDES} ${ELEMENT} value format wording live
      preset steps capitalize dayOnly now separator`,
    FormattedDateRangeProps: `${OVERRIDES} ${ELEMENT} start end format endFallback
      preset steps endExclusive endOptional separator startFormat endFormat startFallback startOptional`,
    FormattedDurationProps: `${DURATION} ${ELEMENT} value`,
    ElapsedOptions: `${DURATION} wording now`,
    CountdownOptions: `${DURATION} endText now`,
    ElapsedTimeProps: `${DURATION} ${ELEMENT} start end wording live now`,
    CountdownProps: `${DURATION} ${ELEMENT} end endText live now onEnd`,
    PrePaintProps: 'nonce children',
    StaticComponents: `FormattedDate FormattedTime FormattedDateTime RelativeTime CalendarTime
      FormattedDateRange FormattedDuration Ordinal formatter PrePaint ElapsedTime Countdown`,
    DatePreview: 'decorators globalTypes initialGlobals',
    DatePreviewOptions: 'locales timeZones formatLocales clockRunsFrom',
    DatePart: 'type value',
    DateSettings: 'locale formatLocale timeZone hour12 weekStartsOn dateOrder',
    TimeZoneInfo: 'id city name abbreviation offset offsetMinutes',
  }),
)('%s has these members and no others', (name, members) => {
  expect(exports.find((each) => each.name === name).members.sort()).toEqual(sorted(members));
});

test('every export has a description and an example', () => {
  expect(exports.filter(({ summary, example }) => !summary || !example)).toEqual([]);
});

test('the package has these entry points', () => {
  expect(Object.keys(manifest.exports).sort()).toEqual(
    sorted(
      '. ./build ./core ./date-fns ./mini ./moment ./rails ./rails/export.rb ./static ./storybook ./package.json',
    ),
  );
});
