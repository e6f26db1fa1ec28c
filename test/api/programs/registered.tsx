import {
  createFormatter,
  type FormatName,
  type Formats,
  FormattedDate,
  FormattedDateRange,
  FormattedTime,
  RelativeTime,
} from 'react-dateline';
import { dateFns } from 'react-dateline/date-fns';
import { railsFormats } from 'react-dateline/rails';

export const formats = {
  date: { default: 'due', due: '%a, %b %o', quarter: (t) => `Q${Math.ceil(t.month / 3)}` },
  dateTime: { ...railsFormats.dateTime, audit: { pattern: dateFns('Pp'), timeZone: 'UTC' } },
} satisfies Formats;

declare module 'react-dateline' {
  interface Register {
    formats: typeof formats;
  }
}

export const names: FormatName<'date'>[] = ['due', 'quarter', 'long', 'iso8601', 'default'];

export const accepted = [
  <FormattedDate value="2013" format="due" />,
  <FormattedDate value="2013" format="%Y" />,
  <FormattedDate value="2013" format={{ month: 'long' }} />,
  <FormattedDate value="2013" format={(t) => t.ordinal(t.day)} />,
  <FormattedTime value="14:22" format="full" />,
  <FormattedDateRange start="2013" end="2014" format="audit" />,
  createFormatter().dateTime('2013', 'long_ordinal'),
];

export const refused = [
  // @ts-expect-error a typo
  <FormattedDate value="2013" format="dew" />,
  // @ts-expect-error a name from another table
  <FormattedDate value="2013" format="audit" />,
  // @ts-expect-error a name from another table, where this one has no entries
  <FormattedTime value="14:22" format="due" />,
  // @ts-expect-error relative time takes date formats
  <RelativeTime value="2013" format="audit" />,
  // @ts-expect-error a date-fns pattern needs dateFns()
  createFormatter().date('2013', 'yyyy'),
];
