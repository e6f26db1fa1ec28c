import Link from 'next/link';
import type { ReactElement } from 'react';
import { FormattedDate, FormattedDateTime } from '../../static-dates';
import { Refresh } from './refresh';

const STARTS = '2026-12-24T18:00Z';

/** In the viewer's zone, with none of the kit's JavaScript in its bundles. */
export default function TalksPage(): ReactElement {
  return (
    <main>
      <h1>
        <FormattedDate value={STARTS} format="%A" timeZone="auto" id="day" />
      </h1>
      <p>
        The next talk is on{' '}
        <FormattedDateTime value={STARTS} format="medium" timeZone="auto" id="starts" />.
      </p>
      <Link href="/archive">Archive</Link> <Link href="/blog">Blog</Link> <Refresh />
    </main>
  );
}
