import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import { BarChart, type Point } from './bar-chart';

export function Visits({ points }: { points: Point[] }): ReactElement {
  const formatter = useFormatter();
  return (
    <BarChart
      points={points}
      tickFormatter={(at) => formatter.date(at, { month: 'short', day: 'numeric' })}
      labelFormatter={formatter.date}
    />
  );
}
