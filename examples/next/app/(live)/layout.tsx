import { headers } from 'next/headers';
import { connection } from 'next/server';
import { type ReactElement, type ReactNode, Suspense } from 'react';
import { type SsrSettings, timeZoneFromCookie } from 'react-dateline/mini';
import { Dates } from '../dates';
import { Document } from '../document';

export { metadata } from '../document';

async function readRequest(): Promise<SsrSettings> {
  await connection(); // A prefetch may not read the clock.
  const cookie = (await headers()).get('cookie');
  return { timeZone: timeZoneFromCookie(cookie, 'tz'), now: Date.now() };
}

async function ForThisRequest({ children }: { children: ReactNode }): Promise<ReactElement> {
  return <Dates ssr={await readRequest()}>{children}</Dates>;
}

export default function LiveLayout({ children }: { children: ReactNode }): ReactElement {
  // Only cacheComponents needs the boundary.
  return (
    <Document>
      <Suspense>
        <ForThisRequest>{children}</ForThisRequest>
      </Suspense>
    </Document>
  );
}
