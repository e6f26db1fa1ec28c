import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { DateProvider } from 'react-dateline';

interface ServerClockProps {
  /** Returns the server's time, in epoch milliseconds. */
  askServer: () => Promise<number>;
  children: ReactNode;
}

export function ServerClock({ askServer, children }: ServerClockProps): ReactElement {
  const [offset, setOffset] = useState<number>();
  useEffect(() => {
    const asked = Date.now();
    // The server read its clock about halfway through the request.
    askServer().then((now) => setOffset(now - (asked + Date.now()) / 2), console.error);
  }, [askServer]);
  return <DateProvider clockOffset={offset}>{children}</DateProvider>;
}
