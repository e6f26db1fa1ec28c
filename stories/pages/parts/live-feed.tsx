import { type ReactElement, useState } from 'react';
import { RelativeTime, useNow } from 'react-dateline';
import './live-feed.css';

const HISTORY: [secondsAgo: number, source: string, text: string][] = [
  [4, 'Deploy', 'Release 412 is live'],
  [50, 'Checks', 'All 1,318 tests passed on main'],
  [420, 'Billing', 'November invoices were sent'],
  [11_000, 'Security', 'The signing key was rotated'],
  [95_000, 'Backup', 'The nightly snapshot was verified'],
  [350_000, 'Status', 'The search outage was resolved'],
  [2_000_000, 'Workspace', 'The staging project was created'],
];

/** The provider's clock may not be the device's, so the button reads the provider's. */
function DeployButton({ onDeploy }: { onDeploy: (at: number) => void }): ReactElement {
  const now = useNow('second')!;
  return (
    <button type="button" onClick={() => onDeploy(+now)}>
      Deploy now
    </button>
  );
}

export function Feed({ loadedAt }: { loadedAt: string }): ReactElement {
  const [events, setEvents] = useState(() =>
    HISTORY.map(([secondsAgo, source, text]) => ({
      source,
      text,
      at: Date.parse(loadedAt) - secondsAgo * 1000,
    })),
  );
  const deploy = (at: number): void =>
    setEvents([
      { source: 'Deploy', text: `Release ${406 + events.length} is live`, at },
      ...events,
    ]);
  return (
    <>
      <DeployButton onDeploy={deploy} />
      <ul className="feed">
        {events.map(({ source, text, at }) => (
          <li key={text}>
            <span className="feed-badge" aria-hidden="true">
              {source[0]}
            </span>
            <p>
              <strong>{source}</strong>
              <br />
              {text}
            </p>
            <RelativeTime value={at} />
          </li>
        ))}
      </ul>
    </>
  );
}
