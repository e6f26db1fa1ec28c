import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { RELEASES } from '../../release-dates';
import { FormattedDate, FormattedDateTime, formatter, Ordinal } from '../../static-dates';

export function generateMetadata(): Metadata {
  return { title: `Releases since ${formatter.date(RELEASES[0], 'quarter')}` };
}

export default function ArchivePage(): ReactElement {
  return (
    <main>
      <h1>Release archive</h1>
      <ul>
        {RELEASES.map((at, index) => (
          <li key={at}>
            <Ordinal value={index + 1} /> release, <FormattedDate value={at} format="quarter" />:{' '}
            <FormattedDateTime value={at} />
          </li>
        ))}
      </ul>
      <Link href="/talks">Talks</Link>
    </main>
  );
}
