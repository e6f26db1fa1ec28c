import type { ReactElement } from 'react';
import { ElapsedTime, FormattedDate } from 'react-dateline';

/** `bornOn` is a calendar date, such as "1990-10-15", so it is the same day in every zone. */
export function Age({ bornOn }: { bornOn?: string | null }): ReactElement {
  if (!bornOn) return <p>No date of birth</p>;
  return (
    <p>
      Born <FormattedDate value={bornOn} format="long" />, aged{' '}
      <ElapsedTime start={bornOn} units={['year']} />
    </p>
  );
}
