import type { ReactElement } from 'react';
import { type CalendarOptions, CalendarTime, type DateValue } from 'react-dateline';

const steps: CalendarOptions['steps'] = [
  { within: 'year', date: { month: 'short', day: 'numeric' } },
  { date: 'medium' },
];

export function ShortDate({ value }: { value: DateValue }): ReactElement {
  // By default, calendar time starts with a capital: Hungarian "márc. 12." would be "Márc. 12.".
  return <CalendarTime value={value} steps={steps} capitalize={false} />;
}
