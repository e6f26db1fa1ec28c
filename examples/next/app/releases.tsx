import type { ReactElement } from 'react';
import { FormattedDate, FormattedDateTime, Ordinal, RelativeTime } from 'react-dateline/mini';
import { RELEASES } from './release-dates';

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
