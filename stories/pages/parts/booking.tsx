import type { ReactElement } from 'react';
import {
  CalendarTime,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  FormattedTime,
} from 'react-dateline';
import './facts.css';

/** It names no format, so the provider decides how each date looks. */
export function Booking(): ReactElement {
  return (
    <dl className="facts">
      <dt>Stay</dt>
      <dd>
        <FormattedDateRange start="2025-12-18" end="2025-12-22" dir="auto" />
      </dd>
      <dt>Check-in from</dt>
      <dd>
        <FormattedTime value="15:00" />
      </dd>
      <dt>Cancel by</dt>
      <dd>
        <FormattedDateTime value="2025-12-16T17:00Z" />
      </dd>
      <dt>Balance due</dt>
      <dd>
        <FormattedDate value="2025-12-01" />
      </dd>
      <dt>Booked</dt>
      <dd>
        <CalendarTime value="2025-11-03T19:22Z" />
      </dd>
    </dl>
  );
}
