import { endOfWeek, formatISO, parseISO, startOfWeek } from 'date-fns';
import type { ReactElement } from 'react';
import { FormattedDate, FormattedDateRange, useDateSettings } from 'react-dateline';

// As text, a day is the same in every zone. As a Date, it could be shown a day early.
const toDay = (date: Date): string => formatISO(date, { representation: 'date' });

/** `day` is a calendar date in the week, such as "2026-06-10". */
export function WeekLabel({ day }: { day?: string | null }): ReactElement | null {
  const { weekStartsOn } = useDateSettings();
  if (!day) return null;
  const start = startOfWeek(parseISO(day), { weekStartsOn });
  const end = endOfWeek(start, { weekStartsOn });
  return <FormattedDateRange start={toDay(start)} end={toDay(end)} dir="auto" />;
}

export function QuarterLabel({ day }: { day?: string | null }): ReactElement {
  return <FormattedDate value={day} format={(t) => `Q${Math.ceil(t.month / 3)} ${t.year}`} />;
}
