import type { ReactElement } from 'react';
import { FormattedDate, FormattedDateTime, Ordinal, RelativeTime } from 'react-dateline';

export const RELEASES = ['2023-03-12T02:05:00Z', '2023-10-15T16:40:00Z', '2024-11-03T19:22:18Z'];

/** A Server Component: the kit's components need no wrapper. */
export function Releases(): ReactElement {
  return (
    <ul>
      {RELEASES.map((at, index) => (
        <li key={at}>
          <Ordinal value={index + 1} /> release, <FormattedDate value={at} format="quarter" />:{' '}
          <FormattedDateTime value={at} className="local" /> (
          <RelativeTime value={at} className="age" />)
        </li>
      ))}
    </ul>
  );
}
