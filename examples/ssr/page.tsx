import { type ReactElement, Suspense, use } from 'react';
import {
  DateProvider,
  type Formats,
  FormattedDateTime,
  RelativeTime,
  type SsrSettings,
} from 'react-dateline';
import type { AuditEvent } from './events.js';

const formats = {
  dateTime: { default: '%b %-d, %-l:%M%P %Z', audit: { pattern: '%F %T %Z', timeZone: 'UTC' } },
} satisfies Formats;

export const ZONE_COOKIE = 'tz';

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui; }
  body { max-width: 60rem; margin: 3rem auto; padding: 0 1rem; }
  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: .5rem; text-align: start; border-bottom: 1px solid #8884; }
`;

function Log({ events }: { events: Promise<AuditEvent[]> }): ReactElement {
  return (
    <table>
      <thead>
        <tr>
          <th>When</th>
          <th>Event</th>
          <th>By</th>
          <th>Your time</th>
          <th>For the record</th>
        </tr>
      </thead>
      <tbody>
        {use(events).map(({ id, actor, action, at }) => (
          <tr key={id}>
            <td>
              <RelativeTime value={at} threshold={{ days: 30 }} />
            </td>
            <td>{action}</td>
            <td>{actor}</td>
            <td>
              <FormattedDateTime value={at} className="local" />
            </td>
            <td>
              <FormattedDateTime value={at} format="audit" />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Page({
  ssr,
  events,
}: {
  ssr: SsrSettings;
  events: Promise<AuditEvent[]>;
}): ReactElement {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <title>Audit log</title>
        <link rel="icon" href="data:," />
        <style>{STYLE}</style>
      </head>
      <body>
        <DateProvider formats={formats} inputTimeZone="UTC" ssr={ssr} timeZoneCookie={ZONE_COOKIE}>
          <h1>Audit log</h1>
          <p>
            The first visit arrives in UTC and switches to your zone. Reload: it now arrives in your
            zone.
          </p>
          <Suspense fallback={<p>Loading…</p>}>
            <Log events={events} />
          </Suspense>
        </DateProvider>
      </body>
    </html>
  );
}
