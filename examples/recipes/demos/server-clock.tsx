import type { ReactElement } from 'react';
import { Countdown } from 'react-dateline';
import { ServerClock } from '../server-clock';
import '../rows.css';

const MINUTE = 60_000;

/** Stands in for a server whose clock is five minutes ahead of the device's. */
const askServer = async (): Promise<number> => Date.now() + 5 * MINUTE;

export function Demo({ now }: { now: number }): ReactElement {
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
