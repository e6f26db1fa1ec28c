import { type ReactElement, useCallback } from 'react';
import { Countdown } from 'react-dateline';
import { ServerClock } from '../server-clock';
import '../rows.css';

const MINUTE = 60_000;

export function Demo({ now }: { now: number }): ReactElement {
  // This stands in for a server whose clock is five minutes ahead.
  const askServer = useCallback(async () => now + 5 * MINUTE, [now]);
  return (
    <ul className="rows">
      <li>
        By this device <Countdown end={now + 15 * MINUTE} preset="clock" />
      </li>
      <ServerClock askServer={askServer}>
        <li>
          By the server <Countdown end={now + 15 * MINUTE} preset="clock" />
        </li>
      </ServerClock>
    </ul>
  );
}
