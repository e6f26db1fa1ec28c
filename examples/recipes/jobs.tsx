import type { ReactElement } from 'react';
import { ElapsedTime } from 'react-dateline';
import './rows.css';

export interface Job {
  name: string;
  startedAt?: number;
  finishedAt?: number;
}

export function Jobs({ jobs }: { jobs: Job[] }): ReactElement {
  return (
    <ul className="rows">
      {jobs.map(({ name, startedAt, finishedAt }) => (
        <li key={name} className={startedAt && !finishedAt ? 'running' : undefined}>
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
