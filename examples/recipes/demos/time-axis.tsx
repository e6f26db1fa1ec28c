import type { ReactElement } from 'react';
import { Load, type Point } from '../time-axis';

const HOUR = 3_600_000;

export function Demo({ now }: { now: number }): ReactElement {
  const pointsOver = (hours: number): Point[] =>
    Array.from({ length: hours + 1 }, (_, hour) => ({
      at: now - (hours - hour) * HOUR,
      value: 20 + ((hour * 7) % 11),
    }));
  return (
    <>
      <Load caption="Load in the last 24 hours" points={pointsOver(24)} />
      <Load caption="Load in the last 3 days" points={pointsOver(72)} />
    </>
  );
}
