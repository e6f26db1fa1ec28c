// Each line has one slip. type-errors.test.ts holds what the compiler says of them.
import {
  createFormatter,
  type Formats,
  FormattedDate,
  FormattedDateRange,
  RelativeTime,
  Countdown,
} from 'react-dateline';

export const formats = {
  date: { due: '%a, %b %o' },
  duration: { age: { units: ['year'] } },
  range: { sprint: { startFormat: 'due', steps: [{ within: 'month', endFormat: 'due' }] } },
} satisfies Formats;

declare module 'react-dateline' {
  interface Register {
    formats: typeof formats;
  }
}

declare function Caption(props: { tone: 'muted' | 'loud' }): null;

export const slips = [
  <FormattedDate value="2013" timezone="UTC" />,
  <FormattedDate value="2013" format="lng" />,
  <FormattedDate value={true} />,
  <FormattedDate />,
  <RelativeTime value="2013" width="tiny" />,
  <RelativeTime value="2013" preset="fed" />,
  <FormattedDate value="2013" as="a" hrf="/" />,
  <FormattedDate value="2013" as={Caption} tone="quiet" />,
  <FormattedDateRange start="2013" end="2014" preset="sprnt" />,
  <Countdown end="2013" preset="aeg" />,
  createFormatter().date(1, 'lng'),
  createFormatter().relative(1, { widht: 'long' }),
  createFormatter().date(1, { format: 'long', locael: 'de' }),
  createFormatter().range(1, 2, { prest: 'event' }),
];
