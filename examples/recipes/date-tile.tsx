import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';

export function DateTile({ at }: { at: number }): ReactElement {
  const { dateParts, timeParts } = useFormatter();
  const date = dateParts(at, { month: 'short', day: 'numeric' });
  const field = (name: string): string | undefined => date.find(({ type }) => type === name)?.value;
  return (
    <p className="tile">
      <span>{field('month')}</span> <b>{field('day')}</b>{' '}
      <span dir="auto">
        {timeParts(at, 'short').map(({ type, value }) =>
          type === 'dayPeriod' ? <small key={type}>{value}</small> : value,
        )}
      </span>
    </p>
  );
}
