import type { ReactElement } from 'react';
import { Visits } from '../chart';

const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  const points = [48, 72, 60, 110, 96].map((value, index) => ({
    at: now + (index - 4) * DAY,
    value,
  }));
  return <Visits points={points} />;
}
