import { DateProvider, type Formats, FormattedDate, Ordinal, RelativeTime } from 'react-dateline';
import { createFormatter } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { railsTimeZone } from 'react-dateline/rails';
import { renderToString } from 'react-dom/server';

const formats = {
  date: { default: '%B %-d, %Y', due: '%a, %b %o', month: dateFns('LLLL') },
  time: { default: '%-I:%M%P' },
  dateTime: { default: 'long', audit: { pattern: '%F %T %Z', timeZone: 'UTC' } },
} satisfies Formats;

declare module 'react-dateline' {
  interface Register {
    formats: typeof formats;
  }
}

// @ts-expect-error a typo, seen through another entry point
void (() => createFormatter().date('2013', 'dew'));

const html = renderToString(
  <DateProvider
    locale="en-US"
    timeZone={railsTimeZone('Eastern Time (US & Canada)')}
    formats={formats}
  >
    <FormattedDate value="2013-11-03" />
    <FormattedDate value="2008-10-02" format="due" />
    <FormattedDate value="2008-10-02" format="month" />
    <RelativeTime value={Date.now() - 300_000} as="b" title="" />
    <Ordinal value={22} />
  </DateProvider>,
);
console.log(html);
