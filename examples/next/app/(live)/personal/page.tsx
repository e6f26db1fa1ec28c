import { headers } from 'next/headers';
import { type ReactElement, Suspense } from 'react';
import { timeZoneFromCookie } from 'react-dateline';
import { Dates } from '../dates';
import { Releases } from '../releases';

async function ForThisViewer(): Promise<ReactElement> {
  const timeZone = timeZoneFromCookie((await headers()).get('cookie'), 'tz');
  return (
    <Dates ssr={{ timeZone, relativeTime: 'relative' }}>
      <Releases />
    </Dates>
  );
}

export default function PersonalPage(): ReactElement {
  return (
    <main>
      <h1>Releases, in your zone from the first byte</h1>
      <Suspense fallback={<p>Loading…</p>}>
        <ForThisViewer />
      </Suspense>
    </main>
  );
}
