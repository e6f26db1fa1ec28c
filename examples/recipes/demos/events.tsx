import type { ReactElement } from 'react';
import { type CalendarEvent, EventsList } from '../events-list';

const EVENTS: CalendarEvent[] = [
  { id: 1, name: 'Workshop', start: '2026-10-16T14:00', end: '2026-10-16T16:30' },
  { id: 2, name: 'Late show', start: '2026-10-16T22:00', end: '2026-10-17T01:00' },
  { id: 3, name: 'Hackathon', start: '2026-10-17T09:00', end: '2026-10-19T17:00' },
  { id: 4, name: 'Book fair', start: '2026-10-20', end: '2026-10-23' },
  { id: 5, name: 'Open day', start: '2026-10-24', end: '2026-10-24' },
  { id: 6, name: 'Party', start: '2026-10-24T20:00' },
];

export function Demo(): ReactElement {
  return <EventsList events={EVENTS} />;
}
