import type { ReactElement } from 'react';
import { FormattedDate, useDaysFromToday } from 'react-dateline';

export function DueDate({ dueOn }: { dueOn: string }): ReactElement {
  const days = useDaysFromToday(dueOn);
  return (
    <div>
      Due <FormattedDate value={dueOn} />
      <br />
      {days !== undefined &&
        (days < 0 ? <strong>Days overdue: {-days}</strong> : `Days left: ${days}`)}
    </div>
  );
}
