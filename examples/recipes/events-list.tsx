import type { ReactElement } from 'react';
import { FormattedDateRange } from 'react-dateline';
import './rows.css';

export interface CalendarEvent {
  id: number;
  name: string;
  /** An all-day event has calendar dates, such as "2026-10-16". */
  start?: string | null;
  end?: string | null;
}

export function EventsList({ events }: { events: CalendarEvent[] }): ReactElement {
  return (
    <ul className="rows">
      {events.map(({ id, name, start, end }) => (
        <li key={id}>
          {name}{' '}
          <FormattedDateRange
            start={start}
            end={end}
            preset="event"
            fallback="To be announced"
            fallbackAs="span"
            dir="auto"
          />
        </li>
      ))}
    </ul>
  );
}
