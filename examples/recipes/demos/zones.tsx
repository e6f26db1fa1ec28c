import type { ReactElement } from 'react';
import { OfficeZones, WithUtc } from '../zones';

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <div>
      <p>
        <WithUtc at={now} />
      </p>
      <OfficeZones zones={['America/New_York', 'Asia/Kolkata', 'Europe/London']} at={now} />
    </div>
  );
}
