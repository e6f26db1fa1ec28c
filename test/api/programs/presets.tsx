import {
  CalendarTime,
  createFormatter,
  DateProvider,
  type Formats,
  FormattedDuration,
  RelativeTime,
} from 'react-dateline';

export const formats = {
  date: { due: '%a, %b %o' },
  relative: {
    default: { tense: 'past', threshold: { days: 7 }, format: 'due', titleFormat: 'long' },
    row: 'compact',
    feed: {
      steps: [
        { within: { minutes: 1 }, text: 'just now' },
        { within: { days: 7 }, width: 'narrow', suffix: false, format: 'due' },
        { within: 'year', date: { month: 'short', day: 'numeric' } },
        { date: 'due' },
      ],
    },
  },
  calendar: {
    edited: {
      capitalize: false,
      wording: (t, now, { count }) => (count ? undefined : `${t.hour - now.hour}`),
    },
  },
  duration: { brief: { width: 'short', maxUnits: 2 } },
} satisfies Formats;

declare module 'react-dateline' {
  interface Register {
    formats: typeof formats;
  }
}

export const accepted = [
  <RelativeTime value="2013" preset="feed" />,
  <RelativeTime value="2013" preset="compact" titleFormat={null} />,
  <CalendarTime value="2013" preset="edited" />,
  <CalendarTime value="2013" preset="inbox" />,
  <FormattedDuration value={1} preset="brief" />,
  createFormatter({ formats, titleFormat: 'full' }).duration(1, { preset: 'clock' }),
];

export const refused = [
  // @ts-expect-error a typo
  <RelativeTime value="2013" preset="fed" />,
  // @ts-expect-error a preset from another table
  <CalendarTime value="2013" preset="feed" />,
  // @ts-expect-error a date format, where a dateTime one is needed
  <DateProvider titleFormat="due" />,
  // @ts-expect-error an option of another component
  <DateProvider formats={{ calendar: { default: { suffix: false } } }} />,
  // @ts-expect-error not a limit
  <RelativeTime value="2013" steps={[{ within: 'decade' }]} />,
  // @ts-expect-error not a unit
  <FormattedDuration value={1} units={['decade']} />,
];
