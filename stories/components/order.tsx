import type { ReactElement } from 'react';
import {
  FormattedDate,
  FormattedDateTime,
  RelativeTime,
  useDateSettings,
  useNow,
} from 'react-dateline';

export function Order({ placedAt }: { placedAt: string }): ReactElement {
  return (
    <ul>
      <li>
        Placed: <FormattedDateTime value={placedAt} />
      </li>
      <li>
        That is: <RelativeTime value={placedAt} />
      </li>
      <li>
        Paid, from 1762197900: <FormattedDateTime value={1762197900} format="medium" />
      </li>
      <li>
        Due, from "11/12/2025 09:00": <FormattedDateTime value="11/12/2025 09:00" format="medium" />
      </li>
      <li>
        Shipped, from null: <FormattedDate value={null} />
      </li>
      <li>
        The present: <FormattedDateTime value={useNow('minute')} format="medium" />
      </li>
      <li>First day of the week, where 0 is Sunday: {useDateSettings().weekStartsOn}</li>
    </ul>
  );
}
