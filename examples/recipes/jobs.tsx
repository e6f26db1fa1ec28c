import type { ReactElement } from 'react';
import { ElapsedTime } from 'react-dateline';
import './rows.css';

export interface Job {
  id: number;
  name: string;
  startedAt?: number | null;
  finishedAt?: number | null;
}

export function Jobs({ jobs }: { jobs: Job[] }): ReactElement {
  return (
    <ul className="rows">
      {jobs.map(({ id, name, startedAt, finishedAt }) => (
        <li key={id} className={startedAt && !finishedAt ? 'running' : undefined}>
          {name}{' '}
          <ElapsedTime
            start={startedAt}
            end={finishedAt}
            preset="clock"
            fallback="Queued"
            fallbackAs="span"
          />
        </li>
      ))}
    </ul>
  );
}
