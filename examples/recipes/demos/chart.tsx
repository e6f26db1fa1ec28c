import type { ReactElement } from 'react';
import { Visits } from '../chart';

const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  const totals = [48, 72, 60, 110, 96].map((value, index) => ({
    day: new Date(now + (index - 4) * DAY).toISOString().slice(0, 10),
    value,
  }));
  return <Visits totals={totals} />;
}
