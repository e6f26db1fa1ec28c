import type { ReactElement } from 'react';
import { FormattedDateRange } from 'react-dateline';
import './rows.css';

export interface CalendarEvent {
  name: string;
  /** An all-day event has calendar dates, such as "2026-10-16". */
  start: string;
  end?: string;
}

export function EventsList({ events }: { events: CalendarEvent[] }): ReactElement {
  return (
    <ul className="rows">
      {events.map(({ name, start, end }) => (
        <li key={name}>
          {name} <FormattedDateRange start={start} end={end} preset="event" dir="auto" />
        </li>
      ))}
    </ul>
  );
}
