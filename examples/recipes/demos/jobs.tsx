import type { ReactElement } from 'react';
import { Jobs } from '../jobs';

const SECOND = 1000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <Jobs
      jobs={[
        { id: 1, name: 'Install', startedAt: now - 277 * SECOND, finishedAt: now - 205 * SECOND },
        { id: 2, name: 'Test', startedAt: now - 205 * SECOND },
        { id: 3, name: 'Build', startedAt: now - 41.4 * SECOND },
        { id: 4, name: 'Deploy' },
      ]}
    />
  );
}
