import type { ReactElement } from 'react';
import { Load } from '../time-axis';

const HOUR = 3_600_000;

export function Demo({ now }: { now: number }): ReactElement {
  const pointsOver = (hours: number): { at: number; value: number }[] =>
    Array.from({ length: hours + 1 }, (_, hour) => ({
      at: now - (hours - hour) * HOUR,
      value: 20 + ((hour * 7) % 11),
    }));
  return (
    <>
      <Load points={pointsOver(24)} />
      <Load points={pointsOver(72)} />
    </>
  );
}
