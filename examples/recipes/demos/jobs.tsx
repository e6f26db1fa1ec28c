import type { ReactElement } from 'react';
import { Jobs } from '../jobs';

const SECOND = 1000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <Jobs
      jobs={[
        { name: 'Install', startedAt: now - 277 * SECOND, finishedAt: now - 205 * SECOND },
        { name: 'Test', startedAt: now - 205 * SECOND },
        { name: 'Build', startedAt: now - 41.4 * SECOND },
        { name: 'Deploy' },
      ]}
    />
  );
}
