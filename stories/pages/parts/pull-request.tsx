import * as Tooltip from '@radix-ui/react-tooltip';
import type { ReactElement } from 'react';
import { ExactTime } from './exact-time';
import './facts.css';

export function PullRequest(): ReactElement {
  return (
    <Tooltip.Provider delayDuration={200}>
      <dl className="facts">
        <dt>Opened</dt>
        <dd>
          <ExactTime value="2025-10-12T08:41:07Z" />
        </dd>
        <dt>Approved</dt>
        <dd>
          <ExactTime value="2025-11-02T15:05:51Z" />
        </dd>
        <dt>Merged</dt>
        <dd>
          <ExactTime value="2025-11-03T19:22:18Z" />
        </dd>
      </dl>
    </Tooltip.Provider>
  );
}
