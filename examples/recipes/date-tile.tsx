import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import './boxes.css';

export function DateTile({ at }: { at?: number | null }): ReactElement | null {
  const { date, dateParts, timeParts } = useFormatter();
  if (at == null) return null;
  // The month is printed whole, because in Japanese its part is only the 11 of 11月.
  const month = date(at, { month: 'short' });
  const day = dateParts(at, { day: 'numeric' }).find(({ type }) => type === 'day')?.value;
  return (
    <p className="box">
      <span>{month}</span> <b>{day}</b>{' '}
      <span dir="auto">
        {timeParts(at, 'short').map(({ type, value }) =>
          type === 'dayPeriod' ? <small key={type}>{value}</small> : value,
        )}
      </span>
    </p>
  );
}
