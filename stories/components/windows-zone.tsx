import type { ReactElement } from 'react';
import { FormattedDateTime, windowsTimeZone } from 'react-dateline';

export function WindowsZone({ startsAt, zone }: { startsAt: string; zone: string }): ReactElement {
  const timeZone = windowsTimeZone(zone);
  return (
    <span>
      <FormattedDateTime value={startsAt} timeZone={timeZone} /> in {timeZone}
    </span>
  );
}
