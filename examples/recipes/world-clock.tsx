import type { ReactElement } from 'react';
import { FormattedDate, FormattedTime, useNow } from 'react-dateline';
import './rows.css';

export function WorldClock({ cities }: { cities: Record<string, string | null> }): ReactElement {
  const now = useNow('second');
  return (
    <ul className="rows">
      {Object.entries(cities).map(([city, timeZone]) => (
        <li key={city}>
          {city}
          {/* Without a zone, the kit would show the viewer's own time under this city's name. */}
          {timeZone ? (
            <span dir="auto">
              <FormattedDate value={now} format={{ weekday: 'short' }} timeZone={timeZone} />{' '}
              <FormattedTime value={now} format="medium" timeZone={timeZone} />
            </span>
          ) : (
            <span>No time zone</span>
          )}
        </li>
      ))}
    </ul>
  );
}
