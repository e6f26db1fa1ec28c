import type { ReactElement } from 'react';
import { ElapsedTime, FormattedDate } from 'react-dateline';

export function Age({ bornOn }: { bornOn: string }): ReactElement {
  return (
    <p>
      Born <FormattedDate value={bornOn} format="long" />, aged{' '}
      <ElapsedTime start={bornOn} units={['year']} />
    </p>
  );
}
