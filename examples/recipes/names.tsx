import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';

export function Names(): ReactElement {
  const { date } = useFormatter();
  const months = Array.from({ length: 12 }, (_, index) =>
    date({ year: 2024, month: index + 1, day: 1 }, '%B'),
  );
  // 2024 begins on a Monday.
  const weekdays = Array.from({ length: 7 }, (_, index) => date(`2024-01-0${index + 1}`, '%a'));
  return (
    <>
      <p dir="auto">{months.join(' · ')}</p>
      <p dir="auto">{weekdays.join(' · ')}</p>
    </>
  );
}
