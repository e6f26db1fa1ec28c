import type { ReactElement } from 'react';
import { type CalendarOptions, CalendarTime, type DateValue } from 'react-dateline';

const steps: CalendarOptions['steps'] = [
  { within: 'year', date: { month: 'short', day: 'numeric' } },
  { date: 'medium' },
];

export function ShortDate({ value }: { value: DateValue }): ReactElement {
  return <CalendarTime value={value} steps={steps} />;
}
