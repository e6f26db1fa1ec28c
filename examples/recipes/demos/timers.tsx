import type { ReactElement } from 'react';
import { Demo as Jobs } from './jobs';
import { Demo as Offer } from './offer';

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <div style={{ display: 'grid', gap: 24 }}>
      <Offer now={now} />
      <Jobs now={now} />
    </div>
  );
}
