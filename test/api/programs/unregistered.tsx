import { CalendarDate } from '@internationalized/date';
import { fr } from 'date-fns/locale';
import dayjs from 'dayjs';
import moment from 'moment';
import { createRef } from 'react';
import {
  createFormatter,
  DateProvider,
  type DateValue,
  FormattedDate,
  FormattedDuration,
  Ordinal,
} from 'react-dateline';
import { Temporal } from 'temporal-polyfill';

declare const anyName: string;

export const values: DateValue[] = [
  moment(),
  dayjs(),
  new CalendarDate(2013, 11, 3),
  Temporal.Now.instant(),
  Temporal.Now.plainDateISO(),
  Temporal.Now.zonedDateTimeISO(),
];

export const accepted = [
  <FormattedDate value={null} format={anyName} locale={fr} />,
  <FormattedDate
    value="2013"
    ref={createRef<HTMLTimeElement>()}
    onClick={(e) => e.currentTarget.focus()}
  />,
  <Ordinal value={1} ref={createRef<HTMLSpanElement>()} as={null} />,
  <FormattedDuration value={Temporal.Duration.from('PT1H')} />,
];

export const refused = [
  // @ts-expect-error no children
  <FormattedDate value="2013">text</FormattedDate>,
  // @ts-expect-error no value
  <FormattedDate />,
  // @ts-expect-error not a date
  <FormattedDate value={{ year: 2013 }} />,
  // @ts-expect-error not an Intl option
  <FormattedDate value="2013" format={{ month: 'huge' }} />,
  // @ts-expect-error not a table
  <DateProvider formats={{ datetime: {} }} />,
];

const formatter = createFormatter({ locale: ['fr', 'en'], inputDateOrder: 'DMY' });

export const callbacks: string[][] = [
  ['2013'].map(formatter.date),
  ['2013'].map(formatter.relative),
  [1].map(formatter.ordinal),
];
export const tickFormatter: (value: number, index: number) => string = formatter.time;
export const fromBackEnds: DateValue[] = [
  { _seconds: 1, _nanoseconds: 0 },
  { seconds: 1n, nanos: 0 },
  { $date: { $numberLong: '1' } },
  { date: '2013-11-03 14:22:18', timezone_type: 3, timezone: 'UTC' },
];
