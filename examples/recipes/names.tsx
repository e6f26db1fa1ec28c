import type { ReactElement } from 'react';
import { monthNames, useDateSettings, weekdayNames } from 'react-dateline';

export function Months(): ReactElement {
  const months = monthNames(useDateSettings());
  return <p dir="auto">{months.join(' · ')}</p>;
}

export function Weekdays(): ReactElement {
  const weekdays = weekdayNames({ ...useDateSettings(), width: 'short' });
  return <p dir="auto">{weekdays.join(' · ')}</p>;
}
