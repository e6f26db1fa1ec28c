import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { DateProvider } from 'react-dateline';

interface ServerClockProps {
  /** Returns the server's time, in epoch milliseconds. Without an answer, the device's is used. */
  askServer: () => Promise<number | null>;
  children: ReactNode;
}

/**
 * A new offset is a new setting, so React discards the server HTML of any Suspense boundary below
 * this provider that has not hydrated. On a streamed page, put it around only the timers.
 */
export function ServerClock({ askServer, children }: ServerClockProps): ReactElement {
  const [offset, setOffset] = useState<number>();
  useEffect(() => {
    const asked = Date.now();
    askServer().then((now) => {
      // The server read its clock about halfway through the request.
      if (now) setOffset(now - (asked + Date.now()) / 2);
    }, console.error);
  }, [askServer]);
  return <DateProvider clockOffset={offset}>{children}</DateProvider>;
}
