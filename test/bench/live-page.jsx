// The page of the browser benchmark: 5,000 live rows from one library.
import en from 'javascript-time-ago/locale/en';
import TimeAgo from 'javascript-time-ago';
import { useEffect } from 'react';
import { DateProvider, RelativeTime } from 'react-dateline';
import ReactTimeAgo from 'react-time-ago';
import Timeago from 'react-timeago';

TimeAgo.addDefaultLocale(en);

const ROWS = {
  ours: (date) => <RelativeTime value={date} />,
  untitled: (date) => <RelativeTime value={date} titleFormat={null} />,
  'react-timeago': (date) => <Timeago date={date} />,
  'react-time-ago': (date) => <ReactTimeAgo date={date} locale="en" timeStyle="round-minute" />,
};

export function Page({ side, now, serverZone, onHydrated }) {
  useEffect(() => onHydrated(), [onHydrated]);
  // One row for every 17 seconds of the past day.
  const rows = Array.from({ length: 5000 }, (_, index) => (
    <li key={index}>{ROWS[side](new Date(now - index * 17_000))}</li>
  ));
  return serverZone ? (
    <DateProvider ssr={{ timeZone: serverZone }}>
      <ul>{rows}</ul>
    </DateProvider>
  ) : (
    <ul>{rows}</ul>
  );
}
